//! What can be wrong with the form of one sentence.

use super::event::{Flaw, Framing};
use crate::nmea::{Checksum, Frame, LONGEST_SENTENCE};
use crate::record::Exchange;

/// One sentence of a message.
pub struct Part {
    pub line: Exchange,
    pub flaw: Option<Flaw>,
    pub doubtful: bool,
}

impl Part {
    pub fn framing(&self, kind: &'static str, has_channel: bool) -> Framing {
        Framing {
            has_channel,
            at: self.line.at_ms,
            kind,
            flaw: self.flaw.map(|flaw| (flaw, self.line.clone())),
        }
    }
}

pub fn flaw_of(frame: &Frame<'_>) -> Option<Flaw> {
    match frame.checksum {
        Checksum::Wrong => Some(Flaw::WrongChecksum),
        Checksum::Missing => Some(Flaw::NoChecksum),
        Checksum::Sound if frame.text.len() > LONGEST_SENTENCE => {
            Some(Flaw::Malformed("it is longer than 82 characters"))
        }
        Checksum::Sound if frame.is_ais() && frame.text[0] != b'!' => {
            Some(Flaw::Malformed("it starts with $, not !"))
        }
        Checksum::Sound => None,
    }
}
