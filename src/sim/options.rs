//! What `sim:NAME,NAME` and `iais sim --fault NAME` ask for.

use super::quirks::{FAULTS, ODDITIES, Quirk, RARE_FAULTS, TROUBLES, VARIANTS};
use super::troubles::Troubles;
use super::unit::Lock;
use crate::standard::req;
use crate::text::suggest;

#[derive(Clone, Debug)]
pub(crate) struct Options {
    /// Whether each is on, in the order of the tables.
    quirks: Box<[bool; Quirk::COUNT]>,
    stuck: Vec<StuckBit>,
    troubles: Box<Troubles>,
    has_a_closed_path: bool,
    seed: u64,
    pub password: String,
    /// Its software radios have the rates of real ones, and not the lowest.
    pub has_real_radios: bool,
}

/// The messages in which a bit can be stuck.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Composed {
    Message5,
    Fi10,
    Fi55,
}

#[derive(Clone, Copy, Debug)]
pub struct StuckBit {
    pub message: Composed,
    pub offset: usize,
    pub value: bool,
}

impl Options {
    /// Takes the names of the tables, `seed-N`, and `stuck-MESSAGE-OFFSET-VALUE`.
    pub fn parse<'a>(names: impl IntoIterator<Item = &'a str>) -> Result<Self, String> {
        let mut options = Self {
            quirks: Box::new([false; Quirk::COUNT]),
            stuck: Vec::new(),
            troubles: Box::default(),
            has_a_closed_path: false,
            seed: 1,
            password: "SIM-4711".to_owned(),
            has_real_radios: false,
        };
        for name in names.into_iter().map(str::trim) {
            if let Some(quirk) = all().find(|quirk| quirk.name() == name) {
                options.add(quirk);
            } else if let Some(seed) = name
                .strip_prefix("seed-")
                .and_then(|seed| seed.parse().ok())
            {
                options.seed = seed;
            } else if let Some(place) = name.strip_prefix("stuck-") {
                let help = || {
                    format!(
                        "`{name}` names no bit: write stuck-msg5-294-0, stuck-fi10-144-1 or stuck-fi55-88-1"
                    )
                };
                options.stuck.push(stuck_bit(place).ok_or_else(help)?);
            } else if !options.troubles.add(name)? {
                let nearest =
                    Some(suggest(name, all().map(Quirk::name))).filter(|help| help.ends_with('?'));
                let nearest = nearest.map(|help| help + " ").unwrap_or_default();
                return Err(format!(
                    "the simulator has no fault or oddity `{name}`: {nearest}`iais sim --list` has them all"
                ));
            }
        }
        Ok(options)
    }

    /// With a password, unless one of the options already decides on that, so that a run can test it.
    pub fn protected_by_default(mut self) -> Self {
        if self.lock().is_none() && !self.has(Quirk::NoPassword) {
            self.add(Quirk::Spw);
        }
        self
    }

    pub fn add(&mut self, quirk: Quirk) {
        self.quirks[quirk as usize] = true;
        implied_by(quirk).iter().for_each(|other| self.add(*other));
    }

    pub fn has(&self, quirk: Quirk) -> bool {
        self.quirks[quirk as usize]
    }

    pub fn lock(&self) -> Option<Lock> {
        if self.has(Quirk::Piwwspw) || (self.has(Quirk::Spw) && self.has(Quirk::FirstEdition)) {
            Some(Lock::Piwwspw)
        } else {
            self.has(Quirk::Spw).then_some(Lock::Spw)
        }
    }

    /// Those that are on, in the order of the tables.
    pub(super) fn quirks(&self) -> impl Iterator<Item = Quirk> {
        all().filter(|quirk| self.has(*quirk))
    }

    /// Whether its bench loses, delays and damages nothing.
    pub fn has_an_ideal_bench(&self) -> bool {
        self.troubles.are_none() && !self.has_radios()
    }

    /// Whether its bench has a software radio or a base station, whose slots delay each packet.
    pub fn has_radios(&self) -> bool {
        self.has(Quirk::IqMonitor) || self.has(Quirk::BaseStation)
    }

    pub fn has_iq_transmitter(&self) -> bool {
        self.has(Quirk::Radio) && !self.has(Quirk::BaseStation)
    }

    /// As on a bench that is judged by the rules for real ports, where another ship would be reported.
    pub fn close_the_radio_path(&mut self) {
        self.has_a_closed_path = true;
    }

    pub(super) fn hears_other_ships(&self) -> bool {
        // That fault shows only on a unit that is alone.
        !self.has_a_closed_path && self.has_an_ideal_bench() && !self.has(Quirk::SyncStateIndirect)
    }

    pub(super) fn troubles(&self) -> &Troubles {
        &self.troubles
    }

    pub(super) fn stuck_bits(&self) -> &[StuckBit] {
        &self.stuck
    }

    pub(super) fn seed(&self) -> u64 {
        self.seed
    }
}

