//! FI 10 after each message 5: in time, and on its channel.

use super::ledger::Ledger;
use super::ruling::{Breach, Scope, Weight};
use crate::observe::{Event, Heard};
use crate::time::{Millis, seconds};
use std::collections::BTreeMap;

/// Far more than a good unit has open. It bounds the memory in a flood.
const MOST_UNPAIRED: usize = 100;

pub struct Pairing {
    limit: Millis,
    /// Each message 5 whose FI 10 is still due, and its occasion.
    unpaired: Vec<(Heard, &'static str)>,
    /// When the last message 5 on each channel came. Pairs may overlap, so the next FI 10 can belong to any recent one.
    recent_channels: BTreeMap<Option<char>, Millis>,
}

impl Pairing {
    pub fn new(limit: Millis) -> Self {
        Self {
            limit,
            unpaired: Vec::new(),
            recent_channels: BTreeMap::new(),
        }
    }

    /// `occasion` is that of a message 5 at this moment.
    pub fn handle(&mut self, event: &Event, occasion: &'static str, ledger: &mut Ledger) {
        if event.interrupts() {
            self.unpaired.clear();
        } else if let Event::Time(now) = event {
            self.pass_time(*now, ledger);
        } else if let Some((heard, message)) = event.transmission() {
            if message.is_static_report() && self.unpaired.len() < MOST_UNPAIRED {
                self.unpaired.push((heard.clone(), occasion));
                self.recent_channels.insert(heard.channel, heard.at);
            } else if message.is_inland_report() {
                self.complete_pair(heard, ledger);
            }
        }
    }

    fn complete_pair(&mut self, fi_10: &Heard, ledger: &mut Ledger) {
        let Some((message_5, occasion)) = self.unpaired.pop() else {
            return;
        };
        self.unpaired.clear();
        let scope = Scope {
            kind: "5",
            occasion,
        };
        ledger.rule("fi10-follows", scope, None);
        if fi_10.channel.is_some() {
            let is_elsewhere = !self.recent_channels.contains_key(&fi_10.channel);
            let lines = [&message_5.lines[..], &fi_10.lines].concat();
            let breach = || {
                Breach::new(
                    fi_10.at,
                    Weight::Share,
                    "FI 10 came on the other channel",
                    &lines,
                )
            };
            ledger.rule("fi10-channel", scope, is_elsewhere.then(breach));
        }
    }

    fn pass_time(&mut self, now: Millis, ledger: &mut Ledger) {
        let limit = self.limit;
        self.recent_channels.retain(|_, at| now <= *at + limit);
        for (message_5, occasion) in self
            .unpaired
            .extract_if(.., |(message_5, _)| now > message_5.at + limit)
        {
            let what = format!("no FI 10 within {} of message 5", seconds(limit));
            let breach = Breach::new(now, Weight::Share, what, &message_5.lines);
            ledger.rule(
                "fi10-follows",
                Scope {
                    kind: "5",
                    occasion,
                },
                Some(breach),
            );
        }
    }
}
