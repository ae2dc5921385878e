//! Assigned slots must follow each other by the increment (ITU-R M.1371-5, Annex 2, 3.3.6.2).
//!
//! The port cannot time a single slot, but the slot numbers in the communication state show it.

use super::slots::{precision, within_a_minute};
use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{CommunicationState, SLOTS_A_MINUTE, assigned_increment, req, slot_time};
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};

/// From the first assigned slot: after the slots of an earlier command, and while this one surely holds.
const IN_FORCE: std::ops::Range<Millis> = 50 * SECOND..230 * SECOND;
/// For a unit that works its slot numbers out from a clock, and rounds.
const ROUNDING: u64 = 1;

#[derive(Default)]
pub struct AssignedSlots {
    assignment: Option<Assignment>,
}

struct Assignment {
    first_slot: Millis,
    increment: u64,
    /// The first report that gave its slot's number.
    numbered: Option<(Heard, u64)>,
}

impl AssignedSlots {
    /// Takes each message 16. `has_arrived` if the unit is known to have received it.
    pub fn note_command(
        &mut self,
        at: Millis,
        command: &Message,
        has_arrived: bool,
        context: &Context<'_>,
    ) {
        let raw = |name| command.raw(name).unwrap_or_default();
        for [station, offset, increment] in [
            ["mmsi_1", "offset_1", "increment_1"],
            ["mmsi_2", "offset_2", "increment_2"],
        ] {
            if raw(station) == u64::from(context.mmsi) {
                let increment = assigned_increment(raw(increment))
                    .filter(|increment| has_arrived && is_faster(*increment, context));
                self.assignment = increment.map(|increment| Assignment {
                    first_slot: at + slot_time(raw(offset)),
                    increment,
                    numbered: None,
                });
            }
        }
    }

    /// Takes each scheduled position report.
    pub fn judge(&mut self, heard: &Heard, report: &Message, context: &mut Context<'_>) {
        self.assignment
            .take_if(|it| !is_faster(it.increment, context));
        let number = CommunicationState::of(report)
            .and_then(CommunicationState::valid_slot_number)
            .filter(|_| report.kind() == 2);
        let Some((assignment, number)) = self.assignment.as_mut().zip(number) else {
            return;
        };
        if !IN_FORCE.contains(&(heard.at - assignment.first_slot)) {
            return;
        }
        let (first, first_number) = assignment
            .numbered
            .get_or_insert_with(|| (heard.clone(), number));
        let apart = (number + SLOTS_A_MINUTE - *first_number) % SLOTS_A_MINUTE;
        let error = within_a_minute(heard.at - first.at - slot_time(apart));
        // Numbers that do not fit the times are judged apart.
        if first.at == heard.at || error.abs() > precision(context) {
            return;
        }
        let increment = assignment.increment;
        let is_off = (ROUNDING + 1..increment - ROUNDING).contains(&(apart % increment));
        let what = || {
            format!(
                "it reported in the slots {first_number} and {number}, which the assigned increment of {increment} does not join"
            )
        };
        let breach = is_off.then(|| Breach::of_pair(first, heard, Weight::Repeated, what()));
        context.rule(req::SLOT_ASSIGNMENT, Pool::of("increment"), breach);
    }
}

/// Otherwise the unit has its own slots, and no text says that it takes the assigned ones once it has slowed down.
fn is_faster(increment: u64, context: &Context<'_>) -> bool {
    slot_time(increment) < context.model.rates().own_shortest()
}
