//! Executes a plan on a bench, and yields a record.
//!
//! All that happens here follows from what the link returns, so replaying a transcript gives the same verdicts.

mod campaign;
mod case;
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
mod probe;
mod requests;
mod results;
mod session;
mod settings;
mod silence;
mod traffic;
mod vitals;

pub(crate) use campaign::{Campaign, Observer, Unobserved};
pub(crate) use contact::CONSENT;
pub(crate) use probe::{Probe, hears_sentences, probe};

use crate::bench::LinkError;

/// Why judging cannot go on. None of these is a failure of the unit.
#[derive(Clone, Debug)]
enum Halt {
    /// Only this case is blocked.
    Case(String),
    Run(String),
    /// The link is gone, so nothing can be put back either.
    Lost(String),
}

impl Halt {
    fn reason(&self) -> &str {
        let (Self::Case(reason) | Self::Run(reason) | Self::Lost(reason)) = self;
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
