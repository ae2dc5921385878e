//! Hands each event to all that follow the unit: the judges, its health, and the inbox of the steps.

use super::health::UnitHealth;
use super::history::History;
use super::window::{Inbox, Latest};
use crate::ais::Message;
use crate::bench::{Line, Port, Profile};
use crate::judge::Judges;
use crate::observe::{Event, Heard, Item, Observer};
use crate::record::Exchange;
use crate::standard::SlotLedger;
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

    /// A line from the unit or from the monitor.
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

    fn hand_out_events(&mut self) {
        while let Some(event) = self.observer.poll_event() {
            self.handle(event);
        }
    }

    pub fn handle(&mut self, event: Event) {
        self.judges.handle(&event, &self.observer);
        if let Some((heard, message)) = event.transmission() {
            self.note_transmission(heard, message);
        }
        if let Some((heard, sentence)) = event.sentence() {
            self.health.note_sentence(heard.at, sentence);
        }
        if event.interrupts() || matches!(event, Event::Operator { .. }) {
            self.history.interrupt();
        }
        match event {
            Event::Resumed(pause) => self.health.note_pause(pause),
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
