//! The Tx/Rx mode that message 23 commands (ITU-R M.1371-5, Annex 8, Table 76).

use crate::time::{MINUTE, Millis, SECOND};

/// A unit has a minute to give up its old slots.
const SETTLING: Millis = 70 * SECOND;
/// The mode lasts 4 to 8 min (Test Standard 1.01, 16.6.6.1.1).
const LEAST: Millis = 235 * SECOND;
/// It may also wait as long for a message 16 to end.
const MOST: Millis = 8 * MINUTE;

#[derive(Default)]
pub struct Channels {
    /// Until then it may have only one.
    restricted_until: Millis,
    /// The same for a region.
    region_until: Millis,
    /// The one that it has for certain, and when.
    only: Option<(char, std::ops::Range<Millis>)>,
}

impl Channels {
    /// For as long as it may be in a region that has other channels than the default.
    pub fn note_region(&mut self, now: Millis) {
        self.region_until = now + 2 * SETTLING;
        self.doubt();
    }

    fn restrict_until(&mut self, until: Millis) {
        self.restricted_until = self.restricted_until.max(until);
        self.doubt();
    }

    /// The command `is_sure` if the unit has got it, is meant, and is under no message 16.
    pub fn command(&mut self, now: Millis, mode: u64, is_sure: bool) {
        // An addressed message 22 comes first (Test Standard 1.01, 16.6.6.1.1).
        let is_sure = is_sure && now >= self.region_until;
        self.doubt();
        match mode {
            0 if is_sure => self.restricted_until = self.restricted_until.min(now + SETTLING),
            0 => {}
            1 | 2 if is_sure => {
                self.restricted_until = now + MOST + SETTLING;
                self.only = Some((
                    if mode == 1 { 'A' } else { 'B' },
                    now + SETTLING..now + LEAST,
                ));
            }
            _ => self.restrict_until(now + 2 * MOST + SETTLING),
        }
    }

    pub fn doubt(&mut self) {
        self.only = None;
    }

    pub fn are_both_in_use(&self, now: Millis) -> bool {
        now >= self.restricted_until.max(self.region_until)
    }

    pub fn only(&self, now: Millis) -> Option<char> {
        self.only
            .as_ref()
            .filter(|(_, time)| time.contains(&now))
            .map(|(letter, _)| *letter)
    }
}
