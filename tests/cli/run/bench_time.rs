//! What saves bench time, and the estimate of it.

use crate::lab::Lab;
use rstest::rstest;

fn asking(is_on: bool) -> Lab {
    let lab = Lab::new();
    lab.write("s.yaml", format!("ask: {is_on}\n{}", crate::lab::TWO_CASES));
    lab
}

fn seconds_in_cases(lab: &Lab) -> i64 {
    let record = lab.record("out");
    let time = |case: &serde_json::Value| {
        case["ended_ms"].as_i64().unwrap() - case["started_ms"].as_i64().unwrap()
    };
    record["cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(time)
        .sum::<i64>()
        / 1000
}

#[rstest]
#[case(true, 0..20)]
#[case(false, 55..130)]
fn asking_spares_the_wait_for_a_slow_unit(
    #[case] is_on: bool,
    #[case] seconds: std::ops::Range<i64>,
) {
    let lab = asking(is_on);
    lab.run("iais run s.yaml --device sim:leisurely --out out")
        .is(0, "2 pass");
    assert!(
        seconds.contains(&seconds_in_cases(&lab)),
        "{}",
        seconds_in_cases(&lab)
    );
    lab.run("iais verify out").is(0, "");
}

#[test]
fn a_unit_that_answers_wrongly_is_still_judged_on_what_it_announces() {
    let lab = Lab::new();
    lab.run("iais run voyage-data --device sim:slow-answers --out out")
        .is(1, "Failed: interrogation\n");
    assert!(lab.verdicts("out").contains("floating-point pass"));
}

#[rstest]
#[case("--tag smoke")]
#[case("--tag test-standard")]
#[case("")]
fn the_estimate_is_the_time_of_the_run(#[case] selection: &str) {
    let lab = Lab::new();
    let ran = lab
        .run(&format!("iais run {selection} --device sim --out out"))
        .is(0, "PASS after ");
    let (_, rest) = ran.text.split_once("PASS after ").unwrap();
    let (time, _) = rest.split_once(" of bench time").unwrap();
    lab.run(&format!("iais list {selection} --device sim"))
        .is(0, &format!("about {time} "));
}

#[test]
fn the_estimate_follows_the_bench() {
    let lab = asking(true);
    let second_case = |bench: &str| {
        lab.write("bench.yaml", bench);
        let listed = lab
            .run("iais list s.yaml --bench bench.yaml")
            .is(0, "s/second");
        let (_, rest) = listed.text.split_once("s/second").unwrap();
        let seconds = rest.split_whitespace().next().unwrap();
        seconds.parse::<u32>().unwrap()
    };
    assert!(second_case("transmitter: /dev/ttyUSB1") < second_case("unit: { port: /dev/ttyUSB0 }"));
    lab.run("iais list --only requests/persons --bench bench.yaml")
        .is(0, "skipped");
}
