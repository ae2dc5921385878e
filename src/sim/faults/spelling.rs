//! Faults in reading a number that is written in a less usual way.

use super::input::rewrite;
use crate::sim::quirks::Quirk;
use crate::sim::unit::Sentence;

/// `None` if it is lost.
pub fn spoil(fault: Quirk, mut sentence: Sentence) -> Option<Sentence> {
    let fields = &mut sentence.fields;
    match (fault, sentence.formatter.as_str()) {
        (Quirk::OctalCounts, "PIWWIVD") => rewrite(fields, &[6, 7, 8], as_octal),
        (Quirk::OctalDates, "VSD") => rewrite(fields, &[5, 6], as_octal),
        (Quirk::PointNeeded, "PIWWIVD") => {
            rewrite(fields, &[3], |text| {
                (text.len() == 1).then(|| format!("0.0{text}"))
            });
        }
        (Quirk::DecimalsRefused, "PIWWIVD") if decimals(fields.get(3)?) > 2 => return None,
        (Quirk::FourDecimals, "RMC") => rewrite(fields, &[2, 4], |text| {
            let (whole, fraction) = text.split_once('.')?;
            Some(format!("{whole}.{fraction:0>4}"))
        }),
        _ => {}
    }
    Some(sentence)
}

/// As `strtol` with base 0 reads it.
fn as_octal(text: &str) -> Option<String> {
    let digits = text
        .strip_prefix('0')?
        .chars()
        .map_while(|digit| digit.to_digit(8));
    Some(
        digits
            .take(8)
            .fold(0, |value, digit| 8 * value + digit)
            .to_string(),
    )
}

fn decimals(text: &str) -> usize {
    text.split_once('.')
        .map_or(0, |(_, fraction)| fraction.len())
}
