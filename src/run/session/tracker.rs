//! Hands each event to all that follow the unit: the judges, its health, and the inbox of the steps.

use super::health::Trouble;
use super::health::UnitHealth;
use super::history::History;
use super::paths::CONTROL_STATION;
use super::window::{Inbox, Latest};
use crate::ais::Message;
use crate::bench::{Line, Port, Profile};
use crate::judge::Judges;
use crate::observe::{Event, Heard, Item, Observer};
use crate::record::Exchange;
use crate::standard::SlotLedger;
use crate::standard::req;
use crate::time::Millis;
use crate::verdict::Circumstance;
use std::ops::Range;

pub struct Tracker<'a> {
    pub(super) observer: Observer,
    pub(super) judges: &'a mut Judges,
    pub(super) health: UnitHealth,
    inbox: Inbox,
    history: History,
    slots: SlotLedger,
    latest: Latest,
    identity: Recognition,
    /// Whether a leak or noise ends what the session does. It need not keep a user from sending one sentence.
    pub(super) minds_the_bench: bool,
}

/// Whether the unit is still the same, after its port was opened again.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Recognition {
    Same,
    Open,
    Another,
}

impl<'a> Tracker<'a> {
    pub fn new(profile: &Profile, judges: &'a mut Judges, now: Millis) -> Self {
        judges.start_session(now);
        Self {
            observer: Observer::new(profile, now),
            judges,
            health: UnitHealth::new(),
            inbox: Inbox::default(),
            history: History::default(),
            slots: SlotLedger::default(),
            latest: Latest::new(),
            identity: Recognition::Same,
            minds_the_bench: false,
        }
    }

    pub fn inbox(&self) -> &Inbox {
        &self.inbox
    }

    pub fn inbox_mut(&mut self) -> &mut Inbox {
        &mut self.inbox
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn slots(&self) -> &SlotLedger {
        &self.slots
    }

    pub fn slots_mut(&mut self) -> &mut SlotLedger {
        &mut self.slots
    }

    pub fn latest(&self) -> &Latest {
        &self.latest
    }

    pub fn handle_sent(&mut self, port: Port, line: &Exchange) {
        self.observer.handle_sent(port, line);
        self.hand_out_events();
    }

    /// A line from the unit, the monitor or a base station.
    pub fn handle_line(&mut self, line: &Line) {
        self.observer.handle_line(line);
        self.hand_out_events();
    }

    /// What the unit sent in this time is lost, or has no true time.
    pub fn note_hold_up(&mut self, hold_up: Range<Millis>) {
        self.judges.ledger_mut().note(Circumstance::Untestable {
            since: hold_up.start,
        });
        self.observer.note_hold_up(hold_up.end);
        self.inbox.clear();
        self.latest.clear();
        self.health.note_hold_up();
        self.handle(Event::HeldUp(hold_up.end));
    }

    /// The name of a port may have gone to another adapter.
    pub fn doubt_identity(&mut self) {
        self.identity = Recognition::Open;
    }

    pub fn has_met_another_unit(&self) -> bool {
        self.identity == Recognition::Another
    }

    fn hand_out_events(&mut self) {
        while let Some(event) = self.observer.poll_event() {
            if let Some((_, message)) = event
                .own_message()
                .filter(|_| self.identity == Recognition::Open)
            {
                let is_same = message.mmsi() == self.observer.mmsi();
                self.identity = if is_same {
                    Recognition::Same
                } else {
                    Recognition::Another
                };
            }
            if !self.has_met_another_unit() {
                self.handle(event);
            }
        }
    }

    /// What the judges have found from this time on is the bench's doing.
    fn give_up(&mut self, since: Millis, trouble: Trouble) {
        self.judges
            .ledger_mut()
            .note(Circumstance::Untestable { since });
        self.health.note_trouble(trouble);
    }

    fn weigh_command(&mut self, heard: &Heard) {
        let mmsi = self.observer.mmsi().unwrap_or_default();
        let applies = |command: &&Message| {
            self.judges
                .model()
                .may_be_commanded_by(heard.at, command, mmsi)
        };
        if let Some(command) = heard.message().filter(applies) {
            let (kind, station) = (command.kind(), command.mmsi().unwrap_or_default());
            self.give_up(heard.at, Trouble::ForeignCommand { kind, station });
        }
    }

    /// Damage that sticks to one kind of sentence is the unit's fault, and is reported as that.
    fn weigh_noise(&mut self) {
        let is_the_units = || self.judges.ledger().is_established(req::SENTENCE_FORMAT);
        if let Some((why, since)) = self.observer.noise().unfit().filter(|_| !is_the_units()) {
            self.give_up(since, Trouble::UnfitPort(why));
        }
    }

    pub fn handle(&mut self, event: Event) {
        self.judges.handle(&event, &self.observer);
        if let Some((heard, message)) = event.transmission() {
            self.note_transmission(heard, message);
        }
        if let Some((heard, report)) = event
            .own_message()
            .filter(|(_, it)| it.is_position_report())
        {
            self.health.note_position(heard.at, report);
        }
        if let Some((heard, sentence)) = event.sentence() {
            self.health.note_sentence(heard.at, sentence);
        }
        if event.interrupts() || matches!(event, Event::Operator { .. }) {
            self.history.interrupt();
        }
        match event {
            Event::Resumed(pause) => self.health.note_pause(pause),
            Event::ForeignCommand(heard) if self.minds_the_bench => self.weigh_command(&heard),
            Event::Damaged(_) if self.minds_the_bench => self.weigh_noise(),
            Event::Heard(heard)
                if heard.message().and_then(Message::mmsi) == Some(CONTROL_STATION) => {}
            Event::Heard(heard) => self.inbox.push(heard),
            _ => {}
        }
    }

    fn note_transmission(&mut self, heard: &Heard, message: &Message) {
        self.slots.note(heard.at, message);
        if !self.judges.was_handed_in(message) {
            let situation = self.judges.model().situation();
            self.history
                .note(heard, message, situation, self.judges.was_periodic());
        }
        if let Some(answer) = message.as_addressed_inland_report() {
            self.inbox.push(Heard {
                item: Item::Transmitted(answer),
                ..heard.clone()
            });
        }
        self.health
            .note_transmission(heard.at, message, self.judges.was_handed_in(message));
        let before = self.latest.insert(message.layout().id, message.clone());
        let is_static = message.is_static_report() || message.is_inland_report();
        if is_static && before.is_some_and(|before| before != *message) {
            self.health.note_reaction();
        }
    }
}
