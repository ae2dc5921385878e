//! All that the unit holds. The other files of this module are what it does with that.

use super::agenda::{Agenda, Emission, Occasion, Series, Task};
use super::bits::Parts;
use super::design::Design;
use super::display::Screen;
use super::rates::Rates;
use super::region::Region;
use super::settings::Settings;
use super::slots::{Block, Slots};
use super::sources::Sources;
use crate::ais::Bits;
use crate::time::Millis;
use std::collections::{BTreeMap, BTreeSet, VecDeque};

/// Those that can be disabled (Test Standard 2.0, 6.3.3).
pub const ALARMS: [u8; 3] = [25, 32, 35];

pub struct Unit {
    pub(super) design: Design,
    pub(super) now: Millis,
    pub(super) settings: Settings,
    pub(super) installation: Installation,
    pub(super) volatile: Volatile,
    pub(super) random: fastrand::Rng,
    pub(super) emissions: VecDeque<Emission>,
    pub(super) has_booted: bool,
    is_powered: bool,
}

/// What is wired to the unit or chosen at installation, and so outlasts the power.
pub struct Installation {
    pub disabled_alarms: Vec<u8>,
    /// The blue sign switch, if one is connected.
    pub switch: Option<i64>,
    pub has_corrections: bool,
    pub regions: Vec<Region>,
}

impl Installation {
    pub fn new(design: &Design) -> Self {
        let disabled_alarms = if design.alarms_disabled {
            ALARMS.to_vec()
        } else {
            Vec::new()
        };
        Self {
            disabled_alarms,
            switch: None,
            has_corrections: false,
            regions: Vec::new(),
        }
    }
}

/// What is lost with the power.
#[derive(Default)]
pub struct Volatile {
    pub agenda: Agenda,
    pub is_running: bool,
    pub on_air_from: Millis,
    pub sources: Sources,
    pub rates: Rates,
    /// The blue sign of the last VSD, and when it lapses.
    pub blue_sign: (i64, Millis),
    pub screen: Screen,
    pub unlocked_until: Option<Millis>,
    pub port_parts: Parts,
    /// The fields of the first sentence of the last BBM or ABM.
    pub first_part: Vec<String>,
    /// The slot of a broadcast that the next report is to announce.
    pub booked: Option<Millis>,

    pub awaited: Vec<Awaited>,
    /// When each slot of the last minute was spent on a request from the port.
    pub spent_slots: Vec<Millis>,
    pub base_stations: BTreeSet<i64>,
    /// The interval in use, and since when.
    pub schedule: Option<(Millis, Millis)>,
    /// How far the last position report was from its nominal time.
    pub lateness: Millis,
    pub slots: Slots,
    pub reserved: Vec<Block>,
    /// A message 16 has named them, so its reports are never early or late.
    pub has_given_slots: bool,
    /// The one channel that message 23 has left it, and until when.
    pub only_channel: Option<(char, Millis)>,
    /// The channel on which it last heard each station.
    pub stations: BTreeMap<i64, char>,
    /// Where it last had a fix, in tenths of a minute.
    pub last_place: Option<[i64; 2]>,
    /// The active alarms that ACK has named.
    pub acknowledged: Vec<u8>,
    /// The status and the blue sign of the last second.
    pub shown_status: Option<[i64; 2]>,
    next_is_b: [bool; 4],
}

/// An ABM that has not been acknowledged.
pub struct Awaited {
    pub kind: i64,
    pub to: i64,
    pub sequence: i64,
    pub channel: char,
    pub data: Bits,
    pub attempts: u8,
}

impl Unit {
    /// A unit that was switched on at time 0.
    pub fn new(design: Design) -> Self {
        let mut unit = Self {
            now: 0,
            settings: Settings::installed(&design),
            installation: Installation::new(&design),
            volatile: Volatile::default(),
            random: fastrand::Rng::with_seed(design.seed),
            emissions: VecDeque::new(),
            has_booted: false,
            is_powered: false,
            design,
        };
        unit.switch_power(true);
        unit
    }

    pub fn switch_power(&mut self, on: bool) {
        if !on {
            self.stop();
        } else if !self.is_powered {
            self.after(self.design.start_up, Task::Boot);
        }
        self.is_powered = on;
    }

    /// It does nothing more until it boots.
    pub fn stop(&mut self) {
        self.volatile = Volatile::default();
    }

    pub fn now(&self) -> Millis {
        self.now
    }

    pub fn design(&self) -> &Design {
        &self.design
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn settings_mut(&mut self) -> &mut Settings {
        &mut self.settings
    }

    pub fn installation(&self) -> &Installation {
        &self.installation
    }

    pub fn installation_mut(&mut self) -> &mut Installation {
        &mut self.installation
    }

    pub fn volatile(&self) -> &Volatile {
        &self.volatile
    }

    pub fn volatile_mut(&mut self) -> &mut Volatile {
        &mut self.volatile
    }

    /// The minute of listening is over.
    pub fn is_on_air(&self) -> bool {
        self.volatile.is_running && self.now >= self.volatile.on_air_from
    }

    pub fn after(&mut self, delay: Millis, task: Task) {
        self.volatile.agenda.add(self.now + delay, task);
    }

    /// Schedules the task in place of its like, unless that comes sooner.
    pub(super) fn no_later_than(&mut self, delay: Millis, task: Task) {
        self.volatile.agenda.add_once(self.now + delay, task);
    }

    pub(super) fn time_to(&self, task: &Task) -> Option<Millis> {
        self.volatile.agenda.time_of(task).map(|at| at - self.now)
    }

    pub(super) fn say(&mut self, body: String) {
        self.emissions.push_back(Emission::Say(body));
    }

    pub(super) fn transmit(&mut self, bits: Bits, channel: char, occasion: Occasion) {
        let is_long_range = !matches!(channel, 'A' | 'B');
        let channel = self
            .only_channel()
            .filter(|_| !is_long_range)
            .unwrap_or(channel);
        self.emissions.push_back(Emission::Transmit {
            bits,
            channel,
            occasion,
        });
    }

    pub(super) fn transmit_after(
        &mut self,
        delay: Millis,
        bits: Bits,
        channel: char,
        occasion: Occasion,
    ) {
        self.after(
            delay,
            Task::Emit(Emission::Transmit {
                bits,
                channel,
                occasion,
            }),
        );
    }

    pub(super) fn coming_channel(&self, series: Series) -> char {
        if self.volatile.next_is_b[series as usize] {
            'B'
        } else {
            'A'
        }
    }

    pub(super) fn next_channel(&mut self, series: Series) -> char {
        let channel = self.coming_channel(series);
        self.volatile.next_is_b[series as usize] ^= true;
        channel
    }
}
