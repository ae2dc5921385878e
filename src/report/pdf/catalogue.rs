//! What a PDF holds besides its pages: its form, its bookmarks and metadata.

use crate::record::Record;
use crate::report::content::DIGEST_LABEL;
use crate::report::document::{Block, Document, Level, unfolded};
use krilla::configure::{Configuration, Validator};
use krilla::destination::XyzDestination;
use krilla::metadata::{DateTime, Metadata};
use krilla::outline::{Outline, OutlineNode};

/// PDF/A limits the length of a string, and a suite's or a unit's text can have any.
const LONGEST_TITLE: usize = 200;

pub fn new_document() -> krilla::Document {
    krilla::Document::new_with(krilla::SerializeSettings {
        enable_tagging: false,
        // The form for archives. With it, krilla refuses to write a file that would break its rules.
        configuration: Configuration::new_with_validator(Validator::A2_B),
        ..Default::default()
    })
}

/// Each section, with those of its parts that have an anchor.
pub fn bookmarks(
    document: &Document,
    destination: impl Fn(&str) -> Option<XyzDestination>,
) -> Outline {
    let mut sections: Vec<OutlineNode> = Vec::new();
    for block in unfolded(&document.blocks) {
        let Block::Heading(level, title, Some(anchor)) = block else {
            continue;
        };
        let Some(place) = destination(anchor) else {
            continue;
        };
        let node = OutlineNode::new(shortened(&title.unstyled()), place);
        match (level, sections.last_mut()) {
            (Level::Part, Some(section)) => section.push_child(node),
            _ => sections.push(node),
        }
    }
    let mut outline = Outline::new();
    sections
        .into_iter()
        .for_each(|section| outline.push_child(section));
    outline
}

pub fn metadata(document: &Document, record: &Record, digest: &str) -> Metadata {
    // PDF/A needs a date, even if the record's cannot be read.
    let issued = record
        .issued()
        .parse()
        .unwrap_or(jiff::Timestamp::UNIX_EPOCH);
    let issued = jiff::tz::Offset::UTC.to_datetime(issued);
    let date = DateTime::new(issued.year().unsigned_abs())
        .month(issued.month().unsigned_abs())
        .day(issued.day().unsigned_abs())
        .hour(issued.hour().unsigned_abs())
        .minute(issued.minute().unsigned_abs())
        .second(issued.second().unsigned_abs())
        .utc_offset_hour(0)
        .utc_offset_minute(0);
    let conformity = record
        .assessment()
        .map(|it| format!("Conformity: {}. ", it.conformity().name()));
    Metadata::new()
        .title(shortened(&format!(
            "{} · {}",
            document.title, document.footer
        )))
        .description(format!(
            "{}Verdict: {}. {DIGEST_LABEL}{digest}",
            conformity.unwrap_or_default(),
            record.verdict
        ))
        .language("en".into())
        .creator("iais".into())
        .creation_date(date)
}

fn shortened(text: &str) -> String {
    text.chars().take(LONGEST_TITLE).collect()
}
