//! The rulings of a run, and the circumstances that it has learnt. It only grows: nothing in it is taken back or moved.

use super::blame::circumstance::Circumstance;
use super::ruling::{Breach, Entry, Pool, Weight};
use super::tally::Tally;
use crate::standard::{Aspect, RequirementId};
use crate::time::Millis;
use std::collections::{BTreeMap, BTreeSet};

/// In one case, further breaches of a rule in one pool are only counted.
const MOST_KEPT: usize = 20;

#[derive(Debug, Default)]
pub(crate) struct Ledger {
    observations: Vec<Observations>,
    breaches: Vec<Written>,
    circumstances: Vec<(Position, Circumstance)>,
    /// The requirements that a step has found breached.
    failed: BTreeSet<RequirementId>,
    now: Position,
    is_closed: bool,
    /// When a line of the unit was last damaged or lost.
    last_damage: Option<Millis>,
    is_noisy: bool,
    /// Whether a line to the unit may have been lost.
    doubts_input: bool,
    /// The first breach that such a loss would explain. It counts only if a repeat shows it again.
    suspicion: Option<String>,
}

/// Where in the run something was written.
#[derive(Clone, Copy, Debug, Default)]
struct Position {
    session: u32,
    case: u32,
    case_started: Millis,
    /// How many circumstances came before. Only the others bear on it.
    circumstances: usize,
}

/// Those of one rule in one pool, between two circumstances.
#[derive(Debug)]
struct Observations {
    rule: RequirementId,
    pool: Pool,
    position: Position,
    in_run: u64,
    in_case: u64,
}

#[derive(Debug)]
struct Written {
    rule: RequirementId,
    position: Position,
    entry: Entry,
}

impl Written {
    /// A breach may be found long after the input of an earlier case.
    fn is_of_the_case_at(&self, position: Position) -> bool {
        self.position.case == position.case && self.entry.breach.at >= position.case_started
    }
}

impl Ledger {
    pub fn start_session(&mut self, now: Millis) {
        self.is_closed = false;
        self.now.session += 1;
        self.start_case(now);
    }

    pub fn start_case(&mut self, now: Millis) {
        self.now.case += 1;
        self.now.case_started = now;
        self.observations.iter_mut().for_each(|it| it.in_case = 0);
    }

    /// Nothing more is written in this session.
    pub fn close(&mut self) {
        self.is_closed = true;
    }

    /// One observation, with what breaches the rule if anything does.
    pub fn rule(&mut self, rule: RequirementId, pool: Pool, breach: Option<Breach>) {
        if self.is_closed
            || breach
                .as_ref()
                .is_some_and(|it| self.may_be_from_damage(it))
        {
            return;
        }
        self.count(rule, pool);
        if let Some(mut breach) = breach {
            if self.is_noisy && breach.weight == Weight::Firm {
                breach.weight = Weight::Repeated;
            }
            self.enter(
                rule,
                Entry {
                    pool,
                    count: 1,
                    last_at: breach.at,
                    breach,
                },
            );
        }
    }

    /// On a port that `is_noisy`, two errors in a line may cancel in its checksum, so no single line proves a breach.
    pub fn note_damage(&mut self, at: Millis, is_noisy: bool) {
        self.last_damage = self.last_damage.max(Some(at));
        self.is_noisy = is_noisy;
    }

    pub fn has_damage_since(&self, since: Millis) -> bool {
        self.last_damage >= Some(since)
    }

    /// Whether the damaged line may be the very one that the breach misses.
    fn may_be_from_damage(&self, breach: &Breach) -> bool {
        let start = breach
            .lines
            .iter()
            .map(|line| line.at_ms)
            .fold(breach.at, Millis::min);
        matches!(breach.weight, Weight::Share | Weight::Repeated) && self.has_damage_since(start)
    }

    /// An attempt begins, with no suspicion.
    pub fn doubt_input(&mut self, doubts_input: bool) {
        self.doubts_input = doubts_input;
        self.suspicion = None;
    }

    /// Takes a breach that a lost line to the unit would explain. Returns whether it is only a suspicion so far.
    pub fn suspect(&mut self, rule: RequirementId, what: &str) -> bool {
        let is_in_doubt = self.doubts_input && !self.is_established(rule);
        if is_in_doubt {
            self.suspicion.get_or_insert_with(|| what.to_owned());
        }
        is_in_doubt
    }

    pub fn suspicion(&self) -> Option<&str> {
        self.suspicion.as_deref()
    }

    /// Each breach whose cause it shows is an observation of that cause too.
    pub fn note(&mut self, circumstance: Circumstance) {
        if self.is_closed {
            return;
        }
        let explained: Vec<_> = self.explained_by(circumstance).collect();
        self.circumstances.push((self.now, circumstance));
        self.now.circumstances += 1;
        for (cause, pool) in explained {
            self.count(cause, pool);
        }
    }

    /// The cause and the pool of each breach whose cause it would show.
    pub fn explained_by(
        &self,
        circumstance: Circumstance,
    ) -> impl Iterator<Item = (RequirementId, Pool)> {
        self.standing().filter_map(move |(rule, written)| {
            let cause =
                circumstance.cause_of(rule, &written.entry, written.is_of_the_case_at(self.now))?;
            Some((cause, written.entry.pool))
        })
    }

