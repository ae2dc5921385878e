//! The position reports that a unit may send beside those of its schedule.

use crate::ais::Message;
use crate::standard::CommunicationState;
use crate::time::{MINUTE, Millis, SECOND};

/// The port may write one line a second later than another.
const PRECISION: Millis = 1100;
/// A message that is not scheduled has 4 s to go out, and the change may show on the port a second before or after.
const AFTER_A_CHANGE: Millis = 6 * SECOND;
/// Offset and width in messages 1 to 3. Finding them by name each second would slow a run down.
const STATUS: (usize, usize) = (38, 4);
const BLUE_SIGN: (usize, usize) = (143, 2);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extra {
    /// The last use of a slot of an earlier schedule, which may come a frame after a change of rate
    /// (ITU-R M.1371-5, Annex 2, 3.3.5.5.3 and 3.3.6.2.1).
    GivenUpSlot,
    /// One message 3 for a new status or blue sign (Annex 8, Table 46, note 1).
    NewStatus,
}

#[derive(Default)]
pub struct Extras {
    /// The time and the channel of each slot that the unit has said it will use.
    reserved: Vec<(Millis, Option<char>)>,
    /// Those of them that it has kept from the frame before.
    kept: Vec<(Millis, Option<char>)>,
    status: Option<[Option<u64>; 2]>,
    /// When each change showed that has not had its report.
    changes: Vec<Millis>,
}

impl Extras {
    /// Takes each of the unit's position reports, transmitted or not.
    pub fn note_status(&mut self, at: Millis, report: &Message) {
        let status = [STATUS, BLUE_SIGN].map(|(offset, width)| report.bits().get(offset, width));
        self.changes
            .retain(|changed| at - changed <= AFTER_A_CHANGE);
        if self.status.replace(status).is_some_and(|old| old != status) {
            self.changes.push(at);
        }
    }

    /// Takes each transmission.
    pub fn classify(
        &mut self,
        at: Millis,
        channel: Option<char>,
        transmitted: &Message,
    ) -> Option<Extra> {
        let state = CommunicationState::of(transmitted)?;
        self.reserved.retain(|(due, _)| at <= due + PRECISION);
        let is_its_slot =
            |(due, on): &(Millis, Option<char>)| *on == channel && *due <= at + PRECISION;
        let was_reserved = self.reserved.iter().any(is_its_slot);
        self.kept.retain(|(due, _)| at <= due + PRECISION);
        // The last use of a kept slot may be a message 3 that announces the new schedule.
        let is_handed_over = self.kept.iter().any(is_its_slot)
            && state.increment() > Some(0)
            && !state.keeps_the_slot();
        self.kept
            .extend(state.keeps_the_slot().then_some((at + MINUTE, channel)));
        self.reserved
            .extend(state.reservations().map(|delay| (at + delay, channel)));
        if is_handed_over || (was_reserved && state.offset() == Some(0)) {
            return Some(Extra::GivenUpSlot);
        }
        let is_outside_a_schedule = state.increment() == Some(0) && !state.keeps_the_slot();
        let change = is_outside_a_schedule.then(|| self.changes.pop());
        change.flatten().map(|_| Extra::NewStatus)
    }
}
