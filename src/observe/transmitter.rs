//! The messages that the bench radiates.

use super::event::{Heard, Item};
use crate::ais::Message;
use crate::nmea::{Assembler, Fragment, frames};
use crate::record::Exchange;

#[derive(Default)]
pub struct Transmitter {
    fragments: Assembler<Exchange>,
}

impl Transmitter {
    /// The message that this line completes.
    pub fn radiate(&mut self, line: &Exchange) -> Option<Heard> {
        let fragment = Fragment::parse(&frames(line.text.as_bytes()).next()?).ok()?;
        let channel = fragment.channel;
        let (bits, lines) = self
            .fragments
            .push(fragment, line.clone(), line.at_ms, drop)?;
        Some(Heard::new(
            Item::Received(Message::decode(bits)),
            channel,
            lines,
            false,
        ))
    }
}
