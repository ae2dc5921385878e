//! When a unit may report the sensors' position (Test Standard 1.01, 14.9.3.1).

use super::feed::{AGE, CLOSE, Feed};
use super::sensor::Reading;
use crate::standard::Place;
use crate::time::{Millis, SECOND};

/// The text has 30 s up and 5 s down. The margins are ours.
const EARLIEST_ADOPTION: Millis = 25 * SECOND;
const LATEST_FALLBACK: Millis = 15 * SECOND;

#[derive(Default)]
pub(crate) struct Source {
    valid: Feed<Place>,
    void: Feed<Place>,
    /// The unit reports another source's position since the sensors stopped. With none, it may take them at once.
    has_left: bool,
    /// When they started after that.
    offered_at: Option<Millis>,
    /// Its own receiver gives the very position that was fed, or input came that the model does not read.
    is_ambiguous: bool,
    last_own_place: Option<Place>,
}

impl Source {
    pub(super) fn take(&mut self, now: Millis, reading: Reading) {
        match reading {
            Reading::Position(fix) => {
                if std::mem::take(&mut self.has_left) {
                    self.offered_at = Some(now);
                    self.is_ambiguous |= self
                        .last_own_place
                        .is_some_and(|own| own.distance(fix.place) <= 100 * CLOSE);
                }
                self.valid.add(now, fix.place);
            }
            Reading::VoidPosition(place) => self.void.add(now, place),
            Reading::Unread => self.is_ambiguous = true,
            _ => {}
        }
    }

    /// A unit that starts, or has no fix, has no source to change from.
    pub(super) fn lose_own_source(&mut self) {
        self.has_left = false;
        self.offered_at = None;
    }

    pub(super) fn note_report(&mut self, now: Millis, place: Option<Place>) {
        match place {
            None => self.lose_own_source(),
            Some(place) if self.has_stopped(now) && !self.was_fed(place) => {
                self.has_left = true;
                self.last_own_place = Some(place);
            }
            Some(_) => {}
        }
    }

    fn has_stopped(&self, now: Millis) -> bool {
        self.valid
            .last_at()
            .is_none_or(|at| now - at > LATEST_FALLBACK)
    }

    fn was_fed(&self, place: Place) -> bool {
        self.valid
            .all()
            .chain(self.void.all())
            .any(|fed| fed.distance(place) <= CLOSE)
    }

    /// Whether this is a position that the sensors have just given.
    pub fn is_fed(&self, now: Millis, place: Place) -> bool {
        !self.is_ambiguous
            && self
                .valid
                .recent(now, AGE)
                .any(|fed| fed.distance(place) <= CLOSE)
    }

    /// What is wrong with reporting this place as valid. `None` if the sensors have no bearing on it.
    pub fn objection(&self, now: Millis, place: Place) -> Option<Option<&'static str>> {
        let is_new = self
            .offered_at
            .is_some_and(|at| now - at < EARLIEST_ADOPTION);
        if self.is_ambiguous || (self.valid.last_at().is_none() && self.void.last_at().is_none()) {
            None
        } else if self.has_stopped(now) {
            Some(self.was_fed(place).then_some(
                "it still reports the sensors' position, although they are lost or void",
            ))
        } else {
            is_new.then(|| {
                self.is_fed(now, place)
                    .then_some("it took up the sensors' position before their 30 s were over")
            })
        }
    }
}
