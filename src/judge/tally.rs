//! Weighs the breaches of one rule against the chances that the unit had.

use super::ruling::{Breach, Scope, Weight};
use crate::record::{Check, FieldCheck, Verdict};
use crate::text::count;
use crate::time::Millis;
use std::cmp::Reverse;
use std::collections::BTreeMap;

const EXAMPLES: usize = 3;
/// Cases that showed a breach this often will show it again, however the unit's schedule has shifted.
const ENOUGH_SIGHTINGS: u64 = 20;

/// A breach, and how often its like came in one case.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub rule: &'static str,
    pub scope: Scope,
    pub case: u32,
    pub breach: Breach,
    pub count: u64,
    pub last_at: Millis,
}

impl Entry {
    pub fn field_name(&self) -> Option<&str> {
        self.breach.field.as_ref().map(|field| field.name.as_str())
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        let key = |entry: &Self| (entry.rule, entry.scope, entry.breach.weight);
        key(self) == key(other) && self.field_name() == other.field_name()
    }
}

pub(crate) struct Tally<'a> {
    chances: BTreeMap<Scope, u64>,
    entries: Vec<&'a Entry>,
}

impl<'a> Tally<'a> {
    pub(super) fn new(chances: BTreeMap<Scope, u64>, entries: Vec<&'a Entry>) -> Self {
        Self { chances, entries }
    }

    pub fn observations(&self) -> u64 {
        self.chances.values().sum()
    }

    pub fn breaches(&self) -> u64 {
        self.entries.iter().map(|entry| entry.count).sum()
    }

    /// Whether the breaches are more than slips.
    pub fn is_proven(&self) -> bool {
        self.verdict(Verdict::Fail) == Verdict::Fail
    }

    /// `on_breach` is the verdict on a breach of the rule.
    pub fn verdict(&self, on_breach: Verdict) -> Verdict {
        let of_scope = |scope: &Scope| self.verdict_in(*scope, on_breach);
        self.chances
            .keys()
            .map(of_scope)
            .max()
            .unwrap_or(Verdict::Pass)
    }

    fn verdict_in(&self, scope: Scope, on_breach: Verdict) -> Verdict {
        let number = |weight| -> u64 {
            let entries = self
                .entries
                .iter()
                .filter(|entry| entry.scope == scope && entry.breach.weight == weight);
            entries.map(|entry| entry.count).sum()
        };
        let slips = number(Weight::Share);
        let slips_are_rare = slips * 10 <= self.chances[&scope];
        let doubtful = number(Weight::Repeated).max(if slips_are_rare { 0 } else { slips });
        match (number(Weight::Firm), doubtful) {
            (0, 0) if number(Weight::Doubtful) == 0 => Verdict::Pass,
            (0, 0 | 1) => Verdict::Warn,
            _ => on_breach,
        }
    }

    /// All but the slips that are rare enough.
    fn counting(&self) -> Vec<&'a Entry> {
        let counts = |scope: &Scope| self.verdict_in(*scope, Verdict::Fail) != Verdict::Pass;
        let scopes: Vec<Scope> = self.chances.keys().copied().filter(counts).collect();
        let entries = self.entries.iter().copied();
        entries
            .filter(|entry| scopes.contains(&entry.scope))
            .collect()
    }

    /// Enough of each sort of breach to bring it about again, from the cases that showed it most often.
    pub fn sightings(&self) -> Vec<&'a Breach> {
        let mut entries = self.counting();
        entries.sort_by_key(|entry| Reverse(entry.count));
        let mut chosen: Vec<&Entry> = Vec::new();
        for entry in entries {
            let alike = chosen.iter().filter(|other| other.is_like(entry));
            if alike.map(|other| other.count).sum::<u64>() < ENOUGH_SIGHTINGS {
                chosen.push(entry);
            }
        }
        chosen.into_iter().map(|entry| &entry.breach).collect()
    }

    /// The first few that count, and differ.
    fn examples(&self) -> Vec<&'a Entry> {
        let mut examples: Vec<&Entry> = Vec::new();
        for entry in self.counting() {
            let same_field = |other: &Entry| {
                entry.field_name().is_some() && other.field_name() == entry.field_name()
            };
            let is_known = examples
                .iter()
                .any(|other| other.breach.what == entry.breach.what || same_field(other));
            if examples.len() < EXAMPLES && !is_known {
                examples.push(entry);
            }
        }
        examples
    }

    /// Of those that count.
    pub fn first_breach(&self) -> Option<&'a Breach> {
        self.examples().first().map(|entry| &entry.breach)
    }

    pub fn check(&self, rule: &str, on_breach: Verdict) -> Check {
        let expected = match rule {
            "fi10-follows" | "fi10-channel" => "kept in at least 9 of 10 pairs",
            _ => "no breach",
        };
        let observations = count(self.observations(), "observation");
        let found = match self.breaches() {
            0 => format!("no breach in {observations}"),
            total => format!("breached in {total} of {observations}"),
        };
        let examples = self.examples();
        let fields: Vec<FieldCheck> = examples
            .iter()
            .filter_map(|entry| entry.breach.field.clone())
            .collect();
        let mut evidence: Vec<_> = examples.iter().map(|entry| &entry.breach.lines).collect();
        if !fields.is_empty() {
            // One message may have several wrong fields.
            evidence.dedup();
        }
        Check {
            verdict: self.verdict(on_breach),
            requirements: vec![rule.to_owned()],
            hints: examples
                .iter()
                .map(|entry| entry.breach.what.clone())
                .collect(),
            evidence: evidence.into_iter().flatten().cloned().collect(),
            fields,
            ..Check::new(format!("{rule} in all traffic"), expected, found)
        }
    }
}
