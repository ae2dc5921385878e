//! From the cases to the result of each step of the Test Standard.

use super::Campaign;
use super::results::gaps;
use super::rulebook::BuiltinCase;
use crate::record::{CaseRecord, ClauseResult, Status, Verdict};
use crate::standard::{Clause, Edition, UnitKind};
use crate::text::{count, join};
use std::collections::BTreeSet;
use wildmatch::WildMatch;

impl Campaign<'_> {
    pub(super) fn clause_result(&self, clause: &Clause, cases: &[CaseRecord]) -> ClauseResult {
        let exemption = match (self.profile.kind, self.profile.edition, &clause.earlier) {
            (UnitKind::Shore, ..) => Some(UnitKind::Shore.exemption()),
            (_, Edition::One, None) => Some("edition 1.01 has no such test"),
            _ => None,
        };
        let patterns = [&clause.cases, &clause.display, &clause.further].into_iter().flatten();
        let patterns: Vec<_> = patterns.map(|pattern| WildMatch::new(pattern)).collect();
        let bears_on_it = |case: &&CaseRecord| exemption.is_none() && patterns.iter().any(|it| it.matches(&case.id));
        let own: Vec<_> = cases.iter().filter(bears_on_it).collect();
        let (status, note) = match exemption {
            Some(exemption) => (Status::NotTested, exemption.to_owned()),
            None => self.judge_clause(clause, &own),
        };
        let cases = own.iter().map(|case| case.id.clone()).collect();
        ClauseResult { id: clause.id.clone(), title: clause.title.clone(), status, note, cases }
    }

    fn judge_clause(&self, clause: &Clause, own: &[&CaseRecord]) -> (Status, String) {
        let with = |verdict| own.iter().filter(move |case| case.verdict == verdict).map(|case| &case.id);
        for (verdict, status) in [(Verdict::Fail, Status::Fail), (Verdict::Warn, Status::Warn)] {
            if with(verdict).next().is_some() {
                return (status, format!("breached in {}", join(with(verdict), ", ")));
            }
        }
        let listed = || self.rulebook.cases().iter().filter(|case| clause.cases.contains(&case.id));
        let due: Vec<_> = listed().filter(|case| self.is_due(case)).collect();
        if due.is_empty() {
            let exemption = listed().find_map(|case| self.exemption(&case.needs, &case.requirements));
            return (Status::NotTested, exemption.unwrap_or("no case tests it").to_owned());
        }
        let run: Vec<_> = due.iter().filter_map(|case| self.record_of(case, own)).collect();
        let passed: Vec<_> = run.iter().copied().filter(|case| case.verdict == Verdict::Pass).collect();
        let mut gaps = gaps(&run);
        gaps.extend((run.len() < due.len()).then(|| format!("{} not run", count(due.len() - run.len(), "case"))));
        if passed.is_empty() {
            return (Status::NotTested, join(gaps, "; "));
        }
        let status = if passed.len() == due.len() { Status::Pass } else { Status::Partial };
        let mut notes = vec![format!("{} passed", count(passed.len(), "case"))];
        notes.extend(gaps);
        notes.extend(self.remarks(clause, own, &passed));
        (status, join(notes, "; "))
    }

    /// The record of a built-in case, and not that of another case with its id.
    fn record_of<'r>(&self, builtin: &BuiltinCase, records: &[&'r CaseRecord]) -> Option<&'r CaseRecord> {
        let is_selected = self.selected.iter().any(|case| builtin.is(case));
        records.iter().copied().find(|record| is_selected && record.id == builtin.id)
    }

    fn remarks(&self, clause: &Clause, own: &[&CaseRecord], passed: &[&CaseRecord]) -> Vec<String> {
        let mut remarks = Vec::new();
        if let (Edition::One, Some(earlier)) = (self.profile.edition, &clause.earlier) {
            remarks.push(format!("judged by edition 1.01, {earlier}"));
        }
        let mut display = self.rulebook.cases().iter().filter(|case| clause.display.contains(&case.id));
        if display.any(|case| self.record_of(case, own).is_none_or(|record| record.verdict != Verdict::Pass)) {
            remarks.push("judged by the port alone: the display was not checked".to_owned());
        }
        let hints: BTreeSet<_> = passed.iter().flat_map(|case| &case.checks).flat_map(|check| &check.hints).collect();
        remarks.extend(hints.into_iter().cloned());
        remarks
    }
}
