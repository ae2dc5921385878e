//! From what a campaign found to the record's verdicts. What was not tested is never counted as passed.

use super::case::unrun;
use super::clauses::clause_result;
use super::findings::{findings, is_told_by};
use super::gaps::{NOT_REACHED, gaps};
use super::scope::Scope;
use crate::judge::{Ledger, is_traffic_rule};
use crate::record::{CaseRecord, ClauseResult, RequirementResult, Run, Status, Verdict};
use crate::standard::{Requirement, Standard};
use crate::suite::Case;
use crate::text::{count, join};
use crate::time::Millis;
use std::collections::HashMap;

/// The parts of a run's record that the campaign knows.
pub(crate) struct Results {
    pub verdict: Verdict,
    pub standards: Vec<Standard>,
    pub clauses: Vec<ClauseResult>,
    pub requirements: Vec<RequirementResult>,
    pub run: Run,
}

pub struct Summary<'a> {
    scope: &'a Scope<'a>,
    ledger: &'a Ledger,
    /// Its cases are only there to give the model something to judge.
    is_exploration: bool,
}

impl<'a> Summary<'a> {
    pub fn new(scope: &'a Scope<'a>, ledger: &'a Ledger, is_exploration: bool) -> Self {
        Self {
            scope,
            ledger,
            is_exploration,
        }
    }

    /// `run` has all but its cases.
    pub fn results(&self, records: &HashMap<&str, CaseRecord>, run: Run) -> Results {
        let record = |case: &&Case| match (
            records.get(case.id.as_str()),
            self.scope.reason_to_skip(case),
        ) {
            (Some(record), _) => record.clone(),
            (None, Some(reason)) => unrun(case, Verdict::Skipped, Some(reason)),
            (None, None) => unrun(case, Verdict::Blocked, Some(NOT_REACHED.to_owned())),
        };
        let is_reported =
            |case: &&&Case| !self.is_exploration || records.contains_key(case.id.as_str());
        let mut cases: Vec<CaseRecord> = self
            .scope
            .selected()
            .iter()
            .filter(is_reported)
            .map(record)
            .collect();
        for rule in self.ledger.rules() {
            cases.extend(self.traffic_case(rule, &cases, run.bench_time_ms));
        }
        let catalogue = self.scope.rulebook().catalogue();
        let requirements: Vec<_> = catalogue
            .requirements
            .iter()
            .map(|requirement| self.result(requirement, &cases))
            .collect();
        let clauses = catalogue
            .clauses
            .iter()
            .map(|clause| clause_result(self.scope, clause, &cases))
            .collect();
        let by_interruption = run.interruption.as_ref().map(|_| Verdict::Blocked);
        let verdict = cases
            .iter()
            .map(|case| case.verdict)
            .chain(by_interruption)
            .max()
            .unwrap_or(Verdict::Skipped);
        let findings = findings(&requirements, &cases, self.ledger);
        Results {
            verdict,
            standards: catalogue.standards.clone(),
            clauses,
            requirements,
            run: Run {
                cases,
                findings,
                ..run
            },
        }
    }

    /// For a rule that the traffic as a whole has breached.
    fn traffic_case(&self, rule: &str, cases: &[CaseRecord], end: Millis) -> Option<CaseRecord> {
        let (rulebook, profile) = (self.scope.rulebook(), self.scope.profile());
        let check = self
            .ledger
            .of_run(rule)
            .check(rule, rulebook.on_breach(profile, rule));
        let is_breached = rulebook.binds(profile, rule) && check.verdict != Verdict::Pass;
        let is_explained = rulebook.foundation(rule, self.ledger).is_some();
        let is_news = !is_explained && (is_traffic_rule(rule) || !is_told_by(cases, &check));
        (is_breached && is_news).then(|| CaseRecord {
            id: format!("traffic/{rule}"),
            title: "Checked on all that the unit sent during the run".to_owned(),
            verdict: check.verdict,
            requirements: check.requirements.clone(),
            reason: None,
            blocked_by: None,
            started_ms: 0,
            ended_ms: end,
            checks: vec![check],
        })
    }

