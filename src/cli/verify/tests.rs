//! The stored run of iais 0.6, as a later release sees it.

use super::examination::{Examination, Purpose};
use super::findings::Findings;
use crate::results::{self, EARLIER, SUMS};
use rstest::rstest;
use std::fs;
use std::path::Path;

/// With `from` replaced in the file `name`, and in the sums its hash.
fn examine_edited(own_version: &'static str, name: &str, from: &str, to: &str) -> Findings {
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/0.6.0/run");
    let scratch = tempfile::tempdir().unwrap();
    results::copy_earlier(&stored, scratch.path()).unwrap();
    let dir = scratch.path().join(EARLIER);

    let old = fs::read(dir.join(name)).unwrap();
    let start = memchr::memmem::find(&old, from.as_bytes()).unwrap();
    let new = [&old[..start], to.as_bytes(), &old[start + from.len()..]].concat();
    fs::write(dir.join(name), &new).unwrap();
    let sums = fs::read_to_string(dir.join(SUMS)).unwrap();
    let sums = sums.replace(&results::hash(&old), &results::hash(&new));
    fs::write(dir.join(SUMS), sums).unwrap();

    let mut findings = Findings::default();
    let examination = Examination::new(Purpose::Verify, own_version);
    examination.examine(&dir, &mut findings).unwrap();
    findings
}

#[rstest]
#[case("report.html", "<main>", "<main><p>Another look</p>")]
#[case("report.pdf", "%%EOF", "% Another look\n%%EOF")]
#[case("junit.xml", "</testsuites>", "<!-- Another look --></testsuites>")]
fn only_a_later_release_allows_for_another_look(
    #[case] name: &str,
    #[case] from: &str,
    #[case] to: &str,
) {
    let by_the_same = examine_edited("0.6.0", name, from, to);
    let expected = format!("{name} is not what report.json gives");
    assert!(by_the_same.differences()[0].starts_with(&expected));

    let by_a_later = examine_edited("0.10.0", name, from, to);
    assert_eq!(by_a_later.differences(), [""; 0]);
    let remark = format!("the rest of {name}, which another iais has drawn");
    assert!(by_a_later.unchecked().contains(&remark));
}

#[rstest]
#[case("report.html", ">Verdict: fail", ">Verdict: pass", "verdict")]
#[case("report.html", "record-sha256", "other", "digest")]
#[case(
    "report.pdf",
    "</rdf:li></rdf:Alt></dc:desc",
    "0</rdf:li></rdf:Alt></dc:desc",
    "digest"
)]
#[case("junit.xml", "failures=\"1", "failures=\"0", "number of failures")]
#[case("report.json", "\"finished\": \"2", "\"finished\": \"3", "digest")]
#[case("report.json", "\"note\": \"", "\"note\": \"x", "note is")]
fn a_later_release_still_finds_an_edit(
    #[case] name: &str,
    #[case] from: &str,
    #[case] to: &str,
    #[case] words: &str,
) {
    let differences = examine_edited("0.10.0", name, from, to)
        .differences()
        .join("\n");
    assert!(differences.contains(words), "{differences}");
}
