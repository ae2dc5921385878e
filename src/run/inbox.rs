//! What the unit has sent since the last stimulus.

use crate::observe::{Heard, Item};
use crate::suite::Subject;
use std::collections::VecDeque;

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
