//! Known mistakes that explain a wrong field.

use super::compare::candidates;
use crate::ais::{Bits, Field, Kind, Message, SignBit};
use crate::suite::Wanted;
use std::fmt;

pub struct Hint {
    field: &'static str,
    pub mistake: Mistake,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    SwappedWith(&'static str),
    OldValue,
    OneBit(usize),
    TwosComplement,
    SignBitInverted,
    SignBitFirst,
    WrongSign,
    LoadSwapped,
    TenTimesTooSmall,
    TenTimesTooLarge,
    OneStepShort,
}

impl Mistake {
    /// An old value is hardly ever the expected one by a factor of ten, so this shows that the new one has arrived.
    pub fn is_of_scale(self) -> bool {
        matches!(self, Self::TenTimesTooSmall | Self::TenTimesTooLarge)
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let what = match self.mistake {
            Mistake::SwappedWith(other) => &format!("and `{other}` are swapped"),
            Mistake::OldValue => "has kept its old value",
            Mistake::OneBit(bit) => &format!("differs in bit {bit} alone"),
            Mistake::TwosComplement => {
                "is in two's complement: it should be a magnitude, then a sign bit"
            }
            Mistake::SignBitInverted => {
                "has its sign bit the wrong way round: FI 23 and FI 24 are opposites"
            }
            Mistake::SignBitFirst => "has its sign bit first: it belongs last",
            Mistake::WrongSign => "has the wrong sign",
            Mistake::LoadSwapped => "has loaded and unloaded swapped: 1 is loaded",
            Mistake::TenTimesTooSmall => "is ten times too small",
            Mistake::TenTimesTooLarge => "is ten times too large",
            Mistake::OneStepShort => {
                "is one step short: it was rounded down, or truncated after floating point"
            }
        };
        write!(f, "`{}` {what}", self.field)
    }
}

/// `before` is the last such message before the stimulus.
pub fn explain(message: &Message, wrong: &[&Wanted], before: Option<&Message>) -> Vec<Hint> {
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
        let one_bit = || {
            let mut differences = expected.iter().map(|bits| bits.differences(measured));
            let at = differences.find(|all| all.len() == 1)?[0];
            let offset = message.reading(name)?.offset();
            (field.width > 3).then_some(Mistake::OneBit(offset + at))
        };
        let mistake = match (partner, mistake) {
            (Some(partner), _) if partner < index => None,
            (Some(partner), _) => Some(Mistake::SwappedWith(wrong[partner].0.name)),
            (None, Some(mistake)) if !old || mistake.is_of_scale() => Some(mistake),
            _ if old => Some(Mistake::OldValue),
            _ => one_bit(),
        };
        hints.extend(mistake.map(|mistake| Hint {
            field: name,
            mistake,
        }));
    }
    hints
}

fn numeric_mistake(field: &Field, expected: u64, measured: u64) -> Option<Mistake> {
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
        Kind::Magnitude { .. } if as_twos_complement == right => Mistake::TwosComplement,
        Kind::Magnitude { .. } if measured == expected ^ 1 => Mistake::SignBitInverted,
        Kind::Magnitude { .. } if field.steps(measured, SignBit::First) == right && right != 0 => {
            Mistake::SignBitFirst
        }
        Kind::Signed if sent == -right => Mistake::WrongSign,
        _ if field.name == "load" && right + sent == 3 && right * sent == 2 => Mistake::LoadSwapped,
        _ if is_quantity && right >= 10 && sent > 0 && (right - 10 * sent).abs() < 10 => {
            Mistake::TenTimesTooSmall
        }
        _ if is_quantity && right > 0 && (sent - 10 * right).abs() < 10 && sent >= 10 => {
            Mistake::TenTimesTooLarge
        }
        _ if is_quantity && sent == right - 1 && sent != 0 => Mistake::OneStepShort,
        _ => return None,
    })
}
