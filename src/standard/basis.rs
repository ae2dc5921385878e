//! What a requirement rests on.

use serde::{Deserialize, Serialize};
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
