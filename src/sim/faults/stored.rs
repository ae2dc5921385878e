//! Faults in what the unit holds after a sentence, or after the power has been off.

use super::memory::Memory;
use crate::decimal::Decimal;
use crate::sim::quirks::Quirk;
use crate::sim::unit::Setting::{self, *};
use crate::sim::unit::{Sentence, Unit};
use crate::time::Millis;

pub fn after_sentence(fault: Quirk, memory: &mut Memory, unit: &mut Unit, sentence: &Sentence) {
    let steps = |index, per_unit| Decimal::parse(sentence.field(index))?.nearest_steps(per_unit);
    let wrapped = |index, per_unit, width: u32| {
        steps(index, per_unit).map(|value| value.rem_euclid(1 << width))
    };
    let sum = |first, second| {
        steps(first, 10)?
            .checked_add(steps(second, 10)?)
            .filter(|sum| (0..8000).contains(sum))
    };
    match (fault, sentence.formatter.as_str()) {
        (Quirk::DraughtWraps, "PIWWIVD") => store(unit, Draught, wrapped(3, 100, 11)),
        (Quirk::LengthWraps, "PIWWSSD") => store(unit, Length, wrapped(2, 10, 13)),
        (Quirk::ConesUnchecked, "PIWWIVD") => store(unit, Cones, wrapped(1, 1, 3)),
        (Quirk::CrewWraps, "PIWWIVD") => store(unit, Crew, wrapped(6, 1, 8)),
        (Quirk::StatusWraps, "VSD") => store(unit, Status, wrapped(7, 1, 4)),
        (Quirk::MonthUnchecked, "VSD") => store(unit, EtaMonth, wrapped(6, 1, 4)),
        (Quirk::FlagUnchecked, "PIWWSSD") if steps(6, 1) == Some(2) => {
            store(unit, HeadingQuality, Some(2))
        }
        (Quirk::PersonsUnchecked, "VSD") if steps(2, 1) == Some(8192) => {
            store(unit, Persons, Some(8192))
        }
        (Quirk::ShipTypeReset, "PIWWSSD") => {
            unit.watching_for_change(|unit| unit.settings_mut().ship_type = None)
        }
        (Quirk::PersonsOf12Bits, "VSD") => store(unit, Persons, wrapped(2, 1, 12)),
        (Quirk::VsdDraughtWins, "VSD") => store(unit, Draught, wrapped(1, 100, 11)),
        (Quirk::SsdSizeWins, "SSD") => {
            store(unit, Length, sum(2, 3));
            store(unit, Beam, sum(4, 5));
        }
        (Quirk::SsdAntennaWins, "SSD") if sentence.field(7) == "GP" => {
            store(unit, ExternalB, steps(3, 10))
        }
        (Quirk::StoresWhenQuiet, "SSD" | "VSD" | "PIWWSSD" | "PIWWIVD") => {
            memory.last_time = Some(unit.now())
        }
        (Quirk::AckForAll, "ACK") => unit.volatile_mut().acknowledged.extend(25..=35),
        (Quirk::CourseRoundsToNone, "RMC") => memory.is_nearly_north = steps(7, 10) == Some(3600),
        (Quirk::NameTail, "SSD") => {
            let name = &unit.settings().name;
            memory.names = name
                .chars()
                .chain(memory.names.chars().skip(name.chars().count()))
                .collect();
        }
        (Quirk::HeadingRoundsTo360, "HDT") => memory.is_nearly_north = steps(0, 1) == Some(360),
        (Quirk::MagicExtension, "PIWWIVD") if steps(10, 10) == Some(4096) => {
            store(unit, Stern, Some(0))
        }
        (Quirk::EmptyDraughtInMsg5, "PIWWIVD") => {
            let is_cleared = sentence.field(3).is_empty();
            if std::mem::replace(&mut memory.is_draught_cleared, is_cleared) && !is_cleared {
                unit.announce_change();
            }
        }
        (Quirk::StaysUnlocked, _) => {
            let unlocked_until = &mut unit.volatile_mut().unlocked_until;
            memory.is_unlocked |= unlocked_until.is_some();
            *unlocked_until = memory.is_unlocked.then_some(Millis::MAX);
        }
        _ => {}
    }
}

fn store(unit: &mut Unit, setting: Setting, value: Option<i64>) {
    if let Some(value) = value {
        unit.watching_for_change(|unit| unit.settings_mut()[setting] = value);
    }
}

pub fn after_power_loss(fault: Quirk, memory: &Memory, unit: &mut Unit) {
    if fault == Quirk::RegionsNotStored {
        unit.installation_mut().regions.clear();
    }
    let settings = unit.settings_mut();
    match fault {
        Quirk::ZeroNotStored if settings[Crew] == 0 => settings[Crew] = 255,
        Quirk::MostNotStored => settings[Passengers] %= 4096,
        Quirk::LongNameNotStored => settings.name = settings.name.chars().take(19).collect(),
        Quirk::StoresWhenQuiet if let Some(stored) = &memory.stored => settings.clone_from(stored),
        Quirk::VoyageNotStored => {
            settings[Cones] = 5;
            settings[Load] = 0;
            settings[Draught] = 0;
        }
        Quirk::ConvoyNotStored => [Bow, Stern, Port, Starboard]
            .into_iter()
            .for_each(|side| settings[side] = 0),
        Quirk::DestinationLost if settings[Tugs] > 2 => settings.destination.clear(),
        Quirk::ShipTypeNotStored => settings.ship_type = None,
        _ => {}
    }
}
