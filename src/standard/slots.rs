//! How many slots a unit has left for binary and safety messages (ITU-R M.1371-5, Annex 2, 5.2.1).

use crate::ais::Message;
use crate::time::{Millis, SECOND};

const SLOTS_A_FRAME: usize = 20;
const LONGEST: usize = 3;
/// For the FI 10 that may come at any time.
const RESERVE: usize = 2;
/// A frame, and the port's delay.
const FRAME: Millis = 62 * SECOND;
/// An addressed message that nobody acknowledges goes out this often, and within this time.
pub const ATTEMPTS: usize = 4;
const RETRYING: Millis = 24 * SECOND;
/// What was asked for has gone out after this time.
const PENDING: Millis = 5 * SECOND;

#[derive(Default)]
pub struct SlotLedger {
    /// A number of slots, and until when they count.
    entries: Vec<(usize, Millis)>,
}

/// What a unit is taken to count for a message of this length: one slot up to 168 bits, two up to 360, and three up to 584
/// (Annex 8, Tables 55 and 58).
pub fn slots_for(bits: usize) -> usize {
    if bits <= 168 { 1 } else { most_slots_for(bits) }
}

/// With all the bit stuffing that Table 21 assumes for a message of variable length.
pub fn most_slots_for(bits: usize) -> usize {
    1 + bits.saturating_sub(136).div_ceil(224)
}

/// With no bit stuffing: a slot has 256 bits, and the first carries 168.
pub fn fewest_slots_for(bits: usize) -> usize {
    1 + bits.saturating_sub(168).div_ceil(256)
}

impl SlotLedger {
    pub fn note(&mut self, at: Millis, transmitted: &Message) {
        if !matches!(transmitted.kind(), 6 | 8 | 12 | 14 | 25) {
            return;
        }
        let slots = slots_for(transmitted.bits().len());
        self.entries.retain(|(_, until)| at < *until);
        self.entries.push((slots, at + FRAME));
        if transmitted.raw("retransmit") == Some(0) {
            self.entries.push((slots * (ATTEMPTS - 1), at + RETRYING));
        }
    }

    /// A damaged line may have been the VDO of the longest message.
    pub fn note_unseen(&mut self, at: Millis) {
        self.entries.retain(|(_, until)| at < *until);
        self.entries.push((LONGEST, at + FRAME));
    }

    /// Holds slots for something that was asked for and has not been heard yet.
    pub fn book(&mut self, now: Millis, slots: usize) {
        self.entries.push((slots, now + PENDING));
    }

    /// A request for more than a frame's worth gets an empty frame.
    pub fn has_room(&self, now: Millis, slots: usize) -> bool {
        let used: usize = self
            .entries
            .iter()
            .filter(|(_, until)| now < *until)
            .map(|(slots, _)| slots)
            .sum();
        used == 0 || used + slots + RESERVE <= SLOTS_A_FRAME
    }
}

#[cfg(test)]
mod tests {
    use super::slots_for;

    /// Table 58 has 40 and 68 bytes for two and three slots, after a header of 40 bits.
    #[test]
    fn a_unit_may_count_the_slots_by_the_tables_of_annex_8() {
        assert_eq!(
            [168, 176, 360, 368, 584, 592].map(slots_for),
            [1, 2, 2, 3, 3, 4]
        );
    }
}
