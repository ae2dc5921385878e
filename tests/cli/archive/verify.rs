//! `iais verify` finds an edit of any file and any field, also where `SHA256SUMS` was made to fit.

use super::editing::{Kind, lab_with, names_under};
use crate::lab::Lab;
use rstest::rstest;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::fs;

const VERSION: &str = env!("CARGO_PKG_VERSION");

#[derive(Clone, Copy)]
enum Sums {
    Left,
    Rewritten,
    Deleted,
}

fn verify(lab: &Lab, sums: Sums) -> crate::lab::Ended {
    match sums {
        Sums::Left => {}
        Sums::Rewritten => lab.rewrite_sums("out"),
        Sums::Deleted => lab.remove("out/SHA256SUMS"),
    }
    lab.run("iais verify out")
}

#[rstest]
fn each_file_is_listed_and_can_be_neither_changed_nor_removed(
    #[values(Kind::Run, Kind::Exploration, Kind::Audit, Kind::CorrectedRetest)] kind: Kind,
) {
    let lab = lab_with(kind);
    let sums = lab.read("out/SHA256SUMS");
    assert_eq!(sums, lab.sums("out"));
    #[cfg(target_os = "linux")]
    lab.run("sh -c 'cd out && sha256sum --strict -c SHA256SUMS'")
        .is(0, "report.pdf: OK");

    let mut names = names_under(&lab.path("out"));
    names.retain(|name| name != "SHA256SUMS");
    for name in names.iter().map(|name| format!("out/{name}")) {
        let bytes = fs::read(lab.path(&name)).unwrap();
        // It leaves a file of any kind readable, and changes no result.
        lab.write(&name, [&bytes[..], b"\n"].concat());
        verify(&lab, Sums::Left).is(1, "is not the file that SHA256SUMS lists");
        assert_eq!(verify(&lab, Sums::Rewritten).status, Some(1), "{name}");
        lab.remove(&name);
        let status = verify(&lab, Sums::Rewritten).status;
        assert!(matches!(status, Some(1 | 2)), "{name}");
        lab.write(&name, bytes);
        lab.write("out/SHA256SUMS", &sums);
    }
    verify(&lab, Sums::Left).is(0, "the same verdict, fail");
    verify(&lab, Sums::Deleted).is(1, "SHA256SUMS is missing");
}

/// The pointer to each leaf, by its field: "/cases/id" has "/cases/0/id" and "/cases/1/id".
fn leaves(value: &Value, field: &str, pointer: &str, found: &mut BTreeMap<String, Vec<String>>) {
    match value {
        Value::Object(members) if !members.is_empty() => {
            for (name, value) in members {
                let field = format!("{field}/{name}");
                leaves(value, &field, &format!("{pointer}/{name}"), found);
            }
        }
        Value::Array(items) if !items.is_empty() => {
            for (index, item) in items.iter().enumerate() {
                leaves(item, field, &format!("{pointer}/{index}"), found);
            }
        }
        _ => {
            let pointers = found.entry(field.to_owned()).or_default();
            pointers.push(pointer.to_owned());
        }
    }
}

/// Of the same type, where the leaf tells its type.
fn another(leaf: &Value) -> Value {
    match leaf {
        Value::Bool(flag) => json!(!flag),
        Value::Number(number) => json!(number.as_i64().unwrap() + 1),
        Value::String(text) => match text.as_str() {
            "pass" => json!("fail"),
            "fail" | "warn" | "blocked" | "skipped" | "partial" | "not_tested" => json!("pass"),
            "text" => json!("unconfirmed"),
            "corroborated" | "unconfirmed" => json!("text"),
            _ => json!(format!("{text}x")),
        },
        Value::Null => json!("x"),
        Value::Array(_) => json!(["x"]),
        Value::Object(_) => json!({ "x": "x" }),
    }
}

