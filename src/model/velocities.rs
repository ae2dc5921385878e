//! Speed and course from VTG and VBW, which count where the position's own sentence has none.

use super::feed::{AGE, Feed};
use super::sensor::Velocity;
use crate::time::Millis;

/// VBW gives two parts in tenths of a knot, and a unit adds a heading that may be whole and a second old.
const SPEED_SLACK: i64 = 2;
const COURSE_SLACK: i64 = 40;
/// Below this, those tenths leave the course open.
const SLOWEST_FOR_A_COURSE: i64 = 50;

#[derive(Default)]
pub struct Velocities {
    /// Each with whether it was worked out from VBW.
    feed: Feed<(Velocity, bool)>,
}

impl Velocities {
    pub fn add(&mut self, now: Millis, velocity: Velocity) {
        self.feed.add(now, (velocity, false));
    }

    pub fn add_ship_speeds(&mut self, now: Millis, speeds: [i64; 2], heading: Option<i64>) {
        let Some(heading) = heading else {
            return self.interrupt(now);
        };
        let [ahead, across] = speeds.map(|tenths| tenths as f64);
        let drift = (across.atan2(ahead).to_degrees() * 10.0).round() as i64;
        let velocity = Velocity {
            speed: ahead.hypot(across).round() as i64,
            course: (heading + drift).rem_euclid(3600),
        };
        self.feed.add(now, (velocity, true));
    }

    pub fn interrupt(&mut self, now: Millis) {
        self.feed.interrupt(now);
    }

    pub fn latest(&self, now: Millis) -> Option<Velocity> {
        self.feed
            .recent(now, AGE)
            .next()
            .map(|(velocity, _)| velocity)
    }

    /// `fits` gets each recent one, and how far a unit may be off.
    pub fn allow_speed(&self, now: Millis, fits: impl Fn(Velocity, i64) -> bool) -> bool {
        self.allow(now, |(fed, is_derived)| {
            fits(fed, if is_derived { SPEED_SLACK } else { 0 })
        })
    }

    pub fn allow_course(&self, now: Millis, fits: impl Fn(Velocity, i64) -> bool) -> bool {
        self.allow(now, |(fed, is_derived)| match is_derived {
            true => fed.speed < SLOWEST_FOR_A_COURSE || fits(fed, COURSE_SLACK),
            false => fits(fed, 0),
        })
    }

    fn allow(&self, now: Millis, fits: impl Fn((Velocity, bool)) -> bool) -> bool {
        !self.feed.is_steady(now) || self.feed.recent(now, AGE).any(fits)
    }
}

/// In tenths of a degree.
pub fn angle_between(first: i64, second: i64) -> i64 {
    ((first - second + 1800).rem_euclid(3600) - 1800).abs()
}
