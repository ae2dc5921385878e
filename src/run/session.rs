//! One connection to a bench: the clock, what is sent, and the wait for the next line.

use super::ear::Ear;
use super::{Halt, Observer};
use crate::ais::Message;
use crate::bench::{Link, Method, PASSWORD, Port, Profile, WRONG_PASSWORD};
use crate::nmea::{encapsulate, frames, sentence};
use crate::record::Exchange;
use crate::suite::{Air, Payload, Send, SensorFeed, Unlock};
use crate::text::hex_byte;
use crate::time::{DAY, MINUTE, Millis, SECOND, span};
use std::collections::HashMap;

/// Seconds for which PIWWSPW unlocks.
const VALIDITY: u8 = 5;

/// A burst of input, and with it the start of the evidence for the steps after it.
#[derive(Default)]
pub struct Window {
    pub since: Millis,
    /// When the burst ended, if it changed settings and nothing else has happened since.
    pub configured: Option<Millis>,
    pub sent: Vec<Exchange>,
    /// The last transmitted message of each layout before it.
    pub before: HashMap<&'static str, Message>,
    /// More input still belongs to it.
    pub open: bool,
}

enum Feed {
    Sentence(Send),
    Air(Vec<String>),
    Sensors { feed: SensorFeed, since: Millis },
}

struct Repeat {
    feed: Feed,
    period: Millis,
    due: Millis,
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
    repeats: Vec<Repeat>,
    last_write: Option<Millis>,
    answer: Option<String>,
    air_sequence: u8,
}

impl<'a> Session<'a> {
    pub fn new(
        link: &'a mut dyn Link,
        profile: &'a Profile,
        observer: &'a mut dyn Observer,
        now: Millis,
        mut ear: Ear,
    ) -> Self {
        (ear.has_monitor, ear.disturbed, ear.vitals.refusal_expected_until) =
            (profile.monitor.is_some(), now, Millis::MAX);
        Self {
            link,
            profile,
            observer,
            started: now,
            now,
            ear,
            window: Window::default(),
            guarded: true,
            powered: true,
            has_written: false,
            has_passed: false,
            sensors_switched: None,
            repeats: Vec::new(),
            last_write: None,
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
        for index in 0..self.repeats.len() {
            if self.repeats[index].due <= self.now {
                self.repeat(index)?;
            }
        }
        let due = self.repeats.iter().map(|repeat| repeat.due).min();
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
            self.window = Window { since: self.now, before: self.ear.latest.clone(), open: true, ..Window::default() };
        }
    }

    /// Writes a line as part of the present burst.
    fn write(&mut self, port: Port, line: &str) -> Result<(), Halt> {
        self.write_unnoted(port, line)?;
        self.window.since = self.now;
        if self.window.sent.len() < 100 {
            self.window.sent.push(Exchange {
                at_ms: self.now,
                direction: port.marks().0.to_owned(),
                text: line.to_owned(),
            });
        }
        Ok(())
    }

    fn write_unnoted(&mut self, port: Port, line: &str) -> Result<(), Halt> {
        if matches!(port, Port::Unit | Port::Sensors) {
            while let Some(free) = self.last_write.map(|last| last + self.profile.pace).filter(|free| self.now < *free)
            {
                self.listen(free)?;
            }
            self.last_write = Some(self.now);
            self.ear.note_sent(self.now, line.as_bytes());
        }
        self.link.send(port, line.as_bytes());
        Ok(())
    }

    pub fn send(&mut self, send: &Send) -> Result<(), Halt> {
        self.stimulate();
        if !matches!(send.payload, Payload::Query(_)) && !std::mem::replace(&mut self.has_written, true) {
            self.ear.vitals.refusal_expected_until = self.now - 1;
        }
        for line in self.lines(send) {
            self.write(Port::Unit, &line)?;
        }
        match &send.payload {
            Payload::Named { .. } | Payload::Raw(_) => self.window.configured = Some(self.now),
            Payload::Binary { data, .. } => self.ear.traffic.hand_in(data),
            Payload::Query(_) => {}
        }
        if let Some(period) = send.every {
            let kind = |send: &Send| self.lines(send).last().and_then(|line| line.split(',').next().map(str::to_owned));
            let replaced = self
                .repeats
                .iter()
                .position(|repeat| matches!(&repeat.feed, Feed::Sentence(other) if kind(other) == kind(send)));
            replaced.map(|index| self.repeats.remove(index));
            self.repeats.push(Repeat { feed: Feed::Sentence(send.clone()), period, due: self.now + period });
        }
        if send.unlock != Unlock::AsDeclared {
            self.ear.vitals.refusal_expected_until = self.now + 10 * SECOND;
        }
        Ok(())
    }

