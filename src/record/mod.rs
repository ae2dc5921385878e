//! The record of a run or an audit: `report.json`. Every report is a rendering of it.
//!
//! Its field names are a promise to users. A new field needs a default, so that older records still open.

mod attestation;
mod audit;
mod bench;
mod check;
mod conformity;
mod details;
mod known;
mod run;
mod signal;

pub(crate) use crate::standard::Verdict;
pub(crate) use attestation::Attestation;
pub(crate) use audit::*;
pub(crate) use bench::{
    BenchQuality, ForeignStation, PacketLosses, SpoiltAttempt, describe_foreign_stations,
};
pub(crate) use check::*;
pub(crate) use conformity::{Assessment, Conformity, Step};
pub(crate) use details::*;
pub(crate) use known::Expected;
pub(crate) use run::*;
pub(crate) use signal::{Measurement, Quantity};

use crate::standard::{Basis, Catalogue, Reference, Requirement, Standard};
use serde::{Deserialize, Serialize};
use std::fmt;

pub(crate) const FORMAT: u32 = 1;
/// The entry of a run's bench that has the edition of the Test Standard.
pub(crate) const JUDGED_BY: &str = "Judged by edition";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    pub format: u32,
    /// Unique to this run or audit.
    pub id: String,
    pub verdict: Verdict,
    /// An audit has none, nor has a run from before iais 0.13 until something is attested.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub conformity: Option<Conformity>,
    pub tool_version: String,
    /// ISO 8601, UTC.
    pub started: String,
    pub finished: String,
    pub strict: bool,
    pub details: Details,

    /// Where the bench file departs from the method.
    pub deviations: Vec<String>,
    /// What was accepted beyond the figures of the texts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub allowances: Vec<Entry>,
    /// The oldest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub attestations: Vec<Attestation>,
    /// The texts that were applied.
    #[serde(default)]
    pub standards: Vec<Standard>,
    /// Every step of the Test Standard's clauses 8 to 10. An audit has none.
    #[serde(default)]
    pub clauses: Vec<ClauseResult>,
    /// The whole catalogue, tested or not.
    pub requirements: Vec<RequirementResult>,
    /// The files of its directory that it rests on. With them, the record's own hash covers all that is there.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub files: Vec<HashedFile>,
    #[serde(flatten)]
    pub body: Body,
}

impl Record {
    pub fn run(&self) -> Option<&Run> {
        match &self.body {
            Body::Run(run) => Some(run),
            Body::Audit(_) => None,
        }
    }

    pub fn requirements_with(&self, status: Status) -> impl Iterator<Item = &RequirementResult> {
        self.requirements
            .iter()
            .filter(move |it| it.status == status)
    }

    pub fn clauses_with(&self, status: Status) -> impl Iterator<Item = &ClauseResult> {
        self.clauses.iter().filter(move |it| it.status == status)
    }

    /// All that its results come from, the latest last.
    pub fn runs(&self) -> Vec<RunSummary> {
        let Some(run) = self.run() else {
            return Vec::new();
        };
        let mut runs = run.runs.clone();
        runs.pop();
        runs.push(self.own_summary(run));
        runs
    }

    fn own_summary(&self, run: &Run) -> RunSummary {
        let details = &self.details;
        RunSummary {
            id: self.id.clone(),
            started: self.started.clone(),
            tool_version: self.tool_version.clone(),
            device: run.device.clone(),
            unit: run.unit.clone(),
            serial: details.item.serial.clone(),
            firmware: details.item.firmware.clone(),
            bench_time_ms: run.bench_time_ms,
            transcript_sha256: run.transcript_sha256.clone(),
            particulars: Some(RunParticulars {
                finished: self.finished.clone(),
                resumptions: run.resumptions,
                bench: run.bench.clone(),
                bench_quality: run.bench_quality.clone(),
                signal: run.signal.clone(),
                restoration: run.restoration.summary.clone(),
                details: details.of_the_test(),
            }),
        }
    }

