//! The comparison of one field with what a step allows.

use crate::ais::{Bits, Field, Kind, Message, Reading, SignBit, Value};
use crate::decimal::Decimal;
use crate::nmea::{Format, Sentence};
use crate::observe::{Heard, Item};
use crate::record::{FieldBits, FieldCheck};
use crate::suite::{Allowed, Wanted};
use crate::text::join;

pub fn holds(heard: &Heard, wanted: &Wanted) -> bool {
    let allows = |allowed: &Allowed| match &heard.item {
        Item::Transmitted(message) | Item::Shown(message) | Item::Received(message) => {
            match message.reading(wanted.name) {
                Some(reading) => in_message(&reading, allowed),
                None => is_not_addressed(message, wanted),
            }
        }
        Item::Sentence(sentence) => in_sentence(sentence, wanted.name, allowed),
    };
    wanted.allowed.is_empty() || wanted.allowed.iter().any(allows)
}

/// `200/55` names both forms of the message, and the broadcast one has no address to be wrong.
pub fn is_not_addressed(message: &Message, wanted: &Wanted) -> bool {
    message.kind() == 8 && ["destination_mmsi", "sequence", "retransmit"].contains(&wanted.name)
}

fn in_message(reading: &Reading<'_>, allowed: &Allowed) -> bool {
    let field = reading.field();
    match allowed {
        Allowed::Value(bits) if field.kind == Kind::Text => {
            unpadded(field, bits) == unpadded(field, &reading.bits())
        }
        // A unit pads data to a whole byte.
        Allowed::Value(bits) | Allowed::Raw(bits) if field.open => {
            (bits.len()..bits.len() + 8).contains(&reading.width())
                && bits.slice(0, reading.width()) == reading.bits()
        }
        Allowed::Value(bits) | Allowed::Raw(bits) => *bits == reading.bits(),
        Allowed::Between(lowest, highest) => {
            reading.value() != Value::Unavailable
                && (*lowest..=*highest).contains(&field.steps(reading.raw(), SignBit::Last))
        }
        Allowed::Includes(wanted) => {
            matches!(reading.value(), Value::List(listed) if wanted.iter().all(|fi| listed.contains(fi)))
        }
        Allowed::Wire(_) | Allowed::UnitMmsi | Allowed::AsBefore => false,
    }
}

/// Text without its padding. An ENI of zeros and one of `@` both mean that there is none.
fn unpadded(field: &Field, bits: &Bits) -> String {
    let text = field.raw_text(bits);
    if field.name == "eni" && text == "00000000" {
        String::new()
    } else {
        crate::nmea::unpadded(&text).to_owned()
    }
}

pub fn is_padded_with_spaces(message: &Message, wanted: &Wanted) -> bool {
    let text = message
        .reading(wanted.name)
        .filter(|reading| reading.field().kind == Kind::Text);
    text.is_some_and(|text| text.field().raw_text(&text.bits()).ends_with(' '))
}

fn in_sentence(sentence: &Sentence, name: &str, allowed: &Allowed) -> bool {
    let Some(column) = sentence
        .kind
        .index(name)
        .map(|index| &sentence.kind.columns[index])
    else {
        return false;
    };
    match (allowed, column.format) {
        (Allowed::Wire(wire), _) => column.says(sentence.get(name), wire),
        (Allowed::Between(lowest, highest), Format::Number { per_unit, .. }) => {
            let steps = Decimal::parse(sentence.get(name))
                .and_then(|number| number.nearest_steps(per_unit));
            steps.is_some_and(|steps| (*lowest..=*highest).contains(&steps))
        }
        _ => false,
    }
}

