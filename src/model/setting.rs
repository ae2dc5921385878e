//! What a unit stores.

use super::legal::{Legal, Number};
use Setting::*;
use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[rustfmt::skip]
pub(crate) enum Setting {
    Eni, EriType, Length, Beam, SpeedQuality, CourseQuality, HeadingQuality,
    InternalB, InternalC, ExternalB, ExternalC,
    Cones, Load, Draught, AirDraught, Tugs, Crew, Passengers, Personnel, Bow, Stern, Port, Starboard,
    CallSign, Name, ShipType, Persons, Destination, EtaHour, EtaMinute, EtaDay, EtaMonth, Status,
    /// No setting, but it decides message 5 as one does: `INTERNAL` or `EXTERNAL`.
    Antenna,
}

pub const INTERNAL: Number = 0;
pub const EXTERNAL: Number = 1;

/// Each under the name of its column in a sentence.
#[rustfmt::skip]
pub const SETTINGS: [(Setting, &str); Antenna as usize + 1] = [
    (Eni, "eni"), (EriType, "eri_type"), (Length, "length"), (Beam, "beam"),
    (SpeedQuality, "speed_quality"), (CourseQuality, "course_quality"), (HeadingQuality, "heading_quality"),
    (InternalB, "internal_b"), (InternalC, "internal_c"), (ExternalB, "external_b"), (ExternalC, "external_c"),
    (Cones, "blue_cones"), (Load, "load"), (Draught, "draught"), (AirDraught, "air_draught"), (Tugs, "tugs"),
    (Crew, "crew"), (Passengers, "passengers"), (Personnel, "personnel"),
    (Bow, "convoy_bow"), (Stern, "convoy_stern"), (Port, "convoy_port"), (Starboard, "convoy_starboard"),
    (CallSign, "call_sign"), (Name, "name"), (ShipType, "ship_type"), (Persons, "persons"),
    (Destination, "destination"), (EtaHour, "eta_hour"), (EtaMinute, "eta_minute"), (EtaDay, "eta_day"),
    (EtaMonth, "eta_month"), (Status, "status"), (Antenna, "antenna"),
];

/// Those of the long sentences alone.
pub const ANTENNAS: [Setting; 4] = [InternalB, InternalC, ExternalB, ExternalC];
pub const CONVOY: [Setting; 4] = [Bow, Stern, Port, Starboard];

impl Setting {
    pub fn named(name: &str) -> Option<Self> {
        SETTINGS
            .iter()
            .find(|(_, other)| *other == name)
            .map(|(setting, _)| *setting)
    }

    pub fn name(self) -> &'static str {
        SETTINGS[self as usize].1
    }

    pub fn is_text(self) -> bool {
        matches!(self, Eni | CallSign | Name | Destination)
    }

    /// "Unknown", or what stands in for it.
    pub fn default(self) -> Number {
        match self {
            Cones => 5,
            Tugs => 7,
            Status => 15,
            Crew | Personnel => 255,
            Passengers => 8191,
            _ => 0,
        }
    }
}

/// What each setting may be at one moment.
#[derive(Clone, Debug, PartialEq)]
pub struct State([Legal; SETTINGS.len()]);

impl State {
    pub fn unknown() -> Self {
        let mut state = Self(std::array::from_fn(|_| Legal::Any));
        state[Antenna] = Legal::of([INTERNAL, EXTERNAL]);
        state
    }

    /// Whether the antennas may lie outside the hull, or the convoy be past the limits of FI 10. No text says what a
    /// unit does with a sentence that leads there.
    pub fn may_be_impossible(&self) -> bool {
        let most = |setting: Setting| {
            self[setting]
                .values()
                .and_then(|values| values.last().copied())
        };
        let least = |setting: Setting| self[setting].values().map(|values| values[0]);
        let is_outside = |(antenna, hull)| {
            most(antenna)
                .zip(least(hull))
                .is_some_and(|(antenna, hull)| antenna > hull)
        };
        let total = |parts: [Setting; 3]| parts.into_iter().filter_map(most).sum::<Number>();
        let antennas = [
            (InternalB, Length),
            (ExternalB, Length),
            (InternalC, Beam),
            (ExternalC, Beam),
        ];
        antennas.into_iter().any(is_outside)
            || total([Length, Bow, Stern]) > 8000
            || total([Beam, Port, Starboard]) > 1000
    }
}

impl Index<Setting> for State {
    type Output = Legal;

    fn index(&self, setting: Setting) -> &Legal {
        &self.0[setting as usize]
    }
}

impl IndexMut<Setting> for State {
    fn index_mut(&mut self, setting: Setting) -> &mut Legal {
        &mut self.0[setting as usize]
    }
}
