//! The rules of the link layer that one station's position reports show to hold or not, in a run or in a log.

use crate::ais::Message;
use crate::standard::{
    CommunicationState, INTERVAL_AT_REST, PositionField, RequirementId, SLOTS_A_MINUTE, req,
};
use crate::time::{MINUTE, Millis, SECOND, seconds};
use std::collections::VecDeque;

pub(crate) const LINK_RULES: [RequirementId; 5] = [
    req::POSITION_CHANNELS,
    req::REPORTS_AT_REST,
    req::TIME_STAMP,
    req::COMMUNICATION_STATE,
    req::SLOT_RESERVATION,
];

/// Within these, a clock that runs does not show the same second again.
const FROZEN: std::ops::RangeInclusive<Millis> = 18 * SECOND..=42 * SECOND;
/// A minute of reports at the highest rate that a unit has by itself, and the two before a gap at rest.
const KEPT: usize = 34;

#[derive(Clone, Copy)]
struct Report {
    at: Millis,
    channel: char,
    kind: u64,
    is_at_rest: bool,
    state: CommunicationState,
}

/// What one report shows of one rule: the rule, the part of it, and the breach if there is one.
pub(crate) type Showing = (RequirementId, &'static str, Option<String>);

#[derive(Default)]
pub(crate) struct LinkLayer {
    /// The latest first.
    recent: VecDeque<Report>,
    /// The time stamp, and since when it has stood.
    stamp: Option<(u64, Millis)>,
}

impl LinkLayer {
    /// Takes each scheduled position report. `precision` is how far the time of one may be off.
    pub fn take(
        &mut self,
        at: Millis,
        channel: char,
        message: &Message,
        precision: Millis,
        mut each: impl FnMut(Showing),
    ) {
        let (Some(state), Some(stamp)) = (
            CommunicationState::of(message),
            PositionField::TimeStamp.of(message),
        ) else {
            return;
        };
        let is_at_rest = matches!(PositionField::Status.of(message), Some(1 | 5))
            && PositionField::Speed
                .of(message)
                .is_some_and(|speed| speed <= 30);
        let report = Report {
            at,
            channel,
            kind: message.kind(),
            is_at_rest,
            state,
        };
        let showings = [
            self.channels(report),
            self.kind_at_rest(report),
            self.announced_slot(report, precision),
            self.time_stamp(at, stamp),
            sub_message(report),
            self.countdown(report, precision),
        ];
        showings.into_iter().flatten().for_each(&mut each);
        self.recent.truncate(KEPT - 1);
        self.recent.push_front(report);
    }

    /// A lost report, a turn or a change of rate would break the even pace, and the alternation with it.
    fn channels(&self, report: Report) -> Option<Showing> {
        let (last, before) = (self.recent.front()?, self.recent.get(1)?);
        let (gap, earlier_gap) = (report.at - last.at, last.at - before.at);
        let is_even = gap > 0 && 3 * (gap - earlier_gap).abs() <= gap.max(earlier_gap);
        let is_scheduled = match report.is_at_rest && INTERVAL_AT_REST.contains(&gap) {
            true => true,
            false => gap <= 12 * SECOND && report.kind != 3 && last.kind != 3,
        };
        let what = || {
            format!(
                "two position reports in a row went out on {}",
                report.channel
            )
        };
        (is_even && is_scheduled).then(|| {
            (
                req::POSITION_CHANNELS,
                "",
                (report.channel == last.channel).then(what),
            )
        })
    }

    /// Message 2 is left out, since a base station may have assigned that very interval.
    fn kind_at_rest(&self, report: Report) -> Option<Showing> {
        let last = self.recent.front()?;
        let is_at_its_interval = last.is_at_rest
            && report.is_at_rest
            && INTERVAL_AT_REST.contains(&(report.at - last.at));
        let what = || "at rest it sent message 1, where message 3 is required".to_owned();
        (is_at_its_interval && report.kind != 2)
            .then(|| (req::REPORTS_AT_REST, "type", (report.kind == 1).then(what)))
    }

    fn announced_slot(&self, report: Report, precision: Millis) -> Option<Showing> {
        let (last, before) = (*self.recent.front()?, *self.recent.get(1)?);
        let is_steady = |earlier: Report, later: Report| {
            earlier.is_at_rest
                && later.is_at_rest
                && INTERVAL_AT_REST.contains(&(later.at - earlier.at))
        };
        // The first at that interval may still announce a slot of the old one.
        let has_settled = is_steady(*self.recent.get(2)?, before)
            && is_steady(before, last)
            && is_steady(last, report);
        let announced = before.state.increment().filter(|_| {
            has_settled
                && report.kind == 3
                && before.channel == report.channel
                && last.channel != report.channel
        })?;
        let delay = report.at - before.at;
        let what = || {
            format!(
                "message 3 announced the next report in {}, but that report came after {}",
                seconds(announced),
                seconds(delay)
            )
        };
        Some((
            req::REPORTS_AT_REST,
            "slot",
            ((delay - announced).abs() > precision + SECOND / 2).then(what),
        ))
    }

    fn time_stamp(&mut self, at: Millis, stamp: u64) -> Option<Showing> {
        let Some((last, since)) = self
            .stamp
            .filter(|(_, since)| stamp < 60 && at - since <= *FROZEN.end())
        else {
            self.stamp = (stamp < 60).then_some((stamp, at));
            return None;
        };
        if last == stamp && !FROZEN.contains(&(at - since)) {
            return None;
        }
        self.stamp = Some((stamp, at));
        Some((
            req::TIME_STAMP,
            "running",
            (last == stamp).then(|| format!("its time stamp stands still at {stamp}")),
        ))
    }

    /// An assigned slot gets a new time-out with each command, so only message 1 is judged.
    fn countdown(&self, report: Report, precision: Millis) -> Option<Showing> {
        let is_its_slot = |earlier: &&Report| {
            earlier.channel == report.channel
                && (report.at - earlier.at - MINUTE).abs() <= precision
        };
        let earlier = self
            .recent
            .iter()
            .find(is_its_slot)
            .filter(|earlier| earlier.kind == 1 && report.kind == 1)?;
        let (before, now) = (
            earlier.state.time_out().filter(|frames| *frames > 0)?,
            report.state.time_out()?,
        );
        let what = || "the time-out of a slot did not count down by one in a minute".to_owned();
        Some((
            req::SLOT_RESERVATION,
            "time-out",
            (now != before - 1).then(what),
        ))
    }
}

/// ITU-R M.1371-5, Annex 2, Table 19.
fn sub_message(report: Report) -> Option<Showing> {
    if let Some((hour, minute)) = report.state.hour_and_minute() {
        // The text gives no value for a station without UTC. 24 and 60 mean that elsewhere.
        let is_sound = (hour < 24 && minute < 60) || (hour, minute) == (24, 60);
        let what =
            || format!("with time-out 1 its communication state has the time {hour}:{minute:02}");
        return Some((req::COMMUNICATION_STATE, "", (!is_sound).then(what)));
    }
    let is_past_the_last = report.state.slot_number()? >= SLOTS_A_MINUTE;
    let what = || "its communication state has a slot number past 2249".to_owned();
    Some((req::SLOT_RESERVATION, "number", is_past_the_last.then(what)))
}
