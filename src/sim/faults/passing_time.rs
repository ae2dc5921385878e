//! Faults that act by themselves as time passes.

use super::memory::Memory;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Asked, Assigner, Setting, Unit};
use crate::time::{MINUTE, SECOND};

pub fn each_second(fault: Quirk, memory: &mut Memory, unit: &mut Unit) {
    let now = unit.now();
    match fault {
        Quirk::BlueSignReturns => {
            let (sign, lapsed) = unit.volatile().blue_sign;
            if sign != 0 && now - lapsed >= 4 * MINUTE {
                unit.volatile_mut().blue_sign.1 = now + 10 * SECOND;
            }
        }
        // 125 slots take 3333 ms.
        Quirk::IncrementOneSlotLong if unit.assignment() == Some((Assigner::Addressed, 3333)) => {
            unit.take_slots(2 * SECOND, 3360);
        }
        Quirk::AssignmentReturns => bring_the_assignment_back(memory, unit),
        Quirk::EarlyInputForgotten if unit.is_on_air() => {
            if let Some(cones) = memory.held.take() {
                unit.settings_mut()[Setting::Cones] = cones;
            }
        }
        Quirk::StoresWhenQuiet if memory.last_time.is_none_or(|at| now - at >= 5 * SECOND) => {
            memory.stored = Some(unit.settings().clone());
        }
        _ => {}
    }
}

/// `held` and `last_time` are when one was first and last in force, and `quiet_until` when its return ends.
fn bring_the_assignment_back(memory: &mut Memory, unit: &mut Unit) {
    let now = unit.now();
    if memory.quiet_until > 0 {
        if now >= memory.quiet_until {
            memory.quiet_until = 0;
            unit.assign(Assigner::Group, Asked::Code(0));
        }
    } else if let Some(asked) = unit.volatile().rates.asked_by(now, Assigner::Group) {
        // One that is replaced has not lapsed.
        let since = *memory.held.get_or_insert(now);
        memory.assignment = (now - since >= 4 * MINUTE).then_some(asked);
        memory.last_time = Some(now);
    } else if let Some(asked) = memory
        .assignment
        .take_if(|_| memory.last_time.is_some_and(|at| now - at >= 100 * SECOND))
    {
        memory.quiet_until = now + MINUTE;
        unit.assign(Assigner::Group, asked);
    } else {
        memory.held = None;
    }
}
