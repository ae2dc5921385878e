//! Executes a plan on a bench, and yields a record.
//!
//! All that happens here follows from what the link returns, so replaying a transcript gives the same verdicts.

mod access;
mod announcements;
mod blame;
mod campaign;
mod case;
mod clauses;
mod compare;
mod contact;
mod coverage;
mod ear;
mod expect;
mod fitness;
mod goal;
mod hints;
mod inbox;
mod input;
mod interval;
mod pacer;
mod preconditions;
mod probe;
mod requests;
mod results;
mod rulebook;
mod session;
mod settings;
mod silence;
mod slots;
mod steady;
mod traffic;
mod vitals;

pub(crate) use access::Access;
pub(crate) use campaign::{Campaign, Observer, Unobserved};
pub(crate) use contact::CONSENT;
pub(crate) use probe::{Probe, ProbeOptions, hears_sentences, probe};
pub(crate) use results::Results;
pub(crate) use rulebook::Rulebook;

use crate::bench::LinkError;

/// Why judging cannot go on. None of these is a failure of the unit.
#[derive(Clone, Debug)]
enum Halt {
    /// Only this case is blocked.
    Case(String),
    /// The operator has skipped this case.
    Skipped(String),
    Run(String),
    /// The link is gone, so nothing can be put back either.
    Lost(String),
}

impl Halt {
    fn reason(&self) -> &str {
        let (Self::Case(reason) | Self::Skipped(reason) | Self::Run(reason) | Self::Lost(reason)) = self;
        reason
    }
}

impl From<LinkError> for Halt {
    fn from(error: LinkError) -> Self {
        match error {
            LinkError::Stopped(reason) => Self::Run(reason),
            LinkError::Lost(reason) => Self::Lost(reason),
        }
    }
}
