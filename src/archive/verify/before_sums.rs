//! More checks of consistency for a run of iais 0.5 or before, in place of the hashes and the digest that it lacks.
//!
//! No such run will be made again, so this may rest on the words that those versions wrote.

use super::verification::Verification;
use crate::archive::outline::read_lines;
use crate::archive::{MANIFEST, Manifest, Outline, RECORD, SETTINGS, Version};
use crate::bench::{Mark, PASSWORD, Port};
use crate::files::bytes_of;
use crate::nmea::{Sentence, frames};
use crate::record::{Body, Identity, Record, RequirementResult, Run, Verdict};
use crate::suite::{BUILTIN, Plan};
use crate::text::printable;
use crate::time::clock;
use serde_json::{Value, json};
use std::collections::HashSet;
use std::path::Path;

/// Holds `run.json` and `settings.nmea` against the record and the transcript.
pub fn check_run(
    dir: &Path,
    expected: &mut Record,
    manifest: &Manifest,
    outline: &Outline,
    verification: &mut Verification,
) -> Result<(), String> {
    let Body::Run(run) = &mut expected.body else {
        return Ok(());
    };
    run.bench_time_ms = outline.end().unwrap_or(run.bench_time_ms);
    let deviations = manifest.profile.deviations().len();
    if !describes_the_bench(run, manifest) || deviations != expected.deviations.len() {
        verification.differ(format!(
            "{RECORD} does not describe the bench of {MANIFEST}"
        ));
    }
    let traffic = Traffic::read(dir)?;
    check_identity(&run.unit, &traffic, verification);
    check_password_level(run, manifest, &traffic, verification);
    if !has_its_rulebook(dir, &expected.requirements, manifest) {
        verification.differ(format!(
            "{MANIFEST} does not fit the stored suites or the sources in {RECORD}"
        ));
    }
    let selection = &manifest.selection;
    let mut options = selection.only.iter().chain(&selection.tags);
    if !options.all(|option| run.selection.contains(option)) {
        verification.differ(format!(
            "{RECORD} does not describe the selection of {MANIFEST}"
        ));
    }
    match bytes_of(&dir.join(SETTINGS)).zip(outline.restoring()) {
        Some((saved, sent)) if were_sent(&String::from_utf8_lossy(&saved), sent) => {
            verification.agree(format!("{SETTINGS} with the transcript"));
        }
        Some(_) => verification.differ(format!("{SETTINGS} is not what the transcript gives")),
        None => verification.skip(format!(
            "{SETTINGS}, which is not there or was not sent back"
        )),
    }
    Ok(())
}

/// What the lines to and from the unit show of its identity and its password.
#[derive(Default)]
struct Traffic {
    /// The VER sentences.
    identities: Vec<Sentence>,
    /// The field before the password, in each sentence that gave it.
    password_levels: HashSet<String>,
}

impl Traffic {
    fn read(dir: &Path) -> Result<Self, String> {
        let mut traffic = Self::default();
        read_lines(dir, |line| match line.mark {
            Mark::Sent(Port::Unit) => traffic.take_sent(&String::from_utf8_lossy(&line.bytes)),
            Mark::Arrived(Port::Unit) => traffic.take_arrived(&line.bytes),
            _ => {}
        })?;
        Ok(traffic)
    }

    fn take_sent(&mut self, line: &str) {
        if let Some((before, _)) = line.split_once(PASSWORD) {
            let level = before.rsplit(',').nth(1);
            self.password_levels.extend(level.map(str::to_owned));
        }
    }

    fn take_arrived(&mut self, line: &[u8]) {
        let identities = frames(line).filter(|frame| frame.formatter() == b"VER");
        self.identities
            .extend(identities.filter_map(|frame| Sentence::parse(&frame)));
    }

    /// Whether the unit sent VER, and never with this value in this field.
    fn contradicts_identity(&self, field: &str, value: &str) -> bool {
        let has_it = |identity: &Sentence| identity.get(field).trim() == value;
        !self.identities.is_empty() && !self.identities.iter().any(has_it)
    }

    /// Whether the password was sent, and never with this level.
    fn contradicts_password_level(&self, level: &str) -> bool {
        !self.password_levels.is_empty() && !self.password_levels.contains(level)
    }
}

fn check_identity(unit: &Identity, traffic: &Traffic, verification: &mut Verification) {
    let fields = [
        ("vendor", &unit.vendor),
        ("model", &unit.model),
        ("serial", &unit.serial),
        ("software", &unit.software),
        ("hardware", &unit.hardware),
    ];
    for (field, value) in fields {
        if let Some(value) = value
            && traffic.contradicts_identity(field, value)
        {
            verification.differ(format!(
                "{RECORD}: unit.{field} is not what the unit says in the transcript"
            ));
        }
    }
}

fn check_password_level(
    run: &Run,
    manifest: &Manifest,
    traffic: &Traffic,
    verification: &mut Verification,
) {
    let declared = manifest.profile.password_level.map(|it| it.to_string());
    let reported = bench_entry(run, "Password level").cloned();
    for (file, level) in [(MANIFEST, declared), (RECORD, reported)] {
        if level.is_some_and(|level| traffic.contradicts_password_level(&level)) {
            verification.differ(format!(
                "{file}: the password level is not the one in the transcript"
            ));
        }
    }
}

fn bench_entry<'a>(run: &'a Run, name: &str) -> Option<&'a String> {
    let entry = run.bench.iter().find(|entry| entry.name == name)?;
    Some(&entry.value)
}

