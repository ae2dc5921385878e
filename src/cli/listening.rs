//! A device that is only listened to, as `monitor`, `decode` and `audit` do. Nothing here can write to it.

use super::interruption::catch_signals;
use super::outcome::Failure;
use super::target::NO_DEVICE;
use super::{files, terminal};
use crate::bench::{self, BenchFile, Device, Endpoint, Line, Link, LinkError};
use crate::inspect::monitor::{PortTrouble, Reception, news};
use crate::nmea::{Backlog, Clock, Decoder, Problem, Purpose, Quote, Received, Stamp};
use crate::time::{HOUR, Millis, parse_duration_up_to, span};
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// The longest time without a word to the caller.
const TICK: Millis = 200;
const LONGEST: Millis = 168 * HOUR;

#[derive(Debug, clap::Args)]
pub struct ListenArgs {
    /// Listen to a serial port, `tcp://HOST:PORT`, `udp://[HOST]:PORT`, `sim`, `sim:NAME[,NAME]` or `exec:COMMAND`. `udp://:PORT` hears this computer only, and `udp://0.0.0.0:PORT` the network too
    #[arg(long, short, value_name = "SPEC")]
    pub device: Option<String>,
    /// The serial port's rate [default: 38400]
    #[arg(long, value_name = "RATE", value_parser = clap::value_parser!(u32).range(300..=4_000_000))]
    baud: Option<u32>,
    /// Stop after this time, such as 30s or 15min. On `sim` and `exec:` it passes at once [default: until Ctrl-C]
    #[arg(long = "for", value_name = "DURATION", value_parser = duration)]
    duration: Option<Millis>,
}

fn duration(text: &str) -> Result<Millis, String> {
    match parse_duration_up_to(text, LONGEST)? {
        0 => Err("the duration must be more than 0: leave --for out to listen until Ctrl-C".into()),
        duration => Ok(duration),
    }
}

/// What a command shows of a port.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shown {
    Messages,
    AllLines,
}

impl ListenArgs {
    /// For the commands that read files otherwise.
    pub fn open_if_given(&self, bench: Option<&Path>) -> Result<Option<Tap>, Failure> {
        if self.device.is_some() {
            return self.open(bench, Shown::Messages).map(Some);
        }
        if self.baud.is_some() || self.duration.is_some() {
            return Err(Failure::usage(
                "--baud and --for need --device: a file is read to its end",
            ));
        }
        Ok(None)
    }

    /// The bench's other ports stay closed, and its password is not needed.
    pub fn open(&self, bench: Option<&Path>, shown: Shown) -> Result<Tap, Failure> {
        let bench = files::bench_file(bench)?;
        let spec = self.device.as_ref().or(bench.port.as_ref());
        let spec = spec.ok_or_else(|| Failure::usage(NO_DEVICE))?;
        let device = parse_device(spec, self.baud.or(bench.baud))?.into_declared(&bench);
        // Where there is one, it is kept out of what is shown.
        let password = device.password(&bench).ok().flatten();
        let name = device.shown(spec, password.as_deref());
        // No message holds it, and concealing it would cost a line the time that its receiver gave it.
        let may_show = shown == Shown::AllLines || !matches!(device, Device::Port(_));
        let password = password.filter(|_| may_show);
        catch_signals()?;
        let origin = jiff::Timestamp::now().as_millisecond();
        let nobody = Arc::new(|_, _: &str| None);
        let link = bench::connect(&device, &BenchFile::default(), password, nobody)
            .map_err(Failure::blocked)?;
        Ok(Tap {
            link,
            name,
            port: match device {
                Device::Port(endpoint) => Some(endpoint),
                _ => None,
            },
            declared_mmsi: bench.profile.mmsi,
            origin,
            started: Instant::now(),
            now: 0,
            end: self.duration,
            reception: Reception::default(),
            backlog: Backlog::default(),
        })
    }
}

fn parse_device(spec: &str, baud: Option<u32>) -> Result<Device, String> {
    let is_network = spec.contains("://") && !spec.starts_with("exec:");
    if is_network {
        Endpoint::for_listening(spec, baud).map(Device::Port)
    } else {
        Device::parse(spec, baud)
    }
}

pub enum End {
    TimeIsUp,
    /// By Ctrl-C or another signal, or because nobody reads the output any more.
    Stopped,
    Lost(String),
}

pub struct Tap {
    link: Box<dyn Link>,
    name: String,
    /// `None` on virtual time.
    port: Option<Endpoint>,
    declared_mmsi: Option<u32>,
    /// When the listening began, since 1970.
    origin: Millis,
    started: Instant,
    now: Millis,
    end: Option<Millis>,
    reception: Reception,
    backlog: Backlog,
}

impl Tap {
    pub fn name(&self) -> &str {
        &self.name
    }

