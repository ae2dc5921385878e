//! How often the position is reported: the unit's own interval, and the assignments that shorten it.

use super::settings::Setting::Status;
use super::{Quirk, Unit};
use crate::time::{MINUTE, Millis, SECOND};

/// Of the codes 1 to 8.
const INTERVALS: [Millis; 8] = [600_000, 360_000, 180_000, 60_000, 30_000, 15_000, 10_000, 5000];
const AT_REST: Millis = 3 * MINUTE;
/// ITU-R M.1371-5, Annex 2, 4.3.1.1.
const SLOWING_DOWN: Millis = 3 * MINUTE;

/// Message 16, message 23 and PIWWIVD, in the order of their rank.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Assigner {
    Addressed,
    Group,
    Port,
}

const ASSIGNERS: [Assigner; 3] = [Assigner::Addressed, Assigner::Group, Assigner::Port];

#[derive(Clone, Copy)]
pub enum Asked {
    Code(i64),
    Interval(Millis),
}

#[derive(Default)]
pub struct Rates {
    /// By speed and status. `None` before the first second.
    own: Option<Millis>,
    /// When a longer one may take its place.
    slower_from: Millis,
    /// Each assigner's, and when it ends.
    assignments: [Option<(Asked, Millis)>; 3],
    /// The one in use, and since when.
    pub current: Option<(Millis, Millis)>,
    /// How far the last position report was from its nominal time.
    pub lateness: Millis,
}

impl Unit {
    pub(super) fn assign(&mut self, assigner: Assigner, asked: Asked) {
        let is_dropped = self.is_outranked(assigner) && !self.has(Quirk::KeepsOutranked);
        let is_repeated = assigner == Assigner::Group && self.asked_by(assigner).is_some();
        let end = match self.volatile.rates.assignments[assigner as usize] {
            Some((_, end)) if is_repeated && self.has(Quirk::RepeatNotCounted) => end,
            _ => self.now.saturating_add(self.time_out(assigner)),
        };
        let assignment = &mut self.volatile.rates.assignments[assigner as usize];
        match asked {
            Asked::Code(0) => *assignment = None,
            _ if is_dropped => {}
            _ => *assignment = Some((asked, end)),
        }
    }

    fn time_out(&self, assigner: Assigner) -> Millis {
        let usual = self.options.pick(&[(Quirk::EarlyLapse, 4), (Quirk::LateLapse, 8)], 6) * MINUTE;
        let unusual: &[_] = match assigner {
            Assigner::Addressed => &[],
            Assigner::Group => &[(Quirk::AssignmentShort, 3 * MINUTE), (Quirk::AssignmentLong, 11 * MINUTE)],
            Assigner::Port => &[(Quirk::RateNeverLapses, Millis::MAX), (Quirk::LongSetRate, 12 * MINUTE)],
        };
        self.options.pick(unusual, usual)
    }

    fn asked_by(&self, assigner: Assigner) -> Option<Asked> {
        self.volatile.rates.assignments[assigner as usize].filter(|(_, end)| self.now < *end).map(|(asked, _)| asked)
    }

    fn is_outranked(&self, assigner: Assigner) -> bool {
        let is_reversed = |other: Assigner| match (other.min(assigner), other.max(assigner)) {
            (Assigner::Addressed, Assigner::Group) => self.has(Quirk::GroupBeatsAddressed),
            (Assigner::Addressed, Assigner::Port) => self.has(Quirk::RateBeatsAddressed),
            (Assigner::Group, Assigner::Port) => self.has(Quirk::RateBeatsAssignment),
            _ => false,
        };
        ASSIGNERS.into_iter().any(|other| self.asked_by(other).is_some() && (other < assigner) != is_reversed(other))
    }

