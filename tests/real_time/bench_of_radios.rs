//! Software radios, a base station and bridges, as programs and ports in real time.

use crate::lab::Lab;
use rstest::rstest;

const RECEPTION: &str = "\
cases:
  - id: heard
    requirements: [persons-on-board]
    needs: [monitor]
    steps:
      - air: { message: 1/2, fields: { mmsi: 2111240, destination_mmsi: unit, requested_dac: 200, requested_fi: 55 } }
      - expect: { message: 200/55, fields: { crew: 2 } }
";

/// Leaves a file when it is started.
const TELLTALE: &str =
    "transmitter: { iq: { command: touch started, rate: 2000000, format: cs8 } }\n";

/// It takes minutes, so it is the first test of this binary, and the others run meanwhile.
#[test]
fn a_smoke_run_passes_through_pipes_at_two_million_samples_a_second() {
    let lab = Lab::new();
    let _sim = lab.serve("iais sim --fault radio,quick --write-bench bench.yaml");
    assert!(lab.read("bench.yaml").contains("rate: 2000000"));
    lab.run("iais run --bench bench.yaml --tag smoke --yes --out out")
        .is(0, "PASS");
    for id in [
        "radiated-as-reported",
        "nothing-else-radiated",
        "packet-format",
    ] {
        assert_eq!(lab.status("out", id), "partial", "{id}");
    }
    assert!(lab.record("out")["bench_quality"]["packets_confirmed"].as_u64() > Some(20));
    lab.run("iais verify out").is(0, "replay");
}

#[test]
fn no_transmitter_is_started_without_consent_or_outside_a_run() {
    let lab = Lab::new();
    let _sim = lab.serve("iais sim --fault iq-monitor,quick --write-bench bench.yaml");
    let bench = lab.read("bench.yaml");
    let others = bench
        .lines()
        .filter(|line| !line.starts_with("transmitter:"));
    lab.write(
        "bench.yaml",
        Vec::from_iter(others).join("\n") + "\n" + TELLTALE,
    );
    lab.run("iais probe --bench bench.yaml").is(0, "MMSI");
    lab.run("iais probe --bench bench.yaml --try-bench")
        .is(3, "the software radio has not transmitted");
    lab.run_with_input("iais run s.yaml --bench bench.yaml --out out", "y\nn\n")
        .is(3, "declined, and the software radio has not transmitted");
    assert!(!lab.path("started").exists());
}

#[rstest]
#[case(
    "sh -c 'echo No supported devices found. >&2; exit 1'",
    "and said \"No supported devices found.\""
)]
#[case("sleep 60", "it has given no samples for 5 s")]
#[case(
    "sh -c 'while head -c 96000 /dev/zero; do sleep 0.1; done'",
    "and the bench file says 96000"
)]
fn a_monitor_that_does_not_work_blocks_the_run_with_the_cause(
    #[case] command: &str,
    #[case] words: &str,
) {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim");
    let monitor =
        format!("monitor: {{ iq: {{ command: \"{command}\", rate: 96000, format: cs8 }} }}");
    lab.write(
        "bench.yaml",
        format!("unit: {{ port: {port} }}\nreconnect: 0s\n{monitor}\n"),
    );
    lab.run("iais run s.yaml --bench bench.yaml --yes --out out")
        .is(3, words);
}

#[test]
fn a_base_station_and_a_bridge_that_dies_once_fail_nothing() {
    let lab = Lab::new();
    lab.write("s.yaml", RECEPTION);
    let _sim = lab.serve("iais sim --fault base-station,quick --write-bench bench.yaml");
    let bench = lab.read("bench.yaml");
    let port = bench
        .lines()
        .find_map(|line| line.strip_prefix("monitor: "))
        .unwrap();
    let bridge = format!("test -e died && exec cat {port}\ntouch died\nsleep 2\n");
    lab.write("bridge.sh", bridge);
    lab.write(
        "bench.yaml",
        bench.replace(
            &format!("monitor: {port}\n"),
            "monitor: { command: sh bridge.sh }\n",
        ),
    );
    lab.run("iais run s.yaml --bench bench.yaml --yes --out out")
        .is(0, "`sh bridge.sh` had gone, and is open again");
    let transcript = lab.read("out/transcript.log");
    assert!(
        [
            "air> $AITSA",
            "air< $ABTFR",
            "air< !AIVDO",
            "monitor< !AIVDM"
        ]
        .iter()
        .all(|it| transcript.contains(it))
    );
}

#[test]
fn a_bridge_takes_the_transmitters_sentences() {
    let lab = Lab::new();
    lab.write("s.yaml", RECEPTION);
    let _sim = lab.serve("iais sim --fault quick --write-bench bench.yaml");
    let bench = lab.read("bench.yaml");
    let port = bench
        .lines()
        .find_map(|line| line.strip_prefix("transmitter: "))
        .unwrap();
    let bridge = format!("transmitter: {{ command: tee {port} }}\n");
    lab.write(
        "bench.yaml",
        bench.replace(&format!("transmitter: {port}\n"), &bridge),
    );
    lab.run("iais run s.yaml --bench bench.yaml --yes --out out")
        .is(0, "1 pass");
}
