//! The whole catalogue, requirement by requirement.

use super::parts::{anchor, caption, grid};
use super::{attested, runs};
use crate::record::{CaseRecord, Record, RequirementResult, Status, Verdict};
use crate::report::document::{Block, Ink, Medium, Row, Text, bold, muted, plain};
use crate::text::count;

/// What a reader must know comes first.
pub const STATUSES: [Status; 5] = [
    Status::Fail,
    Status::Warn,
    Status::Partial,
    Status::NotTested,
    Status::Pass,
];

pub const CLASS_A: &str = "Class A behaviour";
pub const NO_CLASS_A_REPORT: &str =
    "IEC 61993-2 was not read, and this is not a Class A test report.";

/// All but those of Class A.
pub fn section(record: &Record, medium: Medium) -> Vec<Block> {
    vec![
        caption(
            "The basis says how well a requirement is established. Text: it is stated in the clauses cited. \
             Corroborated: no text that was read states all of it, but manuals, a guide or measurements support it. \
             Unconfirmed: it is believed, or sources conflict.",
        ),
        listed(record, false, medium),
    ]
}

/// There is none in a record from before the catalogue had such requirements.
pub fn class_a_section(record: &Record, medium: Medium) -> Vec<Block> {
    if !record.requirements.iter().any(|it| it.class_a) {
        return Vec::new();
    }
    let legend = format!(
        "The Test Standard makes Class A binding on an inland unit. These requirements are the part of it that shows in \
sentences and messages, mainly by ITU-R M.1371, and their cases have the tag class-a. They count towards the verdict, \
but towards no step of the Test Standard. {NO_CLASS_A_REPORT}"
    );
    vec![caption(legend), listed(record, true, medium)]
}

/// Those of the catalogue. The table folds away unless one of them was breached.
fn listed(record: &Record, class_a: bool, medium: Medium) -> Block {
    let is_member =
        |requirement: &&RequirementResult| requirement.class_a == class_a && !requirement.own;
    let members: Vec<_> = record.requirements.iter().filter(is_member).collect();
    let has_breach = members
        .iter()
        .any(|it| matches!(it.status, Status::Fail | Status::Warn));
    let summary = plain(format!("Show the {}", count(members.len(), "requirement")));
    let table = match medium {
        Medium::Screen => table(record, members),
        Medium::Paper => short_table(record, members),
    };
    if has_breach {
        table
    } else {
        Block::Fold(summary, vec![table])
    }
}

pub fn table(record: &Record, members: Vec<&RequirementResult>) -> Block {
    let columns = &[
        ("Requirement", 17),
        ("The unit must", 33),
        ("Basis and source", 30),
        ("Result", 20),
    ];
    grid(columns, members.iter().map(|it| row(record, it)))
}

/// Without the cases and the remarks on the sources.
fn short_table(record: &Record, members: Vec<&RequirementResult>) -> Block {
    let row = |it: &&RequirementResult| {
        let cited = it
            .references
            .first()
            .map(|first| format!("; {}, {}", first.text(), first.clause));
        let source = muted(format!(
            " (basis: {}{})",
            it.basis,
            cited.unwrap_or_default()
        ));
        Row::new([
            bold(&it.id),
            plain(&it.statement) + source,
            outcome_of(record, it),
        ])
        .anchored(anchor("requirement", &it.id))
    };
    grid(
        &[("Requirement", 18), ("The unit must", 58), ("Result", 24)],
        members.iter().map(row),
    )
}

/// The result of a requirement or a step, with what it rests on and, in a retest, the runs that gave it.
pub fn outcome(record: &Record, status: Option<Status>, note: &str, cases: &[String]) -> Text {
    let origin = record
        .run()
        .filter(|_| status.is_some_and(|it| it != Status::NotTested))
        .map(|run| {
            // A rule for all traffic is judged while any case runs.
            let is_its_own = |case: &&CaseRecord| cases.is_empty() || cases.contains(&case.id);
            let has_run = |case: &&CaseRecord| case.verdict != Verdict::Skipped;
            runs::origin(run, run.cases.iter().filter(is_its_own).filter(has_run))
        });
    let result = Text::join([status_badge(status), muted(note)], "  ");
    Text::join([result, origin.unwrap_or_default()], "\n")
}

pub fn outcome_of(record: &Record, result: &RequirementResult) -> Text {
    let status = result.status_if_it_applies();
    let measured = outcome(record, status, &result.note, &result.cases);
    attested::over(
        measured,
        record.overruling(&result.id, status),
        record,
        &result.id,
    )
}

fn row(record: &Record, requirement: &RequirementResult) -> Row {
    let mut statement = plain(&requirement.statement);
    if !requirement.cases.is_empty() {
        statement += muted("\nCases: ") + case_links(&requirement.cases);
    }
    let basis = plain(requirement.basis.to_string());
    Row::new([
        bold(&requirement.id),
        statement,
        Text::join([basis, muted(&requirement.source)], "\n"),
        outcome_of(record, requirement),
    ])
    .anchored(anchor("requirement", &requirement.id))
}

/// "convoy/all-sides, each-side": a suite is named once for its cases in a row.
pub fn case_links(ids: &[String]) -> Text {
    let mut last_suite = None;
    let link = |id| {
        let (suite, name) = str::split_once(id, '/').unzip();
        let named = std::mem::replace(&mut last_suite, suite) == suite;
        plain(name.filter(|_| named).unwrap_or(id)).link(&anchor("case", id))
    };
    Text::join(ids.iter().map(String::as_str).map(link), ", ")
}

/// `None` for what does not apply to the unit.
pub fn status_badge(status: Option<Status>) -> Text {
    let Some(status) = status else {
        return plain("does not apply");
    };
    bold(status.to_string()).ink(match status {
        Status::Pass => Ink::Pass,
        Status::Warn => Ink::Warn,
        Status::Fail => Ink::Fail,
        Status::Partial | Status::NotTested => Ink::Muted,
    })
}
