//! What ends an exploration before its cases run out: its time, or the first failure.

use super::rulebook::Rulebook;
use crate::bench::Profile;
use crate::judge::Ledger;
use crate::record::Verdict;
use crate::time::Millis;

/// By default there are none.
#[derive(Clone, Default)]
pub struct Limits {
    duration: Option<Millis>,
    /// When the first row began.
    started: Option<Millis>,
    /// The requirements whose breach ends it.
    decisive: Vec<String>,
    rounds: usize,
}

impl Limits {
    pub fn new(duration: Option<Millis>, rulebook: &Rulebook, profile: &Profile) -> Self {
        let ids = rulebook
            .catalogue()
            .requirements
            .iter()
            .map(|requirement| requirement.id.clone());
        let fails = |id: &String| {
            rulebook.binds(profile, id) && rulebook.on_breach(profile, id) == Verdict::Fail
        };
        Self {
            duration,
            decisive: ids.filter(fails).collect(),
            ..Self::default()
        }
    }

    pub fn note_round(&mut self, now: Millis) {
        self.started.get_or_insert(now);
        self.rounds += 1;
    }

    /// How many have begun.
    pub fn rounds(&self) -> usize {
        self.rounds
    }

    pub fn deadline(&self) -> Millis {
        self.started
            .zip(self.duration)
            .map_or(Millis::MAX, |(started, duration)| started + duration)
    }

    pub fn has_failure(&self, ledger: &Ledger) -> bool {
        let is_decisive = |rule: &str| self.decisive.iter().any(|id| id == rule);
        !self.decisive.is_empty()
            && ledger
                .breached()
                .into_iter()
                .any(|rule| is_decisive(rule) && ledger.of_run(rule).is_proven())
    }
}
