//! Runs over real ptys and sockets.

use crate::lab::{Lab, Running};
use rstest::rstest;
use serialport::{SerialPort, TTYPort};
use std::fs::{self, Permissions};
use std::io::Write;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;

const AS_INSTALLED: &str = "eni 04700815";

#[test]
fn a_run_over_a_pty_asks_first_and_puts_the_settings_back() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    lab.run(&format!("iais run s.yaml --device {port} --out unasked"))
        .is(3, "dummy load");
    let transcript = lab.read("unasked/transcript.log");
    assert!(transcript.contains(" < ") && !transcript.contains(" > "));
    lab.run_with_input(&format!("iais run s.yaml --device {port} --out out"), "y\n")
        .is(0, "settings put back");
    assert!(lab.read("out/settings.nmea").contains("$PIWWSSD,04700815,"));
    assert_eq!(lab.record("out")["simulated"], true);
    lab.run(&format!("iais probe --device {port}"))
        .is(0, AS_INSTALLED);
    lab.run("iais verify out").is(0, "");
}

#[test]
fn a_skipped_case_takes_nothing_off_the_time_left() {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        "\
cases:
  - { id: skipped, needs: [transmitter], steps: [{ wait: 1h }, { expect: { message: 5 } }] }
  - { id: runs, steps: [{ send: { VSD: { destination: NLRTM } } }, { expect: { message: 5 } }] }
",
    );
    let (_sim, port) = lab.serve("iais sim --fault quick");
    lab.run(&format!("iais run s.yaml --device {port} --yes --out out"))
        .is(0, "[2/2, about 2 s left]");
}

#[test]
fn a_role_that_the_bench_lacks_skips_its_cases_and_writes_are_paced_over_tcp() {
    let lab = Lab::new();
    let (_sim, address) = lab.serve("iais sim --fault quick --listen");
    assert!(address.starts_with("tcp://127.0.0.1:"));
    lab.write("bench.yaml", "unit: { pace: 150ms }");
    lab.run(&format!("iais run s.yaml requests --only 's/first' --only '*/capabilities' --device {address} --bench bench.yaml --yes --out out"))
        .is(0, "the bench has no transmitter");
    assert_eq!(lab.status("out", "capability-reply"), "not_tested");
    let transcript = lab.read("out/transcript.log");
    let millis = |line: &str| {
        line[3..5].parse::<i64>().unwrap() * 60_000
            + line[6..12].replace('.', "").parse::<i64>().unwrap()
    };
    let writes: Vec<_> = transcript
        .lines()
        .filter(|line| line.contains(" > "))
        .map(millis)
        .collect();
    assert!(
        writes.len() > 5 && writes.windows(2).all(|pair| pair[1] - pair[0] >= 150),
        "{writes:?}"
    );
}

#[test]
fn a_port_that_is_missing_busy_or_no_port_says_so() {
    let lab = Lab::new();
    lab.run("iais run --device /dev/no-such-port --yes")
        .is(3, "There is no such port");
    lab.run("iais run --device s.yaml --yes")
        .is(3, "That is a file");
    let (_sim, port) = lab.serve("iais sim");
    let _holder = serialport::new(&port, 38_400).open().unwrap();
    lab.run(&format!("iais run --device {port} --yes"))
        .is(3, "The port is busy");
}

#[test]
fn a_forbidden_port_says_so() {
    let lab = Lab::new();
    let (_master, slave) = TTYPort::pair().unwrap();
    let port = slave.name().unwrap();
    fs::set_permissions(&port, Permissions::from_mode(0o000)).unwrap();
    // Nothing is forbidden to root, so root runs a copy as another user.
    lab.run(&format!("cp {} copy", crate::lab::IAIS)).is(0, "");
    fs::set_permissions(lab.path("."), Permissions::from_mode(0o777)).unwrap();
    let mut command = lab.command(&format!("./copy run s.yaml --device {port} --yes"));
    if lab.path("copy").metadata().unwrap().uid() == 0 {
        command.uid(65534);
    }
    Running(command.spawn().unwrap()).end().is(3, "dialout");
}

#[test]
fn a_port_that_takes_no_input_blocks_the_run() {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        crate::lab::TWO_CASES.replace("fields:", "within: 2s, fields:"),
    );
    lab.write("bench.yaml", "tolerances: { change_latency: 2s }");
    let (_sim, port) = lab.serve("iais sim --fault quick,deaf");
    lab.run(&format!(
        "iais run s.yaml --device {port} --bench bench.yaml --yes --out out"
    ))
    .is(3, "nothing shows that the unit takes input");
    assert_eq!(lab.verdicts("out"), "first blocked, second blocked");
}

#[test]
fn a_silent_port_blocks_the_run() {
    let lab = Lab::new();
    let (_master, slave) = TTYPort::pair().unwrap();
    lab.write("bench.yaml", "unit: { start_up: 1s }");
    lab.run(&format!(
        "iais run s.yaml --device {} --bench bench.yaml --yes --out out",
        slave.name().unwrap()
    ))
    .is(3, "the port is silent");
    assert_eq!(lab.verdicts("out"), "first blocked, second blocked");
}

