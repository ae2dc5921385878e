//! The unit's state, its supply and its schedule.

use super::binary::{Awaited, Parts};
use super::navigation::Navigation;
use super::settings::Settings;
use super::{Options, Output, Quirk};
use crate::ais::Bits;
use crate::time::{Millis, SECOND};
use std::collections::VecDeque;

/// Why message 5 and FI 10 are sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    StartUp,
    Period,
    Change,
    Interrogation(char),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    Boot,
    EachSecond,
    ReportPosition,
    ReportStatic(Occasion),
    /// Sends FI 10 as it is by then.
    ReportInland(char),
    Transmit(Bits, char),
    Say(String),
    /// The next attempt at the ABM with this sequence number.
    Attempt(i64),
    Crash,
}

pub(crate) struct Unit {
    pub(super) options: Options,
    pub(super) now: Millis,
    pub(super) settings: Settings,
    pub(super) random: fastrand::Rng,
    pub(super) output: VecDeque<Output>,
    pub(super) volatile: Volatile,
    powered: bool,
    has_crashed: bool,
}

/// What is lost with the power.
#[derive(Default)]
pub struct Volatile {
    tasks: Vec<(Millis, Task)>,
    pub running: bool,
    pub navigation: Navigation,
    pub unlocked_until: Option<Millis>,
    pub parts: Parts,
    pub awaited: Vec<Awaited>,
    pub sentence_sequence: u8,
    pub next_is_b: [bool; 2],
}

impl Unit {
    /// A unit that was switched on at time 0.
    pub fn new(options: Options) -> Self {
        let (settings, random) = (Settings::installed(&options), fastrand::Rng::with_seed(options.seed));
        let (output, volatile) = Default::default();
        let mut unit = Self { options, now: 0, settings, random, output, volatile, powered: false, has_crashed: false };
        unit.handle_power(true);
        unit
    }

    pub fn now(&self) -> Millis {
        self.now
    }

    pub fn handle_power(&mut self, on: bool) {
        if on && !self.powered {
            self.after(self.options.pick(&[(Quirk::SlowStart, 90 * SECOND)], SECOND / 2), Task::Boot);
        } else if !on {
            self.volatile = Volatile::default();
            self.settings.lose_what_is_not_stored(&self.options);
        }
        self.powered = on;
    }

    /// The next output up to the time `until`. The clock stops at that output, or else at `until`.
    pub fn poll_output(&mut self, until: Millis) -> Option<Output> {
        while self.output.is_empty() {
            let due = self.volatile.tasks.iter().enumerate().min_by_key(|(_, (at, _))| *at);
            let Some((index, _)) = due.filter(|(_, (at, _))| *at <= until) else {
                self.now = self.now.max(until);
                return None;
            };
            let (at, task) = self.volatile.tasks.remove(index);
            self.now = self.now.max(at);
            self.perform(task);
        }
        self.output.pop_front()
    }

    pub(super) fn has(&self, quirk: Quirk) -> bool {
        self.options.has(quirk)
    }

    pub(super) fn mmsi(&self) -> i64 {
        if self.has(Quirk::NoMmsi) { 0 } else { 211_987_650 }
    }

    pub(super) fn after(&mut self, delay: Millis, task: Task) {
        self.volatile.tasks.push((self.now + delay, task));
    }

    /// Schedules the task in place of its like, unless that comes sooner.
    pub(super) fn no_later_than(&mut self, delay: Millis, task: Task) {
        match self.volatile.tasks.iter_mut().find(|(_, other)| *other == task) {
            Some((at, _)) => *at = (self.now + delay).min(*at),
            None => self.after(delay, task),
        }
    }

    /// How long an answer by radio takes.
    pub(super) fn reply_delay(&self) -> Millis {
        self.options.pick(&[(Quirk::Quick, 100)], 1500)
    }