fn has_its_rulebook(dir: &Path, results: &[RequirementResult], manifest: &Manifest) -> bool {
    let is_builtin = manifest.roots.iter().all(|it| it.name.starts_with(BUILTIN));
    let fits = |plan: Plan| {
        manifest
            .rulebook
            .fits(if is_builtin { &plan.cases } else { &[] })
    };
    let has_remark = |result: &RequirementResult| {
        let requirement = manifest.rulebook.catalogue().named(&result.id);
        let remark = requirement.and_then(|it| it.remark.as_ref());
        remark.is_none_or(|remark| result.source.ends_with(remark))
    };
    manifest.stored_plan(dir).is_ok_and(fits) && results.iter().all(has_remark)
}

fn describes_the_bench(run: &Run, manifest: &Manifest) -> bool {
    let profile = &manifest.profile;
    let value = |name| bench_entry(run, name);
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
    let protected = format!(" before {}", profile.protected.join(", "));
    let has_protected =
        profile.unlock.is_none() || value("Password").is_none_or(|it| it.ends_with(&protected));
    let is_virtual = matches!(run.device.split(':').next(), Some("sim" | "exec"));
    roles.into_iter().all(has_role)
        && choices.into_iter().all(has_choice)
        && has_protected
        && profile.hardware != is_virtual
        && (run.simulated || !is_virtual)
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

/// The parts of a record that no other file has but the HTML.
const SHOWN: [&str; 9] = [
    "bench",
    "coverage",
    "deviations",
    "interruption",
    "restoration",
    "selection",
    "superseded",
    "unit",
    "values",
];
/// Members whose text the HTML leaves out, shortens or draws.
const NOT_SHOWN: [&str; 5] = ["compared_bits", "evidence", "picture", "bits", "verified"];

/// Holds the words of the record against those of the HTML.
pub fn check_html(record: &Record, html: &str, verification: &mut Verification) {
    let rows = Vec::from_iter(html.split("</tr>").map(|row| letters(&without_markup(row))));
    let is_shown = |phrases: &[String]| {
        let phrases = Vec::from_iter(phrases.iter().map(|it| letters(&printable(it))));
        rows.iter()
            .any(|row| phrases.iter().all(|it| row.contains(it)))
    };
    if let Some((field, _)) = phrases(record).iter().find(|(_, it)| !is_shown(it)) {
        verification.differ(format!(
            "report.html does not show {field} as {RECORD} has it"
        ));
    }
    let drawn = drawn_bits(html);
    let mut coverage = record.run().into_iter().flat_map(|run| &run.coverage);
    if !coverage.all(|it| drawn.contains(&it.verified)) {
        verification.differ(format!(
            "report.html does not show coverage.verified as {RECORD} has it"
        ));
    }
    verification.agree("report.html with the words of the record");
}

/// All of them in a row, as a record writes them.
fn drawn_bits(html: &str) -> String {
    let codes = html.split("</code>").filter_map(|it| it.rsplit('>').next());
    let bits = codes.filter(|code| code.chars().all(|it| "01■·".contains(it)));
    String::from_iter(bits).replace('■', "b").replace('·', ".")
}

/// The name of a field, and the phrases that one row of the HTML must have for it.
fn phrases(record: &Record) -> Vec<(String, Vec<String>)> {
    let Some(run) = record.run() else {
        return Vec::new();
    };
    let mut found = Vec::new();
    for it in &record.requirements {
        let result = format!("{} {} {} {}", it.basis, it.source, it.status, it.note);
        let row = vec![it.id.clone(), it.statement.clone(), result];
        found.push((format!("requirements[{}]", it.id), row));
    }
    for it in &record.clauses {
        let result = format!("{} {}", it.status, it.note);
        let row = vec![format!("{} {}", it.id, it.title), result];
        found.push((format!("clauses[{}]", it.id), row));
    }
    for (index, it) in run
        .findings
        .iter()
        .enumerate()
        .take(findings_shown(record, run))
    {
        let row = vec![it.what.clone(), format!("seen {} time", it.count)];
        found.push((format!("findings[{index}]"), row));
    }
    // The journal has the other cases.
    for case in run.cases.iter().filter(|it| it.traffic_rule().is_some()) {
        let field = format!("cases[{}]", case.id);
        add_texts(&field, &json!(case), &mut found);
        for line in case.checks.iter().flat_map(|check| &check.evidence) {
            let line = format!("{} {} {}", clock(line.at_ms), line.direction, line.text);
            found.push((format!("{field}.checks.evidence"), vec![line]));
        }
    }
    let json = json!(record);
    for field in SHOWN {
        add_texts(field, &json[field], &mut found);
    }
    let mmsi = run.unit.mmsi.iter().map(u32::to_string);
    found.push(("unit.mmsi".to_owned(), mmsi.collect()));
    found
}

/// Up to iais 0.4 the HTML has the first six. Any version shows the breaches instead, if one names no requirement.
fn findings_shown(record: &Record, run: &Run) -> usize {
    let mut unnamed = run.checks().filter(|(_, it)| it.requirements.is_empty());
    if unnamed.any(|(_, it)| matches!(it.verdict, Verdict::Fail | Verdict::Warn)) {
        0
    } else if Version::new(&record.tool_version).is_before([0, 5, 0]) {
        6
    } else {
        usize::MAX
    }
}

fn add_texts(field: &str, value: &Value, found: &mut Vec<(String, Vec<String>)>) {
    match value {
        Value::String(text) => found.push((field.to_owned(), vec![text.clone()])),
        Value::Array(items) => items.iter().for_each(|it| add_texts(field, it, found)),
        Value::Object(members) => {
            for (name, value) in members {
                if !NOT_SHOWN.contains(&name.as_str()) {
                    add_texts(&format!("{field}.{name}"), value, found);
                }
            }
        }
        _ => {}
    }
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
