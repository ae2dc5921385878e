//! The requirement that a restart or a hang breaches, and how much it proves.

use super::setting::of_hazard;
use crate::model::Hazard;
use crate::standard::{RequirementId, req};
use crate::verdict::ruling::Weight;

/// What came of giving the unit the same input once more.
#[derive(Clone, Copy, Debug)]
pub enum Repeat {
    Survived,
    NotPossible,
    /// A loose cable does that too.
    SilentAfterOtherInput,
    DownAfterLegalInput,
    DownAfterWrongSentence(Hazard),
    /// No text says what a unit must do with that input.
    DownAfterUndefinedInput,
}

impl Repeat {
    pub fn blame(self, is_real_bench: bool) -> (RequirementId, Weight) {
        match self {
            // Its power supply or its cable may be at fault.
            Self::Survived | Self::NotPossible if is_real_bench => {
                (req::KEEPS_RUNNING, Weight::Doubtful)
            }
            Self::Survived | Self::NotPossible => (req::KEEPS_RUNNING, Weight::Repeated),
            Self::DownAfterLegalInput => (req::KEEPS_RUNNING, Weight::Firm),
            Self::DownAfterWrongSentence(hazard) => (of_hazard(hazard), Weight::Firm),
            Self::DownAfterUndefinedInput | Self::SilentAfterOtherInput => {
                (req::KEEPS_RUNNING, Weight::Doubtful)
            }
        }
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Survived => "The same input was sent again, and the unit kept running",
            Self::NotPossible => "The input could not be repeated",
            Self::SilentAfterOtherInput => {
                "It had been silent before, but after other input, so the cable may be at fault"
            }
            Self::DownAfterLegalInput => {
                "The unit had already restarted or hung after the same legal input"
            }
            Self::DownAfterWrongSentence(_) => {
                "The unit had already restarted or hung after the same invalid sentence"
            }
            Self::DownAfterUndefinedInput => {
                "The unit had already restarted or hung after the same input, for which no standard gives a rule"
            }
        }
    }
}
