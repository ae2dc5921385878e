//! What ends an exploration before its cases run out: its time, or the first failure.

use crate::bench::Profile;
use crate::record::{Expected, Verdict};
use crate::standard::RequirementId;
use crate::time::Millis;
use crate::verdict::{Ledger, Rulebook};

/// By default there are none.
#[derive(Clone, Default)]
pub struct Limits {
    duration: Option<Millis>,
    /// When the first row began.
    started: Option<Millis>,
    /// The requirements whose breach ends it.
    decisive: Vec<RequirementId>,
    rows: usize,
}

impl Limits {
    pub fn new(
        duration: Option<Millis>,
        rulebook: &Rulebook,
        profile: &Profile,
        known: &Expected,
    ) -> Self {
        let ids = rulebook
            .catalogue()
            .requirements
            .iter()
            .map(|requirement| requirement.id);
        let fails = |id: &RequirementId| {
            rulebook.binds(profile, *id) && rulebook.on_breach(profile, *id) == Verdict::Fail
        };
        Self {
            duration,
            decisive: ids
                .filter(fails)
                .filter(|id| !known.names(id.as_str()))
                .collect(),
            ..Self::default()
        }
    }

    pub fn note_row(&mut self, now: Millis) {
        self.started.get_or_insert(now);
        self.rows += 1;
    }

    /// How many have begun.
    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn deadline(&self) -> Millis {
        self.started
            .zip(self.duration)
            .map_or(Millis::MAX, |(started, duration)| started + duration)
    }

    pub fn has_failure(&self, ledger: &Ledger) -> bool {
        !self.decisive.is_empty()
            && ledger
                .breached()
                .into_iter()
                .any(|rule| self.decisive.contains(&rule) && ledger.of_run(rule).is_proven())
    }
}
