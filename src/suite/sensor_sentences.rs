//! The sensor sentences of the Test Standard's Annex B, and THS. Their formats rest on manuals.

use super::sensors::{Sensor, SensorFeed, USUAL};
use crate::decimal::Decimal;
use crate::nmea::{sentence, with_wrong_checksum};
use crate::standard::{DEGREE, Place, along_and_across};
use crate::time::{DAY, HOUR, MINUTE, Millis, SECOND};

impl SensorFeed {
    /// Some units take no position without this.
    pub fn datum() -> String {
        sentence("$GPDTM,W84,,0.0,N,0.0,E,0.0,W84")
    }

    /// The sentences that the suite lists, or else RMC and HDT.
    pub fn essentials(&self, now: Millis, fed_for: Millis) -> Vec<String> {
        self.write(
            self.sentences.as_deref().unwrap_or(&USUAL[..2]),
            now,
            fed_for,
        )
    }

    /// RMC and HDT of another ship, with wrong checksums, if the suite asks for them.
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
            ..self.clone()
        };
        self.has_decoys.then(|| {
            other
                .essentials(now, 0)
                .iter()
                .map(|line| with_wrong_checksum(line))
                .collect()
        })
    }

    /// VTG and THS, which say the same again for units that prefer them. There are none if the suite lists its own.
    pub fn alternatives(&self, fed_for: Millis) -> Vec<String> {
        let sensors = if self.sentences.is_some() {
            &[]
        } else {
            &USUAL[2..]
        };
        self.write(sensors, 0, fed_for)
    }

    fn write(&self, sensors: &[Sensor], now: Millis, fed_for: Millis) -> Vec<String> {
        let turned = |start: i64| (start + self.turn * fed_for / MINUTE).rem_euclid(3600);
        let moment = Moment {
            feed: self,
            time: now + self.clock,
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
    /// From this, time and date are made up.
    time: Millis,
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
        let unless_void = |steps| {
            if is_void {
                String::new()
            } else {
                tenths(steps).to_string()
            }
        };
        let body = match sensor {
            Sensor::Rmc => {
                let day = 1 + self.time / DAY % 31;
                let safety = if is_void { 'V' } else { 'S' };
                format!(
                    "$GPRMC,{},{status},{},{},{day:02}0126,,,{mode},{safety}",
                    self.time_of_day(),
                    self.position(),
                    self.motion()
                )
            }
            Sensor::Gll => format!(
                "$GPGLL,{},{},{status},{mode}",
                self.position(),
                self.time_of_day()
            ),
            Sensor::Gns => {
                let safety = if is_void { 'V' } else { 'S' };
                format!(
                    "$GNGNS,{},{},{mode}N,09,1.0,25.0,47.0,,,{safety}",
                    self.time_of_day(),
                    self.position()
                )
            }
            Sensor::Vtg => {
                let kilometres_an_hour = tenths((feed.speed * 1852 + 500) / 1000);
                format!(
                    "$GPVTG,{},T,,M,{},N,{kilometres_an_hour},K,{mode}",
                    tenths(feed.course),
                    tenths(feed.speed)
                )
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
                format!(
                    "$GPGBS,{},{latitude},{longitude},{},,,,",
                    self.time_of_day(),
                    unless_void(50)
                )
            }
        };
        Some(sentence(&body))
    }

    fn time_of_day(&self) -> String {
        let fraction = if self.feed.decimals < 4 { "" } else { ".00" };
        format!(
            "{:02}{:02}{:02}{fraction}",
            self.time / HOUR % 24,
            self.time / MINUTE % 60,
            self.time / SECOND % 60
        )
    }

    fn position(&self) -> String {
        format!(
            "{},{}",
            self.angle(self.place.latitude, 2, ['N', 'S']),
            self.angle(self.place.longitude, 3, ['E', 'W'])
        )
    }

    fn motion(&self) -> String {
        let written = |steps| {
            if self.feed.decimals > 4 {
                format!("{:0>5}0", tenths(steps).to_string())
            } else {
                tenths(steps).to_string()
            }
        };
        format!("{},{}", written(self.feed.speed), written(self.feed.course))
    }

    fn angle(&self, steps: i64, digits: usize, sides: [char; 2]) -> String {
        let (degrees, minutes) = (steps.abs() / DEGREE, steps.abs() % DEGREE);
        let side = sides[usize::from(steps < 0)];
        // The further digits are too small to change a step, however a unit rows.
        let fraction = format!("{:04}37", minutes % 10_000);
        format!(
            "{degrees:0digits$}{:02}.{},{side}",
            minutes / 10_000,
            &fraction[..self.feed.decimals]
        )
    }
}

fn tenths(steps: i64) -> Decimal {
    Decimal::from_steps(steps, 10)
}
