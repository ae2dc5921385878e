//! What is kept from one line to the unit until the next.

use super::settings::Settings;
use crate::bench::{Port, Profile};
use crate::nmea::is_setting;
use crate::record::Exchange;
use crate::suite::{Payload, Send, Unlock};
use crate::time::{MINUTE, Millis};
use std::collections::VecDeque;
use std::ops::Range;

/// A restart that shows only on the air is found this late.
const KEPT: Millis = 4 * MINUTE;

pub struct Sender {
    pacer: Pacer,
    /// For repeating what may have brought the unit down.
    history: VecDeque<(Port, Exchange)>,
    has_written: bool,
    /// What the unit should hold after all input so far.
    settings: Settings,
    /// How many sentences may have changed that.
    changes: u64,
    air_sequence: u8,
    asks_on_b: bool,
    password_level: Option<u8>,
}

impl Sender {
    pub fn new(profile: &Profile) -> Self {
        Self {
            pacer: Pacer::new(profile.pace),
            history: VecDeque::new(),
            has_written: false,
            settings: Settings::default(),
            changes: 0,
            air_sequence: 0,
            asks_on_b: true,
            password_level: profile.password_level,
        }
    }

    pub fn pacer_mut(&mut self) -> &mut Pacer {
        &mut self.pacer
    }

    pub fn note(&mut self, port: Port, line: &Exchange) {
        let is_old = |(_, old): &(Port, Exchange)| line.at_ms - old.at_ms > KEPT;
        while self.history.front().is_some_and(is_old) {
            self.history.pop_front();
        }
        if matches!(port, Port::Unit | Port::Sensors | Port::Air) {
            self.history.push_back((port, line.clone()));
        }
    }

    pub fn sent_during(&self, time: Range<Millis>) -> Vec<(Port, Exchange)> {
        self.history
            .iter()
            .filter(|(_, line)| time.contains(&line.at_ms))
            .cloned()
            .collect()
    }

    /// Whether anything but queries has gone to the unit.
    pub fn has_written(&self) -> bool {
        self.has_written
    }

    pub fn note_written(&mut self) {
        self.has_written = true;
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn changes(&self) -> u64 {
        self.changes
    }

    pub fn start_from(&mut self, settings: Settings) {
        self.settings = settings;
    }

    pub fn note_step(&mut self, send: &Send) {
        let may_change = matches!(send.payload, Payload::Named { .. } | Payload::Raw(_));
        self.changes += u64::from(may_change);
        let is_taken = !send.wrong_checksum && send.unlock == Unlock::AsDeclared;
        if let (Payload::Named { kind, fields }, true) = (&send.payload, is_taken) {
            self.settings.take(kind, fields);
        }
    }

    pub fn password_level(&self) -> Option<u8> {
        self.password_level
    }

    pub fn set_password_level(&mut self, level: Option<u8>) {
        self.password_level = level;
    }

    /// Each in turn, since a unit may be wrong on one alone.
    pub fn next_asking_channel(&mut self) -> char {
        self.asks_on_b = !self.asks_on_b;
        if self.asks_on_b { 'B' } else { 'A' }
    }

    /// For the fragments of the next radio message.
    pub fn next_air_sequence(&mut self) -> u8 {
        self.air_sequence = (self.air_sequence + 1) % 10;
        self.air_sequence
    }
}

const BUFFER: usize = 256;
/// No more than a buffer's worth goes out in this time. It is short enough for SPW to lead its sentence closely.
const DRAINING: Millis = 500;
const AFTER_A_SETTING: Millis = 250;
const AFTER_ANY_OTHER: Millis = 40;

pub struct Pacer {
    /// The bench file's own pace.
    fixed: Option<Millis>,
    /// When the unit is done with the last sentence.
    done_at: Millis,
    /// The time and the size of each recent sentence, the latest first.
    recent: VecDeque<(Millis, usize)>,
}

impl Pacer {
    pub fn new(fixed: Option<Millis>) -> Self {
        Self {
            fixed,
            done_at: Millis::MIN,
            recent: VecDeque::new(),
        }
    }

    /// The earliest time for this line.
    pub fn free_at(&self, line: &str) -> Millis {
        let mut bytes = size(line);
        let overflowing = self.recent.iter().find(|(_, size)| {
            bytes += size;
            bytes > BUFFER
        });
        overflowing.map_or(self.done_at, |(at, _)| self.done_at.max(at + DRAINING))
    }

    /// The next line need only fit the buffer.
    pub fn skip_pause(&mut self) {
        self.done_at = Millis::MIN;
    }

    pub fn note(&mut self, now: Millis, line: &str) {
        if let Some(pace) = self.fixed {
            self.done_at = now + pace;
            return;
        }
        let address = line.split(',').next().unwrap_or_default();

        self.done_at = now
            + if is_setting(address) {
                AFTER_A_SETTING
            } else {
                AFTER_ANY_OTHER
            };
        self.recent.retain(|(at, _)| now - at < DRAINING);
        self.recent.push_front((now, size(line)));
    }
}

/// With its line end. The placeholder for a password is taken to be as long as the password.
fn size(line: &str) -> usize {
    line.len() + 2
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times(mut pacer: Pacer, lines: &[String]) -> Vec<Millis> {
        let mut now = 0;
        let send = |line: &String| {
            now = pacer.free_at(line).max(now);
            pacer.note(now, line);
            now
        };
        lines.iter().map(send).collect()
    }

    #[test]
    fn a_buffer_that_is_emptied_twice_a_second_never_overflows() {
        let longest = vec![format!("$GPRMC,{}", "0".repeat(73)); 7];
        assert_eq!(
            times(Pacer::new(None), &longest),
            [0, 40, 80, 500, 540, 580, 1000]
        );
    }

    #[test]
    fn a_setting_gets_time_to_be_stored_unless_the_pace_is_fixed() {
        let lines = ["$AISPW,SSD", "$PIWWSSD,", "$PIWWIVD,"].map(str::to_owned);
        assert_eq!(times(Pacer::new(None), &lines), [0, 40, 290]);
        assert_eq!(times(Pacer::new(Some(100)), &lines), [0, 100, 200]);
    }
}
