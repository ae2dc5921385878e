//! A difference from the model, in words and in the record's form.

use crate::ais::{Bits, Message, Reading, SignBit};
use crate::decimal::Decimal;
use crate::model::{Difference, Number};
use crate::observe::Heard;
use crate::record::{FieldBits, FieldCheck};
use crate::text::join;

pub fn field_check(heard: &Heard, difference: &Difference) -> FieldCheck {
    let shown = &difference.shown;
    let legal = difference.legal.values().unwrap_or_default();
    if let Some(reading) = heard
        .message()
        .and_then(|message| message.reading(shown.name))
    {
        let bits = |value: &Number| match shown.text(*value) {
            Some(text) => reading
                .field()
                .parse(&text, SignBit::Last)
                .unwrap_or_default(),
            None => Bits::of(*value as u64, reading.width()),
        };
        return in_message(&reading, &legal.iter().map(bits).collect::<Vec<_>>());
    }
    let per_unit = heard
        .sentence()
        .map_or(1, |sentence| sentence.steps_per_unit(shown.name));
    let write = |value: Number| {
        shown
            .text(value)
            .unwrap_or_else(|| Decimal::from_steps(value as i64, per_unit).to_string())
    };
    let as_written = heard
        .sentence()
        .map(|sentence| sentence.get(shown.name))
        .filter(|text| !text.is_empty());
    FieldCheck {
        name: shown.name.to_owned(),
        matches: false,
        expected: join(legal.iter().map(|value| write(*value)), " or "),
        measured: as_written.map_or_else(|| write(shown.value), str::to_owned),
        bits: None,
    }
}

/// For a field of a message that should have had one of these counts of steps.
pub fn number_check(
    message: &Message,
    name: &str,
    legal: impl IntoIterator<Item = i64>,
) -> Option<FieldCheck> {
    let reading = message.reading(name)?;
    let legal: Vec<_> = legal
        .into_iter()
        .map(|steps| Bits::of(steps as u64, reading.width()))
        .collect();
    Some(in_message(&reading, &legal))
}

fn in_message(reading: &Reading<'_>, legal: &[Bits]) -> FieldCheck {
    let field = reading.field();
    FieldCheck {
        name: field.name.to_owned(),
        matches: false,
        expected: join(
            legal
                .iter()
                .map(|bits| field.describe(&field.value(bits, SignBit::Last))),
            " or ",
        ),
        measured: reading.describe(),
        bits: Some(FieldBits {
            offset: reading.offset(),
            width: reading.width(),
            expected_raw: join(legal.iter().map(|bits| field.raw_text(bits)), " or "),
            measured_raw: field.raw_text(&reading.bits()),
        }),
    }
}

/// "`draught` of FI 10 on B is 0.00 m, where 2.50 m is due".
pub fn describe(heard: &Heard, label: &str, field: &FieldCheck) -> String {
    let channel = heard
        .channel
        .map(|letter| format!(" on {letter}"))
        .unwrap_or_default();
    format!(
        "`{}` of {label}{channel} is {}, but should be {}",
        field.name, field.measured, field.expected
    )
}
