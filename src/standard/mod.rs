//! The catalogue of standards and requirements, and the figures that they give.

mod allowances;
mod aspect;
mod catalogue;
mod communication_state;
mod eri;
mod headings;
mod place;
mod policy;
mod position_fields;
mod requirement_id;
mod scope;
mod slots;

pub(crate) use allowances::Allowance;
pub(crate) use aspect::Aspect;
pub(crate) use catalogue::{Additions, Catalogue, Clause, Reference, Requirement, Standard};
pub(crate) use communication_state::{
    CommunicationState, Means, SLOTS_A_MINUTE, assigned_increment, has_utc, slot_time, slots_in,
};
pub(crate) use eri::{is_listed, ship_type};
pub(crate) use headings::{OUTSIDE_CLAUSES, clause_of_step, heading};
pub(crate) use place::{DEGREE, Place, along_and_across, is_of_a_fix, way};
pub(crate) use policy::{Basis, Policy, Verdict};
pub(crate) use position_fields::PositionField;
pub(crate) use requirement_id::{RequirementId, req};
pub(crate) use scope::{Edition, Function, UnitKind};
pub(crate) use slots::{ATTEMPTS, SlotLedger, fewest_slots_for, most_slots_for, slots_for};

use crate::time::{Millis, SECOND};
use std::ops::RangeInclusive;

/// Message 5 and FI 10 come this far apart, give or take the tolerance.
pub(crate) const STATIC_PERIOD: Millis = 360 * SECOND;
pub(crate) const STATIC_TOLERANCE: Millis = 30 * SECOND;
/// FI 10 follows message 5 within 4 s, and the port may add one.
pub(crate) const FI10_DELAY: Millis = 5 * SECOND;
pub(crate) const CHANGE_LATENCY: Millis = 60 * SECOND;
/// Between the reports of a ship at rest: three minutes, within 20 % and the port's delay.
pub(crate) const INTERVAL_AT_REST: RangeInclusive<Millis> = 140 * SECOND..=220 * SECOND;

/// The inland applications that a ship's unit must not transmit when ABM or BBM gives them (Test Standard 2.0, Table 2).
pub(crate) fn is_barred_to_ships(dac: u64, fi: u64) -> bool {
    dac == 200 && matches!(fi, 10 | 22 | 23 | 24 | 40)
}
