//! The link over serial ports, TCP, UDP and the pipes of programs, in real time.

mod clock;
mod other_readers;
mod radios;
mod worker;

use super::{BenchFile, Endpoint, Line, Link, LinkError, Port, command, signals, stream};
use crate::radio::Order;
use crate::time::Millis;
use clock::Clock;
use radios::Radios;
use std::io;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;
use worker::{Arrival, Traffic, Worker};

/// Lines that may wait to be judged. A flood is held up at the port beyond that.
const BACKLOG: usize = 1024;

pub struct Ports {
    clock: Clock,
    arrivals: Option<Receiver<Arrival>>,
    /// The next arrival, which may be from after the last deadline.
    held: Option<Arrival>,
    writers: Vec<(Port, Sender<Vec<u8>>)>,
    threads: Vec<JoinHandle<()>>,
    /// Each ends a thread of `other_readers` when it is dropped.
    watchers: Vec<Sender<()>>,
    radios: Option<Radios>,
}

impl Ports {
    /// A port that goes is opened again if it is back within the bench's `reconnect`.
    pub fn open(unit: &Endpoint, bench: &BenchFile) -> Result<Self, String> {
        let radios = bench
            .monitor_samples
            .map(|_| Radios::new(bench.transmitter_samples));
        let of_monitor = radios.clone().zip(bench.monitor_samples);
        let of_transmitter = radios
            .clone()
            .filter(|_| bench.transmitter_samples.is_some());
        let roles = [
            (Port::Unit, Some(unit), None),
            (
                Port::Monitor,
                bench.monitor.as_ref(),
                of_monitor.map(|(radios, sampling)| Traffic::SamplesIn(radios, sampling)),
            ),
            (
                Port::Air,
                bench.transmitter.as_ref(),
                of_transmitter.map(Traffic::SamplesOut),
            ),
            (Port::Sensors, bench.sensors.as_ref(), None),
        ];
        let (to_link, arrivals) = mpsc::sync_channel(BACKLOG);
        let mut ports = Self {
            clock: Clock::start(),
            arrivals: Some(arrivals),
            held: None,
            writers: Vec::new(),
            threads: Vec::new(),
            watchers: Vec::new(),
            radios,
        };
        for (port, endpoint, traffic) in roles {
            let Some(endpoint) = endpoint else { continue };
            let traffic = traffic.unwrap_or(Traffic::Lines);
            if let Some(trouble) = other_readers::find(endpoint) {
                return Err(trouble);
            }
            ports
                .watchers
                .extend(other_readers::watch(endpoint, to_link.clone()));
            let (writer, outgoing) = mpsc::channel();
            let stream = match (&traffic, &endpoint.command) {
                (Traffic::SamplesOut(_), Some(words)) => {
                    command::check(words).map(|()| Box::new(io::empty()))?
                }
                _ => stream::open(endpoint)?,
            };
            let is_base_station = port == Port::Air && bench.profile.base_station.is_some();
            let worker = Worker {
                stream,
                traffic,
                is_read: matches!(port, Port::Unit | Port::Monitor) || is_base_station,
                endpoint: endpoint.clone(),
                reconnect: bench.reconnect.unwrap_or(0),
                port,
                clock: ports.clock.for_another_thread(),
                outgoing,
                to_link: to_link.clone(),
            };
            ports.writers.push((port, writer));
            ports.threads.push(thread::spawn(|| worker.run()));
        }
        Ok(ports)
    }

    /// Waits at most this long for an arrival, unless one is held.
    fn receive(&mut self, patience: Duration) {
        let Some(arrivals) = self.arrivals.as_ref().filter(|_| self.held.is_none()) else {
            return;
        };
        self.held = match arrivals.recv_timeout(patience) {
            Ok(arrival) => Some(arrival),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => {
                Some(Err(LinkError::Lost("the unit's port is closed".to_owned())))
            }
        };
    }

    /// A delay comes before any line that was read during it or after it.
    fn take_line(&mut self, until: Millis) -> Option<Line> {
        let next = match &self.held {
            Some(Ok(line)) => line.at,
            _ => Millis::MAX,
        };
        if let Some(delay) = self.clock.take_delay_before(next.min(until)) {
            return Some(Line::of_hold_up(delay));
        }
        self.held.take_if(|_| next <= until)?.ok()
    }
}

impl Link for Ports {
    fn send(&mut self, port: Port, line: &[u8]) {
        if let Some(mut transceiver) = self.radios.as_ref().map(Radios::transceiver) {
            match (port, Order::parse(line)) {
                (Port::Radio, Some(order)) => return transceiver.handle_order(order),
                (Port::Air, _) if transceiver.has_transmitter() => {
                    return transceiver.handle_sentence(line);
                }
                _ => {}
            }
        }
        let own = self.writers.iter().find(|(other, _)| *other == port);
        if let Some((_, writer)) = own.or(self.writers.first().filter(|_| port == Port::Sensors)) {
            // A worker that has ended has reported why.
            writer.send([line, b"\r\n"].concat()).ok();
        }
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        let mut patience = Duration::ZERO;
        loop {
            signals::check()?;
            self.receive(patience);
            let now = self.clock.now();
            if let Some(line) = self.take_line(deadline.min(now)) {
                return Ok(Some(line));
            }
            if let Some(Err(error)) = self.held.take_if(|arrival| arrival.is_err()) {
                return Err(error);
            }
            if now >= deadline {
                return Ok(None);
            }
            patience = Duration::from_millis((deadline - now).unsigned_abs()).min(signals::POLL);
        }
    }

    fn waiting_line(&mut self) -> Option<Line> {
        self.receive(Duration::ZERO);
        let now = self.clock.now();
        self.take_line(now)
    }

    fn time_of_sending(&mut self) -> Option<Millis> {
        Some(self.clock.now())
    }
}

impl Drop for Ports {
    /// Waits until all that was sent has been written.
    fn drop(&mut self) {
        self.arrivals = None;
        self.writers.clear();
        for thread in self.threads.drain(..) {
            thread.join().ok();
        }
    }
}
