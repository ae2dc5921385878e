//! What the suites add to the catalogue: requirements of the laboratory's own, and its clause numbers.

use super::parts::{caption, grid, grouped, link, part};
use super::requirements::{self, outcome_of};
use crate::record::{Record, RequirementResult};
use crate::report::document::{Block, Row, bold, plain};
use crate::standard::Reference;

pub const TITLE: &str = "The laboratory's requirements and clauses";

pub fn section(record: &Record) -> Vec<Block> {
    let mut blocks = Vec::new();
    let own: Vec<_> = record.requirements.iter().filter(|it| it.own).collect();
    if !own.is_empty() {
        blocks.push(caption(
            "The suites of this run define these requirements. They count towards the verdict.",
        ));
        blocks.push(requirements::table(record, own));
    }
    let citations = record.requirements.iter().flat_map(|requirement| {
        let added = requirement.references.iter().filter(|it| it.own);
        added.map(move |reference| (reference.text(), (reference, requirement)))
    });
    for (document, clauses) in grouped(citations) {
        blocks.push(part(&document));
        blocks.push(caption(
            "The laboratory has assigned these clauses. Each result is that of the requirement beside it, which may be only a part of the clause.",
        ));
        let columns = &[("Clause", 13), ("Requirement", 53), ("Result", 34)];
        let rows = clauses.iter().map(|(cited, it)| row(record, cited, it));
        blocks.push(grid(columns, rows));
    }
    blocks
}

fn row(record: &Record, reference: &Reference, requirement: &RequirementResult) -> Row {
    Row::new([
        bold(&reference.clause),
        link("requirement", &requirement.id)
            + plain(format!(": the unit must {}", requirement.statement)),
        outcome_of(record, requirement),
    ])
}
