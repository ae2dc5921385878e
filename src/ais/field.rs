//! One row of a field table, and the conversions between its bits, its value and its text.

use super::{Bits, SignBit, Value};
use crate::decimal::{Decimal, not_a_number};
use crate::text::count;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Unsigned,
    /// Two's complement.
    Signed,
    /// A magnitude and a sign bit, which is `minus` for a negative value.
    Magnitude {
        minus: u64,
    },
    /// Six-bit ASCII.
    Text,
    Spare,
    Data,
    /// Two bits for each function identifier, the first of which says that it is supported.
    Capabilities,
}

/// Ranges, defaults and labels count in steps: the field's number before scaling.
#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub name: &'static str,
    /// For an open field, the most that it may hold.
    pub width: usize,
    pub kind: Kind,
    pub steps_per_unit: i64,
    pub unit: &'static str,
    pub range: Option<(i64, i64)>,
    pub unavailable: Option<i64>,
    /// For text, the character that fills it.
    pub default: i64,
    pub labels: &'static [(i64, &'static str)],
    /// The largest decimal digit, for a number that is a row of codes.
    pub largest_digit: Option<u8>,
    /// The field takes whatever length the message leaves it.
    pub open: bool,
}

impl Field {
    pub const fn new(name: &'static str, width: usize, kind: Kind) -> Self {
        Self {
            name,
            width,
            kind,
            steps_per_unit: 1,
            unit: "",
            range: None,
            unavailable: None,
            default: 0,
            labels: &[],
            largest_digit: None,
            open: false,
        }
    }

    pub const fn scaled(self, steps_per_unit: i64, unit: &'static str) -> Self {
        Self {
            steps_per_unit,
            unit,
            ..self
        }
    }

    pub const fn range(self, lowest: i64, highest: i64) -> Self {
        Self {
            range: Some((lowest, highest)),
            ..self
        }
    }

    /// The value for "not available", which is the default too.
    pub const fn or_none(self, steps: i64) -> Self {
        Self {
            unavailable: Some(steps),
            default: steps,
            ..self
        }
    }

    pub const fn default(self, default: i64) -> Self {
        Self { default, ..self }
    }

