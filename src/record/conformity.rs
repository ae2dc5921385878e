//! Whether the unit conforms: what follows from a run's steps, its declarations and what was attested.

use super::{Attestation, CaseRecord, ClauseResult, Entry, Record, Run, Status, Verdict};
use serde::{Deserialize, Serialize};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Conformity {
    Conforms,
    DoesNotConform,
    Incomplete,
}

impl Conformity {
    /// As `report.json` has it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Conforms => "conforms",
            Self::DoesNotConform => "does-not-conform",
            Self::Incomplete => "incomplete",
        }
    }
}

impl fmt::Display for Conformity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name().replace('-', " "))
    }
}

/// A step of the Test Standard, with what the laboratory has attested of it.
#[derive(Clone, Copy)]
pub(crate) struct Step<'r> {
    pub measured: &'r ClauseResult,
    /// Only where it decides the result.
    pub attestation: Option<&'r Attestation>,
}

impl Step<'_> {
    /// `None` if it does not apply to the unit.
    pub fn status(&self) -> Option<Status> {
        match self.attestation.and_then(|it| it.result) {
            Some(Verdict::Fail) => Some(Status::Fail),
            Some(_) => Some(Status::Pass),
            None => self.measured.status_if_it_applies(),
        }
    }

    /// It applies, and has neither passed nor failed.
    pub fn is_open(&self) -> bool {
        matches!(
            self.status(),
            Some(Status::Warn | Status::Partial | Status::NotTested)
        )
    }
}

pub(crate) struct Assessment<'r> {
    record: &'r Record,
    run: &'r Run,
    steps: Vec<Step<'r>>,
}

impl<'r> Assessment<'r> {
    pub fn new(record: &'r Record, run: &'r Run) -> Self {
        let step = |measured: &'r ClauseResult| {
            let status = measured.status_if_it_applies();
            Step {
                measured,
                attestation: record.overruling(&measured.id, status),
            }
        };
        Self {
            record,
            run,
            steps: record.clauses.iter().map(step).collect(),
        }
    }

    pub fn conformity(&self) -> Conformity {
        if self.record.verdict == Verdict::Fail || self.attested_failures().next().is_some() {
            Conformity::DoesNotConform
        } else if self.is_complete() {
            Conformity::Conforms
        } else {
            Conformity::Incomplete
        }
    }

    /// Whether nothing but a failure could stand against conformity.
    pub fn is_complete(&self) -> bool {
        self.applying() > 0
            && !self.steps.iter().any(Step::is_open)
            && self.absent().is_empty()
            && !self.run.widened_limits
            && !self.has_unknown_limits()
            && self.run.interruption.is_none()
            && self.blocked_cases().next().is_none()
    }

    /// A record before 0.13 does not say whether its deviations widened a limit.
    pub fn has_unknown_limits(&self) -> bool {
        self.run.absent.is_none() && !self.record.deviations.is_empty()
    }

    pub fn steps(&self) -> &[Step<'r>] {
        &self.steps
    }

    /// How many steps apply to the unit.
    pub fn applying(&self) -> usize {
        self.steps.iter().filter_map(Step::status).count()
    }

    pub fn count(&self, status: Status) -> usize {
        let steps = self.steps.iter();
        steps.filter(|step| step.status() == Some(status)).count()
    }

    /// The compulsory functions that the unit is declared to lack, each with its clause.
    pub fn absent(&self) -> Vec<Entry> {
        self.run.absent_functions()
    }

    /// Each may hide a failure. Where a step that it belongs to is open or attested, that step speaks for it.
    pub fn blocked_cases(&self) -> impl Iterator<Item = &'r CaseRecord> {
        let speaks_for = |step: &Step<'_>, case: &CaseRecord| {
            (step.is_open() || step.attestation.is_some()) && step.measured.cases.contains(&case.id)
        };
        let blocked = self.run.cases_with(Verdict::Blocked);
        blocked.filter(move |case| !self.steps.iter().any(|step| speaks_for(step, case)))
    }

    /// Those that no later attestation has replaced.
    pub fn attested_failures(&self) -> impl Iterator<Item = &'r Attestation> {
        let record = self.record;
        let stands = move |it: &&Attestation| record.attested(&it.clause) == Some(it);
        let all = record.attestations.iter();
        all.filter(|it| it.result == Some(Verdict::Fail))
            .filter(stands)
    }

    /// Whether a case has failed for something that no failed step shows.
    pub fn has_failed_beside_the_steps(&self) -> bool {
        let is_of_a_step = |case: &CaseRecord| {
            self.record
                .clauses_with(Status::Fail)
                .any(|step| step.cases.contains(&case.id))
        };
        let breached = |case: &'r CaseRecord| {
            case.checks_with(Verdict::Fail)
                .flat_map(|check| &check.requirements)
        };
        let (of_steps, others): (Vec<_>, Vec<_>) = self
            .run
            .cases_with(Verdict::Fail)
            .partition(|case| is_of_a_step(case));
        let shown = Vec::from_iter(of_steps.into_iter().flat_map(breached));
        others.into_iter().any(|case| {
            breached(case).next().is_none() || breached(case).any(|id| !shown.contains(&id))
        })
    }
}
