//! The unit's periodic messages so far, so that a step can use what came while other cases waited.

use crate::ais::{Message, Selector};
use crate::model::Situation;
use crate::observe::Heard;
use crate::time::{MINUTE, Millis};
use std::collections::BTreeMap;

/// Of one stretch.
const KEPT: usize = 8;
const MOST_STRETCHES: usize = 12;

/// Messages of one layout in a row, with the ship in one situation. In message 5 and FI 10 nothing has changed.
pub struct Stretch {
    situation: Situation,
    started: Millis,
    /// The last of them.
    messages: Vec<Heard>,
}

#[derive(Default)]
pub struct History {
    /// By layout, the latest last.
    stretches: BTreeMap<(&'static str, Situation), Vec<Stretch>>,
    current: BTreeMap<&'static str, Stretch>,
    last_periodic_report: Option<Millis>,
    last_inland_report: Option<Millis>,
}

impl History {
    /// `is_periodic` if nothing but its period explains a message 5 now.
    pub fn note(
        &mut self,
        heard: &Heard,
        message: &Message,
        situation: Situation,
        is_periodic: bool,
    ) {
        let is_static = message.is_static_report() || message.is_inland_report();
        if !is_static && !message.is_position_report() {
            return;
        }
        if message.is_static_report() {
            self.last_periodic_report = is_periodic.then_some(heard.at);
        } else if is_static {
            self.last_inland_report = Some(heard.at);
        }
        let layout = message.layout().id;
        let goes_on = |stretch: &Stretch| {
            let is_unchanged = stretch.messages.last().and_then(Heard::message) == Some(message);
            stretch.situation == situation && (!is_static || is_unchanged)
        };
        if !self.current.get(layout).is_some_and(goes_on) {
            self.end_stretch(layout);
        }
        let stretch = self.current.entry(layout).or_insert(Stretch {
            situation,
            started: heard.at,
            messages: Vec::new(),
        });
        if stretch.messages.len() == KEPT {
            stretch.messages.remove(0);
        }
        stretch.messages.push(heard.clone());
    }

    fn end_stretch(&mut self, layout: &'static str) {
        let Some(stretch) = self.current.remove(layout).filter(Stretch::is_long) else {
            return;
        };
        let alike = self
            .stretches
            .entry((layout, stretch.situation))
            .or_default();
        if alike.len() == MOST_STRETCHES {
            alike.remove(0);
        }
        alike.push(stretch);
    }

    /// The unit has restarted, or somebody has been at it.
    pub fn interrupt(&mut self) {
        for layout in Vec::from_iter(self.current.keys().copied()) {
            self.end_stretch(layout);
        }
        self.last_periodic_report = None;
    }

    /// The stretch that leads up to now.
    pub fn current(&self, selector: &Selector) -> Option<&Stretch> {
        self.current.get(selector.key())
    }

    /// Those that have ended, the latest first.
    pub fn earlier(
        &self,
        selector: &Selector,
        situation: Situation,
    ) -> impl Iterator<Item = &Stretch> {
        let alike = self.stretches.get(&(selector.key(), situation));
        alike.into_iter().flatten().rev()
    }

    /// When the last message 5 came, if it was a periodic one.
    pub fn last_periodic_report(&self) -> Option<Millis> {
        self.last_periodic_report
    }

    pub fn last_inland_report(&self) -> Option<Millis> {
        self.last_inland_report
    }
}

impl Stretch {
    pub fn situation(&self) -> Situation {
        self.situation
    }

    /// Those that came once it had lasted this long.
    pub fn messages_after(&self, time: Millis) -> &[Heard] {
        let early = self
            .messages
            .partition_point(|heard| heard.at < self.started + time);
        &self.messages[early..]
    }

    /// Short ones are many, and would crowd out those that took minutes to come by.
    fn is_long(&self) -> bool {
        !self.messages_after(3 * MINUTE).is_empty()
    }
}
