//! The rules that are checked on all that the unit sends, whatever case is running.

use super::inbox::Heard;
use crate::ais::{Bits, Message};
use crate::bench::Profile;
use crate::record::{Check, Exchange, Verdict};
use crate::standard::{MESSAGE_RULES, Procedure, judge_message_by};
use crate::suite::{Allowed, Wanted};
use crate::text::count;
use crate::time::{Millis, seconds};
use std::collections::{BTreeMap, BTreeSet, VecDeque};

const OTHER_RULES: [&str; 5] = ["sentence-format", "message-header", "fi10-follows", "fi10-channel", "change-latency"];

pub fn is_traffic_rule(id: &str) -> bool {
    MESSAGE_RULES.contains(&id) || OTHER_RULES.contains(&id)
}

/// How much one breach proves.
#[derive(Clone, Copy, Debug)]
pub enum Weight {
    Firm,
    /// One may be noise on the cable, and gets a warning.
    Repeated,
    /// Good units do it now and then: it counts from two, and over a tenth of the chances.
    Share,
}

pub struct Breach {
    pub weight: Weight,
    pub what: String,
    pub lines: Vec<Exchange>,
}

#[derive(Clone, Debug, Default)]
pub struct Tally {
    pub watched: u64,
    /// By weight.
    breaches: [u64; 3],
    /// The first few that differ.
    examples: Vec<(String, Vec<Exchange>)>,
}

impl Tally {
    fn add(&mut self, breach: Option<&Breach>) {
        self.watched += 1;
        let Some(breach) = breach else { return };
        self.breaches[breach.weight as usize] += 1;
        if self.examples.len() < 3 && self.examples.iter().all(|(what, _)| *what != breach.what) {
            self.examples.push((breach.what.clone(), breach.lines.clone()));
        }
    }

    /// `on_breach` is the verdict on a breach of the rule.
    pub fn check(&self, rule: &str, on_breach: Verdict) -> Check {
        let [firm, repeated, share] = self.breaches;
        let share = if share * 10 > self.watched { share } else { 0 };
        let verdict = match (firm, repeated.max(share)) {
            (0, 0) => Verdict::Pass,
            (0, 1) => Verdict::Warn,
            _ => on_breach,
        };
        let expected = match rule {
            "fi10-follows" | "fi10-channel" => "kept in at least 9 of 10 pairs",
            _ => "no breach",
        };
        let found = match self.breaches.iter().sum::<u64>() {
            0 => format!("no breach in {}", count(self.watched, "observation")),
            total => format!("breached in {total} of {}", count(self.watched, "observation")),
        };
        let examples = if verdict == Verdict::Pass { &[][..] } else { &self.examples };
        Check {
            verdict,
            requirements: vec![rule.to_owned()],
            hints: examples.iter().map(|(what, _)| what.clone()).collect(),
            evidence: examples.iter().flat_map(|(_, lines)| lines.clone()).collect(),
            ..Check::new(format!("{rule} in all traffic"), expected, found)
        }
    }
}

#[derive(Default)]
pub struct Traffic {
    pub run: BTreeMap<&'static str, Tally>,
    pub case: BTreeMap<&'static str, Tally>,
    /// Each message 5 whose FI 10 is still due.
    unpaired: Vec<Heard>,
    /// When the last message 5 on each channel came. Pairs may overlap, so the next FI 10 can belong to any recent one.
    recent_channels: BTreeMap<Option<char>, Millis>,
    /// The data of recent BBM and ABM, for which the unit does not answer.
    handed_in: VecDeque<Bits>,
    /// ERI codes that a suite has asked for, or that the unit was given before the run.
    pub asked_codes: BTreeSet<u64>,
}

impl Traffic {
    pub fn observe(&mut self, rule: &'static str, breach: Option<Breach>) {
        self.run.entry(rule).or_default().add(breach.as_ref());
        self.case.entry(rule).or_default().add(breach.as_ref());
    }

