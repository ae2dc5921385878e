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
            units = units
                .checked_mul(10)?
                .checked_add(digit.to_digit(10)?.into())?;
        }
        let places = i32::try_from(fraction.len()).ok()? - exponent;
        if places < 0 {
            units = units.checked_mul(10i64.checked_pow(places.unsigned_abs())?)?;
        }
        let places = places.max(0).unsigned_abs();
        (places <= MOST_PLACES).then_some(Self {
            units: if text.starts_with('-') { -units } else { units },
            places,
        })
    }

    /// The number of steps of 1/`per_unit`, if it is whole.
    pub(crate) fn steps(self, per_unit: i64) -> Option<i64> {
        let (scaled, divisor) = self.fraction(per_unit);
        (scaled % divisor == 0)
            .then(|| i64::try_from(scaled / divisor).ok())
            .flatten()
    }

    /// The nearest whole number of steps of 1/`per_unit`.
    pub(crate) fn nearest_steps(self, per_unit: i64) -> Option<i64> {
        let (scaled, divisor) = self.fraction(per_unit);
        i64::try_from((2 * scaled + scaled.signum() * divisor) / (2 * divisor)).ok()
    }

    fn fraction(self, per_unit: i64) -> (i128, i128) {
        (
            i128::from(self.units) * i128::from(per_unit),
            10i128.pow(self.places),
        )
    }

    /// `steps` of 1/`per_unit`. Fractions of an arc minute get six places, which tell all of them apart.
    #[inline]
    pub(crate) fn from_steps(steps: i64, per_unit: i64) -> Self {
        match per_unit {
            1 => Self::new(steps, 0),
            10 => Self::new(steps, 1),
            100 => Self::new(steps, 2),
            1000 => Self::new(steps, 3),
            _ => Self::new(
                (2_000_000 * steps + steps.signum() * per_unit) / (2 * per_unit),
                6,
            ),
        }
    }

    /// The nearest float, for arithmetic that need not be exact.
    pub fn to_f64(self) -> f64 {
        self.units as f64 / 10f64.powi(self.places as i32)
    }

    #[inline(always)]
    pub(crate) fn write_to(self, out: &mut Vec<u8>) {
        if self.units < 0 {
            out.push(b'-');
        }
        let magnitude = self.units.unsigned_abs();
        if self.places == 0 {
            return write_digits(magnitude, 1, out);
        }
        let unit = 10u64.pow(self.places);
        write_digits(magnitude / unit, 1, out);
        out.push(b'.');
        write_digits(magnitude % unit, self.places, out);
    }
}

/// Appends a number, with leading zeros up to `least` digits, which is 1 or more.
///
/// This is much of the work of `decode --json`. Eight digits are made at once, one to a byte of a word, since a loop
/// over digits ends at a place that the processor cannot predict.
#[inline(always)]
fn write_digits(number: u64, least: u32, out: &mut Vec<u8>) {
    const EIGHT_DIGITS: u64 = 100_000_000;
    #[inline(never)]
    fn write_long(number: u64, least: u32, out: &mut Vec<u8>) {
        write_digits(number / EIGHT_DIGITS, least.saturating_sub(8).max(1), out);
        write_digits(number % EIGHT_DIGITS, 8, out);
    }
    if number < 10 && least == 1 {
        return out.push(b'0' + number as u8);
    }
    if number >= EIGHT_DIGITS || least > 8 {
        return write_long(number, least, out);
    }
    let four = |group: u64| u64::from(FOUR_DIGITS[group as usize]);
    let digits = four(number / 10_000) | four(number % 10_000) << 32;
    let dropped = (digits.trailing_zeros() / 8).min(8 - least);
    let end = out.len() + 8 - dropped as usize;
    out.extend_from_slice(
        &((digits | u64::from_le_bytes([b'0'; 8])) >> (8 * dropped)).to_le_bytes(),
    );
    out.truncate(end);
}

/// The digits of each number up to 9999, the first in the lowest byte.
static FOUR_DIGITS: [u32; 10_000] = {
    let (mut table, mut number) = ([0; 10_000], 0);
    while number < 10_000 {
        table[number as usize] = number / 1000
            + ((number / 100 % 10) << 8)
            + ((number / 10 % 10) << 16)
            + ((number % 10) << 24);
        number += 1;
    }
    table
};

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        i128::from(self.units) * 10i128.pow(other.places)
            == i128::from(other.units) * 10i128.pow(self.places)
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

    proptest::proptest! {
        #![proptest_config(proptest::test_runner::Config { cases: 5000, ..crate::seeded() })]
        #[test]
        fn digits_are_those_of_the_standard_library(number: u64, shift in 0..64, least in 1..=MOST_PLACES) {
            let mut text = Vec::new();
            write_digits(number >> shift, least, &mut text);
            assert_eq!(text, format!("{:01$}", number >> shift, least as usize).into_bytes());
        }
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
