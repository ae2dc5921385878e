//! The ship that a `sensors` step stands for, and the sentences of its sensors: those of the Test Standard's Annex B,
//! and THS. Their formats rest on manuals.

use crate::decimal::Decimal;
use crate::nmea::{sentence, with_wrong_checksum};
use crate::standard::{DEGREE, Place, along_and_across, way};
use crate::time::{MINUTE, Millis, SECOND};
use jiff::SignedDuration;
use jiff::civil::{DateTime, datetime};

/// The made-up time at which a run starts.
const START: DateTime = datetime(2026, 1, 1, 0, 0, 0, 0);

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

/// What a receiver may leave empty in a valid sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Time,
    Speed,
    Course,
}

impl Quantity {
    pub const NAMES: [(&str, Self); 3] = [
        ("time", Self::Time),
        ("speed", Self::Speed),
        ("course", Self::Course),
    ];
}

const USUAL: [Sensor; 4] = [Sensor::Rmc, Sensor::Hdt, Sensor::Vtg, Sensor::Ths];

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
    /// In tenths too.
    pub(super) waver: i64,
    /// Position, speed and course are written a little below their step.
    pub(super) rounds_up: bool,
    /// `None` for the usual ones.
    pub(super) sentences: Option<Vec<Sensor>>,
    pub(super) void: Vec<Sensor>,
    pub(super) empty: Vec<Quantity>,
    /// Some units prefer their own fix to one that is not.
    pub(super) is_corrected: bool,
    /// In latitude and longitude, in decimetres.
    pub(super) errors: Option<[i64; 2]>,
    pub(super) has_turn_indicator: bool,
    /// How far their time is ahead of the run's.
    pub(super) clock: Millis,
    /// In place of the run's time.
    pub(super) start_time: Option<DateTime>,
    pub(super) waits: bool,
}

impl SensorFeed {
    /// The usual sensors of a ship that lies still.
    pub fn lying_at(place: Place) -> Self {
        Self {
            start: place,
            moves: Some(false),
            decimals: 4,
            has_decoys: false,
            speed: 0,
            course: 0,
            heading: Some(0),
            turn: 0,
            sentences: None,
            void: Vec::new(),
            empty: Vec::new(),
            is_corrected: true,
            errors: None,
            has_turn_indicator: true,
            clock: 0,
            waver: 0,
            rounds_up: false,
            start_time: None,
            waits: true,
        }
    }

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

    /// Some units take no position without this.
    pub fn datum() -> String {
        sentence("$GPDTM,W84,,0.0,N,0.0,E,0.0,W84")
    }

    /// The sentences that the suite lists, or else RMC and HDT.
    pub fn essentials(&self, now: Millis, fed_for: Millis) -> Vec<String> {
        let sensors = self.sentences.as_deref().unwrap_or(&USUAL[..2]);
        self.write(sensors, now, fed_for)
    }

    /// The same sentences of another ship, with wrong checksums, if the suite asks for them.
    pub fn decoys(&self, now: Millis) -> Option<Vec<String>> {
        let start = Place {
            latitude: self.start.latitude / 2 + DEGREE,
            longitude: self.start.longitude / 2 + DEGREE,
        };
        let turned = |angle: i64| (angle + 1230) % 3600;
        let other = Self {
            start,
            speed: self.speed + 25,
            course: turned(self.course),
            heading: self.heading.map(turned),
            turn: self.turn + 300,
            // Across the limit of an accurate fix.
            errors: self
                .errors
                .map(|[latitude, _]| [if latitude > 70 { 10 } else { 200 }; 2]),
            ..self.clone()
        };
        let lines = self.has_decoys.then(|| other.essentials(now, 0))?;
        Some(lines.iter().map(|it| with_wrong_checksum(it)).collect())
    }

    /// VTG and THS, which say the same again for units that prefer them. There are none if the suite lists its own.
    pub fn alternatives(&self, fed_for: Millis) -> Vec<String> {
        match self.sentences {
            Some(_) => Vec::new(),
            None => self.write(&USUAL[2..], 0, fed_for),
        }
    }

    fn write(&self, sensors: &[Sensor], now: Millis, fed_for: Millis) -> Vec<String> {
        let waver = if (fed_for + SECOND / 2) / SECOND % 2 == 0 {
            self.waver
        } else {
            -self.waver
        };
        let turned = |start: i64| (start + waver + self.turn * fed_for / MINUTE).rem_euclid(3600);
        let (start, passed) = self
            .start_time
            .map_or((START, now), |start| (start, fed_for));
        let moment = Moment {
            feed: self,
            time: start.saturating_add(SignedDuration::from_millis(passed + self.clock)),
            place: self.place(fed_for),
            heading: self.heading.map(turned),
        };
        sensors
            .iter()
            .filter_map(|sensor| moment.sentence(*sensor))
            .collect()
    }
}

/// The ship at one moment.
struct Moment<'a> {
    feed: &'a SensorFeed,
    time: DateTime,
    place: Place,
    heading: Option<i64>,
}

