//! Damaged lines on the unit's port: how many, and whether the damage sticks to one kind of sentence.

use super::losses::Losses;
use crate::nmea::{Checksum, Frame};
use crate::time::Millis;
use std::collections::{BTreeSet, VecDeque};

/// So many damaged lines among so many make a port unfit. Two errors in a line then begin to cancel in its checksum.
pub(crate) const MOST_DAMAGED: usize = 10;
pub(crate) const AMONG: u64 = 1000;

#[derive(Default)]
pub(crate) struct Noise {
    lines: Losses,
    /// The number and the time of the last damaged lines.
    recent: VecDeque<(u64, Millis)>,
    /// The kinds whose last sentence had no right checksum.
    flawed: BTreeSet<&'static str>,
}

impl Noise {
    pub(super) fn note_line(&mut self) {
        self.lines.note(false);
    }

    pub(super) fn note_damage(&mut self, at: Millis) {
        // A line may have two damaged halves.
        if self
            .recent
            .back()
            .is_some_and(|(line, _)| *line == self.lines.of)
        {
            return;
        }
        self.lines.missed += 1;
        if self.recent.len() == MOST_DAMAGED {
            self.recent.pop_front();
        }
        self.recent.push_back((self.lines.of, at));
    }

    /// Takes each sentence or message. Noise hardly hits one kind twice in a row, so the second is the unit's own doing.
    pub(super) fn explains(&mut self, kind: &'static str, is_flawed: bool) -> bool {
        if is_flawed {
            return self.flawed.insert(kind);
        }
        self.flawed.remove(kind);
        false
    }

    pub fn lines(&self) -> Losses {
        self.lines
    }

    /// Since when the port has been unfit, if it is.
    pub fn unfit_since(&self) -> Option<Millis> {
        let (first, at) = self.recent.front()?;
        (self.recent.len() == MOST_DAMAGED && self.lines.of - first < AMONG).then_some(*at)
    }
}

/// Of a frame that cannot be read. Units write half lines and careless chatter of their own, which hide nothing.
pub fn may_hide_evidence(frame: &Frame<'_>) -> bool {
    let formatter = frame.formatter();
    let is_proprietary = formatter.starts_with(b"P") && !formatter.starts_with(b"PIWW");
    let is_chatter = is_proprietary || matches!(formatter, b"ALR" | b"TXT");
    match frame.checksum {
        Checksum::Sound => false,
        Checksum::Wrong => !is_chatter,
        Checksum::Missing => {
            !is_chatter && (!frame.after.is_empty() || frame.fields().count() >= 6)
        }
    }
}

/// Whether a line without a sentence is the end of one.
pub fn has_lost_its_start(line: &[u8]) -> bool {
    let ends_in_a_checksum = matches!(line.trim_ascii_end(), [.., b'*', _, _]);
    ends_in_a_checksum && line.contains(&b',')
}
