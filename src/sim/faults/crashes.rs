//! Restarts and hangs.

use super::memory::Memory;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Emission, Sentence, Task, Unit};
use crate::time::SECOND;

pub fn after_sentence(fault: Quirk, memory: &mut Memory, unit: &Unit, sentence: &Sentence) {
    let has_b_flag = sentence.formatter == "PIWWIVD" && sentence.field(1) == "4";
    match fault {
        Quirk::RestartsOnBFlag | Quirk::HangsOnBFlag | Quirk::RestartsQuietly if has_b_flag => {
            memory.crash_at = Some(unit.now())
        }
        Quirk::RestartsOnUnknownQuery
            if sentence.formatter == "AIQ" && sentence.field(0) == "DPT" =>
        {
            memory.crash_at = Some(unit.now())
        }
        Quirk::Reboots | Quirk::FallsSilent if !memory.has_crashed => {
            memory.has_crashed =
                memory.installed != Some([unit.static_report(), unit.inland_report()]);
            memory.crash_at = memory.has_crashed.then_some(unit.now() + 3 * SECOND);
        }
        _ => {}
    }
}

/// `None` if the unit goes down instead.
pub fn spoil(
    fault: Quirk,
    memory: &mut Memory,
    unit: &mut Unit,
    emission: Emission,
) -> Option<Emission> {
    let down_time = match fault {
        Quirk::StaysDead if memory.has_lost_power => {
            unit.stop();
            return None;
        }
        Quirk::RestartsQuietly if emission == Emission::Banner => return None,
        Quirk::Reboots | Quirk::RestartsOnBFlag | Quirk::RestartsOnUnknownQuery => Some(5 * SECOND),
        Quirk::RestartsQuietly => Some(0),
        Quirk::FallsSilent | Quirk::HangsOnBFlag => None,
        _ => return Some(emission),
    };
    if memory.crash_at.take_if(|at| unit.now() >= *at).is_none() {
        return Some(emission);
    }
    unit.stop();
    if let Some(down_time) = down_time {
        unit.after(down_time, Task::Boot);
    }
    None
}