fn all() -> impl Iterator<Item = Quirk> {
    [FAULTS, RARE_FAULTS, ODDITIES, TROUBLES, VARIANTS]
        .into_iter()
        .flatten()
        .copied()
}

/// What else a unit must be for the quirk to show.
fn implied_by(quirk: Quirk) -> &'static [Quirk] {
    match (quirk, quirk.breaches()) {
        (Quirk::FirstEdition, _) => &[Quirk::ShortSentences],
        (Quirk::IqMonitor, _) => &[Quirk::Monitor],
        (Quirk::Radio, _)
        | (
            _,
            [
                req::RADIATED_AS_REPORTED
                | req::NOTHING_ELSE_RADIATED
                | req::PACKET_FORMAT
                | req::SLOTS_USED,
                ..,
            ],
        ) => &[Quirk::IqMonitor],
        (Quirk::RateCodeSix, _) => &[Quirk::ObeysWhenMoored],
        (Quirk::SentSignsComplemented | Quirk::MinusZeroNormalised, _) => &[Quirk::Shore],
        (Quirk::NoPositionAlarm, _) => &[Quirk::NoOwnFix],
        (
            Quirk::IncrementWrong | Quirk::KeepFlagClear | Quirk::TooFewSlots | Quirk::TooManySlots,
            _,
        ) => &[Quirk::Itdma],
        (_, [req::PASSWORD, ..]) => &[Quirk::Spw],
        (_, [req::PROPERTY_INPUT, ..]) => &[Quirk::Spw, Quirk::Epv],
        (
            _,
            [
                req::REGIONS_BY_RADIO
                | req::REGION_PRIORITY
                | req::REGIONS_BY_PORT
                | req::REGION_MEMORY,
                ..,
            ],
        ) => &[Quirk::Regions],
        (_, [req::PERSONS_TOTAL, ..]) => &[Quirk::FirstEdition],
        (_, [req::SHORE_WATER_LEVELS | req::SHORE_WEATHER_WARNING, ..]) => {
            &[Quirk::Shore, Quirk::Operator]
        }
        (
            _,
            [
                req::BLUE_SIGN_SWITCH
                | req::ALARM_DISABLING
                | req::KEYBOARD_INPUT
                | req::KEYBOARD_PERSONS
                | req::DISPLAY_UNITS
                | req::DISPLAY_OF_MESSAGES
                | req::ETA_REPORT
                | req::INTERNAL_RECEIVER
                | req::INTERFACES,
                ..,
            ],
        ) => &[Quirk::Operator],
        _ => &[],
    }
}

fn stuck_bit(place: &str) -> Option<StuckBit> {
    let [message, offset, value @ ("0" | "1")] = place.split('-').collect::<Vec<_>>()[..] else {
        return None;
    };
    let (message, len) = match message {
        "msg5" => (Composed::Message5, 424),
        "fi10" => (Composed::Fi10, 168),
        "fi55" => (Composed::Fi55, 168),
        _ => return None,
    };
    Some(StuckBit {
        message,
        offset: offset.parse().ok().filter(|offset| *offset < len)?,
        value: value == "1",
    })
}
