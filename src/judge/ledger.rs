//! The rulings of a run, and of the case that is running.

use super::ruling::{Breach, Scope};
use super::tally::{Entry, Tally};
use crate::time::Millis;
use std::collections::{BTreeMap, BTreeSet};

/// In one case, further breaches of a rule in one scope are only counted.
const MOST_KEPT: usize = 20;

#[derive(Clone, Debug, Default)]
pub(crate) struct Ledger {
    chances: Vec<Chances>,
    entries: Vec<Entry>,
    /// The number of the case that is running.
    case: u32,
    case_started: Millis,
    /// The requirements that a step has found breached.
    failed: BTreeSet<&'static str>,
}

#[derive(Clone, Debug)]
struct Chances {
    rule: &'static str,
    scope: Scope,
    in_run: u64,
    in_case: u64,
}

impl Ledger {
    /// One observation, with what breaches the rule if anything does.
    pub fn rule(&mut self, rule: &'static str, scope: Scope, breach: Option<Breach>) {
        self.count_chance(rule, scope);
        if let Some(breach) = breach {
            self.enter(Entry {
                rule,
                scope,
                case: self.case,
                count: 1,
                last_at: breach.at,
                breach,
            });
        }
    }

    fn count_chance(&mut self, rule: &'static str, scope: Scope) {
        let known = self
            .chances
            .iter()
            .position(|chances| chances.rule == rule && chances.scope == scope);
        let index = known.unwrap_or_else(|| {
            self.chances.push(Chances {
                rule,
                scope,
                in_run: 0,
                in_case: 0,
            });
            self.chances.len() - 1
        });
        self.chances[index].in_run += 1;
        self.chances[index].in_case += 1;
        // The frequent ones move to the front.
        self.chances.swap(index, index.saturating_sub(1));
    }

    fn enter(&mut self, new: Entry) {
        let of_this_case = self
            .entries
            .iter_mut()
            .rev()
            .take_while(|entry| entry.case == new.case);
        let mut alike: Vec<_> = of_this_case.filter(|entry| entry.is_like(&new)).collect();
        let same = alike
            .iter()
            .position(|entry| entry.breach.what == new.breach.what);
        match same.or((alike.len() >= MOST_KEPT).then_some(0)) {
            Some(index) => {
                alike[index].count += 1;
                alike[index].last_at = new.last_at;
            }
            None => self.entries.push(new),
        }
    }

    pub fn start_case(&mut self, now: Millis) {
        self.case += 1;
        self.case_started = now;
        self.chances
            .iter_mut()
            .for_each(|chances| chances.in_case = 0);
    }

    /// What was ruled on it so far does not count.
    pub fn forget(&mut self, rule: &str) {
        self.chances.retain(|chances| chances.rule != rule);
        self.entries.retain(|entry| entry.rule != rule);
    }

    /// Takes back the breaches from this time on, apart from those of the rules that are `kept`.
    pub fn retract(&mut self, since: Millis, kept: impl Fn(&str) -> bool) {
        self.entries
            .retain(|entry| entry.breach.at < since || kept(entry.rule));
    }

    /// Lays this case's breaches of one kind to another rule.
    pub fn move_in_case(&mut self, kind: &str, rule: &'static str) {
        let (case, started) = (self.case, self.case_started);
        self.move_to(rule, |entry| {
            entry.scope.kind == kind && entry.case == case && entry.breach.at >= started
        });
    }

    /// Lays breaches to another rule, and returns whether there were any.
    pub fn move_to(&mut self, rule: &'static str, is_meant: impl Fn(&Entry) -> bool) -> bool {
        let mut scopes = Vec::new();
        for entry in self.entries.iter_mut().filter(|entry| is_meant(entry)) {
            entry.rule = rule;
            scopes.push(entry.scope);
        }
        scopes
            .iter()
            .for_each(|scope| self.count_chance(rule, *scope));
        !scopes.is_empty()
    }

    /// A breach may be found long after the input of an earlier case.
    fn is_of_this_case(&self, entry: &Entry) -> bool {
        entry.case == self.case && entry.breach.at >= self.case_started
    }

    /// The breaches that have come, or come again, from this time on.
    pub fn since(&self, since: Millis) -> impl Iterator<Item = &Entry> {
        self.entries
            .iter()
            .filter(move |entry| entry.last_at >= since)
    }

    /// Those that were ruled on, in the order of their ids.
    pub fn rules(&self) -> BTreeSet<&'static str> {
        self.chances.iter().map(|chances| chances.rule).collect()
    }

    pub fn breached(&self) -> BTreeSet<&'static str> {
        self.entries.iter().map(|entry| entry.rule).collect()
    }

    pub fn note_failed(&mut self, rules: &[&'static str]) {
        self.failed.extend(rules);
    }

    /// The rule, if a step or the judges have shown that it is breached.
    pub fn established(&self, rule: &str) -> Option<&'static str> {
        let ruled = || {
            self.entries
                .iter()
                .map(|entry| entry.rule)
                .find(|other| *other == rule)
        };
        self.failed
            .get(rule)
            .copied()
            .or_else(|| ruled().filter(|_| self.of_run(rule).is_proven()))
    }

    /// Of all rules.
    pub fn observations_in_case(&self) -> u64 {
        self.chances.iter().map(|chances| chances.in_case).sum()
    }

    pub fn of_run(&self, rule: &str) -> Tally<'_> {
        let entries = self.entries.iter().filter(|entry| entry.rule == rule);
        Tally::new(
            self.chances_of(rule, |chances| chances.in_run),
            entries.collect(),
        )
    }

    pub fn of_case(&self, rule: &str) -> Tally<'_> {
        let entries = self
            .entries
            .iter()
            .filter(|entry| entry.rule == rule && self.is_of_this_case(entry));
        Tally::new(
            self.chances_of(rule, |chances| chances.in_case),
            entries.collect(),
        )
    }

    fn chances_of(&self, rule: &str, number: fn(&Chances) -> u64) -> BTreeMap<Scope, u64> {
        let of_rule = self.chances.iter().filter(|chances| chances.rule == rule);
        of_rule
            .map(|chances| (chances.scope, number(chances)))
            .collect()
    }
}
