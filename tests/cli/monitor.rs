//! `iais monitor`, and `decode` and `audit` on a device, on virtual time.

use crate::lab::Lab;
use rstest::rstest;
use serde_json::Value;

/// The cells of a row in the table of intervals.
fn row<'a>(text: &'a str, kind: &str) -> Vec<&'a str> {
    let table = text.split("On the air").nth(1).unwrap();
    let row = table.lines().find_map(|line| line.strip_prefix(kind));
    row.unwrap().split_whitespace().collect()
}

fn mean_interval(text: &str, kind: &str) -> f64 {
    let cells = row(text, kind);
    cells[cells.len() - 2].parse().unwrap()
}

#[rstest]
#[case("sim")]
#[case("sim:own-twice,echo,noisy,busy-channel")]
#[case("sim:own-as-vdm,numeric-channels")]
#[case("'exec:iais sim --lockstep'")]
fn values_counts_intervals_and_alarms_are_shown(#[case] device: &str) {
    let shown = Lab::new()
        .run(&format!("iais monitor --device {device} --for 14min"))
        .is(0, "MMSI 211987650")
        .is(0, "Alarms       025 AIS: external EPFS lost")
        .is(0, "Message 5    name \"SIMULATED\"")
        .is(0, "FI 10        eni \"04700815\", draught 1.35 m")
        .is(0, "AIS: internal GNSS in use")
        .text;
    assert_eq!(row(&shown, "FI 10")[0], "3");
    assert!((mean_interval(&shown, "Message 5") - 360.0).abs() < 5.0);
    assert!((mean_interval(&shown, "Position") - 10.0).abs() < 0.2);
    assert!(!shown.contains('\x1b') && !shown.contains("Note"));
}

#[test]
fn off_a_terminal_what_is_repeated_is_told_once() {
    let shown = Lab::new()
        .run("iais monitor --device sim --for 8min")
        .is(0, " s: unchanged")
        .text;
    assert_eq!(shown.matches("Alarm 025").count(), 1);
    assert_eq!(shown.matches("Position not transmitted").count(), 1);
}

#[rstest]
#[case("sim:lettered-vdo", 0, "Note: every VDO has a channel")]
#[case("sim:no-mmsi", 0, "Note: the unit has MMSI 0")]
#[case("sim --mmsi 211000001", 0, "reports as MMSI 211987650")]
#[case("sim:transmitter-alarm", 0, "Alarms       001")]
#[case("sim:class-a", 0, "Not seen yet FI 10")]
#[case("sim:silent-mode", 0, "Position         0 ")]
#[case("sim:class-b", 0, "Message 18")]
#[case(
    "sim:slow-start",
    3,
    "the port is silent: nothing has come in 1 min 20 s"
)]
fn what_is_amiss_is_said(#[case] device: &str, #[case] status: i32, #[case] words: &str) {
    Lab::new()
        .run(&format!("iais monitor --device {device} --for 80s"))
        .is(status, words);
}

#[test]
fn a_declared_password_is_not_needed() {
    let lab = Lab::new();
    lab.write("bench.yaml", "unit: { unlock: spw }\ntransmitter: missing");
    lab.run("iais monitor --device 'exec:iais sim --lockstep' --bench bench.yaml --for 5s")
        .is(0, "MMSI 211987650");
}

#[test]
fn decoded_messages_have_their_time_of_arrival() {
    let printed = Lab::new().run("iais decode --device sim --for 2s --json");
    let messages = printed.text.lines().filter(|line| line.starts_with('{'));
    let times: Vec<_> = messages
        .map(|line| serde_json::from_str::<Value>(line).unwrap()["time"].clone())
        .collect();
    assert_eq!(times, ["00:00:00.500", "00:00:01.500"]);
}

#[rstest]
#[case("sim", 0, "pass")]
#[case("sim:period-5-min", 1, "fail")]
fn an_audit_of_a_device_judges_timing(
    #[case] device: &str,
    #[case] exit: i32,
    #[case] status: &str,
) {
    let lab = Lab::new();
    lab.run(&format!(
        "iais audit --device {device} --for 1h --mmsi 211987650 --out out"
    ))
    .is(exit, "Reports are in");
    assert_eq!(lab.status("out", "static-period"), status);
}

#[rstest]
#[case("monitor", 2, "no device")]
#[case("monitor --device sim --for 5", 2, "needs a unit")]
#[case("monitor --device sim --for 0s", 2, "must be more than 0")]
#[case("monitor --device udp://10110", 2, "write udp://:10110")]
#[case("monitor --device ftp://localhost:1", 2, "nor udp://HOST:PORT")]
#[case("monitor --device s.yaml", 3, "That is a file")]
#[case("decode --for 5s", 2, "need --device")]
#[case("decode s.yaml --device sim", 2, "cannot be used with")]
#[case("audit s.yaml --device sim", 2, "cannot be used with")]
#[case("decode --device sim:slow-start --for 9s", 3, "the port is silent")]
#[case("audit --device sim:slow-start --for 9s", 3, "the port is silent")]
#[case("run --device udp://:10110", 2, "can only be listened to")]
#[case("probe --device udp://:10110", 2, "can only be listened to")]
#[case(
    "send --device udp://:10110 VSD status=5",
    2,
    "can only be listened to"
)]
fn bad_input_is_explained(#[case] arguments: &str, #[case] status: i32, #[case] words: &str) {
    Lab::new()
        .run(&format!("iais {arguments}"))
        .is(status, words);
}

#[rstest]
#[case("monitor: udp://:10110", 0, "nor in the bench file")]
#[case(
    "monitor: { port: 'udp://localhost:10110' }",
    0,
    "nor in the bench file"
)]
#[case("transmitter: udp://:10110", 2, "can only be listened to")]
#[case("sensors: udp://:10110", 2, "can only be listened to")]
#[case("unit: { port: 'udp://:10110' }", 2, "can only be listened to")]
fn only_the_monitor_of_a_bench_may_be_udp(
    #[case] bench: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let lab = Lab::new();
    lab.write("bench.yaml", bench);
    lab.run("iais check s.yaml --bench bench.yaml")
        .is(status, words);
}