    pub const fn labels(self, labels: &'static [(i64, &'static str)]) -> Self {
        Self { labels, ..self }
    }

    pub const fn digits_up_to(self, largest: u8) -> Self {
        Self {
            largest_digit: Some(largest),
            ..self
        }
    }

    pub const fn open(self) -> Self {
        Self { open: true, ..self }
    }

    pub fn is_number(&self) -> bool {
        matches!(
            self.kind,
            Kind::Unsigned | Kind::Signed | Kind::Magnitude { .. }
        )
    }

    /// The number that the raw bits stand for.
    #[inline]
    pub fn steps(&self, raw: u64, sign: SignBit) -> i64 {
        match self.kind {
            Kind::Signed => (raw << (64 - self.width)) as i64 >> (64 - self.width),
            Kind::Magnitude { minus } => {
                let (magnitude, sign_bit) = match sign {
                    SignBit::Last => (raw >> 1, raw & 1),
                    SignBit::First => (raw & !(1 << (self.width - 1)), raw >> (self.width - 1)),
                };
                if sign_bit == minus {
                    -(magnitude as i64)
                } else {
                    magnitude as i64
                }
            }
            _ => raw as i64,
        }
    }

    #[inline]
    fn is_unavailable(&self, raw: u64, steps: i64) -> bool {
        match (self.kind, self.unavailable) {
            // FI 24: only minus zero is unknown. FI 23: the largest magnitude is, with either sign.
            (Kind::Magnitude { .. }, Some(0)) => raw == 0,
            (Kind::Magnitude { .. }, Some(unknown)) => steps.abs() == unknown.abs(),
            (_, unavailable) => unavailable == Some(steps),
        }
    }

    /// The raw bits in units, or `None` for "not available".
    #[inline]
    pub fn number(&self, raw: u64, sign: SignBit) -> Option<Decimal> {
        let steps = self.steps(raw, sign);
        (!self.is_unavailable(raw, steps)).then(|| Decimal::from_steps(steps, self.steps_per_unit))
    }

    #[inline(always)]
    pub fn in_range(&self, raw: u64) -> bool {
        let steps = self.steps(raw, SignBit::Last);
        let digits_fit =
            |largest| (0..10).all(|place| steps / 10i64.pow(place) % 10 <= i64::from(largest));
        let inside = self
            .range
            .is_none_or(|(lowest, highest)| (lowest..=highest).contains(&steps));
        (inside && self.largest_digit.is_none_or(digits_fit)) || self.is_unavailable(raw, steps)
    }

    /// The value of the field where it takes `width` bits at `offset`.
    pub fn read(&self, bits: &Bits, offset: usize, width: usize, sign: SignBit) -> Value {
        match self.kind {
            Kind::Text => {
                let text = characters(bits, offset, width);
                match text.trim_end_matches(['@', ' ']) {
                    "" if !text.contains(' ') => Value::Unavailable,
                    trimmed => Value::Text(trimmed.to_owned()),
                }
            }
            Kind::Capabilities => Value::List(
                (0..64)
                    .filter(|&fi| bits.bit(offset + 2 * usize::from(fi)))
                    .collect(),
            ),
            Kind::Data => Value::Data(bits.slice(offset, width)),
            Kind::Spare if width > 32 => Value::Data(bits.slice(offset, width)),
            _ => self
                .number(bits.padded(offset, width), sign)
                .map_or(Value::Unavailable, Value::Number),
        }
    }

    /// The value of bits that hold this field alone.
    pub fn value(&self, bits: &Bits, sign: SignBit) -> Value {
        self.read(bits, 0, bits.len(), sign)
    }

    /// A value with its unit or its label: "2.80 m", "1 (loaded)".
    pub fn describe(&self, value: &Value) -> String {
        match value {
            Value::Number(number) => {
                let steps = number.steps(self.steps_per_unit);
                let label = self.labels.iter().find(|(code, _)| Some(*code) == steps);
                let label = label
                    .map(|(_, label)| format!(" ({label})"))
                    .unwrap_or_default();
                format!("{number}{}{}{label}", self.gap(), self.unit)
            }
            Value::Text(text) => format!("\"{text}\""),
            other => other.to_string(),
        }
    }

    /// Between a number and its unit.
    fn gap(&self) -> &'static str {
        if matches!(self.unit, "" | "°") {
            ""
        } else {
            " "
        }
    }

    pub fn describe_steps(&self, steps: i64) -> String {
        self.describe(&Value::Number(Decimal::from_steps(
            steps,
            self.steps_per_unit,
        )))
    }

    /// "0.01 m to 20.00 m".
    pub fn describe_range(&self) -> Option<String> {
        let (lowest, highest) = self.range?;
        let number = |steps| Decimal::from_steps(steps, self.steps_per_unit);
        let digits = self
            .largest_digit
            .map(|largest| format!(", each digit 0 to {largest}"))
            .unwrap_or_default();
        Some(format!(
            "{} to {}{}{}{digits}",
            number(lowest),
            number(highest),
            self.gap(),
            self.unit
        ))
    }

    pub fn default_bits(&self) -> Bits {
        match self.kind {
            _ if self.open => Bits::default(),
            Kind::Text => (0..self.width)
                .map(|at| self.default >> (5 - at % 6) & 1 == 1)
                .collect(),
            // In both messages the default is the same with the sign at either end.
            Kind::Magnitude { .. } if self.default != 0 => Bits::of(u64::MAX, self.width),
            _ => Bits::of(self.default as u64, self.width),
        }
    }

    /// The bits for "not available".
    pub fn unavailable_bits(&self) -> Result<Bits, String> {
        match self.unavailable {
            _ if self.kind == Kind::Text => self.parse_text(""),
            Some(_) => Ok(self.default_bits()),
            None => Err("it has no value for \"not available\"".to_owned()),
        }
    }

    /// The inverse of [`Self::parse_raw`].
    pub fn raw_text(&self, bits: &Bits) -> String {
        match self.kind {
            Kind::Text => characters(bits, 0, bits.len()),
            Kind::Capabilities | Kind::Data => bits.to_hex(),
            _ => bits
                .get(0, bits.len())
                .map_or_else(|| bits.to_hex(), |raw| raw.to_string()),
        }
    }

    /// The bits for a value in units, written as [`Value`] prints it. It may be past the range if it fits the bits.
    pub fn parse(&self, text: &str, sign: SignBit) -> Result<Bits, String> {
        let bits = match self.kind {
            Kind::Text => self.parse_text(text)?,
            Kind::Capabilities => parse_capabilities(text)?,
            Kind::Data => parse_data(text)?,
            Kind::Spare if text.contains(':') => parse_data(text)?,
            _ => self.parse_number(text, sign)?,
        };
        match self.open || bits.len() == self.width {
            true => Ok(bits),
            false => Err(format!(
                "the field has {}, not {}",
                count(self.width, "bit"),
                bits.len()
            )),
        }
    }

    /// The bits as they are sent: an unsigned number, text with its padding, or data.
    pub fn parse_raw(&self, text: &str) -> Result<Bits, String> {
        match self.kind {
            Kind::Text => self.parse(text, SignBit::Last),
            Kind::Capabilities | Kind::Data => Self {
                kind: Kind::Data,
                ..*self
            }
            .parse(text, SignBit::Last),
            _ => Self::new(self.name, self.width, Kind::Unsigned).parse(text, SignBit::Last),
        }
    }

    /// A number in units as a count of steps. Only degrees are rounded, since few of their steps are decimals.
    pub fn parse_steps(&self, text: &str) -> Result<i64, String> {
        let number = Decimal::parse(text).ok_or_else(|| not_a_number(text))?;
        let nearest = number
            .nearest_steps(self.steps_per_unit)
            .ok_or_else(|| format!("{text} is far too large"))?;
        if self.steps_per_unit % 600 == 0 || number.steps(self.steps_per_unit).is_some() {
            return Ok(nearest);
        }
        let decimal = |steps| Decimal::from_steps(steps, self.steps_per_unit);
        let step = format!("{} {}", decimal(1), self.unit);
        Err(format!(
            "{text} is finer than the field's resolution of {}: the nearest is {}",
            step.trim_end(),
            decimal(nearest)
        ))
    }

    fn parse_number(&self, text: &str, sign: SignBit) -> Result<Bits, String> {
        let steps = self.parse_steps(text)?;
        let half = 1i64 << (self.width.min(62) - 1);
        let (lowest, highest) = match self.kind {
            Kind::Signed => (-half, half - 1),
            Kind::Magnitude { .. } if self.default != 0 => (2 - half, half - 2),
            Kind::Magnitude { .. } => (1 - half, half - 1),
            _ => (0, 2 * half - 1),
        };
        if !(lowest..=highest).contains(&steps) {
            let range = Self {
                range: self.range.or(Some((lowest, highest))),
                ..*self
            }
            .describe_range();
            return Err(format!(
                "{text} does not fit: the range is {}",
                range.unwrap_or_default()
            ));
        }
        let Kind::Magnitude { minus } = self.kind else {
            return Ok(Bits::of(steps as u64, self.width));
        };
        // Minus zero can be asked for, except where it means "unknown".
        let negative = steps < 0 || (text.starts_with('-') && self.default != 0);
        let sign_bit = if negative { minus } else { 1 - minus };
        let raw = match sign {
            SignBit::Last => steps.unsigned_abs() << 1 | sign_bit,
            SignBit::First => sign_bit << (self.width - 1) | steps.unsigned_abs(),
        };
        Ok(Bits::of(raw, self.width))
    }

    pub(super) fn parse_text(&self, text: &str) -> Result<Bits, String> {
        let mut bits = Bits::default();
        for character in text.chars() {
            if !(' '..='_').contains(&character) {
                return Err(format!(
                    "{character:?} cannot be sent: AIS text has capitals, digits and some punctuation"
                ));
            }
            bits.push(u64::from(character), 6);
        }
        if !self.open {
            if bits.len() > self.width {
                return Err(format!(
                    "\"{text}\" is longer than the field's {}",
                    count(self.width / 6, "character")
                ));
            }
            bits.resize(self.width);
        }
        Ok(bits)
    }
}

fn characters(bits: &Bits, offset: usize, width: usize) -> String {
    let groups = (0..width / 6).map(|index| bits.padded(offset + 6 * index, 6) as u8);
    groups
        .map(|group| char::from(if group < 32 { group + 64 } else { group }))
        .collect()
}

fn parse_data(text: &str) -> Result<Bits, String> {
    Bits::from_hex(text).ok_or_else(|| {
        format!("`{text}` is not a bit count and hexadecimal digits, such as 12:ab30")
    })
}

fn parse_capabilities(text: &str) -> Result<Bits, String> {
    let mut mask = Bits::of(0, 128);
    for item in text
        .split(['[', ']', ','])
        .map(str::trim)
        .filter(|item| !item.is_empty())
    {
        let fi = item.parse::<usize>().ok().filter(|fi| *fi < 64);
        mask.overwrite(
            2 * fi.ok_or_else(|| format!("`{item}` is not a function identifier, 0 to 63"))?,
            &Bits::of(1, 1),
        );
    }
    Ok(mask)
}
