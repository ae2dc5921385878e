//! The commands that assign a reporting interval, and how sure it is that each is in force.

use crate::time::{MINUTE, Millis, SECOND};

/// In the order of their rank (Test Standard 2.0, 9.1.1 and 9.1.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Assigner {
    Message16,
    Message23,
    Piwwivd,
}

/// An assignment lasts 4 to 8 min (ITU-R M.1371-5, Annex 2, 3.3.6). No text gives the time-out of a PIWWIVD rate.
fn lasts(assigner: Assigner) -> (Millis, Millis) {
    if assigner == Assigner::Piwwivd {
        (150 * SECOND, 30 * MINUTE)
    } else {
        (235 * SECOND, 8 * MINUTE)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Asked {
    /// Code 0.
    Autonomous,
    Interval(Millis),
    NextShorter,
    /// The next longer interval, or a reserved code.
    NothingShorter,
}

impl Asked {
    pub fn by_code(code: u64) -> Self {
        const SECONDS: [Millis; 8] = [600, 360, 180, 60, 30, 15, 10, 5];
        match code {
            0 => Self::Autonomous,
            1..=8 => Self::Interval(SECONDS[code as usize - 1] * SECOND),
            9 => Self::NextShorter,
            11 => Self::Interval(2 * SECOND),
            _ => Self::NothingShorter,
        }
    }

    /// For a unit whose own interval this is (Test Standard 2.0, 7.1).
    pub fn interval(self, own: Millis) -> Millis {
        match self {
            Self::Interval(interval) => interval.min(own),
            Self::NextShorter if own > MINUTE => MINUTE,
            Self::NextShorter if own > 6 * SECOND => 5 * SECOND,
            Self::NextShorter => 2 * SECOND,
            Self::Autonomous | Self::NothingShorter => own,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Assignment {
    pub assigner: Assigner,
    pub asked: Asked,
    /// The shortest that it gave when it came.
    pub first_interval: Millis,
    pub since: Millis,
    certain_until: Millis,
    possible_until: Millis,
}

#[derive(Default)]
pub struct Assignments(Vec<Assignment>);

impl Assignments {
    /// `own` is the shortest interval that the unit may have by itself. An assignment `is_sure` if the unit has got
    /// it, is meant, and is in a state to obey.
    pub fn add(
        &mut self,
        now: Millis,
        assigner: Assigner,
        asked: Asked,
        own: Millis,
        is_sure: bool,
    ) {
        self.0.retain(|earlier| now < earlier.possible_until);
        let is_outranked = self.0.iter().any(|earlier| earlier.assigner < assigner);
        // The same command again may continue the earlier one (ITU-R M.1371-5, Annex 2, 3.3.6), at the interval that it gave then.
        let continued = self
            .0
            .iter()
            .filter(|earlier| (earlier.assigner, earlier.asked) == (assigner, asked));
        let first_interval = continued
            .map(|earlier| earlier.first_interval)
            .fold(asked.interval(own), Millis::min);
        let is_certain = is_sure && !is_outranked && asked.interval(own) < own;
        // Only PIWWIVD is known to be withdrawn by code 0.
        let withdraws =
            is_sure && !is_outranked && assigner == Assigner::Piwwivd && asked == Asked::Autonomous;
        let mut since = now;
        for earlier in self
            .0
            .iter_mut()
            .filter(|earlier| earlier.assigner >= assigner)
        {
            if earlier.assigner == assigner && earlier.asked == asked && now < earlier.certain_until
            {
                since = earlier.since;
            }
            earlier.certain_until = now;
            if earlier.assigner == assigner && (is_certain || withdraws) {
                earlier.possible_until = now;
            }
        }
        if assigner == Assigner::Piwwivd && asked == Asked::Autonomous {
            return;
        }
        let (least, most) = lasts(assigner);
        // One that is outranked may be kept, and start when the other ends.
        let wait = if is_outranked { 8 * MINUTE } else { 0 };
        let certain_until = if is_certain { now + least } else { now };
        self.0.push(Assignment {
            assigner,
            asked,
            first_interval,
            since,
            certain_until,
            possible_until: now + wait + most,
        });
    }

    /// It starts only after this time, and may end that much later.
    pub fn postpone_the_last(&mut self, delay: Millis) {
        if let Some(last) = self.0.last_mut() {
            last.possible_until += delay;
        }
    }

    pub fn certain(&self, now: Millis) -> Option<&Assignment> {
        self.0
            .iter()
            .find(|assignment| now < assignment.certain_until)
    }

    /// One that is certain shuts out those that it outranks.
    pub fn possible(&self, now: Millis) -> impl Iterator<Item = &Assignment> {
        let lowest = self
            .certain(now)
            .map_or(Assigner::Piwwivd, |certain| certain.assigner);
        self.0.iter().filter(move |assignment| {
            now < assignment.possible_until && assignment.assigner <= lowest
        })
    }

    /// Whether one of this assigner has come that need not have lapsed.
    pub fn has(&self, now: Millis, assigner: Assigner) -> bool {
        self.0
            .iter()
            .any(|assignment| assignment.assigner == assigner && now < assignment.possible_until)
    }

    /// They may have been dropped.
    pub fn doubt(&mut self, now: Millis) {
        self.0
            .iter_mut()
            .for_each(|assignment| assignment.certain_until = now);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_repeated_next_shorter_may_keep_the_interval_of_a_higher_speed() {
        let mut assignments = Assignments::default();
        for (now, own) in [(0, 6 * SECOND), (4 * MINUTE, 10 * SECOND)] {
            assignments.add(now, Assigner::Message23, Asked::NextShorter, own, true);
        }
        let shortest = assignments.possible(5 * MINUTE).map(|it| it.first_interval);
        assert_eq!(shortest.min(), Some(2 * SECOND));
    }
}