impl Moment<'_> {
    /// `None` if the ship lacks its data. A void one keeps its values where it has a status, so that their use shows.
    fn sentence(&self, sensor: Sensor) -> Option<String> {
        let feed = self.feed;
        let is_void = feed.void.contains(&sensor);
        let status = if is_void { 'V' } else { 'A' };
        let mode = match (is_void, feed.is_corrected) {
            (true, _) => 'N',
            (false, true) => 'D',
            (false, false) => 'A',
        };
        let safety = if is_void { 'V' } else { 'S' };
        let unless_void = |steps| match is_void {
            true => String::new(),
            false => tenths(steps).to_string(),
        };
        let body = match sensor {
            Sensor::Rmc => {
                let (time, position, motion) = (self.time_of_day(), self.position(), self.motion());
                let date = self.time.strftime("%d%m%y");
                format!("$GPRMC,{time},{status},{position},{motion},{date},,,{mode},{safety}")
            }
            Sensor::Gll => {
                let (time, position) = (self.time_of_day(), self.position());
                format!("$GPGLL,{position},{time},{status},{mode}")
            }
            Sensor::Gns => {
                let (time, position) = (self.time_of_day(), self.position());
                format!("$GNGNS,{time},{position},{mode}N,09,1.0,25.0,47.0,,,{safety}")
            }
            Sensor::Vtg => {
                let kilometres_an_hour =
                    self.unless_empty(Quantity::Speed, tenths((feed.speed * 1852 + 500) / 1000));
                let [knots, course] = self.speed_and_course();
                let (knots, course) = (
                    self.unless_empty(Quantity::Speed, knots),
                    self.unless_empty(Quantity::Course, course),
                );
                format!("$GPVTG,{course},T,,M,{knots},N,{kilometres_an_hour},K,{mode}")
            }
            Sensor::Vbw => {
                let [along, across] =
                    along_and_across(feed.speed, feed.course - self.heading?).map(tenths);
                format!("$VDVBW,,,V,{along},{across},{status},,V,,V")
            }
            Sensor::Hdt => format!("$HEHDT,{},T", unless_void(self.heading?)),
            Sensor::Ths => format!("$HETHS,{},{status}", tenths(self.heading?)),
            Sensor::Rot => {
                let talker = if feed.has_turn_indicator { "TI" } else { "HE" };
                format!("${talker}ROT,{},{status}", tenths(feed.turn))
            }
            Sensor::Gbs => {
                let [latitude, longitude] = feed.errors?.map(unless_void);
                let (time, altitude) = (self.time_of_day(), unless_void(50));
                format!("$GPGBS,{time},{latitude},{longitude},{altitude},,,,")
            }
        };
        Some(sentence(&body))
    }

    fn time_of_day(&self) -> String {
        let fraction = if self.feed.decimals < 4 { "" } else { ".00" };
        self.unless_empty(
            Quantity::Time,
            format_args!("{}{fraction}", self.time.strftime("%H%M%S")),
        )
    }

    fn unless_empty(&self, quantity: Quantity, text: impl ToString) -> String {
        match self.feed.empty.contains(&quantity) {
            true => String::new(),
            false => text.to_string(),
        }
    }

    fn position(&self) -> String {
        let latitude = self.angle(self.place.latitude, 2, ['N', 'S']);
        let longitude = self.angle(self.place.longitude, 3, ['E', 'W']);
        format!("{latitude},{longitude}")
    }

    fn speed_and_course(&self) -> [Decimal; 2] {
        let (speed, course) = (self.feed.speed, self.feed.course);
        if !self.feed.rounds_up {
            return [speed, course].map(tenths);
        }
        [
            (10 * speed - 4).max(0),
            (10 * course - 4).rem_euclid(36_000),
        ]
        .map(|hundredths| Decimal::from_steps(hundredths, 100))
    }

    fn motion(&self) -> String {
        let written = |value: Decimal| {
            if self.feed.decimals > 4 {
                format!("{:0>5}0", value.to_string())
            } else {
                value.to_string()
            }
        };
        let [speed, course] = self.speed_and_course().map(written);
        [
            self.unless_empty(Quantity::Speed, speed),
            self.unless_empty(Quantity::Course, course),
        ]
        .join(",")
    }

    fn angle(&self, steps: i64, digits: usize, sides: [char; 2]) -> String {
        let rounds_up = self.feed.rounds_up && steps != 0;
        let size = steps.abs() - i64::from(rounds_up);
        let (degrees, minutes) = (size / DEGREE, size % DEGREE);
        let side = sides[usize::from(steps < 0)];
        // Otherwise the further digits are too small to change a step, however a unit rounds.
        let (further, decimals) = if rounds_up {
            ("6", 5)
        } else {
            ("37", self.feed.decimals)
        };
        let fraction = format!("{:04}{further}", minutes % 10_000);
        format!(
            "{degrees:0digits$}{:02}.{},{side}",
            minutes / 10_000,
            &fraction[..decimals]
        )
    }
}

fn tenths(steps: i64) -> Decimal {
    Decimal::from_steps(steps, 10)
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
            empty: Vec::new(),
            is_corrected: true,
            errors: None,
            has_turn_indicator: true,
            clock: 0,
            waver: 0,
            rounds_up: false,
            start_time: None,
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
