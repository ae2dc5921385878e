//! More checks of consistency for a run of iais 0.5 or before, in place of the hashes and the digest that it lacks.
//!
//! No such run will be made again, so this may rest on the words that those versions wrote.

use super::verification::Verification;
use crate::archive::{MANIFEST, Manifest, Outline, RECORD, SETTINGS};
use crate::record::{Body, Record, Run};
use crate::time::clock;
use std::fs;
use std::path::Path;

/// Holds `run.json` and `settings.nmea` against the record and the transcript.
pub fn check_run(
    dir: &Path,
    expected: &mut Record,
    manifest: &Manifest,
    outline: &Outline,
    verification: &mut Verification,
) {
    let Body::Run(run) = &mut expected.body else {
        return;
    };
    run.bench_time_ms = outline.end().unwrap_or(run.bench_time_ms);
    let deviations = manifest.profile.deviations().len();
    if !describes_the_bench(run, manifest) || deviations != expected.deviations.len() {
        verification.differ(format!(
            "{RECORD} does not describe the bench of {MANIFEST}"
        ));
    }
    let selection = &manifest.selection;
    let mut options = selection.only.iter().chain(&selection.tags);
    if !options.all(|option| run.selection.contains(option)) {
        verification.differ(format!(
            "{RECORD} does not describe the selection of {MANIFEST}"
        ));
    }
    let saved = Some(dir.join(SETTINGS)).filter(|path| path.is_file());
    match saved
        .and_then(|path| fs::read(path).ok())
        .zip(outline.restoring())
    {
        Some((saved, sent)) if were_sent(&String::from_utf8_lossy(&saved), sent) => {
            verification.agree(format!("{SETTINGS} with the transcript"));
        }
        Some(_) => verification.differ(format!("{SETTINGS} is not what the transcript gives")),
        None => verification.skip(format!(
            "{SETTINGS}, which is not there or was not sent back"
        )),
    }
}

fn describes_the_bench(run: &Run, manifest: &Manifest) -> bool {
    let profile = &manifest.profile;
    let value = |name| {
        run.bench
            .iter()
            .find(|entry| entry.name == name)
            .map(|entry| &entry.value)
    };
    let roles = [
        ("Monitor", &profile.monitor),
        ("Transmitter", &profile.transmitter),
        ("Sensors", &profile.sensors),
        ("Power", &profile.power),
    ];
    let has_role = |(name, role): (_, &Option<String>)| {
        value(name).is_some_and(|it| it == role.as_deref().unwrap_or("none"))
    };
    // Each with the value that stands for "no".
    let choices = [
        ("Operator", "none", profile.operator),
        ("Sentences", "short", profile.long_sentences),
        ("Queries", "declared not to work", profile.queries),
        ("Password", "none", profile.unlock.is_some()),
        ("Display", "none", profile.display),
        ("Blue sign switch", "none", profile.blue_sign_switch),
        ("FI 21 of its own", "none", profile.own_eta),
    ];
    let has_choice = |(name, no, is_so)| value(name).is_none_or(|it| (it != no) == is_so);
    roles.into_iter().all(has_role)
        && choices.into_iter().all(has_choice)
        && (profile.hardware || run.simulated)
}

/// A unit that takes short sentences got only the first fields of a line.
fn were_sent(saved: &str, sent: &[String]) -> bool {
    let body = |line: &str| line.split('*').next().unwrap_or_default().to_owned();
    let is_setting = |line: &&String| {
        ["$AISSD", "$AIVSD", "$PIWWSSD", "$PIWWIVD"]
            .iter()
            .any(|it| line.starts_with(it))
    };
    let sent: Vec<_> = sent.iter().filter(is_setting).collect();
    let is_same = |(saved, sent): (&str, &&String)| {
        saved == *sent
            || (saved.starts_with(&(body(sent) + ","))
                && saved == crate::nmea::sentence(&body(saved)))
    };
    saved.lines().count() == sent.len() && saved.lines().zip(&sent).all(is_same)
}

/// The HTML shows the parts of the record that no other file has.
pub fn check_html(record: &Record, html: &str, verification: &mut Verification) {
    let shown = letters(&without_markup(html));
    let mut unshown = phrases(record);
    unshown.retain(|(_, phrase)| !shown.contains(&letters(phrase)));
    if let Some((field, _)) = unshown.first() {
        verification.differ(format!(
            "report.html does not show {field} as {RECORD} has it"
        ));
    }
    verification
        .agree("report.html with the record in its id, its verdict and the words of its results");
    verification.skip("the rest of report.html, which another iais has drawn");
}

/// Each with the name of its field.
fn phrases(record: &Record) -> Vec<(String, String)> {
    let Some(run) = record.run() else {
        return Vec::new();
    };
    let mut phrases = Vec::new();
    let mut add = |field: &str, phrase: String| phrases.push((field.to_owned(), phrase));
    for it in &record.requirements {
        add(
            &format!("requirements[{}]", it.id),
            format!("{} {} {}", it.source, it.status, it.note),
        );
        add(
            &format!("requirements[{}].statement", it.id),
            it.statement.clone(),
        );
    }
    for it in &record.clauses {
        add(
            &format!("clauses[{}]", it.id),
            format!("{} {} {}", it.title, it.status, it.note),
        );
    }
    for (index, it) in run.findings.iter().enumerate() {
        add(&format!("findings[{index}].what"), it.what.clone());
        add(
            &format!("findings[{index}].count"),
            format!("seen {} time", it.count),
        );
    }
    for case in run
        .cases
        .iter()
        .filter(|case| case.traffic_rule().is_some())
    {
        for check in &case.checks {
            let lines = check
                .evidence
                .iter()
                .map(|line| format!("{} {} {}", clock(line.at_ms), line.direction, line.text));
            let parts = check
                .hints
                .iter()
                .cloned()
                .chain(lines)
                .chain([check.measured.clone()]);
            parts.for_each(|part| add(&format!("cases[{}]", case.id), part));
        }
    }
    let unit = &run.unit;
    let identity = [
        &unit.vendor,
        &unit.model,
        &unit.serial,
        &unit.software,
        &unit.hardware,
    ];
    identity
        .into_iter()
        .flatten()
        .for_each(|text| add("unit", text.clone()));
    unit.mmsi
        .iter()
        .for_each(|mmsi| add("unit.mmsi", mmsi.to_string()));
    run.bench
        .iter()
        .for_each(|it| add("bench", format!("{} {}", it.name, it.value)));
    record
        .deviations
        .iter()
        .for_each(|it| add("deviations", it.clone()));
    run.interruption
        .iter()
        .for_each(|it| add("interruption", it.clone()));
    add("selection", run.selection.clone());
    add("restoration.summary", run.restoration.summary.clone());
    phrases
}

/// Without tags, and without the entities that stand for `<`, `>`, `&` and `"`.
fn without_markup(html: &str) -> String {
    let after = |piece: &'_ str, end| {
        piece
            .split_once(end)
            .map_or(piece, |(_, text)| text)
            .to_owned()
    };
    let text: String = html.split('<').map(|piece| after(piece, '>')).collect();
    ["&lt;", "&gt;", "&quot;", "&amp;"]
        .iter()
        .fold(text, |text, entity| text.replace(entity, " "))
}

/// What is left of a text whatever the markup, the spacing and the capitals.
fn letters(text: &str) -> String {
    let letters = text.chars().filter(char::is_ascii_alphanumeric);
    letters.map(|letter| letter.to_ascii_lowercase()).collect()
}
