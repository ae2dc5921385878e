//! The password, and the fields that it protects.

use super::design::Lock;
use super::state::Unit;
use crate::nmea::unescape;
use crate::time::SECOND;

const ACCESS_DENIED: u8 = 5;

impl Unit {
    pub(super) fn take_password(&mut self, formatter: &str, fields: &[&str]) {
        let is_right = |given: &str| unescape(given.as_bytes()) == self.design.password;
        let administrator = self.design.administrator_level;
        match (self.design.lock, formatter, fields) {
            (Some(Lock::Spw), "SPW", [_, _, level, given])
                if *level == administrator && is_right(given) =>
            {
                self.volatile.unlocked_until = Some(self.now + SECOND);
            }
            (Some(Lock::Spw), "SPW", _) if self.design.naks_wrong_password => {
                self.refuse("SPW", ACCESS_DENIED)
            }
            (Some(Lock::Piwwspw), "PIWWSPW", ["E", level, given, validity]) => {
                let is_granted = *level == "1" && is_right(given);
                let seconds = validity.parse::<u8>().unwrap_or(0).min(60);
                self.volatile.unlocked_until =
                    is_granted.then_some(self.now + i64::from(seconds) * SECOND);
                self.say(format!(
                    "PIWWSPR,E,{level},{seconds},{}",
                    u8::from(!is_granted)
                ));
            }
            _ => {}
        }
    }

    /// Whether the sentence that has just come is unlocked. SPW holds only for the one directly after it.
    pub(super) fn use_password(&mut self) -> bool {
        let is_unlocked = self
            .volatile
            .unlocked_until
            .is_some_and(|until| self.now <= until);
        if self.design.lock == Some(Lock::Spw) {
            self.volatile.unlocked_until = None;
        }
        is_unlocked || self.design.lock.is_none()
    }

    /// Empties the fields that a locked unit does not take.
    pub(super) fn drop_protected(&mut self, formatter: &str, fields: &mut [&str]) {
        let protected = match formatter {
            "SSD" => self.design.protected_in_ssd,
            "PIWWSSD" => self.design.protected_in_piwwssd,
            "EPV" => self.design.protected_in_epv,
            _ => &[],
        };
        let mut has_dropped = false;
        for (_, field) in fields
            .iter_mut()
            .enumerate()
            .filter(|(index, _)| protected.contains(index))
        {
            has_dropped |= !std::mem::take(field).is_empty();
        }
        if has_dropped && self.design.naks_protected_fields {
            self.refuse(formatter, ACCESS_DENIED);
        }
    }

    pub(super) fn refuse(&mut self, formatter: &str, reason: u8) {
        if reason == ACCESS_DENIED || self.design.naks_bad_fields {
            let formatter = formatter.strip_prefix("PIWW").unwrap_or(formatter);
            self.say(format!("AINAK,,{formatter},,{reason},"));
        }
    }
}
