//! `iais attest`: the laboratory's own evidence completes a test, and never overrules a measurement.

use super::editing::{Kind, lab_with, lab_with_stored};
use crate::lab::Lab;
use rstest::rstest;

const BY: &str = "--by 'Test engineer'";

/// With all steps passed in `out` but 8.5.
fn one_step_open(options: &str) -> Lab {
    let lab = Lab::new();
    lab.write("photo.jpg", "abc");
    lab.run(&format!("iais run --tag test-standard --skip guided-display/units --device sim:operator{options} --out out"))
        .is(0, "Conformity: incomplete");
    lab
}

#[test]
fn it_completes_an_untested_step_and_is_marked_and_hashed() {
    let lab = one_step_open("");
    let before = lab.record("out");
    lab.run(&format!("iais attest out --clause 8.5 --result pass {BY} --evidence photo.jpg --note 'Read off the display'"))
        .is(0, "Revision 2 replaces revision 1")
        .is(0, "Conformity: conforms.");
    let after = lab.record("out");
    assert_eq!(after["conformity"], "conforms");
    assert!(
        ["verdict", "clauses", "cases", "requirements"]
            .iter()
            .all(|field| before[field] == after[field])
    );
    let page = lab.first_page("out");
    assert!(
        page.contains("The laboratory attests the result of 1 step.")
            && page.contains("1 of 1 | pass  attested |"),
        "{page}"
    );
    // Of "abc", from FIPS 180.
    let file = "attested/2/photo.jpg\nSHA-256 ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    assert!(
        [
            "pass  attested by Test engineer",
            "Read off the display",
            file
        ]
        .iter()
        .all(|it| lab.report("out").contains(it))
    );
    assert_eq!(lab.read("out/SHA256SUMS"), lab.sums("out"));
    lab.run("iais verify out").is(0, "replay");

    lab.write("out/attested/2/photo.jpg", "abd");
    lab.rewrite_sums("out");
    lab.run("iais verify out").is(
        1,
        "attested/2/photo.jpg is not the file that report.json lists",
    );
}

#[test]
fn an_attested_failure_stands_until_it_is_replaced_and_cannot_be_dropped() {
    let lab = one_step_open("");
    lab.run(&format!("iais attest out --clause 4.3 --result fail {BY}"))
        .is(0, "Conformity: does not conform");
    lab.run(&format!(
        "iais attest out --clause 4.3 {BY} --note 'A new manual is promised'"
    ))
    .is(0, "does not conform");
    assert!(
        lab.first_page("out")
            .contains("Manuals |  | fail  attested by Test engineer")
    );
    lab.run("iais run --retest out --device sim:operator --require-complete --out again")
        .is(1, "has attested a failure");
    lab.run(&format!("iais attest out --clause 4.3 --result pass {BY}"))
        .is(0, "Conformity: incomplete");
    lab.run("iais verify out").is(0, "");

    lab.edit_record("out", |record| {
        record["attestations"][0]["result"] = "pass".into()
    });
    lab.cover_traces("out");
    lab.run("iais verify out").is(1, "attestations[0].result");
}

#[test]
fn no_attestation_makes_up_for_a_compulsory_function() {
    let lab = one_step_open(",no-queries");
    let record = lab.record("out");
    let open = record["clauses"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|it| it["status"] != "pass");
    for step in open.map(|it| it["id"].as_str().unwrap().replace(' ', "")) {
        lab.run(&format!(
            "iais attest out --clause {step} --result pass {BY}"
        ))
        .is(0, "Conformity: incomplete");
    }
    assert!(lab.first_page("out").contains("it passed 56 of the 56"));
}

#[rstest]
#[case("--clause '9.2.2.2 d' --result pass", "never overrules")]
#[case("--clause msg5-draught --result pass", "never overrules")]
#[case(
    "--clause '9.2.2.3 a' --result pass",
    "can have no result: the unit declares no FI 21"
)]
#[case("--clause 9.2.2.1 --result pass", "name one: 9.2.2.1 a, 9.2.2.1 b")]
#[case("--clause msg5-draugt --note x", "did you mean `msg5-draught`?")]
#[case("--clause 8.5", "required arguments")]
#[case("--clause 8.5 --note ' '", "it is empty")]
#[case(
    "--clause 8.5 --result pass --evidence s.yaml --evidence gone.jpg",
    "cannot read gone.jpg"
)]
#[case("--clause 8.5 --evidence out", "not a regular file")]
#[case(
    "--clause 8.5 --evidence s.yaml --evidence ./s.yaml",
    "two files have the name s.yaml"
)]
fn what_is_refused_changes_nothing(#[case] options: &str, #[case] words: &str) {
    let lab = Lab::new();
    lab.run("iais run --only message-5/draught --device sim:msg5-draught-tenfold --out out")
        .is(1, "");
    let before = lab.sums("out");
    lab.run(&format!("iais attest out {BY} {options}"))
        .is(2, words);
    assert_eq!(lab.sums("out"), before);
}

#[rstest]
#[case(Kind::Run, "run --retest out --device sim --out new", 0, "new")]
#[case(Kind::BrokenOff, "run --resume out", 1, "out")]
#[case(Kind::Run, "report out --bench right.yaml", 0, "out")]
fn it_outlasts_what_follows(
    #[case] kind: Kind,
    #[case] command: &str,
    #[case] status: i32,
    #[case] dir: &str,
) {
    let lab = lab_with(kind);
    lab.run(&format!(
        "iais attest out --clause voyage-data {BY} --note 'The maker agrees' --evidence lock.log"
    ))
    .is(0, "does not conform");
    lab.run(&format!("iais {command}")).is(status, "");
    assert!(lab.report(dir).contains("The maker agrees"));
    let name = lab.record(dir)["attestations"][0]["evidence"][0]["name"].clone();
    assert_eq!(
        lab.read(&format!("{dir}/{}", name.as_str().unwrap())),
        lab.read("lock.log")
    );
    assert_eq!(lab.read(&format!("{dir}/SHA256SUMS")), lab.sums(dir));
    lab.run(&format!("iais verify {dir}")).is(0, "replay");
}

#[test]
fn a_failure_in_a_retest_overrules_what_was_attested() {
    let lab = one_step_open("");
    lab.run(&format!("iais attest out --clause 8.5 --result pass {BY}"))
        .is(0, "Conformity: conforms");
    lab.run("iais run --retest out --device sim:operator,display-in-knots --out new")
        .is(1, "it failed 1 of the 56");
}

#[rstest]
fn a_run_of_an_earlier_release_takes_one(#[values("0.5.0", "0.6.0", "0.12.0")] release: &str) {
    let lab = lab_with_stored(release);
    lab.run(&format!(
        "iais attest old/run --clause 5 --result pass {BY} --evidence s.yaml"
    ))
    .is(0, "Conformity: does not conform");
    lab.run("iais verify old/run")
        .is(0, "integrity, consistency");
}

#[test]
fn an_audit_takes_none() {
    lab_with(Kind::Audit)
        .run(&format!("iais attest out --clause 5 --result pass {BY}"))
        .is(2, "is an audit");
}
