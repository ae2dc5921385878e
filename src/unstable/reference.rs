//! The product's own tables as Markdown, for the generated parts of the manual.

use super::meanings::meaning;
use crate::ais::{Field, Kind, Layout, SignBit, layouts};
use crate::decimal::Decimal;
use crate::nmea::{Column, Format, SENTENCES, SentenceType};
use crate::standard::{Catalogue, Requirement};
use crate::text::join;
use crate::{bench, suite, yaml};

/// A requirement's id, statement, basis and source, and the built-in cases that name it.
pub type CatalogueRow = ([String; 4], Vec<String>);

/// Every requirement.
pub fn catalogue() -> Result<Vec<CatalogueRow>, String> {
    let cases = super::harness::cases()?;
    let catalogue = Catalogue::builtin();
    let row = |requirement: &Requirement| {
        let own = cases
            .iter()
            .filter(|case| case.requirements.contains(&requirement.id));
        let basis = requirement.basis.to_string();
        let texts = [
            requirement.id.to_string(),
            requirement.statement.clone(),
            basis,
            catalogue.source(requirement),
        ];
        (texts, own.map(|case| case.id.clone()).collect())
    };
    Ok(catalogue.requirements.iter().map(row).collect())
}

/// Each ERI code that has a ship type in message 5, with that type.
pub fn eri_ship_types() -> Vec<(u64, u64)> {
    let with_type = |code| Some((code, crate::standard::ship_type(code)?));
    (0..=9999).filter_map(with_type).collect()
}

/// The ERI codes that are accepted although their ship type is not known.
pub fn later_eri_codes() -> Vec<u64> {
    (0..=9999)
        .filter(|code| crate::standard::is_listed(*code))
        .filter(|code| crate::standard::ship_type(*code).is_none())
        .collect()
}

/// The tables that need no run, by the name that marks their place in the manual.
pub fn reference_tables() -> Vec<(&'static str, String)> {
    let [suite_keys, step_keys] = suite::reference();
    vec![
        ("suite-keys", suite_keys),
        ("step-keys", step_keys),
        ("bench-keys", bench::reference()),
        ("limits", limits()),
        ("allowances", allowances()),
        ("sentences", sentences()),
        ("messages", messages()),
    ]
}

fn limits() -> String {
    let rows = [
        (
            "Size of a file",
            format!("{} MiB", yaml::LARGEST_FILE >> 20),
        ),
        ("Nesting in a file", yaml::DEEPEST.to_string()),
        (
            "Values in a file, with its aliases expanded",
            yaml::MOST_NODES.to_string(),
        ),
        ("Rows in a table", suite::MOST_ROWS.to_string()),
        (
            "Includes within includes",
            suite::DEEPEST_INCLUDE.to_string(),
        ),
        (
            "Values in the steps of all suites, with tables and includes expanded",
            suite::MOST_VALUES.to_string(),
        ),
    ];
    format!(
        "| Limit | |\n|---|---|\n{}",
        join(
            rows.map(|(what, limit)| format!("| {what} | {limit} |\n")),
            ""
        )
    )
}

fn sentences() -> String {
    join(SENTENCES.iter().map(sentence_section), "\n")
}

fn sentence_section(kind: &SentenceType) -> String {
    let usage = if kind.is_input {
        "A suite can `send` it and `expect` it."
    } else {
        "The unit writes it, so a suite can only `expect` it."
    };
    let short = kind
        .short_form
        .map(|fields| format!(" In edition 1.01 it ends after field {fields}."))
        .unwrap_or_default();
    let row = |(number, column): (usize, &Column)| {
        format!(
            "| {number} | `{}` | {} | {} |\n",
            column.name,
            column_meaning(kind, column),
            column_values(column)
        )
    };
    format!(
        "### {}\n\n{usage}{short}\n\n| No. | Field | Meaning | Values |\n|---|---|---|---|\n{}",
        kind.name,
        join((1..).zip(kind.columns).map(row), "")
    )
}

/// The legacy PIWWVSD shares all but its first two fields with PIWWIVD.
fn column_meaning(kind: &SentenceType, column: &Column) -> &'static str {
    let is_shared = kind.name == "PIWWVSD" && !["rate", "blue_sign"].contains(&column.name);
    meaning(if is_shared { "PIWWIVD" } else { kind.name }, column.name)
}

