//! Where the unit is, and how often it says so.

use super::settings::Setting::{Rate, Status};
use super::unit::Task;
use super::{Quirk, Unit};
use crate::decimal::Decimal;
use crate::time::{MINUTE, Millis, SECOND};

/// A sensor that has been silent this long is given up.
const SENSOR_TIMEOUT: Millis = 30 * SECOND;
const INTERVALS: [Millis; 9] = [600_000, 360_000, 180_000, 60_000, 30_000, 15_000, 10_000, 5000, 2000];

/// In 1/10 000 minute, and in tenths of a knot and of a degree.
#[derive(Clone, Copy)]
pub struct Fix {
    pub latitude: i64,
    pub longitude: i64,
    pub speed: i64,
    pub course: i64,
}

#[derive(Default)]
pub struct Navigation {
    external: Option<(Millis, Fix)>,
    /// Those of the last 30 s, in degrees.
    headings: Vec<(Millis, i64)>,
    turning_until: Millis,
    rate_set_until: Millis,
    /// When it ends, and the interval code.
    assigned: (Millis, i64),
    /// When it ends, and the value.
    pub blue_sign: (Millis, i64),
    interval: Millis,
    /// How far the last position report was from its nominal time.
    lateness: Millis,
}

impl Unit {
    pub(super) fn fix(&self) -> Fix {
        let own_receiver = Fix { latitude: 29_694_000, longitude: 5_076_000, speed: 0, course: 3600 };
        self.volatile.navigation.external.map_or(own_receiver, |(_, fix)| fix)
    }

    pub(super) fn uses_external_antenna(&self) -> bool {
        self.volatile.navigation.external.is_some()
    }

    pub(super) fn heading(&self) -> Option<i64> {
        self.volatile.navigation.headings.last().map(|(_, heading)| *heading)
    }

    pub(super) fn take_rmc(&mut self, fields: &[&str]) -> Option<()> {
        let [_, "A", latitude, north, longitude, east, speed, course, ..] = fields else { return None };
        let steps = |text: &str, per_unit| {
            Decimal::parse(text)?.nearest_steps(per_unit).filter(|steps| (0..1 << 31).contains(steps))
        };
        let angle = |text: &str, negative: bool| {
            let written = steps(text, 10_000)?;
            Some((written / 1_000_000 * 600_000 + written % 1_000_000) * if negative { -1 } else { 1 })
        };
        let fix = Fix {
            latitude: angle(latitude, *north == "S")?,
            longitude: angle(longitude, *east == "W")?,
            speed: steps(speed, 10).map_or(1023, |speed| speed.min(1022)),
            course: steps(course, 10).map_or(3600, |course| course % 3600),
        };
        let take = |unit: &mut Self| unit.volatile.navigation.external = Some((unit.now, fix));
        if self.uses_external_antenna() {
            take(self)
        } else {
            self.watching_for_change(false, take)
        };
        Some(())
    }

    /// The ship turns while its heading is over 5° from the mean of the last 30 s, and for 20 s after that.
    pub(super) fn take_hdt(&mut self, fields: &[&str]) -> Option<()> {
        let heading = Decimal::parse(fields.first()?)?.nearest_steps(1)?.rem_euclid(360);
        let navigation = &mut self.volatile.navigation;
        navigation.headings.push((self.now, heading));
        let turned: i64 = navigation.headings.iter().map(|(_, old)| (heading - old + 540) % 360 - 180).sum();
        if turned.abs() > 5 * navigation.headings.len() as i64 {
            navigation.turning_until = self.now + 20 * SECOND;
        }
        Some(())
    }

    fn lapse(&self) -> Millis {
        self.now + self.options.pick(&[(Quirk::EarlyLapse, 4), (Quirk::LateLapse, 8)], 6) * MINUTE
    }

    pub(super) fn start_set_rate(&mut self) {
        self.volatile.navigation.rate_set_until =
            if self.has(Quirk::RateNeverLapses) { Millis::MAX } else { self.lapse() };
    }

    pub(super) fn start_assignment(&mut self, code: i64) {
        self.volatile.navigation.assigned = (self.lapse(), code);
    }

    pub(super) fn is_assigned(&self) -> bool {
        self.now < self.volatile.navigation.assigned.0
    }

    /// Once a second: gives up silent sensors, and follows a new interval.
    pub(super) fn navigate(&mut self) {
        let oldest = self.now - SENSOR_TIMEOUT;
        self.volatile.navigation.headings.retain(|(at, _)| *at >= oldest);
        if self.volatile.navigation.external.is_some_and(|(at, _)| at < oldest) {
            self.watching_for_change(false, |unit| unit.volatile.navigation.external = None);
        }
        let interval = self.interval();
        if std::mem::replace(&mut self.volatile.navigation.interval, interval) != interval {
            self.no_later_than(interval, Task::ReportPosition);
        }
    }

    pub(super) fn next_position_gap(&mut self) -> Millis {
        let interval = self.interval();
        let reach = interval / if self.has(Quirk::Jittery) { 10 } else { 40 };
        let lateness = self.random.i64(-reach..=reach);
        interval + lateness - std::mem::replace(&mut self.volatile.navigation.lateness, lateness).clamp(-reach, reach)
    }

    fn autonomous_interval(&self) -> Millis {
        let speed = self.fix().speed % 1023;
        let turning = self.now < self.volatile.navigation.turning_until && !self.has(Quirk::TurnIgnored);
        if matches!(self.settings[Status], 1 | 5) {
            return if speed <= 30 || self.has(Quirk::MooredAtAnySpeed) { 3 * MINUTE } else { 10 * SECOND };
        }
        match (self.options.pick(&[(Quirk::SpeedIgnored, 0), (Quirk::SpeedLimitEarly, speed + 1)], speed), turning) {
            (..=140, false) => 10 * SECOND,
            (..=140, true) => 3333,
            (..=230, false) => 6 * SECOND,
            _ => 2 * SECOND,
        }
    }

    fn interval(&self) -> Millis {
        let (own, navigation) = (self.autonomous_interval(), &self.volatile.navigation);
        let is_set = self.now < navigation.rate_set_until && !self.has(Quirk::RateIgnored);
        let set = if is_set { self.settings[Rate] } else { 0 };
        let assigned = self.is_assigned() && !(set != 0 && self.has(Quirk::RateBeatsAssignment));
        let (shorter, longer) = if self.has(Quirk::RateStepsSwapped) { (10, 9) } else { (9, 10) };
        let asked = match if assigned { navigation.assigned.1 } else { set } {
            6 if !assigned && self.has(Quirk::RateCodeSix) => Some(20 * SECOND),
            code @ 1..=8 => Some(INTERVALS[code as usize - 1]),
            11 => Some(2 * SECOND),
            code if code == shorter => INTERVALS.into_iter().find(|interval| *interval < own),
            code if code == longer => INTERVALS.into_iter().rfind(|interval| *interval > own),
            _ => None,
        };
        asked.filter(|asked| *asked < own || self.has(Quirk::SlowerRateObeyed)).unwrap_or(own)
    }
}
