//! The results by clause of the Test Standard, and its steps one by one.

use super::parts::{anchor, caption, grid, grid_if_any, grouped, link, links};
use super::requirements::{case_links, outcome, status_badge};
use super::{attested, findings};
use crate::record::{Assessment, Record, Status, Step, Verdict};
use crate::report::document::{Block, Row, Text, bold, muted, plain};
use crate::standard::{OUTSIDE_CLAUSES, clause_of_step, heading};

pub const TITLE: &str = "Steps of the Test Standard";

/// For the first page.
pub fn overview(record: &Record, assessment: &Assessment<'_>) -> Block {
    let steps = assessment.steps().iter();
    let clauses = grouped(steps.map(|step| (clause_of_step(&step.measured.id), *step)));
    let rows = clauses
        .iter()
        .map(|(clause, steps)| of_clause(clause, steps));
    let outside = OUTSIDE_CLAUSES.map(|(clause, subject)| {
        let result = record.attested(clause).map(attested::result);
        let untested =
            || status_badge(Some(Status::NotTested)) + muted("  outside the scope of this test");
        Row::new([
            bold(clause),
            plain(subject),
            Text::default(),
            result.unwrap_or_else(untested),
        ])
    });
    let columns = &[
        ("Clause", 10),
        ("Subject", 42),
        ("Steps passed", 14),
        ("Result", 34),
    ];
    grid(
        columns,
        rows.chain(further(record, assessment)).chain(outside),
    )
}

fn of_clause(clause: &str, steps: &[Step<'_>]) -> Row {
    let statuses = Vec::from_iter(steps.iter().filter_map(Step::status));
    let number = |status| statuses.iter().filter(|it| **it == status).count();
    let status = match statuses.len() {
        0 => None,
        _ if number(Status::Fail) > 0 => Some(Status::Fail),
        _ if number(Status::Warn) > 0 => Some(Status::Warn),
        all if number(Status::Pass) == all => Some(Status::Pass),
        all if number(Status::NotTested) == all => Some(Status::NotTested),
        _ => Some(Status::Partial),
    };
    let passed = status.map(|_| format!("{} of {}", number(Status::Pass), statuses.len()));
    let failed = steps
        .iter()
        .filter(|step| steps.len() > 1 && step.status() == Some(Status::Fail));
    let failed = links("step", failed.map(|step| &step.measured.id));
    let attested = match steps
        .iter()
        .filter(|step| step.attestation.is_some())
        .count()
    {
        0 => String::new(),
        number if number == statuses.len() => "attested".to_owned(),
        number => format!("{number} attested"),
    };
    Row::new([
        bold(clause),
        plain(heading(clause).unwrap_or(&steps[0].measured.title)),
        plain(passed.unwrap_or_default()),
        Text::join([status_badge(status), failed, muted(attested)], "  "),
    ])
}

/// A breach that no step shows.
fn further(record: &Record, assessment: &Assessment<'_>) -> Option<Row> {
    let is_a_requirement = |id: &String| record.requirements.iter().any(|it| it.id == *id);
    let (status, section) = if assessment.has_failed_beside_the_steps() {
        (Status::Fail, findings::TITLE)
    } else if assessment
        .attested_failures()
        .any(|it| is_a_requirement(&it.clause))
    {
        (Status::Fail, attested::TITLE)
    } else if record.verdict == Verdict::Warn && assessment.count(Status::Warn) == 0 {
        (Status::Warn, findings::TITLE)
    } else {
        return None;
    };
    let result = status_badge(Some(status)) + muted("  see ") + link("section", section);
    Some(Row::new([
        Text::default(),
        plain("Breaches found outside the steps"),
        Text::default(),
        result,
    ]))
}

pub fn section(record: &Record, assessment: &Assessment<'_>) -> Vec<Block> {
    if record.clauses.is_empty() {
        return Vec::new();
    }
    vec![
        caption(
            "Clauses 8 to 10, numbered as in edition 2.0. A step passes if all the cases that it needs ran and passed, \
             and no case that tries more of its values failed.",
        ),
        grid(
            &[("Step", 11), ("Test", 42), ("Result", 47)],
            assessment.steps().iter().map(|step| row(record, step)),
        ),
    ]
}

fn row(record: &Record, step: &Step<'_>) -> Row {
    let it = step.measured;
    let measured = outcome(record, it.status_if_it_applies(), &it.note, &it.cases);
    let result = attested::over(measured, step.attestation, record, &it.id);
    Row::new([bold(&it.id), plain(&it.title), result]).anchored(anchor("step", &it.id))
}

pub fn cases(record: &Record) -> Vec<Block> {
    let tested = record.clauses.iter().filter(|it| !it.cases.is_empty());
    let rows = tested.map(|clause| Row::new([link("step", &clause.id), case_links(&clause.cases)]));
    grid_if_any(&[("Step", 11), ("Cases", 89)], rows)
}
