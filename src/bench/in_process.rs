//! The link to the built-in simulator, on virtual time.

use super::{Line, Link, LinkError, Port, signals};
use crate::sim::{Output, Unit};
use crate::time::Millis;

pub struct InProcess {
    unit: Unit,
    switched: bool,
}

impl InProcess {
    pub fn new(unit: Unit) -> Self {
        Self { unit, switched: false }
    }
}

/// Hands the simulator a line that came by one of the bench's ports.
pub fn deliver(unit: &mut Unit, port: Port, line: &[u8]) {
    match port {
        Port::Unit | Port::Sensors => unit.handle_line(line),
        Port::Air => unit.handle_air(line),
        Port::Power => unit.handle_power(line == b"on"),
        Port::Monitor | Port::Operator => {}
    }
}

impl Link for InProcess {
    fn send(&mut self, port: Port, line: &[u8]) {
        self.switched |= port == Port::Power;
        deliver(&mut self.unit, port, line);
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        signals::check()?;
        if std::mem::take(&mut self.switched) {
            return Ok(Some(Line { at: self.unit.now(), port: Port::Power, bytes: b"done".to_vec() }));
        }
        loop {
            match self.unit.poll_output(deadline) {
                Some(Output::Port(bytes)) => return Ok(Some(Line { at: self.unit.now(), port: Port::Unit, bytes })),
                Some(Output::Monitor(_)) => {}
                None => return Ok(None),
            }
        }
    }
}