    /// Makes it a retest of these runs.
    pub fn follow(&mut self, mut earlier: Vec<RunSummary>) {
        earlier.extend(self.run().map(|run| self.own_summary(run)));
        if let Body::Run(run) = &mut self.body {
            run.runs = earlier;
        }
    }

    /// For a record of iais 0.13 or later.
    pub fn state_conformity(&mut self) {
        self.conformity = self.assessment().map(|it| it.conformity());
    }

    /// An audit has none.
    pub fn assessment(&self) -> Option<Assessment<'_>> {
        self.run().map(|run| Assessment::new(self, run))
    }

    /// Works out again the fields that follow from the others. One that an older record lacks stays away.
    pub fn settle(&mut self) {
        let Some(run) = self.run() else { return };
        let mut own = self.own_summary(run);
        if self.conformity.is_some() || !self.attestations.is_empty() {
            self.state_conformity();
        }
        if let Body::Run(run) = &mut self.body
            && let Some(latest) = run.runs.last_mut()
        {
            own.particulars.take_if(|_| latest.particulars.is_none());
            *latest = own;
        }
    }

    /// The attestation that takes the place of this measured result, which is `None` for what does not apply.
    pub fn overruling(&self, id: &str, measured: Option<Status>) -> Option<&Attestation> {
        self.attested(id).filter(|attestation| match measured {
            None | Some(Status::Fail) => false,
            Some(Status::Pass) => attestation.result == Some(Verdict::Fail),
            Some(Status::Warn | Status::Partial | Status::NotTested) => true,
        })
    }

    /// The latest attestation with a result for this step, clause or requirement.
    pub fn attested(&self, id: &str) -> Option<&Attestation> {
        let mut all = self.attestations.iter();
        all.rfind(|it| it.clause == id && it.result.is_some())
    }

    /// Whether it is the record of this run, or of a retest of it.
    pub fn rests_on(&self, run_id: &str) -> bool {
        let mut earlier = self.run().into_iter().flat_map(|run| &run.runs);
        self.id == run_id || earlier.any(|run| run.id == run_id)
    }

    /// Changes the particulars and what is attested, and no measured result.
    pub fn revise(&mut self, details: Details, attestations: Vec<Attestation>, revision: Revision) {
        self.details = Details {
            revision: Some(revision),
            ..details
        };
        self.attestations = attestations;
        self.settle();
    }

    pub fn revision_number(&self) -> u32 {
        self.details
            .revision
            .as_ref()
            .map_or(1, |revision| revision.number)
    }

    pub fn issued(&self) -> &str {
        self.details
            .revision
            .as_ref()
            .map_or(&self.finished, |revision| &revision.issued)
    }

    /// Notes which of its failures these entries expect.
    pub fn expect_failures(&mut self, entries: &[String]) {
        let passed = self.requirements_with(Status::Pass);
        let met: Vec<_> = passed.map(|result| result.id.clone()).collect();
        if let Body::Run(run) = &mut self.body {
            run.known_failures = Some(Expected::new(entries).account(run, &met));
        }
    }

    /// What a CI job goes by: the verdict, as if the known failures had passed.
    pub fn verdict_for_ci(&self) -> Verdict {
        match self.run() {
            Some(run) if run.known_failures.is_some() => run.verdict_apart_from_known_failures(),
            _ => self.verdict,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum Body {
    Run(Box<Run>),
    Audit(Box<Audit>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RequirementResult {
    pub id: String,
    /// Completes "The unit must …".
    pub statement: String,
    pub basis: Basis,
    pub source: String,
    #[serde(default)]
    pub references: Vec<Reference>,
    /// It is one of Class A, and not of the inland texts.
    #[serde(default)]
    pub class_a: bool,
    /// A suite defines it, and not the catalogue.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub own: bool,
    /// Its breach is a warning, whatever its basis.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub advisory: bool,
    pub status: Status,
    /// What the status rests on, or why there is none: "4 cases", "the bench has no transmitter".
    pub note: String,
    /// The selected cases that name it.
    pub cases: Vec<String>,
    /// See [`Self::applies`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub applies: Option<bool>,
    /// See [`Self::is_in_doubt`]. An audit has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub in_doubt: Option<bool>,
}

impl RequirementResult {
    pub fn new(
        catalogue: &Catalogue,
        requirement: &Requirement,
        status: Status,
        note: String,
        cases: Vec<String>,
    ) -> Self {
        Self {
            id: requirement.id.to_string(),
            statement: requirement.statement.clone(),
            basis: requirement.basis,
            source: catalogue.source(requirement),
            references: catalogue.references(requirement),
            class_a: requirement.class_a,
            own: requirement.own,
            advisory: requirement.advisory,
            status,
            note,
            cases,
            applies: None,
            in_doubt: None,
        }
    }

    /// `None` if it does not apply to the unit.
    pub fn status_if_it_applies(&self) -> Option<Status> {
        self.applies().then_some(self.status)
    }

    /// Whether it binds the unit. If not, its status is "not tested" all the same.
    pub fn applies(&self) -> bool {
        self.applies
            .unwrap_or_else(|| applied_by_its_note(self.status, &self.note))
    }

    /// Whether it was breached, but another breach may explain that. It must be tested again once that one is mended.
    pub fn is_in_doubt(&self) -> bool {
        // Records before 0.7 state it in their note alone.
        self.in_doubt
            .unwrap_or_else(|| self.note.contains("its breaches may follow from"))
    }
}

impl RunFinding {
    /// With the cases that show it and those that it blocked, and no evidence yet. `None` if it was not breached.
    pub fn of(result: &RequirementResult, cases: &[CaseRecord]) -> Option<Self> {
        let verdict = match result.status {
            Status::Fail => Verdict::Fail,
            Status::Warn => Verdict::Warn,
            _ => return None,
        };
        let showing = cases
            .iter()
            .filter(|case| case.checks.iter().any(|check| check.breaches(&result.id)));
        let blocked = cases
            .iter()
            .filter(|case| case.blocked_by.as_ref() == Some(&result.id));
        Some(Self {
            requirement: result.id.clone(),
            verdict,
            what: String::new(),
            count: 0,
            evidence: Vec::new(),
            cases: showing.map(|case| case.id.clone()).collect(),
            blocked: blocked.map(|case| case.id.clone()).collect(),
        })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ClauseResult {
    /// "9.2.4.1 b", as edition 2.0 numbers it.
    pub id: String,
    pub title: String,
    pub status: Status,
    /// What the status rests on, or why there is none.
    pub note: String,
    /// The selected cases that bear on it.
    pub cases: Vec<String>,
    /// See [`Self::applies`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub applies: Option<bool>,
    /// Why it was not tested in full, in words that name no case and no requirement.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reasons: Vec<String>,
}

impl ClauseResult {
    /// `None` if it does not apply to the unit.
    pub fn status_if_it_applies(&self) -> Option<Status> {
        self.applies().then_some(self.status)
    }

    /// Whether the unit has to pass it. If not, its status is "not tested" all the same.
    pub fn applies(&self) -> bool {
        self.applies
            .unwrap_or_else(|| applied_by_its_note(self.status, &self.note))
    }
}

/// Records before 0.13 state it in these words alone.
fn applied_by_its_note(status: Status, note: &str) -> bool {
    let exemptions = [
        "it does not apply",
        "edition 1.01 has no such test",
        "the unit declares no FI 21",
    ];
    status != Status::NotTested || !exemptions.iter().any(|words| note.starts_with(words))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Status {
    Pass,
    Warn,
    Fail,
    /// Nothing breached it, but some of its cases were skipped, blocked or not selected.
    Partial,
    NotTested,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pass => "pass",
            Self::Warn => "warn",
            Self::Fail => "fail",
            Self::Partial => "partly tested",
            Self::NotTested => "not tested",
        })
    }
}

/// One row of a list for people.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub name: String,
    pub value: String,
}

impl Entry {
    pub fn new(name: impl Into<String>, value: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
        }
    }
}

/// A file that a result rests on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct HashedFile {
    pub name: String,
    pub sha256: String,
}
