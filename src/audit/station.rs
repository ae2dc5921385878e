//! All that is kept of one station, and the judgement on it.

use super::agreement::NO_MESSAGE_5;
use super::chronology::Chronology;
use super::claims::{claims, said};
use super::comparisons::COMPARISONS;
use super::judgement::{Breach, Heard, Judgement, Sighting};
use super::tally::Tally;
use super::timing::TIMING_RULES;
use super::vessel::Vessel;
use crate::ais::Layout;
use crate::judge::{LINK_RULES, judge_message};
use crate::nmea::{Quote, Received};
use crate::record::{self, Entry, Finding, Verdict};
use crate::standard::{Catalogue, Edition, Policy, Requirement, RequirementId, UnitKind, req};
use crate::verdict::MESSAGE_RULES;
use std::rc::Rc;

pub(super) const RATE_UNKNOWN: &str =
    "a log may miss position reports, and does not show every rate that was set or assigned";
const NO_FI_10: &str = "no FI 10 was heard from this station";

/// What the user has said of how to judge.
#[derive(Clone, Copy)]
pub(crate) struct Terms<'a> {
    pub policy: &'a Policy,
    /// A log does not show to which edition a station was built.
    pub edition: Option<Edition>,
}

/// The rules that a log can show only of a station that sends FI 10.
pub(super) fn vessel_rules() -> impl Iterator<Item = RequirementId> {
    let compared = COMPARISONS.iter().map(|comparison| comparison.requirement);
    compared.chain(TIMING_RULES).chain(LINK_RULES).chain([
        req::ENI_FORMAT,
        req::ERI_TYPE_KNOWN,
        req::MSG5_IMO,
    ])
}

#[derive(Default)]
pub(super) struct Station {
    messages: u64,
    /// Whether it sent anything in DAC 200.
    inland: bool,
    /// Whether it sent FI 24 levels that are plausible only with their sign first.
    levels_sign_first: bool,
    /// Each layout is counted apart: a fault in every message 5 must not drown in good position reports.
    by_layout: Vec<(&'static Layout, [Tally; MESSAGE_RULES.len()])>,
    imo: Tally,
    chronology: Chronology,
    /// The latest of each.
    message_5: Option<Rc<Sighting>>,
    fi_10: Option<Rc<Sighting>>,
    /// Seagoing ships are most of a coastal log, so this is kept only from the first FI 10 on.
    vessel: Option<Box<Vessel>>,
}

impl Station {
    pub fn is_inland(&self) -> bool {
        self.inland
    }

