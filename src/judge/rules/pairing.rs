//! FI 10 after each message 5: in time, and on its channel.

use crate::bench::Profile;
use crate::observe::{Event, Heard};
use crate::standard::req;
use crate::time::exact_seconds;
use crate::time::{Millis, SECOND, seconds};
use crate::verdict::{Breach, Ledger, Pool, Weight};
use std::collections::BTreeMap;

/// Far more than a good unit has open. It bounds the memory in a flood.
const MOST_UNPAIRED: usize = 100;

/// Up to then, an FI 10 of a unit that has been late is taken to be a late one, and not the next pair's on the wrong channel.
const LATEST: Millis = 30 * SECOND;

/// A message 5 whose FI 10 is still due.
struct Open {
    message_5: Heard,
    pool: Pool,
    /// An FI 10 that has come on the other channel.
    stray: Option<Heard>,
}

pub struct Pairing {
    limit: Millis,
    unpaired: Vec<Open>,
    /// Those whose FI 10 is overdue. It may still come, and the breach then says when.
    overdue: Vec<Open>,
    /// When the last message 5 on each channel came. Pairs may overlap, so the next FI 10 can belong to any recent one.
    recent_channels: BTreeMap<Option<char>, Millis>,
    /// The same for as long as a late FI 10 may still come.
    earlier_channels: BTreeMap<Option<char>, Millis>,
    has_been_late: bool,
}

impl Pairing {
    pub fn new(profile: &Profile) -> Self {
        Self {
            limit: profile.tolerances.fi10_delay,
            unpaired: Vec::new(),
            overdue: Vec::new(),
            recent_channels: BTreeMap::new(),
            earlier_channels: BTreeMap::new(),
            has_been_late: false,
        }
    }

    /// `occasion` is that of a message 5 at this moment.
    pub fn handle(&mut self, event: &Event, occasion: &'static str, ledger: &mut Ledger) {
        if event.interrupts() {
            self.unpaired.clear();
            for open in std::mem::take(&mut self.overdue) {
                self.rule_against(&open, None, ledger);
            }
        } else if let Event::Time(now) = event {
            self.pass_time(*now, ledger);
        } else if let Some((heard, message)) = event.transmission() {
            if message.is_static_report() && self.unpaired.len() < MOST_UNPAIRED {
                self.unpaired.push(Open {
                    message_5: heard.clone(),
                    pool: Pool::of("5").on(occasion),
                    stray: None,
                });
                self.recent_channels.insert(heard.channel, heard.at);
                self.earlier_channels.insert(heard.channel, heard.at);
            } else if message.is_inland_report() {
                self.complete_pair(heard, ledger);
            }
        }
    }

    pub fn has_overdue(&self) -> bool {
        !self.overdue.is_empty()
    }

    fn complete_pair(&mut self, fi_10: &Heard, ledger: &mut Ledger) {
        // With a later message 5 between them, it is that one's.
        let is_its_own =
            |open: &Open| self.unpaired.is_empty() && open.message_5.channel == fi_10.channel;
        if let Some(index) = self.overdue.iter().position(is_its_own) {
            let open = self.overdue.remove(index);
            self.rule_against(&open, Some(fi_10), ledger);
        }
        let has_channel = fi_10.channel.is_some();
        let is_elsewhere = has_channel && !self.recent_channels.contains_key(&fi_10.channel);
        let may_be_late = self.has_been_late && self.earlier_channels.contains_key(&fi_10.channel);
        if is_elsewhere && may_be_late {
            return;
        }
        if is_elsewhere {
            // It may be the answer to a request, with the pair's own still to come.
            for open in &mut self.unpaired {
                open.stray.get_or_insert_with(|| fi_10.clone());
            }
            return;
        }
        let Some(last) = self.unpaired.pop() else {
            return;
        };
        self.unpaired.clear();
        ledger.rule(req::FI10_FOLLOWS, last.pool, None);
        if has_channel {
            ledger.rule(req::FI10_CHANNEL, last.pool, None);
        }
    }

    fn pass_time(&mut self, now: Millis, ledger: &mut Ledger) {
        let limit = self.limit;
        self.earlier_channels.retain(|_, at| now - *at <= LATEST);
        self.recent_channels.retain(|_, at| now <= *at + limit);
        let is_over = |open: &mut Open| now > open.message_5.at + limit;
        for open in self.unpaired.extract_if(.., is_over) {
            if let Some(fi_10) = &open.stray {
                let what = "FI 10 came on the other channel";
                let breach = Breach::of_pair(&open.message_5, fi_10, Weight::Share, what);
                ledger.rule(req::FI10_FOLLOWS, open.pool, None);
                ledger.rule(req::FI10_CHANNEL, open.pool, Some(breach));
            } else {
                self.has_been_late = true;
                self.overdue.push(open);
            }
        }
        let is_missing = |open: &mut Open| now - open.message_5.at > LATEST.max(limit);
        for open in Vec::from_iter(self.overdue.extract_if(.., is_missing)) {
            self.rule_against(&open, None, ledger);
        }
    }

    fn rule_against(&self, open: &Open, late: Option<&Heard>, ledger: &mut Ledger) {
        let (message_5, limit) = (&open.message_5, seconds(self.limit));
        let breach = match late {
            Some(fi_10) => {
                let delay = exact_seconds(fi_10.at - message_5.at);
                let what = format!("FI 10 came late: {delay} after message 5, not within {limit}");
                Breach::of_pair(message_5, fi_10, Weight::Share, what)
            }
            None => {
                let what = format!("no FI 10 within {limit} of message 5");
                Breach::new(
                    message_5.at + self.limit,
                    Weight::Share,
                    what,
                    &message_5.lines,
                )
            }
        };
        ledger.rule(req::FI10_FOLLOWS, open.pool, Some(breach));
    }
}
