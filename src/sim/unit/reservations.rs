//! The slots that a base station reserves by message 20 (ITU-R M.1371-5, Annex 8, 3.18). Only position reports avoid them.

use super::bits::number;
use super::slots::{Block, duration, slots};
use super::state::Unit;
use crate::ais::Bits;
use crate::time::{MINUTE, Millis};

/// To either side. That is the selection interval at 2 s.
const SEARCHED_SLOTS: i64 = 7;

impl Unit {
    pub(super) fn obey_reservation(&mut self, bits: &Bits, channel: char) {
        let starts = (40..).step_by(30).take(self.design.reserved_blocks);
        for start in starts.filter(|start| start + 30 <= bits.len()) {
            let [offset, count, minutes, increment] = [(0, 12), (12, 4), (16, 3), (19, 11)]
                .map(|(at, width)| number(bits, start + at, width));
            if offset > 0 {
                self.volatile.reserved.push(Block {
                    channel,
                    first_slot: slots(self.now) + offset,
                    slots: count,
                    increment: if increment == 0 {
                        slots(MINUTE)
                    } else {
                        increment
                    },
                    until: self.now + minutes * MINUTE,
                });
            }
        }
    }

    /// How far a report may lie from its nominal time. It stays this wide after a reservation, for the slots that it holds.
    pub(super) fn reach(&self, interval: Millis) -> Millis {
        let usual = interval / self.design.jitter_divisor;
        match self.volatile.reserved.is_empty() {
            true => usual,
            false => usual.max(duration(SEARCHED_SLOTS).min(interval / 10)),
        }
    }

    /// The `lateness`, or another within `reach` if that slot is reserved.
    pub(super) fn avoid_reserved(
        &mut self,
        nominal: Millis,
        lateness: Millis,
        reach: Millis,
        channel: char,
    ) -> Millis {
        if self.is_free(nominal + lateness, channel) {
            return lateness;
        }
        let free =
            Vec::from_iter((-reach..=reach).filter(|it| self.is_free(nominal + it, channel)));
        self.random.choice(free).unwrap_or(lateness)
    }

    fn is_free(&self, at: Millis, channel: char) -> bool {
        !self.volatile.reserved.iter().any(|block| {
            block.channel == channel
                && self.now < block.until
                && (slots(at) - block.first_slot).rem_euclid(block.increment) < block.slots
        })
    }
}
