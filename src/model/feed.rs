//! The recent data of one sensor.

use crate::time::{MINUTE, Millis, SECOND};
use std::collections::VecDeque;

/// A report may carry data of this age, or a position that is reckoned this far ahead.
pub const AGE: Millis = 12 * SECOND;
pub const AHEAD: Millis = 2 * SECOND;
/// About 2 m, in steps of 1/10 000 minute.
pub const CLOSE: i64 = 10;

/// After a longer gap a unit may give its source up.
const LONGEST_GAP: Millis = 2500;

/// A change to a better source takes 30 s, and one back 5 s (Test Standard 1.01, 14.9.3.1).
const STEADY: Millis = 35 * SECOND;

pub struct Feed<T> {
    readings: VecDeque<(Millis, T)>,
    /// Since when it has come without a gap.
    since: Millis,
    is_in_use: bool,
}

impl<T> Default for Feed<T> {
    fn default() -> Self {
        Self {
            readings: VecDeque::new(),
            since: 0,
            is_in_use: false,
        }
    }
}

impl<T: Copy> Feed<T> {
    pub fn add(&mut self, now: Millis, reading: T) {
        if !self.is_running(now) {
            self.interrupt(now);
        }
        self.readings.retain(|(at, _)| now - at <= MINUTE);
        self.readings.push_back((now, reading));
    }

    pub fn interrupt(&mut self, now: Millis) {
        self.since = now;
        self.is_in_use = false;
    }

    pub fn since(&self) -> Millis {
        self.since
    }

    /// The unit has shown this data.
    pub fn note_shown(&mut self, now: Millis) {
        self.is_in_use |= self.is_steady(now);
    }

    /// Those of its last minute, the latest first.
    pub fn all(&self) -> impl Iterator<Item = T> {
        self.readings.iter().rev().map(|(_, reading)| *reading)
    }

    pub fn last_at(&self) -> Option<Millis> {
        self.readings.back().map(|(at, _)| *at)
    }

    pub fn is_running(&self, now: Millis) -> bool {
        self.last_at().is_some_and(|at| now - at <= LONGEST_GAP)
    }

    /// When it last started or stopped.
    pub fn last_change(&self, now: Millis) -> Option<Millis> {
        if self.is_running(now) {
            Some(self.since)
        } else {
            self.last_at()
        }
    }

    pub fn is_steady(&self, now: Millis) -> bool {
        self.is_running(now) && now - self.since >= STEADY
    }

    /// It has come before, and not for so long that any unit has given it up.
    pub fn is_lost(&self, now: Millis) -> bool {
        self.last_at().is_some_and(|at| now - at >= STEADY)
    }

    /// Nothing of it can be in use.
    pub fn is_absent(&self, now: Millis) -> bool {
        self.last_at().is_none() || self.is_lost(now)
    }

    /// The unit has shown its data, and has had no reason since to give it up.
    pub fn must_be_used(&self, now: Millis) -> bool {
        self.is_in_use && self.is_running(now)
    }

    /// The latest first.
    pub fn recent(&self, now: Millis, age: Millis) -> impl Iterator<Item = T> {
        self.readings
            .iter()
            .rev()
            .take_while(move |(at, _)| now - at <= age)
            .map(|(_, reading)| *reading)
    }
}
