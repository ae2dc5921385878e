//! `--retest`: one report from several runs, in which no breach is lost.

use crate::lab::Lab;
use rstest::rstest;
use serde_json::Value;

const FAULTY: &str = "sim:draught-decimetres";

/// `one` has `s/first` failed and `s/second` passed, by firmware 1.4.
fn after_a_failure() -> Lab {
    let lab = Lab::new();
    lab.write("bench.yaml", "item: { firmware: '1.4' }");
    lab.run(&format!(
        "iais run s.yaml --bench bench.yaml --device {FAULTY} --out one"
    ))
    .is(1, "");
    lab
}

/// The firmware of each case's run.
fn firmware(record: &Value) -> Vec<&str> {
    let runs = record["runs"].as_array().unwrap();
    let of_case = |case: &Value| runs.iter().find(|run| run["id"] == case["run"]).unwrap();
    let cases = record["cases"].as_array().unwrap().iter();
    cases
        .map(|case| of_case(case)["firmware"].as_str().unwrap())
        .collect()
}

#[test]
fn only_what_did_not_pass_runs_again_and_each_result_names_its_run() {
    let lab = after_a_failure();
    let before = lab.everything_in("one");
    lab.write("bench.yaml", "item: { firmware: '1.5' }");
    lab.run("iais run --retest one --device sim --out two")
        .is(0, "the firmware differs between the runs");
    assert_eq!(lab.verdicts("two"), "first pass, second pass");
    let transcript = lab.read("two/transcript.log");
    assert!(transcript.contains("s/first") && !transcript.contains("s/second"));
    let record = lab.record("two");
    assert_eq!(firmware(&record), ["1.5", "1.4"]);
    assert_eq!(record["superseded"][0]["case"], "s/first");
    let html = lab.read("two/report.html");
    assert!(
        html.split("page-break\">")
            .next()
            .unwrap()
            .contains("the firmware differs")
    );
    assert!(
        lab.read("two/junit.xml")
            .contains("name=\"second: firmware\" value=\"1.4")
    );
    assert_eq!(lab.everything_in("one"), before);

    std::fs::remove_dir_all(lab.path("one")).unwrap();
    lab.run("iais verify two")
        .is(0, "The transcripts of 2 runs");
    lab.run("iais run --retest two --out three")
        .is(0, "No case is left");
}

#[test]
fn a_retest_keeps_the_corrections_of_a_revision() {
    let lab = after_a_failure();
    lab.write(
        "right.yaml",
        "{ item: { firmware: '1.3', serial: 77 }, location: Room 9 }",
    );
    lab.run("iais report one --bench right.yaml").is(0, "");
    lab.write("bench.yaml", "item: { firmware: '1.5' }");
    lab.run("iais run --retest one --device sim --out two")
        .is(0, "the firmware differs");
    let record = lab.record("two");
    assert_eq!(record["details"]["item"]["serial"], "77");
    assert_eq!(record["details"]["location"], "Room 9");
    assert_eq!(firmware(&record), ["1.5", "1.3"]);
    lab.run("iais verify two").is(0, "");
}

#[test]
fn a_retest_can_be_retested() {
    let lab = after_a_failure();
    lab.run("iais run --retest one --out two")
        .is(1, "the same firmware version");
    lab.write("bench.yaml", "item: { firmware: '1.6' }");
    lab.run("iais run --retest two --device sim --out three")
        .is(0, "Run 3, with firmware 1.6");
    assert_eq!(firmware(&lab.record("three")), ["1.6", "1.4"]);
    lab.run("iais verify three").is(0, "3 runs");
    let transcript = "three/earlier/earlier/transcript.log";
    lab.write(transcript, lab.read(transcript) + "09:00:00.000 # added\n");
    lab.run("iais verify three").is(
        1,
        "in the earlier run, in the earlier run, the transcript's hash",
    );
}

