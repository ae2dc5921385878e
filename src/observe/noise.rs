//! Damaged and late lines on the unit's port: how many, and whether the damage sticks to one kind of sentence.

use super::losses::Losses;
use crate::nmea::{Checksum, Frame};
use crate::time::Millis;
use std::collections::{BTreeSet, VecDeque};

/// So many damaged lines among so many make a port unfit. Two errors in a line then begin to cancel in its checksum.
pub(crate) const MOST_DAMAGED: usize = 10;
pub(crate) const AMONG: u64 = 1000;

/// The layout of a message or the name of a sentence, and whether it has a channel.
pub type Kind = (&'static str, bool);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unfit {
    Damaged,
    /// Lines come more than the second late that every deadline allows a port.
    Late,
}

#[derive(Default)]
pub(crate) struct Noise {
    lines: Losses,
    damaged: Recent,
    late: Recent,
    /// The kinds whose last sentence had no right checksum.
    flawed: BTreeSet<Kind>,
}

/// The number and the time of the last such lines.
#[derive(Default)]
struct Recent(VecDeque<(u64, Millis)>);

impl Recent {
    /// Returns whether the line is new. One may have two damaged halves.
    fn note(&mut self, line: u64, at: Millis) -> bool {
        if self.0.back().is_some_and(|(last, _)| *last == line) {
            return false;
        }
        if self.0.len() == MOST_DAMAGED {
            self.0.pop_front();
        }
        self.0.push_back((line, at));
        true
    }

    fn too_many_since(&self, line: u64) -> Option<Millis> {
        let (first, at) = self.0.front()?;
        (self.0.len() == MOST_DAMAGED && line - first < AMONG).then_some(*at)
    }
}

impl Noise {
    pub(super) fn note_line(&mut self) {
        self.lines.note(false);
    }

    pub(super) fn note_damage(&mut self, at: Millis) {
        self.lines.missed += u64::from(self.damaged.note(self.lines.of, at));
    }

    pub(super) fn note_late_line(&mut self, at: Millis) {
        self.late.note(self.lines.of, at);
    }

    /// Takes each sentence or message. Noise hardly hits one kind twice in a row, so the second is the unit's own doing.
    pub(super) fn explains(&mut self, kind: Kind, is_flawed: bool) -> bool {
        if is_flawed {
            return self.flawed.insert(kind);
        }
        self.flawed.remove(&kind);
        false
    }

    pub fn lines(&self) -> Losses {
        self.lines
    }

    /// Why the port is unfit, if it is, and since when.
    pub fn unfit(&self) -> Option<(Unfit, Millis)> {
        let kinds = [(Unfit::Damaged, &self.damaged), (Unfit::Late, &self.late)];
        kinds
            .into_iter()
            .find_map(|(kind, recent)| Some((kind, recent.too_many_since(self.lines.of)?)))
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
