//! Known mistakes that explain a wrong field.

use super::compare::candidates;
use crate::ais::{Bits, Field, Kind, Message, SignBit};
use crate::suite::Wanted;

/// `before` is the last such message before the stimulus.
pub fn explain(message: &Message, wrong: &[&Wanted], before: Option<&Message>) -> Vec<String> {
    let facts = |wanted: &Wanted| {
        let reading = message.reading(wanted.name)?;
        Some((
            reading.field(),
            candidates(reading.field(), wanted)?,
            reading.bits(),
        ))
    };
    let wrong: Vec<_> = wrong.iter().filter_map(|wanted| facts(wanted)).collect();
    let mut hints = Vec::new();
    for (index, (field, expected, measured)) in wrong.iter().enumerate() {
        let name = field.name;
        let number = |bits: &Bits| bits.get(0, bits.len());
        let has = |expected: &[Bits], measured: &Bits| {
            expected.iter().any(|bits| {
                bits == measured || number(bits).is_some_and(|raw| Some(raw) == number(measured))
            })
        };
        let partner = wrong
            .iter()
            .position(|(_, theirs, other)| has(theirs, measured) && has(expected, other));
        let mistake = expected
            .iter()
            .find_map(|expected| numeric_mistake(field, number(expected)?, number(measured)?));
        let old = before
            .and_then(|before| before.reading(name))
            .is_some_and(|old| old.bits() == *measured);
        match (partner, mistake) {
            (Some(partner), _) if partner < index => {}
            (Some(partner), _) => hints.push(format!(
                "`{name}` and `{}` are swapped",
                wrong[partner].0.name
            )),
            (None, Some(mistake)) if !old || mistake.contains("ten times") => {
                hints.push(format!("`{name}` {mistake}"))
            }
            _ if old => hints.push(format!("`{name}` has kept its old value")),
            _ => {
                let mut differences = expected.iter().map(|bits| bits.differences(measured));
                if let (Some([at]), Some(reading)) = (
                    differences.find(|all| all.len() == 1).as_deref(),
                    message.reading(name),
                ) {
                    hints.extend((field.width > 3).then(|| {
                        format!("`{name}` differs in bit {} alone", reading.offset() + at)
                    }));
                }
            }
        }
    }
    hints
}

fn numeric_mistake(field: &Field, expected: u64, measured: u64) -> Option<&'static str> {
    if !field.is_number() {
        return None;
    }
    let (right, sent) = (
        field.steps(expected, SignBit::Last),
        field.steps(measured, SignBit::Last),
    );
    let is_quantity = !field.unit.is_empty();
    let as_twos_complement =
        Field::new("", field.width, Kind::Signed).steps(measured, SignBit::Last);
    Some(match field.kind {
        Kind::Magnitude { .. } if as_twos_complement == right => {
            "is in two's complement: it should be a magnitude, then a sign bit"
        }
        Kind::Magnitude { .. } if measured == expected ^ 1 => {
            "has its sign bit the wrong way round: FI 23 and FI 24 are opposites"
        }
        Kind::Magnitude { .. } if field.steps(measured, SignBit::First) == right && right != 0 => {
            "has its sign bit first: it belongs last"
        }
        Kind::Signed if sent == -right => "has the wrong sign",
        _ if field.name == "load" && right + sent == 3 && right * sent == 2 => {
            "has loaded and unloaded swapped: 1 is loaded"
        }
        _ if is_quantity && right >= 10 && sent > 0 && (right - 10 * sent).abs() < 10 => {
            "is ten times too small"
        }
        _ if is_quantity && right > 0 && (sent - 10 * right).abs() < 10 && sent >= 10 => {
            "is ten times too large"
        }
        _ if is_quantity && sent == right - 1 && sent != 0 => {
            "is one step short: it was rounded down, or truncated after floating point"
        }
        _ => return None,
    })
}