fn column_values(column: &Column) -> String {
    match column.format {
        Format::Number {
            per_unit, highest, ..
        } => format!("0 to {}", Decimal::from_steps(highest, per_unit)),
        Format::Text(1) => "one character".to_owned(),
        Format::Text(most) => format!("up to {most} characters"),
        Format::Eni => "eight digits".to_owned(),
        Format::Time => "`hhmmss.ss` on the port, `\"14:30\"` in a suite".to_owned(),
    }
}

fn messages() -> String {
    let mut sorted: Vec<_> = layouts().iter().collect();
    sorted.sort_by_key(|layout| {
        layout
            .id
            .split(['/', '-'])
            .map_while(|part| part.parse::<u16>().ok())
            .collect::<Vec<_>>()
    });
    // The table for undefined types has no number, and belongs at the end.
    sorted.rotate_left(1);
    join(sorted.into_iter().map(message_section), "\n")
}

fn message_section(layout: &'static Layout) -> String {
    const HEADER_FIELDS: usize = 3;
    let rows = layout.all_places().skip(HEADER_FIELDS).map(|place| {
        let width = if place.field.open {
            format!("up to {}", place.width)
        } else {
            place.width.to_string()
        };
        format!(
            "| {} | {width} | `{}` | {} | {} |\n",
            place.offset,
            place.field.name,
            meaning(layout.id, place.field.name),
            fixed_value(layout, place.field).unwrap_or_else(|| values(place.field))
        )
    });
    format!(
        "### `{}` {}\n\n{}.\n\n| First bit | Bits | Field | Meaning | Values |\n|---|---|---|---|---|\n{}",
        layout.id,
        layout.title,
        layout.lengths.describe(),
        join(rows, "")
    )
}

/// The value by which a message is known to have this layout, such as its `dac` and `fi`.
fn fixed_value(layout: &Layout, field: &Field) -> Option<String> {
    let marker = layout.marker(field.name)?;
    (marker.lowest == marker.highest).then(|| format!("always {}", marker.lowest))
}

fn values(field: &Field) -> String {
    let parts = [coding(field), scale(field), codes(field), default(field)];
    join(parts.into_iter().flatten(), "; ")
}

fn coding(field: &Field) -> Option<String> {
    Some(match field.kind {
        Kind::Unsigned => return None,
        Kind::Signed => "signed".to_owned(),
        Kind::Magnitude { minus } => {
            format!("the amount, then one bit that is {minus} if it is negative")
        }
        Kind::Text if field.open => "text".to_owned(),
        Kind::Text => format!("text of {} characters", field.width / 6),
        Kind::Spare => "always 0".to_owned(),
        Kind::Data => "any bits".to_owned(),
        Kind::Capabilities => {
            "two bits for each FI from 0 to 63, the first of which is 1 if it is supported"
                .to_owned()
        }
    })
}

fn scale(field: &Field) -> Option<String> {
    let step = format!("in steps of 1/{} {}", field.steps_per_unit, field.unit);
    let is_scaled = field.steps_per_unit > 1;
    match field.describe_range() {
        Some(range) if is_scaled => Some(format!("{range} {step}")),
        Some(range) => Some(range),
        None if is_scaled => Some(step),
        None if field.unit.is_empty() => None,
        None => Some(format!("in {}", field.unit)),
    }
}

fn codes(field: &Field) -> Option<String> {
    let code = |&(code, label): &(i64, &str)| {
        if let Some(beyond) = label.strip_prefix("or ") {
            let amount = Decimal::from_steps(code, field.steps_per_unit);
            let quantity = format!("{amount} {}", field.unit);
            format!("{} also stands for {beyond}", quantity.trim_end())
        } else {
            format!("{code} = {label}")
        }
    };
    (!field.labels.is_empty()).then(|| join(field.labels.iter().map(code), ", "))
}

fn default(field: &Field) -> Option<String> {
    let bits = field.default_bits();
    if field.unavailable.is_some() {
        return Some(format!("{} = not available", field.raw_text(&bits)));
    }
    (field.default != 0).then(|| format!("{} by default", field.value(&bits, SignBit::Last)))
}

fn allowances() -> String {
    let row = |allowance: &crate::standard::Allowance| {
        let entry = bench::Profile::default().allowance(allowance);
        let ids = crate::text::join(
            allowance.requirements.iter().map(|id| format!("`{id}`")),
            ", ",
        );
        let ids = if ids.is_empty() { "All" } else { &ids };
        format!("| {} | {} | {ids} |\n", entry.name, entry.value)
    };
    let rows = String::from_iter(crate::standard::Allowance::all().iter().map(row));
    format!("| Subject | Accepted | Requirements |\n|---|---|---|\n{rows}")
}
