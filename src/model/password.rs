//! Whether a sentence comes with the password.

use super::conditions::Conditions;
use crate::time::{Millis, SECOND};

/// A password is sure to hold for the sentence that comes directly after it, and may hold for this long.
const DIRECTLY: Millis = SECOND;
const AT_MOST: Millis = 10 * SECOND;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Granted,
    Unsure,
    Denied,
}

#[derive(Default)]
pub struct Password {
    is_proven: bool,
    last_given: Option<Millis>,
    is_unused: bool,
}

impl Password {
    /// The unit has been seen to take protected data as the bench declares.
    pub fn note_proven(&mut self) {
        self.is_proven = true;
    }

    pub fn note_given(&mut self, now: Millis, is_right: bool) {
        self.is_unused = is_right;
        self.last_given = is_right.then_some(now).or(self.last_given);
    }

    /// For any other sentence.
    pub fn access(&mut self, now: Millis, formatter: &str, conditions: &Conditions) -> Access {
        let was_given_within = |time| self.last_given.is_some_and(|given| now - given <= time);
        let is_unlocked = self.is_unused && was_given_within(DIRECTLY);
        let is_static_data = formatter.ends_with("SSD");
        let access = match conditions.protected.iter().any(|other| other == formatter) {
            _ if is_static_data && !self.is_proven => Access::Unsure,
            true if !is_unlocked && was_given_within(AT_MOST) => Access::Unsure,
            true if !is_unlocked => Access::Denied,
            _ => Access::Granted,
        };
        self.is_unused = false;
        access
    }
}
