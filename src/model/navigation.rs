//! The sensors' data, and which source the unit has in use.

use super::feed::{AGE, AHEAD, CLOSE, Feed};
use super::legal::Legal;
use super::sensor::{Fix, Reading, Velocity};
use super::setting::{EXTERNAL, INTERNAL};
use crate::standard::{Place, way};
use crate::time::{DAY, MINUTE, Millis, SECOND};

const ADOPTED: Millis = 90 * SECOND;
const FALLEN_BACK: Millis = MINUTE;
const DATUM_AGE: Millis = 15 * SECOND;
/// About 1 km, in steps of 1/10 000 minute.
const FAR: i64 = 5400;
const NO_COURSE: i64 = 3600;

/// What a message says of the ship. Speed and course are in tenths, and are not judged if they are `None`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Motion {
    pub place: Option<Place>,
    pub speed: Option<i64>,
    pub course: Option<i64>,
    /// In message 27 the position has steps of 1000, and speed and course are whole.
    pub is_coarse: bool,
}

#[derive(Debug)]
pub(crate) struct Mismatch {
    pub field: &'static str,
    /// In the steps of messages 1 to 3.
    pub expected: i64,
}

#[derive(Default)]
pub(crate) struct Navigation {
    fixes: Feed<Fix>,
    velocities: Velocities,
    /// In tenths of a degree.
    headings: Feed<i64>,
    last_datum: Option<Millis>,
    /// When a sentence last came that may give a position or a heading, and that the model does not read.
    last_unread: Option<Millis>,
    has_fallen_back: bool,
}

impl Navigation {
    /// Unless it `reads_all`, it knows only RMC and HDT, and what says the same again.
    pub(super) fn take(&mut self, now: Millis, reading: Reading) {
        let of_rmc = self
            .fixes
            .recent(now, SECOND)
            .next()
            .and_then(|fix| fix.velocity);
        let heading = self.headings.recent(now, SECOND).next();
        match reading {
            Reading::Datum(is_wgs_84) => self.last_datum = is_wgs_84.then_some(now),
            Reading::Position(fix) => self.take_fix(now, fix),
            Reading::Heading(heading) => self.headings.add(now, heading),
            // They say the same again, if they are those of the feed.
            Reading::OptionalHeading(again) if Some(again) == heading => {}
            Reading::Velocity(again) if Some(again) == of_rmc => {}
            Reading::Velocity(velocity) if of_rmc.is_none() => self.velocities.add(now, velocity),
            Reading::ShipSpeeds(speeds) if of_rmc.is_none() => {
                self.velocities
                    .add_ship_speeds(now, speeds, self.headings.recent(now, AGE).next())
            }
            Reading::Turn(..) | Reading::Errors(_) | Reading::VoidPosition(_) | Reading::Void => {}
            _ => self.note_unread(now),
        }
    }

    fn take_fix(&mut self, now: Millis, fix: Fix) {
        // A unit may doubt a position or a time that jumps, and take another sentence for another source.
        let is_another = |last: Fix| {
            last.place.distance(fix.place) > FAR
                || last.formatter != fix.formatter
                || has_jumped_in_time(last, fix)
        };
        if self.fixes.recent(now, AGE).next().is_some_and(is_another) {
            self.fixes.interrupt(now);
        }
        self.fixes.add(now, fix);
        self.has_fallen_back = false;
        // Some units want a datum, and prefer their own fix to one that is not corrected.
        let has_datum = self.last_datum.is_some_and(|at| now - at <= DATUM_AGE);
        if !has_datum || !fix.is_corrected {
            self.fixes.interrupt(now);
        }
    }

    fn note_unread(&mut self, now: Millis) {
        self.last_unread = Some(now);
        self.has_fallen_back = false;
        self.lose_sources(now);
    }

    /// Whether position and velocity come in RMC, as in the inland cases.
    pub fn is_fed_by_rmc(&self) -> bool {
        self.fixes
            .all()
            .next()
            .is_none_or(|fix| fix.velocity.is_some())
    }

    /// The unit has taken up the sensors' position, and has had no reason since to give it up.
    pub fn must_use_the_feed(&self, now: Millis) -> bool {
        self.fixes.must_be_used(now)
    }

    /// It has had the sensors' position, speed, course and heading for so long that each message was made with them.
    pub fn uses_all_sensors(&self, now: Millis) -> bool {
        let has_velocity = self
            .fixes
            .recent(now, MINUTE)
            .all(|fix| fix.velocity.is_some());
        self.fixes.must_be_used(now)
            && self.headings.must_be_used(now)
            && now - self.fixes.since().max(self.headings.since()) >= MINUTE
            && has_velocity
    }