    fn judge(&mut self, rule: &'static str, weight: Weight, what: Option<String>, lines: &[Exchange]) {
        self.observe(rule, what.map(|what| Breach { weight, what, lines: lines.to_vec() }));
    }

    pub fn hand_in(&mut self, data: &Bits) {
        let mut data = data.clone();
        data.resize(data.len().next_multiple_of(8));
        self.handed_in.push_front(data);
        self.handed_in.truncate(32);
    }

    pub fn excuse_codes_in(&mut self, wanted: &[Wanted]) {
        for allowed in wanted.iter().filter(|field| field.name == "eri_type").flat_map(|field| &field.allowed) {
            if let Allowed::Value(bits) | Allowed::Raw(bits) = allowed {
                self.asked_codes.insert(bits.padded(0, bits.len()));
            }
        }
    }

    pub fn was_handed_in(&self, message: &Message) -> bool {
        matches!(message.kind(), 6 | 8) && message.application_data().is_some_and(|data| self.handed_in.contains(&data))
    }

    /// One of the unit's own messages, transmitted or not.
    pub fn judge_content(&mut self, procedure: Procedure, message: &Message, mmsi: u32, lines: &[Exchange]) {
        // ITU-R M.1371-5, Annex 8, 3.25.
        let right_repeat = if message.kind() == 27 && !procedure.is_first() { 3 } else { 0 };
        let header = if !(1..=27).contains(&message.kind()) {
            Some(format!("message type {} is not defined", message.kind()))
        } else if message.bits().padded(6, 2) != right_repeat {
            Some(format!("{} has repeat indicator {}", message.label(), message.bits().padded(6, 2)))
        } else {
            let other = message.mmsi().filter(|sender| *sender != mmsi);
            other.map(|other| format!("{} has MMSI {other}, and the unit's is {mmsi}", message.label()))
        };
        self.judge("message-header", Weight::Firm, header, lines);
        if !self.was_handed_in(message) {
            let answer = message.as_addressed_inland_report().filter(|_| !procedure.is_first());
            judge_message_by(procedure, answer.as_ref().unwrap_or(message), |rule, what| {
                let asked = rule == "eri-type-known"
                    && message.raw("eri_type").is_some_and(|code| self.asked_codes.contains(&code));
                if !(asked && what.is_some()) {
                    self.judge(rule, Weight::Firm, what, lines);
                }
            });
        }
    }

    pub fn pair(&mut self, heard: &Heard, message: &Message) {
        if message.is_static_report() && self.unpaired.len() < 100 {
            self.unpaired.push(heard.clone());
            self.recent_channels.insert(heard.channel, heard.at);
        } else if let (true, Some(last)) = (message.is_inland_report(), self.unpaired.last()) {
            let other = !self.recent_channels.contains_key(&heard.channel);
            let lines = [&last.lines[..], &heard.lines].concat();
            self.judge("fi10-follows", Weight::Share, None, &[]);
            if heard.channel.is_some() {
                self.judge(
                    "fi10-channel",
                    Weight::Share,
                    other.then(|| "FI 10 came on the other channel".to_owned()),
                    &lines,
                );
            }
            self.unpaired.clear();
        }
    }

    pub fn pass_time(&mut self, now: Millis, profile: &Profile) {
        let limit = profile.tolerances.fi10_delay;
        self.recent_channels.retain(|_, at| now <= *at + limit);
        while self.unpaired.first().is_some_and(|first| now > first.at + limit) {
            let first = self.unpaired.remove(0);
            self.judge(
                "fi10-follows",
                Weight::Share,
                Some(format!("no FI 10 within {} of message 5", seconds(limit))),
                &first.lines,
            );
        }
    }

    /// After a break in the unit's output, nothing that was due is held against it.
    pub fn forget_pending(&mut self) {
        self.unpaired.clear();
    }
}
