//! What a judge says of one observation.

use crate::observe::Heard;
use crate::record::{Exchange, FieldCheck};
use crate::standard::{Aspect, RequirementId, req};
use crate::time::Millis;

/// The rules that one message shows to hold or not, with nothing else to go by.
pub(crate) const MESSAGE_RULES: [RequirementId; 5] = [
    req::MESSAGE_LENGTH,
    req::SPARE_BITS,
    req::VALUE_RANGE,
    req::ENI_FORMAT,
    req::ERI_TYPE_KNOWN,
];

/// Whether the judges alone test it, and no step of a case.
pub(crate) fn is_traffic_rule(id: RequirementId) -> bool {
    let others = [
        req::SENTENCE_FORMAT,
        req::MESSAGE_HEADER,
        req::FI10_FOLLOWS,
        req::FI10_CHANNEL,
        req::CHANGE_LATENCY,
        req::KEEPS_RUNNING,
        req::RADIATED_AS_REPORTED,
        req::NOTHING_ELSE_RADIATED,
        req::PACKET_FORMAT,
        req::SLOTS_USED,
    ];
    MESSAGE_RULES.contains(&id) || others.contains(&id)
}

/// The observations among which rare slips are counted: a fault in every FI 10 must not drown in good positions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Pool {
    /// Of message or sentence.
    pub kind: &'static str,
    pub occasion: &'static str,
}

impl Pool {
    /// The kind of all rulings on the interval of position reports.
    pub const INTERVAL: &str = "interval";

    pub const fn of(kind: &'static str) -> Self {
        Self { kind, occasion: "" }
    }

    pub const fn about(aspect: Aspect) -> Self {
        Self::of(aspect.name())
    }

    pub const fn on(self, occasion: &'static str) -> Self {
        Self { occasion, ..self }
    }
}

/// How much one breach proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Weight {
    Firm,
    /// One may be noise on the cable, and gets a warning.
    Repeated,
    /// Good units do it now and then: it counts from two, and over a tenth of the observations in its pool.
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

    /// One that this message or sentence shows.
    pub fn of(heard: &Heard, weight: Weight, what: impl Into<String>) -> Self {
        Self::new(heard.at, weight, what, &heard.lines)
    }

    /// One that it shows together with an earlier one.
    pub fn of_pair(
        earlier: &Heard,
        heard: &Heard,
        weight: Weight,
        what: impl Into<String>,
    ) -> Self {
        Self::new(
            heard.at,
            weight,
            what,
            &[&earlier.lines[..], &heard.lines].concat(),
        )
    }
}

/// A breach in the ledger, and how often its like came in one case.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub pool: Pool,
    pub breach: Breach,
    pub count: u64,
    pub last_at: Millis,
}

impl Entry {
    pub fn field_name(&self) -> Option<&str> {
        self.breach.field.as_ref().map(|field| field.name.as_str())
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        (self.pool, self.breach.weight) == (other.pool, other.breach.weight)
            && self.field_name() == other.field_name()
    }
}
