//! What a laboratory adds to a report: its own requirements, its particulars, and their corrections.

use crate::lab::Lab;
use rstest::rstest;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

const REQUIREMENTS: &str = "\
requirements:
  - { id: acme-17, statement: report a draught of 2.63 m, source: 'ACME specification 4, clause 17' }
  - { id: acme-18, statement: have a red case, references: { document: ACME specification, clause: 18 } }
  - id: msg5-draught
    references: [{ document: ACME specification, edition: 4, clause: 9.10 }]
";
const CASE: &str = "\
cases:
  - id: draught
    requirements: [acme-17]
    setup:
      - include: builtin:common/ship.yaml
      - watch: settings
    steps:
      - send: { PIWWIVD: { draught: 2.63 } }
      - expect: { message: 5, fields: { draught: 2.7 } }
      - expect: { message: 200/10 }
";

fn requirement(record: &Value, id: &str) -> Value {
    let mut all = record["requirements"].as_array().unwrap().iter();
    all.find(|it| it["id"] == id).unwrap().clone()
}

#[test]
fn a_suites_requirements_and_references_are_reported_like_the_built_in_ones() {
    let lab = Lab::new();
    std::fs::create_dir(lab.path("ours")).unwrap();
    // The cases come before the file that defines what they name.
    lab.write("ours/a.yaml", CASE);
    lab.write("ours/z.yaml", REQUIREMENTS);
    lab.run("iais run ours --device sim --out out").is(0, "");
    let record = lab.record("out");
    let own = requirement(&record, "acme-17");
    assert_eq!(own["status"], "pass");
    assert_eq!(own["source"], "ACME specification 4, clause 17");
    assert_eq!(lab.status("out", "acme-18"), "not_tested");
    let references = requirement(&record, "msg5-draught")["references"]
        .as_array()
        .unwrap()
        .clone();
    let attached =
        json!({ "document": "ACME specification", "edition": "4", "clause": "9.10", "own": true });
    assert!(references.len() > 1 && references.last() == Some(&attached));
    let html = lab.read("out/report.html");
    let signed = html.split("End of the part that is signed").next().unwrap();
    assert!(
        [
            "report a draught of 2.63 m",
            "ACME specification ed. 4",
            ">9.10<"
        ]
        .iter()
        .all(|text| signed.contains(text))
    );

    std::fs::remove_dir_all(lab.path("ours")).unwrap();
    lab.run("iais verify out").is(0, "");
}

#[rstest]
#[case::alone("[acme-17]")]
#[case::beside_a_built_in_one("[msg5-draught, acme-17]")]
fn a_fault_fails_the_suites_requirement_and_the_built_in_one(#[case] listed: &str) {
    let lab = Lab::new();
    lab.write(
        "acme.yaml",
        REQUIREMENTS.to_owned() + &CASE.replace("[acme-17]", listed),
    );
    lab.run("iais run acme.yaml --device sim:msg5-draught-tenfold --out out")
        .is(1, "Failed: msg5-draught, acme-17\n");
    lab.run("iais run acme.yaml --device sim:load-swapped --out other")
        .is(1, "Failed: voyage-data\n");
    assert_eq!(lab.status("other", "acme-17"), "pass");
}

#[rstest]
#[case("{ id: a, source: b }", "has no `statement`")]
#[case("{ id: a, statement: b }", "does not say where it is written")]
#[case("{ id: a b, statement: b, source: c }", "cannot be a requirement id")]
#[case("{ id: a, statement: ' ', source: c }", "this is empty")]
#[case(
    "{ id: a, statement: b, source: c }, { id: a, statement: d, source: c }",
    "defined twice"
)]
#[case(
    "{ id: msg5-draught, basis: unconfirmed }",
    "can only add `references`"
)]
#[case(
    "{ id: msg5-draught, references: [{ document: a }] }",
    "`clause` is missing"
)]
fn a_bad_definition_is_named(#[case] entries: &str, #[case] words: &str) {
    let lab = Lab::new();
    lab.write("bad.yaml", format!("requirements: [{entries}]"));
    lab.run("iais check s.yaml bad.yaml")
        .is(2, words)
        .is(2, "bad.yaml:1:");
}

