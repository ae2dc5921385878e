//! Faults of the keyboard, the display and the connectors, which only a person meets.

use crate::decimal::Decimal;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Items, Unit};
use crate::text::join;
use crate::time::Millis;

pub fn spoil_instruction(fault: Quirk, unit: &mut Unit, line: String) -> String {
    let Some((instruction, items)) = Items::after_instruction(&line) else {
        return line;
    };
    let is_about_alarms = instruction.contains("alarm");
    let with_password = || format!("With the administrator's password. {line}");
    match fault {
        Quirk::AlarmsUnprotected if is_about_alarms => with_password(),
        Quirk::KeyboardUnprotected if !is_about_alarms => with_password(),
        Quirk::AlarmsTogether if is_about_alarms => format!("{instruction}: 25; 32; 35."),
        Quirk::KeyboardDecimetres
            if let Some(decimetres) = items.steps("draught", 100).map(|steps| steps / 10) =>
        {
            format!(
                "{instruction}: draught {}; {}.",
                Decimal::from_steps(decimetres, 10),
                items.0.join("; ")
            )
        }
        Quirk::KeyboardFlagsLost if line.contains("quality") => {
            let others = items.0.iter().filter(|item| !item.contains("quality"));
            format!("{instruction}: {}.", join(others, "; "))
        }
        Quirk::SwitchLatched if items.0 == ["disconnected"] => {
            let sign = unit.installation().switch.unwrap_or_default();
            unit.volatile_mut().blue_sign = (sign, Millis::MAX);
            line
        }
        _ => line,
    }
}

pub fn spoil_sights(fault: Quirk, mut sights: Vec<String>) -> Vec<String> {
    match fault {
        Quirk::DisplayKnots => sights
            .iter_mut()
            .for_each(|sight| in_nautical_unit(sight, "speed", "kn")),
        Quirk::DisplayMiles => sights
            .iter_mut()
            .for_each(|sight| in_nautical_unit(sight, "range", "NM")),
        Quirk::DisplayNoCones => sights.retain(|sight| !sight.starts_with("blue cones")),
        Quirk::DisplayAnySign if !sights.iter().any(|sight| sight.starts_with("blue sign")) => {
            sights.push("blue sign set".to_owned());
        }
        Quirk::OnePresentationPort => sights
            .iter_mut()
            .for_each(|sight| *sight = sight.replace("2 pres", "1 pres")),
        _ => {}
    }
    sights
}

fn in_nautical_unit(sight: &mut String, label: &str, unit: &str) {
    if let Some(tenths) = Items(vec![sight]).steps(label, 10) {
        *sight = format!(
            "{label} {} {unit}",
            Decimal::from_steps(tenths * 1000 / 1852, 10)
        );
    }
}