    /// With the baud rate of a serial port.
    pub fn description(&self) -> String {
        match &self.port {
            Some(port) if port.is_serial() => format!("{} at {} baud", self.name, port.baud),
            _ => self.name.clone(),
        }
    }

    pub fn declared_mmsi(&self) -> Option<u32> {
        self.declared_mmsi
    }

    /// Since the listening began.
    pub fn now(&self) -> Millis {
        self.now
    }

    /// Virtual time has no date.
    pub fn stamp(&self) -> Stamp {
        match self.port {
            Some(_) => Stamp::Unix(self.origin + self.now),
            None => Stamp::OfDay(self.now),
        }
    }

    /// Whether it takes no real time.
    pub fn is_instant(&self) -> bool {
        self.port.is_none() && self.end.is_some()
    }

    /// The next line, or `None` after a moment without one. It may tell of [a delay](Line::hold_up).
    pub fn next(&mut self) -> Result<Option<Line>, End> {
        let deadline = (self.now + TICK).min(self.end.unwrap_or(Millis::MAX));
        let line = self.link.next_line(deadline).map_err(|error| match error {
            LinkError::Stopped(_) => End::Stopped,
            LinkError::Lost(reason) => End::Lost(reason),
        })?;
        self.now = line.as_ref().map_or(deadline, |line| line.at.max(self.now));
        if self.port.is_none() && self.end.is_none() {
            let due = Duration::from_millis(self.now as u64);
            std::thread::sleep(due.saturating_sub(self.started.elapsed()));
        }
        match &line {
            Some(line) => self.note(line),
            None if self.end == Some(self.now) => return Err(End::TimeIsUp),
            None => {}
        }
        Ok(line)
    }

    fn note(&mut self, line: &Line) {
        match line.hold_up() {
            Some(length) => self.backlog.note_delay(line.at, length),
            None => self.reception.note_line(line.at, &line.bytes),
        }
    }

    pub fn trouble(&self) -> Option<PortTrouble> {
        // A port that is not read only seems silent.
        self.reception.trouble(self.backlog.last_timely(self.now))
    }

    /// `None` once a sentence has come.
    pub fn why_no_sentence(&self) -> Option<String> {
        Some(self.explain(self.reception.why_no_sentence()?))
    }

    pub fn explain(&self, trouble: PortTrouble) -> String {
        super::port_advice::explain(trouble, self.port.as_ref(), self.now)
    }

    /// Hands over each message and problem, until the reading ends. A message whose line gives no time gets that
    /// of its arrival.
    pub fn decode(
        &mut self,
        mut each: impl FnMut(Result<Received, Problem>, &[Quote<'_>]) -> ControlFlow<()>,
        warn: impl Fn(&str),
    ) -> End {
        let mut decoder = Decoder::for_purpose(Purpose::Listening);
        let mut has_warned = false;
        loop {
            let line = match self.next() {
                Ok(line) => line,
                // The decoder is not finished: a message that the end has cut in two is no fault of its sender.
                Err(end) => return end,
            };
            if !has_warned
                && let Some(trouble @ (PortTrouble::Silent | PortTrouble::Garbled)) = self.trouble()
            {
                warn(&self.explain(trouble));
                has_warned = true;
            }
            let Some(mut line) = line else { continue };
            if let Some(length) = line.hold_up() {
                warn(&news::held_up(length));
                continue;
            }
            line.bytes.push(b'\n');
            let mut has_enough = false;
            decoder.push_quoting(&line.bytes, |item, quotes| {
                let item = item.map(|received| self.stamped(received));
                has_enough |= each(item, quotes).is_break();
            });
            if has_enough {
                return End::Stopped;
            }
        }
    }

    fn stamped(&self, mut received: Received) -> Received {
        if received.stamp.is_none() {
            received.stamp = Some(self.stamp());
            received.clock = match self.backlog.covers(self.now) {
                true => Clock::Late,
                false => Clock::Arrival,
            };
        }
        received
    }

    /// For a reading that has brought nothing.
    pub fn no_message(&self, end: &End) -> Failure {
        let cause = match end {
            End::Lost(reason) => reason.clone(),
            _ => self
                .why_no_sentence()
                .unwrap_or_else(|| "sentences came, but no sound VDM or VDO".to_owned()),
        };
        Failure::blocked(format!("no message came from {}: {cause}", self.name))
    }

    /// Says on standard error how the listening will end.
    pub fn announce(&self) {
        let until = match self.end {
            _ if self.is_instant() => return,
            Some(end) => format!("for {}, or until Ctrl-C", span(end)),
            None => "until Ctrl-C".to_owned(),
        };
        let device = self.description();
        terminal::note(format!("Listening to {device} {until}."));
    }
}

#[cfg(test)]
mod tests;
