//! What is kept from one line to the unit until the next.

use super::pacer::Pacer;
use super::settings::Settings;
use crate::bench::{Port, Profile};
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
