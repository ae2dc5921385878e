//! What a ship is doing, as far as that could bear on when its unit transmits.

use crate::time::Millis;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Situation {
    /// As it was given, if that is known, and as the unit reports it.
    pub(super) status: (Option<i128>, u64),
    /// The one that speed and status call for.
    pub(super) interval: Millis,
}

impl Situation {
    /// Whether both call for the same interval, whatever else differs.
    pub fn has_the_pace_of(self, other: Self) -> bool {
        let pace = |it: Self| (it.interval, it.status.0.map(|given| matches!(given, 1 | 5)));
        pace(self) == pace(other)
    }
}
