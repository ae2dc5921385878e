//! The time in which lines may be read long after they were sent, because the harness was held up.

use crate::time::{MINUTE, Millis, SECOND};

/// What has piled up takes longer to get through the longer the delay was, within these bounds.
const LEAST_DRAINING: Millis = 2 * SECOND;
const MOST_DRAINING: Millis = 2 * MINUTE;

/// Of the latest delay, and of those that it follows closely.
#[derive(Debug, Default)]
pub(crate) struct Backlog {
    span: Option<(Millis, Millis)>,
}

impl Backlog {
    pub fn note_delay(&mut self, start: Millis, length: Millis) {
        let end = start + length + length.clamp(LEAST_DRAINING, MOST_DRAINING);
        self.span = match self.span.filter(|_| self.covers(start)) {
            Some((earlier_start, earlier_end)) => Some((earlier_start, earlier_end.max(end))),
            None => Some((start, end)),
        };
    }

    /// Whether a line that was read at this time may have been waiting.
    pub fn covers(&self, time: Millis) -> bool {
        self.span
            .is_some_and(|(start, end)| (start..=end).contains(&time))
    }

    /// The latest time up to `now` at which lines were read as they came.
    pub fn last_timely(&self, now: Millis) -> Millis {
        match self.span {
            Some((start, _)) if self.covers(now) => start,
            _ => now,
        }
    }

    /// Whether all lines since this time were read as they came.
    pub fn is_clear_since(&self, time: Millis) -> bool {
        self.span.is_none_or(|(_, end)| end < time)
    }
}
