//! The texts by which the unit was judged, and what the test tool cannot do. None of this is the laboratory's choice.

use super::laboratory;
use super::parts::{grid, link, paragraph, part};
use crate::record::{Record, Run};
use crate::report::document::{Block, Row, Text, bold, muted, plain};
use crate::standard::Standard;

pub const TITLE: &str = "Standards, and the limits of the test tool";

const OF_ANY_REPORT: &str = "The editions now in force, IEC 61993-2 and IEC 61162-1 were not available to the authors of iais. \
    What rests on the sentence formats of IEC 61162-1 was taken from manuals. The Technical Clarifications are called a draft in \
    their own page headers.";
const OF_A_RUN: &str = "iais judges the data that a unit takes and sends. It does not test radio performance, the choice of slots on a \
    loaded channel, the environment or the manuals. It tests Class A only as far as the port and a software radio show it.";

/// For the first page.
pub fn in_short(record: &Record) -> Text {
    let Some(edition) = record.run().and_then(Run::edition) else {
        return listed(record).labelled(muted("See "));
    };
    let numbering = if edition == "2.0" {
        ""
    } else {
        ". The clauses below are numbered as in edition 2.0"
    };
    let is_it = |it: &&Standard| it.document == "Test Standard" && it.edition == edition;
    let date = record
        .standards
        .iter()
        .find(is_it)
        .map(|it| format!(", of {}", it.date));
    bold(format!("CCNR Test Standard Inland AIS, edition {edition}"))
        + plain(date.unwrap_or_default())
        + muted(numbering)
}

fn listed(record: &Record) -> Text {
    match record.standards.is_empty() {
        true => Text::default(),
        false => link("section", TITLE),
    }
}

pub fn section(record: &Record) -> Vec<Block> {
    let mut blocks = Vec::new();
    if !record.standards.is_empty() {
        let row =
            |it: &Standard| Row::new([&it.document, &it.title, &it.edition, &it.date].map(plain));
        let mut text = plain("These texts were applied.");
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
        blocks.extend([
            Block::Paragraph(text),
            grid(columns, record.standards.iter().map(row)),
        ]);
    }
    blocks.push(part(&format!("Limits of iais {}", record.tool_version)));
    blocks.push(paragraph(OF_ANY_REPORT));
    blocks.extend(record.run().map(|_| paragraph(OF_A_RUN)));
    blocks
}
