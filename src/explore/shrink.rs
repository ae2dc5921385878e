//! Finds few steps that breach a requirement as the exploration did.
//!
//! Each trial is a run on the unit, so they are scarce. Hence delta debugging, which drops many steps at once, and not
//! proptest, which simplifies one value at a time and only what its own strategies have generated.

use super::moves::Move;
use super::script::{Script, load, reproducer};
use crate::record::RunFinding;
use crate::suite::Plan;
use crate::time::{DAY, Millis, SECOND};

/// Long enough for two periodic reports to show what the last step has done.
const AFTERMATH: Millis = 800 * SECOND;
/// More would not fit into a file.
const MOST_ROWS: usize = 256;

pub(crate) trait Trials {
    /// Whether the plan fails on the requirement. `None` once no more trials can be made.
    fn fails(&mut self, plan: &Plan, requirement: &str) -> Option<bool>;
}

pub(crate) struct Shrunk {
    pub moves: Vec<Move>,
    /// A trial has shown that they fail.
    pub is_confirmed: bool,
}

/// The exploration ended in the last of so many `rows`, after this bench `time`.
pub(crate) fn shrink(
    script: &Script,
    rows: usize,
    time: Millis,
    finding: &RunFinding,
    trials: &mut dyn Trials,
) -> Shrunk {
    let last = |number: usize| -> Vec<Move> {
        let each: Vec<_> = (rows.saturating_sub(number)..rows)
            .map(|index| script.row(index))
            .collect();
        // These end with a row.
        let mut moves =
            each.join(&[Move::other("stop: repeating"), Move::other("sensors: off")][..]);
        moves.push(Move::Watch(AFTERMATH));
        moves
    };
    // It may need only the time that had passed, or else all that had happened.
    let waits = (0..time)
        .step_by(DAY as usize)
        .map(|start| Move::Watch((time - start).min(DAY)));
    let starts = [
        last(1),
        last(3),
        waits.chain(last(1)).collect(),
        last(16),
        last(MOST_ROWS),
    ];
    let mut shrinker = Shrinker {
        finding,
        trials,
        moves: Vec::new(),
        is_exhausted: false,
    };
    if !starts.into_iter().any(|start| shrinker.adopts(start)) {
        let rows = if shrinker.is_exhausted { 3 } else { MOST_ROWS };
        return Shrunk {
            moves: last(rows),
            is_confirmed: false,
        };
    }
    shrinker.drop_steps();
    shrinker.drop_fields();
    shrinker.drop_steps();
    shrinker.shorten_waits();
    Shrunk {
        moves: shrinker.moves,
        is_confirmed: true,
    }
}

struct Shrinker<'a> {
    finding: &'a RunFinding,
    trials: &'a mut dyn Trials,
    /// The best so far. The last is always a `watch`.
    moves: Vec<Move>,
    is_exhausted: bool,
}

impl Shrinker<'_> {
    /// Takes the candidate if it fails.
    fn adopts(&mut self, candidate: Vec<Move>) -> bool {
        if self.is_exhausted || !switches_on_again(&candidate) {
            return false;
        }
        let suite = reproducer(&candidate, self.finding);
        let Ok((_, plan)) = load(&[("reproducer.yaml".to_owned(), suite)]) else {
            return false;
        };
        let fails = self.trials.fails(&plan, &self.finding.requirement);
        self.is_exhausted = fails.is_none();
        if fails == Some(true) {
            self.moves = candidate;
        }
        fails == Some(true)
    }

    /// From the end, since what came after the breach is needed least.
    fn drop_steps(&mut self) {
        let mut size = self.moves.len();
        while size > 1 && !self.is_exhausted {
            size = size.div_ceil(2);
            let mut end = self.moves.len() - 1;
            while end > 0 {
                let start = end.saturating_sub(size);
                self.adopts([&self.moves[..start], &self.moves[end..]].concat());
                end = start;
            }
        }
    }

    fn drop_fields(&mut self) {
        for step in 0..self.moves.len() {
            let Move::Setting { fields, .. } = &self.moves[step] else {
                continue;
            };
            for index in (0..fields.len()).rev() {
                let mut candidate = self.moves.clone();
                if let Move::Setting { fields, .. } = &mut candidate[step]
                    && fields.len() > 1
                {
                    fields.remove(index);
                    self.adopts(candidate);
                }
            }
        }
    }

    fn shorten_waits(&mut self) {
        for step in 0..self.moves.len() {
            let shorter = [30, 120, 420].map(|seconds| seconds * SECOND);
            for time in shorter {
                let mut candidate = self.moves.clone();
                candidate[step] = Move::Watch(time);
                if time >= self.moves[step].time() || self.adopts(candidate) {
                    break;
                }
            }
        }
    }
}

/// Whether each power cycle is whole. Other steps are not meant for a unit that is off.
fn switches_on_again(moves: &[Move]) -> bool {
    let is = |index: usize, start: &str| matches!(moves.get(index), Some(Move::Other(step)) if step.starts_with(start));
    (0..moves.len()).all(|index| {
        !is(index, "power: off") || (is(index + 1, "wait") && is(index + 2, "power: on"))
    })
}
