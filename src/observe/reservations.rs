//! The slots that a unit has said it will use (ITU-R M.1371-5, Annex 2, 3.3.7).

use crate::ais::Message;
use crate::standard::{CommunicationState, Means};
use crate::time::Millis;

/// The port may write one line a second later than another.
const PRECISION: Millis = 1100;
/// A message is credited to ITDMA only if it lies this close to the slot.
const ITDMA_PRECISION: Millis = 500;

struct Reservation {
    due: Millis,
    channel: Option<char>,
    means: Means,
}

#[derive(Default)]
pub struct Reservations(Vec<Reservation>);

/// What was said of the slot of one transmission.
pub struct Slot {
    pub was_reserved: bool,
    /// The unit used it in the frame before too.
    pub was_kept: bool,
    pub was_announced_by_itdma: bool,
}

impl Reservations {
    /// Takes each transmission.
    pub fn take(&mut self, at: Millis, channel: Option<char>, transmitted: &Message) -> Slot {
        self.0.retain(|held| at <= held.due + PRECISION);
        let within = |precision: Millis| {
            let near = self
                .0
                .iter()
                .filter(move |held| held.channel == channel && (at - held.due).abs() <= precision);
            near.map(|held| held.means)
        };
        let slot = Slot {
            was_reserved: within(PRECISION).next().is_some(),
            was_kept: within(PRECISION)
                .any(|means| matches!(means, Means::TimeOut | Means::KeepFlag)),
            was_announced_by_itdma: within(ITDMA_PRECISION).any(|means| means == Means::Increment),
        };
        let state = CommunicationState::of(transmitted);
        let named = state.into_iter().flat_map(CommunicationState::reservations);
        self.0.extend(named.map(|(means, delay)| Reservation {
            due: at + delay,
            channel,
            means,
        }));
        slot
    }
}