    pub fn note_failed(&mut self, rules: &[RequirementId]) {
        self.failed.extend(rules);
    }

    fn count(&mut self, rule: RequirementId, pool: Pool) {
        let now = self.now;
        let is_open = |it: &&mut Observations| {
            (it.position.session, it.position.circumstances) == (now.session, now.circumstances)
        };
        let mut open = self.observations.iter_mut().rev().take_while(is_open);
        match open.find(|it| it.rule == rule && it.pool == pool) {
            Some(known) => {
                known.in_run += 1;
                known.in_case += 1;
            }
            None => self.observations.push(Observations {
                rule,
                pool,
                position: now,
                in_run: 1,
                in_case: 1,
            }),
        }
    }

    fn enter(&mut self, rule: RequirementId, new: Entry) {
        let of_this_case = self
            .breaches
            .iter()
            .enumerate()
            .rev()
            .take_while(|(_, it)| it.position.case == self.now.case);
        let alike: Vec<_> = of_this_case
            .filter(|(_, it)| it.entry.is_like(&new) && self.blamed(it) == Some(rule))
            .collect();
        let same = alike
            .iter()
            .find(|(_, it)| it.entry.breach.what == new.breach.what);
        let latest_if_full = alike.first().filter(|_| alike.len() >= MOST_KEPT);
        match same.or(latest_if_full).map(|(index, _)| *index) {
            Some(index) => {
                self.breaches[index].entry.count += 1;
                self.breaches[index].entry.last_at = new.last_at;
            }
            None => self.breaches.push(Written {
                rule,
                position: self.now,
                entry: new,
            }),
        }
    }

    /// The requirement that it counts against, in the light of all that has been learnt since.
    fn blamed(&self, written: &Written) -> Option<RequirementId> {
        let mut rule = written.rule;
        for (position, circumstance) in &self.circumstances[written.position.circumstances..] {
            let same_session = position.session == written.position.session;
            if circumstance.voids(rule, same_session) || circumstance.excuses(rule, &written.entry)
            {
                return None;
            }
            let cause =
                circumstance.cause_of(rule, &written.entry, written.is_of_the_case_at(*position));
            rule = cause.unwrap_or(rule);
        }
        Some(rule)
    }

    /// The breaches that count, each with its requirement.
    fn standing(&self) -> impl Iterator<Item = (RequirementId, &Written)> {
        self.breaches
            .iter()
            .filter_map(|written| Some((self.blamed(written)?, written)))
    }

    fn counts(&self, observations: &Observations) -> bool {
        let later = &self.circumstances[observations.position.circumstances..];
        !later.iter().any(|(position, circumstance)| {
            circumstance.voids(
                observations.rule,
                position.session == observations.position.session,
            )
        })
    }

    /// The breaches that have come, or come again, from this time on.
    pub fn since(&self, since: Millis) -> impl Iterator<Item = (RequirementId, &Entry)> {
        let recent = self
            .breaches
            .iter()
            .filter(move |written| written.entry.last_at >= since);
        recent.filter_map(|written| Some((self.blamed(written)?, &written.entry)))
    }

    /// Those that were ruled on, in the order of their ids.
    pub fn rules(&self) -> BTreeSet<RequirementId> {
        self.observations
            .iter()
            .filter(|it| self.counts(it))
            .map(|it| it.rule)
            .collect()
    }

    pub fn breached(&self) -> BTreeSet<RequirementId> {
        self.standing().map(|(rule, _)| rule).collect()
    }

    /// Whether a step or the judges have shown that it is breached.
    pub fn is_established(&self, rule: RequirementId) -> bool {
        self.failed.contains(&rule) || self.of_run(rule).is_proven()
    }

    pub fn has_a_proven_breach(&self) -> bool {
        let is_established = |rule| self.is_established(rule);
        !self.failed.is_empty() || self.breached().into_iter().any(is_established)
    }

    /// Of all rules.
    pub fn observations_in_case(&self) -> u64 {
        self.observations
            .iter()
            .filter(|it| self.counts(it))
            .map(|it| it.in_case)
            .sum()
    }

    pub fn has_judged_in_case(&self, aspect: Aspect) -> bool {
        let is_about_it = |it: &&Observations| it.pool.kind == aspect.name() && it.in_case > 0;
        self.observations
            .iter()
            .filter(is_about_it)
            .any(|it| self.counts(it))
    }

    pub fn of_run(&self, rule: RequirementId) -> Tally<'_> {
        self.tally(rule, |it| it.in_run, |_| true)
    }

    pub fn of_case(&self, rule: RequirementId) -> Tally<'_> {
        self.tally(
            rule,
            |it| it.in_case,
            |written| written.is_of_the_case_at(self.now),
        )
    }

    fn tally(
        &self,
        rule: RequirementId,
        number: fn(&Observations) -> u64,
        is_meant: impl Fn(&Written) -> bool,
    ) -> Tally<'_> {
        let mut by_pool = BTreeMap::new();
        for observations in self
            .observations
            .iter()
            .filter(|it| it.rule == rule && self.counts(it))
        {
            *by_pool.entry(observations.pool).or_default() += number(observations);
        }
        let breaches = self
            .standing()
            .filter(|(blamed, written)| *blamed == rule && is_meant(written));
        Tally::new(
            by_pool,
            breaches.map(|(_, written)| &written.entry).collect(),
        )
    }
}
