//! Lines that only repeat what is known: echoes of the input, and second reports of one transmission.

use crate::ais::Bits;
use crate::time::{Millis, SECOND};
use std::collections::VecDeque;

/// The parts of a message, its copies, and an echo all come within this time.
pub const MOMENT: Millis = 2 * SECOND;

#[derive(Default)]
pub struct Echoes {
    sent: VecDeque<(Millis, Vec<u8>)>,
    last_query: Option<Millis>,
    unit_echoes: bool,
}

impl Echoes {
    pub fn note_sent(&mut self, at: Millis, line: &[u8]) {
        self.sent.retain(|(sent, _)| at - sent <= MOMENT);
        self.sent.push_back((at, line.to_vec()));
        if is_query(line) {
            self.last_query = Some(at);
        }
    }

    /// An answer to a query may equal what was sent, so that is an echo only from a unit that is known to echo.
    pub fn is_echo(&mut self, at: Millis, line: &[u8]) -> bool {
        let text = line.trim_ascii();
        let is_original =
            |(sent_at, sent): &(Millis, Vec<u8>)| at - sent_at <= MOMENT && text.ends_with(sent);
        let Some(index) = self.sent.iter().position(is_original) else {
            return false;
        };
        let may_be_an_answer =
            !is_query(text) && self.last_query.is_some_and(|query| at - query <= MOMENT);
        self.unit_echoes |= !may_be_an_answer;
        if self.unit_echoes {
            self.sent.remove(index);
        }
        self.unit_echoes
    }

    pub fn unit_echoes(&self) -> bool {
        self.unit_echoes
    }
}

fn is_query(line: &[u8]) -> bool {
    line.windows(4).any(|window| window == b"AIQ,")
}

/// Some units report one transmission both as VDO and as VDM.
#[derive(Default)]
pub struct Copies {
    /// The latest first.
    recent: VecDeque<Report>,
}

struct Report {
    at: Millis,
    bits: Bits,
    channel: Option<char>,
    as_vdo: bool,
}

impl Copies {
    pub fn is_copy(
        &mut self,
        at: Millis,
        bits: &Bits,
        channel: Option<char>,
        as_vdo: bool,
    ) -> bool {
        self.recent.retain(|first| at - first.at <= MOMENT);
        self.recent.truncate(20);
        let is_twin = |first: &Report| {
            first.bits == *bits && first.channel == channel && first.as_vdo != as_vdo
        };
        let twin = self.recent.iter().position(is_twin);
        match twin {
            Some(index) => drop(self.recent.remove(index)),
            None => self.recent.push_front(Report {
                at,
                bits: bits.clone(),
                channel,
                as_vdo,
            }),
        }
        twin.is_some()
    }
}
