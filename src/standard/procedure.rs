//! The ways in which releases have driven and judged a unit.

use serde::{Deserialize, Serialize};

/// A run names its procedure, since `iais verify` can follow a transcript only by sending the same lines at the same
/// times. Every new run has the last one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Procedure {
    /// That of iais 0.1: no preconditions, RMC and HDT as the only sensors, and no allowance for message 27.
    First,
    /// That of iais 0.2: only the steps of a case judge what a message holds, and a restart ends the run.
    ByClause,
    /// That of iais 0.3: the reference model judges every message, by the inland requirements.
    Modelled,
    /// That of iais 0.4: the model knows Class A too.
    ClassA,
    /// That of iais 0.5: on virtual time every row of a table runs. A start-up that cannot be timed is skipped. A
    /// breach in the traffic says where it was seen, and a failed interval how long the first message took.
    EveryRow,
    /// A line that is sent has the time at which it went out. What a delay of the harness has spoilt is repeated.
    #[default]
    TrueTimes,
}

impl Procedure {
    /// For a stored run that names none.
    pub fn first() -> Self {
        Self::First
    }

    pub fn has_model(self) -> bool {
        self >= Self::Modelled
    }

    pub fn has_class_a(self) -> bool {
        self >= Self::ClassA
    }

    pub fn skips_untimed_start_up(self) -> bool {
        self >= Self::EveryRow
    }

    pub fn runs_every_row(self) -> bool {
        self >= Self::EveryRow
    }

    pub fn notes_sightings(self) -> bool {
        self >= Self::EveryRow
    }

    pub fn explains_intervals(self) -> bool {
        self >= Self::EveryRow
    }

    pub fn has_true_times(self) -> bool {
        self >= Self::TrueTimes
    }

    pub fn is_first(self) -> bool {
        self == Self::First
    }
}
