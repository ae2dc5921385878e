//! Exact decimal numbers. No float lies between a suite's text and the wire.

use std::fmt;

/// A decimal number, exactly as it was written.
#[derive(Clone, Copy, Debug)]
pub struct Decimal {
    units: i64,
    places: u32,
}

const MOST_PLACES: u32 = 18;

impl Decimal {
    /// The number `units` × 10<sup>−`places`</sup>.
    pub(crate) const fn new(units: i64, places: u32) -> Self {
        Self { units, places }
    }

    /// Reads `-12.50`, or `1e-05` as JSON writers produce it.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (mantissa, exponent) = match text.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => (mantissa, i32::from(exponent.parse::<i8>().ok()?)),
            None => (text, 0),
        };
        let digits = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let mut units = 0i64;
        for digit in whole.chars().chain(fraction.chars()) {
            units = units.checked_mul(10)?.checked_add(digit.to_digit(10)?.into())?;
        }
        let places = i32::try_from(fraction.len()).ok()? - exponent;
        if places < 0 {
            units = units.checked_mul(10i64.checked_pow(places.unsigned_abs())?)?;
        }
        let places = places.max(0).unsigned_abs();
        (places <= MOST_PLACES).then_some(Self { units: if text.starts_with('-') { -units } else { units }, places })
    }

    /// The number of steps of 1/`per_unit`, if it is whole.
    pub(crate) fn steps(self, per_unit: i64) -> Option<i64> {
        let (scaled, divisor) = self.fraction(per_unit);
        (scaled % divisor == 0).then(|| i64::try_from(scaled / divisor).ok()).flatten()
    }

    /// The nearest whole number of steps of 1/`per_unit`.
    pub(crate) fn nearest_steps(self, per_unit: i64) -> Option<i64> {
        let (scaled, divisor) = self.fraction(per_unit);
        i64::try_from((2 * scaled + scaled.signum() * divisor) / (2 * divisor)).ok()
    }

    fn fraction(self, per_unit: i64) -> (i128, i128) {
        (i128::from(self.units) * i128::from(per_unit), 10i128.pow(self.places))
    }

    /// `steps` of 1/`per_unit`. Fractions of an arc minute get six places, which tell all of them apart.
    pub(crate) fn from_steps(steps: i64, per_unit: i64) -> Self {
        match per_unit {
            1 => Self::new(steps, 0),
            10 => Self::new(steps, 1),
            100 => Self::new(steps, 2),
            1000 => Self::new(steps, 3),
            _ => Self::new((2_000_000 * steps + steps.signum() * per_unit) / (2 * per_unit), 6),
        }
    }

    /// The nearest float, for arithmetic that need not be exact.
    pub fn to_f64(self) -> f64 {
        self.units as f64 / 10f64.powi(self.places as i32)
    }

    pub(crate) fn write_to(self, out: &mut Vec<u8>) {
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(self.units.unsigned_abs()).as_bytes();
        let places = self.places as usize;
        if self.units < 0 {
            out.push(b'-');
        }
        let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
        out.extend_from_slice(if whole.is_empty() { b"0" } else { whole });
        if places > 0 {
            out.push(b'.');
            out.resize(out.len() + places - fraction.len(), b'0');
            out.extend_from_slice(fraction);
        }
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        i128::from(self.units) * 10i128.pow(other.places) == i128::from(other.units) * 10i128.pow(self.places)
    }
}

impl Eq for Decimal {}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::new();
        self.write_to(&mut text);
        f.pad(&String::from_utf8_lossy(&text))
    }
}

/// Why `text` is no number, with the remedy where a decimal comma explains it.
pub(crate) fn not_a_number(text: &str) -> String {
    let pointed = text.replace(',', ".");
    match Decimal::parse(&pointed) {
        Some(_) => format!("`{text}` has a decimal comma: write {pointed}"),
        None => format!("`{text}` is not a number"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("2.01", 100, Some(201))]
    #[case("1.15", 100, Some(115))]
    #[case("85.10", 10, Some(851))]
    #[case("-0.35", 100, Some(-35))]
    #[case("2e1", 10, Some(200))]
    #[case("2.015", 100, None)]
    fn steps_are_exact(#[case] text: &str, #[case] per_unit: i64, #[case] steps: Option<i64>) {
        assert_eq!(Decimal::parse(text).unwrap().steps(per_unit), steps);
    }

    #[rstest]
    fn other_text_is_refused(
        #[values("", ".", "-", "1,5", "1.2.3", "0x10", "1e99", "99999999999999999999")] text: &str,
    ) {
        assert_eq!(Decimal::parse(text), None);
    }

    #[rstest]
    #[case(5, 100, "0.05")]
    #[case(-35, 100, "-0.35")]
    #[case(0, 1, "0")]
    #[case(-1, 600_000, "-0.000002")]
    #[case(30_870_000, 600_000, "51.450000")]
    fn steps_print_in_units(#[case] steps: i64, #[case] per_unit: i64, #[case] text: &str) {
        assert_eq!(Decimal::from_steps(steps, per_unit).to_string(), text);
    }
}