    pub fn take(&mut self, received: &Received, log: &Rc<str>, quotes: &[Quote<'_>]) {
        let heard = &Heard {
            received,
            log,
            quotes,
            timed: self.chronology.take(received),
        };
        let message = &received.message;
        self.messages += 1;
        let latest = [self.message_5.as_deref(), self.fi_10.as_deref()];
        let is_echo = latest.into_iter().flatten().any(|it| heard.echoes(it));
        if let Some(vessel) = &mut self.vessel {
            vessel.take_time(heard, is_echo);
        }
        if is_echo {
            return;
        }
        self.apply_message_rules(heard);
        if message.is_static_report() {
            self.take_message_5(heard.keep());
        } else if message.is_inland_report() {
            self.take_fi_10(heard.keep());
        }
        if matches!(message.kind(), 6 | 8) {
            self.inland = self.inland || message.raw("dac") == Some(200);
            self.levels_sign_first |= message.plausible_other_levels().is_some();
        }
    }

    pub fn interrogated(&mut self, request: &Received) {
        if let Some(vessel) = &mut self.vessel {
            vessel.interrogated(self.chronology.time_of(request));
        }
    }

    fn apply_message_rules(&mut self, heard: &Heard<'_>) {
        let message = &heard.received.message;
        let known = self
            .by_layout
            .iter()
            .position(|(layout, _)| std::ptr::eq(*layout, message.layout()));
        let index = known.unwrap_or_else(|| {
            self.by_layout.reserve_exact(1);
            self.by_layout.push((message.layout(), Default::default()));
            self.by_layout.len() - 1
        });
        let tallies = &mut self.by_layout[index].1;
        judge_message(message, |rule, breach| {
            let Some(index) = MESSAGE_RULES.iter().position(|other| *other == rule) else {
                return;
            };
            match breach {
                None => tallies[index].held(),
                Some(summary) => tallies[index].breached(summary, &[heard.keep()]),
            }
        });
    }

    fn take_message_5(&mut self, sighting: Rc<Sighting>) {
        match sighting.message.raw("imo") {
            Some(0) => self.imo.held(),
            Some(imo) => self.imo.breached(
                format!("message 5 gives IMO number {imo}, not 0"),
                &[Rc::clone(&sighting)],
            ),
            None => {}
        }
        if let Some(vessel) = &mut self.vessel {
            vessel.take(&sighting);
        }
        self.message_5 = Some(sighting);
    }

    fn take_fi_10(&mut self, sighting: Rc<Sighting>) {
        let vessel = self.vessel.get_or_insert_with(|| {
            let mut vessel = Box::<Vessel>::default();
            self.message_5
                .iter()
                .for_each(|earlier| vessel.take(earlier));
            vessel
        });
        vessel.take(&sighting);
        self.fi_10 = Some(sighting);
    }

    /// `hears_both` if the logs have messages from both channels.
    pub fn judge(mut self, mmsi: u32, terms: Terms<'_>, hears_both: bool) -> record::Station {
        let judgements = self.judgements(hears_both);
        let [message_5, fi_10] =
            [&self.message_5, &self.fi_10].map(|kept| kept.as_ref().map(|kept| &kept.message));
        let mut station = record::Station {
            mmsi,
            verdict: Verdict::Pass,
            name: said(message_5, "name"),
            messages: self.messages,
            claims: claims(message_5, fi_10),
            findings: Vec::new(),
            met: Vec::new(),
            not_judged: Vec::new(),
        };
        if self.levels_sign_first {
            station.claims.push(Entry::new(
                "water levels",
                "plausible only if the sign bit is read first",
            ));
        }
        for requirement in &Catalogue::builtin().requirements {
            let rule = requirement.id;
            let exemption = terms
                .edition
                .and_then(|edition| requirement.exemption(UnitKind::Mobile, edition));
            let own = judgements.iter().filter(|(other, _)| *other == rule);
            let parts = own.map(|(_, judgement)| judgement);
            // A breach in any part outweighs a doubt, and a doubt outweighs the parts that were met.
            let weight = |judgement: &&Judgement| match judgement {
                Judgement::Met => (0, false, 0),
                Judgement::NotJudged(_) => (1, false, 0),
                Judgement::Breached(breach) => (2, breach.firm, breach.count),
            };
            match parts.max_by_key(weight) {
                Some(_) if let Some(exemption) = exemption => station
                    .not_judged
                    .push(Entry::new(rule.as_str(), exemption)),
                Some(Judgement::Met) => station.met.push(rule.to_string()),
                Some(Judgement::NotJudged(reason)) => {
                    station.not_judged.push(Entry::new(rule.as_str(), reason))
                }
                Some(Judgement::Breached(breach)) => {
                    station
                        .findings
                        .push(self.finding(requirement, breach, terms))
                }
                None => {}
            }
        }
        station.verdict = match station.findings.iter().map(|it| it.verdict).max() {
            Some(worst) => worst,
            None if self.inland => Verdict::Pass,
            None => Verdict::Blocked,
        };
        station
    }

    /// A rule may be judged in several parts: for each layout, or for message 5 and for FI 10.
    fn judgements(&mut self, hears_both: bool) -> Vec<(RequirementId, Judgement)> {
        let mut all = Vec::new();
        for (rule, tally) in self
            .telling_layouts()
            .flat_map(|tallies| MESSAGE_RULES.into_iter().zip(tallies))
        {
            let judgement = match tally.by_majority("messages of one kind") {
                _ if tally.total == 0 => continue,
                Judgement::Breached(breach) if !breach.firm => Judgement::Breached(Breach {
                    summary: breach.summary + "; seen too seldom to rule out a reception error",
                    ..breach
                }),
                judgement => judgement,
            };
            all.push((rule, judgement));
        }
        match self.vessel.take() {
            Some(vessel) => {
                all.extend(vessel.judge(&self.chronology, hears_both));
                let imo = match self.imo.total {
                    0 => Judgement::not_judged(NO_MESSAGE_5),
                    _ => self.imo.by_majority("messages 5"),
                };
                all.push((req::MSG5_IMO, imo));
                all.push((req::AUTONOMOUS_RATE, Judgement::not_judged(RATE_UNKNOWN)));
            }
            None => all.extend(vessel_rules().map(|rule| (rule, Judgement::not_judged(NO_FI_10)))),
        }
        all
    }

    /// Amid other traffic, one message of a kind that the station never sends otherwise is how a garbled type looks.
    /// Message 5 and the inland messages are rare by nature, and too long or too particular to arise that way.
    fn telling_layouts(&self) -> impl Iterator<Item = &[Tally; MESSAGE_RULES.len()]> {
        self.by_layout.iter().filter_map(|(layout, tallies)| {
            let stray = tallies[0].total == 1
                && self.messages > 1
                && tallies.iter().any(|tally| tally.odd() > 0);
            (!stray || layout.id == "5" || layout.id.contains("/200/")).then_some(tallies)
        })
    }

    fn finding(&self, requirement: &Requirement, breach: &Breach, terms: Terms<'_>) -> Finding {
        let rule = requirement.id;
        let may_not_bind = terms.edition.is_none() && requirement.is_of_one_edition();
        let mut summary = breach.summary.clone();
        if may_not_bind && breach.firm && self.inland {
            summary += "; edition 1.01 allows this, so it only warns without --edition 2.0";
        }
        let foreign = "no inland message was heard from this station, so this is a warning at most";
        let hint = if self.inland {
            breach.hint
        } else {
            Some(foreign)
        };
        Finding {
            requirement: rule.to_string(),
            verdict: if breach.firm && self.inland && !may_not_bind {
                Catalogue::builtin().on_breach(rule, terms.policy)
            } else {
                Verdict::Warn
            },
            count: breach.count,
            out_of: breach.out_of,
            summary,
            hint: hint.map(str::to_owned),
            evidence: breach.evidence.iter().flat_map(|it| it.lines()).collect(),
        }
    }
}
