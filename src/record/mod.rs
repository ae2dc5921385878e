//! The record of a run or an audit: `report.json`. Every report is a rendering of it.
//!
//! Its field names are a promise to users. A new field needs a default, so that older records still open.

mod audit;
mod run;

pub(crate) use crate::standard::Verdict;
pub(crate) use audit::*;
pub(crate) use run::*;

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
    pub tool_version: String,
    /// ISO 8601, UTC.
    pub started: String,
    pub finished: String,
    pub strict: bool,
    pub details: Details,
    /// Where the bench file departs from the method.
    pub deviations: Vec<String>,
    /// The texts that were applied.
    #[serde(default)]
    pub standards: Vec<Standard>,
    /// Every step of the Test Standard's clauses 8 to 10. An audit has none.
    #[serde(default)]
    pub clauses: Vec<ClauseResult>,
    /// The whole catalogue, tested or not.
    pub requirements: Vec<RequirementResult>,
    #[serde(flatten)]
    pub body: Body,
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
    pub status: Status,
    /// What the status rests on, or why there is none: "4 cases", "the bench has no transmitter".
    pub note: String,
    /// The selected cases that name it.
    pub cases: Vec<String>,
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
            id: requirement.id.clone(),
            statement: requirement.statement.clone(),
            basis: requirement.basis,
            source: catalogue.source(requirement),
            references: catalogue.references(requirement),
            class_a: requirement.class_a,
            status,
            note,
            cases,
        }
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

/// What the bench file says for the report. A detail that is `None` shows as missing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Details {
    pub laboratory: Party,
    pub customer: Party,
    pub item: Item,
    /// Where the test was done.
    pub location: Option<String>,
    pub tested_by: Option<String>,
    pub authorised_by: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Party {
    pub name: Option<String>,
    pub address: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Item {
    pub manufacturer: Option<String>,
    pub model: Option<String>,
    pub serial: Option<String>,
    pub firmware: Option<String>,
    /// The date on which the laboratory got it.
    pub received: Option<String>,
    pub condition: Option<String>,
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
