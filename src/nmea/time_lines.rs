//! Times that stand on lines of their own: RMC, or a line of nothing but a time.
//!
//! Such a line is either written for the message after it, or comes at a pace of its own. In the second case only the
//! next one shows how old it was when a message came. So an audit holds the messages back until then.

use super::{Clock, Listener, Quote, Received, Stamp};
use crate::time::Millis;

/// In lines. A receiver hears at most 75 messages in a second.
const REACH: u64 = 100;
const MOST_HELD: usize = 500;
/// A second, and some jitter. The rules of an audit allow for a log in whole seconds.
const FINE_STEP: Millis = 1100;
/// So many time lines in a row with one message each are taken to be written for those messages.
const RUN: u32 = 4;

#[derive(Debug, Default)]
pub(super) struct TimeLines {
    /// The time in force, and the number of its line.
    current: Option<(Stamp, u64)>,
    has_seen_one: bool,
    /// In a log that begins with a message, each time may belong to the message before it.
    began_with_a_message: bool,
    /// Since the latest time line.
    sentences: u64,
    later_fragments: u64,
    /// How many more time lines with one message each it takes to make a run.
    short_of_a_run: u32,
    held: Vec<(Received, Vec<Quote<'static>>)>,
}

impl TimeLines {
    /// Takes a time line. `None` is one that says that the time is not known.
    pub fn set(&mut self, time: Option<Stamp>, line: u64, each: &mut impl Listener) {
        self.close(time, each);
        self.has_seen_one |= time.is_some();
        self.current = time.map(|time| (time, line));
    }

    /// Ends the time in force.
    pub fn clear(&mut self, each: &mut impl Listener) {
        if self.current.is_some() {
            self.set(None, 0, each);
        }
    }

    pub fn count_other_sentence(&mut self) {
        self.sentences += 1;
    }

    /// The time for a fragment with this number, which has none on its own line.
    pub fn time_for(&mut self, number: u8, line: u64, each: &mut impl Listener) -> Option<Stamp> {
        self.began_with_a_message |= !self.has_seen_one;
        let (time, since) = self.current?;
        self.sentences += 1;
        self.later_fragments += u64::from(number > 1);
        if line - since > REACH {
            self.clear(each);
            return None;
        }
        Some(time)
    }

    /// Keeps a message until it is known whether its time is good.
    pub fn hold(&mut self, received: Received, quotes: &[Quote<'_>], each: &mut impl Listener) {
        let quotes = quotes.iter().map(Quote::to_kept).collect();
        self.held.push((received, quotes));
        if self.current.is_none() || self.held.len() == MOST_HELD {
            self.release(Clock::Vague, each);
        }
    }

    fn close(&mut self, next: Option<Stamp>, each: &mut impl Listener) {
        let sentences = std::mem::take(&mut self.sentences);
        let later_fragments = std::mem::take(&mut self.later_fragments);
        let Some((time, _)) = self.current else {
            return;
        };
        let had_one_message = sentences > 0 && sentences - later_fragments <= 1;
        self.short_of_a_run = match had_one_message {
            true => self.short_of_a_run.saturating_sub(1),
            false => RUN,
        };
        let step = next.map(|next| next.millis() - time.millis());
        if step == Some(0) {
            return;
        }
        let is_followed_soon = step.is_some_and(|step| (0..=FINE_STEP).contains(&step));
        let is_for_its_message = self.short_of_a_run == 0 && !self.began_with_a_message;
        match is_followed_soon || is_for_its_message {
            true => self.release(Clock::TimeLine, each),
            false => self.release(Clock::Vague, each),
        }
    }

    fn release(&mut self, clock: Clock, each: &mut impl Listener) {
        for (received, quotes) in self.held.drain(..) {
            each(Ok(Received { clock, ..received }), &quotes);
        }
    }
}
