//! The steps of the Test Standard, one by one.

use super::parts::{anchor, grid, link};
use super::requirements::{STATUSES, case_links, outcome, status_badge};
use crate::record::{ClauseResult, Record, Status};
use crate::report::document::{Block, Row, Text, bold, muted, plain};

pub const TITLE: &str = "Steps of the Test Standard";

pub fn section(record: &Record) -> Vec<Block> {
    if record.clauses.is_empty() {
        return Vec::new();
    }
    vec![
        Block::Caption(muted(
            "Clauses 8 to 10, numbered as in edition 2.0. A step passes if all the cases that it needs ran and passed, \
             and no case that tries more of its values failed.",
        )),
        grid(
            &[("Step", 11), ("Test", 47), ("Result", 42)],
            record.clauses.iter().map(|clause| row(record, clause)),
        ),
    ]
}

fn row(record: &Record, clause: &ClauseResult) -> Row {
    let result = outcome(record, clause.status, &clause.note, &clause.cases);
    Row {
        anchor: Some(anchor("step", &clause.id)),
        ..Row::new([bold(&clause.id), plain(&clause.title), result])
    }
}

pub fn cases(record: &Record) -> Vec<Block> {
    let tested = record
        .clauses
        .iter()
        .filter(|clause| !clause.cases.is_empty());
    let rows: Vec<_> = tested
        .map(|clause| Row::new([link("step", &clause.id), case_links(&clause.cases)]))
        .collect();
    Vec::from_iter((!rows.is_empty()).then(|| grid(&[("Step", 11), ("Cases", 89)], rows)))
}

/// "2 fail (9.1.1, 10.2 a), 54 pass", for the first page.
pub fn tally(record: &Record) -> Text {
    const MOST_NAMED: usize = 8;
    let of_status = |status| {
        let members: Vec<_> = record
            .clauses
            .iter()
            .filter(|clause| clause.status == status)
            .collect();
        let number = plain(format!("{} ", members.len())) + status_badge(status);
        match members.len() {
            0 => Text::default(),
            1..=MOST_NAMED if matches!(status, Status::Fail | Status::Warn) => {
                number
                    + " ("
                    + Text::join(members.iter().map(|clause| link("step", &clause.id)), ", ")
                    + ")"
            }
            _ => number,
        }
    };
    Text::join(STATUSES.map(of_status), ", ")
}
