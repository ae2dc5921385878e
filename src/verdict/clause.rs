//! From the cases to the result of each step of the Test Standard.

use super::Scope;
use super::rulebook::BuiltinCase;
use super::untested::{plain_reasons, reasons_untested};
use crate::record::{CaseRecord, ClauseResult, Status, Verdict};
use crate::standard::{Clause, Edition};
use crate::text::{count, join};
use std::collections::BTreeSet;

pub fn clause_result(scope: &Scope<'_>, clause: &Clause, cases: &[CaseRecord]) -> ClauseResult {
    let exemption = clause.exemption(scope.profile().kind, scope.profile().edition);
    let bears_on_it = clause.matcher();
    let own: Vec<_> = cases
        .iter()
        .filter(|case| exemption.is_none() && bears_on_it(&case.id))
        .collect();
    let Judged {
        status,
        note,
        applies,
        reasons,
    } = match exemption {
        Some(exemption) => Judged::exempt(exemption),
        None => judge_clause(scope, clause, &own),
    };
    ClauseResult {
        id: clause.id.clone(),
        title: clause.title.clone(),
        status,
        note,
        cases: own.iter().map(|case| case.id.clone()).collect(),
        applies: Some(applies),
        reasons,
    }
}

struct Judged {
    status: Status,
    note: String,
    applies: bool,
    reasons: Vec<String>,
}

impl Judged {
    fn new(status: Status, note: String, reasons: Vec<String>) -> Self {
        Self {
            status,
            note,
            applies: true,
            reasons,
        }
    }

    fn exempt(why: &str) -> Self {
        Self {
            applies: false,
            ..Self::new(Status::NotTested, why.to_owned(), Vec::new())
        }
    }
}

fn judge_clause(scope: &Scope<'_>, clause: &Clause, own: &[&CaseRecord]) -> Judged {
    let with = |verdict| {
        own.iter()
            .filter(move |case| case.verdict == verdict)
            .map(|case| &case.id)
    };
    for (verdict, status) in [(Verdict::Fail, Status::Fail), (Verdict::Warn, Status::Warn)] {
        if with(verdict).next().is_some() {
            let note = format!("breached in {}", join(with(verdict), ", "));
            return Judged::new(status, note, Vec::new());
        }
    }
    let listed = || {
        scope.rulebook().cases().iter().filter(|case| {
            clause
                .needed(scope.profile().edition)
                .any(|id| *id == case.id)
        })
    };
    let due: Vec<_> = listed().filter(|case| scope.is_due(case)).collect();
    if due.is_empty() {
        let exemption = listed().find_map(|case| scope.exemption(&case.needs, &case.requirements));
        let untested = || Judged::new(Status::NotTested, "no case tests it".to_owned(), Vec::new());
        return exemption.map_or_else(untested, Judged::exempt);
    }
    let run: Vec<_> = due
        .iter()
        .filter_map(|case| record_of(scope, case, own))
        .collect();
    let passed: Vec<_> = run
        .iter()
        .copied()
        .filter(|case| case.verdict == Verdict::Pass)
        .collect();
    let mut untested = reasons_untested(&run);
    untested.extend(
        (run.len() < due.len())
            .then(|| format!("{} not run", count(due.len() - run.len(), "case"))),
    );
    let mut reasons = plain_reasons(&run);
    reasons.extend((run.len() < due.len()).then(|| "the tests were not run".to_owned()));
    if passed.is_empty() {
        return Judged::new(Status::NotTested, join(untested, "; "), reasons);
    }
    let status = if passed.len() == due.len() {
        Status::Pass
    } else {
        Status::Partial
    };
    let mut notes = vec![format!("{} passed", count(passed.len(), "case"))];
    notes.extend(untested);
    notes.extend(remarks(scope, clause, own, &passed));
    Judged::new(status, join(notes, "; "), reasons)
}

/// The record of a built-in case, and not that of another case with its id.
fn record_of<'r>(
    scope: &Scope<'_>,
    builtin: &BuiltinCase,
    records: &[&'r CaseRecord],
) -> Option<&'r CaseRecord> {
    let is_selected = scope.selected().iter().any(|case| builtin.is(case));
    records
        .iter()
        .copied()
        .find(|record| is_selected && record.id == builtin.id)
}

fn remarks(
    scope: &Scope<'_>,
    clause: &Clause,
    own: &[&CaseRecord],
    passed: &[&CaseRecord],
) -> Vec<String> {
    let mut remarks = Vec::from_iter(clause.reading.clone());
    match (scope.profile().edition, &clause.earlier) {
        (Edition::One, Some(earlier)) => remarks.push(format!("judged by edition 1.01, {earlier}")),
        (Edition::One, None) | (Edition::Two, _) => {}
    }
    let mut display = scope
        .rulebook()
        .cases()
        .iter()
        .filter(|case| clause.display.contains(&case.id));
    if display.any(|case| {
        record_of(scope, case, own).is_none_or(|record| record.verdict != Verdict::Pass)
    }) {
        remarks.push("judged by the port alone: the display was not checked".to_owned());
    }
    let hints: BTreeSet<_> = passed
        .iter()
        .flat_map(|case| &case.checks)
        .flat_map(|check| &check.hints)
        .collect();
    remarks.extend(hints.into_iter().cloned());
    remarks
}
