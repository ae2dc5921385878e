//! The requirement catalogue, and the checks that hold for any traffic, in a run or in a log.

mod catalogue;
mod eri;
mod message;
mod policy;

pub(crate) use catalogue::{Basis, CATALOGUE, Requirement, requirement};
pub(crate) use eri::ship_types;
pub(crate) use message::{MESSAGE_RULES, judge_message};
pub(crate) use policy::{Policy, Verdict};

use crate::time::{Millis, SECOND};

/// Message 5 and FI 10 come this far apart, give or take the tolerance.
pub(crate) const STATIC_PERIOD: Millis = 360 * SECOND;
pub(crate) const STATIC_TOLERANCE: Millis = 30 * SECOND;
/// FI 10 follows message 5 within 4 s, and the port may add one.
pub(crate) const FI10_DELAY: Millis = 5 * SECOND;
pub(crate) const CHANGE_LATENCY: Millis = 60 * SECOND;
