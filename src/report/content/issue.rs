//! Which issue of a report this is, by which rule it decides, and who signs it.

use super::parts::{badge, date, facts, filled, given, grid, link, paragraph, part};
use crate::record::{Body, Change, Record, Revision};
use crate::report::document::{Block, Ink, Row, mono, muted, plain};
use crate::text::join;

pub const TITLE: &str = "Decision rule and signature";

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

/// For the first page.
pub fn notice(record: &Record) -> Option<Block> {
    let revision = record.details.revision.as_ref()?;
    let text = plain(format!(
        "It replaces {}. What was changed is listed under ",
        replaced(record, revision)
    ));
    let title = plain(format!("Revision {}", revision.number));
    let text = text + link("section", TITLE) + ".";
    Some(Block::Notice(Ink::Accent, title, text))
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

/// The exception to the rule on breaches.
fn advisory(record: &Record) -> String {
    let requirements = record.requirements.iter().filter(|it| it.advisory);
    let ids = join(requirements.map(|it| &it.id), ", ");
    let named = if ids.is_empty() {
        ids
    } else {
        format!(" ({ids})")
    };
    format!("An advisory check or requirement{named} gives a warning at most.")
}

pub fn section(record: &Record) -> Vec<Block> {
    let (rule, reach) = match record.body {
        Body::Run(_) => (
            "A single breach that noise or the bench could explain is a warning. A breach that good units also show now and then, such as \
             a lost position report, is allowed in up to a tenth of the times that its rule was checked. A skipped or blocked case never counts as a pass. \
             Conformity is stated only for a requirement or a step whose cases all ran and passed. Where a text allows \
             two answers, both pass.",
            "The results concern only the item tested, with the firmware that it had then.",
        ),
        Body::Audit(_) => (
            "In a log, a breach that is slight or rests on little evidence is a warning at most. A station gets the \
             gravest verdict of its findings. A requirement for which the logs have too little evidence is not judged, and never counts as a pass.",
            "The results concern only the messages in the logs named in this report.",
        ),
    };
    let breach = if record.strict {
        "Strict: a breach of a requirement is a failure whatever its basis, an unconfirmed one included."
    } else {
        "A breach of a requirement whose basis is text or corroborated is a failure. A breach of an unconfirmed one is \
         a warning, unless a deviation raises its basis."
    };
    let limits = "Values are compared with their limits as stated, with no allowance for measurement uncertainty.";
    let advisory = advisory(record);
    let mut blocks = vec![paragraph(format!("{breach} {advisory} {limits} {rule}"))];
    if let Some(remarks) = filled(&record.details.remarks) {
        blocks.extend([part("The laboratory's remarks"), paragraph(remarks)]);
    }
    if let Some(revision) = &record.details.revision {
        blocks.extend(changes(record, revision));
    }
    blocks.extend([
        part("Authorisation"),
        Block::Caption(plain(reach)),
        facts([
            ("Report", plain(name(record))),
            ("Verdict", badge(record.verdict)),
            ("Carried out by", given(&record.details.tested_by)),
            ("Authorised by", given(&record.details.authorised_by)),
        ]),
        Block::Blanks(vec![muted("Date of issue"), muted("Signature")]),
    ]);
    blocks
}

fn changes(record: &Record, revision: &Revision) -> [Block; 3] {
    let value = |value: &Option<String>| filled(value).map_or_else(|| muted("not given"), plain);
    let row =
        |change: &Change| Row::new([plain(&change.name), value(&change.was), value(&change.now)]);
    [
        part(&format!("Changes in revision {}", revision.number)),
        facts([
            ("Made", plain(date(&revision.issued))),
            ("Replaces", plain(replaced(record, revision))),
            ("SHA-256 of its record", mono(&revision.replaces.sha256)),
        ]),
        grid(
            &[("Changed", 22), ("Before", 39), ("Now", 39)],
            revision.changes.iter().map(row),
        ),
    ]
}
