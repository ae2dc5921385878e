//! What a user sees on a bench that loses, delays and damages, and of a fault that spoils many cases.

use crate::lab::Lab;
use rstest::rstest;

const PERSONS: &str = "--only requests/persons --out out";

#[rstest]
#[case("monitor,usual-bench", 0, "heard on A and on B")]
#[case(
    "monitor,usual-bench",
    0,
    "labels the channels; passes a message 6 for another"
)]
#[case("monitor,usual-bench", 0, "can test 45 of the 56 steps")]
#[case("monitor,monitor-class-a", 0, "drops a message 6 for another")]
#[case("monitor,monitor-all-a", 0, "does not label the channels")]
#[case(
    "no-inf-output",
    0,
    "switched off for received messages 7, 10, 11, 13, 15, 16, 17, 20"
)]
#[case("no-own-fix", 0, "the unit has no fix")]
#[case("foreign-base", 0, "base station 002268999")]
#[case("cut-transmitter-0-9999", 3, "more with a `transmitter`")]
#[case("cut-power-0-9999", 3, "Power        UNFIT")]
#[case("deaf", 3, "can test no step")]
fn the_probe_tries_each_role(#[case] options: &str, #[case] status: i32, #[case] words: &str) {
    Lab::new()
        .run(&format!("iais probe --device sim:{options} --try-bench"))
        .is(status, words);
}

#[test]
fn the_plain_simulator_is_tried_on_a_closed_path() {
    let ended = Lab::new()
        .run("iais probe --device sim --try-bench")
        .is(0, "heard on A and on B");
    assert!(!ended.text.contains("not closed"));
}

#[rstest]
#[case(
    "cut-transmitter-0-9999",
    "shows none of its packets. Check the transmitter's power"
)]
#[case("monitor,air-loss-1", "the monitor hears it, and the unit shows none")]
#[case("air-delay-20000", "found the transmitter unfit")]
#[case("monitor,cut-monitor-0-9999", "Check the monitor's power")]
#[case("monitor,monitor-only-a", "it hears nothing on B")]
#[case("cut-power-0-9999", "went on writing after it was switched off")]
#[case("cut-unit-in-0-9999", "Check the wire to its input")]
#[case("corrupt-out-0.002", "too noisy")]
#[case("usb-delay-2000", "comes in bunches")]
#[case(
    "foreign-command-0",
    "base station 002268999, which is not the bench's, has sent a message 23"
)]
fn an_unfit_bench_blocks_the_run_before_it_fails_anything(
    #[case] options: &str,
    #[case] words: &str,
) {
    let lab = Lab::new();
    lab.run(&format!("iais run --device sim:{options} --out out"))
        .is(3, words);
    let record = lab.record("out");
    assert!(record["bench_time_ms"].as_i64().unwrap() < 15 * 60_000);
    assert!(record["findings"].is_null());
}

#[rstest]
#[case("transmitter", "shown no packet of the transmitter")]
#[case("monitor", "monitor has heard no transmission")]
#[case("unit-in", "has answered no input")]
fn a_role_that_dies_ends_the_run_within_minutes_and_it_resumes(
    #[case] wire: &str,
    #[case] words: &str,
) {
    let lab = Lab::new();
    lab.run(&format!("iais run --device sim:monitor,cut-{wire}-1800-99999 --only 'group-assignment/*-stations' --out out"))
        .is(3, words)
        .is(3, "--resume out");
    let record = lab.record("out");
    assert!(record["bench_time_ms"].as_i64().unwrap() < 1_800_000 + 12 * 60_000);
    assert!(record["findings"].is_null());
    // The simulator starts afresh, and its wire holds for the case that is left.
    lab.run("iais run --resume out").is(0, "PASS");
    lab.run("iais verify out").is(0, "replay");
}

#[test]
fn the_report_states_the_quality_of_the_bench_and_a_replay_agrees() {
    let lab = Lab::new();
    lab.run(
        "iais run requests --device sim:monitor,usual-bench,air-loss-0.1,foreign-base --out out",
    )
    .is(0, "The bench hears base station 002268999")
    .is(0, "confirmed by the unit");
    let quality = &lab.record("out")["bench_quality"];
    let number = |name: &str| quality[name].as_u64().unwrap();
    assert!(number("packets_repeated") > 0 && number("packets_confirmed") < number("packets_sent"));
    assert!(number("longest_delay_ms") > 500);
    let losses = quality["packet_losses"].as_array().unwrap();
    assert!(
        losses
            .iter()
            .any(|it| it["message"] == 6 && it["missed"].as_u64() > Some(0))
    );
    assert_eq!(quality["foreign_stations"][0]["mmsi"], 2_268_999);
    let html = lab.read("out/report.html");
    assert!(html.contains("Quality of the bench") && html.contains("base station 002268999"));
    lab.run("iais verify out").is(0, "replay");
}

#[test]
fn a_lost_setting_costs_an_attempt_which_the_report_keeps() {
    let lab = Lab::new();
    lab.write("s.yaml", "cases: [{ id: c, steps: [{ send: { VSD: { destination: NLRTM } } }, { expect: { message: 5, fields: { destination: NLRTM } } }] }]");
    lab.run("iais run s.yaml --device sim:lose-0 --out whole")
        .is(0, "Attempts repeated: 0");
    let transcript = lab.read("whole/transcript.log");
    let mut stimuli = transcript.lines().filter(|line| line.contains(" > "));
    let number = stimuli.position(|line| line.contains("NLRTM")).unwrap() + 1;
    lab.run(&format!(
        "iais run s.yaml --device sim:lose-{number} --out out"
    ))
    .is(0, "Attempts repeated: 1");
    let case = &lab.record("out")["cases"][0];
    assert_eq!(case["checks"][0]["verdict"], "pass");
    assert_eq!(
        case["spoilt_attempts"][0]["checks"][0]["fields"][0]["matches"],
        false
    );
    assert!(lab.read("out/report.html").contains("does not count"));
}

