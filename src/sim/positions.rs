//! The position reports: their schedule and their bits.

use super::messages::{concat, pack};
use super::settings::Setting::Status;
use super::static_reports::Occasion;
use super::unit::{Series, Task};
use super::{Quirk, Unit};
use crate::ais::Bits;
use crate::time::{MINUTE, Millis};

pub const SLOTS_A_MINUTE: i64 = 2250;

impl Unit {
    /// Once a second: moves the schedule to a new interval.
    pub(super) fn follow_rate(&mut self) {
        self.follow_speed();
        let interval = self.interval();
        let old = self.volatile.rates.current.map(|(old, _)| old);
        if old == Some(interval) {
            return;
        }
        self.volatile.rates.current = Some((interval, self.now));
        let planned = self.time_to(&Task::ReportPosition).filter(|_| self.is_on_air());
        let Some((old, planned)) = old.zip(planned) else { return };
        if self.has(Quirk::OldSlotsRunOut) {
            for delay in (planned + old..MINUTE).step_by(old as usize) {
                self.after(delay, Task::ExtraPosition(1, 'A'));
            }
        }
        if !self.has(Quirk::RateAtPlannedReport) {
            self.no_later_than(interval, Task::ReportPosition);
        }
    }

    pub(super) fn report_position(&mut self) {
        let interval = self.interval();
        let reach = interval / if self.has(Quirk::Jittery) { 10 } else { 40 };
        let lateness = self.random.i64(-reach..=reach);
        let last_lateness = std::mem::replace(&mut self.volatile.rates.lateness, lateness);
        self.after(interval + lateness - last_lateness.clamp(-reach, reach), Task::ReportPosition);

        let channel = self.next_channel(Series::Positions);
        let report = match self.announcement(interval, channel) {
            Some(state) => self.position_report(3, state),
            None => self.position_report(if self.is_assigned() { 2 } else { 1 }, 0),
        };
        self.transmit(&report, channel);
    }

    /// The communication state, if this report is to be a message 3.
    fn announcement(&self, interval: Millis, channel: char) -> Option<i64> {
        let (_, since) = self.volatile.rates.current.filter(|_| self.has(Quirk::Itdma))?;
        let to_static = self.time_to(&Task::ReportStatic(Occasion::Period)).filter(|time| *time <= 2 * interval);
        match to_static.filter(|time| *time < MINUTE && channel == self.coming_channel(Series::Static)) {
            // The slot increment, two slots, and the keep flag.
            Some(time) => Some((time * SLOTS_A_MINUTE / MINUTE) << 4 | 0b0011),
            None => (self.now - since < MINUTE).then_some(0),
        }
    }

    pub(super) fn position_report(&self, kind: i64, state: i64) -> Bits {
        let fix = self.fix();
        let angle = |steps: i64| if self.has(Quirk::HemisphereIgnored) { steps.abs() } else { steps };
        let speed = if self.has(Quirk::SpeedWholeKnots) { fix.speed / 10 * 10 } else { fix.speed };
        let heading = match self.heading() {
            Some(_) if self.has(Quirk::CourseAsHeading) => fix.course / 10 % 360,
            Some(heading) => heading,
            None => self.options.pick(&[(Quirk::Heading360, 360)], 511),
        };
        let is_corrected = self.installation.has_corrections && !self.has(Quirk::RtcmIgnored);
        let motion = concat(&[
            pack(&[(speed, 10), (is_corrected.into(), 1), (angle(fix.longitude), 28), (angle(fix.latitude), 27)]),
            pack(&[(fix.course, 12), (heading, 9), (self.now / 1000 % 60, 6)]),
        ]);
        if self.has(Quirk::ClassB) {
            return concat(&[self.header(18), pack(&[(0, 8)]), motion, pack(&[(0, 29)])]);
        }
        let spare = 2 * self.flag(Quirk::PositionSpare) + self.flag(Quirk::LowPowerFlag);
        concat(&[
            self.header(kind),
            pack(&[(self.settings[Status], 4), (-128, 8)]),
            motion,
            pack(&[(self.blue_sign(), 2), (spare, 3), (0, 1), (state, 19)]),
        ])
    }

    /// Message 27 has channels of its own, on which no monitor listens.
    pub(super) fn report_long_range(&mut self) {
        self.after(3 * MINUTE, Task::ReportLongRange);
        let fix = self.fix();
        let speed = if fix.speed == 1023 { 63 } else { (fix.speed / 10).min(62) };
        let course = if fix.course == 3600 { 511 } else { fix.course / 10 };
        let repeat = self.options.pick(&[(Quirk::LongRangeRepeat, 0)], 3);
        let report = concat(&[
            pack(&[(27, 6), (repeat, 2), (self.mmsi(), 30), (0, 2), (self.settings[Status], 4)]),
            pack(&[(fix.longitude / 1000, 18), (fix.latitude / 1000, 17), (speed, 6), (course, 9), (0, 2)]),
        ]);
        let channel = if self.next_channel(Series::LongRange) == 'A' { 'C' } else { 'D' };
        if self.can_transmit() {
            self.present(!self.has(Quirk::OwnAsVdm), &report, Some(channel));
        }
    }
}
