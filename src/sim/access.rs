//! The password, and the fields that it protects (Test Standard 2.0, Table 7).

use super::{Lock, Quirk, Unit};
use crate::nmea::unescape;
use crate::time::{Millis, SECOND};

pub const ACCESS_DENIED: u8 = 5;

impl Unit {
    pub(super) fn take_password(&mut self, formatter: &str, fields: &[&str]) {
        let is_right =
            |given: &str| unescape(given.as_bytes()) == self.options.password || self.has(Quirk::AnyPassword);
        let administrator = self.options.pick(&[(Quirk::PasswordLevelOne, "1")], "2");
        match (self.options.lock(), formatter, fields) {
            (Some(Lock::Spw), "SPW", [_, _, level, given]) if *level == administrator && is_right(given) => {
                self.volatile.unlocked_until = Some(self.now + SECOND);
            }
            (Some(Lock::Spw), "SPW", _) if !self.has(Quirk::SilentRefusal) => self.refuse("SPW", ACCESS_DENIED),
            (Some(Lock::Piwwspw), "PIWWSPW", ["E", level, given, validity]) => {
                let is_granted = *level == "1" && is_right(given);
                let seconds = validity.parse::<u8>().unwrap_or(0).min(60);
                self.volatile.unlocked_until = is_granted.then_some(self.now + i64::from(seconds) * SECOND);
                self.say(&format!("PIWWSPR,E,{level},{seconds},{}", u8::from(!is_granted)));
            }
            _ => {}
        }
    }

    /// Whether the sentence that has just come is unlocked. SPW holds only for the one directly after it.
    pub(super) fn use_password(&mut self) -> bool {
        let is_unlocked = self.volatile.unlocked_until.is_some_and(|until| self.now <= until);
        if is_unlocked && self.has(Quirk::StaysUnlocked) {
            self.volatile.unlocked_until = Some(Millis::MAX);
        } else if self.options.lock() == Some(Lock::Spw) {
            self.volatile.unlocked_until = None;
        }
        is_unlocked || self.options.lock().is_none()
    }

    /// Empties the fields that a locked unit does not take.
    pub(super) fn drop_protected(&mut self, formatter: &str, fields: &mut [&str]) {
        let protected: &[usize] = match formatter {
            "SSD" | "PIWWSSD" if self.has(Quirk::RefusesWholeSentence) => &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
            "SSD" if !self.has(Quirk::NameUnprotected) => &[0, 1],
            "PIWWSSD" if self.has(Quirk::InlandUnprotected) => &[],
            "PIWWSSD" if self.has(Quirk::SizeProtected) => &[0, 2, 3, 7, 8, 9, 10],
            "PIWWSSD" => &[0],
            _ => &[],
        };
        let mut has_dropped = false;
        for (_, field) in fields.iter_mut().enumerate().filter(|(index, _)| protected.contains(index)) {
            has_dropped |= !std::mem::take(field).is_empty();
        }
        if has_dropped && self.has(Quirk::NakForProtected) {
            self.refuse(formatter, ACCESS_DENIED);
        }
    }
}
