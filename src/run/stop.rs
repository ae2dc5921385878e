//! Why judging cannot go on. None of these is in itself a failure of the unit.

use super::session::health::Trouble;
use crate::bench::LinkError;
use crate::standard::RequirementId;
use crate::time::{Millis, seconds, span};

#[derive(Clone, Debug)]
pub enum Stop {
    /// Only this case is blocked.
    Case(String),
    /// The case is blocked by a breach of this requirement, which is reported by itself.
    Finding(RequirementId, String),
    /// The operator has skipped this case.
    Skipped(String),
    /// An exploration has reached its limits.
    Enough,
    Outage(Outage),
    /// The harness itself was held up for this long, so what it was doing shows nothing of the unit.
    HeldUp(Millis),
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
            Self::HeldUp(length) => format!(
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

#[derive(Clone, Copy, Debug)]
pub struct Outage {
    /// Its last sign of life before.
    pub since: Millis,
    pub length: Millis,
    pub sign: Sign,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Its output paused, and it wrote something that is no sentence.
    Banner,
    Pause,
    /// It has not come back so far.
    Silence,
    /// Its output went on, but it was off the air for as long as a unit listens that starts.
    OffTheAir,
}

impl Outage {
    pub fn off_the_air(since: Millis, end: Millis) -> Self {
        Self {
            since,
            length: end - since,
            sign: Sign::OffTheAir,
        }
    }

    pub fn describe(&self) -> String {
        let length = span(self.length);
        match self.sign {
            Sign::Banner => {
                format!("the unit restarted: it was silent for {length} and wrote a banner")
            }
            Sign::Pause => format!("the unit restarted or stalled: its output paused for {length}"),
            Sign::Silence => format!("the unit fell silent: no position for {length}"),
            Sign::OffTheAir => format!("the unit was off the air for {length}, as after a restart"),
        }
    }
}
