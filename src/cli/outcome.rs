//! How a command ends.

use crate::record::Verdict;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Success = 0,
    /// A requirement failed.
    Failed = 1,
    /// Bad usage or a bad input file.
    Usage = 2,
    /// Nothing failed, but something was blocked or broke off.
    Blocked = 3,
}

impl From<Verdict> for Exit {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass | Verdict::Warn => Self::Success,
            Verdict::Fail => Self::Failed,
            // A whole that was skipped has shown nothing.
            Verdict::Blocked | Verdict::Skipped => Self::Blocked,
        }
    }
}

/// An end with a message on standard error.
#[derive(Debug)]
pub struct Failure {
    pub exit: Exit,
    pub message: String,
}

impl Failure {
    pub fn usage(message: impl ToString) -> Self {
        Self {
            exit: Exit::Usage,
            message: message.to_string(),
        }
    }

    pub fn blocked(message: impl ToString) -> Self {
        Self {
            exit: Exit::Blocked,
            message: message.to_string(),
        }
    }
}

/// Unless a command says otherwise, an error is in what the user gave it.
impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::usage(message)
    }
}

pub type Outcome = Result<Exit, Failure>;
