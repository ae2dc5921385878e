//! How often the position is reported: the unit's own interval, and the assignments that shorten it.

use super::design::{Assigner, Design};
use crate::time::{MINUTE, Millis, SECOND};

/// Of the codes 1 to 8.
const INTERVALS: [Millis; 8] = [
    600_000, 360_000, 180_000, 60_000, 30_000, 15_000, 10_000, 5000,
];
const AT_REST: Millis = 3 * MINUTE;

#[derive(Clone, Copy)]
pub enum Asked {
    Code(i64),
    Interval(Millis),
}

#[derive(Default)]
pub struct Rates {
    /// By speed and status. 0 before the first second.
    own: Millis,
    /// When a longer one may take its place.
    slower_from: Millis,
    /// Each assigner's, and when it ends.
    assignments: [Option<(Asked, Millis)>; 3],
}

impl Rates {
    pub fn own(&self) -> Millis {
        self.own
    }

    /// Once a second. A shorter interval holds at once, and a longer one after a while.
    pub fn follow_speed(&mut self, now: Millis, speed: i64, is_moored: bool, design: &Design) {
        let [at_rest, slow, medium] = design.speed_limits;
        let wanted = match speed {
            _ if is_moored && speed <= at_rest => AT_REST,
            _ if is_moored || speed <= slow => 10 * SECOND,
            _ if speed <= medium => 6 * SECOND,
            _ => 2 * SECOND,
        };
        let is_immediate = wanted <= self.own || (wanted == AT_REST && design.moors_at_once);
        if is_immediate || now >= self.slower_from {
            self.own = wanted;
            self.slower_from = now + design.speed_hold;
        }
    }

    pub fn assign(&mut self, now: Millis, assigner: Assigner, asked: Asked, design: &Design) {
        let is_dropped = self.is_outranked(now, assigner, design) && !design.keeps_outranked;
        let is_faster = |asked| {
            self.interval_of(asked)
                .is_some_and(|interval| interval < self.own)
        };
        let would_end_a_faster_one =
            !is_faster(asked) && self.asked_by(now, assigner).is_some_and(is_faster);
        if would_end_a_faster_one && design.keeps_faster_assignment && assigner != Assigner::Port {
            return;
        }
        let assignment = &mut self.assignments[assigner as usize];
        match asked {
            Asked::Code(0) => *assignment = None,
            _ if is_dropped => {}
            _ => *assignment = Some((asked, now + design.time_outs[assigner as usize])),
        }
    }

    pub fn asked_by(&self, now: Millis, assigner: Assigner) -> Option<Asked> {
        self.assignments[assigner as usize]
            .filter(|(_, end)| now < *end)
            .map(|(asked, _)| asked)
    }

    fn is_outranked(&self, now: Millis, assigner: Assigner, design: &Design) -> bool {
        let mut higher = design
            .ranking
            .into_iter()
            .take_while(|other| *other != assigner);
        higher.any(|other| self.asked_by(now, other).is_some())
    }

    /// The assignment in force. A ship at rest heeds only message 16 (Test Standard 1.01, 16.6.6.3.5).
    pub fn assignment(&self, now: Millis, design: &Design) -> Option<(Assigner, Millis)> {
        let (assigner, asked) = design
            .ranking
            .into_iter()
            .find_map(|it| Some((it, self.asked_by(now, it)?)))?;
        let is_heeded =
            assigner == Assigner::Addressed || self.own < AT_REST || design.obeys_at_rest;
        is_heeded.then_some((assigner, self.interval_of(asked)?))
    }

    fn interval_of(&self, asked: Asked) -> Option<Millis> {
        match asked {
            Asked::Interval(interval) => Some(interval),
            Asked::Code(code) => self.coded_interval(code),
        }
    }

    fn coded_interval(&self, code: i64) -> Option<Millis> {
        match code {
            1..=8 => Some(INTERVALS[code as usize - 1]),
            9 if self.own <= 6 * SECOND => Some(2 * SECOND),
            9 => INTERVALS.into_iter().find(|interval| *interval < self.own),
            10 => INTERVALS.into_iter().rfind(|interval| *interval > self.own),
            11 => Some(2 * SECOND),
            _ => None,
        }
    }
}
