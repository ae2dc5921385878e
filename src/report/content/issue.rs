//! Which issue of a report this is, and who signs it.

use super::conformity;
use super::parts::{badge, date, day, facts, filled, given, grid, link, part};
use crate::record::{Change, Record, Revision};
use crate::report::document::{Block, Ink, Row, Text, bold, mono, muted, plain};
use jiff::civil::Date;

pub const TITLE: &str = "Authorisation";

/// "L-17 (20260504-093000-00c0de), revision 2".
pub fn name(record: &Record) -> String {
    let name = numbered(&record.details.report_number, &record.id);
    match &record.details.revision {
        Some(revision) => format!("{name}, revision {}", revision.number),
        None => name,
    }
}

fn numbered(report_number: &Option<String>, id: &str) -> String {
    filled(report_number).map_or_else(|| id.to_owned(), |number| format!("{number} ({id})"))
}

/// For the first page. It is empty in the first revision.
pub fn revision(record: &Record) -> Text {
    let Some(revision) = &record.details.revision else {
        return Text::default();
    };
    let old = &revision.replaces;
    let number = filled(&old.report_number).map(|number| format!(" of report {number}"));
    let text = format!(
        ". It replaces revision {}{}, of {}. See ",
        old.revision,
        number.unwrap_or_default(),
        day(&old.issued)
    );
    bold(revision.number.to_string()) + plain(text) + link("section", TITLE) + "."
}

/// The one that the laboratory gives, or else the day on which this revision was made.
pub fn date_of_issue(record: &Record) -> Text {
    let made = day(record.issued());
    match filled(&record.details.date_of_issue) {
        // A day of slack, since the laboratory's date is not that of UTC.
        Some(stated) if is_over_a_day_before(stated, &made) => {
            plain(stated) + plain(format!(" (but this revision was made on {made})")).ink(Ink::Warn)
        }
        stated => plain(stated.unwrap_or(&made)),
    }
}

fn is_over_a_day_before(day: &str, other: &str) -> bool {
    let next = day.parse().ok().and_then(|day: Date| day.tomorrow().ok());
    next.zip(other.parse().ok())
        .is_some_and(|(next, other)| next < other)
}

fn replaced(record: &Record, revision: &Revision) -> String {
    let old = &revision.replaces;
    format!(
        "report {}, revision {}, of {}",
        numbered(&old.report_number, &record.id),
        old.revision,
        date(&old.issued)
    )
}

pub fn section(record: &Record) -> Vec<Block> {
    let (reach, result) = match record.assessment().map(|it| it.conformity()) {
        Some(conformity) => (
            "The results concern only the item tested, with the firmware that it had then.",
            (
                "Conformity",
                bold(conformity.to_string()).ink(conformity::ink(conformity)),
            ),
        ),
        None => (
            "The results concern only the messages in the logs named in this report.",
            ("Verdict", badge(record.verdict)),
        ),
    };
    let mut blocks = Vec::new();
    if let Some(revision) = &record.details.revision {
        blocks.extend(changes(record, revision));
        blocks.push(part("Signature"));
    }
    blocks.extend([
        Block::Caption(plain(reach)),
        facts([
            ("Report", plain(name(record))),
            result,
            ("Date of issue", date_of_issue(record)),
            ("Carried out by", each_tester(record)),
            ("Authorised by", given(&record.details.authorised_by)),
        ]),
        Block::Blanks(vec![muted("Place and date"), muted("Signature")]),
    ]);
    blocks
}

fn each_tester(record: &Record) -> Text {
    let runs = record.runs();
    if runs.len() < 2 {
        return given(&record.details.tested_by);
    }
    let of_run = (1..).zip(runs).map(|(number, run)| {
        given(&run.particulars.and_then(|it| it.details.tested_by))
            + muted(format!(" (run {number})"))
    });
    Text::join(of_run, "; ")
}

fn changes(record: &Record, revision: &Revision) -> [Block; 3] {
    let value = |value: &Option<String>| filled(value).map_or_else(|| muted("not given"), plain);
    let row =
        |change: &Change| Row::new([plain(&change.name), value(&change.was), value(&change.now)]);
    [
        part(&format!("Changes in revision {}", revision.number)),
        facts([
            ("Made", plain(date(&revision.issued))),
            ("Reason", given(&revision.reason)),
            ("Replaces", plain(replaced(record, revision))),
            ("SHA-256 of its record", mono(&revision.replaces.sha256)),
        ]),
        grid(
            &[("Changed", 22), ("Before", 39), ("Now", 39)],
            revision.changes.iter().map(row),
        ),
    ]
}
