//! `iais run` and the commands around it, on virtual time.

use crate::lab::Lab;
use rstest::rstest;

const DRAUGHT: &str = r#"title: Voyage data
setup:
  - send: { PIWWSSD: { eni: "04801234", eri_type: 8010, length: 85.0, beam: 9.5 } }
cases:
  - id: draught
    title: Draught is exact in FI 10 and rounded up in message 5
    requirements: [voyage-data, msg5-draught]
    for_each:
      - { set: 2.01, msg5: 2.1 }
    steps:
      - send: { PIWWIVD: { draught: $set } }
      - expect: { message: 5, fields: { draught: $msg5 } }
      - expect: { message: 200/10, fields: { draught: $set } }
"#;

fn case_with(steps: &str) -> Lab {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        format!("cases:\n  - id: a\n    requirements: [voyage-data]\n    steps: [{steps}]\n"),
    );
    lab
}

#[test]
fn the_whole_campaign_passes_and_leaves_its_reports() {
    let lab = Lab::new();
    lab.run("iais run --device sim --out out")
        .is(0, "on a simulated unit")
        .is(
            0,
            "Requirements: 88 pass, 1 partly tested, 17 not tested, 4 do not apply\n",
        )
        .is(
            0,
            "Of these, Class A: 38 pass, 1 partly tested, 9 not tested. This is not a Class A test",
        );
    let record = lab.record("out");
    assert_eq!(
        (&record["format"], &record["verdict"], &record["simulated"]),
        (&1.into(), &"pass".into(), &true.into())
    );
    let steps = record["clauses"].as_array().unwrap();
    assert_eq!(
        (
            steps.len(),
            steps.iter().filter(|step| step["status"] == "pass").count()
        ),
        (56, 45)
    );
    assert_eq!(record["standards"].as_array().unwrap().len(), 5);
    assert!(
        lab.read("out/report.html").contains("<html")
            && lab.read("out/report.pdf").starts_with("%PDF")
    );
    assert!(lab.read("out/junit.xml").contains("failures=\"0\""));
    assert_eq!(
        lab.read("out/cases.jsonl").lines().count(),
        record["cases"].as_array().unwrap().len()
    );
    lab.run("iais verify out").is(0, "the same verdict, pass");
}

#[test]
fn a_failure_names_the_field_its_bits_both_values_the_sentences_and_the_line() {
    let lab = Lab::new();
    lab.write("voyage.yaml", DRAUGHT);
    insta::assert_snapshot!(
        lab.run("iais run voyage.yaml --device sim:msg5-draught-tenfold,no-password --out out")
            .is(1, "")
            .text
            .replace(r"out\report", "out/report")
    );
    let statuses = ["msg5-draught", "voyage-data", "static-data"].map(|id| lab.status("out", id));
    assert_eq!(statuses, ["fail", "partial", "not_tested"]);
}

#[rstest]
#[case(
    "quality-reversed",
    "static-data/all-fields",
    "`speed_quality` and `heading_quality` are swapped"
)]
#[case(
    "load-swapped",
    "voyage-data/all-fields",
    "loaded and unloaded swapped"
)]
#[case("draught-float", "voyage-data/floating-point", "one step short")]
#[case("sent-signs-complemented", "water-levels/sent", "two's complement")]
#[case("short-form-refused", "short-sentences/*", "has kept its old value")]
#[case(
    "stuck-fi10-104-0",
    "static-data/all-fields",
    "differs in bit 104 alone"
)]
fn a_known_mistake_is_named(#[case] fault: &str, #[case] case: &str, #[case] hint: &str) {
    Lab::new()
        .run(&format!(
            "iais run --device sim:{fault} --only {case} --strict"
        ))
        .is(1, hint);
}

const SET_2_M: &str = "{ send: { PIWWIVD: { draught: 2.00, load: 1 } } }, { expect: { message: 200/10, fields: { draught: 2.00 } } }";

