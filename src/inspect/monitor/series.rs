//! One kind of message of the unit: what it last said, and how often it goes on the air.

use crate::ais::Message;
use crate::nmea::Backlog;
use crate::time::Millis;
use std::collections::VecDeque;

/// Few enough for the mean to follow a change of rate.
const INTERVALS_KEPT: usize = 10;

pub(crate) struct Series {
    latest: Message,
    transmissions: u64,
    last_transmission: Option<Transmission>,
    intervals: VecDeque<Millis>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Transmission {
    pub at: Millis,
    pub channel: Option<char>,
    /// Since the one before, unless the harness was held up meanwhile.
    pub interval: Option<Millis>,
}

impl Series {
    pub(super) fn new(latest: Message) -> Self {
        Self {
            latest,
            transmissions: 0,
            last_transmission: None,
            intervals: VecDeque::new(),
        }
    }

    /// Returns the one before.
    pub(super) fn replace_latest(&mut self, message: Message) -> Message {
        std::mem::replace(&mut self.latest, message)
    }

    pub(super) fn note_transmission(
        &mut self,
        at: Millis,
        channel: Option<char>,
        backlog: &Backlog,
    ) -> Transmission {
        let last = self.last_transmission.map(|last| last.at);
        let last = last.filter(|last| backlog.is_clear_since(*last));
        let interval = last.map(|last| at - last);
        self.intervals.extend(interval);
        if self.intervals.len() > INTERVALS_KEPT {
            self.intervals.pop_front();
        }
        self.transmissions += 1;
        *self.last_transmission.insert(Transmission {
            at,
            channel,
            interval,
        })
    }

    /// Transmitted or not.
    pub fn latest(&self) -> &Message {
        &self.latest
    }

    pub fn transmissions(&self) -> u64 {
        self.transmissions
    }

    pub fn last_transmission(&self) -> Option<Transmission> {
        self.last_transmission
    }

    pub fn mean_interval(&self) -> Option<Millis> {
        let sum: Millis = self.intervals.iter().sum();
        sum.checked_div(self.intervals.len() as Millis)
    }
}
