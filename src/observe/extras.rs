//! The position reports that a unit may send beside those of its schedule.

use super::reservations::Slot;
use crate::ais::Message;
use crate::standard::{CommunicationState, PositionField};
use crate::time::{Millis, SECOND};

/// A message that is not scheduled has 4 s to go out, and the change may show on the port a second before or after.
const AFTER_A_CHANGE: Millis = 6 * SECOND;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extra {
    /// The last use of a slot of an earlier schedule, which may come a frame after a change of rate
    /// (ITU-R M.1371-5, Annex 2, 3.3.5.5.3 and 3.3.6.2.1).
    GivenUpSlot,
    /// One message 3 for a new status or blue sign (Annex 8, Table 46, note 1).
    NewStatus,
    /// A later one that fits the same change. Either it or the first is the extra one, and the other that of a turn.
    RivalOfNewStatus,
}

#[derive(Default)]
pub struct Extras {
    status: Option<[Option<u64>; 2]>,
    /// When each recent change showed.
    changes: Vec<Millis>,
    /// The same of those that have not had their report.
    unreported: Vec<Millis>,
}

impl Extras {
    /// Takes each of the unit's position reports, transmitted or not.
    pub fn note_status(&mut self, at: Millis, report: &Message) {
        let status = [PositionField::Status, PositionField::BlueSign].map(|field| field.of(report));
        let is_recent = |changed: &Millis| at - changed <= AFTER_A_CHANGE;
        self.changes.retain(is_recent);
        self.unreported.retain(is_recent);
        if self.status.replace(status).is_some_and(|old| old != status) {
            self.changes.push(at);
            self.unreported.push(at);
        }
    }

    /// Takes each transmission.
    pub fn classify(&mut self, slot: &Slot, transmitted: &Message) -> Option<Extra> {
        let state =
            CommunicationState::of(transmitted).filter(|_| transmitted.is_position_report())?;
        // The last use of a kept slot may be a message 3 that announces the new schedule.
        let is_handed_over =
            slot.was_kept && state.increment() > Some(0) && !state.keeps_the_slot();
        if is_handed_over || (slot.was_reserved && state.offset() == Some(0)) {
            return Some(Extra::GivenUpSlot);
        }
        let is_outside_a_schedule = state.increment() == Some(0) && !state.keeps_the_slot();
        (is_outside_a_schedule && !self.changes.is_empty()).then(|| match self.unreported.pop() {
            Some(_) => Extra::NewStatus,
            None => Extra::RivalOfNewStatus,
        })
    }
}
