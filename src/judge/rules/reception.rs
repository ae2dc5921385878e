//! What the unit hears must reach its port bit for bit, unless it is addressed to another station.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::observe::{CONFIRMATION, is_copy};
use crate::standard::{RequirementId, req};
use crate::time::{MINUTE, Millis, SECOND};
use crate::verdict::Ledger;
use crate::verdict::{Breach, Pool, Weight};
use std::collections::{BTreeMap, BTreeSet};

const PATIENCE: Millis = 10 * SECOND;
const LATEST: Millis = MINUTE;

/// A type of message, and whether it names only other stations.
type Sort = (u64, bool);

#[derive(Default)]
pub struct Reception {
    /// Each message that was radiated, and whether it is due on the port.
    radiated: Vec<(Heard, bool)>,
    /// Those of them before which a later one has reached the port.
    overtaken: Vec<Heard>,
    /// Those that have not come in their time, and still may from a slow transmitter.
    overdue: Vec<Heard>,
    /// The sorts whose output may be switched off, and is not.
    switched_on: BTreeSet<Sort>,
    /// The last of each other such sort. It was dropped, if a later one shows.
    unshown: BTreeMap<Sort, Heard>,
}

impl Reception {
    pub fn interrupt(&mut self) {
        self.radiated.clear();
    }

    pub fn note_radiated(&mut self, heard: &Heard, message: &Message, context: &Context<'_>) {
        let must_show =
            requirement_to_show(message).is_some() && !message.is_for_another_than(context.mmsi);
        let is_due = (must_show || may_be_switched_off(message.kind()))
            && message.mmsi() != Some(context.mmsi)
            && context.model.is_predictable();
        self.radiated.push((heard.clone(), is_due));
    }

    /// Takes each message of another station on the unit's port.
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let is_same = |radiated: &Heard| match context.profile.is_ideal() {
            true => radiated.message() == Some(message),
            false => radiated
                .message()
                .is_some_and(|sent| is_copy(sent, message)),
        };
        let is_it = |radiated: &Heard| is_same(radiated) && radiated.channel == heard.channel;
        let on_its_channel = self.radiated.iter().position(|(each, _)| is_it(each));
        if on_its_channel.is_none()
            && self
                .overdue
                .extract_if(.., |each| is_it(each))
                .next()
                .is_some()
        {
            return;
        }
        let on_any = || self.radiated.iter().position(|(each, _)| is_same(each));
        let Some(index) = on_its_channel.or_else(on_any) else {
            return;
        };
        let (radiated, _) = self.radiated.remove(index);
        self.judge_order(&radiated, heard, index, context);
        let sort = sort_of(message, context);
        self.switched_on.insert(sort);
        if let Some(dropped) = self.unshown.remove(&sort) {
            rule_against(
                &dropped,
                Weight::Firm,
                ", although a later one did",
                context.ledger,
            );
        }

        let rule = requirement_to_show(message).unwrap_or(req::RECEPTION);
        let is_addressed =
            message.kind() == 6 || rule == req::SAFETY_MESSAGES && message.kind() == 12;
        let is_for_another =
            is_addressed && message.raw("destination_mmsi") != Some(context.mmsi.into());
        let what = if is_for_another {
            Some(format!(
                "a message {} for another station reached the port",
                message.kind()
            ))
        } else {
            let is_elsewhere = heard.channel.is_some() && on_its_channel.is_none();
            is_elsewhere.then(|| {
                format!(
                    "a received {} reached the port with the other channel",
                    message.label()
                )
            })
        };
        let breach = what.map(|what| Breach::of_pair(&radiated, heard, Weight::Repeated, what));
        context.rule(rule, pool(&radiated), breach);
    }

    /// `index` is where it stood among those that were radiated. Two receivers work side by side, so the order holds for each channel.
    fn judge_order(
        &mut self,
        radiated: &Heard,
        heard: &Heard,
        index: usize,
        context: &mut Context<'_>,
    ) {
        let overtaken = self
            .overtaken
            .iter()
            .position(|earlier| earlier.lines == radiated.lines);
        let was_overtaken = overtaken
            .map(|index| self.overtaken.remove(index))
            .is_some();
        let earlier = self.radiated[..index].iter().filter(|(other, _)| {
            other.channel == radiated.channel && other.message() != radiated.message()
        });
        self.overtaken
            .extend(earlier.map(|(other, _)| other.clone()));
        let what = "a message reached the port after one that was received later";
        let breach = was_overtaken.then(|| Breach::of_pair(radiated, heard, context.slip(), what));
        context.rule(req::RECEPTION, Pool::of("order"), breach);
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        // Where packets may be lost, their delivery tells whose fault that is.
        let is_ideal = context.profile.is_ideal();
        let patience = if is_ideal {
            PATIENCE
        } else {
            CONFIRMATION - SECOND / 2
        };
        self.overtaken
            .retain(|radiated| now - radiated.at <= patience);
        self.overdue.retain(|radiated| now - radiated.at <= LATEST);
        let is_lost = |(radiated, _): &mut (Heard, bool)| now - radiated.at > patience;
        for (lost, is_due) in self.radiated.extract_if(.., is_lost) {
            let sort = lost.message().map(|message| sort_of(message, context));
            match sort
                .filter(|sort| may_be_switched_off(sort.0) && !self.switched_on.contains(sort))
            {
                _ if !is_ideal => self.overdue.push(lost),
                _ if !is_due => {}
                Some(sort) => drop(self.unshown.insert(sort, lost)),
                None => rule_against(&lost, Weight::Firm, "", context.ledger),
            }
        }
    }
}

/// Of a packet that has not reached the port as it was sent.
pub fn rule_against(packet: &Heard, weight: Weight, why: &str, ledger: &mut Ledger) {
    let Some(message) = packet.message() else {
        return;
    };
    // A unit need not show every type, but one that it shows it must not lose.
    let rule = requirement_to_show(message).unwrap_or(req::RECEPTION);
    let (label, channel) = (message.label(), packet.channel.unwrap_or('?'));
    let what = format!("a {label} on {channel} did not reach the port as it was sent{why}");
    ledger.rule(rule, pool(packet), Some(Breach::of(packet, weight, what)));
}

/// The one by which it must reach the port. The texts leave open which commands and requests count as addressed.
pub(crate) fn requirement_to_show(message: &Message) -> Option<RequirementId> {
    match message.kind() {
        // Those of Test Standard 2.0, 9.2.1.
        1..=3 | 5 | 6 | 8 => Some(req::BINARY_RECEIVE),
        12 | 14 => Some(req::SAFETY_MESSAGES),
        4 | 9 | 11 | 17..=21 | 23..=26 => Some(req::RECEPTION),
        _ => None,
    }
}

/// The types whose output Table 11 of the Test Standard, edition 1.01, marks as INF.
pub(crate) fn may_be_switched_off(kind: u64) -> bool {
    matches!(kind, 7 | 10 | 11 | 13 | 15..=17 | 20 | 22 | 27..)
}

fn sort_of(message: &Message, context: &Context<'_>) -> Sort {
    (message.kind(), message.is_for_another_than(context.mmsi))
}

fn pool(radiated: &Heard) -> Pool {
    Pool::of(radiated.message().map_or("", |message| message.layout().id)).on("received")
}
