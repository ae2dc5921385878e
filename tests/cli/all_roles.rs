//! A whole bench on ptys, in real time.
//!
//! It waits two minutes for the unit. So it is the first test of this binary, and the others run meanwhile.

#![cfg(unix)]

use crate::lab::Lab;

#[test]
fn every_role_works_over_its_own_port() {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        "\
cases:
  - id: transmitter
    requirements: [persons-on-board]
    needs: [monitor]
    steps:
      - air: { message: 1/2, fields: { mmsi: 2111240, destination_mmsi: unit, requested_dac: 200, requested_fi: 55 } }
      - expect: { message: 200/55, fields: { crew: 2 } }
  - id: sensors
    requirements: [position-report]
    steps:
      - sensors: { latitude: 51, longitude: 7, speed: 25 }
      - expect: { message: position, fields: { speed: 25 } }
  - id: power
    requirements: [persistence]
    steps:
      - send: { PIWWSSD: { eni: 04801234 } }
      - wait: 500ms
      - power: off
      - wait: 1s
      - power: on
      - expect: { message: 200/10, fields: { eni: 04801234 } }
  - id: operator
    steps:
      - prompt: Look at the display.
      - confirm: Is it lit?
",
    );
    let _sim = lab.serve(
        "IAIS_PASSWORD=Sesame iais sim --fault quick,spw,lettered-vdo --write-bench bench.yaml",
    );
    lab.write("bench.yaml", lab.read("bench.yaml") + "operator: true\n");
    lab.run_with_input(
        "IAIS_PASSWORD=Sesame iais run s.yaml --bench bench.yaml --yes --out out",
        "\ny\n",
    )
    .is(0, "4 pass");
    let transcript = lab.read("out/transcript.log");
    assert!(
        [
            "monitor<",
            "air>",
            "sensors>",
            "power< done",
            "operator<",
            "starting"
        ]
        .iter()
        .all(|mark| transcript.contains(mark))
    );
    lab.run("iais verify out").is(0, "");
}
