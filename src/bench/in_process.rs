//! The link to the built-in simulator, on virtual time.

use super::attended::operator_line;
use super::{Line, Link, LinkError, Port, signals};
use crate::sim::{Output, Simulator};
use crate::time::Millis;

pub struct InProcess {
    unit: Simulator,
    /// What the power switch or the simulated operator has still to say.
    answer: Option<(Port, String)>,
}

impl InProcess {
    pub fn new(unit: Simulator) -> Self {
        Self { unit, answer: None }
    }
}

/// Hands the simulator a line that came by one of the bench's ports.
pub fn deliver(unit: &mut Simulator, port: Port, line: &[u8]) {
    match port {
        Port::Unit | Port::Sensors => unit.handle_line(line),
        Port::Air => unit.handle_air(line),
        Port::Power => unit.handle_power(line == b"on"),
        Port::Monitor | Port::Operator | Port::Consent | Port::Harness => {}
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
        loop {
            match self.unit.poll_output(deadline) {
                Some(Output::Port(bytes)) => {
                    return Ok(Some(Line::new(self.unit.now(), Port::Unit, bytes)));
                }
                Some(Output::Monitor(_)) => {}
                None => return Ok(None),
            }
        }
    }
}
