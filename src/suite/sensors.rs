//! The `sensors` step, and the sentences that it stands for.

use super::grammar::SENSORS;
use crate::decimal::{Decimal, not_a_number};
use crate::nmea::sentence;
use crate::time::{HOUR, MINUTE, Millis, SECOND};
use crate::yaml::{Mistake, Node};

/// Steps of 1/10 000 minute in a degree.
const DEGREE: i64 = 600_000;

#[derive(Clone, Debug)]
pub(crate) struct SensorFeed {
    latitude: i64,
    longitude: i64,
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
        latitude: steps("latitude", DEGREE, -90, 90)?.unwrap_or(0),
        longitude: steps("longitude", DEGREE, -180, 180)?.unwrap_or(0),
        speed: steps("speed", 10, 0, 999)?.unwrap_or(0),
        course: steps("course", 10, 0, 360)?.unwrap_or(0),
        heading: steps("heading", 10, 0, 360)?,
        turn: steps("turn", 10, -720, 720)?.unwrap_or(0),
    }))
}

impl SensorFeed {
    /// The position stands still whatever the speed, so that a suite can name it. Time and date are made up.
    pub fn sentences(&self, now: Millis, fed_for: Millis) -> Vec<String> {
        let tenths = |steps| Decimal::from_steps(steps, 10);
        let angle = |steps: i64, digits: usize, sides: [char; 2]| {
            let (degrees, minutes) = (steps.abs() / DEGREE, steps.abs() % DEGREE);
            format!(
                "{degrees:0digits$}{:02}.{:04},{}",
                minutes / 10_000,
                minutes % 10_000,
                sides[usize::from(steps < 0)]
            )
        };
        let time = format!("{:02}{:02}{:02}.00", now / HOUR % 24, now / MINUTE % 60, now / SECOND % 60);
        let position = format!("{},{}", angle(self.latitude, 2, ['N', 'S']), angle(self.longitude, 3, ['E', 'W']));
        let fix = format!("$GPRMC,{time},A,{position},{},{},010126,,,A,S", tenths(self.speed), tenths(self.course));
        let heading = self.heading.map(|start| (start + self.turn * fed_for / MINUTE).rem_euclid(3600));
        [fix]
            .into_iter()
            .chain(heading.map(|heading| format!("$HEHDT,{},T", tenths(heading))))
            .map(|line| sentence(&line))
            .collect()
    }
}