#[test]
fn a_revision_names_the_report_that_it_replaces_and_changes_no_result() {
    let lab = Lab::new();
    lab.write(
        "bench.yaml",
        "{ report_number: L-1, item: { serial: '71' } }",
    );
    lab.run("iais run s.yaml --bench bench.yaml --device sim:draught-decimetres --out out")
        .is(1, "");
    let (first, first_pdf) = (lab.read("out/report.json"), lab.read("out/report.pdf"));
    lab.run("iais report out --bench bench.yaml")
        .is(0, "stays revision 1");

    lab.write(
        "bench.yaml",
        "{ report_number: L-1a, item: { serial: '17' }, tolerances: { interval: 50% } }",
    );
    lab.run("iais report out --bench bench.yaml")
        .is(0, "Serial number: 71 -> 17");
    assert_eq!(lab.read("out/revisions/1/report.json"), first);
    assert_eq!(lab.read("out/revisions/1/report.pdf"), first_pdf);
    let mut second = lab.record("out");
    let replaces = &second["details"]["revision"]["replaces"];
    assert_eq!(replaces["sha256"], format!("{:x}", Sha256::digest(&first)));
    assert!(
        lab.read("out/report.html")
            .contains("It replaces revision 1 of report L-1, ")
    );
    let first: Value = serde_json::from_str(&first).unwrap();
    second["details"] = first["details"].clone();
    assert_eq!(second, first);

    lab.write("bench.yaml", "remarks: Third time");
    lab.run("iais report out --bench bench.yaml")
        .is(0, "Revision 3 replaces revision 2");
    lab.run("iais verify out").is(0, "the same verdict, fail");
    lab.write(
        "bench.yaml",
        "equipment: [{ name: Load, calibrated: 31.03.2026 }]",
    );
    lab.run("iais report out --bench bench.yaml")
        .is(2, "is not a date");
    assert_eq!(lab.record("out")["details"]["revision"]["number"], 3);
}

#[test]
fn a_correction_outlasts_a_resumption() {
    let lab = Lab::new();
    lab.run("iais run s.yaml --device sim:draught-decimetres --fail-fast --out out")
        .is(1, "");
    lab.write("bench.yaml", "location: Room 2");
    lab.run("iais report out --bench bench.yaml").is(0, "");
    lab.run("iais run --resume out").is(1, "");
    let details = &lab.record("out")["details"];
    assert_eq!(
        (&details["location"], &details["revision"]["number"]),
        (&json!("Room 2"), &json!(3))
    );
    assert_eq!(
        lab.verdicts("out/revisions/2"),
        "first fail, second blocked"
    );
    lab.run("iais verify out")
        .is(0, "before the run was resumed");
}

#[test]
fn the_bench_file_of_init_has_every_particular_that_a_report_asks_for() {
    let lab = Lab::new();
    lab.run("iais init").is(0, "");
    lab.run("iais run s.yaml --bench bench.yaml --device sim --out empty")
        .is(0, "");
    assert!(lab.read("empty/report.html").contains(">missing<"));

    let template = lab.read("bench.yaml");
    let fill = |line: &str| {
        let key = line.split(" #").next().unwrap().trim_end();
        let has_members =
            ["unit:", "laboratory:", "customer:", "item:", "equipment:"].contains(&key);
        if key.ends_with(':') && !has_members {
            format!("{key} filled")
        } else {
            line.replace("# - { name", "- { name")
        }
    };
    lab.write(
        "bench.yaml",
        Vec::from_iter(template.lines().map(fill)).join("\n"),
    );
    lab.run("iais run s.yaml --bench bench.yaml --device sim --out full")
        .is(0, "");
    let html = lab.read("full/report.html");
    assert!(!html.contains(">missing<") && html.contains("2026-03-31") && html.contains("remarks"));
}

#[test]
fn the_decision_rule_names_the_requirement_that_only_warns() {
    let lab = Lab::new();
    lab.run("iais run --only 'well-formed/*' --strict --device sim --out out")
        .is(0, "");
    let rule = "An advisory check or requirement (slot-reservation) gives a warning at most.";
    assert!(lab.read("out/report.html").contains(rule));
}