/// The bits that a field may have, where they can be listed: each value, with each legal padding.
pub fn candidates(field: &Field, wanted: &Wanted) -> Option<Vec<Bits>> {
    let mut all = Vec::new();
    for allowed in &wanted.allowed {
        match allowed {
            Allowed::Value(bits) if field.kind == Kind::Text && !field.open => {
                let text = unpadded(field, bits);
                let paddings = if field.name == "eni" {
                    ['@', '0']
                } else {
                    ['@', ' ']
                };
                let padded = paddings.map(|padding| {
                    text.chars()
                        .chain(std::iter::repeat(padding))
                        .take(field.width / 6)
                        .collect::<String>()
                });
                all.extend(padded.iter().filter_map(|text| field.parse_raw(text).ok()));
            }
            Allowed::Value(bits) | Allowed::Raw(bits) => all.push(bits.clone()),
            Allowed::Between(lowest, highest)
                if highest.abs_diff(*lowest) < 16
                    && matches!(field.kind, Kind::Signed | Kind::Unsigned) =>
            {
                all.extend((*lowest..=*highest).map(|steps| Bits::of(steps as u64, field.width)));
            }
            _ => return None,
        }
    }
    Some(all).filter(|all| !all.is_empty())
}

pub fn field_check(heard: &Heard, wanted: &Wanted) -> FieldCheck {
    let (name, matches) = (wanted.name.to_owned(), holds(heard, wanted));
    let Some(message) = heard.message() else {
        let (measured, per_unit) = heard.sentence().map_or(("", 1), |sentence| {
            (
                sentence.get(wanted.name),
                sentence.steps_per_unit(wanted.name),
            )
        });
        let shown = |text: &str| {
            if text.is_empty() {
                "empty".to_owned()
            } else {
                text.to_owned()
            }
        };
        let expected = wanted.allowed.iter().map(|allowed| match allowed {
            Allowed::Between(lowest, highest) => {
                format!(
                    "{} to {}",
                    Decimal::from_steps(*lowest, per_unit),
                    Decimal::from_steps(*highest, per_unit)
                )
            }
            Allowed::Wire(wire) => shown(&crate::nmea::unescape(wire.as_bytes())),
            _ => "as before".to_owned(),
        });
        return FieldCheck {
            name,
            matches,
            expected: join(expected, " or "),
            measured: shown(measured),
            bits: None,
        };
    };
    let place = message
        .layout()
        .all_places()
        .find(|place| place.field.name == wanted.name);
    let Some(place) = place else {
        return FieldCheck {
            name,
            matches,
            expected: "present".to_owned(),
            measured: "not in this layout".to_owned(),
            bits: None,
        };
    };
    let (field, reading) = (place.field, message.reading(wanted.name));
    let describe = |allowed: &Allowed| match allowed {
        Allowed::Value(bits) | Allowed::Raw(bits) => (
            field.describe(&field.value(bits, SignBit::Last)),
            field.raw_text(bits),
        ),
        Allowed::Between(lowest, highest) => (
            format!(
                "{} to {}",
                field.describe_steps(*lowest),
                field.describe_steps(*highest)
            ),
            format!("{lowest} to {highest}"),
        ),
        Allowed::Includes(fis) => (
            format!("at least [{}]", join(fis, ", ")),
            "those bits set".to_owned(),
        ),
        Allowed::Wire(_) | Allowed::UnitMmsi | Allowed::AsBefore => Default::default(),
    };
    let (expected, expected_raw): (Vec<_>, Vec<_>) = wanted.allowed.iter().map(describe).unzip();
    let absent = || {
        (
            "absent: the message ends before it".to_owned(),
            "none".to_owned(),
        )
    };
    let (measured, measured_raw) = reading.map_or_else(absent, |reading| {
        (reading.describe(), field.raw_text(&reading.bits()))
    });
    let (offset, width) = reading.map_or((place.offset, place.width), |reading| {
        (reading.offset(), reading.width())
    });
    let bits = FieldBits {
        offset,
        width,
        expected_raw: expected_raw.join(" or "),
        measured_raw,
    };
    FieldCheck {
        name,
        matches,
        expected: expected.join(" or "),
        measured,
        bits: Some(bits),
    }
}
