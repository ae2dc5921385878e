//! The kinds of unit, and the editions by which one can be judged.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum UnitKind {
    #[default]
    Mobile,
    Shore,
}

impl UnitKind {
    /// Why something that is for the other kind is left out.
    pub fn exemption(self) -> &'static str {
        match self {
            Self::Mobile => "it does not apply to a ship's unit",
            Self::Shore => "it does not apply to a shore station",
        }
    }
}

/// Of the Test Standard.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Edition {
    #[serde(rename = "1.01")]
    One,
    #[default]
    #[serde(rename = "2.0")]
    Two,
}

impl Edition {
    pub fn name(self) -> &'static str {
        match self {
            Self::One => "1.01",
            Self::Two => "2.0",
        }
    }

    /// Why something that only the other edition has is left out.
    pub fn exemption(self) -> &'static str {
        match self {
            Self::One => "it does not apply under edition 1.01",
            Self::Two => "it does not apply under edition 2.0",
        }
    }
}
