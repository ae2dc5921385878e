//! The ship that a `sensors` step stands for, and the sensors that it has.

use crate::standard::{Place, way};
use crate::time::Millis;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sensor {
    Rmc,
    Gll,
    Gns,
    Vtg,
    Vbw,
    Hdt,
    Ths,
    Rot,
    Gbs,
}

impl Sensor {
    pub const NAMES: [(&str, Self); 9] = [
        ("RMC", Self::Rmc),
        ("GLL", Self::Gll),
        ("GNS", Self::Gns),
        ("VTG", Self::Vtg),
        ("VBW", Self::Vbw),
        ("HDT", Self::Hdt),
        ("THS", Self::Ths),
        ("ROT", Self::Rot),
        ("GBS", Self::Gbs),
    ];
}

pub const USUAL: [Sensor; 4] = [Sensor::Rmc, Sensor::Hdt, Sensor::Vtg, Sensor::Ths];

#[derive(Clone, Debug)]
pub(crate) struct SensorFeed {
    pub(super) start: Place,
    /// `None` leaves it to the case.
    pub(super) moves: Option<bool>,
    /// Of the minutes of the position.
    pub(super) decimals: usize,
    pub(super) has_decoys: bool,
    /// These four count in tenths.
    pub(super) speed: i64,
    pub(super) course: i64,
    pub(super) heading: Option<i64>,
    pub(super) turn: i64,
    /// `None` for the usual ones.
    pub(super) sentences: Option<Vec<Sensor>>,
    pub(super) void: Vec<Sensor>,
    /// Some units prefer their own fix to one that is not.
    pub(super) is_corrected: bool,
    /// In latitude and longitude, in decimetres.
    pub(super) errors: Option<[i64; 2]>,
    pub(super) has_turn_indicator: bool,
    /// How far their time is ahead of the run's.
    pub(super) clock: Millis,
    pub(super) waits: bool,
}

impl SensorFeed {
    /// The same, standing still unless the suite says that it moves.
    pub fn still_by_default(&self) -> Self {
        Self {
            moves: self.moves.or(Some(false)),
            ..self.clone()
        }
    }

    /// How far it goes in this time, in steps of latitude.
    pub fn way(&self, time: Millis) -> i64 {
        way(self.speed, time)
    }

    pub fn place(&self, fed_for: Millis) -> Place {
        if self.moves == Some(false) {
            return self.start;
        }
        self.start.moved(self.way(fed_for), self.course)
    }

    pub(super) fn has(&self, sensor: Sensor) -> bool {
        self.sentences
            .as_deref()
            .unwrap_or(&USUAL)
            .contains(&sensor)
    }

    /// Whether one of its sentences has a valid position.
    pub fn gives_position(&self) -> bool {
        let is_valid = |sensor| self.has(sensor) && !self.void.contains(&sensor);
        [Sensor::Rmc, Sensor::Gll, Sensor::Gns]
            .into_iter()
            .any(is_valid)
    }

    /// Whether the step ends only once the unit uses its position.
    pub fn awaits_adoption(&self) -> bool {
        self.waits && self.gives_position()
    }

    pub fn is_corrected(&self) -> bool {
        self.is_corrected
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::standard::DEGREE;
    use crate::time::HOUR;
    use rstest::rstest;

    /// An hour at 6 kn is 6 minutes of latitude, and at 60° north 12 of longitude.
    #[rstest]
    #[case(0, 60_000, 0)]
    #[case(900, 0, 120_000)]
    #[case(1800, -60_000, 0)]
    #[case(3000, 30_000, -103_923)]
    fn the_position_follows_speed_and_course(
        #[case] course: i64,
        #[case] north: i64,
        #[case] east: i64,
    ) {
        let start = Place {
            latitude: 60 * DEGREE,
            longitude: 0,
        };
        let feed = SensorFeed {
            sentences: None,
            void: Vec::new(),
            is_corrected: true,
            errors: None,
            has_turn_indicator: true,
            clock: 0,
            waits: true,
            start,
            moves: None,
            decimals: 4,
            has_decoys: false,
            speed: 60,
            course,
            heading: None,
            turn: 0,
        };
        let due = Place {
            latitude: start.latitude + north,
            longitude: east,
        };
        assert!(
            feed.place(HOUR).distance(due) < 120,
            "{:?}",
            feed.place(HOUR)
        );
        assert_eq!(feed.still_by_default().place(HOUR), start);
    }
}
