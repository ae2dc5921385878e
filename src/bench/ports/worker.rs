//! The thread of one port. It takes turns at writing and reading, and gives each line its time.

use super::clock::Clock;
use crate::bench::endpoint::Endpoint;
use crate::bench::link::PortNews;
use crate::bench::stream;
use crate::bench::stream::{Stream, is_idle};
use crate::bench::{Line, LinkError, Port};
use crate::nmea::{Checksum, LineSplitter, frames};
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

pub struct Worker {
    pub stream: Box<dyn Stream>,
    pub endpoint: Endpoint,
    /// How long the port may take to come back.
    pub reconnect: Millis,
    pub port: Port,
    pub clock: Clock,
    pub outgoing: Receiver<Vec<u8>>,
    pub to_link: SyncSender<Arrival>,
}

impl Worker {
    /// Until the link is closed or the port is lost.
    pub fn run(mut self) {
        let error = loop {
            let Err(error) = self.work() else { return };
            if !self.reopen() {
                break error;
            }
        };
        drop(self.clock);
        let message = format!(
            "lost {}: {error}. Was the cable unplugged, or the connection closed?",
            self.endpoint.name
        );
        // Without one of the other roles, the unit's settings can still be put back.
        let error = match self.port {
            Port::Unit => LinkError::Lost(message),
            _ => LinkError::Stopped(message),
        };
        self.to_link.send(Err(error)).ok();
    }

    /// Returns whether the port has come back.
    fn reopen(&mut self) -> bool {
        // The number of a pseudo-terminal goes to the next program that asks for one.
        if self.reconnect == 0 || self.endpoint.name.starts_with("/dev/pts/") {
            return false;
        }
        // An adapter gets its old name only if nobody holds that.
        self.stream = Box::new(io::empty());
        let (name, deadline) = (
            self.endpoint.name.clone(),
            self.clock.now() + self.reconnect,
        );
        self.tell(&PortNews::Gone(name.clone()));
        while self.clock.now() < deadline && self.discard_outgoing() {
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
        loop {
            if let Err(error) = self.outgoing.try_recv() {
                return error == TryRecvError::Empty;
            }
        }
    }

    fn work(&mut self) -> io::Result<()> {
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
        if matches!(self.port, Port::Unit | Port::Monitor) {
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
