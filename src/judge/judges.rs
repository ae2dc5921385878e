//! All the judges of a run, and the ledger in which they rule.

use super::context::Context;
use super::modelled::{Modelled, Occasion};
use super::rules::air::Air;
use super::rules::content::Content;
use super::rules::interrogations::requirement_to_transmit;
use crate::verdict::{Breach, Pool, Weight};

use super::rules::framing::SentenceFormat;
use super::rules::pairing::Pairing;
use super::rules::reception;
use super::rules::settings::Confirmed;
use crate::ais::{Bits, Message};
use crate::bench::{PASSWORD, Profile};
use crate::model::{Conditions, Model};
use crate::observe::Heard;
use crate::observe::{Event, Observer};
use crate::standard::{RequirementId, req};
use crate::time::Millis;
use crate::verdict::blame::step::Message5;
use crate::verdict::{Circumstance, Ledger};

/// A port is noisy if it damages more than one line in so many.
const NOISY: u64 = 1000;

pub(crate) struct Judges {
    profile: Profile,
    ledger: Ledger,
    content: Content,
    sentence_format: SentenceFormat,
    pairing: Pairing,
    air: Air,
    model: Model,
    modelled: Modelled,
    /// That of the last message 5, which its FI 10 shares.
    occasion: Option<Occasion>,
}

impl Judges {
    pub fn new(profile: &Profile) -> Self {
        Self {
            profile: profile.clone(),
            ledger: Ledger::default(),
            content: Content::default(),
            sentence_format: SentenceFormat::new(profile),
            pairing: Pairing::new(profile),
            air: Air::default(),
            model: Model::new(conditions(profile), 0),
            modelled: Modelled::default(),
            occasion: None,
        }
    }

    /// Nothing is known of what became of the unit since the last session.
    pub fn start_session(&mut self, now: Millis) {
        self.ledger.start_session(now);
        self.ledger.doubt_input(!self.profile.is_ideal());
        self.pairing = Pairing::new(&self.profile);
        self.air = Air::default();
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
        self.occasion == Some(Occasion::Periodic)
    }

    /// Whether a message 5 may come now for a change or a request.
    pub fn may_announce(&self, now: Millis) -> bool {
        self.modelled.occasion(now, &self.model) != Occasion::Periodic
    }

    pub fn message_5(&self) -> Message5 {
        let period = self.modelled.period();
        Message5 {
            has_come: period.has_come(),
            is_overdue: period.is_missing(),
        }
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
    pub fn note_cause_of_intervals(&mut self, cause: RequirementId) {
        self.ledger.note(Circumstance::IntervalStepFailed(cause));
        self.modelled.intervals_mut().blame_mut().note_cause(cause);
    }

    /// Whether a ruling waits for a late message, to give its time.
    pub fn awaits_a_late_message(&self) -> bool {
        self.pairing.has_overdue() || self.modelled.answers().has_overdue()
    }

    /// Whether it has ever transmitted a position that nobody asked for.
    pub fn has_reported_its_position(&self) -> bool {
        self.modelled.intervals().has_reported()
    }

    /// The bench has shown that the unit does not pass this packet on as it was sent.
    pub fn note_not_passed_on(&mut self, packet: &Heard, weight: Weight, why: &str) {
        reception::rule_against(packet, weight, why, &mut self.ledger);
    }

    /// The bench has shown that the unit writes this message as VDO, and does not radiate it. Returns the breach.
    pub fn note_not_radiated(&mut self, heard: &Heard) -> Option<(RequirementId, String)> {
        let message = heard.message()?;
        let rule = match self.profile.iq_monitor {
            Some(_) => req::RADIATED_AS_REPORTED,
            None => requirement_to_transmit(message, self.was_handed_in(message)),
        };
        let what = format!(
            "the unit writes {} as VDO, but the monitor never hears it",
            message.label()
        );
        self.ledger.rule(
            rule,
            Pool::default(),
            Some(Breach::of(heard, Weight::Firm, &what)),
        );
        Some((rule, what))
    }

    pub fn handle(&mut self, event: &Event, observer: &Observer) {
        // A unit that writes little has no line that tells the time before this one does.
        if let Some((heard, _)) = event.transmission() {
            self.handle(&Event::Time(heard.at), observer);
        }
        if let Event::Damaged(at) = event {
            let lines = observer.noise().lines();
            self.ledger
                .note_damage(*at, lines.missed >= 3 && lines.missed * NOISY > lines.of);
        }
        if let Event::Framed(sentence) = event {
            if sentence.kind == "5" {
                self.occasion = Some(self.modelled.occasion(sentence.at, &self.model));
            }
            let is_static = matches!(sentence.kind, "5" | "8/200/10");
            self.sentence_format.judge(
                sentence,
                self.occasion
                    .filter(|_| is_static)
                    .map_or("", Occasion::label),
                &mut self.ledger,
            );
        }
        if let Some((heard, _)) = event
            .transmission()
            .filter(|(_, message)| message.is_static_report())
        {
            self.occasion = Some(self.modelled.occasion(heard.at, &self.model));
        }
        self.pairing.handle(
            event,
            self.occasion.map_or("", Occasion::label),
            &mut self.ledger,
        );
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
            may_miss_transmissions: observer.may_miss_transmissions(),
            may_miss_positions: observer.may_miss_positions(),
            report_delay: observer.report_delay(),
        };
        self.modelled
            .handle(event, !observer.positions_mislead(), &mut context);
        if observer.bursts().is_some() {
            self.air
                .handle(event, observer, self.modelled.steady_since(), &mut context);
        }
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
        is_lossy: !profile.is_ideal(),
        change_latency: profile.tolerances.change_latency,
    }
}
