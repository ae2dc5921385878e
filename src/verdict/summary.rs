//! The cases of a run, and all that follows from them.

use super::clause::clause_result;
use super::findings::{findings, is_told_by};
use super::requirement::Evidence;
use super::{Ledger, Scope, Tally, is_traffic_rule, unrun};
use crate::record::{CaseRecord, ClauseResult, Record, RequirementResult, Run, Verdict};
use crate::standard::{RequirementId, Standard};
use crate::suite::Case;
use crate::time::Millis;
use std::collections::{BTreeSet, HashMap};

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
            (None, None) => unrun(
                case,
                Verdict::Blocked,
                Some("the run broke off before this case".to_owned()),
            ),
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
        cases.extend(self.traffic_cases(&cases, run.bench_time_ms));
        self.conclude(cases, run, None)
    }

    /// One for each rule that the traffic has breached in a way that these cases do not show.
    pub fn traffic_cases(&self, cases: &[CaseRecord], end: Millis) -> Vec<CaseRecord> {
        let rules = self.ledger.rules().into_iter();
        rules
            .filter_map(|rule| self.traffic_case(rule, cases, end))
            .collect()
    }

    /// `earlier` is the record that a retest goes on from.
    pub fn conclude(&self, cases: Vec<CaseRecord>, run: Run, earlier: Option<&Record>) -> Results {
        let evidence = Evidence {
            scope: self.scope,
            ledger: self.ledger,
            is_exploration: self.is_exploration,
            cases: &cases,
            earlier,
        };
        let catalogue = self.scope.rulebook().catalogue();
        let requirements: Vec<_> = catalogue
            .requirements
            .iter()
            .map(|requirement| evidence.result(requirement))
            .collect();
        let clauses = catalogue
            .clauses
            .iter()
            .map(|clause| clause_result(self.scope, clause, &cases))
            .collect();
        let findings = findings(&requirements, &cases, catalogue, self.ledger);
        let run = Run {
            cases,
            findings,
            ..run
        };
        Results {
            verdict: run.verdict(),
            standards: catalogue.standards.clone(),
            clauses,
            requirements,
            run,
        }
    }

    /// For a rule that the traffic as a whole has breached.
    fn traffic_case(
        &self,
        rule: RequirementId,
        cases: &[CaseRecord],
        end: Millis,
    ) -> Option<CaseRecord> {
        let (rulebook, profile) = (self.scope.rulebook(), self.scope.profile());
        let tally = self.ledger.of_run(rule);
        let check = tally.check(rule, rulebook.on_breach(profile, rule));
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
            run: None,
            seen_in: witnesses(&tally, cases),
            started_ms: 0,
            ended_ms: end,
            checks: vec![check],
            spoilt_attempts: Vec::new(),
            observations: Vec::new(),
        })
    }
}

/// The ids of the cases in which a retest must look for a breach in the traffic.
fn witnesses(tally: &Tally<'_>, cases: &[CaseRecord]) -> Vec<String> {
    let has_run = |case: &&CaseRecord| {
        case.traffic_rule().is_none() && case.verdict != Verdict::Skipped && case.ended_ms > 0
    };
    let candidates: Vec<_> = cases.iter().filter(has_run).collect();
    // A line from between two cases counts for the one after it.
    let case_at = |at: Millis| {
        let running = candidates.iter().find(|case| case.ended_ms >= at);
        running.or(candidates.last()).map(|case| case.id.clone())
    };
    let mut ids = BTreeSet::new();
    for breach in tally.sightings() {
        let of_evidence = breach.lines.iter().map(|line| line.at_ms);
        ids.extend(of_evidence.chain([breach.at]).filter_map(case_at));
    }
    ids.into_iter().collect()
}
