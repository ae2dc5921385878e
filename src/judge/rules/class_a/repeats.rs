//! Each message 5 needs a cause of its own: a setting, a request, another antenna, or its period.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::req;
use crate::time::{MINUTE, Millis};
use crate::verdict::{Breach, Pool, Weight};
use std::collections::VecDeque;

/// No periodic one follows the last this soon. Whether the period is right is judged apart.
const SHORTEST_PERIOD: Millis = 4 * MINUTE;
/// The longest slot offset of message 15 is under this, and so is the time to announce a change.
const CAUSE_LASTS: Millis = 2 * MINUTE;
/// A change of source, and that of the fix type after it.
const FOR_AN_ANTENNA: u32 = 3;

#[derive(Default)]
pub struct Repeats {
    /// The times of those that have not had their message 5.
    causes: VecDeque<Millis>,
    last_periodic: Option<Millis>,
    for_the_antenna: u32,
    last: Option<Heard>,
}

impl Repeats {
    pub fn note_cause(&mut self, now: Millis) {
        self.causes.retain(|at| now - at <= CAUSE_LASTS);
        self.causes.push_back(now);
    }

    /// It may ask for message 5 more than once. Whether an answer was due at all is judged apart.
    pub fn note_interrogation(&mut self, now: Millis, request: &Message) {
        let asked = ["type_1_1", "type_1_2", "type_2_1"]
            .iter()
            .filter(|name| request.raw(name) == Some(5));
        for _ in 0..asked.count().max(1) {
            self.note_cause(now);
        }
    }

    pub fn judge(&mut self, heard: &Heard, context: &mut Context<'_>) {
        let now = heard.at;
        let lasts = CAUSE_LASTS.max(context.model.conditions().longest_lag());
        self.causes.retain(|at| now - at <= lasts);
        let last = self.last.replace(heard.clone());
        let is_news = last
            .as_ref()
            .is_none_or(|last| last.message() != heard.message());
        if is_news || !context.model.may_have_changed_antenna(now) {
            self.for_the_antenna = 0;
        }
        let has_a_cause = self.causes.pop_front().is_some()
            || is_news
            || context.model.may_have_changed_a_flag(now)
            || self.is_for_the_antenna(now, context)
            || self.is_periodic(now);
        let what = "message 5 came again, with no change and no request to explain it";
        let lines = || Vec::from_iter(last.iter().chain([heard]).flat_map(|it| it.lines.clone()));
        let breach = (!has_a_cause).then(|| Breach::new(now, Weight::Repeated, what, &lines()));
        context.rule(req::STATIC_REPEATS, Pool::default(), breach);
    }

    fn is_for_the_antenna(&mut self, now: Millis, context: &Context<'_>) -> bool {
        self.for_the_antenna += 1;
        context.model.may_have_changed_antenna(now) && self.for_the_antenna < FOR_AN_ANTENNA
    }

    fn is_periodic(&mut self, now: Millis) -> bool {
        let is_due = self
            .last_periodic
            .is_none_or(|at| now - at >= SHORTEST_PERIOD);
        if is_due {
            self.last_periodic = Some(now);
        }
        is_due
    }
}
