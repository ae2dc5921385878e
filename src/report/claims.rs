//! What a rendering says of the record behind it, found without drawing it again.
//!
//! This reads the files of every earlier iais, so a rendering must go on saying these things in these very words.

use super::content::DIGEST_LABEL;
use crate::record::{Body, Record, Verdict};

pub const DIGEST: &str = "digest";
const NAME: &str = "id and revision";
const VERDICT: &str = "verdict";
/// After a longer report number, the title of a PDF is cut off before the id ends.
const LONGEST_NUMBER: usize = 100;

pub struct Claim {
    pub about: &'static str,
    pub is_true: bool,
}

/// Those that the file `name` makes. `digest` is that of the record's file.
pub fn claims(name: &str, bytes: &[u8], record: &Record, digest: &str) -> Vec<Claim> {
    let text = String::from_utf8_lossy(bytes);
    let found = match name {
        "report.html" => of_html(&text, record, digest),
        "report.pdf" => of_pdf(&text, record, digest),
        _ => of_junit(&text, record, digest),
    };
    let made = |(about, is_true): Answer| is_true.map(|is_true| Claim { about, is_true });
    found.into_iter().filter_map(made).collect()
}

/// Whether the file is a rendering of this record at all.
pub fn names_the_record(name: &str, bytes: &[u8], record: &Record) -> bool {
    let claims = claims(name, bytes, record, "");
    claims
        .iter()
        .all(|claim| claim.about != NAME || claim.is_true)
}

/// `None` where a file may say nothing about it, and does not.
type Answer = (&'static str, Option<bool>);

fn of_html(text: &str, record: &Record, digest: &str) -> [Answer; 4] {
    let title = between(text, "<title>", "</title>");
    let meta = |name| between(text, &format!("<meta name=\"{name}\" content=\""), "\"");
    let verdict = meta("verdict").or_else(|| between(text, ">Verdict: ", "<"));
    let stated = meta("record-sha256");
    [
        (NAME, Some(title.is_some_and(|it| names(it, record)))),
        (VERDICT, Some(verdict == Some(&record.verdict.to_string()))),
        conformity(meta("conformity"), record),
        (DIGEST, stated.map(|stated| stated == digest)),
    ]
}

/// Its metadata, since the pages are compressed glyphs.
fn of_pdf(text: &str, record: &Record, digest: &str) -> [Answer; 4] {
    let number = record.details.report_number.as_deref().unwrap_or_default();
    let is_title_whole = crate::text::printable(number).len() <= LONGEST_NUMBER;
    let title = between(text, "<dc:title>", "</dc:title>");
    let is_named = title.is_some_and(|it| names(it, record));
    let description = between(text, "<dc:description>", "</dc:description>");
    let verdict = description.and_then(|it| between(it, "Verdict: ", "."));
    let stated = description.and_then(|it| between(it, DIGEST_LABEL, "<"));
    [
        (NAME, is_title_whole.then_some(is_named)),
        (VERDICT, verdict.map(|it| it == record.verdict.to_string())),
        conformity(
            description.and_then(|it| between(it, "Conformity: ", ".")),
            record,
        ),
        (DIGEST, stated.map(|stated| stated == digest)),
    ]
}

fn of_junit(text: &str, record: &Record, digest: &str) -> [Answer; 4] {
    let property = |name| between(text, &format!("<property name=\"{name}\" value=\""), "\"");
    let revision = property("revision").unwrap_or("1");
    let is_named =
        property("report") == Some(&record.id) && revision == record.revision_number().to_string();
    let stated_failures = between(text, " failures=\"", "\"").and_then(|it| it.parse().ok());
    [
        (NAME, Some(is_named)),
        (
            "number of failures",
            Some(stated_failures == Some(failures(record))),
        ),
        conformity(property("conformity"), record),
        (DIGEST, property("record sha256").map(|it| it == digest)),
    ]
}

/// The reports of a record that does not state it have their own reckoning.
fn conformity(stated: Option<&str>, record: &Record) -> Answer {
    let both = stated.zip(record.conformity);
    (
        "conformity",
        both.map(|(stated, conformity)| stated == conformity.name()),
    )
}

fn failures(record: &Record) -> usize {
    match &record.body {
        Body::Run(run) => run.unexpected(Verdict::Fail).count(),
        Body::Audit(audit) => audit.count_stations(Verdict::Fail),
    }
}

/// A title has the report number, the id and the revision, in that order.
fn names(title: &str, record: &Record) -> bool {
    let Some((_, rest)) = title.rsplit_once(&record.id) else {
        return false;
    };
    let revision = rest.split_once(", revision ").map_or("1", |(_, rest)| rest);
    let digits = revision.split(|c: char| !c.is_ascii_digit()).next();
    digits == Some(&record.revision_number().to_string())
}

fn between<'t>(text: &'t str, start: &str, end: &str) -> Option<&'t str> {
    let (_, rest) = text.split_once(start)?;
    Some(rest.split_once(end)?.0)
}
