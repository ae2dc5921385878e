//! Who the unit is and where, as its own reports show it.

use super::event::OtherClass;
use crate::ais::Message;
use crate::standard::{Place, is_of_a_fix};
use crate::time::{Millis, SECOND};
use std::collections::HashMap;

#[derive(Default)]
pub struct Identity {
    mmsi: Option<u32>,
    other_class: Option<OtherClass>,
    position: Option<(Millis, Place)>,
    /// While the MMSI is not known: since when and until when each sender has reported every second.
    streaks: HashMap<u32, (Millis, Millis)>,
}

impl Identity {
    pub fn mmsi(&self) -> Option<u32> {
        self.mmsi
    }

    pub fn assume(&mut self, mmsi: Option<u32>) {
        self.mmsi = self.mmsi.or(mmsi);
    }

    pub fn other_class(&self) -> Option<OtherClass> {
        self.other_class.filter(|_| self.position.is_none())
    }

    pub fn position(&self) -> Option<(Millis, Place)> {
        self.position
    }

    /// Of a VDM. A repeater's copy is not the unit's doing.
    pub fn is_sender_of(&self, message: &Message) -> bool {
        self.mmsi.is_some() && message.mmsi() == self.mmsi && !message.is_repeated()
    }

    /// Takes any sound message on the unit's port. Returns whether it is the unit's report as another class.
    pub fn learn_from(
        &mut self,
        at: Millis,
        message: &Message,
        as_vdo: bool,
        channel: Option<char>,
    ) -> bool {
        if self.mmsi.is_none() && message.is_position_report() {
            // Nothing is heard on the radio without a channel, or every second, so such a VDM is the unit's own too.
            self.mmsi = message
                .mmsi()
                .filter(|mmsi| as_vdo || channel.is_none() || self.comes_each_second(*mmsi, at));
        }
        let class = match message.kind() {
            4 => OtherClass::BaseStation,
            18 | 19 => OtherClass::ClassB,
            _ => return false,
        };
        // After a Class A position, such a message is a wrong one and no sign of another class.
        if !as_vdo || self.position.is_some() {
            return false;
        }
        self.assume(message.mmsi());
        self.other_class = Some(class);
        true
    }

    pub fn note_own(&mut self, at: Millis, message: &Message) {
        if message.is_position_report() {
            let has_a_fix = is_of_a_fix(message);
            let place = Place::in_report(message)
                .map(|place| if has_a_fix { place } else { Place::NOWHERE });
            self.position = place.map(|place| (at, place));
        }
    }

    fn comes_each_second(&mut self, mmsi: u32, at: Millis) -> bool {
        self.streaks.retain(|_, (_, last)| at - *last < 1400);
        let (first, last) = self.streaks.entry(mmsi).or_insert((at, at));
        *last = at;
        at - *first >= 10 * SECOND
    }
}
