//! What one field of a sentence says.

use super::legal::{Number, text_code};
use super::setting::Setting;
use crate::decimal::Decimal;
use crate::model::setting::Setting::*;
use crate::nmea::{Column, Format, Sentence};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Empty,
    /// The sentence ends before it.
    Absent,
    Value(Number),
    /// Finer than its steps: between this value and the next.
    Between(Number),
    OutOfRange {
        is_negative: bool,
        highest: Number,
    },
    Unreadable,
}

impl Entry {
    pub fn read(column: &Column, text: Option<&str>) -> Self {
        let text = match text {
            None => return Self::Absent,
            Some("") => return Self::Empty,
            Some(text) => text,
        };
        let entry = match column.format {
            Format::Number {
                per_unit, highest, ..
            } => number(text, per_unit, highest),
            Format::Text(most) => text_code(text)
                .filter(|_| text.len() <= most)
                .map(Self::Value),
            Format::Eni => {
                let is_sound = text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_digit());
                eni_code(text).filter(|_| is_sound).map(Self::Value)
            }
            Format::Time => None,
        };
        entry.unwrap_or(Self::Unreadable)
    }

    pub fn in_column(sentence: &Sentence, name: &str) -> Self {
        let Some(index) = sentence.kind.index(name) else {
            return Self::Absent;
        };
        Self::read(
            &sentence.kind.columns[index],
            sentence.fields.get(index).map(String::as_str),
        )
    }

    pub fn value(self) -> Option<Number> {
        if let Self::Value(value) = self {
            Some(value)
        } else {
            None
        }
    }

    pub fn is_given(self) -> bool {
        !matches!(self, Self::Empty | Self::Absent)
    }

    /// Whether a unit may refuse the whole sentence for it.
    pub fn is_doubtful(self) -> bool {
        self.is_given() && self.value().is_none()
    }
}

/// An ENI of zeros and one of `@` both mean that there is none.
pub fn eni_code(text: &str) -> Option<Number> {
    text_code(if text == "00000000" { "" } else { text })
}

fn number(text: &str, per_unit: i64, highest: i64) -> Option<Entry> {
    let is_plain = text
        .trim_start_matches('-')
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'.');
    let number = Decimal::parse(text).filter(|_| is_plain)?;
    let fine = number.nearest_steps(per_unit * 1000)?;
    Some(match number.steps(per_unit) {
        _ if !(0..=highest * 1000).contains(&fine) => Entry::OutOfRange {
            is_negative: fine < 0,
            highest: highest.into(),
        },
        // A count is written without a point.
        Some(_) if per_unit == 1 && text.contains('.') => Entry::Unreadable,
        Some(steps) => Entry::Value(steps.into()),
        None => Entry::Between((fine / 1000).into()),
    })
}

/// The settings that a sentence has fields for. The draught of VSD is none of them.
pub fn entries(sentence: &Sentence) -> Vec<(Setting, Entry)> {
    let mut entries = Vec::new();
    for (index, column) in sentence.kind.columns.iter().enumerate() {
        let text = sentence.fields.get(index).map(String::as_str);
        match Setting::named(column.name) {
            Some(Draught) if sentence.kind.name == "VSD" => {}
            Some(setting) => entries.push((setting, Entry::read(column, text))),
            None if column.name == "eta_time" => {
                entries.extend([EtaHour, EtaMinute].into_iter().zip(time(text)))
            }
            None => {}
        }
    }
    entries
}

fn time(text: Option<&str>) -> [Entry; 2] {
    let Some(text) = text else {
        return [Entry::Absent; 2];
    };
    let is_sound = text.split('.').next().is_some_and(|whole| whole.len() == 6)
        && Decimal::parse(text).is_some();
    let part = |start: usize, highest| match text
        .get(start..start + 2)
        .and_then(|digits| digits.parse().ok())
    {
        _ if text.is_empty() => Entry::Empty,
        Some(value) if is_sound && (0..=highest).contains(&value) => Entry::Value(value),
        _ => Entry::Unreadable,
    };
    [part(0, 24), part(2, 60)]
}
