//! The signs of life on a unit's port.

use super::event::Pause;
use crate::time::{Millis, SECOND};
use std::collections::BTreeSet;

/// A unit that writes its position every second has paused after this, and has gone after that.
const PAUSE: Millis = 3500;
const GONE: Millis = 10 * SECOND;
/// Any unit transmits at least once in this time.
pub(crate) const LONGEST_QUIET: Millis = 400 * SECOND;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Beat {
    Usual,
    /// It comes a whole second late.
    Skipped,
    /// It comes straight after such a one, which so was held back and not lost.
    CatchingUp,
}

/// A beat is the unit's own position, on its own port.
#[derive(Default)]
pub(crate) struct Heartbeat {
    /// `None` while it is off or starting.
    last_beat: Option<Millis>,
    quick_beats: u32,
    is_each_second: bool,
    shows_untransmitted: bool,
    last_had_a_channel: bool,
    has_skipped: bool,
    last_sentence: Option<Millis>,
    last_junk: Option<Millis>,
    /// The seconds in which junk came, before any sentence did.
    junk_seconds: BTreeSet<Millis>,
}

impl Heartbeat {
    pub(super) fn note_sentence(&mut self, at: Millis) {
        self.last_sentence = Some(at);
    }

    pub(super) fn note_junk(&mut self, at: Millis) {
        self.last_junk = Some(at);
        if self.last_sentence.is_none() {
            self.junk_seconds.insert(at / SECOND);
        }
    }

    /// Returns the pause that this beat ends.
    pub fn note_beat(&mut self, at: Millis, has_channel: bool) -> Option<Pause> {
        self.shows_untransmitted |= !has_channel;
        let last = self.last_beat.replace(at)?;
        let length = at - last;
        // Two in one instant are the report of the second and a transmission.
        match length {
            ..300 => {}
            300..1400 => self.quick_beats += 1,
            _ => self.quick_beats = 0,
        }
        self.is_each_second |= self.quick_beats >= 3;
        let has_banner = self.last_junk.is_some_and(|junk| junk > last);
        (self.is_each_second && length >= PAUSE).then_some(Pause {
            end: at,
            length,
            has_banner,
        })
    }

    /// What a beat at this time shows of the way on which it has come. Call it before [`Self::note_beat`].
    pub(super) fn weigh_beat(&mut self, at: Millis, has_channel: bool) -> Beat {
        let gap = self
            .last_beat
            .filter(|_| self.is_each_second)
            .map_or(SECOND, |last| at - last);
        // A transmission may stand in for the report of its second, at any time in that second.
        let is_beside_a_transmission = has_channel || self.last_had_a_channel;
        let longest = if is_beside_a_transmission && self.shows_untransmitted {
            2800
        } else {
            1800
        };
        let beat = match gap {
            _ if gap >= longest => Beat::Skipped,
            ..400 if self.has_skipped && !is_beside_a_transmission => Beat::CatchingUp,
            _ => Beat::Usual,
        };
        self.has_skipped = beat == Beat::Skipped;
        self.last_had_a_channel = has_channel;
        beat
    }

    /// The next beat then ends no pause.
    pub(super) fn forget_last_beat(&mut self) {
        self.last_beat = None;
    }

    /// A unit that was running counts as heard now, so one that has hung meanwhile is still found.
    pub(super) fn excuse_silence_until(&mut self, now: Millis) {
        self.last_beat = self.last_beat.and(Some(now));
        self.last_sentence = self.last_sentence.and(Some(now));
    }

    pub fn last_beat(&self) -> Option<Millis> {
        self.last_beat
    }

    pub fn last_sentence(&self) -> Option<Millis> {
        self.last_sentence
    }

    pub fn has_junk(&self) -> bool {
        self.last_junk.is_some()
    }

    /// In how many seconds junk came, while no sentence has.
    pub fn seconds_of_junk_alone(&self) -> usize {
        if self.last_sentence.is_none() {
            self.junk_seconds.len()
        } else {
            0
        }
    }

    /// Whether it writes its position every second.
    pub fn is_each_second(&self) -> bool {
        self.is_each_second
    }

    /// Its VDO then does not tell which positions were transmitted.
    pub fn has_channel_on_every_vdo(&self) -> bool {
        self.is_each_second && !self.shows_untransmitted
    }

    /// Its last position, or its last sentence if it does not write one every second.
    pub fn last_sign_of_life(&self) -> Option<Millis> {
        if self.is_each_second {
            self.last_beat
        } else {
            self.last_sentence
        }
    }

    pub fn longest_silence(&self) -> Millis {
        if self.is_each_second {
            GONE
        } else {
            LONGEST_QUIET
        }
    }

    /// When it must have spoken again.
    pub fn deadline(&self) -> Option<Millis> {
        self.last_beat
            .and(self.last_sign_of_life())
            .map(|last| last + self.longest_silence())
    }
}
