//! What an RMC says.

use crate::decimal::Decimal;
use crate::standard::{DEGREE, Place};

#[derive(Clone, Copy)]
pub struct Fix {
    pub place: Place,
    pub speed: i64,
    pub course: i64,
}

pub fn tenths(text: &str) -> Option<i64> {
    Decimal::parse(text)?
        .steps(10)
        .filter(|tenths| (0..100_000).contains(tenths))
}

pub fn read_fix(fields: &[String]) -> Option<Fix> {
    let [
        _,
        status,
        latitude,
        north,
        longitude,
        east,
        speed,
        course,
        ..,
    ] = fields
    else {
        return None;
    };
    let angle = |text: &str, is_negative: bool| {
        let written = Decimal::parse(text)?
            .nearest_steps(10_000)
            .filter(|steps| (0..200_000_000).contains(steps))?;
        let steps = written / 1_000_000 * DEGREE + written % 1_000_000;
        Some(if is_negative { -steps } else { steps })
    };
    let place = Place {
        latitude: angle(latitude, north == "S")?,
        longitude: angle(longitude, east == "W")?,
    };
    (status == "A").then_some(Fix {
        place,
        speed: tenths(speed)?,
        course: tenths(course)?,
    })
}
