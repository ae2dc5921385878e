//! The link layer of a station, as far as a log with whole seconds and lost messages can show it.

use super::chronology::Chronology;
use super::judgement::{Heard, Judgement};
use super::tally::{Tally, entry};
use crate::judge::{LINK_RULES, LinkLayer};
use crate::observe::Heartbeat;
use crate::standard::{RequirementId, req};
use crate::time::SECOND;

/// Fewer could all be reception errors.
const LEAST: u64 = 3;

const LETTERED: &str =
    "the station puts a channel letter on every VDO, so its VDO does not show what it transmitted";

#[derive(Default)]
pub(super) struct Link {
    all: Reports,
    /// From the station's first VDO on.
    own_port: Option<Box<OwnPort>>,
}

#[derive(Default)]
struct OwnPort {
    heartbeat: Heartbeat,
    /// What receivers have heard meanwhile.
    received: Reports,
}

impl Link {
    /// Takes each position report.
    pub fn take(&mut self, heard: &Heard<'_>) {
        let received = heard.received;
        self.all.take(heard);
        if let Some(stamp) = received.stamp.filter(|_| received.own) {
            let heartbeat = &mut self.own_port.get_or_insert_default().heartbeat;
            heartbeat.note_beat(stamp.millis(), received.channel.is_some());
        } else if let Some(port) = &mut self.own_port {
            port.received.take(heard);
        }
    }

    /// Later times cannot be compared with earlier ones.
    pub fn start_anew(&mut self) {
        self.all.rules = LinkLayer::default();
        if let Some(port) = &mut self.own_port {
            port.received.rules = LinkLayer::default();
        }
    }

    /// `hears_both` if the log has messages from both channels.
    pub fn judge(
        &self,
        chronology: &Chronology,
        hears_both: bool,
        mut each: impl FnMut(RequirementId, Judgement),
    ) {
        let port = self.own_port.as_ref();
        match port.filter(|port| port.heartbeat.has_channel_on_every_vdo()) {
            None => self.all.judge(chronology, hears_both, each),
            Some(port) if port.received.tallies.is_empty() => {
                for rule in LINK_RULES {
                    each(rule, Judgement::not_judged(LETTERED));
                }
            }
            Some(port) => port.received.judge(chronology, hears_both, each),
        }
    }
}

/// Position reports that are taken for transmissions.
#[derive(Default)]
struct Reports {
    rules: LinkLayer,
    /// For each rule, and each part of it.
    tallies: Vec<((RequirementId, &'static str), Tally)>,
}

impl Reports {
    fn take(&mut self, heard: &Heard<'_>) {
        let received = heard.received;
        let place = received.stamp.zip(received.channel);
        let Some((stamp, channel)) = place.filter(|_| !received.message.is_repeated()) else {
            return;
        };
        let count = |(rule, part, breach)| {
            let tally = entry(&mut self.tallies, (rule, part));
            match breach {
                None => tally.held(),
                Some(summary) => tally.breached(summary, &[heard.keep()]),
            }
        };
        self.rules
            .take(stamp.millis(), channel, &received.message, SECOND, count);
    }

    fn judge(
        &self,
        chronology: &Chronology,
        hears_both: bool,
        mut each: impl FnMut(RequirementId, Judgement),
    ) {
        for rule in LINK_RULES {
            let mut parts = self
                .tallies
                .iter()
                .filter(|((id, _), tally)| *id == rule && tally.total >= LEAST)
                .peekable();
            if rule == req::POSITION_CHANNELS && !hears_both {
                each(rule, Judgement::not_judged("the log has only one channel"));
            } else if parts.peek().is_none() {
                let reason = "the log has too few suitable position reports with time and channel";
                each(rule, Judgement::NotJudged(chronology.explain(reason)));
            } else {
                parts.for_each(|((_, part), tally)| {
                    each(rule, weigh(rule, part, tally, chronology))
                });
            }
        }
    }
}

fn weigh(rule: RequirementId, part: &str, tally: &Tally, chronology: &Chronology) -> Judgement {
    // A wrong number shows in one report. All else is drawn from several, of which a log loses some.
    let shows_in_one = part == "number" || rule == req::COMMUNICATION_STATE;
    let share = if shows_in_one { 10 } else { 2 };
    let is_breached = tally.odd() >= LEAST && share * tally.odd() > tally.total;
    if is_breached && rule == req::POSITION_CHANNELS && chronology.has_left_some_out() {
        return Judgement::not_judged(
            "other receivers may have heard the reports on the other channel",
        );
    }
    // A base station may have taken a channel from it, or the receiver be deaf to it on one.
    let is_firm = rule != req::POSITION_CHANNELS;
    tally.judge(is_breached, is_firm, "position reports")
}
