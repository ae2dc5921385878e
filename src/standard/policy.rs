//! The verdicts, what a requirement rests on, and the decision rule that follows: whether a breach fails or warns.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt;

/// How well a requirement is established.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Basis {
    /// Believed, or sources conflict. A breach is a warning.
    Unconfirmed,
    /// No text that was read states all of it, but manuals, a guide or measurements support it.
    Corroborated,
    /// Stated in a clause that it cites.
    Text,
}

impl Basis {
    pub const NAMES: [(&str, Self); 3] = [
        ("text", Self::Text),
        ("corroborated", Self::Corroborated),
        ("unconfirmed", Self::Unconfirmed),
    ];
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unconfirmed => "unconfirmed",
            Self::Corroborated => "corroborated",
            Self::Text => "text",
        })
    }
}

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
