//! What the unit has sent since the last stimulus.

use crate::ais::Message;
use crate::nmea::Sentence;
use crate::record::Exchange;
use crate::suite::Subject;
use crate::time::Millis;
use std::collections::VecDeque;

/// Far more than the longest wait brings. Beyond it, in a flood, the oldest go.
const CAPACITY: usize = 5000;

#[derive(Clone, Debug)]
pub struct Heard {
    pub at: Millis,
    pub item: Item,
    pub channel: Option<char>,
    pub lines: Vec<Exchange>,
    /// Its checksum was wrong or missing: it may meet an expectation, but cannot refute one.
    pub doubtful: bool,
    /// A message 3 of the unit had named its slot.
    pub announced: bool,
}

#[derive(Clone, Debug)]
pub enum Item {
    /// Transmitted by the unit.
    Own(Message),
    /// Its position of each second.
    Shown(Message),
    Received(Message),
    Sentence(Sentence),
}

impl Heard {
    /// `lines` has at least one, whose time is that of the item.
    pub fn new(item: Item, channel: Option<char>, lines: Vec<Exchange>, doubtful: bool) -> Self {
        Self { at: lines[0].at_ms, item, channel, lines, doubtful, announced: false }
    }

    pub fn message(&self) -> Option<&Message> {
        match &self.item {
            Item::Own(message) | Item::Shown(message) | Item::Received(message) => Some(message),
            Item::Sentence(_) => None,
        }
    }

    pub fn sentence(&self) -> Option<&Sentence> {
        if let Item::Sentence(sentence) = &self.item { Some(sentence) } else { None }
    }

    pub fn is(&self, subject: &Subject) -> bool {
        match (&self.item, subject) {
            (Item::Own(message), Subject::Own(selector))
            | (Item::Shown(message), Subject::Shown(selector))
            | (Item::Received(message), Subject::Received(selector)) => selector.matches(message),
            (Item::Sentence(sentence), Subject::Sentence(kind)) => sentence.kind.name == kind.name,
            _ => false,
        }
    }
}

/// Items are numbered through the whole session, so that a cursor outlives what is dropped.
#[derive(Default)]
pub struct Inbox {
    /// `None` where a step has taken the item as its evidence.
    items: VecDeque<Option<Heard>>,
    first: usize,
}

impl Inbox {
    pub fn push(&mut self, heard: Heard) {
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

    pub fn drop_own_positions(&mut self) {
        let is_position = |heard: &mut Heard| match &heard.item {
            Item::Own(message) | Item::Shown(message) => message.is_position_report(),
            Item::Received(_) | Item::Sentence(_) => false,
        };
        self.items.iter_mut().for_each(|item| drop(item.take_if(is_position)));
    }

    /// The next item from the cursor on. The cursor then stands after it.
    pub fn next(&self, cursor: &mut usize) -> Option<&Heard> {
        *cursor = self.first.max(*cursor);
        self.items.range((*cursor - self.first).min(self.items.len())..).find_map(|item| {
            *cursor += 1;
            item.as_ref()
        })
    }

    /// Takes the item that [`Self::next`] has just given.
    pub fn take_before(&mut self, cursor: usize) {
        self.items[cursor - 1 - self.first] = None;
    }
}
