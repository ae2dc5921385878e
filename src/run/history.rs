//! The last minutes of input, for repeating what may have brought a unit down.

use crate::bench::Port;
use crate::record::Exchange;
use crate::time::{MINUTE, Millis};
use std::collections::VecDeque;
use std::ops::Range;

/// A restart that shows only on the air is found this late.
const KEPT: Millis = 4 * MINUTE;

#[derive(Default)]
pub struct History(VecDeque<(Port, Exchange)>);

impl History {
    pub fn note(&mut self, port: Port, line: &Exchange) {
        while self
            .0
            .front()
            .is_some_and(|(_, old)| line.at_ms - old.at_ms > KEPT)
        {
            self.0.pop_front();
        }
        if matches!(port, Port::Unit | Port::Sensors | Port::Air) {
            self.0.push_back((port, line.clone()));
        }
    }

    pub fn during(&self, time: Range<Millis>) -> Vec<(Port, Exchange)> {
        self.0
            .iter()
            .filter(|(_, line)| time.contains(&line.at_ms))
            .cloned()
            .collect()
    }
}
