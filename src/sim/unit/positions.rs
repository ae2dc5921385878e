//! The position reports: their schedule and their bits.

use super::agenda::{Occasion, Series, Task};
use super::bits::{concat, pack};
use super::design::{Assigner, Kind};
use super::rates::Asked;
use super::settings::Setting::Status;
use super::state::Unit;
use crate::ais::Bits;
use crate::time::{MINUTE, Millis, SECOND};

pub const SLOTS_A_MINUTE: i64 = 2250;

impl Unit {
    pub fn assign(&mut self, assigner: Assigner, asked: Asked) {
        self.volatile
            .rates
            .assign(self.now, assigner, asked, &self.design);
    }

    /// The one in force, and the interval that it asks for.
    pub fn assignment(&self) -> Option<(Assigner, Millis)> {
        self.volatile.rates.assignment(self.now, &self.design)
    }

    fn is_moored(&self) -> bool {
        matches!(self.settings[Status], 1 | 5)
    }

    /// No assignment slows it down (Test Standard 2.0, 7.1).
    fn interval(&self) -> Millis {
        let straight = self.volatile.rates.own();
        let is_turning = self.volatile.sources.is_turning(self.now) && !self.is_moored();
        let own = if is_turning {
            (straight / 3).max(2 * SECOND)
        } else {
            straight
        };
        self.assignment()
            .map_or(own, |(_, assigned)| assigned.min(own))
    }

    /// Whether its reports are message 2.
    fn is_assigned(&self) -> bool {
        let Some((assigner, interval)) = self.assignment() else {
            return false;
        };
        let may_be_message_1 = assigner == Assigner::Port || interval > self.volatile.rates.own();
        !(may_be_message_1 && self.design.message_1_when_set)
    }

    /// Once a second: moves the schedule to a new interval.
    pub(super) fn follow_rate(&mut self) {
        let speed = self.volatile.sources.fix().speed % 1023;
        self.volatile
            .rates
            .follow_speed(self.now, speed, self.is_moored(), &self.design);
        let interval = self.interval();
        let old = self.volatile.schedule.map(|(old, _)| old);
        if old == Some(interval) {
            return;
        }
        self.volatile.schedule = Some((interval, self.now));
        let planned = self
            .time_to(&Task::ReportPosition)
            .filter(|_| self.is_on_air());
        let Some((old, planned)) = old.zip(planned) else {
            return;
        };
        if self.design.old_slots_run_out {
            for delay in (planned + old..MINUTE).step_by(old as usize) {
                self.after(delay, Task::ExtraPosition(1, 'A', Occasion::Period));
            }
        }
        if !self.design.new_rate_waits {
            self.no_later_than(interval, Task::ReportPosition);
        }
    }

    pub(super) fn report_position(&mut self) {
        let interval = self.interval();
        let reach = interval / self.design.jitter_divisor;
        let lateness = self.random.i64(-reach..=reach);
        let last_lateness = std::mem::replace(&mut self.volatile.lateness, lateness);
        self.after(
            interval + lateness - last_lateness.clamp(-reach, reach),
            Task::ReportPosition,
        );

        let channel = self.next_channel(Series::Positions);
        let report = match self.announcement(interval, channel) {
            Some(state) => self.position_report(3, state),
            None => self.position_report(if self.is_assigned() { 2 } else { 1 }, 0),
        };
        self.transmit(report, channel, Occasion::Period);
    }

    /// The communication state, if this report is to be a message 3.
    fn announcement(&self, interval: Millis, channel: char) -> Option<i64> {
        let (_, since) = self.volatile.schedule.filter(|_| self.design.uses_itdma)?;
        let to_static = self
            .time_to(&Task::ReportStatic(Occasion::Period))
            .filter(|time| *time <= 2 * interval);
        match to_static
            .filter(|time| *time < MINUTE && channel == self.coming_channel(Series::Static))
        {
            // The slot increment, two slots, and the keep flag.
            Some(time) => Some((time * SLOTS_A_MINUTE / MINUTE) << 4 | 0b0011),
            None => (self.now - since < MINUTE).then_some(0),
        }
    }

    /// A switch overrules VSD (Test Standard 2.0, 6.1.1.2).
    fn blue_sign(&self) -> i64 {
        self.installation.switch.unwrap_or(self.blue_sign_of_vsd())
    }

    pub fn blue_sign_of_vsd(&self) -> i64 {
        let (sign, until) = self.volatile.blue_sign;
        if self.now < until { sign } else { 0 }
    }

    pub fn position_report(&self, kind: i64, state: i64) -> Bits {
        let fix = self.volatile.sources.fix();
        let heading = self.volatile.sources.heading().unwrap_or(511);
        let accuracy = i64::from(self.installation.has_corrections);
        let motion = concat(&[
            pack(&[
                (fix.speed, 10),
                (accuracy, 1),
                (fix.longitude, 28),
                (fix.latitude, 27),
            ]),
            pack(&[(fix.course, 12), (heading, 9), (self.now / SECOND % 60, 6)]),
        ]);
        if self.design.kind == Kind::ClassB {
            return concat(&[self.header(18), pack(&[(0, 8)]), motion, pack(&[(0, 29)])]);
        }
        concat(&[
            self.header(kind),
            pack(&[(self.settings[Status], 4), (-128, 8)]),
            motion,
            pack(&[
                (self.blue_sign(), 2),
                (self.design.flags_low_power.into(), 3),
                (0, 1),
                (state, 19),
            ]),
        ])
    }

    /// Message 27 has channels of its own.
    pub(super) fn report_long_range(&mut self) {
        self.after(3 * MINUTE, Task::ReportLongRange);
        let fix = self.volatile.sources.fix();
        let speed = if fix.speed == 1023 {
            63
        } else {
            (fix.speed / 10).min(62)
        };
        let course = if fix.course == 3600 {
            511
        } else {
            fix.course / 10
        };
        let report = concat(&[
            pack(&[
                (27, 6),
                (3, 2),
                (self.design.mmsi, 30),
                (0, 2),
                (self.settings[Status], 4),
            ]),
            pack(&[
                (fix.longitude / 1000, 18),
                (fix.latitude / 1000, 17),
                (speed, 6),
                (course, 9),
                (0, 2),
            ]),
        ]);
        let channel = if self.next_channel(Series::LongRange) == 'A' {
            'C'
        } else {
            'D'
        };
        self.transmit(report, channel, Occasion::Period);
    }
}
