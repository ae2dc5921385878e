//! Ranges of reporting intervals.

use crate::time::{MINUTE, Millis, SECOND, seconds};

pub const AT_REST: Millis = 3 * MINUTE;

pub const SHORTEST: Millis = 2 * SECOND;

/// All intervals from one to the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub shortest: Millis,
    pub longest: Millis,
}

impl Span {
    pub const ANY: Self = Self::new(SHORTEST, AT_REST);

    pub const fn new(shortest: Millis, longest: Millis) -> Self {
        Self { shortest, longest }
    }

    pub fn describe(self) -> String {
        if self.shortest == self.longest {
            seconds(self.longest)
        } else {
            format!("{} to {}", seconds(self.shortest), seconds(self.longest))
        }
    }

    pub fn or(self, other: Self) -> Self {
        Self::new(
            self.shortest.min(other.shortest),
            self.longest.max(other.longest),
        )
    }

    /// ITU-R M.1371-5, Annex 1, Table 1. Both bands hold 14 kn.
    pub fn autonomous(speed: Option<i64>, is_moored: bool) -> Self {
        let ten = 10 * SECOND;
        let under_way = match speed.unwrap_or(0) {
            ..140 => Self::new(ten, ten),
            140 => Self::new(6 * SECOND, ten),
            141..=230 => Self::new(6 * SECOND, 6 * SECOND),
            _ => Self::new(SHORTEST, SHORTEST),
        };
        match (is_moored, speed) {
            (false, _) => under_way,
            (true, None) => Self::new(ten, AT_REST),
            (true, Some(..=30)) => Self::new(AT_REST, AT_REST),
            (true, Some(_)) => Self::new(under_way.shortest, ten),
        }
    }
}
