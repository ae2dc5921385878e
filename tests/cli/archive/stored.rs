//! The results of earlier releases and of other systems verify, as far as they allow.

use super::editing::lab_with_stored;
use crate::lab::{Lab, TWO_CASES};
use rstest::rstest;

#[rstest]
#[case("format-1", "run", "which iais 0.1.0 may have written otherwise")]
#[case("0.5.0", "run", "not checked: SHA256SUMS, since iais 0.5.0 wrote none")]
#[case("0.5.0", "run", "not checked: the rest of report.pdf")]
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

/// This fails if the reports get another look while the version stays.
#[test]
fn a_run_with_sums_keeps_verifying() {
    lab_with_stored("0.6.0")
        .run("iais verify old/run")
        .is(0, "files with SHA256SUMS");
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
    #[values("format-1", "0.5.0")] release: &str,
    #[case] from: &str,
    #[case] to: &str,
    #[case] field: &str,
) {
    let lab = lab_with_stored(release);
    lab.replace("old/run/report.json", from, to);
    lab.run("iais verify old/run").is(1, field);
}

#[test]
fn a_run_of_0_5_cannot_pass_for_an_older_one_with_other_words() {
    let lab = lab_with_stored("0.5.0");
    for name in ["old/run/report.json", "old/run/run.json"] {
        lab.replace(name, "0.5.0", "0.4.0");
    }
    lab.replace("old/run/report.json", "\"what\": \"", "\"what\": \"x");
    lab.run("iais verify old/run")
        .is(1, "iais 0.5.0 wrote the transcript")
        .is(1, "findings[0].what");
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
