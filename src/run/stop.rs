//! Why judging cannot go on. None of these is a failure of the unit.

use crate::bench::LinkError;

#[derive(Clone, Debug)]
pub enum Stop {
    /// Only this case is blocked.
    Case(String),
    /// The operator has skipped this case.
    Skipped(String),
    Run(String),
    /// The link is gone, so nothing can be put back either.
    Lost(String),
}

impl Stop {
    pub fn reason(&self) -> &str {
        let (Self::Case(reason) | Self::Skipped(reason) | Self::Run(reason) | Self::Lost(reason)) = self;
        reason
    }

    pub fn ends_the_run(&self) -> bool {
        matches!(self, Self::Run(_) | Self::Lost(_))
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
