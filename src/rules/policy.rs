//! The verdicts, and the decision rule: whether a breach fails or warns.

use super::{Basis, requirement};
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

impl Policy {
    /// A breach of something that is not in the catalogue, such as a case that names no requirement, fails.
    pub fn on_breach(&self, id: &str) -> Verdict {
        let basis = self.raised.get(id).copied().max(requirement(id).map(|requirement| requirement.basis));
        if basis == Some(Basis::Unconfirmed) && !self.strict { Verdict::Warn } else { Verdict::Fail }
    }
}
