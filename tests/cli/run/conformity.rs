//! A run conforms only if all of the Test Standard was tested and passed, whatever its verdict.

use crate::lab::Lab;
use rstest::rstest;

const RUN: &str =
    "iais run --tag test-standard --bench bench.yaml --out out --require-complete --device";

fn lab_with(bench: &str) -> Lab {
    let lab = Lab::new();
    lab.write("bench.yaml", format!("{{ {bench} }}"));
    lab
}

#[rstest]
#[case("sim:operator", "all 56 that apply")]
#[case("sim:operator,edition-1.01", "edition 1.01: all 42 that apply")]
fn a_unit_that_passes_every_step_conforms(#[case] device: &str, #[case] words: &str) {
    let lab = lab_with("");
    let ended = lab.run(&format!("{RUN} {device}")).is(0, words);
    assert!(ended.last_line().starts_with("Conformity: conforms. "));
    assert_eq!(lab.record("out")["conformity"], "conforms");
    assert!(
        lab.read("out/report.html")
            .contains("notice pass\"><strong>Conformity: conforms<")
    );
}

#[rstest]
#[case::unattended(
    "",
    "sim",
    "passed 45 of the 54 test steps that apply to it, and failed none. 9 steps are open: the bench has no operator (9)."
)]
#[case::a_cable(
    "transmitter: none, power: none",
    "sim",
    "the bench has no transmitter ("
)]
#[case::a_part(
    "",
    "sim:operator --skip 'password/*'",
    "4 steps are open: the tests were not run (4)."
)]
#[case::a_warning(
    "",
    "sim:operator,no-fi10-answer",
    "1 step is open: the result is a warning (1)."
)]
#[case::a_wide_limit(
    "tolerances: { fi10_delay: 30s }",
    "sim:operator,fi10-late",
    "The limits were wider than those of the method"
)]
#[case::two_reasons(
    "",
    "sim:no-queries",
    "; the bench has no operator, and the unit declares that it answers no queries (1)"
)]
#[case::no_step_applies("", "sim:operator,shore s.yaml builtin", "no test step applies to it")]
#[case::no_password(
    "",
    "sim:operator,no-password",
    "declared to lack what the Test Standard demands: a password (10.2)."
)]
#[case::no_queries(
    "",
    "sim:operator,no-queries",
    "demands: answers to queries (10.1 d and 10.2 e)."
)]
#[case::no_display(
    "unit: { display: false }",
    "sim:operator",
    "demands: a keyboard and display (6.4)."
)]
#[case::no_password_and_no_step_for_it(
    "",
    "sim:operator,edition-1.01,no-password",
    "demands: a password (F.2)."
)]
fn a_test_with_a_gap_is_incomplete(#[case] bench: &str, #[case] device: &str, #[case] words: &str) {
    let lab = lab_with(bench);
    let ended = lab.run(&format!("{RUN} {device}")).is(3, "");
    let last_line = ended.last_line();
    assert!(
        last_line.starts_with("Conformity: incomplete. ") && last_line.contains(words),
        "{last_line}"
    );
    assert_eq!(lab.record("out")["conformity"], "incomplete");
    assert!(
        lab.read("out/report.html")
            .contains("notice muted\"><strong>Conformity: incomplete<")
    );
    lab.run("iais verify out").is(0, "");
}

#[test]
fn the_verdict_and_the_exit_status_do_not_follow_it_unasked() {
    let lab = Lab::new();
    lab.run("iais run --tag smoke --device sim --out out")
        .is(0, "Conformity: incomplete");
    assert_eq!(lab.record("out")["verdict"], "pass");
    lab.run("iais run --resume out")
        .is(0, "Conformity: incomplete");
    lab.run("iais run --resume out --require-complete")
        .is(3, "the test is not complete");
}

#[rstest]
#[case(
    "msg5-draught-tenfold",
    "it failed 1 of the 54 test steps",
    "9.2.2.2 | Static and voyage data in message 5 and FI 10 | 0 of 5 | fail  9.2.2.2 d |"
)]
#[case(
    "msg5-426-bits",
    "it failed a requirement outside the test steps",
    "Breaches found outside the steps |  | fail"
)]
fn after_any_failure_it_does_not_conform(
    #[case] fault: &str,
    #[case] words: &str,
    #[case] row: &str,
) {
    let lab = Lab::new();
    let run =
        "iais run --only message-5/draught --only 'well-formed/*' --require-complete --out out";
    lab.run(&format!("{run} --device sim:{fault}")).is(1, words);
    let record = lab.record("out");
    assert_eq!(record["conformity"], "does-not-conform");
    let page = lab.first_page("out");
    assert!(page.contains(row), "{page}");
    let ids = ["requirements", "cases"]
        .into_iter()
        .flat_map(|list| record[list].as_array().unwrap());
    for id in ids
        .map(|it| it["id"].as_str().unwrap())
        .filter(|id| id.contains(['-', '/']))
    {
        assert!(!page.contains(id), "{id}");
    }
}