#[test]
fn skipped_cases_run_once_the_bench_has_their_role() {
    let lab = Lab::new();
    lab.write("bench.yaml", "transmitter: none");
    lab.run(
        "iais run --tag smoke --skip 'well-formed/*' --bench bench.yaml --device sim --out one",
    )
    .is(0, "no transmitter");
    lab.write("bench.yaml", "{}");
    lab.run("iais run --retest one --out two").is(0, "");
    lab.run("iais run --tag smoke --device sim --out whole")
        .is(0, "");
    assert_eq!(lab.verdicts("two"), lab.verdicts("whole"));
    let statuses = |dir| {
        let record = lab.record(dir);
        let results =
            ["requirements", "clauses"].map(|list| record[list].as_array().unwrap().clone());
        Vec::from_iter(
            results
                .concat()
                .iter()
                // Only without a transmitter do these cases wait for the unit to report a change.
                .filter(|it| it["id"] != "change-latency")
                .map(|it| format!("{} {}", it["id"], it["status"])),
        )
    };
    assert_eq!(statuses("two"), statuses("whole"));
}

#[test]
fn a_failure_stands_if_its_case_is_now_skipped_left_out_or_not_reached() {
    let lab = Lab::new();
    lab.run("iais run --only position/* --only voyage-data/limits --device sim:load-swapped,course-as-heading --out one").is(1, "");
    lab.write("bench.yaml", "sensors: none");
    for (out, options) in [
        ("skipped", "--device sim --bench bench.yaml"),
        ("left-out", "--device sim --skip position/*"),
        ("not-reached", "--device 'exec:iais --version'"),
    ] {
        lab.run(&format!("iais run --retest one {options} --out {out}"))
            .is(1, "");
        assert_eq!(lab.status(out, "position-report"), "fail", "{out}");
    }
    assert_ne!(lab.status("skipped", "voyage-data"), "fail");
}

#[test]
fn a_breach_in_the_traffic_stands_until_the_cases_that_showed_it_have_run_without_it() {
    let lab = Lab::new();
    lab.write(
        "t.yaml",
        "cases: [{ id: idle, steps: [{ expect: { vdo: position } }] }]",
    );
    lab.run("iais run s.yaml t.yaml --skip t/idle --device sim:fi10-spare-dirty --out one")
        .is(1, "traffic/spare-bits");
    lab.run("iais run --retest one --out same")
        .is(1, "traffic/spare-bits");
    lab.run("iais run --retest one --only t/idle --device sim --out unseen")
        .is(1, "traffic/spare-bits");
    lab.run("iais run --retest unseen --device sim --out mended")
        .is(0, "1 case failed in an earlier run");
    lab.run("iais verify mended").is(0, "3 runs");
}

/// No case waits for message 27, which comes every 3 minutes whatever runs.
#[test]
fn a_breach_in_a_rare_message_is_found_again() {
    let lab = Lab::new();
    lab.run("iais run --device sim:message-27-without-course --out one")
        .is(1, "traffic/position-report");
    lab.run("iais run --retest one --out same")
        .is(1, "traffic/position-report");
    let record = lab.record("same");
    let breach = record["cases"].as_array().unwrap().last().unwrap();
    assert_eq!(breach["run"], record["id"]);
    lab.run("iais run --retest one --device sim --out mended")
        .is(0, "1 case failed in an earlier run");
}

#[rstest]
#[case::in_place("--out one --overwrite", "give another --out")]
#[case::strict("--strict", "the same decision rule")]
#[case::edition("--bench edition.yaml", "another edition")]
#[case::tolerance("--bench lax.yaml", "other tolerances")]
#[case::real_port("--device /no/such/port", "on a real port")]
#[case::suites("s.yaml", "cannot be used with")]
fn a_retest_that_would_not_make_one_report_is_refused(#[case] options: &str, #[case] words: &str) {
    let lab = after_a_failure();
    lab.write("edition.yaml", "unit: { edition: 1.01 }");
    lab.write("lax.yaml", "tolerances: { interval: 50% }");
    lab.run(&format!("iais run --retest one {options}"))
        .is(2, words);
    lab.run("iais verify one").is(0, "");
}

#[test]
fn an_edited_record_is_no_ground_for_a_retest() {
    let lab = after_a_failure();
    let mut record = lab.record("one");
    record["cases"][0]["verdict"] = "pass".into();
    lab.write("one/report.json", record.to_string());
    lab.run("iais run --retest one --device sim")
        .is(2, "does not verify: report.json: the verdict of s/first");
}