    /// The sentences of a `send`, after the one that unlocks them.
    fn lines(&self, send: &Send) -> Vec<String> {
        let mut lines = match &send.payload {
            Payload::Named { kind, fields } => {
                let known = kind.short_form.filter(|_| !self.profile.long_sentences).unwrap_or(fields.len());
                vec![kind.write(&fields[..known.min(fields.len())])]
            }
            Payload::Query(formatter) => vec![sentence(&format!("$ECAIQ,{formatter}"))],
            Payload::Raw(line) => vec![line.clone()],
            Payload::Binary { lines, .. } => lines.clone(),
        };
        let formatter =
            frames(lines[0].as_bytes()).next().map(|frame| String::from_utf8_lossy(frame.formatter()).into_owned());
        if send.wrong_checksum {
            lines.iter_mut().for_each(spoil_checksum);
        }
        let protected =
            formatter.filter(|formatter| self.profile.protected.contains(formatter) && send.unlock != Unlock::Without);
        if let Some((method, formatter)) = self.profile.unlock.zip(protected) {
            let (level, password) = (
                self.profile.password_level,
                if send.unlock == Unlock::WrongPassword { WRONG_PASSWORD } else { PASSWORD },
            );
            let unlock = match method {
                Method::Spw => format!("$AISPW,{},,{level},{password}", formatter.trim_start_matches("PIWW")),
                Method::Piwwspw => format!("$PIWWSPW,E,{level},{password},{VALIDITY}"),
            };
            lines.insert(0, sentence(&unlock));
        }
        lines
    }

    fn repeat(&mut self, index: usize) -> Result<(), Halt> {
        let (port, lines) = match &self.repeats[index].feed {
            Feed::Sentence(send) => (Port::Unit, self.lines(send)),
            Feed::Air(lines) => (Port::Air, lines.clone()),
            Feed::Sensors { feed, since } => (Port::Sensors, feed.sentences(self.now, self.now - since)),
        };
        self.repeats[index].due = self.now + self.repeats[index].period;
        lines.iter().try_for_each(|line| self.write_unnoted(port, line))
    }

    pub fn air(&mut self, air: &Air) -> Result<(), Halt> {
        self.stimulate();
        self.air_sequence = (self.air_sequence + 1) % 10;
        let lines = encapsulate(false, air.message.message(self.mmsi()).bits(), Some(air.channel), self.air_sequence);
        lines.iter().try_for_each(|line| self.write(Port::Air, line))?;
        self.repeats.extend(air.every.map(|period| Repeat { feed: Feed::Air(lines), period, due: self.now + period }));
        Ok(())
    }

    pub fn feed_sensors(&mut self, feed: Option<&SensorFeed>) -> Result<(), Halt> {
        let was_fed = self.repeats.extract_if(.., |repeat| matches!(repeat.feed, Feed::Sensors { .. })).count() > 0;
        if was_fed != feed.is_some() {
            self.sensors_switched = Some(self.now);
        }
        let Some(feed) = feed else { return Ok(()) };
        self.repeats.push(Repeat {
            feed: Feed::Sensors { feed: feed.clone(), since: self.now },
            period: SECOND,
            due: self.now + SECOND,
        });
        feed.sentences(self.now, 0).iter().try_for_each(|line| self.write(Port::Sensors, line))
    }

    pub fn stop_repeating(&mut self) {
        self.repeats.retain(|repeat| matches!(repeat.feed, Feed::Sensors { .. }));
    }

    fn request(&mut self, port: Port, text: &str, what: &str, patience: Millis) -> Result<Option<String>, Halt> {
        self.answer = None;
        self.write(port, text)?;
        self.wait_for(what, self.now + patience, |session| session.answer.is_some())?;
        self.window.since = self.now;
        Ok(self.answer.take())
    }

    /// What the operator typed, or `None` if nobody is there. Meanwhile the unit may be unplugged or restarted.
    pub fn ask(&mut self, question: &str) -> Result<Option<String>, Halt> {
        let guarded = std::mem::replace(&mut self.guarded, false);
        let answer = self.request(Port::Operator, question, "the operator", DAY);
        self.guarded = guarded;
        self.ear.vitals.trouble.take_if(|trouble| trouble.contains("rebooted"));
        self.ear.vitals.last_beat.take_if(|last| self.now - *last > 2 * SECOND);
        Ok(answer?.and_then(|answer| Some(answer.strip_prefix("answer")?.trim().to_owned())))
    }

    pub fn power(&mut self, on: bool) -> Result<(), Halt> {
        self.stimulate();
        (self.powered, self.ear.vitals.last_beat, self.ear.disturbed) = (false, None, Millis::MAX);
        self.ear.traffic.forget_pending();
        let patience =
            if self.profile.power.as_deref().is_some_and(|how| how.contains("operator")) { DAY } else { MINUTE };
        let state = if on { "on" } else { "off" };
        let answer = self.request(Port::Power, state, "the power switch", patience)?;
        if answer.as_deref() != Some("done") {
            return Err(Halt::Run(format!(
                "the power could not be switched {state}: {}",
                answer.as_deref().unwrap_or("no answer")
            )));
        }
        self.ear.traffic.forget_pending();
        // What it sent before it was off shows nothing of what it holds afterwards.
        self.forget();
        if on {
            self.powered = true;
            let (since, limit) = (self.now, self.profile.start_up);
            let awake = |session: &Self| match session.ear.vitals.has_heartbeat {
                true => session.ear.vitals.last_beat >= Some(since),
                false => session.ear.vitals.last_sentence >= Some(since),
            };
            self.ear.vitals.last_beat = None;
            if !self.wait_for("the unit to start", since + limit, awake)? {
                return Err(Halt::Run(format!(
                    "the unit was still silent {} after power-up. Raise `start_up` if it is slow",
                    span(limit)
                )));
            }
            (self.window.since, self.ear.disturbed) = (self.now, self.now);
        }
        Ok(())
    }
}

fn spoil_checksum(line: &mut String) {
    if let Some((body, sum)) = line.rsplit_once('*') {
        *line = format!("{body}*{:02X}", hex_byte(sum.as_bytes()).unwrap_or(0) ^ 0x15);
    }
}
