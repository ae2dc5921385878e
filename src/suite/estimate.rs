//! Roughly how long a case takes by itself on a good unit, from its steps alone.

use super::{Action, Case, Expect, Interval, Row, Subject, Watch};
use crate::time::{MINUTE, Millis, SECOND};

const MESSAGE_5: Millis = 12 * SECOND;
const FI_10: Millis = MESSAGE_5 + 2 * SECOND;
/// Half the interval of a ship under way, and a little.
const POSITION: Millis = 7 * SECOND;
const REPLY: Millis = 2 * SECOND;
const SENTENCE: Millis = SECOND / 4;
const OPERATOR: Millis = 20 * SECOND;
const ADOPTION: Millis = 31 * SECOND;
const LISTENING: Millis = MINUTE;
const SLOWING_DOWN: Millis = 3 * MINUTE;
/// The middle of 4 to 8 min.
const ASSIGNMENT: Millis = 6 * MINUTE;

impl Case {
    pub fn estimate(&self) -> Millis {
        let feeds_sensors = self
            .actions()
            .any(|action| matches!(action, Action::Sensors(Some(_))));
        let adoption = if feeds_sensors { ADOPTION } else { 0 };
        adoption + self.rows.iter().map(estimate).sum::<Millis>()
    }
}

fn estimate(row: &Row) -> Millis {
    // Expectations after one stimulus are met side by side.
    let (mut stimulus, mut now) = (0, 0);
    // The wait for an assignment to end falls to a later case, and is counted with its cause.
    let mut assigned_until = 0;
    let mut last_interval = Millis::MAX;
    let teardown = row.teardown.iter().map(|step| &step.action);
    for action in row.actions().chain(teardown) {
        match action {
            Action::Expect(expect) => now = now.max(stimulus + delay(expect)),
            Action::Interval(interval) => {
                let nominal = interval.nominal[0];
                let is_slower = nominal > last_interval;
                if nominal < last_interval
                    && last_interval != Millis::MAX
                    && aired_an_assignment(row)
                {
                    assigned_until = stimulus + ASSIGNMENT;
                }
                now = end_of(interval, is_slower, stimulus, now);
                last_interval = nominal;
            }
            Action::Await(_) => {}
            Action::Watch(Watch { period: None, .. }) => now = now.max(stimulus + FI_10),
            Action::Wait(period)
            | Action::Watch(Watch {
                period: Some(period),
                ..
            })
            | Action::Silence { period, .. } => now += period,
            other => {
                now += match other {
                    Action::Prompt(_) | Action::Confirm(_) => OPERATOR,
                    Action::Power(true) => LISTENING,
                    Action::Send(_) => SENTENCE,
                    _ => 0,
                };
                stimulus = now;
            }
        }
    }
    now.max(assigned_until)
}

fn aired_an_assignment(row: &Row) -> bool {
    row.actions()
        .any(|action| matches!(action, Action::Air(air) if air.message.message(0).is_assignment()))
}

fn delay(expect: &Expect) -> Millis {
    let usual = match &expect.pattern.subject {
        _ if expect.asks => 2 * REPLY,
        Subject::Own(selector) if selector.key() == "5" => MESSAGE_5,
        Subject::Own(selector) if selector.is_static() => FI_10,
        Subject::Own(selector) if selector.is_position() => POSITION,
        Subject::Own(_) | Subject::Shown(_) => REPLY,
        Subject::Received(_) | Subject::Sentence(_) => 0,
    };
    usual.min(expect.within).max(expect.after.unwrap_or(0))
}

fn end_of(interval: &Interval, is_slower: bool, stimulus: Millis, now: Millis) -> Millis {
    let nominal = interval.nominal[0];
    let measuring = nominal * interval.gaps as Millis;
    if let Some(until) = interval.until {
        return now.max(stimulus + until);
    }
    if interval.selector.is_static() {
        return now.max(stimulus + measuring + if interval.follows { MESSAGE_5 } else { nominal });
    }
    let start = match interval.from {
        Some(_) if is_slower => stimulus + ASSIGNMENT.min(interval.within),
        Some(from) => stimulus + from,
        None if (is_slower || nominal >= SLOWING_DOWN) && interval.within > SLOWING_DOWN => {
            now + SLOWING_DOWN
        }
        None => now,
    };
    now.max(start) + nominal.min(POSITION) + measuring
}
