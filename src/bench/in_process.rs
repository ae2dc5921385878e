//! The link to the built-in simulator, on virtual time.

use super::attended::operator_line;
use super::{Line, Link, LinkError, Port, signals};
use crate::sim::{Output, SimulatedBench};
use crate::time::Millis;

pub struct InProcess {
    unit: SimulatedBench,
    /// What the power switch or the simulated operator has still to say.
    answer: Option<(Port, String)>,
}

impl InProcess {
    pub fn new(unit: SimulatedBench) -> Self {
        Self { unit, answer: None }
    }
}

/// Hands the simulator a line that came by one of the bench's ports.
pub fn deliver(unit: &mut SimulatedBench, port: Port, line: &[u8]) {
    match port {
        Port::Unit | Port::Sensors => unit.handle_line(line),
        Port::Air => unit.handle_air(line),
        Port::Power => unit.handle_power(line == b"on"),
        Port::Monitor | Port::Operator | Port::Consent | Port::Harness => {}
    }
}

/// The port on which it arrives, and the line.
pub fn port_of(output: Output) -> (Port, Vec<u8>) {
    match output {
        Output::Port(line) => (Port::Unit, line),
        Output::Monitor(line) => (Port::Monitor, line),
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
        deliver(&mut self.unit, port, line);
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        signals::check()?;
        if let Some((port, answer)) = self.answer.take() {
            return Ok(Some(Line::new(self.unit.now(), port, answer)));
        }
        let line = self.unit.poll_output(deadline).map(|output| {
            let (port, bytes) = port_of(output);
            Line::new(self.unit.now(), port, bytes)
        });
        Ok(line)
    }
}
