//! When a station sends message 5 and FI 10, as far as a log with gaps can show it.

use super::chronology::{Chronology, SKEW};
use super::judgement::{Judgement, Sighting};
use super::tally::Tally;
use crate::judge::is_periods;
use crate::standard::{
    CHANGE_LATENCY, FI10_DELAY, RequirementId, STATIC_PERIOD, STATIC_TOLERANCE, req,
};
use crate::time::exact_seconds;
use crate::time::{Millis, seconds};
use std::rc::Rc;

pub(super) const TIMING_RULES: [RequirementId; 3] =
    [req::STATIC_PERIOD, req::FI10_FOLLOWS, req::FI10_CHANNEL];

/// From this many periods on, the summed tolerances leave no gap that misfits.
const MOST_PERIODS: Millis = STATIC_PERIOD / (2 * STATIC_TOLERANCE);
const LEAST_GAPS: u64 = 5;
const LEAST_PAIRS: u64 = 3;

#[derive(Default)]
pub(super) struct Timing {
    /// For message 5, and for FI 10.
    schedules: [Schedule; 2],
    /// Until then a message may be an extra one, after a change or an interrogation.
    unsettled_until: Option<Millis>,
    /// Whether an interrogation came at a time that is not known.
    is_interrogated: bool,
    /// The latest message, unless it completed a pair.
    unpaired: Option<Rc<Sighting>>,
    follows: Tally,
    channel: Tally,
}

#[derive(Default)]
struct Schedule {
    latest: Option<Rc<Sighting>>,
    /// Whether `latest` is taken to be a scheduled transmission.
    scheduled: bool,
    /// The scheduled one before it. Their gap counts only later, since the other message may yet show a change.
    previous: Option<Rc<Sighting>>,
    gaps: Tally,
    /// Gaps of several periods do not show that the period is right.
    saw_one_period: bool,
    heard: u64,
    /// Whether a gap was too long to say anything.
    saw_long_gap: bool,
    /// Whether a change or an interrogation may have caused a transmission.
    was_unsettled: bool,
}

impl Timing {
    pub fn take(&mut self, sighting: &Rc<Sighting>) {
        let Some(now) = sighting.sent_at() else {
            return;
        };
        let side = usize::from(sighting.message.is_inland_report());
        let latest = self.schedules[side].latest.as_ref();
        let has_changed = latest.is_some_and(|latest| latest.message != sighting.message);
        let gap = latest.and_then(|latest| sighting.since(latest));
        let is_echo = !has_changed && gap.is_some_and(|gap| gap.abs() < SKEW);
        if is_echo {
            return;
        }
        if std::mem::take(&mut self.is_interrogated) || has_changed {
            self.unsettle(now);
        }
        let settled = self
            .unsettled_until
            .is_none_or(|until| !(until - CHANGE_LATENCY..=until).contains(&now));
        self.schedules[side].take(sighting, settled);
        self.pair(sighting, settled);
    }

    /// Something happened that makes a conforming unit send out of turn.
    pub fn unsettle(&mut self, now: Millis) {
        self.unsettled_until = Some(now + CHANGE_LATENCY);
        for schedule in &mut self.schedules {
            schedule.was_unsettled = true;
            schedule.interrupt();
        }
    }

    /// As [`Self::unsettle`], from the next message on.
    pub fn unsettle_next(&mut self) {
        self.is_interrogated = true;
    }

    /// Later times cannot be compared with earlier ones.
    pub fn start_anew(&mut self) {
        self.unsettled_until = None;
        self.unpaired = None;
        for schedule in &mut self.schedules {
            schedule.count_gap();
            schedule.interrupt();
        }
    }

    fn pair(&mut self, sighting: &Rc<Sighting>, settled: bool) {
        let Some(earlier) = self.unpaired.replace(Rc::clone(sighting)) else {
            return;
        };
        let gap = sighting.since(&earlier).unwrap_or_default();
        let both = [Rc::clone(&earlier), Rc::clone(sighting)];
        let is_fi_10 = both.each_ref().map(|it| it.message.is_inland_report());
        match (is_fi_10, gap) {
            ([false, true], 0..=FI10_DELAY) => self.follows.held(),
            // Any later, and it may be the next period's FI 10, with the two messages between them lost.
            ([false, true], 0..) if settled && gap < STATIC_PERIOD - STATIC_TOLERANCE => {
                let summary = format!("FI 10 came {} after message 5", exact_seconds(gap));
                self.follows.breached(summary, &both);
            }
            ([true, false], 0..=FI10_DELAY) if settled => {
                let summary = "FI 10 came before message 5, not after it".to_owned();
                self.follows.breached(summary, &both);
            }
            _ => return,
        }
        self.unpaired = None;
        match earlier.channel.zip(sighting.channel) {
            Some((first, second)) if first == second => self.channel.held(),
            Some(_) => self.channel.breached(
                "FI 10 came on the other channel than message 5".to_owned(),
                &both,
            ),
            None => {}
        }
    }

