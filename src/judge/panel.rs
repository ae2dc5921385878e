//! All the judges of a run, and the ledger in which they rule.

use super::content::Content;
use super::context::Context;
use super::framing;
use super::intervals::INTERVAL;
use super::ledger::Ledger;
use super::message_rules::MESSAGE_RULES;
use super::modelled::{Modelled, PERIODIC};
use super::pairing::Pairing;
use super::settings::Confirmed;
use crate::ais::{Bits, Message};
use crate::bench::{PASSWORD, Profile};
use crate::observe::{Event, Observer};
use crate::standard::model::{Conditions, Model};
use crate::time::Millis;

pub(crate) const KEEPS_RUNNING: &str = "keeps-running";
const OTHER_RULES: [&str; 6] = [
    "sentence-format",
    "message-header",
    "fi10-follows",
    "fi10-channel",
    "change-latency",
    KEEPS_RUNNING,
];

/// Whether the judges alone test it, and no step of a case.
pub(crate) fn is_traffic_rule(id: &str) -> bool {
    MESSAGE_RULES.contains(&id) || OTHER_RULES.contains(&id)
}

pub(crate) struct Judges {
    profile: Profile,
    ledger: Ledger,
    content: Content,
    pairing: Pairing,
    model: Model,
    modelled: Modelled,
    /// That of the last message 5, which its FI 10 shares.
    occasion: &'static str,
}

impl Judges {
    pub fn new(profile: &Profile) -> Self {
        Self {
            profile: profile.clone(),
            ledger: Ledger::default(),
            content: Content::default(),
            pairing: Pairing::new(profile),
            model: Model::new(conditions(profile), 0),
            modelled: Modelled::default(),
            occasion: "",
        }
    }

    /// Nothing is known of what became of the unit since the last session.
    pub fn start_session(&mut self, now: Millis) {
        self.pairing = Pairing::new(&self.profile);
        self.model = Model::new(conditions(&self.profile), now);
        self.modelled.start_session();
    }

    pub fn ledger(&self) -> &Ledger {
        &self.ledger
    }

    pub fn ledger_mut(&mut self) -> &mut Ledger {
        &mut self.ledger
    }

    pub fn model(&self) -> &Model {
        &self.model
    }

    pub fn confirmed(&self) -> &Confirmed {
        self.modelled.settings().confirmed()
    }

    /// The unit has been seen to take protected data as the bench declares.
    pub fn note_access(&mut self) {
        self.model.note_access();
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

    /// Whether nothing but its period explains the last message 5.
    pub fn was_periodic(&self) -> bool {
        self.occasion == PERIODIC
    }

    /// Whether a message 5 may come now for a change or a request.
    pub fn may_announce(&self, now: Millis) -> bool {
        self.modelled.occasion(now, &self.model) != PERIODIC
    }

    pub fn is_message_5_overdue(&self) -> bool {
        self.modelled.period().is_missing()
    }

    pub fn has_had_message_5(&self) -> bool {
        self.modelled.period().has_come()
    }

    /// The start and the end of a silence on the air that looks like a restart.
    pub fn take_restart(&mut self) -> Option<(Millis, Millis)> {
        self.modelled.intervals_mut().take_restart()
    }

    /// Whether it cannot be told yet that the unit was on the air at this time.
    pub fn may_have_restarted(&self, at: Millis, now: Millis) -> bool {
        self.modelled.intervals().may_have_restarted(at, now)
    }

    /// A step has shown which requirement the wrong intervals of this case breach.
    pub fn blame_intervals_on(&mut self, rule: &'static str) {
        self.ledger.move_in_case(INTERVAL, rule);
        self.modelled.intervals_mut().blame(rule);
    }

    /// For a unit that was in no state to be tested. That explains all that it has failed to do, but no malformed message.
    pub fn excuse_since(&mut self, since: Millis) {
        let stands = |rule: &str| {
            MESSAGE_RULES.contains(&rule) || ["message-header", KEEPS_RUNNING].contains(&rule)
        };
        self.ledger.retract(since, stands);
    }

    pub fn handle(&mut self, event: &Event, observer: &Observer) {
        // A unit that writes little has no line that tells the time before this one does.
        if let Some((heard, _)) = event.transmission() {
            self.handle(&Event::Time(heard.at), observer);
        }
        if let Event::Framed(sentence) = event {
            if sentence.kind == "5" {
                self.occasion = self.modelled.occasion(sentence.at, &self.model);
            }
            let is_static = matches!(sentence.kind, "5" | "8/200/10");
            framing::judge(
                sentence,
                if is_static { self.occasion } else { "" },
                &mut self.ledger,
            );
        }
        if let Some((heard, _)) = event
            .transmission()
            .filter(|(_, message)| message.is_static_report())
        {
            self.occasion = self.modelled.occasion(heard.at, &self.model);
        }
        self.pairing.handle(event, self.occasion, &mut self.ledger);
        let mmsi = observer.mmsi();
        if let Some(((heard, message), mmsi)) = event.own_message().zip(mmsi) {
            self.content.judge(heard, message, mmsi, &mut self.ledger);
        }
        let mmsi = mmsi.unwrap_or_default();
        let mut context = Context {
            model: &mut self.model,
            ledger: &mut self.ledger,
            profile: &self.profile,
            mmsi,
        };
        self.modelled
            .handle(event, !observer.positions_mislead(), &mut context);
    }
}

pub(crate) fn conditions(profile: &Profile) -> Conditions {
    Conditions {
        edition: profile.edition,
        long_sentences: profile.long_sentences,
        protected: if profile.unlock.is_some() {
            profile.protected.clone()
        } else {
            Vec::new()
        },
        password: PASSWORD,
        is_lossy: profile.hardware,

        change_latency: profile.tolerances.change_latency,
    }
}
