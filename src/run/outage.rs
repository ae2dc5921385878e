//! A time for which the unit was not running.

use crate::time::{Millis, span};

#[derive(Clone, Copy, Debug)]
pub struct Outage {
    /// Its last sign of life before.
    pub since: Millis,
    pub length: Millis,
    pub sign: Sign,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Its output paused, and it wrote something that is no sentence.
    Banner,
    Pause,
    /// It has not come back so far.
    Silence,
    /// Its output went on, but it was off the air for as long as a unit listens that starts.
    OffTheAir,
}

impl Outage {
    pub fn off_the_air(since: Millis, end: Millis) -> Self {
        Self {
            since,
            length: end - since,
            sign: Sign::OffTheAir,
        }
    }

    pub fn describe(&self) -> String {
        let length = span(self.length);
        match self.sign {
            Sign::Banner => {
                format!("the unit restarted: it was silent for {length} and wrote a banner")
            }
            Sign::Pause => format!("the unit restarted or stalled: its output paused for {length}"),
            Sign::Silence => format!("the unit fell silent: no position for {length}"),
            Sign::OffTheAir => format!("the unit was off the air for {length}, as after a restart"),
        }
    }
}
