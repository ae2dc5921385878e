//! The link layer of a station, as far as a log with whole seconds and lost messages can show it.

use super::chronology::Chronology;
use super::judgement::{Heard, Judgement};
use super::tally::{Tally, entry};
use crate::judge::{LINK_RULES, LinkLayer};
use crate::standard::{RequirementId, req};
use crate::time::SECOND;

/// Fewer could all be reception errors.
const LEAST: u64 = 3;

#[derive(Default)]
pub(super) struct Link {
    rules: LinkLayer,
    /// For each rule, and each part of it.
    tallies: Vec<((RequirementId, &'static str), Tally)>,
}

impl Link {
    /// Takes each position report.
    pub fn take(&mut self, heard: &Heard<'_>) {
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

    /// Later times cannot be compared with earlier ones.
    pub fn start_anew(&mut self) {
        self.rules = LinkLayer::default();
    }

    /// `hears_both` if the log has messages from both channels.
    pub fn judge(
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
