//! The reporting intervals that have lately been legal.

use crate::standard::model::Span;
use crate::time::{MINUTE, Millis};
use std::collections::VecDeque;

const REMEMBERED: Millis = 15 * MINUTE;

/// Each span, and when it last held.
#[derive(Default)]
pub struct Spans(VecDeque<(Span, Millis)>);

impl Spans {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn note(&mut self, now: Millis, span: Span) {
        match self.0.back_mut() {
            Some((last, until)) if *last == span => *until = now,
            _ => self.0.push_back((span, now)),
        }
        self.0.retain(|(_, until)| now - until <= REMEMBERED);
    }

    pub fn changes_since(&self, since: Millis) -> usize {
        let held = self.0.iter().filter(|(_, until)| *until >= since);
        held.count().saturating_sub(1)
    }

    /// All that has been legal since then.
    pub fn since(&self, since: Millis) -> Option<Span> {
        // A span held up to the first observation of the next.
        let start = self.0.iter().rposition(|(_, until)| *until < since);
        self.0
            .range(start.unwrap_or(0)..)
            .map(|(span, _)| *span)
            .reduce(Span::or)
    }
}
