//! The unit's state, its supply and its schedule.

use super::binary::{Awaited, Parts};
use super::blue_sign::BlueSign;
use super::display::Screen;
use super::keyboard::Installation;
use super::rates::Rates;
use super::settings::Settings;
use super::sources::Sources;
use super::static_reports::Occasion;
use super::{Options, Output, Quirk};
use crate::ais::Bits;
use crate::time::{MINUTE, Millis, SECOND};
use std::collections::VecDeque;

#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    Boot,
    EachSecond,
    ReportPosition,
    /// A position outside the schedule, as this message on this channel.
    ExtraPosition(i64, char),
    ReportLongRange,
    ReportBaseStation,
    ReportStatic(Occasion),
    /// Sends FI 10 as it is by then.
    ReportInland(char),
    Transmit(Bits, char),
    Say(String),
    /// The next attempt at the ABM with this sequence number.
    Attempt(i64),
    RepeatEta(Bits),
    Crash,
}

/// Messages that alternate between the channels among themselves.
#[derive(Clone, Copy)]
pub enum Series {
    Positions,
    Static,
    LongRange,
    Others,
}

pub(crate) struct Unit {
    pub(super) options: Options,
    pub(super) now: Millis,
    pub(super) settings: Settings,
    pub(super) installation: Installation,
    pub(super) random: fastrand::Rng,
    pub(super) output: VecDeque<Output>,
    pub(super) volatile: Volatile,
    powered: bool,
    has_booted: bool,
    has_crashed: bool,
}

/// What is lost with the power.
#[derive(Default)]
pub struct Volatile {
    tasks: Vec<(Millis, Task)>,
    pub running: bool,
    on_air_from: Millis,
    pub sources: Sources,
    pub rates: Rates,
    pub blue_sign: BlueSign,
    pub screen: Screen,
    pub unlocked_until: Option<Millis>,
    /// The time and the size of each line in the input buffer.
    pub buffered: Vec<(Millis, usize)>,
    pub port_parts: Parts,
    pub air_parts: Parts,
    pub awaited: Vec<Awaited>,
    /// When each slot of the last minute was spent on a request from the port.
    pub spent_slots: Vec<Millis>,
    pub base_station: Option<i64>,
    pub sentence_sequence: u8,
    next_is_b: [bool; 4],
}

impl Unit {
    /// A unit that was switched on at time 0.
    pub fn new(options: Options) -> Self {
        let mut unit = Self {
            now: 0,
            settings: Settings::installed(&options),
            installation: Installation::new(&options),
            random: fastrand::Rng::with_seed(options.seed),
            output: VecDeque::new(),
            volatile: Volatile::default(),
            powered: false,
            has_booted: false,
            has_crashed: false,
            options,
        };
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
        self.options.pick(&[(Quirk::NoMmsi, 0), (Quirk::Shore, 2_119_876)], 211_987_650)
    }

    /// The minute of listening is over.
    pub(super) fn is_on_air(&self) -> bool {
        self.volatile.running && self.now >= self.volatile.on_air_from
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

    pub(super) fn time_to(&self, task: &Task) -> Option<Millis> {
        self.volatile.tasks.iter().find(|(_, other)| other == task).map(|(at, _)| at - self.now)
    }

    pub(super) fn cancel(&mut self, is_meant: impl Fn(&Task) -> bool) {
        self.volatile.tasks.retain(|(_, task)| !is_meant(task));
    }

    /// How long a transmission takes that the port or the radio asks for.
    pub(super) fn reply_delay(&self) -> Millis {
        self.options.pick(&[(Quirk::Quick, 100)], 1500)
    }

    pub(super) fn crash_if_troubled(&mut self) {
        if !self.has_crashed && (self.has(Quirk::Reboots) || self.has(Quirk::FallsSilent)) {
            self.has_crashed = true;
            self.after(3 * SECOND, Task::Crash);
        }
    }

    fn boot(&mut self) {
        let is_warm = self.has(Quirk::Quick) && !self.has_booted;
        let listening = if is_warm { 0 } else { MINUTE };
        self.has_booted = true;
        self.volatile.running = true;
        self.volatile.on_air_from = self.now + listening;
        self.write(b"iais simulator: starting".to_vec());
        self.after(0, Task::EachSecond);
        if self.has(Quirk::Shore) {
            return self.after(listening, Task::ReportBaseStation);
        }
        self.after(listening + SECOND / 2, Task::ReportPosition);
        if self.has(Quirk::ClassB) {
            return;
        }
        self.after(listening + 3 * SECOND, Task::ReportStatic(Occasion::StartUp));
        if !self.has(Quirk::FirstEdition) {
            self.after(listening + 2 * SECOND, Task::ReportLongRange);
        }
    }

    fn perform(&mut self, task: Task) {
        match task {
            Task::Boot => self.boot(),
            Task::EachSecond => {
                self.after(SECOND, Task::EachSecond);
                self.watch_sources();
                self.follow_rate();
                let report =
                    if self.has(Quirk::Shore) { self.base_station_report() } else { self.position_report(1, 0) };
                self.show(&report);
                self.chatter();
            }
            Task::ReportPosition => self.report_position(),
            Task::ExtraPosition(kind, channel) => self.transmit(&self.position_report(kind, 0), channel),
            Task::ReportLongRange => self.report_long_range(),
            Task::ReportBaseStation => {
                self.after(10 * SECOND, Task::ReportBaseStation);
                let channel = self.next_channel(Series::Positions);
                self.transmit(&self.base_station_report(), channel);
            }
            Task::ReportStatic(occasion) => self.report_static(occasion),
            Task::ReportInland(channel) => self.transmit(&self.inland_report(), channel),
            Task::Transmit(bits, channel) => self.transmit(&bits, channel),
            Task::Say(body) => self.say(&body),
            Task::Attempt(sequence) => self.attempt(sequence),
            Task::RepeatEta(bits) => self.transmit(&bits, 'A'),
            Task::Crash => {
                self.volatile = Volatile::default();
                if self.has(Quirk::Reboots) {
                    self.after(5 * SECOND, Task::Boot);
                }
            }
        }
    }

    pub(super) fn coming_channel(&self, series: Series) -> char {
        if self.volatile.next_is_b[series as usize] { 'B' } else { 'A' }
    }

    pub(super) fn next_channel(&mut self, series: Series) -> char {
        let channel = self.coming_channel(series);
        self.volatile.next_is_b[series as usize] ^= true;
        channel
    }
}
