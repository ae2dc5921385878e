//! Stops a software radio for good once a foreign station is heard. It would send the commands of a base station too.

use crate::bench::{Link, Port, Profile};
use crate::observe::Observer;
use crate::radio::Order;
use crate::run::stop::Stop;

pub struct Interlock {
    is_armed: bool,
}

impl Interlock {
    pub fn new(profile: &Profile) -> Self {
        Self {
            is_armed: profile.has_iq_transmitter,
        }
    }

    /// It stops the run only once, so that the unit's settings can still be put back.
    pub fn confirm_alone(&mut self, observer: &Observer, link: &mut dyn Link) -> Result<(), Stop> {
        let Some(station) = observer
            .foreign_stations()
            .all()
            .next()
            .filter(|_| self.is_armed)
        else {
            return Ok(());
        };
        self.is_armed = false;
        link.send(Port::Radio, Order::Stop.to_string().as_bytes());
        Err(Stop::Run(format!(
            "the bench hears {}, which is not its own, so its transmitter is off. Close the radio path: look for an \
             antenna, an open connector or a cable that leaks",
            station.name()
        )))
    }
}