#[test]
fn to_decline_a_repeated_command_counts_only_once_the_unit_has_obeyed_one() {
    let lab = Lab::new();
    let run = "iais run --device sim:raises-repeat --out out --overwrite --only '*/station-type-4'";
    lab.run(run).is(3, "It has obeyed none of this type so far");
    assert_eq!(lab.verdicts("out"), "station-type-4 skipped");
    lab.run(&format!("{run} --only '*/all-stations'"))
        .is(0, "PASS");
    assert_eq!(
        lab.verdicts("out"),
        "all-stations pass, station-type-4 pass"
    );
}

#[rstest]
#[case(
    "class-a-messages/*slot*",
    "usual-bench,corrupt-out-0.00001,seed-113",
    "Damaged lines: 1 of"
)]
#[case(
    "reporting-rate/by-speed",
    "cut-unit-in-600-620",
    "Attempts repeated: 1"
)]
fn what_the_cable_hides_does_not_fail_a_good_unit(
    #[case] only: &str,
    #[case] options: &str,
    #[case] words: &str,
) {
    Lab::new()
        .run(&format!(
            "iais run --device sim:{options} --only '{only}' --out out"
        ))
        .is(0, words);
}

#[test]
fn a_type_whose_output_is_off_is_not_tested() {
    let lab = Lab::new();
    lab.run(
        "iais run --device sim:no-inf-output --only '*/optional-types' --only '*/time' --out out",
    )
    .is(0, "output of a received message 11 is switched off");
    assert_eq!(lab.verdicts("out"), "optional-types skipped, time pass");
}

#[test]
fn firmware_in_lockstep_can_have_a_monitor_and_the_rules_for_real_ports() {
    let lab = Lab::new();
    lab.write("bench.yaml", "ideal: false\nmonitor: lockstep\n");
    let run = |faults: &str| {
        lab.run(&format!("iais run --bench bench.yaml --device 'exec:iais sim --lockstep --fault {faults}' {PERSONS} --overwrite"))
    };
    run("monitor,air-delay-3000").is(0, "Monitor: hears A and B");
    run("quick").is(3, "Check the monitor's power");
    lab.write("bench.yaml", "monitor: lockstep");
    run("monitor").is(0, "PASS");
    run("quick").is(3, "writes no `#monitor` line");
}

#[rstest]
#[case("monitor: lockstep", "/dev/null", "is for `sim` and `exec:`")]
#[case("ideal: true", "/dev/null", "may always lose a line")]
#[case("transmitter: lockstep", "sim", "only the monitor can be `lockstep`")]
#[case("ideal: false", "sim:air-loss-2", "must be written as air-loss-SHARE")]
#[case(
    "ideal: false",
    "sim:cut-antenna-1-2",
    "must be written as cut-WIRE-FROM-TO"
)]
fn what_cannot_hold_for_a_device_is_refused(
    #[case] bench: &str,
    #[case] device: &str,
    #[case] words: &str,
) {
    let lab = Lab::new();
    lab.write("bench.yaml", bench);
    lab.run(&format!(
        "iais run --bench bench.yaml --device {device} {PERSONS}"
    ))
    .is(2, words);
}

#[rstest]
#[case(
    "slow-answers",
    "requests/persons",
    "FI 55 came late: after 7 s, not within 5 s"
)]
#[case("fi10-late", "well-formed/*", "FI 10 came late: 8 s after message 5")]
fn a_late_answer_is_called_late(#[case] fault: &str, #[case] only: &str, #[case] words: &str) {
    let ended = Lab::new()
        .run(&format!(
            "iais run --device sim:{fault} --only '{only}' --out out"
        ))
        .is(1, words);
    assert!(!ended.text.contains("none came"));
}

#[rstest]
#[case("no-message-5", "static-period")]
#[case("no-position-reports", "autonomous-rate")]
#[case("always-turning", "turning-reports")]
#[case("malformed-vdo", "sentence-format")]
#[case("change-waits", "change-latency")]
fn a_broad_fault_stays_one_fault(#[case] fault: &str, #[case] requirement: &str) {
    let lab = Lab::new();
    let ended = lab
        .run(&format!("iais run --device sim:{fault} --out out"))
        .is(1, &format!("Failed: {requirement}\n"));
    assert!(ended.text.lines().count() < 600 && !ended.text.contains("silent mode"));
    lab.run("iais run --device sim --out good").is(0, "PASS");
    let bench_time = |run| lab.record(run)["bench_time_ms"].as_f64().unwrap();
    assert!(bench_time("out") < 1.3 * bench_time("good"));
}

#[test]
fn fail_fast_stops_at_a_finding_in_the_traffic_unless_it_is_known() {
    let lab = Lab::new();
    let run =
        "iais run voyage-data --device sim:fi10-spare-dirty --fail-fast --out out --overwrite";
    lab.run(run).is(
        1,
        "--fail-fast stopped the run, since traffic/spare-bits failed",
    );
    assert!(lab.verdicts("out").contains("blocked"));
    lab.write("known.txt", "spare-bits\n");
    lab.run(&format!("{run} --known-failures known.txt"))
        .is(0, "nothing new");
}
