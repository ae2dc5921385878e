//! What a report says of the slots that its station holds (ITU-R M.1371-5, Annex 2, Tables 18 to 20).

use super::position_fields::PositionField;
use crate::ais::Message;
use crate::time::{MINUTE, Millis};

pub const SLOTS_A_MINUTE: u64 = 2250;

/// The slots from one report to the next, for an increment of message 16 (ITU-R M.1371-5, Annex 8, 3.14).
pub fn assigned_increment(code: u64) -> Option<u64> {
    let index = usize::try_from(code.checked_sub(1)?).ok()?;
    [1125, 375, 225, 125, 75, 45].get(index).copied()
}

pub fn slot_time(slots: u64) -> Millis {
    slots as Millis * MINUTE / SLOTS_A_MINUTE as Millis
}

/// The inverse of [`slot_time`].
pub fn slots_in(time: Millis) -> i64 {
    (time * SLOTS_A_MINUTE as Millis + MINUTE / 2) / MINUTE
}

/// Whether the sync state of a message 1, 2, 3 or 11 is "UTC direct".
pub fn has_utc(report: &Message) -> bool {
    PositionField::SyncState.of(report) == Some(0)
}

#[derive(Clone, Copy, Debug)]
pub struct CommunicationState {
    is_itdma: bool,
    bits: u64,
}

impl CommunicationState {
    /// `None` unless it is a whole message 1, 2, 3 or 11.
    pub fn of(report: &Message) -> Option<Self> {
        let bits = PositionField::CommunicationState.of(report)?;
        matches!(report.kind(), 1..=3 | 11).then_some(Self {
            is_itdma: report.kind() == 3,
            bits,
        })
    }

    /// The frames for which SOTDMA keeps the slot.
    pub fn time_out(self) -> Option<u64> {
        (!self.is_itdma).then_some(self.bits >> 14 & 7)
    }

    fn sub_message(self) -> u64 {
        self.bits & 0x3fff
    }

    pub fn slot_number(self) -> Option<u64> {
        matches!(self.time_out()?, 2 | 4 | 6).then_some(self.sub_message())
    }

    pub fn valid_slot_number(self) -> Option<u64> {
        self.slot_number().filter(|number| *number < SLOTS_A_MINUTE)
    }

    pub fn received_stations(self) -> Option<u64> {
        matches!(self.time_out()?, 3 | 5 | 7).then_some(self.sub_message())
    }

    pub fn hour_and_minute(self) -> Option<(u64, u64)> {
        (self.time_out()? == 1).then_some((self.sub_message() >> 9, self.sub_message() >> 2 & 0x7f))
    }

    /// Whether the station uses the same slot in the next frame.
    pub fn keeps_the_slot(self) -> bool {
        self.time_out()
            .map_or(self.bits & 1 == 1, |frames| frames > 0)
    }

    /// The time to the slot that ITDMA names, which is 0 if it names none.
    pub fn increment(self) -> Option<Millis> {
        let is_far = self.bits >> 1 & 7 >= 5;
        let slots = (self.bits >> 4 & 0x1fff) + if is_far { 8192 } else { 0 };
        self.is_itdma.then_some(slot_time(slots))
    }

    /// How many slots ITDMA allocates there.
    pub fn allocated_slots(self) -> usize {
        (self.bits >> 1 & 7) as usize % 5 + 1
    }

    /// The time to the slot that takes the place of one whose time-out is over, which is 0 if none does.
    pub fn offset(self) -> Option<Millis> {
        (self.time_out()? == 0).then_some(slot_time(self.sub_message()))
    }

    /// The later slots on its channel that the station says it will use, each with the time to it.
    pub fn reservations(self) -> impl Iterator<Item = (Means, Millis)> {
        let kept_by = if self.is_itdma {
            Means::KeepFlag
        } else {
            Means::TimeOut
        };
        let named = [
            (kept_by, self.keeps_the_slot().then_some(MINUTE)),
            (Means::Offset, self.offset()),
            (Means::Increment, self.increment()),
        ];
        named
            .into_iter()
            .filter_map(|(means, delay)| Some((means, delay.filter(|delay| *delay > 0)?)))
    }
}

/// The part of a communication state that announces a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Means {
    TimeOut,
    KeepFlag,
    Offset,
    Increment,
}

impl Means {
    pub fn label(self) -> &'static str {
        match self {
            Self::TimeOut => "time-out",
            Self::KeepFlag => "keep flag",
            Self::Offset => "slot offset",
            Self::Increment => "slot increment",
        }
    }
}
