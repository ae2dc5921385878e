//! What BBM and ABM give may take 3 slots at once and 20 in a frame (ITU-R M.1371-5, Annex 2, 5.2.1).

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{fewest_slots_for, req};
use crate::time::{MINUTE, Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};
use std::collections::VecDeque;

const MOST_AT_ONCE: usize = 3;
/// The 20, and a message that is counted in one frame and sent in the next.
const MOST_IN_A_FRAME: usize = 20 + MOST_AT_ONCE;
const REMEMBERED: Millis = 3 * MINUTE;

#[derive(Default)]
pub struct SlotLimit {
    /// The time and the slots of each.
    spent: VecDeque<(Millis, usize)>,
}

impl SlotLimit {
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let slots = fewest_slots_for(message.bits().len());
        self.spent.retain(|(at, _)| heard.at - at < REMEMBERED);
        // The limit is on random access, so a slot that ITDMA has announced does not count.
        if !heard.announced {
            self.spent.push_back((heard.at, slots));
        }
        let what = if slots > MOST_AT_ONCE {
            Some(format!(
                "it sent a {} of {slots} slots, where 3 are the most",
                message.label()
            ))
        } else {
            self.is_exceeded().then(|| {
                "it used more than 20 slots in a minute for messages from ABM and BBM".to_owned()
            })
        };
        if what.is_some() {
            self.spent.clear();
        }
        let breach = what.map(|what| Breach::of(heard, Weight::Firm, what));
        context.rule(req::SLOT_LIMITS, Pool::default(), breach);
    }

    /// The port does not show where the unit's frames begin, so every beginning must lead to an excess.
    fn is_exceeded(&self) -> bool {
        let is_exceeded_from = |start: Millis| {
            let frame = |at: Millis| (at - start).div_euclid(MINUTE);
            let slots_with = |member: Millis| -> usize {
                let in_frame = self
                    .spent
                    .iter()
                    .filter(|(at, _)| frame(*at) == frame(member));
                in_frame.map(|(_, slots)| slots).sum()
            };
            self.spent
                .iter()
                .any(|(at, _)| slots_with(*at) > MOST_IN_A_FRAME)
        };
        (0..60).all(|second| is_exceeded_from(second * SECOND))
    }
}
