//! The time and the origin of a sentence, from all that stands around it.

use super::json_line::Envelope;
use super::margins::Margins;
use super::origin::{Name, Origin};
use super::{Clock, Frame, Stamp};
use crate::ais::Bits;

/// What holds the text that a sentence was found in.
#[derive(Clone, Copy)]
pub(super) enum Wrapping<'a> {
    /// The text is the whole line.
    None,
    Json(&'a Envelope),
    Transcript {
        time: (Stamp, Clock),
        port: Name,
    },
}

impl Wrapping<'_> {
    /// The time that its line gives a sentence, whose payload is `bits`.
    #[inline(always)]
    pub fn time(self, frame: &Frame<'_>, bits: &Bits) -> Option<(Stamp, Clock)> {
        match self {
            Self::None if frame.before.is_empty() && frame.after.is_empty() => None,
            Self::Transcript { time, .. } => Some(time),
            _ => self.written_time(&Margins::of(frame), Stamp::within(bits)),
        }
    }

    fn written_time(
        self,
        margins: &Margins<'_>,
        senders_clock: Option<Stamp>,
    ) -> Option<(Stamp, Clock)> {
        let in_json = || self.envelope()?.time(senders_clock);
        let stamp = margins.time(senders_clock).or_else(in_json)?;
        let clock = self
            .receiver(margins)
            .map_or(Clock::Logger, Clock::Receiver);
        Some((stamp, clock))
    }

    /// Of the fragment with this number.
    pub fn origin(self, frame: &Frame<'_>, number: u8) -> Origin {
        let margins = Margins::of(frame);
        let is_alone = frame.before.is_empty() && frame.after.is_empty();
        Origin {
            talker: [frame.address[0], frame.address[1]],
            receiver: self.receiver(&margins),
            group: margins.group(number),
            words: match self {
                Self::None if !is_alone => margins.words(),
                _ => None,
            },
        }
    }

    fn receiver(self, margins: &Margins<'_>) -> Option<Name> {
        match self {
            Self::None => margins.receiver(),
            Self::Json(envelope) => margins.receiver().or(envelope.receiver()),
            Self::Transcript { port, .. } => Some(port),
        }
    }

    fn envelope(&self) -> Option<&Envelope> {
        match self {
            Self::Json(envelope) => Some(envelope),
            _ => None,
        }
    }
}
