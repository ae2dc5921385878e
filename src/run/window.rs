//! A burst of input, and with it the start of the evidence for the steps after it.

use crate::ais::Message;
use crate::record::Exchange;
use crate::time::Millis;
use std::collections::HashMap;

const MOST_QUOTED: usize = 100;

/// The last transmitted message of each layout.
pub type Latest = HashMap<&'static str, Message>;

#[derive(Default)]
pub struct Window {
    since: Millis,
    stimulated: Millis,
    configured: Option<Millis>,
    asked: Option<Millis>,
    sent: Vec<Exchange>,
    before: Latest,
    is_open: bool,
}

impl Window {
    pub fn open(now: Millis, before: Latest) -> Self {
        Self {
            since: now,
            stimulated: now,
            before,
            is_open: true,
            ..Self::default()
        }
    }

    /// Whether more input still belongs to it.
    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn close(&mut self) {
        self.is_open = false;
    }

    /// The start of the evidence.
    pub fn since(&self) -> Millis {
        self.since
    }

    /// When the burst ended. Unlike `since`, no wait moves it.
    pub fn stimulated(&self) -> Millis {
        self.stimulated
    }

    /// When the burst ended, if it changed settings and nothing else has happened since.
    pub fn configured(&self) -> Option<Millis> {
        self.configured
    }

    pub fn sent(&self) -> &[Exchange] {
        &self.sent
    }

    /// The last transmitted message of this layout before the burst.
    pub fn before(&self, layout: &str) -> Option<&Message> {
        self.before.get(layout)
    }

    /// The stimulus has only now reached the unit.
    pub fn restart(&mut self, now: Millis) {
        self.since = now;
        self.stimulated = now;
    }

    pub fn note_sent(&mut self, line: Exchange) {
        self.restart(line.at_ms);
        self.quote(line);
    }

    /// When message 5 was last asked for, to see what the burst has done.
    pub fn asked(&self) -> Option<Millis> {
        self.asked
    }

    pub fn note_asked(&mut self, line: Exchange) {
        self.asked = Some(line.at_ms);
        self.quote(line);
    }

    fn quote(&mut self, line: Exchange) {
        if self.sent.len() < MOST_QUOTED {
            self.sent.push(line);
        }
    }

    pub fn note_configured(&mut self, now: Millis) {
        self.configured = Some(now);
    }

    /// What came up to now is no evidence.
    pub fn skip_to(&mut self, now: Millis) {
        self.since = now;
        self.configured = None;
        self.close();
    }

    pub fn start_round(&mut self, before: Latest) {
        self.sent.clear();
        self.before = before;
    }
}
