//! One cause gives one finding, and a restart or a hang is always among them.

use crate::lab::Lab;
use rstest::rstest;
use serde_json::Value;

fn findings(record: &Value) -> Vec<String> {
    let gist = |finding: &Value| {
        format!(
            "{} {}",
            finding["verdict"].as_str().unwrap(),
            finding["requirement"].as_str().unwrap()
        )
    };
    record["findings"]
        .as_array()
        .into_iter()
        .flatten()
        .map(gist)
        .collect()
}

#[rstest]
#[case("no-message-5", "static-period", "no message 5 came for")]
#[case("no-ssd", "identity-data", "`call_sign` of message 5")]
#[case("load-swapped", "voyage-data", "`load` of FI 10")]
fn the_cases_that_a_fault_blocks_point_to_its_one_finding(
    #[case] fault: &str,
    #[case] id: &str,
    #[case] what: &str,
) {
    let lab = Lab::new();
    let ended = lab
        .run(&format!("iais run --device sim:{fault} --out out"))
        .is(1, &format!("Causes:\n  fail[{id}]: {what}"));
    assert!(ended.text.contains("\nFailed cases: "));
    let record = lab.record("out");
    assert_eq!(findings(&record), [format!("fail {id}")]);
    let blocked: Vec<_> = record["cases"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|case| case["verdict"] == "blocked")
        .collect();
    assert!(!blocked.is_empty());
    let without_pointer: Vec<_> = blocked
        .iter()
        .filter(|case| case["blocked_by"] != id)
        .map(|case| &case["reason"])
        .collect();
    assert!(without_pointer.is_empty(), "{without_pointer:?}");
}

#[test]
fn a_marker_that_never_shows_blocks_its_case() {
    let lab = Lab::new();
    lab.run("iais run --only bad-checksum/maritime-sentences --device sim:no-ssd --out out")
        .is(
            1,
            "no message had the values that the step's `when` waits for",
        );
    assert_eq!(
        lab.verdicts("out"),
        "maritime-sentences blocked, identity-data fail"
    );
    assert_eq!(lab.status("out", "bad-checksum"), "not_tested");
}

const B_FLAG: &str = "\
cases:
  - id: b-flag
    requirements: [voyage-data]
    steps:
      - send: { PIWWIVD: { blue_cones: 4 } }
      - expect: { message: 200/10, fields: { blue_cones: 4 } }
  - id: next
    requirements: [voyage-data]
    steps:
      - send: { PIWWIVD: { blue_cones: 1 } }
      - expect: { message: 200/10, fields: { blue_cones: 1 } }
";

#[rstest]
#[case("restarts-on-b-flag", "wrote a banner")]
#[case("hangs-on-b-flag", "fell silent")]
#[case("restarts-quietly", "off the air for")]
fn input_that_brings_the_unit_down_again_fails_and_the_campaign_goes_on(
    #[case] fault: &str,
    #[case] sign: &str,
) {
    let lab = Lab::new();
    lab.write("b.yaml", B_FLAG);
    lab.run(&format!("iais run b.yaml --device sim:{fault} --out out"))
        .is(1, sign);
    assert_eq!(findings(&lab.record("out")), ["fail keeps-running"]);
    assert!(
        lab.verdicts("out")
            .ends_with("next pass, keeps-running fail"),
        "{}",
        lab.verdicts("out")
    );
    lab.run("iais verify out").is(0, "the same verdict");
}

#[rstest]
#[case("reboots")]
#[case("falls-silent")]
fn an_outage_that_does_not_come_again_warns(#[case] trouble: &str) {
    let lab = Lab::new();
    lab.run(&format!("iais run s.yaml --device sim:{trouble} --out out"))
        .is(0, "the unit kept running");
    assert_eq!(
        lab.verdicts("out"),
        "first pass, second pass, keeps-running warn"
    );
}

#[test]
fn an_interval_failure_says_what_was_measured() {
    let lab = Lab::new();
    lab.run("iais run --only reporting-rate/slower-codes --device sim:slower-rate-obeyed")
        .is(1, "mean ");
    let step = "interval: { message: position, every: 2s, within: 1min }";
    lab.write(
        "i.yaml",
        format!("cases: [{{ id: quick, steps: [{{ {step} }}] }}]"),
    );
    lab.run("iais run i.yaml --device sim")
        .is(1, "position report: mean 10.")
        .is(1, "; expected 2 s ± 0.4 s as the mean of 5 gaps");
}

#[test]
fn an_interval_that_began_late_says_so_before_its_good_mean() {
    let lab = Lab::new();
    lab.run("iais run --only class-a-groups/quiet-time --device sim:quiet-time-obeyed")
        .is(1, "interval of position report: none for the first 4");
}
