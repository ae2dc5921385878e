//! A burst of input, and with it the start of the evidence for the steps after it.

use crate::ais::Message;
use crate::observe::{Heard, Item};
use crate::record::Exchange;
use crate::suite::Subject;
use crate::time::Millis;
use std::collections::{HashMap, VecDeque};

const MOST_QUOTED: usize = 100;

/// The last transmitted message of each layout.
pub type Latest = HashMap<&'static str, Message>;

#[derive(Default)]
pub struct Window {
    since: Millis,
    stimulated: Millis,
    configured: Option<Millis>,
    asked: Option<Millis>,
    sent: Vec<Exchange>,
    before: Latest,
    is_open: bool,
}

impl Window {
    pub fn open(now: Millis, before: Latest) -> Self {
        Self {
            since: now,
            stimulated: now,
            before,
            is_open: true,
            ..Self::default()
        }
    }

    /// Whether more input still belongs to it.
    pub fn is_open(&self) -> bool {
        self.is_open
    }

    pub fn close(&mut self) {
        self.is_open = false;
    }

    /// The start of the evidence.
    pub fn since(&self) -> Millis {
        self.since
    }

    /// When the burst ended. Unlike `since`, no wait moves it.
    pub fn stimulated(&self) -> Millis {
        self.stimulated
    }

    /// When the burst ended, if it changed settings and nothing else has happened since.
    pub fn configured(&self) -> Option<Millis> {
        self.configured
    }

    /// What was sent, and then the lines of these messages.
    pub fn evidence(&self, heard: &[Heard]) -> Vec<Exchange> {
        let lines = heard.iter().flat_map(|heard| &heard.lines);
        self.sent.iter().chain(lines).cloned().collect()
    }

    /// The last transmitted message of this layout before the burst.
    pub fn before(&self, layout: &str) -> Option<&Message> {
        self.before.get(layout)
    }

    /// The stimulus has only now reached the unit.
    pub fn restart(&mut self, now: Millis) {
        self.since = now;
        self.stimulated = now;
    }

    pub fn note_sent(&mut self, line: Exchange) {
        self.restart(line.at_ms);
        self.quote(line);
    }

    /// When message 5 was last asked for, to see what the burst has done.
    pub fn asked(&self) -> Option<Millis> {
        self.asked
    }

    pub fn note_asked(&mut self, line: Exchange) {
        self.asked = Some(line.at_ms);
        self.quote(line);
    }

    fn quote(&mut self, line: Exchange) {
        if self.sent.len() < MOST_QUOTED {
            self.sent.push(line);
        }
    }

    pub fn note_configured(&mut self, now: Millis) {
        self.configured = Some(now);
    }

    /// What came up to now is no evidence.
    pub fn skip_to(&mut self, now: Millis) {
        self.since = now;
        self.configured = None;
        self.close();
    }

    pub fn start_row(&mut self, before: Latest) {
        self.sent.clear();
        self.before = before;
    }
}

/// Far more than the longest wait brings. Beyond it, in a flood, the oldest go.
const CAPACITY: usize = 5000;

pub fn is_about(heard: &Heard, subject: &Subject) -> bool {
    match (&heard.item, subject) {
        (Item::Transmitted(message), Subject::Own(selector))
        | (Item::Shown(message), Subject::Shown(selector))
        | (Item::Received(message), Subject::Received(selector)) => selector.matches(message),
        (Item::Sentence(sentence), Subject::Sentence(kind)) => sentence.kind.name == kind.name,
        _ => false,
    }
}

/// Items are numbered through the whole session, so that a cursor outlives what is dropped.
#[derive(Default)]
pub struct Inbox {
    /// `None` where a step has taken the item as its evidence.
    items: VecDeque<Option<Heard>>,
    first: usize,
    keeps_shown: bool,
}

impl Inbox {
    /// Whether a step looks at the position of each second, which else would only fill the inbox.
    pub fn keep_shown(&mut self, keeps_shown: bool) {
        self.keeps_shown = keeps_shown;
    }

    pub fn push(&mut self, heard: Heard) {
        if matches!(&heard.item, Item::Shown(message) if !self.keeps_shown || !message.is_position_report())
        {
            return;
        }
        if self.items.len() == CAPACITY {
            self.items.pop_front();
            self.first += 1;
        }
        self.items.push_back(Some(heard));
    }

    pub fn clear(&mut self) {
        self.first += self.items.len();
        self.items.clear();
    }

    /// The cursor of the next item that comes.
    pub fn end(&self) -> usize {
        self.first + self.items.len()
    }

    pub fn drop_own_positions(&mut self) {
        let is_position = |heard: &mut Heard| match &heard.item {
            Item::Transmitted(message) | Item::Shown(message) => message.is_position_report(),
            Item::Received(_) | Item::Sentence(_) => false,
        };
        self.items
            .iter_mut()
            .for_each(|item| drop(item.take_if(is_position)));
    }

    /// The next item from the cursor on. The cursor then stands after it.
    pub fn next(&self, cursor: &mut usize) -> Option<&Heard> {
        *cursor = self.first.max(*cursor);
        self.items
            .range((*cursor - self.first).min(self.items.len())..)
            .find_map(|item| {
                *cursor += 1;
                item.as_ref()
            })
    }

    /// Takes the item that [`Self::next`] has just given.
    pub fn take_before(&mut self, cursor: usize) {
        self.items[cursor - 1 - self.first] = None;
    }
}
