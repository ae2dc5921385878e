//! The catalogue of standards and requirements, and the checks that hold for any traffic, in a run or in a log.

mod catalogue;
mod eri;
mod message;
mod policy;
mod procedure;
mod scope;

pub(crate) use catalogue::{Basis, Catalogue, Clause, Reference, Requirement, Standard};
pub(crate) use eri::ship_type;
pub(crate) use message::{MESSAGE_RULES, judge_message, judge_message_by};
pub(crate) use policy::{Policy, Verdict};
pub(crate) use procedure::Procedure;
pub(crate) use scope::{Edition, UnitKind};

use crate::time::{Millis, SECOND};

/// Message 5 and FI 10 come this far apart, give or take the tolerance.
pub(crate) const STATIC_PERIOD: Millis = 360 * SECOND;
pub(crate) const STATIC_TOLERANCE: Millis = 30 * SECOND;
/// FI 10 follows message 5 within 4 s, and the port may add one.
pub(crate) const FI10_DELAY: Millis = 5 * SECOND;
pub(crate) const CHANGE_LATENCY: Millis = 60 * SECOND;

/// The inland applications that a ship's unit must not transmit when ABM or BBM gives them (Test Standard 2.0, Table 2).
pub(crate) fn is_barred_to_ships(dac: u64, fi: u64) -> bool {
    dac == 200 && matches!(fi, 10 | 22 | 23 | 24 | 40)
}