    /// `hears_both` if the logs have messages from both channels.
    pub fn judge(
        mut self,
        chronology: &Chronology,
        hears_both: bool,
        mut each: impl FnMut(RequirementId, Judgement),
    ) {
        let too_little = |reason: &str| Judgement::NotJudged(chronology.explain(reason));
        if self.schedules.iter().all(|it| it.latest.is_none()) {
            let reason = "the log gives no times for this station's transmissions";
            return TIMING_RULES
                .into_iter()
                .for_each(|rule| each(rule, too_little(reason)));
        }
        for (schedule, label) in self.schedules.iter_mut().zip(["message 5", "FI 10"]) {
            schedule.count_gap();
            let judgement = match schedule.judge() {
                Judgement::Met if !schedule.saw_one_period => {
                    too_little(&schedule.why_no_period(label, hears_both))
                }
                judgement => judgement,
            };
            each(req::STATIC_PERIOD, judgement);
        }
        for (rule, tally) in [
            (req::FI10_FOLLOWS, &self.follows),
            (req::FI10_CHANNEL, &self.channel),
        ] {
            let is_breached = tally.odd() >= LEAST_PAIRS && 2 * tally.odd() > tally.total;
            let judgement = match tally.total {
                0 => too_little("no message 5 was heard together with its FI 10"),
                _ => tally.judge(is_breached, true, "pairs"),
            };
            each(rule, judgement);
        }
    }
}

impl Schedule {
    fn take(&mut self, sighting: &Rc<Sighting>, settled: bool) {
        self.count_gap();
        self.previous = self
            .latest
            .replace(Rc::clone(sighting))
            .filter(|_| self.scheduled && settled);
        self.scheduled = settled;
        self.heard += 1;
    }

    /// Neither the gap before the latest message counts, nor the one after it.
    fn interrupt(&mut self) {
        self.scheduled = false;
        self.previous = None;
    }

    fn count_gap(&mut self) {
        let both = self.previous.take().zip(self.latest.clone());
        let Some(both) = both.map(<[_; 2]>::from) else {
            return;
        };
        let gap = both[1].since(&both[0]).unwrap_or_default();
        let periods = ((gap + STATIC_PERIOD / 2) / STATIC_PERIOD).max(1);
        self.saw_long_gap |= periods >= MOST_PERIODS;
        if gap < 0 || periods >= MOST_PERIODS {
            return;
        }
        if is_periods(gap, periods, STATIC_TOLERANCE) {
            self.saw_one_period |= periods == 1;
            return self.gaps.held();
        }
        let label = both[1].message.label();
        let (gap, period) = (exact_seconds(gap), seconds(STATIC_PERIOD));
        self.gaps.breached(
            format!("{label} came again after {gap}, which is not {period} or a multiple of it"),
            &both,
        );
    }

    fn judge(&self) -> Judgement {
        let breached = self.gaps.total >= LEAST_GAPS && 5 * self.gaps.odd() >= 4 * self.gaps.total;
        self.gaps.judge(breached, true, "gaps")
    }

    fn why_no_period(&self, label: &str, hears_both: bool) -> String {
        let has_multiples = self.gaps.total > 0;
        if has_multiples && !hears_both {
            "the log has only one channel, so it shows at most every second message 5 and FI 10: \
             their gaps fit the required period, but would also fit a longer one"
                .to_owned()
        } else if self.heard < 2 {
            format!("{label} was not heard twice with a time")
        } else if self.was_unsettled && !has_multiples && !self.saw_long_gap {
            format!(
                "{label} was never heard twice without a change or an interrogation to explain it"
            )
        } else {
            format!("{label} was never heard in two periods in a row")
        }
    }
}
