//! Where the unit is: its own receiver, the external sensors, and the change between them.

use super::design::Design;
use crate::time::{Millis, SECOND};

const DATUM_TIME_OUT: Millis = 30 * SECOND;
/// Of ROT and GBS.
const TIME_OUT: Millis = 10 * SECOND;
const NO_VELOCITY: (i64, i64) = (1023, 3600);

/// In 1/10 000 minute, and in tenths of a knot and of a degree.
#[derive(Clone, Copy)]
pub struct Fix {
    pub latitude: i64,
    pub longitude: i64,
    pub speed: i64,
    pub course: i64,
    pub second: i64,
    pub is_accurate: bool,
    pub has_raim: bool,
}

const NO_FIX: Fix = Fix {
    latitude: 54_600_000,
    longitude: 108_600_000,
    speed: 1023,
    course: 3600,
    second: 63,
    is_accurate: false,
    has_raim: false,
};

/// What a sentence says of the position.
pub struct Position {
    pub latitude: i64,
    pub longitude: i64,
    pub second: i64,
    pub is_corrected: bool,
    /// Speed and course, if the sentence has them.
    pub velocity: Option<(i64, i64)>,
}

#[derive(Clone, Copy)]
struct External {
    since: Millis,
    latest: Millis,
    fix: Fix,
}

#[derive(Default)]
pub struct Sources {
    external: Option<External>,
    uses_external: bool,
    /// What it reports without the sensors.
    own: Option<Fix>,
    datum_until: Millis,
    /// Each of these three with its time.
    velocity: Option<(Millis, (i64, i64))>,
    /// Whether GBS expects an error of at most 10 m.
    integrity: Option<(Millis, bool)>,
    /// In tenths of a degree a minute, and whether it is a turn indicator's.
    turn: Option<(Millis, i64, bool)>,
    /// In degrees.
    headings: Vec<(Millis, i64)>,
    has_heading: bool,
    turning_until: Millis,
}

impl Sources {
    pub fn fix(&self) -> Fix {
        let external = self.external.filter(|_| self.uses_external);
        external
            .map(|external| external.fix)
            .or(self.own)
            .unwrap_or(NO_FIX)
    }

    pub fn uses_external_antenna(&self) -> bool {
        self.uses_external
    }

    pub fn heading(&self) -> Option<i64> {
        self.headings
            .last()
            .filter(|_| self.has_heading)
            .map(|(_, heading)| *heading)
    }

    pub fn is_turning(&self, now: Millis) -> bool {
        now < self.turning_until
    }

    pub fn has_turn_sensor(&self) -> bool {
        self.turn.is_some()
    }

    /// The field of the position report (ITU-R M.1371-5, Annex 8, Table 48).
    pub fn rate_of_turn(&self, design: &Design) -> i64 {
        let without_indicator = |rate: i64| {
            if rate.abs() > 100 {
                127 * rate.signum()
            } else {
                0
            }
        };
        match self.turn {
            Some((_, rate, true)) => {
                let size = 4.733 * (rate.abs() as f64 / 10.0).sqrt();
                (size.round() as i64).min(126) * rate.signum()
            }
            Some((_, rate, false)) => without_indicator(rate),
            None => self
                .turn_of_heading()
                .filter(|_| design.derives_turn)
                .map_or(-128, without_indicator),
        }
    }

    fn turn_of_heading(&self) -> Option<i64> {
        let (_, oldest) = self.headings.first()?;
        Some(20 * difference(self.heading()?, *oldest))
    }

    pub fn take_datum(&mut self, now: Millis) {
        self.datum_until = now + DATUM_TIME_OUT;
    }

