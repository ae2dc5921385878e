//! What the unit is given, once or repeatedly: sentences, radio messages and sensor data.

use super::Halt;
use super::session::Session;
use crate::bench::{Method, PASSWORD, Port, WRONG_PASSWORD};
use crate::nmea::{encapsulate, frames, sentence};
use crate::suite::{Air, Payload, Send, SensorFeed, Unlock};
use crate::text::hex_byte;
use crate::time::{Millis, SECOND};

/// Seconds for which PIWWSPW unlocks.
const VALIDITY: u8 = 5;
const REFUSAL_TIME: Millis = 10 * SECOND;
/// DTM goes with every tenth position. Some units want one every 30 s.
const DATUM_EVERY: u32 = 10;
/// At a slower fixed pace, all sensor sentences would not fit into a second.
const SLOWEST_PACE_FOR_ALL: Millis = 150;

enum Feed {
    Sentence(Send),
    Air(Vec<String>),
    Sensors { feed: SensorFeed, since: Millis, rounds: u32 },
}

pub struct Repeat {
    feed: Feed,
    period: Millis,
    due: Millis,
}

impl Session<'_> {
    pub fn send(&mut self, send: &Send) -> Result<(), Halt> {
        self.stimulate();
        if !self.profile.procedure.is_first() {
            // A paced burst must not starve the sensors.
            self.repeat_what_is_due()?;
        }
        if !matches!(send.payload, Payload::Query(_)) && !std::mem::replace(&mut self.has_written, true) {
            self.ear.vitals.refusal_expected_until = self.now - 1;
        }
        // The refusal of the password may come before the sentence after it has gone out.
        if send.unlock != Unlock::AsDeclared {
            self.ear.vitals.refusal_expected_until = self.now + REFUSAL_TIME;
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
            let password = if send.unlock == Unlock::WrongPassword { WRONG_PASSWORD } else { PASSWORD };
            let level = self.password_level.unwrap_or(method.levels()[0]);
            lines.insert(0, unlocking(method, &formatter, level, password));
        }
        lines
    }

    /// Returns when the next one is due.
    pub fn repeat_what_is_due(&mut self) -> Result<Option<Millis>, Halt> {
        for index in 0..self.repeats.len() {
            if self.repeats[index].due <= self.now {
                self.repeat(index)?;
            }
        }
        Ok(self.repeats.iter().map(|repeat| repeat.due).min())
    }

    fn repeat(&mut self, index: usize) -> Result<(), Halt> {
        let (port, lines) = match &self.repeats[index].feed {
            Feed::Sentence(send) => (Port::Unit, self.lines(send)),
            Feed::Air(lines) => (Port::Air, lines.clone()),
            Feed::Sensors { feed, since, rounds } => (Port::Sensors, self.sensor_lines(feed, *since, *rounds)),
        };
        if let Feed::Sensors { rounds, .. } = &mut self.repeats[index].feed {
            *rounds += 1;
        }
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
        if let (Some((old, since)), None) = (self.sensor_feed(), feed) {
            let last_place = old.place(self.now - since);
            self.readiness.feed_ended(last_place);
        }
        let was_fed = self.repeats.extract_if(.., |repeat| matches!(repeat.feed, Feed::Sensors { .. })).count() > 0;
        if was_fed != feed.is_some() {
            self.sensors_switched = Some(self.now);
        }
        let Some(feed) = feed else { return Ok(()) };
        self.repeats.push(Repeat {
            feed: Feed::Sensors { feed: feed.clone(), since: self.now, rounds: 1 },
            period: SECOND,
            due: self.now + SECOND,
        });
        self.sensor_lines(feed, self.now, 0).iter().try_for_each(|line| self.write(Port::Sensors, line))
    }

    /// The feed that is running, and since when.
    pub fn sensor_feed(&self) -> Option<(&SensorFeed, Millis)> {
        self.repeats.iter().find_map(|repeat| match &repeat.feed {
            Feed::Sensors { feed, since, .. } => Some((feed, *since)),
            _ => None,
        })
    }

    fn sensor_lines(&self, feed: &SensorFeed, since: Millis, round: u32) -> Vec<String> {
        let fed_for = self.now - since;
        if self.profile.procedure.is_first() {
            return feed.uncorrected(self.now, fed_for);
        }
        let mut lines = Vec::from_iter(round.is_multiple_of(DATUM_EVERY).then(SensorFeed::datum));
        lines.extend(feed.essentials(self.now, fed_for));
        if self.profile.pace.is_none_or(|pace| pace <= SLOWEST_PACE_FOR_ALL) {
            lines.extend(feed.alternatives(fed_for));
        }
        lines
    }

    pub fn stop_repeating(&mut self) {
        self.repeats.retain(|repeat| matches!(repeat.feed, Feed::Sensors { .. }));
    }
}

/// The sentence that gives the password for one with this formatter.
pub fn unlocking(method: Method, formatter: &str, level: u8, password: &str) -> String {
    sentence(&match method {
        Method::Spw => format!("$AISPW,{},,{level},{password}", formatter.trim_start_matches("PIWW")),
        Method::Piwwspw => format!("$PIWWSPW,E,{level},{password},{VALIDITY}"),
    })
}

fn spoil_checksum(line: &mut String) {
    if let Some((body, sum)) = line.rsplit_once('*') {
        *line = format!("{body}*{:02X}", hex_byte(sum.as_bytes()).unwrap_or(0) ^ 0x15);
    }
}
