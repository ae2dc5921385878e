//! Whether a port that is listened to brings sentences, and if not, how it fails.

use crate::nmea::{Checksum, frames};
use crate::time::{Millis, SECOND};

/// Most units write every second.
const FIRST_PATIENCE: Millis = 5 * SECOND;
const LEAST_PATIENCE: Millis = 10 * SECOND;
/// A banner or half a line is over sooner.
const GARBLING: Millis = 2 * SECOND;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PortTrouble {
    /// Nothing has come at all.
    Silent,
    /// Bytes come, and no sentences.
    Garbled,
    /// Sentences came until this time.
    FellSilent(Millis),
}

#[derive(Default)]
pub(crate) struct Reception {
    last_sentence: Option<Millis>,
    /// The first and the last line without a sentence, since the last one with.
    junk: Option<(Millis, Millis)>,
    usual_gap: Millis,
}

impl Reception {
    pub fn note_line(&mut self, at: Millis, line: &[u8]) {
        if !frames(line).any(|frame| frame.checksum == Checksum::Sound) {
            self.junk.get_or_insert((at, at)).1 = at;
            return;
        }
        let gap = at - self.last_sentence.unwrap_or(at);
        // One outage must not hide the next, so a long gap is slowly forgotten.
        self.usual_gap = gap.max(self.usual_gap * 9 / 10);
        self.last_sentence = Some(at);
        self.junk = None;
    }

    pub fn trouble(&self, now: Millis) -> Option<PortTrouble> {
        if self
            .junk
            .is_some_and(|(first, last)| last - first >= GARBLING)
        {
            return Some(PortTrouble::Garbled);
        }
        let Some(last) = self.last_sentence else {
            return self.why_no_sentence().filter(|_| now >= FIRST_PATIENCE);
        };
        // A receiver in quiet waters is silent for long as a matter of course.
        let patience = LEAST_PATIENCE.max(3 * self.usual_gap);
        (now - last > patience).then_some(PortTrouble::FellSilent(last))
    }

    /// `None` once a sentence has come.
    pub fn why_no_sentence(&self) -> Option<PortTrouble> {
        match (self.last_sentence, self.junk) {
            (Some(_), _) => None,
            (None, Some(_)) => Some(PortTrouble::Garbled),
            (None, None) => Some(PortTrouble::Silent),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SENTENCE: &[u8] = b"$PIWWIVD,,,,2.63,,,,,,,,,*77";

    #[test]
    fn a_port_is_silent_then_garbled_then_sound_and_falls_silent() {
        let mut port = Reception::default();
        assert_eq!(port.trouble(4999), None);
        assert_eq!(port.trouble(5000), Some(PortTrouble::Silent));
        port.note_line(6000, b"\xf0\x9c");
        assert_eq!(port.trouble(6000), Some(PortTrouble::Garbled));
        port.note_line(7000, SENTENCE);
        port.note_line(8000, b"a banner");
        assert_eq!(port.trouble(17_000), None);
        assert_eq!(port.trouble(17_001), Some(PortTrouble::FellSilent(7000)));
    }

    #[test]
    fn a_port_that_speaks_once_a_minute_is_given_three() {
        let mut port = Reception::default();
        port.note_line(0, SENTENCE);
        port.note_line(60_000, SENTENCE);
        assert_eq!(port.trouble(240_000), None);
        assert_eq!(port.trouble(240_001), Some(PortTrouble::FellSilent(60_000)));
    }
}