#[rstest]
#[case::left_out_is_kept(
    "{ send: { PIWWIVD: { draught: 3.00, load: 2 } } }, { expect: { message: 200/10, fields: { load: 2 } } }",
    1
)]
#[case::any_releases(
    "{ send: { PIWWIVD: { draught: 3.00, load: 2 } } }, { expect: { message: 200/10, fields: { load: 2, draught: any } } }",
    0
)]
#[case::only_releases_all(
    "{ send: { PIWWIVD: { draught: 3.00, load: 2 } } }, { expect: { message: 200/10, fields: { load: 2 }, only: true } }",
    0
)]
#[case::as_before_holds(
    "{ send: { PIWWIVD: { blue_cones: 3 } } }, { expect: { message: 200/10, when: { blue_cones: 3 }, fields: { load: as_before } } }",
    0
)]
#[case::as_before_breaks(
    "{ send: { PIWWIVD: { load: 2 } } }, { expect: { message: 200/10, fields: { load: as_before } } }",
    1
)]
#[case::in_range(
    "{ expect: { message: 5, fields: { draught: { min: 1.9, max: 2.0 } } } }",
    0
)]
#[case::out_of_range(
    "{ expect: { message: 5, fields: { draught: { min: 2.1, max: 3.0 } } } }",
    1
)]
#[case::wrong_order("{ expect: { message: 5, follows: true, within: 5s } }", 1)]
#[case::same_channel("{ expect: { message: 5, channel: same } }", 0)]
#[case::broken_silence("{ silence: { message: position, for: 30s } }", 1)]
#[case::never_sent("{ expect: { message: 14 } }", 1)]
#[case::another_ships_message_is_not_its_own(
    "{ expect: { message: 5, fields: { name: NEIGHBOUR }, only: true } }",
    1
)]
#[case::nothing_to_be_as_before("{ expect: { message: 7, fields: { mmsi_1: as_before } } }", 3)]
#[case::an_echo_is_no_answer(
    "{ send: { PIWWIVD: { tugs: 1 } } }, { expect: { sentence: PIWWIVD, fields: { tugs: 1 } } }",
    1
)]
fn an_expectation_means_what_the_manual_says(#[case] steps: &str, #[case] status: i32) {
    case_with(&format!("{SET_2_M}, {steps}"))
        .run("iais run s.yaml --device sim:echo")
        .is(status, "");
}

#[rstest]
#[case(1, 1, "but not together")]
#[case(2, 0, "PASS")]
fn except_refuses_only_the_whole_combination(
    #[case] load: u8,
    #[case] status: i32,
    #[case] words: &str,
) {
    let step =
        format!("{{ expect: {{ message: 200/10, except: [{{ draught: 2.00, load: {load} }}] }} }}");
    case_with(&format!("{SET_2_M}, {step}"))
        .run("iais run s.yaml --device sim")
        .is(status, words);
}

#[rstest]
#[case("no-mmsi", "MMSI 0")]
#[case("transmitter-alarm", "alarm 001 is active")]
#[case("silent-mode", "The unit reports: \"AIS: silent mode on\"")]
#[case("class-a", "not in inland mode")]
fn a_unit_that_is_in_no_state_to_be_tested_blocks_the_run(
    #[case] trouble: &str,
    #[case] cause: &str,
) {
    let lab = Lab::new();
    lab.run(&format!(
        "iais run voyage-data --device sim:{trouble} --out out"
    ))
    .is(3, cause);
    assert!(!lab.verdicts("out").contains("fail") && lab.record("out")["verdict"] == "blocked");
    assert!(lab.read("out/junit.xml").contains("<error"));
    lab.run("iais verify out").is(0, "blocked");
}

#[test]
fn a_slow_unit_fails_for_its_delay_and_no_more() {
    Lab::new()
        .run("iais run --only static-reports/each-setting --device sim:change-waits")
        .is(1, "Failed: change-latency\n");
}

#[rstest]
#[case("y\n", 0)]
#[case("what\nno\n", 1)]
#[case("", 3)]
fn the_operator_answers_for_what_the_port_cannot_show(#[case] typed: &str, #[case] status: i32) {
    let lab = case_with("{ confirm: Does the display show a blue sign? }");
    lab.write("bench.yaml", "operator: true");
    lab.run_with_input(
        "iais run s.yaml --device sim --bench bench.yaml --yes --out out",
        typed,
    )
    .is(status, "blue sign? [y/n]");
    lab.run("iais verify out").is(0, "");
}

