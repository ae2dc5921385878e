//! The fields of messages and sentences in units, as `iais monitor` and `iais send` show them.

use crate::ais::{Kind, Message, Reading, Value, layouts};
use crate::decimal::Decimal;
use crate::nmea::{Column, Format, Sentence};
use crate::text::join;

/// What one looks for first. A small screen cuts the others off.
const LEADING: [&str; 10] = [
    "name",
    "call_sign",
    "eni",
    "latitude",
    "longitude",
    "speed",
    "course",
    "heading",
    "draught",
    "destination",
];

/// "Position", "Message 5", "FI 10".
pub fn kind_of(message: &Message) -> String {
    let label = message.label().replace("message", "Message");
    match (message.kind(), message.raw("part")) {
        _ if message.is_position_report() => "Position".to_owned(),
        (6, _) => format!("{label} in 6"),
        (24, Some(0)) => format!("{label} A"),
        (24, Some(1)) => format!("{label} B"),
        _ => label,
    }
}

/// Without the header, and without what differs in every message.
pub fn readings(message: &Message) -> Vec<Reading<'_>> {
    let is_shown = |reading: &Reading<'_>| match reading.name() {
        "type" | "mmsi" | "dac" | "fi" | "radio" => false,
        // From 60 on, the time stamp says that there is no fix.
        "second" if message.is_position_report() => reading.raw() >= 60,
        "repeat" => !reading.is_zero(),
        _ => reading.field().kind != Kind::Spare || !reading.is_zero(),
    };
    let mut readings: Vec<_> = message.fields().filter(is_shown).collect();
    readings.sort_by_key(|reading| {
        let place = LEADING.iter().position(|name| *name == reading.name());
        place.unwrap_or(LEADING.len())
    });
    readings
}

/// "draught 2.63 m".
pub fn named(reading: &Reading<'_>) -> String {
    format!("{} {}", reading.name(), reading.describe())
}

/// "draught 2.63 m", for each field that is filled.
pub fn sentence_fields(sentence: &Sentence) -> Vec<String> {
    let describe = |column: &Column| {
        let text = match column.name {
            "text" => sentence.trailing_text(),
            name => sentence.get(name).to_owned(),
        };
        let meaning = meaning(sentence, column.name).map(|meaning| format!(" ({meaning})"));
        let value = column_value(column, &text) + &meaning.unwrap_or_default();
        (!text.is_empty()).then(|| format!("{} {value}", column.name))
    };
    sentence.kind.columns.iter().filter_map(describe).collect()
}

/// "NAK formatter "SSD", reason 5 (access denied)".
pub fn sentence(sentence: &Sentence) -> String {
    let fields = join(sentence_fields(sentence), ", ");
    format!("{} {fields}", sentence.kind.name)
}

/// A field of a sentence, without its escapes. What does not fit the column is shown as it came.
pub fn column_value(column: &Column, text: &str) -> String {
    let as_it_came = || format!("\"{text}\"");
    match column.format {
        Format::Text(_) | Format::Eni => format!("\"{}\"", crate::nmea::unpadded(text)),
        Format::Time => match (text.get(..2), text.get(2..4)) {
            (Some("24"), Some("60")) => Value::Unavailable.to_string(),
            (Some(hour), Some(minute)) => format!("{hour}:{minute}"),
            _ => as_it_came(),
        },
        Format::Number { per_unit, .. } => {
            let steps = Decimal::parse(text).and_then(|number| number.steps(per_unit));
            steps.map_or_else(as_it_came, |steps| number(column.name, steps, per_unit))
        }
    }
}

fn number(column: &str, steps: i64, per_unit: i64) -> String {
    let number = Decimal::from_steps(steps, per_unit);
    // Only lengths have fractions.
    if per_unit > 1 {
        return format!("{number} m");
    }
    // The field that carries it on the air has its unit and its labels.
    let field = layouts()
        .iter()
        .filter(|layout| ["1-3", "5", "8/200/10"].contains(&layout.id))
        .find_map(|layout| layout.field(column));
    match field {
        Some(field) => field.describe(&Value::Number(number)),
        None => number.to_string(),
    }
}

fn meaning(sentence: &Sentence, column: &str) -> Option<&'static str> {
    let code = sentence.number(column)?;
    Some(match (sentence.kind.name, column, code) {
        ("NAK", "reason", 5) => "access denied",
        ("NAK", "reason", 11) => "a field is not acceptable",
        ("PIWWSPR", "result", 0) => "granted",
        ("PIWWSPR", "result", _) => "refused",
        ("ABK", "result", 0 | 4) => "the addressee acknowledged it",
        ("ABK", "result", 1) => "transmitted, but not acknowledged",
        ("ABK", "result", 2) => "it could not be transmitted",
        ("ABK", "result", 3) => "transmitted",
        _ => return None,
    })
}
