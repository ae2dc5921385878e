//! What the sensors make of the rate of turn, the time stamp and the two flags (ITU-R M.1371-5, Tables 48 and 50).

use super::feed::{AGE, AHEAD, Feed};
use super::legal::Legal;
use super::sensor::{Fix, Reading};
use crate::time::{Millis, SECOND};

const NO_TURN: i128 = -128;
/// All that a unit can say without a turn indicator.
const WITHOUT_INDICATOR: [i128; 4] = [NO_TURN, -127, 0, 127];
/// In decimetres.
const ACCURATE: i64 = 100;
/// In tenths of a knot: what noise adds to the speed of a receiver.
const WANDERING: i64 = 30;

/// Each has an alarm of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Instrument {
    Position,
    Heading,
    TurnIndicator,
}

#[derive(Default)]
pub(crate) struct Instruments {
    fixes: Feed<Fix>,
    /// Whether the expected error of each GBS is small.
    errors: Feed<bool>,
    headings: Feed<()>,
    optional_headings: Feed<()>,
    /// In tenths of a degree a minute.
    indicated_turns: Feed<i64>,
    other_turns: Feed<()>,
    velocities: Feed<()>,
    unread: Feed<()>,
    /// The last position sentence was void, so the flags may no longer be those of a good fix.
    is_void: bool,
    /// What its own receiver reported in the last minute in which it was in use, in tenths of a knot.
    own_speeds: Feed<i64>,
}

impl Instruments {
    pub(super) fn take(&mut self, now: Millis, reading: Reading) {
        match reading {
            Reading::Position(fix) => {
                self.fixes.add(now, fix);
                self.is_void = false;
                if fix.velocity.is_some() {
                    self.velocities.add(now, ());
                }
            }
            Reading::Errors([latitude, longitude]) => self
                .errors
                .add(now, latitude.pow(2) + longitude.pow(2) <= ACCURATE.pow(2)),
            Reading::Heading(_) => self.headings.add(now, ()),
            Reading::OptionalHeading(_) => self.optional_headings.add(now, ()),
            Reading::Turn(rate, true) => self.indicated_turns.add(now, rate),
            Reading::Turn(_, false) => self.other_turns.add(now, ()),
            Reading::Velocity(_) | Reading::ShipSpeeds(_) => self.velocities.add(now, ()),
            Reading::Unread => self.unread.add(now, ()),
            Reading::VoidPosition(_) => self.is_void = true,
            Reading::Datum(_) | Reading::Void => {}
        }
    }

    pub(super) fn interrupt(&mut self, now: Millis) {
        self.fixes.interrupt(now);
        self.errors.interrupt(now);
        self.headings.interrupt(now);
        self.indicated_turns.interrupt(now);
    }

    /// It has given valid data for long enough to be in use.
    pub fn is_steady(&self, now: Millis, instrument: Instrument) -> bool {
        let is_steady = match instrument {
            Instrument::Position => self.fixes.is_steady(now),
            Instrument::Heading => self.headings.is_steady(now),
            Instrument::TurnIndicator => self.indicated_turns.is_steady(now),
        };
        is_steady && self.unread.is_absent(now)
    }

    /// The bench has fed it, and has stopped. Until then the unit may have a sensor that the bench does not know.
    pub fn is_lost(&self, now: Millis, instrument: Instrument) -> bool {
        let has_no_heading = self.headings.is_lost(now) && self.optional_headings.is_absent(now);
        let is_lost = match instrument {
            Instrument::Position => self.fixes.is_lost(now),
            Instrument::Heading => has_no_heading,
            // A unit may work a rate out from the heading.
            Instrument::TurnIndicator => {
                has_no_heading
                    && self.indicated_turns.is_absent(now)
                    && self.other_turns.is_absent(now)
            }
        };
        is_lost && self.unread.is_absent(now)
    }

    /// No sensor's position or time can be in use.
    pub fn leaves_it_to_its_own_receiver(&self, now: Millis) -> bool {
        self.fixes.is_absent(now) && self.unread.is_absent(now)
    }

    /// Nothing that gives speed, course or heading can be in use.
    pub(super) fn has_no_sensor(&self, now: Millis) -> bool {
        self.leaves_it_to_its_own_receiver(now)
            && self.motion_feeds().iter().all(|feed| feed.is_absent(now))
    }

    /// When speed, course or heading last started or stopped.
    pub(super) fn last_change(&self, now: Millis) -> Option<Millis> {
        let changes = self.motion_feeds().map(|feed| feed.last_change(now));
        changes.into_iter().max().flatten()
    }

    fn motion_feeds(&self) -> [&Feed<()>; 3] {
        [&self.velocities, &self.headings, &self.optional_headings]
    }

    pub(super) fn note_speed(&mut self, now: Millis, reported: i64) {
        if self.leaves_it_to_its_own_receiver(now) && self.velocities.is_absent(now) {
            self.own_speeds.add(now, reported);
        }
    }

    /// Without a sensor, a unit may give the speed of its own receiver.
    pub fn may_be_its_own_speed(&self, reported: i64) -> bool {
        reported <= self.own_speeds.all().max().unwrap_or(0) + WANDERING
    }

    /// Whether speed and course have stopped while the position goes on.
    pub fn has_lost_velocity(&self, now: Millis) -> bool {
        self.is_steady(now, Instrument::Position) && self.velocities.is_lost(now)
    }

    /// Whether a unit would report this rate of turn if the indicator that is fed did not reach it.
    pub fn may_lack_the_indicator(&self, now: Millis, turn: i128) -> bool {
        self.is_steady(now, Instrument::TurnIndicator) && WITHOUT_INDICATOR.contains(&turn)
    }

    pub fn turn(&self, now: Millis) -> Legal {
        let is_the_only_one = self.other_turns.is_absent(now);
        if self.is_steady(now, Instrument::TurnIndicator) && is_the_only_one {
            Legal::of(self.indicated_turns.recent(now, AGE).map(coded_turn))
        } else if self.is_lost(now, Instrument::TurnIndicator) {
            Legal::One(NO_TURN)
        } else if self.indicated_turns.is_absent(now)
            && self.headings.last_at().is_some()
            && self.unread.is_absent(now)
        {
            Legal::of(WITHOUT_INDICATOR)
        } else {
            Legal::Any
        }
    }

    /// For a report that has the sensors' position.
    pub fn time_stamp(&self, now: Millis) -> Legal {
        let seconds = self.fixes.recent(now, AGE).map(|fix| fix.time_of_day);
        let reckoned =
            |second: i64| (0..=AHEAD / SECOND).map(move |ahead| i128::from((second + ahead) % 60));
        Legal::of(seconds.flat_map(reckoned))
    }

    /// The accuracy flag and the RAIM flag, for a report that has the sensors' position.
    pub fn flags(&self, now: Millis) -> [Legal; 2] {
        if self.is_void || !self.is_steady(now, Instrument::Position) {
            [Legal::Any, Legal::Any]
        } else if self.errors.is_steady(now) {
            [
                Legal::of(self.errors.recent(now, AGE).map(i128::from)),
                Legal::One(1),
            ]
        } else if self.errors.is_absent(now) {
            // A corrected fix is a better source, to which a unit changes after 30 s.
            let corrections = self.fixes.all().map(|fix| i128::from(fix.is_corrected));
            [Legal::of(corrections), Legal::One(0)]
        } else {
            [Legal::Any, Legal::Any]
        }
    }
}

fn coded_turn(tenths: i64) -> i128 {
    let size = (4.733 * (tenths.abs() as f64 / 10.0).sqrt()).round() as i128;
    size.min(126) * i128::from(tenths.signum())
}
