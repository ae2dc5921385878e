//! The results of earlier releases and of other systems verify, as far as they allow.

use super::editing::{lab_with_stored, names_under};
use crate::lab::{Lab, TWO_CASES};
use rstest::rstest;

#[rstest]
#[case("format-1", "run", "0.1.0")]
#[case("0.2.0", "run", "0.2.0")]
#[case("0.3.0", "run", "0.3.0")]
#[case("0.4.0", "run", "0.4.0")]
#[case("0.5.0", "run", "0.5.0")]
#[case("0.6.0", "run", "0.6.0")]
#[case("0.6.0", "retest", "0.6.0")]
#[case("0.7.0", "run", "0.7.0")]
#[case("0.8.0", "run", "0.8.0")]
#[case("0.9.0", "run", "0.9.0")]
#[case("0.10.0", "run", "0.10.0")]
#[case("0.11.0", "run", "0.11.0")]
#[case("0.12.0", "run", "0.12.0")]
#[case("0.13.0", "run", "0.13.0")]
#[case("0.14.0", "run", "0.14.0")]
fn a_run_of_each_release_verifies_and_opens(
    #[case] release: &str,
    #[case] dir: &str,
    #[case] version: &str,
) {
    let lab = lab_with_stored(release);
    lab.run(&format!("iais verify old/{dir}"))
        .is(0, "Levels applied: integrity, consistency.")
        .is(
            0,
            &format!("replay of the transcript, which only iais {version} can do"),
        );
    lab.run(&format!("iais diff old/{dir} old/{dir}"))
        .is(0, "0 regressions");
    lab.run(&format!("iais report old/{dir}"))
        .is(0, "report.pdf");
    lab.run(&format!("iais verify old/{dir}")).is(0, "");
}

#[rstest]
#[case("0.3.0", "run", 2, "iais 0.3.0 judged it by other rules")]
#[case("0.4.0", "run", 0, "Retest of run")]
#[case("0.5.0", "run", 0, "Retest of run")]
#[case("0.6.0", "run", 0, "Retest of run")]
#[case("0.6.0", "retest", 0, "Retest of run")]
#[case("0.7.0", "run", 0, "Retest of run")]
#[case("0.8.0", "run", 0, "Retest of run")]
#[case("0.9.0", "run", 0, "Retest of run")]
#[case("0.10.0", "run", 0, "Retest of run")]
#[case("0.11.0", "run", 0, "Retest of run")]
#[case("0.12.0", "run", 0, "Retest of run")]
#[case("0.13.0", "run", 0, "Retest of run")]
#[case("0.14.0", "run", 0, "Retest of run")]
fn a_run_takes_a_retest_from_0_4_on(
    #[case] release: &str,
    #[case] dir: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let lab = lab_with_stored(release);
    lab.run(&format!(
        "iais run --retest old/{dir} --device sim --out new"
    ))
    .is(status, words);
    if status == 0 {
        lab.run("iais verify new")
            .is(0, "Levels applied: integrity, consistency, replay.");
    }
}

#[rstest]
#[case("0.5.0", "run", "not checked: SHA256SUMS, since iais 0.5.0 wrote none")]
#[case("0.5.0", "run", "not checked: the rest of report.pdf")]
#[case("0.6.0", "audit", "only iais 0.6.0 judges logs as it did")]
fn it_says_what_it_could_not_check(#[case] release: &str, #[case] dir: &str, #[case] words: &str) {
    lab_with_stored(release)
        .run(&format!("iais verify old/{dir}"))
        .is(0, words);
}

/// Any audit can be edited to look like one.
#[test]
fn an_audit_with_nothing_to_hold_it_against_does_not_verify() {
    lab_with_stored("format-1")
        .run("iais verify old/audit")
        .is(2, "not checked: the results and the particulars")
        .is(2, "audit its logs again");
}

#[rstest]
fn no_file_of_an_old_directory_with_sums_can_be_changed(
    #[values("run", "retest", "audit")] dir: &str,
) {
    let lab = lab_with_stored("0.6.0");
    let dir = format!("old/{dir}");
    for name in names_under(&lab.path(&dir)) {
        let path = format!("{dir}/{name}");
        let bytes = std::fs::read(lab.path(&path)).unwrap();
        let ending = if name == "SHA256SUMS" { "x\n" } else { "\n" };
        lab.write(&path, [&bytes, ending.as_bytes()].concat());
        lab.run(&format!("iais verify {dir}")).is(1, &name);
        lab.write(&path, bytes);
    }
}

