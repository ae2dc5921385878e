//! The link to the built-in simulator, on virtual time.

use super::attended::operator_line;
use super::simulated_radios::SimulatedRadios;
use super::{Line, Link, LinkError, Port, signals};
use crate::sim::{Output, SimulatedBench};
use crate::time::Millis;
use std::collections::VecDeque;

pub struct InProcess {
    unit: SimulatedBench,
    /// What the power switch or the simulated operator has still to say.
    answer: Option<(Port, String)>,
    radios: Option<SimulatedRadios>,
    /// What they have heard, and the runner has not taken yet.
    heard: VecDeque<Line>,
}

impl InProcess {
    pub fn new(unit: SimulatedBench) -> Self {
        Self {
            radios: unit.ether().map(SimulatedRadios::new),
            unit,
            answer: None,
            heard: VecDeque::new(),
        }
    }

    fn poll_line(&mut self, until: Millis) -> Option<Line> {
        let (port, bytes) = port_of(self.unit.poll_output(until)?);
        Some(Line::new(self.unit.now(), port, bytes))
    }
}

/// Hands the simulator a line that came by one of the bench's ports.
pub fn deliver(unit: &mut SimulatedBench, port: Port, line: &[u8]) {
    match port {
        Port::Unit | Port::Sensors => unit.handle_line(line),
        Port::Air => unit.handle_air(line),
        Port::Power => unit.handle_power(line == b"on"),
        Port::Monitor | Port::Radio | Port::Operator | Port::Consent | Port::Harness => {}
    }
}

/// The port on which it arrives, and the line.
pub fn port_of(output: Output) -> (Port, Vec<u8>) {
    match output {
        Output::Port(line) => (Port::Unit, line),
        Output::Monitor(line) => (Port::Monitor, line),
        Output::Transmitter(line) => (Port::Air, line),
    }
}

impl Link for InProcess {
    fn send(&mut self, port: Port, line: &[u8]) {
        match port {
            Port::Power => self.answer = Some((port, "done".to_owned())),
            Port::Operator | Port::Consent => {
                let answer = self.unit.handle_operator(&String::from_utf8_lossy(line));
                self.answer = Some((port, operator_line(answer)));
            }
            _ => {}
        }
        let is_taken = self
            .radios
            .as_mut()
            .is_some_and(|it| it.take(&mut self.unit, port, line));
        if !is_taken {
            deliver(&mut self.unit, port, line);
        }
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        signals::check()?;
        if let Some((port, answer)) = self.answer.take() {
            return Ok(Some(Line::new(self.unit.now(), port, answer)));
        }
        while self.heard.is_empty() {
            let exchange = self.radios.as_mut().map(|it| it.next_exchange(&self.unit));
            let Some(exchange) = exchange.filter(|at| *at <= deadline) else {
                return Ok(self.poll_line(deadline));
            };
            if let Some(line) = self.poll_line(exchange) {
                return Ok(Some(line));
            }
            let heard = self.radios.as_mut().map(|it| it.exchange(&mut self.unit));
            self.heard.extend(heard.into_iter().flatten());
        }
        Ok(self.heard.pop_front())
    }
}
