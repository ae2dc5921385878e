//! All the judges of a run, and the ledger in which they rule.

use super::content::Content;
use super::framing;
use super::ledger::Ledger;
use super::message_rules::MESSAGE_RULES;
use super::pairing::Pairing;
use crate::ais::{Bits, Message};
use crate::bench::Profile;
use crate::observe::Event;

const OTHER_RULES: [&str; 5] = ["sentence-format", "message-header", "fi10-follows", "fi10-channel", "change-latency"];

/// Whether the judges alone test it, and no step of a case.
pub(crate) fn is_traffic_rule(id: &str) -> bool {
    MESSAGE_RULES.contains(&id) || OTHER_RULES.contains(&id)
}

pub(crate) struct Judges {
    ledger: Ledger,
    content: Content,
    pairing: Pairing,
}

impl Judges {
    pub fn new(profile: &Profile) -> Self {
        Self {
            ledger: Ledger::new(profile.procedure),
            content: Content::new(profile.procedure),
            pairing: Pairing::new(profile.tolerances.fi10_delay),
        }
    }

    /// Nothing is known of what became of the unit since the last session.
    pub fn start_session(&mut self, profile: &Profile) {
        self.pairing = Pairing::new(profile.tolerances.fi10_delay);
    }

    pub fn ledger(&self) -> &Ledger {
        &self.ledger
    }

    pub fn ledger_mut(&mut self) -> &mut Ledger {
        &mut self.ledger
    }

    pub fn note_handed_in(&mut self, data: &Bits) {
        self.content.note_handed_in(data);
    }

    /// Whether a BBM or an ABM gave the message its data.
    pub fn was_handed_in(&self, message: &Message) -> bool {
        self.content.was_handed_in(message)
    }

    /// The unit may send this code although it is not on the list.
    pub fn excuse_eri_code(&mut self, code: u64) {
        self.content.excuse_eri_code(code);
    }

    /// `mmsi` is the unit's, once it is known.
    pub fn handle(&mut self, event: &Event, mmsi: Option<u32>) {
        if let Event::Framed(sentence) = event {
            framing::judge(sentence, "", &mut self.ledger);
        }
        if let Some(((heard, message), mmsi)) = event.own_message().zip(mmsi) {
            self.content.judge(heard, message, mmsi, &mut self.ledger);
        }
        self.pairing.handle(event, "", &mut self.ledger);
    }
}
