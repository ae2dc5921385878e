//! Faults in the bits of a message that is right on other occasions.

use super::composed::{Shape, put, shape_of};
use super::memory::Memory;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Emission, Occasion, Task, Unit, number, text};
use crate::time::DAY;

pub fn spoil(fault: Quirk, memory: &mut Memory, unit: &mut Unit, emission: &mut Emission) {
    if *emission == Emission::Banner {
        memory.booted = unit.now();
    }
    let Emission::Transmit {
        bits,
        channel,
        occasion,
    } = emission
    else {
        return;
    };
    let is_repeated_abm = number(bits, 0, 6) == 6 && number(bits, 70, 1) == 1;
    match (fault, shape_of(bits, *occasion), *occasion) {
        (Quirk::WrongOnB, Shape::Inland(40), _) if *channel == 'B' => put(bits, 141, 3, 5),
        (Quirk::PeriodicStale, Shape::Inland(40), Occasion::Period) => put(bits, 155, 2, 0),
        (Quirk::SecondDay, Shape::Inland(40), _) if unit.now() - memory.booted > DAY => {
            put(bits, 155, 2, 0)
        }
        (Quirk::FirstReportWrong, Shape::Inland(40), Occasion::Change) => {
            put(bits, 144, 11, 0);
            unit.after(500, Task::ReportInland(*channel, Occasion::StartUp));
        }
        (Quirk::EmptyDraughtInMsg5, Shape::Static, _) if memory.is_draught_cleared => {
            put(bits, 294, 8, 0)
        }
        (Quirk::RequestedWithoutDestination, Shape::Static, Occasion::Request) => {
            bits.overwrite(302, &text("", 20, '@'))
        }
        (Quirk::RequestedOneBehind, Shape::Static, Occasion::Request) => {
            if let Some(earlier) = &memory.static_before_last {
                bits.overwrite(302, &earlier.slice(302, 120));
            }
        }
        (Quirk::RequestedOneBehind, Shape::Static, _) => {
            memory.static_before_last = memory.last_static.replace(bits.clone());
        }
        (Quirk::RepetitionCorrupt, _, Occasion::Port) if is_repeated_abm => {
            let flipped = number(bits, 95, 1) ^ 1;
            put(bits, 95, 1, flipped);
        }
        _ => {}
    }
}