#[rstest]
#[case("display: false", "the unit declares no display", 1)]
#[case("display: not-at-hand", "the unit's display is not at hand", 0)]
#[case("blue_sign_switch: false", "the unit declares no blue sign switch", 1)]
#[case("blue_sign_switch: not-at-hand", "no blue sign switch is at hand", 0)]
#[case("unlock: none", "the unit declares no password", 1)]
#[case("unlock: not-at-hand", "the unit's password is not at hand", 0)]
#[case("", "the unit's password is not at hand", 0)]
fn what_the_unit_lacks_is_told_from_what_the_bench_lacks(
    #[case] declared: &str,
    #[case] reason: &str,
    #[case] absent: usize,
) {
    let lab = lab_with(&format!("unit: {{ {declared} }}"));
    let cases = "--only guided-display/units --only guided-switch/set --only password/none --only well-formed/headers";
    let device = "'exec:iais sim --lockstep --fault no-password'";
    lab.run(&format!(
        "iais run {cases} --bench bench.yaml --device {device} --out out"
    ))
    .is(0, reason);
    assert_eq!(
        lab.record("out")["absent"].as_array().unwrap().len(),
        absent
    );
}

#[test]
fn what_does_not_apply_is_told_from_what_was_not_tested() {
    let lab = Lab::new();
    lab.run("iais run --only 'guided-*' --only 'binary-receive/*' --device sim --out out")
        .is(0, ", 2 do not apply\n");
    let of = |id| {
        let step = lab.step("out", id);
        format!("{} {}", step["status"], step["applies"])
    };
    assert_eq!(of("9.2.2.3 a"), "\"not_tested\" false");
    assert_eq!(of("8.3"), "\"not_tested\" true");
    // Of the steps on reception, only the first demands the display.
    assert_eq!(
        [of("9.2.1 a"), of("9.2.1 b")],
        ["\"partial\" true", "\"pass\" true"]
    );
    let page = lab.first_page("out");
    assert!(
        page.contains("terminal |  | does not apply |")
            && page.contains("Alarms | 0 of 1 | not tested |"),
        "{page}"
    );
}

#[test]
fn the_decision_rule_has_the_allowances_that_this_bench_had() {
    let lab = lab_with("tolerances: { static_period: 45s }");
    lab.run("iais run --only requests/fi10 --bench bench.yaml --device sim --out out")
        .is(0, "");
    let report = lab.report("out");
    for words in [
        "The text gives 4 s, and the port may add 1 s. The limit is 5 s.",
        "Each gap may be 45 s off.",
        "message 8 is accepted as well as the message 6 of this step",
    ] {
        assert!(report.contains(words), "{words}");
    }
}

#[test]
fn the_pdf_of_a_whole_campaign_that_passes_has_under_15_pages() {
    let lab = lab_with("");
    lab.run("iais run --device sim:operator,regions,epv,usual-bench --out out")
        .is(0, "Conformity: conforms");
    let pages = lab.read("out/report.pdf").matches("/Type /Page\n").count();
    assert!((5..15).contains(&pages), "{pages}");
    let report = lab.report("out");
    assert!(report.contains("Bit coverage") && report.contains("Measured [limit]"));
}

#[rstest]
fn what_a_unit_says_of_itself_loses_its_padding(
    #[values("sim", "sim:space-padding")] device: &str,
) {
    let lab = Lab::new();
    lab.run(&format!("iais run s.yaml --device {device} --out out"))
        .is(0, "");
    assert!(
        ["none@", "none    "]
            .iter()
            .any(|it| lab.read("out/transcript.log").contains(it))
    );
    assert_eq!(lab.record("out")["unit"]["hardware"], "none");
}

#[test]
fn a_probe_says_nothing_of_trials_that_it_did_not_make() {
    let lab = Lab::new();
    let text = lab
        .run("iais probe --device sim:no-mmsi")
        .is(3, "Queries      not tried")
        .text;
    assert!(
        !text.contains("queries:") && !text.contains("not seen"),
        "{text}"
    );
}
