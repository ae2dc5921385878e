//! The position reports: their schedule and their bits.

use super::agenda::{Occasion, Series, Task};
use super::bits::{concat, pack};
use super::design::{Assigner, Kind};
use super::rates::Asked;
use super::settings::Setting::Status;
use super::slots::slots_between;
use super::state::Unit;
use crate::ais::Bits;
use crate::time::{MINUTE, Millis};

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
    pub(super) fn interval(&self) -> Millis {
        let own = self.volatile.rates.own();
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
        let has_lost_its_slots = self.design.gives_up_slots
            && self.volatile.has_given_slots
            && self.assignment().is_none();
        if old == Some(interval) && !has_lost_its_slots {
            return;
        }
        self.give_up_slots();
        self.volatile.schedule = Some((interval, self.now));
        self.volatile.has_given_slots = false;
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
        if has_lost_its_slots {
            self.no_later_than(planned / 2, Task::ReportPosition);
        } else if !self.design.new_rate_waits {
            let (reach, channel) = (self.reach(interval), self.coming_channel(Series::Positions));
            let lateness = self.avoid_reserved(self.now + interval, 0, reach, channel);
            self.no_later_than(interval + lateness, Task::ReportPosition);
        }
    }

    /// Each that it holds comes round once more, with time-out 0 (ITU-R M.1371-5, Annex 2, 3.3.5.5.3). Those that it has
    /// not used in the last frame leave a lull.
    pub(super) fn give_up_slots(&mut self) {
        if !self.design.gives_up_slots {
            return;
        }
        let planned = self.time_to(&Task::ReportPosition);
        for (delay, channel) in self.volatile.slots.give_up(self.now) {
            if Some(delay) != planned {
                self.after(delay, Task::ExtraPosition(1, channel, Occasion::Period));
            }
        }
    }

    /// Once a second (ITU-R M.1371-5, Annex 8, Table 46, note 1).
    pub(super) fn follow_status(&mut self) {
        let status = [self.settings[Status], self.blue_sign()];
        let has_changed = self
            .volatile
            .shown_status
            .replace(status)
            .is_some_and(|old| old != status);
        if has_changed && self.design.reports_a_new_status && self.is_on_air() {
            let channel = self.next_channel(Series::Others);
            self.after(
                self.design.reply_delay,
                Task::ExtraPosition(3, channel, Occasion::Change),
            );
        }
    }

    pub(super) fn report_position(&mut self) {
        let interval = self.interval();
        let reach = if self.volatile.has_given_slots && self.assignment().is_some() {
            0
        } else {
            self.reach(interval)
        };
        let nominal = self.now - self.volatile.lateness.clamp(-reach, reach);
        let channel = self.next_channel(Series::Positions);
        let lateness = self.random.i64(-reach..=reach);
        let booked = self.volatile.booked.take().filter(|at| *at > self.now);
        let first_frame_ends = self.volatile.on_air_from + MINUTE;
        let is_in_first_frame = |nominal| nominal < first_frame_ends;
        let (kind, state) = if interval > MINUTE {
            (
                3,
                self.volatile
                    .slots
                    .announce(self.now, channel, nominal + 2 * interval + lateness),
            )
        } else if is_in_first_frame(nominal) && self.assignment().is_none() {
            let time_out = self.random.i64(3..=7);
            let next = Some(nominal + 2 * interval).filter(|next| is_in_first_frame(*next));
            let next = next.map(|next| next + lateness);
            (
                3,
                self.volatile.slots.enter(self.now, channel, next, time_out),
            )
        } else {
            let time_out = self.random.i64(3..=7);
            let next =
                nominal + MINUTE + self.avoid_reserved(nominal + MINUTE, lateness, reach, channel);
            let stations = self.volatile.stations.len() as i64;
            let kept = self
                .volatile
                .slots
                .keep(self.now, channel, next, time_out, stations);
            let kind = if self.is_assigned() { 2 } else { 1 };
            // The last use of a slot must name the next one.
            let is_last_use = kept >> 14 == 0;
            // The slot increment, one slot, and the keep flag.
            let broadcast = booked.map(|at| slots_between(self.now, at) << 4 | 0b0001);
            self.announcement(interval, channel, is_last_use)
                .or(broadcast)
                .filter(|state| *state == 0 || !is_last_use)
                .map_or((kind, kept), |state| (3, state))
        };
        self.transmit(self.position_report(kind, state), channel, Occasion::Period);
        self.plan_report(nominal + interval, reach);
    }

    fn plan_report(&mut self, nominal: Millis, reach: Millis) {
        let channel = self.coming_channel(Series::Positions);
        let held = self.volatile.slots.near(nominal, reach, channel);
        let at = held.unwrap_or_else(|| {
            let lateness = self.random.i64(-reach..=reach);
            nominal + self.avoid_reserved(nominal, lateness, reach, channel)
        });
        self.volatile.lateness = at - nominal;
        let gap = at - self.now;
        self.after(gap, Task::ReportPosition);
        // In a turn, two more reports go between those of the schedule (ITU-R M.1371-5, Annex 2, 4.3.1.2).
        let in_a_turn = (self.volatile.rates.own() / 3).max(self.design.least_turn_interval);
        if in_a_turn < self.interval() && !self.is_moored() {
            self.after(gap / 3, Task::ReportTurn);
            self.after(2 * gap / 3, Task::ReportTurn);
        }
    }

    pub(super) fn report_turn(&mut self) {
        if self.design.turns_always || self.volatile.sources.is_turning(self.now) {
            let channel = self.next_channel(Series::Others);
            self.transmit(self.position_report(3, 0), channel, Occasion::Turn);
        }
    }

    /// The communication state, if this report is to be a message 3.
    fn announcement(&self, interval: Millis, channel: char, is_last_use: bool) -> Option<i64> {
        let (_, since) = self
            .volatile
            .schedule
            .filter(|_| self.design.uses_itdma && !self.volatile.has_given_slots)?;
        let to_static = self
            .time_to(&Task::ReportStatic(Occasion::Period))
            .filter(|time| *time <= 2 * interval);
        match to_static
            .filter(|time| *time < MINUTE && channel == self.coming_channel(Series::Static))
        {
            // The slot increment, two slots, and the keep flag.
            Some(time) => Some(
                slots_between(self.now, self.now + time + self.design.preparation) << 4 | 0b0011,
            ),
            // The keep flag alone.
            None => (self.now - since < MINUTE).then_some(i64::from(!is_last_use)),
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

    pub(super) fn is_accurate(&self) -> bool {
        let sources = &self.volatile.sources;
        let is_own_and_corrected =
            self.installation.has_corrections && !sources.uses_external_antenna();
        sources.fix().is_accurate || is_own_and_corrected
    }

    pub fn position_report(&self, kind: i64, state: i64) -> Bits {
        let fix = self.volatile.sources.fix();
        let heading = self.volatile.sources.heading().unwrap_or(511);
        let accuracy = i64::from(self.is_accurate());
        let motion = concat(&[
            pack(&[
                (fix.speed, 10),
                (accuracy, 1),
                (fix.longitude, 28),
                (fix.latitude, 27),
            ]),
            pack(&[(fix.course, 12), (heading, 9), (fix.second, 6)]),
        ]);
        if self.design.kind == Kind::ClassB {
            return concat(&[self.header(18), pack(&[(0, 8)]), motion, pack(&[(0, 29)])]);
        }
        concat(&[
            self.header(kind),
            pack(&[
                (self.settings[Status], 4),
                (self.volatile.sources.rate_of_turn(&self.design), 8),
            ]),
            motion,
            pack(&[
                (self.blue_sign(), 2),
                (self.design.flags_low_power.into(), 3),
                (fix.has_raim.into(), 1),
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
                (self.is_accurate().into(), 1),
                (fix.has_raim.into(), 1),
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