    pub(super) fn lose_sources(&mut self, now: Millis) {
        self.fixes.interrupt(now);
        self.headings.interrupt(now);
        self.velocities.interrupt(now);
    }

    /// Takes the unit's position report, which shows the source that it uses.
    pub(super) fn note_report(&mut self, now: Millis, place: Option<Place>, heading: Option<i64>) {
        let is_fed_place = place.is_some_and(|place| self.is_near_the_feed(place));
        // Its own receiver may be near the sensors' position too.
        let is_the_feed = place.is_some_and(|place| {
            self.fixes
                .recent(now, AGE)
                .any(|fix| fix.place.distance(place) <= CLOSE)
        });
        let has_had_all_its_time = is_fed_place && now - self.fixes.since() >= ADOPTED;
        if is_the_feed || has_had_all_its_time {
            self.fixes.note_shown(now);
        }
        if self.has_heading(now, heading) {
            self.headings.note_shown(now);
        }
        let last_input = self.fixes.last_at().max(self.last_unread);
        self.has_fallen_back |=
            !is_fed_place && last_input.is_some_and(|at| now - at > FALLEN_BACK);
    }

    /// Whether the place may be one that was fed, or be reckoned from one.
    pub fn is_near_the_feed(&self, place: Place) -> bool {
        self.fixes.all().any(|fix| fix.place.distance(place) <= FAR)
    }

    /// Whether no source but its own receiver can explain a position that is not near the feed.
    pub fn knows_all_sources(&self) -> bool {
        self.last_unread.is_none()
    }

    /// Whether a position sensor has started or stopped within this time.
    pub(super) fn may_have_changed_source(&self, now: Millis, time: Millis) -> bool {
        self.fixes
            .last_change(now)
            .max(self.last_unread)
            .is_some_and(|at| now - at <= time)
    }

    pub(super) fn antenna(&self, now: Millis) -> Legal {
        if self.fixes.must_be_used(now) {
            Legal::One(EXTERNAL)
        } else if self.has_fallen_back {
            Legal::One(INTERNAL)
        } else {
            Legal::of([INTERNAL, EXTERNAL])
        }
    }

    /// `None` while the unit need not use the sensors' position.
    pub fn compare(&self, now: Millis, motion: Motion) -> Option<Vec<Mismatch>> {
        let latest = self
            .fixes
            .recent(now, AGE)
            .next()
            .filter(|_| self.fixes.must_be_used(now))?;
        let (slack, step) = if motion.is_coarse { (1000, 10) } else { (1, 1) };
        let velocity_at = |fix: &Fix| {
            fix.velocity
                .or(self.velocities.latest(now))
                .unwrap_or_default()
        };
        let reach = |fix: &Fix| {
            let velocity = velocity_at(fix);
            fix.place.moved(way(velocity.speed, AHEAD), velocity.course)
        };
        let is_between = |shown: Option<i64>, from: i64, to: i64| {
            shown
                .is_some_and(|shown| (from.min(to) - slack..=from.max(to) + slack).contains(&shown))
        };
        let has_latitude = |fix: Fix| {
            is_between(
                motion.place.map(|it| it.latitude),
                fix.place.latitude,
                reach(&fix).latitude,
            )
        };
        let has_longitude = |fix: Fix| {
            is_between(
                motion.place.map(|it| it.longitude),
                fix.place.longitude,
                reach(&fix).longitude,
            )
        };
        let top_speed = if motion.is_coarse { 620 } else { 1022 };
        let has_speed = |fix: Fix| {
            let fits = |fed: Velocity, slack| {
                motion
                    .speed
                    .is_none_or(|speed| (speed - fed.speed.min(top_speed)).abs() < step + slack)
            };
            self.velocities.allow(now, fix.velocity, |fed, is_derived| {
                fits(
                    fed,
                    if is_derived {
                        SPEED_SLACK
                    } else {
                        fed.is_rounded.into()
                    },
                )
            })
        };
        let has_course = |fix: Fix| {
            let fits = |fed: Velocity, slack| {
                // A fed 360.0 may be taken for "not available", but a course that only rounds to that may not.
                let may_be_missing = fed.course == NO_COURSE && !fed.is_rounded;
                motion.course.is_none_or(|course| {
                    (course < NO_COURSE || may_be_missing)
                        && angle_between(course, fed.course) < step + slack
                })
            };
            self.velocities
                .allow(now, fix.velocity, |fed, is_derived| match is_derived {
                    true => fed.speed < SLOWEST_FOR_A_COURSE || fits(fed, COURSE_SLACK),
                    false => fits(fed, fed.is_rounded.into()),
                })
        };
        let check = |field, fits: &dyn Fn(Fix) -> bool, expected| {
            let was_fed = self.fixes.recent(now, AGE).any(fits);
            (!was_fed).then_some(Mismatch { field, expected })
        };
        let mismatches = [
            check("latitude", &has_latitude, latest.place.latitude),
            check("longitude", &has_longitude, latest.place.longitude),
            check(
                "speed",
                &has_speed,
                velocity_at(&latest).speed.min(top_speed),
            ),
            check("course", &has_course, velocity_at(&latest).course % 3600),
        ];
        Some(mismatches.into_iter().flatten().collect())
    }

