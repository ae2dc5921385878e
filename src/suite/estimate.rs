//! How long a case takes on a good unit that reports a change after 12 s.

use super::{Action, Case, Step, Subject};
use crate::time::{Millis, SECOND};

const MESSAGE_5: Millis = 12 * SECOND;
const FI_10: Millis = MESSAGE_5 + 2 * SECOND;
/// Half the interval of a ship under way, and a little.
const POSITION: Millis = 7 * SECOND;
/// Time to settle up to this is a margin. Beyond it, a step waits for a rate to lapse.
const SETTLING: Millis = 240 * SECOND;
const REPLY: Millis = 2 * SECOND;
const OPERATOR: Millis = 20 * SECOND;

impl Case {
    pub fn estimate(&self) -> Millis {
        self.rounds.iter().map(|round| estimate(round.setup.iter().chain(&round.steps).chain(&round.teardown))).sum()
    }
}

fn estimate<'a>(steps: impl Iterator<Item = &'a Step>) -> Millis {
    // Expectations after one stimulus are met side by side.
    let (mut stimulus, mut now) = (0, 0);
    for step in steps {
        match &step.action {
            Action::Expect(expect) => {
                let delay = match &expect.pattern.subject {
                    Subject::Own(selector) if selector.key() == "5" => MESSAGE_5,
                    Subject::Own(selector) if selector.is_static() => FI_10,
                    Subject::Own(selector) if selector.is_position() => POSITION,
                    Subject::Own(_) => REPLY,
                    Subject::Received(_) | Subject::Sentence(_) => 0,
                };
                now = now.max(stimulus + delay.min(expect.within));
                continue;
            }
            Action::Interval(interval) if interval.selector.is_static() => {
                now = now.max(stimulus + interval.nominal * (interval.gaps as Millis + 1));
                continue;
            }
            Action::Interval(interval) => {
                let lapse = (interval.within - SETTLING).max(0) * 3 / 4;
                now += interval.nominal * interval.gaps as Millis + interval.nominal.min(POSITION) + lapse;
            }
            Action::Wait(period) | Action::Silence { period, .. } => now += period,
            Action::Prompt(_) | Action::Confirm(_) => now += OPERATOR,
            _ => {}
        }
        stimulus = now;
    }
    now
}
