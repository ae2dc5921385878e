//! The thread of one port. It takes turns at writing and reading, and gives each line its time.

use super::clock::Clock;
use super::radios::{Attachment, Radios};
use crate::bench::endpoint::Endpoint;
use crate::bench::link::PortNews;
use crate::bench::stream;
use crate::bench::stream::{Stream, is_idle};
use crate::bench::{Line, LinkError, Port};
use crate::nmea::{Checksum, LineSplitter, frames};
use crate::radio::Sampling;
use crate::text::is_printable_ascii;
use crate::time::{Millis, SECOND};
use std::io;
use std::sync::mpsc::{Receiver, SyncSender, TryRecvError};
use std::thread;
use std::time::Duration;

/// A burst is written in one go, unless that leaves the port unread for longer than this.
const LONGEST_BURST: Millis = 100;

const BETWEEN_OPENINGS: Duration = Duration::from_millis(500);

pub type Arrival = Result<Line, LinkError>;

/// What a port carries.
#[derive(Clone)]
pub enum Traffic {
    Lines,
    SamplesIn(Radios, Sampling),
    /// Its program is started only once the bench may transmit.
    SamplesOut(Radios),
}

pub struct Worker {
    pub stream: Box<dyn Stream>,
    pub traffic: Traffic,
    pub endpoint: Endpoint,
    /// How long the port may take to come back.
    pub reconnect: Millis,
    pub port: Port,
    /// Whether its lines go to the link.
    pub is_read: bool,
    pub clock: Clock,
    pub outgoing: Receiver<Vec<u8>>,
    pub to_link: SyncSender<Arrival>,
}

impl Worker {
    /// Until the link is closed or the port is lost.
    pub fn run(mut self) {
        if let Traffic::SamplesOut(radios) = self.traffic.clone() {
            match self.open_when_permitted(&radios) {
                Some(Ok(stream)) => self.stream = stream,
                Some(Err(error)) => return drop(self.to_link.send(Err(LinkError::Stopped(error)))),
                None => return,
            }
        }
        let error = loop {
            let Err(error) = self.work() else { return };
            if !self.reopen(&error) {
                break error;
            }
        };
        drop(self.clock);
        let question = match self.endpoint.command {
            Some(_) => "Does the command work by itself?",
            None => "Was the cable unplugged, or the connection closed?",
        };
        let message = format!("lost {}: {error}. {question}", self.endpoint.name);
        // Without one of the other roles, the unit's settings can still be put back.
        let error = match self.port {
            Port::Unit => LinkError::Lost(message),
            _ => LinkError::Stopped(message),
        };
        self.to_link.send(Err(error)).ok();
    }

    /// `None` if the link is closed before.
    fn open_when_permitted(&self, radios: &Radios) -> Option<Result<Box<dyn Stream>, String>> {
        while !radios.may_transmit() {
            self.discard_outgoing().then_some(())?;
            thread::sleep(stream::TURN);
        }
        Some(stream::open(&self.endpoint))
    }

    fn is_wanted(&self) -> bool {
        let is_barred =
            matches!(&self.traffic, Traffic::SamplesOut(radios) if !radios.may_transmit());
        self.discard_outgoing() && !is_barred
    }

    /// Returns whether the port has come back.
    fn reopen(&mut self, cause: &io::Error) -> bool {
        // The number of a pseudo-terminal goes to the next program that asks for one.
        if self.reconnect == 0 || self.endpoint.name.starts_with("/dev/pts/") {
            return false;
        }
        // An adapter gets its old name only if nobody holds that. A program may take a second to end.
        self.clock.rest();
        self.stream = Box::new(io::empty());
        let (name, deadline) = (
            self.endpoint.name.clone(),
            self.clock.now() + self.reconnect,
        );
        self.tell(&PortNews::Gone(name.clone()));
        if self.endpoint.command.is_some() {
            let remark = Line::new(self.clock.now(), Port::Harness, format!("{name}: {cause}"));
            self.to_link.send(Ok(remark)).ok();
        }
        while self.clock.now() < deadline && self.is_wanted() {
            // Opening may take seconds, which are no hold-up of the harness.
            self.clock.rest();
            thread::sleep(BETWEEN_OPENINGS);
            if let Ok(stream) = stream::open(&self.endpoint) {
                self.stream = stream;
                self.tell(&PortNews::Back(name));
                return true;
            }
        }
        false
    }

