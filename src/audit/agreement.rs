//! Whether a station's message 5 and FI 10 agree, in a log that loses messages and spans changes of settings.
//!
//! A setting that changes between the two messages makes one pair disagree. It cannot make the same two values
//! alternate. So the messages are cut into stretches in which neither value changes, and each stretch is weighed.

use super::comparisons::{Comparison, Mismatch, Values, Weight};
use super::judgement::{Breach, Judgement, Sighting};
use crate::standard::STATIC_TOLERANCE;
use std::rc::Rc;

/// Each of the two values twice, by turns.
const FIRM_TURNS: u64 = 4;

#[derive(Default)]
pub(super) struct Agreement {
    /// The latest message 5 and FI 10.
    latest: [Option<(Values, Rc<Sighting>)>; 2],
    /// Which of them came last.
    last_side: usize,
    stretch: Stretch,
    pairs: u64,
    agreeing_pairs: u64,
    /// Whether the latest values agreed at any moment, even across a change.
    ever_agreed: bool,
    ever_differed: bool,
    /// Mismatches that alternated, and those that were seen too briefly for that.
    lasting: Option<Box<Found>>,
    brief: Option<Box<Found>>,
}

#[derive(Default)]
struct Stretch {
    /// Messages, where those of one kind in a row count once.
    turns: u64,
    /// Whether an FI 10 came right after a message 5, so that both were made from the same settings.
    back_to_back: bool,
    /// The first message of each turn, as far as they make the case.
    evidence: Vec<Rc<Sighting>>,
}

struct Found {
    pairs: u64,
    /// The gravest mismatch, and the latest among equals.
    mismatch: Mismatch,
    evidence: Vec<Rc<Sighting>>,
}

impl Agreement {
    pub fn take(&mut self, comparison: &Comparison, sighting: &Rc<Sighting>) {
        let Some(values) = comparison.values(&sighting.message) else {
            return;
        };
        let side = usize::from(sighting.message.is_inland_report());
        let changed = self.latest[side]
            .as_ref()
            .is_some_and(|(old, _)| *old != values);
        let message_5 = self.latest[0]
            .as_ref()
            .filter(|_| side == 1 && self.last_side == 0);
        let message_5 = message_5.map(|(_, earlier)| Rc::clone(earlier));
        if changed {
            self.end_stretch(comparison);
            // A change in FI 10 alone shows after the message 5 that belongs with it.
            message_5
                .iter()
                .for_each(|earlier| self.stretch.add_turn(earlier));
        }
        if self.stretch.turns == 0 || side != self.last_side {
            self.stretch.add_turn(sighting);
        }
        let close = |earlier: Rc<Sighting>| {
            sighting
                .since(&earlier)
                .is_none_or(|gap| gap.abs() <= STATIC_TOLERANCE)
        };
        self.stretch.back_to_back |= message_5.is_some_and(close);
        self.latest[side] = Some((values, Rc::clone(sighting)));
        self.last_side = side;
        if !self.ever_agreed && (changed || self.stretch.turns == 2) {
            self.ever_agreed = matches!(self.compare(comparison), Some(Ok(())));
        }
    }

    fn compare(&self, comparison: &Comparison) -> Option<Result<(), Mismatch>> {
        (comparison.compare)(self.latest[0].as_ref()?.0, self.latest[1].as_ref()?.0)
    }

    fn end_stretch(&mut self, comparison: &Comparison) {
        let Stretch {
            turns,
            back_to_back,
            evidence,
        } = std::mem::take(&mut self.stretch);
        let pairs = turns / 2;
        let Some(outcome) = self.compare(comparison).filter(|_| pairs > 0) else {
            return;
        };
        self.pairs += pairs;
        let Err(mismatch) = outcome else {
            return self.agreeing_pairs += pairs;
        };
        self.ever_differed = true;
        let found = match turns {
            FIRM_TURNS.. => &mut self.lasting,
            _ if turns > 2 || back_to_back || mismatch.weight == Weight::Telltale => {
                &mut self.brief
            }
            _ => return,
        };
        let pairs = pairs + found.as_ref().map_or(0, |found| found.pairs);
        match found {
            Some(graver) if graver.mismatch.weight > mismatch.weight => graver.pairs = pairs,
            _ => {
                *found = Some(Box::new(Found {
                    pairs,
                    mismatch,
                    evidence,
                }))
            }
        }
    }

    pub fn judge(mut self, comparison: &Comparison) -> Judgement {
        self.end_stretch(comparison);
        // Where the two have also agreed, a brief mismatch is a change or a reception error.
        let brief = self.brief.filter(|_| !self.ever_agreed);
        let count = self
            .lasting
            .iter()
            .chain(&brief)
            .map(|found| found.pairs)
            .sum();
        let (found, lasting) = match (self.lasting, brief) {
            (Some(found), _) => (*found, true),
            (None, Some(found)) => (*found, false),
            _ if self.agreeing_pairs > 0 => return Judgement::Met,
            _ if self.latest[0].is_none() => return Judgement::not_judged(NO_MESSAGE_5),
            _ if self.ever_differed => return Judgement::not_judged(MAY_HAVE_CHANGED),
            _ => return Judgement::not_judged(comparison.incomparable),
        };
        let Mismatch {
            mut summary,
            hint,
            weight,
        } = found.mismatch;
        let firm = weight == Weight::Telltale || (lasting && weight == Weight::Plain);
        if !firm && weight == Weight::Plain {
            summary.push_str("; the station was not heard for long enough to rule out that a setting was being changed");
        }
        Judgement::Breached(Breach {
            firm,
            count,
            out_of: self.pairs,
            summary,
            hint,
            evidence: found.evidence,
        })
    }
}

pub(super) const NO_MESSAGE_5: &str = "no message 5 was heard from this station";
const MAY_HAVE_CHANGED: &str =
    "message 5 and FI 10 differ, but a setting may have changed between them";

impl Stretch {
    fn add_turn(&mut self, sighting: &Rc<Sighting>) {
        self.turns += 1;
        if self.turns <= FIRM_TURNS {
            self.evidence.push(Rc::clone(sighting));
        }
    }
}
