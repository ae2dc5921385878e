//! The slots that the unit holds for its position reports, and the communication state that says so (ITU-R M.1371-5,
//! Annex 2, 3.3.5 and 3.3.7).

use crate::time::{HOUR, MINUTE, Millis};

const SLOTS_A_MINUTE: i64 = 2250;
/// A report this near to a slot that it holds goes in that slot.
const NEAR: Millis = 600;

pub fn slots(time: Millis) -> i64 {
    (time * SLOTS_A_MINUTE + MINUTE / 2) / MINUTE
}

/// Counted between the slots that are nearest to the two times.
pub fn slots_between(earlier: Millis, later: Millis) -> i64 {
    slots(later) - slots(earlier)
}

pub fn duration(slots: i64) -> Millis {
    slots * MINUTE / SLOTS_A_MINUTE
}

/// Slots that a base station has reserved, again and again by the increment.
pub struct Block {
    pub channel: char,
    pub first_slot: i64,
    pub slots: i64,
    pub increment: i64,
    pub until: Millis,
}

struct Reservation {
    at: Millis,
    channel: char,
    frames_left: i64,
}

#[derive(Default)]
pub struct Slots(Vec<Reservation>);

impl Slots {
    /// The one that it holds within reach of a nominal time.
    pub fn near(&self, nominal: Millis, reach: Millis, channel: char) -> Option<Millis> {
        let is_near =
            |held: &&Reservation| held.channel == channel && (held.at - nominal).abs() <= reach;
        self.0.iter().find(is_near).map(|held| held.at)
    }

    /// Uses a slot by SOTDMA, and returns the state. When its time-out is over, it moves to `next`.
    pub fn keep(
        &mut self,
        now: Millis,
        channel: char,
        next: Millis,
        time_out: i64,
        stations: i64,
    ) -> i64 {
        let is_this =
            |held: &&Reservation| held.channel == channel && (held.at - now).abs() <= NEAR;
        let frames_left = self
            .0
            .iter()
            .find(is_this)
            .map_or(time_out, |held| held.frames_left);
        let (at, then_left) = if frames_left == 0 {
            (next, time_out)
        } else {
            (now + MINUTE, frames_left - 1)
        };
        self.reserve(
            now,
            Reservation {
                at,
                channel,
                frames_left: then_left,
            },
        );
        let sub_message = match frames_left {
            0 => slots_between(now, next),
            1 => (now / HOUR % 24) << 9 | (now / MINUTE % 60) << 2,
            2 | 4 | 6 => slots(now % MINUTE) % SLOTS_A_MINUTE,
            _ => stations,
        };
        frames_left << 14 | sub_message
    }

    /// Takes a slot of the first frame by ITDMA, and returns the state. The last on its channel has no `next`.
    pub fn enter(
        &mut self,
        now: Millis,
        channel: char,
        next: Option<Millis>,
        time_out: i64,
    ) -> i64 {
        const KEEP_FLAG: i64 = 1;
        let frames_left = time_out - 1;
        self.reserve(
            now,
            Reservation {
                at: now + MINUTE,
                channel,
                frames_left,
            },
        );
        next.map_or(0, |next| self.announce(now, channel, next)) | KEEP_FLAG
    }

    /// Announces the `next` slot on this channel by ITDMA, and returns the state.
    pub fn announce(&mut self, now: Millis, channel: char, next: Millis) -> i64 {
        self.reserve(
            now,
            Reservation {
                at: next,
                channel,
                frames_left: 0,
            },
        );
        match slots_between(now, next) {
            increment @ ..8192 => increment << 4,
            increment => (increment - 8192) << 4 | 5 << 1,
        }
    }

    /// How soon each comes that it holds within the next frame, and its channel.
    pub fn give_up(&mut self, now: Millis) -> Vec<(Millis, char)> {
        let coming = self.0.drain(..).map(|held| (held.at - now, held.channel));
        coming
            .filter(|(delay, _)| (1..=MINUTE).contains(delay))
            .collect()
    }

    fn reserve(&mut self, now: Millis, reservation: Reservation) {
        self.0.retain(|held| held.at > now);
        self.0.push(reservation);
    }
}
