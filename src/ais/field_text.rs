//! From the text of a value to the bits of its field.

use super::{Bits, Field, Kind, SignBit};
use crate::decimal::{Decimal, not_a_number};
use crate::text::count;

impl Field {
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
