//! Why judging cannot go on. None of these is in itself a failure of the unit.

use super::health::Trouble;
use super::outage::{Outage, Sign};
use crate::bench::LinkError;
use crate::time::{Millis, seconds};

#[derive(Clone, Debug)]
pub enum Stop {
    /// Only this case is blocked.
    Case(String),
    /// The case is blocked by a breach of this requirement, which is reported by itself.
    Finding(&'static str, String),
    /// The operator has skipped this case.
    Skipped(String),
    /// An exploration has reached its limits.
    Enough,
    Outage(Outage),
    /// The harness itself was held up for this long, so what it was doing shows nothing of the unit.
    Late(Millis),
    Run(String),
    /// The link is gone, so nothing can be put back either.
    Lost(String),
}

impl Stop {
    pub fn for_trouble(trouble: &Trouble) -> Self {
        match trouble {
            Trouble::Rebooted(pause) => Self::Outage(Outage {
                since: pause.end - pause.length,
                length: pause.length,
                sign: if pause.has_banner {
                    Sign::Banner
                } else {
                    Sign::Pause
                },
            }),
            _ => Self::Run(trouble.explain()),
        }
    }

    pub fn for_silence(now: Millis, length: Millis) -> Self {
        Self::Outage(Outage {
            since: now - length,
            length,
            sign: Sign::Silence,
        })
    }

    pub fn reason(&self) -> String {
        match self {
            Self::Case(reason) | Self::Skipped(reason) | Self::Run(reason) | Self::Lost(reason) => {
                reason.clone()
            }
            Self::Finding(requirement, reason) => {
                format!("{reason}. See the finding under `{requirement}`")
            }
            Self::Enough => "the exploration ended here".to_owned(),
            Self::Outage(outage) => outage.describe(),
            Self::Late(length) => format!(
                "iais itself was held up for {}, which is no fault of the unit. Keep the computer \
                 from sleeping, and free of other heavy work",
                seconds(*length)
            ),
        }
    }

    /// Whether it concerns more than the case. Unless an outage is overcome, the run then ends.
    pub fn interrupts(&self) -> bool {
        matches!(self, Self::Outage(_) | Self::Run(_) | Self::Lost(_))
    }
}

impl From<LinkError> for Stop {
    fn from(error: LinkError) -> Self {
        match error {
            LinkError::Stopped(reason) => Self::Run(reason),
            LinkError::Lost(reason) => Self::Lost(reason),
        }
    }
}
