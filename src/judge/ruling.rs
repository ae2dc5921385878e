//! What a judge says of one observation.

use crate::record::{Exchange, FieldCheck};
use crate::time::Millis;

/// The observations among which rare slips are counted: a fault in every FI 10 must not drown in good positions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Scope {
    /// Of message or sentence.
    pub kind: &'static str,
    pub occasion: &'static str,
}

impl Scope {
    pub const fn of(kind: &'static str) -> Self {
        Self { kind, occasion: "" }
    }
}

/// How much one breach proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Weight {
    Firm,
    /// One may be noise on the cable, and gets a warning.
    Repeated,
    /// Good units do it now and then: it counts from two, and over a tenth of the chances in its scope.
    Share,
    /// The bench may be at fault however often it happens, so it only warns.
    Doubtful,
}

#[derive(Clone, Debug)]
pub(crate) struct Breach {
    pub at: Millis,
    pub weight: Weight,
    pub what: String,
    pub lines: Vec<Exchange>,
    /// The field that differs from the model, if that is the breach.
    pub field: Option<FieldCheck>,
}

impl Breach {
    pub fn new(at: Millis, weight: Weight, what: impl Into<String>, lines: &[Exchange]) -> Self {
        Self {
            at,
            weight,
            what: what.into(),
            lines: lines.to_vec(),
            field: None,
        }
    }
}