    /// The assignment in force. A ship at rest heeds only message 16 (Test Standard 1.01, 16.6.6.3.5).
    fn assignment(&self) -> Option<(Assigner, Millis)> {
        let heeds_all = self.has(Quirk::ObeysWhenMoored) && !self.has(Quirk::FirstEdition);
        let is_heeded = |assigner| assigner == Assigner::Addressed || self.own_interval() < AT_REST || heeds_all;
        let mut candidates = ASSIGNERS.into_iter().filter(|it| is_heeded(*it) && !self.is_outranked(*it));
        candidates.find_map(|assigner| match self.asked_by(assigner)? {
            Asked::Interval(interval) => Some((assigner, interval)),
            Asked::Code(code) => Some((assigner, self.coded_interval(assigner, code)?)),
        })
    }

    fn coded_interval(&self, assigner: Assigner, code: i64) -> Option<Millis> {
        let own = self.own_interval();
        let is_set = assigner == Assigner::Port;
        let (shorter, longer) = if is_set && self.has(Quirk::RateStepsSwapped) { (10, 9) } else { (9, 10) };
        match code {
            _ if is_set && self.has(Quirk::RateIgnored) => None,
            6 if is_set && self.has(Quirk::RateCodeSix) => Some(20 * SECOND),
            1..=8 => Some(INTERVALS[code as usize - 1]),
            11 => Some(2 * SECOND),
            _ if code == shorter && (own <= 6 * SECOND || self.has(Quirk::NextShorterAsTwo)) => Some(2 * SECOND),
            _ if code == shorter => INTERVALS.into_iter().find(|interval| *interval < own),
            _ if code == longer => INTERVALS.into_iter().rfind(|interval| *interval > own),
            _ => None,
        }
    }

    /// Whether its reports are message 2.
    pub(super) fn is_assigned(&self) -> bool {
        let Some((assigner, interval)) = self.assignment() else { return false };
        let may_be_type_1 = assigner == Assigner::Port || interval > self.own_interval();
        !(self.has(Quirk::AssignedAsTypeOne) || (may_be_type_1 && self.has(Quirk::TypeOneWhenSet)))
    }

    fn own_interval(&self) -> Millis {
        self.volatile.rates.own.unwrap_or_else(|| self.interval_by_speed())
    }

    fn is_moored(&self) -> bool {
        matches!(self.settings[Status], 1 | 5)
    }

    fn interval_by_speed(&self) -> Millis {
        let speed = self.fix().speed % 1023;
        if self.is_moored() {
            return if speed <= 30 || self.has(Quirk::MooredAtAnySpeed) { AT_REST } else { 10 * SECOND };
        }
        match speed {
            _ if self.has(Quirk::SpeedIgnored) => 10 * SECOND,
            140 if self.has(Quirk::FourteenIsFast) => 6 * SECOND,
            230 if self.has(Quirk::SpeedLimitEarly) => 2 * SECOND,
            ..=140 => 10 * SECOND,
            141..=230 => 6 * SECOND,
            _ => 2 * SECOND,
        }
    }

    /// Once a second. A shorter interval holds at once, and a longer one after a while.
    pub(super) fn follow_speed(&mut self) {
        let wanted = self.interval_by_speed();
        let is_immediate = wanted <= self.own_interval() || (wanted == AT_REST && self.has(Quirk::MoorsAtOnce));
        let rates = &mut self.volatile.rates;
        if is_immediate || self.now >= rates.slower_from {
            rates.own = Some(wanted);
            rates.slower_from = self.now + SLOWING_DOWN;
        }
    }

    pub(super) fn interval(&self) -> Millis {
        let own = self.own_interval();
        let own = if self.is_turning() && !self.is_moored() { (own / 3).max(2 * SECOND) } else { own };
        let Some((assigner, assigned)) = self.assignment() else { return own };
        let obeys_slower = self.has(match assigner {
            Assigner::Addressed => Quirk::SlowerAddressedObeyed,
            Assigner::Group => Quirk::SlowerGroupObeyed,
            Assigner::Port => Quirk::SlowerRateObeyed,
        });
        if obeys_slower { assigned } else { assigned.min(own) }
    }
}
