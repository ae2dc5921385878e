//! What the reading of a log yields.

use super::Stamp;
use super::origin::Name;
use crate::ais::Message;
use std::borrow::Cow;

/// A message found in a stream.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Received {
    /// The message.
    pub message: Message,
    /// The line of its first sentence, from 1.
    pub line: u64,
    /// The radio channel. A VDO without one was not transmitted.
    pub channel: Option<char>,
    /// Whether it came as VDO, a unit's own message.
    pub own: bool,
    pub(crate) stamp: Option<Stamp>,
    pub(crate) clock: Clock,
}

impl Received {
    /// Milliseconds since 1970, where the log gives a date and a time. A time without a zone is taken as UTC.
    pub fn unix_millis(&self) -> Option<i64> {
        match self.stamp? {
            Stamp::Unix(millis) => Some(millis),
            Stamp::OfDay(_) => None,
        }
    }
}

/// Where a message's time comes from. Times by different clocks cannot be compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clock {
    /// Its line, which names no receiver.
    Logger,
    /// Its line, which names this receiver.
    Receiver(Name),
    /// An RMC or a line of nothing but a time, before it.
    TimeLine,
    /// Such a line, which may have been written long before the message came.
    Vague,
    /// This computer, for a device that is listened to.
    Arrival,
    /// The harness, which was held up and may have read the line long after it came.
    Late,
}

impl Clock {
    /// Whether its times are good enough to judge by.
    pub(crate) fn is_exact(self) -> bool {
        !matches!(self, Self::Vague | Self::Late)
    }
}

/// One sentence of a message, as the log has it.
#[derive(Debug)]
pub(crate) struct Quote<'a> {
    pub line: u64,
    pub text: Cow<'a, [u8]>,
}

impl Quote<'_> {
    /// A copy that outlives its line.
    pub(super) fn to_kept(&self) -> Quote<'static> {
        Quote {
            line: self.line,
            text: self.text.to_vec().into(),
        }
    }
}

/// Takes each message with its sentences, and each problem with none.
pub(crate) trait Listener: FnMut(Result<Received, Problem>, &[Quote<'_>]) {}

impl<F: FnMut(Result<Received, Problem>, &[Quote<'_>])> Listener for F {}

/// Something in a stream that could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {reason}")]
#[non_exhaustive]
pub struct Problem {
    /// Its line, from 1.
    pub line: u64,
    /// The cause, for people. The wording may change.
    pub reason: &'static str,
}
