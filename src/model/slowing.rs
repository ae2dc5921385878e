//! A lower speed counts only after 3 min (ITU-R M.1371-5, Annex 2, 4.3.1.1).

use crate::time::{Millis, SECOND};

/// By then a unit has taken up the rate of its speed.
const SETTLED: Millis = 70 * SECOND;
/// The 3 min, less the age that the speed in a report may have.
const HELD: Millis = 165 * SECOND;

#[derive(Default)]
pub struct Slowing {
    /// The interval that its speed calls for, and since when.
    steady: Option<(Millis, Millis)>,
    /// The one that it must keep, and until when.
    held: Option<(Millis, Millis)>,
}

impl Slowing {
    /// `wanted` is `None` where the text gives the unit a choice. `shortest` is the least that it may have by itself.
    pub fn note(&mut self, now: Millis, wanted: Option<Millis>, shortest: Millis) {
        let Some(wanted) = wanted else {
            return *self = Self::default();
        };
        match self.steady {
            Some((interval, _)) if interval == wanted => return,
            Some((interval, since))
                if interval < wanted && interval == shortest && now - since >= SETTLED =>
            {
                self.held = Some((interval, now + HELD))
            }
            _ => {}
        }
        self.steady = Some((wanted, now));
    }

    pub fn held(&self, now: Millis) -> Option<Millis> {
        self.held
            .filter(|(_, until)| now < *until)
            .map(|(interval, _)| interval)
    }
}
