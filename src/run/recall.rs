//! The messages from before an `interval` step that it may count.

use super::history::Stretch;
use super::session::Session;
use crate::observe::Heard;
use crate::suite::{Interval, Recall};

/// A breach of one of these may lie between the messages that were kept, so the step then measures anew.
const STATIC_RULES: [&str; 4] = [
    "static-period",
    "static-channels",
    "fi10-follows",
    "fi10-channel",
];

/// The latest messages in a row that `fitting` accepts, with what it says of them.
pub fn find<T>(
    session: &Session<'_>,
    step: &Interval,
    fitting: impl Fn(&[Heard]) -> Option<T>,
) -> Option<(T, Vec<Heard>)> {
    let recent = leading_up(session, step);
    if step.memory != Some(Recall::Earlier) || is_in_doubt(session, step) {
        return fitting(&recent).map(|found| (found, recent));
    }
    let situation = session.watch().judges().model().situation();
    let earlier = session.watch().history().earlier(&step.selector, situation);
    let earlier = earlier.map(|stretch| stretch.messages_after(step.from.unwrap_or(0)));
    [&recent[..]]
        .into_iter()
        .chain(earlier)
        .find_map(|stretch| {
            (1..=stretch.len()).rev().find_map(|end| {
                let messages = last_of_its_type(step, &stretch[..end]);
                Some((fitting(messages)?, messages.to_vec()))
            })
        })
}

/// Those that a measurement may go on from.
pub fn leading_up(session: &Session<'_>, step: &Interval) -> Vec<Heard> {
    let (now, model) = (session.now(), session.watch().judges().model());
    let may_change = step.selector.is_position() && !model.has_a_settled_rate(now);
    if step.memory.is_none() || may_change || is_in_doubt(session, step) {
        return Vec::new();
    }
    let situation = model.situation();
    let is_alike = |stretch: &&Stretch| match step.memory {
        Some(Recall::Recent) if step.selector.is_position() => {
            stretch.situation().has_the_pace_of(situation)
        }
        _ => stretch.situation() == situation,
    };
    let stretch = session
        .watch()
        .history()
        .current(&step.selector)
        .filter(is_alike);
    let recent = stretch.map_or(&[][..], |stretch| {
        stretch.messages_after(step.from.unwrap_or(0))
    });
    let may_pause = |last: &Heard| model.rates().may_have_planned_at_rest(last.at);
    if step.selector.is_position() && recent.last().is_some_and(may_pause) {
        return Vec::new();
    }
    last_of_its_type(step, recent).to_vec()
}

fn is_in_doubt(session: &Session<'_>, step: &Interval) -> bool {
    let ledger = session.watch().judges().ledger();
    step.selector.is_static()
        && STATIC_RULES
            .iter()
            .any(|rule| ledger.of_run(rule).breaches() > 0)
}

/// A step may mean one of the three types of position report.
fn last_of_its_type<'h>(step: &Interval, messages: &'h [Heard]) -> &'h [Heard] {
    let is_other = |heard: &Heard| {
        heard
            .message()
            .is_none_or(|message| !step.selector.matches(message))
    };
    let start = messages
        .iter()
        .rposition(is_other)
        .map_or(0, |index| index + 1);
    &messages[start..]
}
