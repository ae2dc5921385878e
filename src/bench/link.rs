//! What the runner sees of a bench.

use crate::time::Millis;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Port {
    Unit,
    Monitor,
    /// The transmitter.
    Air,
    Sensors,
    /// Takes `on` or `off`, and answers `done` or the reason why not.
    Power,
    /// Takes a question, and answers with what was typed.
    Operator,
}

impl Port {
    pub const ALL: [Self; 6] = [
        Self::Unit,
        Self::Monitor,
        Self::Air,
        Self::Sensors,
        Self::Power,
        Self::Operator,
    ];

    /// How the transcript marks a line to it, and one from it.
    pub fn marks(self) -> (&'static str, &'static str) {
        match self {
            Self::Unit => (">", "<"),
            Self::Monitor => ("monitor>", "monitor<"),
            Self::Air => ("air>", "air<"),
            Self::Sensors => ("sensors>", "sensors<"),
            Self::Power => ("power>", "power<"),
            Self::Operator => ("operator>", "operator<"),
        }
    }
}

/// A line that arrived, without its end.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub at: Millis,
    pub port: Port,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LinkError {
    /// The link still works, so the unit's settings can be put back.
    #[error("{0}")]
    Stopped(String),
    #[error("{0}")]
    Lost(String),
}

pub(crate) trait Link {
    /// A line that cannot be sent shows as an error of [`Self::next_line`].
    fn send(&mut self, port: Port, line: &[u8]);

    /// The next line up to the deadline. `None` means that the deadline has come.
    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError>;

    /// A remark for the transcript, which also brings it to the disk.
    fn note(&mut self, _text: &str) {}

    /// Makes trouble from outside the link its next error, so that the transcript has it too.
    fn stop(&mut self, _reason: String) {}
}
