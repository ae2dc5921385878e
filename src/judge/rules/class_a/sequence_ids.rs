//! A reader joins the sentences of a message by their sequence id, so each such message needs a new one.

use crate::judge::context::Context;
use crate::nmea::{Fragment, frames};
use crate::observe::Heard;
use crate::standard::{Aspect, req};
use crate::verdict::{Breach, Pool, Weight};

/// Received messages may take their ids from the same count, so two or three of its own can be equal by chance.
const MOST_EQUAL: u32 = 7;

#[derive(Default)]
pub struct SequenceIds {
    /// The last one, and how many messages in a row have had it.
    last: Option<(u8, u32)>,
}

impl SequenceIds {
    /// Takes each transmission.
    pub fn judge(&mut self, heard: &Heard, context: &mut Context<'_>) {
        let Some(id) = sequence_id(heard) else {
            return;
        };
        let in_a_row = match self.last {
            Some((last, count)) if last == id => count + 1,
            _ => 1,
        };
        let is_first = self.last.replace((id, in_a_row)).is_none();
        if is_first || (2..=MOST_EQUAL).contains(&in_a_row) {
            return;
        }
        let what = || format!("every VDO of several sentences has the sequence id {id}");
        let breach = (in_a_row > MOST_EQUAL).then(|| Breach::of(heard, Weight::Firm, what()));
        context.rule(req::SEQUENCE_IDS, Pool::about(Aspect::SequenceIds), breach);
    }
}

/// A VDM may be the monitor's, which has ids of its own.
fn sequence_id(heard: &Heard) -> Option<u8> {
    let [first, _, ..] = &heard.lines[..] else {
        return None;
    };
    let frame = frames(first.text.as_bytes()).next()?;
    Fragment::parse(&frame)
        .ok()
        .filter(|fragment| fragment.own)?
        .sequence
}