#[rstest]
#[case("iais run", "no device")]
#[case("iais run --device sim --only nothing/here", "matches no case")]
#[case("iais run --device sim --only convoy", "did you mean `convoy/*`?")]
#[case("iais run --device sim --tag smok", "did you mean `smoke`?")]
#[case("iais run --device sim:load-swaped", "did you mean `load-swapped`?")]
#[case("iais run gone.yaml --device sim", "there is no file gone.yaml")]
#[case("iais run --device tcp://localhost", "tcp://HOST:PORT")]
#[case("iais run --device exec:", "the command is empty")]
#[case("iais run broken.yaml --device /no/such/port", "broken.yaml:1")]
#[case("iais run --device sim --bench broken.yaml", "unknown key `cases`")]
#[case("iais run --device COM9 --bench locked.yaml", "IAIS_PASSWORD")]
#[case("iais run --device sim --bench lowered.yaml", "can only be raised")]
#[case("iais run --resume .", "directory of a run")]
fn bad_usage_is_refused_before_anything_is_touched(#[case] line: &str, #[case] cause: &str) {
    let lab = Lab::new();
    lab.write("broken.yaml", "cases: [{ id: a, steps: [{ sned: x }] }]");
    lab.write("locked.yaml", "unit: { unlock: spw }");
    lab.write("lowered.yaml", "basis: { static-data: unconfirmed }");
    lab.run(line).is(2, cause);
    assert!(!lab.path("reports").exists());
}

#[test]
fn earlier_results_are_not_overwritten_unasked() {
    let lab = Lab::new();
    lab.run("iais run s.yaml --device sim --out out").is(0, "");
    let before = lab.everything_in("out");
    lab.run("iais run s.yaml --device sim --out out")
        .is(2, "already holds results");
    lab.run("iais run --resume out")
        .is(0, "nothing is left to do");
    assert_eq!(lab.everything_in("out"), before);
}

#[rstest]
#[case(
    "out/report.json",
    "\"verdict\": \"fail\"",
    "\"verdict\": \"pass\"",
    "verdict is \"pass\", and should be \"fail\""
)]
#[case("out/report.json", "0.2 m", "2.1 m", "measured is \"2.1 m")]
#[case(
    "out/transcript.log",
    "AIALR,,,V,V,",
    "AIALR,,,V,A,",
    "the transcript's hash"
)]
#[case(
    "out/suites/01-voyage.yaml",
    "msg5: 2.1",
    "msg5: 0.2",
    "the hashes of the stored suites"
)]
#[case(
    "out/report.json",
    "\"simulated\": true",
    "\"simulated\": false",
    "simulated is false"
)]
fn verify_finds_what_was_altered(
    #[case] file: &str,
    #[case] from: &str,
    #[case] to: &str,
    #[case] finding: &str,
) {
    let lab = Lab::new();
    lab.write("voyage.yaml", DRAUGHT);
    lab.run("iais run voyage.yaml --device sim:msg5-draught-tenfold --out out")
        .is(1, "");
    lab.run("iais verify out").is(0, "the same verdict, fail");
    lab.write(file, lab.read(file).replace(from, to));
    lab.run("iais verify out").is(1, finding);
}

#[test]
fn diff_shows_a_regression_and_report_renders_again() {
    let lab = Lab::new();
    lab.run("iais run s.yaml --device sim --out old").is(0, "");
    lab.run("iais run s.yaml --device sim:draught-float --out new")
        .is(1, "");
    lab.run("iais diff old new").is(1, "s/first");
    lab.run("iais diff new old").is(0, "s/first");
    let html = lab.read("new/report.html");
    std::fs::remove_file(lab.path("new/report.html")).unwrap();
    lab.run("iais report new").is(0, "");
    assert_eq!(lab.read("new/report.html"), html);
}

#[test]
fn text_from_a_suite_cannot_steer_the_terminal() {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        crate::lab::TWO_CASES.replace("id: first", "id: first\n    title: \"\\e[2J <b>\""),
    );
    for line in [
        "iais list s.yaml",
        "CLICOLOR_FORCE=1 iais run s.yaml --device sim",
    ] {
        assert!(!lab.run(line).is(0, "\\u{1b}[2J").text.contains("\x1b[2J"));
    }
}