    fn tell(&self, news: &PortNews) {
        self.to_link
            .send(Ok(Line::of_port(self.clock.now(), news)))
            .ok();
    }

    /// `false` once the link is closed.
    fn discard_outgoing(&self) -> bool {
        discard(&self.outgoing)
    }

    fn work(&mut self) -> io::Result<()> {
        let link = Attachment {
            stream: &mut *self.stream,
            clock: &self.clock,
            is_open: &|| discard(&self.outgoing),
            tell: &|arrival| drop(self.to_link.send(arrival)),
        };
        let ending = match &self.traffic {
            Traffic::SamplesIn(radios, sampling) => radios.listen(*sampling, link),
            Traffic::SamplesOut(radios) => radios.transmit(link),
            Traffic::Lines => self.carry_lines(),
        };
        // A program may take a second to end.
        ending.inspect(|()| self.clock.rest())
    }

    fn carry_lines(&mut self) -> io::Result<()> {
        let mut splitter = LineSplitter::default();
        let mut buffer = [0; 4096];
        let mut last_line = self.clock.now();
        while self.write_burst()? {
            let count = match self.stream.read(&mut buffer) {
                Ok(0) => return Err(self.hang_up(splitter)),
                Ok(count) => count,
                Err(error) if is_idle(&error) => 0,
                Err(error) => return Err(error),
            };
            let now = self.clock.now();
            splitter.push(&buffer[..count], |_, line| {
                last_line = now;
                self.hand_over(now, line);
            });
            // At the wrong baud rate no line may ever end.
            if now - last_line > SECOND && is_junk(splitter.pending()) {
                splitter.flush(|_, line| {
                    last_line = now;
                    self.hand_over(now, line);
                });
            }
        }
        Ok(())
    }

    fn hang_up(&self, mut splitter: LineSplitter) -> io::Error {
        if is_whole(splitter.pending()) {
            splitter.flush(|_, line| self.hand_over(self.clock.now(), line));
        }
        io::Error::other("the other end has gone")
    }

    fn hand_over(&self, at: Millis, line: &[u8]) {
        if self.is_read {
            let line = Line::new(at, self.port, line);
            self.to_link.send(Ok(line)).ok();
        }
    }

    /// `false` once the link is closed and all is written.
    fn write_burst(&mut self) -> io::Result<bool> {
        let started = self.clock.now();
        while self.clock.now() - started < LONGEST_BURST {
            match self.outgoing.try_recv() {
                Ok(bytes) => self.stream.write_whole(&bytes)?,
                Err(TryRecvError::Disconnected) => return Ok(false),
                Err(TryRecvError::Empty) => break,
            }
        }
        Ok(true)
    }
}

fn discard(outgoing: &Receiver<Vec<u8>>) -> bool {
    loop {
        if let Err(error) = outgoing.try_recv() {
            return error == TryRecvError::Empty;
        }
    }
}

/// Whether a line lacks nothing but its end.
fn is_whole(pending: &[u8]) -> bool {
    frames(pending)
        .last()
        .is_some_and(|frame| frame.checksum == Checksum::Sound)
}

/// Whether an unfinished line cannot be ending in the start of a sentence.
fn is_junk(pending: &[u8]) -> bool {
    let start = pending.iter().rposition(|byte| matches!(byte, b'$' | b'!'));
    start.is_none_or(|start| !is_printable_ascii(&pending[start..]))
}
