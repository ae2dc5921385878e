//! One connection to a bench: the clock, and the lines in both directions.

use super::ear::Ear;
use super::input::Repeat;
use super::pacer::Pacer;
use super::preconditions::Readiness;
use super::{Halt, Observer};
use crate::ais::Message;
use crate::bench::{Link, Port, Profile};
use crate::record::Exchange;
use crate::time::{Millis, SECOND, span};
use std::collections::HashMap;

/// A burst of input, and with it the start of the evidence for the steps after it.
#[derive(Default)]
pub struct Window {
    pub since: Millis,
    /// When the burst ended. Unlike `since`, no wait moves it.
    pub stimulated: Millis,
    /// When the burst ended, if it changed settings and nothing else has happened since.
    pub configured: Option<Millis>,
    pub sent: Vec<Exchange>,
    /// The last transmitted message of each layout before it.
    pub before: HashMap<&'static str, Message>,
    /// More input still belongs to it.
    pub open: bool,
}

impl Window {
    /// The stimulus has only now reached the unit.
    pub fn restart(&mut self, now: Millis) {
        self.since = now;
        self.stimulated = now;
    }
}

pub struct Session<'a> {
    pub link: &'a mut dyn Link,
    pub profile: &'a Profile,
    pub observer: &'a mut dyn Observer,
    pub started: Millis,
    pub now: Millis,
    pub ear: Ear,
    pub window: Window,
    /// Trouble that the unit reports, or its silence, ends the run.
    pub guarded: bool,
    pub powered: bool,
    pub has_written: bool,
    pub has_passed: bool,
    /// When the sensors last started or stopped, after which a unit may change its antenna.
    pub sensors_switched: Option<Millis>,
    pub repeats: Vec<Repeat>,
    pub air_sequence: u8,
    /// What the operator or the power switch last said.
    pub answer: Option<String>,
    pub password_level: Option<u8>,
    pub readiness: Readiness,
    pacer: Pacer,
}

impl<'a> Session<'a> {
    pub fn new(link: &'a mut dyn Link, profile: &'a Profile, observer: &'a mut dyn Observer, now: Millis) -> Self {
        Self {
            link,
            profile,
            observer,
            started: now,
            now,
            ear: Ear::new(profile, now),
            window: Window::default(),
            guarded: true,
            powered: true,
            has_written: false,
            has_passed: false,
            sensors_switched: None,
            repeats: Vec::new(),
            password_level: profile.password_level,
            readiness: Readiness::new(now),
            pacer: Pacer::new(profile.pace),
            answer: None,
            air_sequence: 0,
        }
    }

    pub fn mmsi(&self) -> u32 {
        self.ear.mmsi.unwrap_or_default()
    }

    /// Lets time pass to the next line or repeated input. `false` once the deadline has come.
    pub fn step(&mut self, deadline: Millis) -> Result<bool, Halt> {
        if self.now >= deadline {
            return Ok(false);
        }
        let due = self.repeat_what_is_due()?;
        self.listen(due.map_or(deadline, |due| due.min(deadline)))?;
        Ok(true)
    }

    /// Whether `done` came true before the deadline.
    pub fn wait_for(&mut self, what: &str, deadline: Millis, done: impl Fn(&Self) -> bool) -> Result<bool, Halt> {
        if !done(self) {
            self.announce(what, deadline);
        }
        while !done(self) && self.step(deadline)? {}
        Ok(done(self))
    }

    pub fn pause(&mut self, period: Millis) -> Result<(), Halt> {
        let deadline = self.now + period;
        while self.step(deadline)? {}
        Ok(())
    }

    pub fn announce(&mut self, what: &str, deadline: Millis) {
        self.observer.waiting(what, deadline - self.now);
    }

    fn listen(&mut self, deadline: Millis) -> Result<(), Halt> {
        let limit = self.ear.vitals.silence_limit().filter(|_| self.guarded && self.powered);
        let deadline = limit.map_or(deadline, |(limit, _)| limit.min(deadline)).max(self.now + 1);
        let line = self.link.next_line(deadline)?;
        self.now = line.as_ref().map_or(deadline, |line| line.at.max(self.now));
        let pause = self.ear.vitals.pause;
        if limit.is_none() || self.ear.vitals.last_sentence.is_some_and(|last| self.now - last < 2 * SECOND) {
            self.ear.traffic.pass_time(self.now, self.profile);
        }
        match &line {
            Some(line) if matches!(line.port, Port::Unit | Port::Monitor) => self.ear.hear(line),
            Some(line) => self.answer = Some(String::from_utf8_lossy(&line.bytes).into_owned()),
            None => {}
        }
        if pause != self.ear.vitals.pause {
            self.ear.traffic.forget_pending();
        }
        let silent = limit.filter(|(limit, _)| {
            self.now >= *limit && self.ear.vitals.silence_limit().is_some_and(|(now, _)| now == *limit)
        });
        match (self.ear.vitals.trouble.take_if(|_| self.guarded), silent) {
            (Some(trouble), _) => Err(Halt::Run(trouble)),
            (None, Some((_, silence))) => Err(Halt::Run(format!(
                "the unit fell silent: no position for {}. It may have rebooted or lost its supply, or the cable may be loose",
                span(silence)
            ))),
            (None, None) => Ok(()),
        }
    }

    /// Nothing heard so far is evidence for later steps.
    pub fn forget(&mut self) {
        self.ear.inbox.clear();
        (self.window.since, self.window.configured, self.window.open) = (self.now, None, false);
    }

    /// Starts a burst of input, or goes on with one.
    pub fn stimulate(&mut self) {
        if !self.window.open {
            self.ear.inbox.clear();
            self.window = Window {
                since: self.now,
                stimulated: self.now,
                before: self.ear.latest.clone(),
                open: true,
                ..Window::default()
            };
        }
    }

    /// Writes a line as part of the present burst.
    pub fn write(&mut self, port: Port, line: &str) -> Result<(), Halt> {
        self.write_unnoted(port, line)?;
        self.window.restart(self.now);
        if self.window.sent.len() < 100 {
            self.window.sent.push(Exchange {
                at_ms: self.now,
                direction: port.marks().0.to_owned(),
                text: line.to_owned(),
            });
        }
        Ok(())
    }

    pub fn write_unnoted(&mut self, port: Port, line: &str) -> Result<(), Halt> {
        if matches!(port, Port::Unit | Port::Sensors) {
            let free = self.pacer.free_at(line);
            while self.now < free {
                self.listen(free)?;
            }
            self.pacer.note(self.now, line);
            self.ear.note_sent(self.now, line.as_bytes());
        }
        self.link.send(port, line.as_bytes());
        Ok(())
    }
}