    pub fn take_position(&mut self, now: Millis, position: &Position, design: &Design) {
        let is_trusted = now < self.datum_until && position.is_corrected;
        if design.wants_datum && !is_trusted {
            return;
        }
        let is_outranked = design.has_corrected_fix && design.has_own_fix && !position.is_corrected;
        let of_another_sentence = self.velocity.map(|(_, velocity)| velocity);
        let (speed, course) = position
            .velocity
            .or(of_another_sentence)
            .unwrap_or(NO_VELOCITY);
        let fix = Fix {
            latitude: position.latitude,
            longitude: position.longitude,
            speed,
            course,
            second: position.second,
            // ITU-R M.1371-5, Annex 8, Table 50.
            is_accurate: self
                .integrity
                .map_or(position.is_corrected, |(_, is_small)| is_small),
            has_raim: self.integrity.is_some(),
        };
        // One that is outranked counts only until the change down is due.
        if is_outranked {
            return self
                .external
                .iter_mut()
                .for_each(|external| external.fix = fix);
        }
        let since = self.external.map_or(now, |external| external.since);
        self.external = Some(External {
            since,
            latest: now,
            fix,
        });
    }

    pub fn take_velocity(&mut self, now: Millis, speed: i64, course: i64, design: &Design) {
        if let Some(external) = self
            .external
            .as_mut()
            .filter(|_| design.takes_velocity_at_once)
        {
            (external.fix.speed, external.fix.course) = (speed, course);
        }
        self.velocity = Some((now, (speed, course)));
    }

    pub fn take_integrity(&mut self, now: Millis, is_small: bool) {
        self.integrity = Some((now, is_small));
    }

    pub fn take_turn(&mut self, now: Millis, rate: i64, is_of_an_indicator: bool) {
        self.turn = Some((now, rate, is_of_an_indicator));
    }

    /// The ship turns while its heading is over the limit from the mean of the last 30 s, and for a while after that.
    pub fn take_heading(&mut self, now: Millis, heading: i64, design: &Design) {
        self.headings.push((now, heading));
        self.has_heading = true;
        let turned: i64 = self
            .headings
            .iter()
            .map(|(_, old)| difference(heading, *old))
            .sum();
        if turned.abs() > design.turn_limit * self.headings.len() as i64 {
            self.turning_until = now + design.turn_hold;
        }
    }

    /// Once a second: gives up silent sensors, and adopts steady ones.
    pub fn pass_time(&mut self, now: Millis, design: &Design) {
        let latest_heading = self.headings.last().copied();
        self.has_heading =
            latest_heading.is_some_and(|(at, _)| now - at <= design.heading_time_out);
        let is_kept = |heading: &(Millis, i64)| {
            now - heading.0 <= design.heading_memory
                || (self.has_heading && Some(*heading) == latest_heading)
        };
        self.headings.retain(is_kept);
        self.velocity
            .take_if(|(at, _)| now - *at > design.velocity_time_out);
        self.integrity.take_if(|(at, _)| now - *at > TIME_OUT);
        self.turn.take_if(|(at, ..)| now - *at > TIME_OUT);
        self.follow_own_receiver(now, design);
        self.external
            .take_if(|external| now - external.latest > design.change_down);
        let change_up = if design.takes_first_source && !design.has_own_fix {
            0
        } else {
            design.change_up
        };
        self.uses_external = self
            .external
            .is_some_and(|external| external.latest - external.since >= change_up);
    }

    /// Without a fix of its own it keeps the last position, and says so in the time stamp.
    fn follow_own_receiver(&mut self, now: Millis, design: &Design) {
        let last = self.fix();
        self.own = Some(match design.has_own_fix {
            true => Fix {
                latitude: 29_694_000,
                longitude: 5_076_000,
                speed: 0,
                second: now / SECOND % 60,
                is_accurate: design.has_corrected_fix,
                ..NO_FIX
            },
            false => Fix {
                latitude: last.latitude,
                longitude: last.longitude,
                ..NO_FIX
            },
        });
    }
}

/// In degrees, positive to starboard.
fn difference(heading: i64, old: i64) -> i64 {
    (heading - old + 540) % 360 - 180
}
