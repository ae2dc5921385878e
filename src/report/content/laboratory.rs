//! What the suites add to the catalogue: requirements of the laboratory's own, and its clause numbers.

use super::parts::{grid, grouped, link, part};
use super::requirements::{self, outcome};
use crate::record::{Record, RequirementResult};
use crate::report::document::{Block, Row, bold, muted, plain};
use crate::standard::Reference;

pub const TITLE: &str = "The laboratory's requirements and clauses";

pub fn section(record: &Record) -> Vec<Block> {
    let mut blocks = Vec::new();
    let own: Vec<_> = record.requirements.iter().filter(|it| it.own).collect();
    if !own.is_empty() {
        blocks.push(Block::Caption(muted(
            "The suites of this run define these requirements. They count towards the verdict.",
        )));
        blocks.push(requirements::table(record, own));
    }
    let citations = record.requirements.iter().flat_map(|requirement| {
        let added = requirement
            .references
            .iter()
            .filter(|reference| reference.own);
        added.map(move |reference| (reference.text(), (reference, requirement)))
    });
    for (document, clauses) in grouped(citations) {
        blocks.push(part(&document));
        blocks.push(Block::Caption(muted(
            "The laboratory has assigned these clauses. Each result is that of the requirement beside it, which may be only a part of the clause.",
        )));
        let columns = &[("Clause", 13), ("Requirement", 53), ("Result", 34)];
        blocks.push(grid(
            columns,
            clauses
                .into_iter()
                .map(|(reference, it)| row(record, reference, it)),
        ));
    }
    blocks
}

fn row(record: &Record, reference: &Reference, requirement: &RequirementResult) -> Row {
    Row::new([
        bold(&reference.clause),
        link("requirement", &requirement.id)
            + plain(format!(": the unit must {}", requirement.statement)),
        outcome(
            record,
            requirement.status,
            &requirement.note,
            &requirement.cases,
        ),
    ])
}
