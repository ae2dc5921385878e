//! The slots that a unit has announced by ITDMA (ITU-R M.1371-5, Annex 2, 3.3.7.3).

use crate::ais::Message;
use crate::standard::CommunicationState;
use crate::time::Millis;

/// The port shows when a message went out only this closely.
const PRECISION: Millis = 500;

#[derive(Default)]
pub struct Announcements(Vec<(Millis, Option<char>)>);

impl Announcements {
    pub fn note(&mut self, at: Millis, channel: Option<char>, transmitted: &Message) {
        self.0.retain(|(due, _)| at <= due + PRECISION);
        let increment = CommunicationState::of(transmitted).and_then(CommunicationState::increment);
        self.0.extend(
            increment
                .filter(|delay| *delay > 0)
                .map(|delay| (at + delay, channel)),
        );
    }

    pub fn names(&self, at: Millis, channel: Option<char>) -> bool {
        self.0
            .iter()
            .any(|(due, on)| *on == channel && (at - due).abs() <= PRECISION)
    }
}
