//! The sentences that a `sensors` step stands for.

use crate::decimal::Decimal;
use crate::nmea::{sentence, with_wrong_checksum};
use crate::standard::{DEGREE, Place, way};
use crate::time::{DAY, HOUR, MINUTE, Millis, SECOND};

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

    /// Some units take no position without this.
    pub fn datum() -> String {
        sentence("$GPDTM,W84,,0.0,N,0.0,E,0.0,W84")
    }

    /// RMC and HDT. The fix is marked as corrected, since some units prefer their own to one that is not.
    pub fn essentials(&self, now: Millis, fed_for: Millis) -> Vec<String> {
        self.fix_and_heading(now, fed_for, 'D')
    }

    /// RMC and HDT as the first procedure sent them.
    pub fn uncorrected(&self, now: Millis, fed_for: Millis) -> Vec<String> {
        self.still_by_default().fix_and_heading(now, fed_for, 'A')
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

    /// VTG and THS, which say the same again for units that prefer them.
    pub fn alternatives(&self, fed_for: Millis) -> Vec<String> {
        let kilometres_an_hour = tenths((self.speed * 1852 + 500) / 1000);
        let motion = format!(
            "$GPVTG,{},T,,M,{},N,{kilometres_an_hour},K,D",
            tenths(self.course),
            tenths(self.speed)
        );
        let heading = self
            .heading(fed_for)
            .map(|heading| format!("$HETHS,{heading},A"));
        [motion]
            .into_iter()
            .chain(heading)
            .map(|line| sentence(&line))
            .collect()
    }

    /// Time and date are made up.
    fn fix_and_heading(&self, now: Millis, fed_for: Millis, mode: char) -> Vec<String> {
        let fraction = if self.decimals < 4 { "" } else { ".00" };
        let time = format!(
            "{:02}{:02}{:02}{fraction}",
            now / HOUR % 24,
            now / MINUTE % 60,
            now / SECOND % 60
        );
        let day = 1 + now / DAY % 31;
        let place = self.place(fed_for);
        let position = format!(
            "{},{}",
            self.angle(place.latitude, 2, ['N', 'S']),
            self.angle(place.longitude, 3, ['E', 'W'])
        );
        let written = |steps| {
            if self.decimals > 4 {
                format!("{:0>5}0", tenths(steps).to_string())
            } else {
                tenths(steps).to_string()
            }
        };
        let motion = format!("{},{}", written(self.speed), written(self.course));
        let fix = format!("$GPRMC,{time},A,{position},{motion},{day:02}0126,,,{mode},S");
        let heading = self
            .heading(fed_for)
            .map(|heading| format!("$HEHDT,{heading},T"));
        [fix]
            .into_iter()
            .chain(heading)
            .map(|line| sentence(&line))
            .collect()
    }

    fn angle(&self, steps: i64, digits: usize, sides: [char; 2]) -> String {
        let (degrees, minutes) = (steps.abs() / DEGREE, steps.abs() % DEGREE);
        let side = sides[usize::from(steps < 0)];
        // The further digits are too small to change a step, however a unit rounds.
        let fraction = format!("{:04}37", minutes % 10_000);
        format!(
            "{degrees:0digits$}{:02}.{},{side}",
            minutes / 10_000,
            &fraction[..self.decimals]
        )
    }

    fn heading(&self, fed_for: Millis) -> Option<Decimal> {
        self.heading
            .map(|start| tenths((start + self.turn * fed_for / MINUTE).rem_euclid(3600)))
    }
}

fn tenths(steps: i64) -> Decimal {
    Decimal::from_steps(steps, 10)
}

#[cfg(test)]
mod tests {
    use super::*;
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
