//! The verdicts, and the decision rule: whether a breach fails or warns.

use super::Basis;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt;

/// In order of weight: the verdict on a whole is the heaviest among its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Verdict {
    Skipped,
    Pass,
    Warn,
    Blocked,
    Fail,
}

impl Verdict {
    /// Whether it says something of the unit.
    pub fn is_judged(self) -> bool {
        !matches!(self, Self::Skipped | Self::Blocked)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Skipped => "skipped",
            Self::Pass => "pass",
            Self::Warn => "warn",
            Self::Blocked => "blocked",
            Self::Fail => "fail",
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Policy {
    pub strict: bool,
    /// Bases that the bench file raises.
    pub raised: BTreeMap<String, Basis>,
}