/// The digest in the renderings would show any edit, so each must be found as a field.
#[rstest]
#[case::run(Kind::Run, usize::MAX)]
#[case::audit(Kind::Audit, usize::MAX)]
#[case::exploration(Kind::Exploration, 1)]
#[case::corrected_retest(Kind::CorrectedRetest, 1)]
fn each_leaf_of_the_record_is_compared(#[case] kind: Kind, #[case] batches_of_a_field: usize) {
    const NAMED_AT_ONCE: usize = 20;
    let lab = lab_with(kind);
    let record = lab.record("out");
    let mut fields = BTreeMap::new();
    leaves(&record, "", "", &mut fields);
    assert!(fields.len() > 50);
    for (field, pointers) in &fields {
        for pointers in pointers.chunks(NAMED_AT_ONCE).take(batches_of_a_field) {
            let mut edited = record.clone();
            for pointer in pointers {
                let leaf = edited.pointer_mut(pointer).unwrap();
                *leaf = another(leaf);
            }
            lab.write("out/report.json", edited.to_string());
            let ended = verify(&lab, Sums::Rewritten);
            let named = ended.text.matches("report.json: ").count();
            let is_found = match field.as_str() {
                "/format" => ended.text.contains("has format 2"),
                "/details/revision/number" => ended.text.contains("revision 2 is not kept"),
                // No other file has these times.
                "/finished" | "/details/revision/issued" if named == 0 => {
                    ended.text.contains("this record's digest")
                }
                _ if ended.status == Some(2) => ended.text.contains("is not a record of iais"),
                _ => named >= pointers.len(),
            };
            let is_refused = matches!(ended.status, Some(1 | 2));
            assert!(is_found && is_refused, "{pointers:?}:\n{}", ended.text);
        }
    }
}

#[rstest]
fn the_reports_of_a_passing_run_cannot_stand_in(
    #[values(Sums::Left, Sums::Rewritten, Sums::Deleted)] sums: Sums,
) {
    let lab = lab_with(Kind::Run);
    lab.run("iais run s.yaml --device sim --out good").is(0, "");
    lab.copy_renderings("good", "out");
    verify(&lab, sums)
        .is(1, "report.html does not state this record's")
        .is(1, "report.pdf does not state this record's")
        .is(1, "junit.xml does not state this record's");
}

#[rstest]
fn a_signatory_or_a_field_of_ones_own_cannot_be_put_in(
    #[values(Kind::Run, Kind::Audit)] kind: Kind,
    #[values("authorised_by", "approved")] name: &str,
) {
    let lab = lab_with(kind);
    lab.edit_record("out", |record| record["details"][name] = json!("Another"));
    lab.cover_traces("out");
    let finding = format!("details.{name} is \"Another\"");
    verify(&lab, Sums::Left).is(1, &finding);
    verify(&lab, Sums::Deleted).is(1, &finding);
}

#[test]
fn the_transcript_shows_a_signatory_that_was_changed_in_the_manifest_too() {
    let lab = lab_with(Kind::Run);
    let hash = lab.hash("out/run.json");
    lab.replace("out/run.json", "Head of laboratory", "Another");
    lab.replace("out/report.json", "Head of laboratory", "Another");
    lab.replace("out/report.json", &hash, &lab.hash("out/run.json"));
    lab.cover_traces("out");
    verify(&lab, Sums::Left).is(1, "run.json is not the file that the transcript began with");
}

#[rstest]
fn no_version_switches_the_checks_off(
    #[values("0.1.0", "0.5.0", "0.5.9", "99.0.0", "x")] version: &str,
) {
    let lab = lab_with(Kind::Run);
    for name in ["out/report.json", "out/run.json", "out/transcript.log"] {
        lab.replace(name, VERSION, version);
    }
    lab.edit_record("out", |record| {
        record["files"] = json!([]);
        record["cases"][0]["checks"] = json!([]);
        record["findings"] = json!([]);
    });
    lab.cover_traces("out");
    verify(&lab, Sums::Deleted)
        .is(1, "cases[s/first].checks[0] is absent")
        .is(1, "requirements[voyage-data].status is")
        .is(1, "SHA256SUMS is missing");
}

/// With a field that this version does not know, and every hash made to fit.
#[test]
fn a_run_of_a_later_version_is_called_that() {
    let lab = lab_with(Kind::Run);
    let hash = lab.hash("out/run.json");
    lab.replace("out/run.json", VERSION, "99.0.0");
    lab.replace("out/transcript.log", &hash, &lab.hash("out/run.json"));
    lab.replace(
        "out/transcript.log",
        &format!("iais {VERSION}"),
        "iais 99.0.0",
    );
    lab.replace("out/report.json", &hash, &lab.hash("out/run.json"));
    lab.edit_record("out", |record| {
        record["transcript_sha256"] = json!(lab.hash("out/transcript.log"));
        record["tool_version"] = json!("99.0.0");
        record["colour"] = json!("blue");
    });
    lab.cover_traces("out");
    verify(&lab, Sums::Left)
        .is(0, "Levels applied: integrity, consistency.")
        .is(0, "only iais 99.0.0 can do");
    let later = "iais 99.0.0, a later version than this one";
    lab.run("iais run --retest out").is(2, later);
    lab.run("iais report out").is(2, later);

    lab.edit_record("out", |record| record["verdict"] = json!("superb"));
    verify(&lab, Sums::Rewritten).is(2, later);
}

