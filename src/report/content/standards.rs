//! The texts by which the unit was judged.

use super::laboratory;
use super::parts::{grid, link};
use crate::record::{JUDGED_BY, Record};
use crate::report::document::{Block, Row, Text, bold, muted, plain};
use crate::standard::Standard;
use crate::text::join;

pub const TITLE: &str = "Standards";
const UNAVAILABLE: &str =
    "The editions now in force, IEC 61993-2 and IEC 61162-1 were not available";

/// For the first page.
pub fn in_short(record: &Record) -> Text {
    if record.standards.is_empty() {
        return Text::default();
    }
    let name = |standard: &Standard| {
        let year = standard.date.rsplit(' ').next().unwrap_or_default();
        format!(
            "{}, edition {} ({year})",
            standard.document, standard.edition
        )
    };
    let names = join(record.standards.iter().map(name), "; ");
    judged_by(record)
        + plain(format!("Applied: {names}"))
        + muted(format!(". {UNAVAILABLE} to the authors of iais."))
}

fn judged_by(record: &Record) -> Text {
    let mut bench = record.run().into_iter().flat_map(|run| &run.bench);
    let edition = bench.find(|entry| entry.name == JUDGED_BY);
    let text = edition.map(|entry| {
        format!(
            "Judged by the CCNR Test Standard, edition {}. ",
            entry.value
        )
    });
    bold(text.unwrap_or_default())
}

pub fn section(record: &Record) -> Vec<Block> {
    if record.standards.is_empty() {
        return Vec::new();
    }
    let row = |it: &Standard| Row::new([&it.document, &it.title, &it.edition, &it.date].map(plain));
    let mut text = judged_by(record) + plain(format!("{UNAVAILABLE} to the authors of iais."));
    if !laboratory::section(record).is_empty() {
        text += plain(" The laboratory's own documents are cited under ")
            + link("section", laboratory::TITLE)
            + ".";
    }
    let columns = &[
        ("Cited as", 24),
        ("Title", 50),
        ("Edition", 9),
        ("Date", 17),
    ];
    let rows = record.standards.iter().map(row);
    vec![Block::Paragraph(text), grid(columns, rows)]
}