    fn result(&self, requirement: &Requirement, cases: &[CaseRecord]) -> RequirementResult {
        let id = requirement.id.as_str();
        let names_it = |requirements: &[String]| requirements.iter().any(|other| other == id);
        let own: Vec<_> = cases
            .iter()
            .filter(|case| names_it(&case.requirements))
            .collect();
        let checks = || {
            own.iter()
                .flat_map(|case| &case.checks)
                .filter(|check| names_it(&check.requirements))
        };
        let watched = self.ledger.of_run(id).observations();
        let is_watched = is_traffic_rule(id) || self.is_exploration;
        let tested = if is_watched {
            watched > 0
        } else {
            checks().next().is_some()
        };

        let applicable: Vec<_> = own
            .iter()
            .copied()
            .filter(|case| self.scope.applies(&case.id))
            .collect();
        let mut gaps = gaps(&applicable);
        let is_unselected =
            |case: &&Case| own.iter().all(|run| run.id != case.id) && self.scope.applies(&case.id);
        let unselected = self
            .scope
            .all()
            .iter()
            .filter(|case| case.requirements.contains(&id))
            .filter(is_unselected)
            .count();
        gaps.extend(
            (unselected > 0).then(|| format!("{} not selected", count(unselected, "case"))),
        );
        let builtin = self
            .scope
            .rulebook()
            .cases()
            .iter()
            .filter(|case| names_it(&case.requirements));
        let absent = builtin
            .filter(|case| {
                self.scope.is_due(case) && !self.scope.all().iter().any(|other| case.is(other))
            })
            .count();
        gaps.extend(
            (absent > 0 && tested).then(|| format!("{} not run", count(absent, "built-in case"))),
        );
        let foundation = self.scope.rulebook().foundation(id, self.ledger);
        let explanation = foundation.filter(|_| self.ledger.of_run(id).breaches() > 0);
        gaps.extend(
            explanation.map(|other| format!("its breaches may follow from that of {other}")),
        );
        let exempt_case = own
            .iter()
            .find(|_| applicable.is_empty() && !tested)
            .and_then(|case| case.reason.as_deref());
        let exemption =
            requirement.exemption(self.scope.profile().kind, self.scope.profile().edition);

        let breached = checks()
            .filter(|check| check.verdict != Verdict::Pass)
            .count();
        // A check may bear on several requirements, each with its own basis.
        let worst = checks()
            .map(|check| check.verdict)
            .max()
            .map(|verdict| verdict.min(self.scope.rulebook().on_breach(self.scope.profile(), id)));
        let evidence = if is_watched {
            count(watched, "observation")
        } else {
            count(checks().count(), "check")
        };
        let (status, note) = match worst {
            Some(Verdict::Fail) => (
                Status::Fail,
                format!("breached in {}", count(breached, "check")),
            ),
            Some(Verdict::Warn) => (
                Status::Warn,
                format!("breached in {}", count(breached, "check")),
            ),
            _ if let Some(exemption) = exemption => (Status::NotTested, exemption.to_owned()),
            _ if tested && gaps.is_empty() => (Status::Pass, evidence),
            _ if tested => (
                Status::Partial,
                format!("{evidence} passed; {}", join(gaps, "; ")),
            ),
            _ if !gaps.is_empty() => (Status::NotTested, join(gaps, "; ")),
            _ if let Some(exemption) = exempt_case => (Status::NotTested, exemption.to_owned()),
            _ if own.is_empty() => (Status::NotTested, "no case of this run tests it".to_owned()),
            _ => (
                Status::NotTested,
                "no check of its cases bore on it".to_owned(),
            ),
        };
        let cases = own.iter().map(|case| case.id.clone()).collect();
        RequirementResult::new(
            self.scope.rulebook().catalogue(),
            requirement,
            status,
            note,
            cases,
        )
    }
}
