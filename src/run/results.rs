//! From what a campaign found to the record's verdicts. What was not tested is never counted as passed.

use super::Campaign;
use super::case::unrun;
use super::traffic::is_traffic_rule;
use crate::record::{CaseRecord, RequirementResult, Run, Status, Verdict};
use crate::rules::{CATALOGUE, Requirement};
use crate::text::{count, join};
use std::collections::BTreeMap;

const NOT_REACHED: &str = "the run broke off before it";

impl Campaign<'_> {
    /// The verdict, each requirement's result, and the part of the run's record that the campaign knows.
    pub fn results(&self) -> (Verdict, Vec<RequirementResult>, Run) {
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
        let requirements = CATALOGUE.iter().map(|requirement| self.result(requirement, &cases)).collect();
        let verdicts =
            cases.iter().map(|case| case.verdict).chain(self.interruption.as_ref().map(|_| Verdict::Blocked));
        let verdict = verdicts.max().unwrap_or(Verdict::Skipped);
        let unit = self.identity.clone().unwrap_or_default();
        let run = Run {
            simulated: !self.profile.hardware || unit.model.as_deref() == Some(crate::SIMULATOR_MODEL),
            unit,
            bench: self.profile.describe(),
            bench_time_ms: self.now,
            interruption: self.interruption.clone(),
            resumptions: self.sessions.saturating_sub(1),
            restoration: self.restoration.clone(),
            cases,
            coverage: self.verified.maps(),
            ..Run::default()
        };
        (verdict, requirements, run)
    }

    fn traffic_breaches(&self) -> impl Iterator<Item = CaseRecord> {
        let checks = self.traffic.run.iter().map(|(rule, tally)| (rule, tally.check(rule, &self.profile.policy)));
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
        let id = requirement.id;
        let names_it = |requirements: &[String]| requirements.iter().any(|other| other == id);
        let own: Vec<_> = cases.iter().filter(|case| names_it(&case.requirements)).collect();
        let checks = || own.iter().flat_map(|case| &case.checks).filter(|check| names_it(&check.requirements));
        let watched = self.traffic.run.get(id).map_or(0, |tally| tally.watched);
        let tested = if is_traffic_rule(id) { watched > 0 } else { checks().next().is_some() };

        let mut gaps = gaps(&own);
        let unselected = self
            .all
            .iter()
            .filter(|case| case.requirements.contains(&id) && own.iter().all(|run| run.id != case.id))
            .count();
        gaps.extend((unselected > 0).then(|| format!("{} not selected", count(unselected, "case"))));

        let breached = checks().filter(|check| check.verdict != Verdict::Pass).count();
        // A check may bear on several requirements, each with its own basis.
        let worst =
            checks().map(|check| check.verdict).max().map(|verdict| verdict.min(self.profile.policy.on_breach(id)));
        let evidence =
            if is_traffic_rule(id) { count(watched, "observation") } else { count(checks().count(), "check") };
        let (status, note) = match worst {
            Some(Verdict::Fail) => (Status::Fail, format!("breached in {}", count(breached, "check"))),
            Some(Verdict::Warn) => (Status::Warn, format!("breached in {}", count(breached, "check"))),
            _ if tested && gaps.is_empty() => (Status::Pass, evidence),
            _ if tested => (Status::Partial, format!("{evidence} passed; {}", join(gaps, "; "))),
            _ if !gaps.is_empty() => (Status::NotTested, join(gaps, "; ")),
            _ if own.is_empty() => (Status::NotTested, "no case of this run tests it".to_owned()),
            _ => (Status::NotTested, "no check of its cases bore on it".to_owned()),
        };
        RequirementResult::new(requirement, status, note, own.iter().map(|case| case.id.clone()).collect())
    }
}

/// Why some of these cases did not run to their end.
fn gaps(cases: &[&CaseRecord]) -> Vec<String> {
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
