//! Which values of PIWWSSD and PIWWIVD a sweep has seen to come out right.

use crate::decimal::Decimal;
use crate::judge::Confirmed;
use crate::model::{Number, text_of};
use crate::nmea::{Column, Format, SentenceType};
use crate::record::SweptField;
use crate::standard::ship_type;
use crate::text::join;
use std::collections::BTreeSet;

const MOST_RANGES: usize = 6;

pub fn swept_fields(confirmed: &Confirmed, long_sentences: bool) -> Vec<SweptField> {
    let columns = |kind: &'static SentenceType| {
        &kind.columns[..kind
            .short_form
            .filter(|_| !long_sentences)
            .unwrap_or(kind.columns.len())]
    };
    let kinds = ["PIWWSSD", "PIWWIVD"]
        .into_iter()
        .filter_map(SentenceType::named);
    kinds
        .flat_map(columns)
        .map(|column| {
            swept_field(
                column,
                &confirmed.get(column.name).cloned().unwrap_or_default(),
            )
        })
        .collect()
}

fn swept_field(column: &Column, confirmed: &[BTreeSet<Number>; 2]) -> SweptField {
    let (legal, per_unit): (Vec<Number>, _) = match column.format {
        _ if column.name == "eri_type" => (
            (0..10_000)
                .filter(|code| ship_type(*code as u64).is_some())
                .collect(),
            1,
        ),
        Format::Number {
            highest, per_unit, ..
        } => ((0..=highest.into()).collect(), per_unit),
        _ => ((0..80).collect(), 1),
    };
    let is_eni = matches!(column.format, Format::Eni);
    let [on_the_air, verified] = confirmed.each_ref().map(|values| {
        if is_eni {
            digits_in_places(values)
        } else {
            values.clone()
        }
    });
    let write = |value: Number| match is_eni {
        true => format!("{} in place {}", value % 10, value / 10 + 1),
        false => Decimal::from_steps(value as i64, per_unit).to_string(),
    };
    let number =
        |values: &BTreeSet<Number>| legal.iter().filter(|value| values.contains(value)).count();
    SweptField {
        name: column.name.to_owned(),
        legal: legal.len(),
        verified: number(&verified),
        on_the_air: number(&on_the_air),
        missing: missing(&legal, &verified, write),
    }
}

/// Each as ten times its place, plus the digit.
fn digits_in_places(enis: &BTreeSet<Number>) -> BTreeSet<Number> {
    let digits = |eni: &Number| {
        format!("{:0>8}", text_of(*eni))
            .into_bytes()
            .into_iter()
            .zip(0..)
    };
    enis.iter()
        .flat_map(digits)
        .map(|(digit, place)| 10 * place + Number::from(digit) - Number::from(b'0'))
        .collect()
}

fn missing(
    legal: &[Number],
    verified: &BTreeSet<Number>,
    write: impl Fn(Number) -> String,
) -> String {
    let runs = legal.split(|value| verified.contains(value));
    let describe = |run: &[Number]| match run {
        [] => None,
        [only] => Some(write(*only)),
        [first, .., last] => Some(format!("{} to {}", write(*first), write(*last))),
    };
    let ranges: Vec<_> = runs.filter_map(describe).collect();
    let more = if ranges.len() > MOST_RANGES {
        ", and more"
    } else {
        ""
    };
    join(ranges.iter().take(MOST_RANGES), ", ") + more
}
