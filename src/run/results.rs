//! From what a campaign found to the record's verdicts. What was not tested is never counted as passed.

use super::Campaign;
use super::case::unrun;
use super::rulebook::BuiltinCase;
use super::traffic::is_traffic_rule;
use crate::record::{CaseRecord, ClauseResult, Entry, RequirementResult, Run, Status, Verdict};
use crate::standard::{Requirement, Standard};
use crate::suite::Case;
use crate::text::{count, join};
use std::collections::BTreeMap;

const NOT_REACHED: &str = "the run broke off before it";

/// The parts of a run's record that the campaign knows.
pub(crate) struct Results {
    pub verdict: Verdict,
    pub standards: Vec<Standard>,
    pub clauses: Vec<ClauseResult>,
    pub requirements: Vec<RequirementResult>,
    pub run: Run,
}

impl Campaign<'_> {
    pub fn results(&self) -> Results {
        let mut cases: Vec<CaseRecord> = self
            .selected
            .iter()
            .map(|case| match (self.records.get(case.id.as_str()), self.reason_to_skip(case)) {
                (Some(record), _) => record.clone(),
                (None, Some(reason)) => unrun(case, Verdict::Skipped, Some(reason)),
                (None, None) => unrun(case, Verdict::Blocked, Some(NOT_REACHED.to_owned())),
            })
            .collect();
        cases.extend(self.traffic_breaches());
        let catalogue = self.rulebook.catalogue();
        let requirements = catalogue.requirements.iter().map(|requirement| self.result(requirement, &cases)).collect();
        let clauses = catalogue.clauses.iter().map(|clause| self.clause_result(clause, &cases)).collect();
        let mut bench = self.profile.describe();
        let level = self.password_level.filter(|_| self.profile.unlock.is_some());
        bench.extend(level.map(|level| Entry::new("Password level", level.to_string())));
        let verdicts =
            cases.iter().map(|case| case.verdict).chain(self.interruption.as_ref().map(|_| Verdict::Blocked));
        let verdict = verdicts.max().unwrap_or(Verdict::Skipped);
        let unit = self.identity.clone().unwrap_or_default();
        let run = Run {
            simulated: !self.profile.hardware || unit.model.as_deref() == Some(crate::SIMULATOR_MODEL),
            unit,
            bench,
            bench_time_ms: self.now,
            interruption: self.interruption.clone(),
            resumptions: self.sessions.saturating_sub(1),
            restoration: self.restoration.clone(),
            cases,
            coverage: self.verified.maps(),
            ..Run::default()
        };
        Results { verdict, standards: catalogue.standards.clone(), clauses, requirements, run }
    }

    fn traffic_breaches(&self) -> impl Iterator<Item = CaseRecord> {
        let binding = self.traffic.run.iter().filter(|(rule, _)| self.rulebook.binds(self.profile, rule));
        let checks =
            binding.map(|(rule, tally)| (rule, tally.check(rule, self.rulebook.on_breach(self.profile, rule))));
        checks.filter(|(_, check)| check.verdict != Verdict::Pass).map(|(rule, check)| CaseRecord {
            id: format!("traffic/{rule}"),
            title: "Checked on all that the unit sent during the run".to_owned(),
            verdict: check.verdict,
            requirements: check.requirements.clone(),
            reason: None,
            started_ms: 0,
            ended_ms: self.now,
            checks: vec![check],
        })
    }

    fn result(&self, requirement: &Requirement, cases: &[CaseRecord]) -> RequirementResult {
        let id = requirement.id.as_str();
        let names_it = |requirements: &[String]| requirements.iter().any(|other| other == id);
        let own: Vec<_> = cases.iter().filter(|case| names_it(&case.requirements)).collect();
        let checks = || own.iter().flat_map(|case| &case.checks).filter(|check| names_it(&check.requirements));
        let watched = self.traffic.run.get(id).map_or(0, |tally| tally.watched);
        let tested = if is_traffic_rule(id) { watched > 0 } else { checks().next().is_some() };

        let applicable: Vec<_> = own.iter().copied().filter(|case| self.applies(&case.id)).collect();
        let mut gaps = gaps(&applicable);
        let is_unselected = |case: &&Case| own.iter().all(|run| run.id != case.id) && self.applies(&case.id);
        let unselected = self.all.iter().filter(|case| case.requirements.contains(&id)).filter(is_unselected).count();
        gaps.extend((unselected > 0).then(|| format!("{} not selected", count(unselected, "case"))));
        let builtin = self.rulebook.cases().iter().filter(|case| names_it(&case.requirements));
        let absent = builtin.filter(|case| self.is_due(case) && !self.all.iter().any(|other| case.is(other))).count();
        gaps.extend((absent > 0 && tested).then(|| format!("{} not run", count(absent, "built-in case"))));
        let exempt_case = own.iter().find(|_| applicable.is_empty() && !tested).and_then(|case| case.reason.as_deref());
        let exemption = requirement.exemption(self.profile.kind, self.profile.edition);

        let breached = checks().filter(|check| check.verdict != Verdict::Pass).count();
        // A check may bear on several requirements, each with its own basis.
        let worst = checks()
            .map(|check| check.verdict)
            .max()
            .map(|verdict| verdict.min(self.rulebook.on_breach(self.profile, id)));
        let evidence =
            if is_traffic_rule(id) { count(watched, "observation") } else { count(checks().count(), "check") };
        let (status, note) = match worst {
            Some(Verdict::Fail) => (Status::Fail, format!("breached in {}", count(breached, "check"))),
            Some(Verdict::Warn) => (Status::Warn, format!("breached in {}", count(breached, "check"))),
            _ if let Some(exemption) = exemption => (Status::NotTested, exemption.to_owned()),
            _ if tested && gaps.is_empty() => (Status::Pass, evidence),
            _ if tested => (Status::Partial, format!("{evidence} passed; {}", join(gaps, "; "))),
            _ if !gaps.is_empty() => (Status::NotTested, join(gaps, "; ")),
            _ if let Some(exemption) = exempt_case => (Status::NotTested, exemption.to_owned()),
            _ if own.is_empty() => (Status::NotTested, "no case of this run tests it".to_owned()),
            _ => (Status::NotTested, "no check of its cases bore on it".to_owned()),
        };
        let cases = own.iter().map(|case| case.id.clone()).collect();
        RequirementResult::new(self.rulebook.catalogue(), requirement, status, note, cases)
    }

    /// Whether the case of the plan with this id applies to the unit.
    fn applies(&self, id: &str) -> bool {
        let case = self.all.iter().find(|case| case.id == id);
        case.is_none_or(|case| self.exemption(&case.needs, &case.requirements).is_none())
    }

    /// Whether a built-in case applies to the unit, and so must run for a statement of conformity.
    pub(super) fn is_due(&self, case: &BuiltinCase) -> bool {
        self.exemption(&case.needs, &case.requirements).is_none()
    }
}

/// Why some of these cases did not run to their end.
pub fn gaps(cases: &[&CaseRecord]) -> Vec<String> {
    let mut causes: BTreeMap<&str, usize> = BTreeMap::new();
    for (case, reason) in cases.iter().filter_map(|case| Some((case, case.reason.as_deref()?))) {
        let cause = match case.verdict {
            Verdict::Skipped => reason,
            Verdict::Blocked if reason == NOT_REACHED => "the run broke off",
            Verdict::Blocked => reason.split([':', ',', '.']).next().unwrap_or(reason),
            _ => "stopped at a failure",
        };
        *causes.entry(cause).or_default() += 1;
    }
    causes.into_iter().map(|(cause, cases)| format!("{cause} ({})", count(cases, "case"))).collect()
}