    /// `None` while the unit need not use the sensors' heading.
    pub fn compare_heading(&self, now: Millis, heading: Option<i64>) -> Option<Option<Mismatch>> {
        let latest = self
            .headings
            .recent(now, AGE)
            .next()
            .filter(|_| self.headings.must_be_used(now))?;
        let expected = (latest + 5) / 10 % 360;
        Some((!self.has_heading(now, heading)).then_some(Mismatch {
            field: "heading",
            expected,
        }))
    }

    /// No text says how the tenths are rounded.
    fn has_heading(&self, now: Millis, degrees: Option<i64>) -> bool {
        let is_fed = |degrees: i64| {
            self.headings
                .recent(now, AGE)
                .any(|fed| angle_between(10 * degrees, fed) < 10)
        };
        degrees.is_some_and(is_fed)
    }

    /// Whether a unit may hold that the ship turns (ITU-R M.1371-5, Annex 2, 4.3.1.2).
    pub(super) fn may_be_turning(&self, now: Millis) -> bool {
        let varies = |angles: Vec<i64>| {
            angles
                .iter()
                .any(|angle| angle_between(*angle, angles[0]) > 20)
        };
        let is_unread = self.last_unread.is_some_and(|at| now - at <= MINUTE);
        is_unread
            || varies(self.headings.recent(now, MINUTE).collect())
            || varies(
                self.fixes
                    .recent(now, MINUTE)
                    .filter_map(|fix| Some(fix.velocity?.course))
                    .collect(),
            )
    }

    /// Whether the heading is well over 5° from its mean of the last 30 s.
    pub(super) fn is_turning(&self, now: Millis) -> bool {
        let headings: Vec<_> = self.headings.recent(now, 30 * SECOND).collect();
        let turned: i64 = headings
            .iter()
            .map(|old| (headings[0] - old + 5400).rem_euclid(3600) - 1800)
            .sum();
        self.headings.must_be_used(now) && turned.abs() > 70 * headings.len() as i64
    }
}

/// VBW gives two parts in tenths of a knot, and a unit adds a heading that may be whole and a second old.
const SPEED_SLACK: i64 = 2;
const COURSE_SLACK: i64 = 40;
/// Below this, those tenths leave the course open.
const SLOWEST_FOR_A_COURSE: i64 = 50;

/// Speed and course from VTG and VBW, which count where the position's own sentence has none.
#[derive(Default)]
struct Velocities {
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
            is_rounded: true,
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

    /// `fits` gets each that a unit may report, and whether that was worked out from VBW. One that comes after the
    /// position's own sentence has gone void counts beside that sentence's last.
    pub fn allow(
        &self,
        now: Millis,
        of_the_fix: Option<Velocity>,
        fits: impl Fn(Velocity, bool) -> bool,
    ) -> bool {
        let is_open = of_the_fix.map_or(!self.feed.is_steady(now), |fed| fits(fed, false));
        is_open
            || self
                .feed
                .recent(now, AGE)
                .any(|(fed, is_derived)| fits(fed, is_derived))
    }
}

fn has_jumped_in_time(last: Fix, next: Fix) -> bool {
    let passed = (next.time_of_day - last.time_of_day) * SECOND;
    (2 * MINUTE..DAY - 2 * MINUTE).contains(&passed.rem_euclid(DAY))
}

/// In tenths of a degree.
fn angle_between(first: i64, second: i64) -> i64 {
    ((first - second + 1800).rem_euclid(3600) - 1800).abs()
}