#[rstest]
fn an_audit_is_judged_again_unless_its_version_can_be_another(
    #[values(VERSION, "0.5.0", "x")] version: &str,
) {
    let lab = lab_with(Kind::Audit);
    lab.replace("out/audit-options.json", VERSION, version);
    lab.edit_record("out", |record| {
        record["tool_version"] = json!(version);
        record["files"][0]["sha256"] = json!(lab.hash("out/audit-options.json"));
        record["stations"][0]["messages"] = json!(999);
    });
    lab.cover_traces("out");
    verify(&lab, Sums::Left).is(1, "].messages is 999");
}

#[rstest]
#[case("cases.jsonl", "\"fail\"", "\"pass\"", "cases[s/first].verdict is")]
#[case(
    "settings.nmea",
    "$PIWWIVD,",
    "$PIWWIVD,1",
    "is not what the transcript gives"
)]
fn the_journal_and_the_settings_are_held_against_the_transcript(
    #[case] name: &str,
    #[case] from: &str,
    #[case] to: &str,
    #[case] finding: &str,
) {
    let lab = lab_with(Kind::Run);
    let path = format!("out/{name}");
    let hash = lab.hash(&path);
    lab.replace(&path, from, to);
    lab.replace("out/report.json", &hash, &lab.hash(&path));
    lab.cover_traces("out");
    verify(&lab, Sums::Left).is(1, name).is(1, finding);
}

#[test]
fn an_audit_says_what_became_of_its_log() {
    let lab = lab_with(Kind::Audit);
    let log = lab.read("lock.log");
    lab.write("lock.log", format!("{log}more\n"));
    verify(&lab, Sums::Left).is(0, "it has grown since");
    lab.write("lock.log", log.replacen("14:00:10", "14:00:09", 1));
    verify(&lab, Sums::Left).is(1, "lock.log is not the log that was judged");
    lab.remove("lock.log");
    verify(&lab, Sums::Left)
        .is(0, "was not judged again")
        .is(0, "not checked: the log lock.log");
    lab.write("out/lock.log", &log);
    verify(&lab, Sums::Left).is(0, "The logs give the same verdict");

    lab.run_with_input("iais audit - --out out --overwrite", &log)
        .is(1, "");
    verify(&lab, Sums::Left).is(0, "not checked: the log standard input");
    lab.edit_record("out", |it| it["stations"][0]["messages"] = json!(999));
    verify(&lab, Sums::Rewritten).is(1, "this record's digest");
}

#[test]
fn other_files_are_named_until_the_sums_list_them_and_a_lock_is_none() {
    let lab = lab_with(Kind::Run);
    lab.write("out/run.lock", "");
    lab.write("out/photo.jpg", "unit");
    let ended = verify(&lab, Sums::Left).is(0, "not covered: photo.jpg");
    assert!(!ended.text.contains("run.lock"));

    lab.remove("out/run.lock");
    assert!(
        !verify(&lab, Sums::Rewritten)
            .is(0, "")
            .text
            .contains("photo")
    );
    lab.run("iais report out --bench right.yaml").is(0, "");
    lab.write("out/photo.jpg", "another unit");
    verify(&lab, Sums::Left).is(1, "photo.jpg is not the file");
}

#[test]
fn a_line_of_the_sums_cannot_be_dropped_or_lead_outside() {
    let lab = lab_with(Kind::Run);
    let sums = lab.read("out/SHA256SUMS");
    let line = format!("{}  report.pdf\n", lab.hash("out/report.pdf"));
    lab.replace("out/SHA256SUMS", &line, "");
    verify(&lab, Sums::Left).is(1, "SHA256SUMS does not list report.pdf");
    let outside = format!("{}  ../s.yaml\n", lab.hash("s.yaml"));
    lab.write("out/SHA256SUMS", outside + &sums);
    verify(&lab, Sums::Left).is(1, "line 1 of SHA256SUMS");
}
