//! The decision rule: how a result follows from what was measured, and every allowance.

use super::parts::{caption, grid, paragraph, part};
use crate::record::{Body, Record};
use crate::report::document::{Block, Row, plain};
use crate::text::join;

pub const TITLE: &str = "Decision rule";

const OF_RUN: &str = "The item conforms only if every step that applies has passed, nothing else has failed or was left unjudged, the run has \
    reached its end, no limit was widened, and no compulsory function is declared absent. It does not conform after any failure, measured or attested. \
    Otherwise the test is incomplete. A step that was not tested in full, or that gave a warning, has not passed, unless the \
    laboratory attests it. Where a text allows two answers, both pass.";
const OF_AUDIT: &str = "In a log, a breach that is slight or rests on little evidence is a warning at most. So is what edition 1.01 allows, \
    unless the edition is named. A station gets the gravest verdict of its findings. A requirement for which the logs have too little \
    evidence is not judged, and never counts as a pass.";

pub fn section(record: &Record) -> Vec<Block> {
    let rule = match record.body {
        Body::Run(_) => OF_RUN,
        Body::Audit(_) => OF_AUDIT,
    };
    let breach = if record.strict {
        "Strict: a breach of a requirement is a failure whatever its basis, an unconfirmed one included."
    } else {
        "A breach of a requirement whose basis is text or corroborated is a failure. A breach of an unconfirmed one is \
         a warning, unless a deviation raises its basis."
    };
    let mut blocks = vec![
        paragraph(rule),
        paragraph(format!("{breach} {}", advisory(record))),
        part("Allowances"),
    ];
    if record.allowances.is_empty() {
        blocks.push(paragraph(
            "The version of iais that made this record did not list them. It allowed for the port's delay and for rare slips, \
             and the wording of each requirement has its tolerance.",
        ));
        return blocks;
    }
    let rows = record
        .allowances
        .iter()
        .map(|it| Row::new([plain(&it.name), plain(&it.value)]));
    blocks.extend([
        caption("These are accepted beyond the figures of the texts. Nothing more is allowed for measurement uncertainty."),
        grid(&[("Subject", 24), ("Accepted", 76)], rows),
    ]);
    blocks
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
