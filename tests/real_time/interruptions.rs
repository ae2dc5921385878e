//! Signals at awkward moments cost the unit neither its settings nor its verdict.

use crate::lab::Lab;
use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};

const OWN_ENI: &str = "eni 04700815";

#[test]
fn a_resumed_case_finds_the_settings_that_it_found_at_first() {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        "\
cases:
  - id: announced
    steps:
      - send: { PIWWIVD: { draught: 2.63 } }
      - expect: { message: 200/10, fields: { draught: 2.63 }, within: 10s }
      - wait: 3s
",
    );
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let run = lab.start(&format!("iais run s.yaml --device {port} --yes --out out"));
    lab.wait_for("out/transcript.log", "$PIWWIVD,,,,2.63");
    std::thread::sleep(std::time::Duration::from_millis(500));
    drop(run);
    lab.run("iais run --resume out --yes").is(0, "1 pass");
    assert_eq!(lab.record("out")["resumptions"], 1);
    lab.run("iais verify out").is(0, "");
}

#[test]
fn a_first_ctrl_c_does_not_give_the_settings_up() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let run = lab.start(&format!("iais run s.yaml --device {port} --yes --out out"));
    lab.wait_for("out/transcript.log", "# restoring");
    run.signal("INT");
    run.end().is(0, "Please wait").is(0, "settings put back");
    lab.run(&format!("iais probe --device {port}"))
        .is(0, OWN_ENI);
    lab.run("iais verify out").is(0, "");
}

#[test]
fn ctrl_c_in_the_trial_of_an_eni_puts_the_units_own_back() {
    let lab = Lab::new();
    let (_sim, place) = lab.serve("iais sim --fault quick --listen");
    let relay = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = relay.local_addr().unwrap();
    let probe = lab.start(&format!("iais probe --try-eni --device tcp://{address}"));
    let (harness, _) = relay.accept().unwrap();
    let mut unit = TcpStream::connect(place.trim_start_matches("tcp://")).unwrap();
    let (mut from, mut to) = (unit.try_clone().unwrap(), harness.try_clone().unwrap());
    std::thread::spawn(move || std::io::copy(&mut from, &mut to));

    let mut enis = Vec::new();
    for line in BufReader::new(harness).lines().map_while(Result::ok) {
        write!(unit, "{line}\r\n").unwrap();
        enis.extend(line.strip_prefix("$PIWWSSD,").map(|it| it[..8].to_owned()));
        if line.contains("19000001") {
            probe.signal("INT");
        }
    }
    // On a real port each goes up to three times.
    enis.dedup();
    assert_eq!(enis, ["19000001", "04700815"]);
    probe.end().is(3, "interrupted").is(3, OWN_ENI);
}

#[cfg(target_os = "linux")]
#[test]
fn a_run_under_nohup_outlasts_its_terminal() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let iais = crate::lab::IAIS;
    let run = lab.start(&format!(
        "nohup {iais} run s.yaml --device {port} --yes --out out"
    ));
    lab.wait_for("out/transcript.log", "$PIWWSSD,04801234");
    run.signal("HUP");
    run.end().is(0, "2 pass");
}