/// These releases wrote no sums, and where there are some they are made to fit.
#[rstest]
#[case("transcript.log", "$PIWWIVD,", "$PIWWIVD,1")]
#[case("suites/01-s.yaml", "draught", "Draught")]
#[case("cases.jsonl", "\"measured\":\"", "\"measured\":\"x")]
#[case("cases.jsonl", "\"started_ms", "\"begun_ms")]
#[case("run.json", "which was not read", "which was read")]
#[case("run.json", "\"id\": \"message-5/draught", "\"id\": \"message-5/x")]
#[case("report.json", "\"verified\": \"0", "\"verified\": \"b")]
#[case("settings.nmea", "$PIWWIVD,", "$PIWWIVD,1")]
#[case("run.json", "\"operator\": false", "\"operator\": true")]
#[case("run.json", "\"password_level\": null", "\"password_level\": 1")]
#[case("run.json", "\"protected\": [", "\"protected\": [\"VSD\", ")]
#[case("report.json", "\"serial\": \"1", "\"serial\": \"11")]
#[case("report.json", "\"what\": \"", "\"what\": \"x")]
#[case("report.json", "\"note\": \"", "\"note\": \"x")]
#[case("report.html", ">Verdict: fail", ">Verdict: pass")]
#[case("junit.xml", "failures=\"1", "failures=\"0")]
fn an_edit_of_an_old_file_is_found(
    #[values("0.3.0", "0.4.0", "0.5.0", "0.6.0")] release: &str,
    #[case] name: &str,
    #[case] from: &str,
    #[case] to: &str,
) {
    let lab = lab_with_stored(release);
    lab.replace(&format!("old/run/{name}"), from, to);
    if lab.path("old/run/SHA256SUMS").exists() {
        lab.rewrite_sums("old/run");
    }
    lab.run("iais verify old/run").is(1, "differs: ");
}

/// Suites and known failures name requirements by these ids.
#[rstest]
fn every_requirement_of_a_release_is_still_there(#[values("format-1", "0.6.0")] release: &str) {
    let lab = lab_with_stored(release);
    let record = lab.record("old/run");
    let requirements = record["requirements"].as_array().unwrap();
    let ids = Vec::from_iter(requirements.iter().map(|it| it["id"].as_str().unwrap()));
    let case = format!("id: a, requirements: {ids:?}, steps: [{{ watch: 1s }}]");
    lab.write("all.yaml", format!("cases: [{{ {case} }}]"));
    lab.run("iais check all.yaml").is(0, "No mistake in 1 case");
}

#[rstest]
#[case(
    "\"authorised_by\": null",
    "\"authorised_by\": \"Another\"",
    "details.authorised_by"
)]
#[case("\"measured\": \"", "\"measured\": \"x", "checks[0].measured")]
#[case("\"tool_version\": \"0.", "\"tool_version\": \"1.", "tool_version")]
#[case("\"status\": \"fail\"", "\"status\": \"pass\"", "].status")]
fn an_edit_of_an_old_record_is_found(
    #[values("format-1", "0.2.0", "0.5.0")] release: &str,
    #[case] from: &str,
    #[case] to: &str,
    #[case] field: &str,
) {
    let lab = lab_with_stored(release);
    lab.replace("old/run/report.json", from, to);
    lab.run("iais verify old/run").is(1, field);
}

#[test]
fn a_run_of_0_5_cannot_pass_for_an_older_one() {
    let lab = lab_with_stored("0.5.0");
    for name in ["old/run/report.json", "old/run/run.json"] {
        lab.replace(name, "0.5.0", "0.4.0");
    }

    lab.run("iais verify old/run")
        .is(1, "iais 0.5.0 wrote the transcript");
}

#[test]
fn the_reports_of_another_run_cannot_stand_in_for_old_ones() {
    let lab = lab_with_stored("0.5.0");
    lab.run("iais run s.yaml --device sim --out good").is(0, "");
    lab.copy_renderings("good", "old/run");
    lab.run("iais verify old/run")
        .is(1, "report.html does not state")
        .is(1, "report.pdf does not state")
        .is(1, "junit.xml does not state");
}

#[test]
fn a_run_of_0_5_can_be_corrected_and_retested_and_gets_no_sums_of_its_own() {
    let lab = lab_with_stored("0.5.0");
    lab.write("right.yaml", "location: Room 2");
    lab.run("iais report old/run --bench right.yaml").is(0, "");
    assert!(!lab.path("old/run/SHA256SUMS").exists());
    lab.run("iais run --retest old/run --bench right.yaml --device sim --out new")
        .is(0, "");
    assert_eq!(lab.read("new/SHA256SUMS"), lab.sums("new"));
    lab.run("iais verify new").is(0, "2 runs");
}

#[test]
fn a_run_with_the_paths_of_windows_verifies_on_any_system() {
    let lab = Lab::new();
    std::fs::create_dir(lab.path("ours")).unwrap();
    lab.write(
        "ours/s.yaml",
        format!("setup: [{{ include: i.yaml }}]\n{TWO_CASES}"),
    );
    lab.write("ours/i.yaml", "[{ wait: 1s }]");
    lab.run("iais run ours/s.yaml --device sim --out out")
        .is(0, "");
    let hash = lab.hash("out/run.json");
    lab.replace("out/run.json", "\"ours/", r#""C:\\ours\\"#);
    lab.replace("out/transcript.log", &hash, &lab.hash("out/run.json"));
    for name in ["out/report.json", "out/SHA256SUMS"] {
        lab.remove(name);
    }
    lab.run("iais run --resume out").is(0, "nothing is left");
    assert_eq!(lab.record("out")["cases"][0]["id"], "s/first");
    assert_eq!(lab.record("out")["suites"][1]["name"], r"C:\ours\i.yaml");
}
