//! Faults in understanding the requests and commands that only Class A asks for.

use super::composed::put;
use super::memory::Memory;
use crate::ais::Bits;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Setting, Unit, number};
use crate::time::SECOND;

/// `None` if the unit does not act on it.
pub fn spoil(
    fault: Quirk,
    memory: &mut Memory,
    unit: &Unit,
    heard: (Bits, char),
) -> Option<(Bits, char)> {
    let (mut bits, channel) = heard;
    match (fault, number(&bits, 0, 6)) {
        (Quirk::Message10Ignored, 10)
        | (Quirk::Message13Ignored, 13)
        | (Quirk::NoMessage13, 12) => return None,
        (Quirk::AnyMessage10, 10) => put(&mut bits, 40, 30, unit.design().mmsi),
        (Quirk::TimeOnA, 10) => return Some((bits, 'A')),
        (Quirk::FullInterrogationIgnored, 15) if bits.len() > 140 && number(&bits, 90, 6) > 0 => {
            return None;
        }
        (Quirk::SecondOffsetIgnored, 15) if bits.len() >= 158 => put(&mut bits, 146, 12, 0),
        (Quirk::NoPartB, 15) if number(&bits, 70, 6) == 24 => return None,
        (Quirk::Message8AsCommand, 8) if bits.len() == 160 => put(&mut bits, 0, 6, 23),
        (_, 16) => spoil_assignment(fault, unit, &mut bits)?,
        (_, 23) => spoil_group_assignment(fault, memory, unit, &mut bits)?,
        _ => {}
    }
    Some((bits, channel))
}

fn spoil_assignment(fault: Quirk, unit: &Unit, bits: &mut Bits) -> Option<()> {
    let (offset, increment) = (number(bits, 70, 12), number(bits, 82, 10));
    match (fault, increment) {
        (Quirk::RateRoundedDown, 0) => put(bits, 70, 12, offset / 20 * 20),
        (Quirk::OwnRateIgnored, 0) if offset == 60 => return None,
        (Quirk::RateUncapped, 0) if offset > 600 => return None,
        (Quirk::FirstAssignmentWins, _) if number(bits, 40, 30) == number(bits, 92, 30) => {
            put(bits, 92, 30, 0)
        }
        (Quirk::AssignedSlotsAtOnce, 1..) => put(bits, 70, 12, 1),
        (Quirk::OwnIntervalSlotsIgnored, 2) if unit.volatile().rates.own() == 10 * SECOND => {
            put(bits, 70, 12, 60);
            put(bits, 82, 10, 0);
        }
        (Quirk::IncrementOff, 4) | (Quirk::Increment7Obeyed, 7) => put(bits, 82, 10, 5),
        _ => {}
    }
    Some(())
}

fn spoil_group_assignment(
    fault: Quirk,
    memory: &mut Memory,
    unit: &Unit,
    bits: &mut Bits,
) -> Option<()> {
    let (ship_type, mode, quiet_time) = (
        number(bits, 114, 8),
        number(bits, 144, 2),
        number(bits, 150, 4),
    );
    match fault {
        Quirk::AnyShipType => put(bits, 114, 8, 0),
        Quirk::OwnShipTypeIgnored if ship_type != 0 => return None,
        Quirk::MooredNeverAssigned if unit.settings()[Setting::Status] == 5 => return None,
        Quirk::OwnIntervalIgnored if number(bits, 146, 4) == 7 => return None,
        Quirk::TxModeIgnored => put(bits, 144, 2, 0),
        Quirk::TxModesSwapped if mode != 0 => put(bits, 144, 2, 3 - mode),
        Quirk::QuietTimeObeyed if quiet_time != 0 => memory.quiet_until = unit.now() + 40 * SECOND,
        _ => {}
    }
    Some(())
}