    /// Runs `change`, and announces it if it shows in message 5 or FI 10.
    pub(super) fn watching_for_change(&mut self, announce_anyway: bool, change: impl FnOnce(&mut Self)) {
        let before = (self.static_report(), self.inland_report());
        change(self);
        if !announce_anyway && before == (self.static_report(), self.inland_report()) {
            return;
        }
        if !self.has(Quirk::ChangeWaits) {
            let delay = self.options.pick(&[(Quirk::Leisurely, 50 * SECOND), (Quirk::Quick, 300)], 12 * SECOND);
            self.no_later_than(delay, Task::ReportStatic(Occasion::Change));
        }
        if !self.has_crashed && (self.has(Quirk::Reboots) || self.has(Quirk::FallsSilent)) {
            self.has_crashed = true;
            self.after(3 * SECOND, Task::Crash);
        }
    }

    fn perform(&mut self, task: Task) {
        match task {
            Task::Boot => {
                self.volatile.running = true;
                self.write(b"iais simulator: starting".to_vec());
                self.after(0, Task::EachSecond);
                self.after(SECOND / 2, Task::ReportPosition);
                self.after(3 * SECOND, Task::ReportStatic(Occasion::StartUp));
            }
            Task::EachSecond => {
                self.after(SECOND, Task::EachSecond);
                self.navigate();
                self.show(&self.position_report());
                self.chatter();
            }
            Task::ReportPosition => {
                let gap = self.next_position_gap();
                self.after(gap, Task::ReportPosition);
                let channel = self.next_channel(0);
                self.transmit(&self.position_report(), channel);
            }
            Task::ReportStatic(occasion) => self.report_static(occasion),
            Task::ReportInland(channel) => self.transmit(&self.inland_report(), channel),
            Task::Transmit(bits, channel) => self.transmit(&bits, channel),
            Task::Say(body) => self.say(&body),
            Task::Attempt(sequence) => self.attempt(sequence),
            Task::Crash => {
                self.volatile = Volatile::default();
                if self.has(Quirk::Reboots) {
                    self.after(5 * SECOND, Task::Boot);
                }
            }
        }
    }

    fn report_static(&mut self, occasion: Occasion) {
        let channel = if let Occasion::Interrogation(channel) = occasion { channel } else { self.next_channel(1) };
        if !matches!(occasion, Occasion::Interrogation(_)) {
            let periods = [(Quirk::PeriodFiveMinutes, 300), (Quirk::ShortPeriod, 333), (Quirk::LongPeriod, 387)];
            let period = self.options.pick(&periods, 360) * SECOND + self.random.i64(-2000..=2000);
            self.volatile.tasks.retain(|(_, task)| *task != Task::ReportStatic(Occasion::Period));
            self.after(period, Task::ReportStatic(Occasion::Period));
        }
        let prepared = self.has(Quirk::Prepared);
        let lead = if prepared { 4 * SECOND } else { 0 };
        self.after(lead, Task::Transmit(self.static_report(), channel));

        let omitted = match occasion {
            Occasion::Period => self.has(Quirk::Fi10OnChangeOnly),
            Occasion::StartUp | Occasion::Change => false,
            Occasion::Interrogation(_) => self.has(Quirk::InterrogationNoFi10),
        };
        if omitted || self.has(Quirk::ClassA) {
            return;
        }
        let delay =
            self.options.pick(&[(Quirk::Fi10Late, 8000), (Quirk::Fi10AtLimit, 4900), (Quirk::Quick, 100)], 2000);
        let channel = if self.has(Quirk::Fi10OtherChannel) { if channel == 'A' { 'B' } else { 'A' } } else { channel };
        self.after(
            lead + delay,
            if prepared { Task::Transmit(self.inland_report(), channel) } else { Task::ReportInland(channel) },
        );
    }

    /// Position reports (0) and other messages (1) each alternate between the channels.
    pub(super) fn next_channel(&mut self, series: usize) -> char {
        self.volatile.next_is_b[series] ^= true;
        if self.volatile.next_is_b[series] { 'A' } else { 'B' }
    }
}
