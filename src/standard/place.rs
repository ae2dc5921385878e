//! Positions on the earth, in whole numbers.

use crate::ais::{Message, SignBit};
use crate::time::{HOUR, Millis};

/// Steps of 1/10 000 minute in a degree.
pub(crate) const DEGREE: i64 = 600_000;
/// What [`cosine`] gives for 1.
const ONE: i64 = 100_000;

/// In steps of 1/10 000 minute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub latitude: i64,
    pub longitude: i64,
}

impl Place {
    /// "Not available".
    pub const NOWHERE: Self = Self {
        latitude: 91 * DEGREE,
        longitude: 181 * DEGREE,
    };

    /// Of a message that has its position in these steps.
    pub fn in_report(message: &Message) -> Option<Self> {
        let steps = |name| {
            message
                .reading(name)
                .map(|reading| reading.field().steps(reading.raw(), SignBit::Last))
        };
        Some(Self {
            latitude: steps("latitude")?,
            longitude: steps("longitude")?,
        })
    }

    /// Roughly, in steps of latitude.
    pub fn distance(self, other: Self) -> i64 {
        let east = (self.longitude - other.longitude).abs() * self.shortening().abs() / ONE;
        east.max((self.latitude - other.latitude).abs())
    }

    /// `way` is in steps of latitude, and `course` in tenths of a degree.
    pub fn moved(self, way: i64, course: i64) -> Self {
        let north = way * cosine(course) / ONE;
        let east = way * cosine(course - 900) / self.shortening().max(ONE / 100);
        let longitude = self.longitude + east;
        let is_past_the_date_line = longitude.abs() > 180 * DEGREE;
        let wrapped = (longitude + 180 * DEGREE).rem_euclid(360 * DEGREE) - 180 * DEGREE;
        Self {
            latitude: (self.latitude + north).clamp(-90 * DEGREE, 90 * DEGREE),
            longitude: if is_past_the_date_line {
                wrapped
            } else {
                longitude
            },
        }
    }

    /// How long a step of longitude is here.
    fn shortening(self) -> i64 {
        cosine(self.latitude * 10 / DEGREE)
    }
}

/// With a time stamp past 60 a unit says that its position is entered, reckoned or old (ITU-R M.1371-5, Table 48).
pub(crate) fn is_of_a_fix(report: &Message) -> bool {
    report.raw("second") <= Some(60)
}

/// How far a ship goes at a speed in tenths of a knot, in steps of latitude.
pub(crate) fn way(speed: i64, time: Millis) -> i64 {
    // A tenth of a knot is 1000 steps an hour.
    speed * 1000 * time / HOUR
}

/// The parts of a speed ahead and to starboard, at an angle in tenths of a degree from the bow.
pub(crate) fn along_and_across(speed: i64, angle: i64) -> [i64; 2] {
    [angle, angle - 900].map(|angle| (speed * cosine(angle) + ONE / 2).div_euclid(ONE))
}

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
