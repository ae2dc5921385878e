//! What the harness has done to the unit that it may not have caught up with.

use crate::standard::Place;
use crate::time::Millis;

pub struct Readiness {
    listening_since: Option<Millis>,
    stale_place: Option<Place>,
    sensors_switched: Option<Millis>,
    has_adopted: bool,
    clears_flags: bool,
}

impl Readiness {
    pub fn new(now: Millis) -> Self {
        Self {
            listening_since: Some(now),
            stale_place: None,
            sensors_switched: None,
            has_adopted: false,
            clears_flags: false,
        }
    }

    /// When it started, if it has not been seen on the air since.
    pub fn listening_since(&self) -> Option<Millis> {
        self.listening_since
    }

    /// The last position that it was fed, for as long as it may still be using that.
    pub fn stale_place(&self) -> Option<Place> {
        self.stale_place
    }

    /// When the sensors last started or stopped, after which a unit may change its antenna.
    pub fn sensors_switched(&self) -> Option<Millis> {
        self.sensors_switched
    }

    /// Whether it has ever used the sensors.
    pub fn has_adopted(&self) -> bool {
        self.has_adopted
    }

    /// Whether it has sent a quality flag as 0 that was entered as 1, while it had no sensors.
    pub fn clears_flags(&self) -> bool {
        self.clears_flags
    }

    pub fn note_cleared_flag(&mut self) {
        self.clears_flags = true;
    }

    /// It has started now, or may have while nobody listened.
    pub fn note_start(&mut self, now: Millis) {
        self.listening_since = Some(now);
    }

    pub fn note_on_the_air(&mut self) {
        self.listening_since = None;
    }

    pub fn note_sensors_switched(&mut self, now: Millis) {
        self.sensors_switched = Some(now);
    }

    pub fn note_adopted(&mut self) {
        self.has_adopted = true;
    }

    pub fn note_feed_ended(&mut self, last_place: Place) {
        self.stale_place = Some(last_place);
    }

    pub fn note_own_receiver(&mut self) {
        self.stale_place = None;
    }
}
