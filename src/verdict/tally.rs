//! Weighs the breaches of one rule against the observations of it.

use super::ruling::Entry;
use super::{Breach, Pool, Weight};
use crate::record::{Check, FieldCheck, Verdict};
use crate::standard::{RequirementId, req};
use crate::text::count;
use std::cmp::Reverse;
use std::collections::BTreeMap;

const EXAMPLES: usize = 3;
/// Cases that showed a breach this often will show it again, however the unit's schedule has shifted.
const ENOUGH_SIGHTINGS: u64 = 20;

pub(crate) struct Tally<'a> {
    observations: BTreeMap<Pool, u64>,
    entries: Vec<&'a Entry>,
}

impl<'a> Tally<'a> {
    pub(super) fn new(observations: BTreeMap<Pool, u64>, entries: Vec<&'a Entry>) -> Self {
        Self {
            observations,
            entries,
        }
    }

    pub fn observations(&self) -> u64 {
        self.observations.values().sum()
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
        let of_pool = |pool: &Pool| self.verdict_in(*pool, on_breach);
        self.observations
            .keys()
            .map(of_pool)
            .max()
            .unwrap_or(Verdict::Pass)
    }

    fn verdict_in(&self, pool: Pool, on_breach: Verdict) -> Verdict {
        let number = |weight| -> u64 {
            let entries = self
                .entries
                .iter()
                .filter(|entry| entry.pool == pool && entry.breach.weight == weight);
            entries.map(|entry| entry.count).sum()
        };
        let slips = number(Weight::Share);
        let slips_are_rare = slips * 10 <= self.observations[&pool];
        let doubtful = number(Weight::Repeated).max(if slips_are_rare { 0 } else { slips });
        match (number(Weight::Firm), doubtful) {
            (0, 0) if number(Weight::Doubtful) == 0 => Verdict::Pass,
            (0, 0 | 1) => Verdict::Warn,
            _ => on_breach,
        }
    }

    /// All but the slips that are rare enough.
    fn counting(&self) -> Vec<&'a Entry> {
        let counts = |pool: &Pool| self.verdict_in(*pool, Verdict::Fail) != Verdict::Pass;
        let pools: Vec<Pool> = self.observations.keys().copied().filter(counts).collect();
        let entries = self.entries.iter().copied();
        entries
            .filter(|entry| pools.contains(&entry.pool))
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

    /// Slips that look rare among all observations may be common among those of one kind.
    fn worst_pool(&self) -> String {
        let looks_rare = self.breaches() * 10 <= self.observations();
        let counting = self.counting();
        let first = counting
            .first()
            .filter(|it| looks_rare && it.breach.weight == Weight::Share);
        first.map_or_else(String::new, |first| {
            let alike = counting.iter().filter(|entry| entry.pool == first.pool);
            let breaches: u64 = alike.map(|entry| entry.count).sum();
            format!(
                ", and in {breaches} of the {} of one kind",
                self.observations[&first.pool]
            )
        })
    }

    pub fn check(&self, rule: RequirementId, on_breach: Verdict) -> Check {
        let expected = match rule {
            req::FI10_FOLLOWS | req::FI10_CHANNEL => {
                "met by at least 9 of 10 pairs of message 5 and FI 10"
            }
            _ => "no breach",
        };
        let observations = count(self.observations(), "observation");
        let found = match self.breaches() {
            0 => format!("no breach in {observations}"),
            total => format!("breached in {total} of {observations}{}", self.worst_pool()),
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
            requirements: vec![rule.to_string()],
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
