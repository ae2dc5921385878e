//! The `sensors` step, and the sentences that it stands for.

use super::grammar::SENSORS;
use crate::decimal::{Decimal, not_a_number};
use crate::nmea::sentence;
use crate::time::{HOUR, MINUTE, Millis, SECOND};
use crate::yaml::{Mistake, Node};

/// Steps of 1/10 000 minute in a degree.
const DEGREE: i64 = 600_000;

/// In steps of 1/10 000 minute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub latitude: i64,
    pub longitude: i64,
}

impl Place {
    /// Roughly, in steps of latitude.
    pub fn distance(self, other: Self) -> i64 {
        let east = (self.longitude - other.longitude).abs() * cosine(self.latitude * 10 / DEGREE).abs() / ONE;
        east.max((self.latitude - other.latitude).abs())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct SensorFeed {
    start: Place,
    /// `None` leaves it to the case.
    moves: Option<bool>,
    /// These four count in tenths.
    speed: i64,
    course: i64,
    heading: Option<i64>,
    turn: i64,
}

pub fn read(node: &Node) -> Result<Option<SensorFeed>, Mistake> {
    if !node.is_map() {
        return node.choice("state", &[("off", ())]).map(|()| None);
    }
    let keys = node.keys(SENSORS)?;
    let steps = |name: &str, per_unit: i64, lowest: i64, highest: i64| {
        let read = |text: &str| {
            let number = Decimal::parse(text).ok_or_else(|| not_a_number(text))?;
            let steps = if per_unit == DEGREE { number.nearest_steps(per_unit) } else { number.steps(per_unit) };
            let steps = steps.ok_or_else(|| format!("{text} is finer than its steps of 0.1"))?;
            let within = (lowest * per_unit..=highest * per_unit).contains(&steps);
            within.then_some(steps).ok_or_else(|| format!("{text} is outside {lowest} to {highest}"))
        };
        keys.read(name, |node| node.read(read))
    };
    Ok(Some(SensorFeed {
        start: Place {
            latitude: steps("latitude", DEGREE, -90, 90)?.unwrap_or(0),
            longitude: steps("longitude", DEGREE, -180, 180)?.unwrap_or(0),
        },
        moves: keys.read("moves", Node::flag)?,
        speed: steps("speed", 10, 0, 999)?.unwrap_or(0),
        course: steps("course", 10, 0, 360)?.unwrap_or(0),
        heading: steps("heading", 10, 0, 360)?,
        turn: steps("turn", 10, -720, 720)?.unwrap_or(0),
    }))
}

impl SensorFeed {
    /// The same, standing still unless the suite says that it moves.
    pub fn still_by_default(&self) -> Self {
        Self { moves: self.moves.or(Some(false)), ..self.clone() }
    }

    /// How far it goes in this time, in steps of latitude.
    pub fn way(&self, time: Millis) -> i64 {
        // A tenth of a knot is 1000 steps an hour.
        self.speed * 1000 * time / HOUR
    }

    pub fn place(&self, fed_for: Millis) -> Place {
        if self.moves == Some(false) {
            return self.start;
        }
        let way = self.way(fed_for);
        let north = way * cosine(self.course) / ONE;
        let east = way * cosine(self.course - 900) / cosine(self.start.latitude * 10 / DEGREE).max(ONE / 100);
        let longitude = self.start.longitude + east;
        let is_past_the_date_line = longitude.abs() > 180 * DEGREE;
        Place {
            latitude: (self.start.latitude + north).clamp(-90 * DEGREE, 90 * DEGREE),
            longitude: match is_past_the_date_line {
                true => (longitude + 180 * DEGREE).rem_euclid(360 * DEGREE) - 180 * DEGREE,
                false => longitude,
            },
        }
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

    /// VTG and THS, which say the same again for units that prefer them.
    pub fn alternatives(&self, fed_for: Millis) -> Vec<String> {
        let kilometres_an_hour = tenths((self.speed * 1852 + 500) / 1000);
        let motion = format!("$GPVTG,{},T,,M,{},N,{kilometres_an_hour},K,D", tenths(self.course), tenths(self.speed));
        let heading = self.heading(fed_for).map(|heading| format!("$HETHS,{heading},A"));
        [motion].into_iter().chain(heading).map(|line| sentence(&line)).collect()
    }

    /// Time and date are made up.
    fn fix_and_heading(&self, now: Millis, fed_for: Millis, mode: char) -> Vec<String> {
        let time = format!("{:02}{:02}{:02}.00", now / HOUR % 24, now / MINUTE % 60, now / SECOND % 60);
        let place = self.place(fed_for);
        let position = format!("{},{}", angle(place.latitude, 2, ['N', 'S']), angle(place.longitude, 3, ['E', 'W']));
        let motion = format!("{},{}", tenths(self.speed), tenths(self.course));
        let fix = format!("$GPRMC,{time},A,{position},{motion},010126,,,{mode},S");
        let heading = self.heading(fed_for).map(|heading| format!("$HEHDT,{heading},T"));
        [fix].into_iter().chain(heading).map(|line| sentence(&line)).collect()
    }

    fn heading(&self, fed_for: Millis) -> Option<Decimal> {
        self.heading.map(|start| tenths((start + self.turn * fed_for / MINUTE).rem_euclid(3600)))
    }
}

fn tenths(steps: i64) -> Decimal {
    Decimal::from_steps(steps, 10)
}

fn angle(steps: i64, digits: usize, sides: [char; 2]) -> String {
    let (degrees, minutes) = (steps.abs() / DEGREE, steps.abs() % DEGREE);
    let side = sides[usize::from(steps < 0)];
    format!("{degrees:0digits$}{:02}.{:04},{side}", minutes / 10_000, minutes % 10_000)
}

/// What [`cosine`] gives for 1.
const ONE: i64 = 100_000;

/// Of tenths of a degree, by Bhaskara's formula, to within 0.002. Floating point may differ between machines, and a
/// replay must send the same positions.
fn cosine(angle: i64) -> i64 {
    const HALF_TURN: i64 = 1800;
    let angle = ((angle + HALF_TURN).rem_euclid(2 * HALF_TURN) - HALF_TURN).abs();
    if angle > HALF_TURN / 2 {
        return -cosine(HALF_TURN - angle);
    }
    ONE * (HALF_TURN.pow(2) - 4 * angle.pow(2)) / (HALF_TURN.pow(2) + angle.pow(2))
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
    fn the_position_follows_speed_and_course(#[case] course: i64, #[case] north: i64, #[case] east: i64) {
        let start = Place { latitude: 60 * DEGREE, longitude: 0 };
        let feed = SensorFeed { start, moves: None, speed: 60, course, heading: None, turn: 0 };
        let due = Place { latitude: start.latitude + north, longitude: east };
        assert!(feed.place(HOUR).distance(due) < 120, "{:?}", feed.place(HOUR));
        assert_eq!(feed.still_by_default().place(HOUR), start);
    }
}
