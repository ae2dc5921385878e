//! The link over serial ports, TCP and UDP, in real time.

use super::stream::{self, Stream, is_idle};
use super::{Endpoint, Line, Link, LinkError, Port, signals};
use crate::nmea::{Checksum, LineSplitter, frames};
use crate::time::Millis;
use std::io;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender, TryRecvError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// Lines that may wait to be judged. A flood is held up at the port beyond that.
const BACKLOG: usize = 1024;

type Arrival = Result<Line, LinkError>;

pub struct Ports {
    started: Instant,
    arrivals: Option<Receiver<Arrival>>,
    /// A line from after the last deadline.
    held: Option<Line>,
    writers: Vec<(Port, Sender<Vec<u8>>)>,
    threads: Vec<JoinHandle<()>>,
}

impl Ports {
    /// The unit's port comes first.
    pub fn open<'a>(endpoints: impl Iterator<Item = (Port, &'a Endpoint)>) -> Result<Self, String> {
        let (to_link, arrivals) = mpsc::sync_channel(BACKLOG);
        let mut ports = Self {
            started: Instant::now(),
            arrivals: Some(arrivals),
            held: None,
            writers: Vec::new(),
            threads: Vec::new(),
        };
        for (port, endpoint) in endpoints {
            let (writer, outgoing) = mpsc::channel();
            let mut worker = Worker {
                stream: stream::open(endpoint)?,
                port,
                started: ports.started,
                outgoing,
                to_link: to_link.clone(),
            };
            let name = endpoint.name.clone();
            ports.writers.push((port, writer));
            ports.threads.push(thread::spawn(move || {
                if let Err(error) = worker.work() {
                    let message = format!(
                        "lost {name}: {error}. Was the cable unplugged, or the connection closed?"
                    );
                    // Without one of the other roles, the unit's settings can still be put back.
                    let _ = worker.to_link.send(Err(if port == Port::Unit {
                        LinkError::Lost(message)
                    } else {
                        LinkError::Stopped(message)
                    }));
                }
            }));
        }
        Ok(ports)
    }
}

impl Link for Ports {
    fn send(&mut self, port: Port, line: &[u8]) {
        let own = self.writers.iter().find(|(other, _)| *other == port);
        if let Some((_, writer)) = own.or(self.writers.first().filter(|_| port == Port::Sensors)) {
            // A worker that has ended has reported why.
            let _ = writer.send([line, b"\r\n"].concat());
        }
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        let closed = || LinkError::Lost("the unit's port is closed".to_owned());
        signals::check()?;
        while self.held.is_none() {
            let left = Duration::from_millis(deadline.max(0) as u64)
                .saturating_sub(self.started.elapsed());
            match self
                .arrivals
                .as_ref()
                .ok_or_else(closed)?
                .recv_timeout(left.min(signals::POLL))
            {
                Ok(arrival) => self.held = Some(arrival?),
                Err(RecvTimeoutError::Timeout) if left.is_zero() => break,
                Err(RecvTimeoutError::Timeout) => signals::check()?,
                Err(RecvTimeoutError::Disconnected) => return Err(closed()),
            }
        }
        Ok(self.held.take_if(|line| line.at <= deadline))
    }
}

impl Drop for Ports {
    /// Waits until all that was sent has been written.
    fn drop(&mut self) {
        (self.arrivals, self.writers) = (None, Vec::new());
        self.threads
            .drain(..)
            .for_each(|thread| drop(thread.join()));
    }
}

struct Worker {
    stream: Box<dyn Stream>,
    port: Port,
    started: Instant,
    outgoing: Receiver<Vec<u8>>,
    to_link: SyncSender<Arrival>,
}

impl Worker {
    fn work(&mut self) -> io::Result<()> {
        let (mut splitter, mut buffer, mut last_line) =
            (LineSplitter::default(), [0; 4096], Instant::now());
        loop {
            let writing = match self.outgoing.try_recv() {
                Ok(bytes) => self.write(&bytes).map(|()| true)?,
                Err(TryRecvError::Disconnected) => return Ok(()),
                Err(TryRecvError::Empty) => false,
            };
            // A burst is written in one go.
            if writing {
                continue;
            }
            let read = self.stream.read(&mut buffer);
            let is_closed = matches!(read, Ok(0));
            let count = match read {
                Ok(count) => count,
                Err(error) if is_idle(&error) => 0,
                Err(error) => return Err(error),
            };
            let junk_waits = last_line.elapsed() > Duration::from_secs(1);
            let mut each = |_, line: &[u8]| {
                last_line = Instant::now();
                if matches!(self.port, Port::Unit | Port::Monitor) {
                    let at = self.started.elapsed().as_millis() as Millis;
                    let _ = self.to_link.send(Ok(Line {
                        at,
                        port: self.port,
                        bytes: line.to_vec(),
                    }));
                }
            };
            splitter.push(&buffer[..count], &mut each);
            if is_closed {
                if is_whole(splitter.pending()) {
                    splitter.flush(each);
                }
                return Err(io::Error::other("the other end has gone"));
            }
            // At the wrong baud rate no line may ever end.
            if junk_waits && is_junk(splitter.pending()) {
                splitter.flush(each);
            }
        }
    }

    fn write(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        let started = Instant::now();
        while !bytes.is_empty() {
            match self.stream.write(bytes) {
                Ok(count) => bytes = &bytes[count..],
                Err(error) if !is_idle(&error) => return Err(error),
                Err(_) => {}
            }
            if started.elapsed() > Duration::from_secs(5) {
                return Err(io::Error::other("it has taken no data for 5 s"));
            }
        }
        Ok(())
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
    start.is_none_or(|start| {
        pending[start..]
            .iter()
            .any(|byte| !(b' '..=b'~').contains(byte))
    })
}
