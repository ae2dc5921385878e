//! Where the unit is: its own receiver, the external sensors, and the change between them.

use crate::decimal::Decimal;
use crate::time::{Millis, SECOND};

/// Test Standard 1.01, 14.9.3.1.
const CHANGE_UP: Millis = 30 * SECOND;
const CHANGE_DOWN: Millis = 5 * SECOND;
const DATUM_TIME_OUT: Millis = 30 * SECOND;
/// Headings are kept this long, for their mean.
const HEADING_MEMORY: Millis = 30 * SECOND;

/// In 1/10 000 minute, and in tenths of a knot and of a degree.
#[derive(Clone, Copy)]
pub struct Fix {
    pub latitude: i64,
    pub longitude: i64,
    pub speed: i64,
    pub course: i64,
}

const OWN_RECEIVER: Fix = Fix {
    latitude: 29_694_000,
    longitude: 5_076_000,
    speed: 0,
    course: 3600,
};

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
    datum_until: Millis,
    /// In degrees.
    headings: Vec<(Millis, i64)>,
    turning_until: Millis,
}

impl Sources {
    pub fn fix(&self) -> Fix {
        let external = self.external.filter(|_| self.uses_external);
        external.map_or(OWN_RECEIVER, |external| external.fix)
    }

    pub fn uses_external_antenna(&self) -> bool {
        self.uses_external
    }

    pub fn heading(&self) -> Option<i64> {
        self.headings.last().map(|(_, heading)| *heading)
    }

    pub fn is_turning(&self, now: Millis) -> bool {
        now < self.turning_until
    }

    pub fn take_dtm(&mut self, now: Millis, fields: &[&str]) {
        if fields.first() == Some(&"W84") {
            self.datum_until = now + DATUM_TIME_OUT;
        }
    }

    pub fn take_rmc(&mut self, now: Millis, fields: &[&str], wants_datum: bool) -> Option<()> {
        let [_, "A", latitude, north, longitude, east, speed, course, ..] = fields else {
            return None;
        };
        let is_trusted = now < self.datum_until && fields.get(11) == Some(&"D");
        if wants_datum && !is_trusted {
            return None;
        }
        let steps = |text: &str, per_unit| {
            Decimal::parse(text)?
                .nearest_steps(per_unit)
                .filter(|steps| (0..1 << 31).contains(steps))
        };
        let angle = |text: &str, negative: bool| {
            let written = steps(text, 10_000)?;
            Some(
                (written / 1_000_000 * 600_000 + written % 1_000_000)
                    * if negative { -1 } else { 1 },
            )
        };
        let fix = Fix {
            latitude: angle(latitude, *north == "S")?,
            longitude: angle(longitude, *east == "W")?,
            speed: steps(speed, 10).map_or(1023, |speed| speed.min(1022)),
            course: steps(course, 10).map_or(3600, |course| course % 3600),
        };
        let since = self.external.map_or(now, |external| external.since);
        self.external = Some(External {
            since,
            latest: now,
            fix,
        });
        Some(())
    }

    /// The ship turns while its heading is over the limit from the mean of the last 30 s, and for 20 s after that.
    pub fn take_hdt(&mut self, now: Millis, fields: &[&str], turn_limit: i64) -> Option<()> {
        let heading = Decimal::parse(fields.first()?)?
            .nearest_steps(1)?
            .rem_euclid(360);
        self.headings.push((now, heading));
        let turned: i64 = self
            .headings
            .iter()
            .map(|(_, old)| (heading - old + 540) % 360 - 180)
            .sum();
        if turned.abs() > turn_limit * self.headings.len() as i64 {
            self.turning_until = now + 20 * SECOND;
        }
        Some(())
    }

    /// Once a second: gives up silent sensors, and adopts steady ones.
    pub fn pass_time(&mut self, now: Millis) {
        self.headings.retain(|(at, _)| now - at <= HEADING_MEMORY);
        self.external
            .take_if(|external| now - external.latest > CHANGE_DOWN);
        self.uses_external = self
            .external
            .is_some_and(|external| external.latest - external.since >= CHANGE_UP);
    }
}
