//! The reporting intervals that have lately been legal.

use crate::standard::model::Span;
use crate::time::{MINUTE, Millis};
use std::collections::VecDeque;

const REMEMBERED: Millis = 15 * MINUTE;

#[derive(Default)]
pub struct Spans {
    /// Each span, and when it last held.
    held: VecDeque<(Span, Millis)>,
    first_at: Option<Millis>,
}

impl Spans {
    pub fn is_empty(&self) -> bool {
        self.held.is_empty()
    }

    pub fn note(&mut self, now: Millis, span: Span) {
        self.first_at.get_or_insert(now);
        match self.held.back_mut() {
            Some((last, until)) if *last == span => *until = now,
            _ => self.held.push_back((span, now)),
        }
        self.held.retain(|(_, until)| now - until <= REMEMBERED);
    }

    pub fn are_known_since(&self, since: Millis) -> bool {
        self.first_at.is_some_and(|first| first <= since)
    }

    pub fn changes_since(&self, since: Millis) -> usize {
        let held = self.held.iter().filter(|(_, until)| *until >= since);
        held.count().saturating_sub(1)
    }

    /// All that has been legal since then.
    pub fn since(&self, since: Millis) -> Option<Span> {
        // A span held up to the first observation of the next.
        let start = self.held.iter().rposition(|(_, until)| *until < since);
        self.held
            .range(start.unwrap_or(0)..)
            .map(|(span, _)| *span)
            .reduce(Span::or)
    }
}
