//! The slots that a unit has announced by ITDMA (ITU-R M.1371-5, Annex 2, 3.3.7.3).

use crate::ais::Message;
use crate::time::{MINUTE, Millis};

const SLOTS_A_MINUTE: Millis = 2250;
/// The port shows when a message went out only this closely.
const PRECISION: Millis = 500;

#[derive(Default)]
pub struct Announcements(Vec<(Millis, Option<char>)>);

impl Announcements {
    pub fn note(&mut self, at: Millis, channel: Option<char>, transmitted: &Message) {
        let Some(state) = transmitted.raw("radio").filter(|_| transmitted.kind() == 3) else {
            return;
        };
        // After two bits of sync state: 13 of slot increment, 3 for the number of slots, and the keep flag.
        let increment = (state >> 4 & 0x1fff) as Millis;
        let is_far = state >> 1 & 7 >= 5;
        let slots = increment + if is_far { 8192 } else { 0 };
        self.0.retain(|(due, _)| at <= due + PRECISION);
        if slots > 0 {
            self.0.push((at + slots * MINUTE / SLOTS_A_MINUTE, channel));
        }
    }

    pub fn names(&self, at: Millis, channel: Option<char>) -> bool {
        self.0
            .iter()
            .any(|(due, on)| *on == channel && (at - due).abs() <= PRECISION)
    }
}
