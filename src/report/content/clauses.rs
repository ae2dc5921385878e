//! The steps of the Test Standard, one by one.

use super::parts::{anchor, caption, counted, grid, grid_if_any, link, links};
use super::requirements::{STATUSES, case_links, outcome, status_badge};
use crate::record::{ClauseResult, Record, Status};
use crate::report::document::{Block, Row, Text, bold, plain};

pub const TITLE: &str = "Steps of the Test Standard";

pub fn section(record: &Record) -> Vec<Block> {
    if record.clauses.is_empty() {
        return Vec::new();
    }
    vec![
        caption(
            "Clauses 8 to 10, numbered as in edition 2.0. A step passes if all the cases that it needs ran and passed, \
             and no case that tries more of its values failed.",
        ),
        grid(
            &[("Step", 11), ("Test", 47), ("Result", 42)],
            record.clauses.iter().map(|clause| row(record, clause)),
        ),
    ]
}

fn row(record: &Record, clause: &ClauseResult) -> Row {
    let result = outcome(record, clause.status, &clause.note, &clause.cases);
    Row::new([bold(&clause.id), plain(&clause.title), result]).anchored(anchor("step", &clause.id))
}

pub fn cases(record: &Record) -> Vec<Block> {
    let tested = record.clauses.iter().filter(|it| !it.cases.is_empty());
    let rows = tested.map(|clause| Row::new([link("step", &clause.id), case_links(&clause.cases)]));
    grid_if_any(&[("Step", 11), ("Cases", 89)], rows)
}

/// "2 fail (9.1.1, 10.2 a), 54 pass", for the first page.
pub fn tally(record: &Record) -> Text {
    const MOST_NAMED: usize = 8;
    let of_status = |status| {
        let ids: Vec<_> = record.clauses_with(status).map(|it| &it.id).collect();
        let number = counted(ids.len(), status_badge(status));
        match ids.len() {
            1..=MOST_NAMED if matches!(status, Status::Fail | Status::Warn) => {
                number + " (" + links("step", ids) + ")"
            }
            _ => number,
        }
    };
    Text::join(STATUSES.map(of_status), ", ")
}