#[test]
fn a_wrong_baud_rate_is_named_and_the_probe_finds_the_right_one() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --baud 4800 --fault short-sentences");
    lab.run(&format!("iais run s.yaml --device {port} --yes"))
        .is(3, "baud rate is probably wrong");
    lab.run(&format!("iais probe --device {port}")).is(
        0,
        "  baud: 4800\n  mmsi: 211987650\n  sentences: short\n  queries: true",
    );
}

#[rstest]
#[case("no-mmsi", "MMSI 0")]
#[case("transmitter-alarm", "alarm 001")]
#[case("spw", "because it needs a password")]
fn trouble_with_the_unit_is_no_failure(#[case] trouble: &str, #[case] cause: &str) {
    let lab = Lab::new();
    let (_sim, port) = lab.serve(&format!(
        "IAIS_PASSWORD=Sesame iais sim --fault quick,{trouble}"
    ));
    lab.run(&format!(
        "iais run voyage-data --device {port} --yes --out out"
    ))
    .is(3, cause);
    assert_eq!(lab.record("out")["verdict"], "blocked");
}

#[test]
fn a_unit_that_hangs_and_cannot_be_restarted_ends_the_run_with_that_in_the_report() {
    let lab = Lab::new();
    lab.write("bench.yaml", "unit: { start_up: 5s }");
    let (_sim, port) = lab.serve("iais sim --fault quick,falls-silent");
    lab.run(&format!(
        "iais run voyage-data --device {port} --bench bench.yaml --yes --out out"
    ))
    .is(3, "fell silent");
    assert_eq!(lab.record("out")["verdict"], "blocked");
    assert_eq!(lab.status("out", "keeps-running"), "warn");
}

#[test]
fn a_start_up_that_a_person_switches_is_not_counted_as_passed() {
    let lab = Lab::new();
    lab.write("bench.yaml", "power: operator");
    let (_sim, port) = lab.serve("iais sim --fault quick");
    lab.run(&format!(
        "iais run --only */start-up --device {port} --bench bench.yaml --yes --out out"
    ))
    .is(3, "cannot be timed when a person switches");
    assert_eq!(lab.status("out", "start-up"), "not_tested");
}

#[test]
fn an_exploration_keeps_to_its_time_and_puts_the_settings_back() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    lab.run(&format!(
        "iais explore --device {port} --seed 3 --for 5s --yes --out out"
    ))
    .is(0, "settings put back");
    assert!(lab.record("out")["bench_time_ms"].as_i64() < Some(60_000));
}

#[rstest]
fn a_signal_ends_the_run_with_the_settings_back_and_a_report(
    #[values("INT", "TERM")] signal: &str,
) {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let run = lab.start(&format!("iais run s.yaml --device {port} --yes --out out"));
    lab.wait_for("out/transcript.log", "$PIWWSSD,04801234");
    run.signal(signal);
    run.end()
        .is(3, "interrupted")
        .is(3, "settings are being put back")
        .is(3, "settings put back");
    assert_eq!(lab.verdicts("out"), "first pass, second blocked");
    lab.run(&format!("iais probe --device {port}"))
        .is(0, AS_INSTALLED);
    lab.run("iais verify out").is(0, "");
}

#[test]
fn a_killed_run_is_resumed_and_restores_the_settings_from_before_it() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let run = lab.start(&format!("iais run s.yaml --device {port} --yes --out out"));
    // An FI 10 with ENI 04801234. The sentence itself is in the transcript before the unit has it.
    lab.wait_for("out/transcript.log", ",83::dhPj2d=><<Ldu");
    lab.run("iais run --resume out --yes")
        .is(2, "still going on");
    drop(run);
    assert!(lab.read("out/cases.jsonl").contains("s/first"));
    lab.run(&format!("iais probe --device {port}"))
        .is(0, "eni 0480123");
    lab.run("iais run --resume out --yes").is(0, "2 pass");
    lab.run(&format!("iais probe --device {port}"))
        .is(0, AS_INSTALLED);
    lab.run("iais verify out").is(0, "");
}

#[rstest]
fn an_unplugged_cable_leaves_a_report(#[values("", "--listen")] link: &str) {
    let lab = Lab::new();
    let (sim, place) = lab.serve(&format!("iais sim --fault quick {link}"));
    lab.write("bench.yaml", "reconnect: 2s");
    let run = lab.start(&format!(
        "iais run s.yaml --device {place} --bench bench.yaml --yes --out out"
    ));
    lab.wait_for("out/transcript.log", "$PIWWSSD,04801234");
    drop(sim);
    run.end()
        .is(3, "Was the cable unplugged")
        .is(3, "may NOT have been restored");
    assert_eq!(lab.verdicts("out"), "first pass, second blocked");
}

#[test]
fn a_flood_without_a_line_end_fits_in_little_memory() {
    let lab = Lab::new();
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    // Twice the memory that the run may take.
    std::thread::spawn(move || {
        (0..2048).try_fold(listener.accept()?.0, |mut client, _| {
            client.write_all(&[b'x'; 1 << 16]).map(|()| client)
        })
    });
    lab.write(
        "limited",
        format!(
            "ulimit -d 65536; exec {} run s.yaml --device tcp://{address} --yes --out out",
            crate::lab::IAIS
        ),
    );
    lab.run("sh limited").is(3, "BLOCKED");
    assert!(lab.path("out/transcript.log").metadata().unwrap().len() > 1 << 20);
}
