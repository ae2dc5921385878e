//! The product's own tables as Markdown, for the generated parts of the manual.

use crate::ais::{Field, Kind, SignBit, layouts};
use crate::decimal::Decimal;
use crate::nmea::{Format, SENTENCES};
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
            .filter(|case| case.requirements.contains(&requirement.id.as_str()));
        let basis = requirement.basis.to_string();
        let texts = [
            requirement.id.clone(),
            requirement.statement.clone(),
            basis,
            catalogue.source(requirement),
        ];
        (texts, own.map(|case| case.id.clone()).collect())
    };
    Ok(catalogue.requirements.iter().map(row).collect())
}

/// The tables that need no run, by the name that marks their place in the manual.
pub fn reference_tables() -> Vec<(&'static str, String)> {
    let [suite_keys, step_keys] = suite::reference();
    vec![
        ("suite-keys", suite_keys),
        ("step-keys", step_keys),
        ("bench-keys", bench::reference()),
        ("limits", limits()),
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
    let column = |column: &crate::nmea::Column| match column.format {
        Format::Number {
            per_unit, highest, ..
        } => {
            format!(
                "`{}` 0-{}",
                column.name,
                Decimal::from_steps(highest, per_unit)
            )
        }
        Format::Text(most) => format!("`{}` (text, {most})", column.name),
        Format::Eni => format!("`{}` (8 digits)", column.name),
        Format::Time => format!("`{}` (`\"14:30\"`)", column.name),
    };
    let row = |kind: &crate::nmea::SentenceType| {
        let short = kind
            .short_form
            .map(|fields| format!("; the short form ends at field {fields}"))
            .unwrap_or_default();
        let usage = if kind.is_input {
            "`send`, `expect`"
        } else {
            "`expect`"
        };
        format!(
            "| {} | {usage} | {}{short} |\n",
            kind.name,
            join(kind.columns.iter().map(column), ", ")
        )
    };
    format!(
        "| Sentence | In | Fields, in order |\n|---|---|---|\n{}",
        join(SENTENCES.iter().map(row), "")
    )
}

fn messages() -> String {
    let section = |layout: &'static crate::ais::Layout| {
        let rows = layout.all_places().skip(3).map(|place| {
            let width = if place.field.open {
                format!("up to {}", place.width)
            } else {
                place.width.to_string()
            };
            format!(
                "| {} | {width} | `{}` | {} |\n",
                place.offset,
                place.field.name,
                values(place.field)
            )
        });
        let heading = format!(
            "### `{}` {}\n\n{}.",
            layout.id,
            layout.title,
            layout.lengths.describe()
        );
        format!(
            "{heading}\n\n| Offset | Bits | Field | Values |\n|---|---|---|---|\n{}",
            join(rows, "")
        )
    };
    let mut sorted: Vec<_> = layouts().iter().collect();
    sorted.sort_by_key(|layout| {
        layout
            .id
            .split(['/', '-'])
            .map_while(|part| part.parse::<u16>().ok())
            .collect::<Vec<_>>()
    });
    sorted.rotate_left(1);
    join(sorted.into_iter().map(section), "\n")
}

fn values(field: &Field) -> String {
    let kind = match field.kind {
        Kind::Unsigned => None,
        Kind::Signed => Some("two's complement".to_owned()),
        Kind::Magnitude { minus } => Some(format!(
            "magnitude, then a sign bit that is {minus} for minus"
        )),
        Kind::Text => Some("six-bit text".to_owned()),
        Kind::Spare => Some("zero".to_owned()),
        Kind::Data => Some("bits, as `LENGTH:HEX`".to_owned()),
        Kind::Capabilities => {
            Some("two bits for each FI, the first of which says that it is supported".to_owned())
        }
    };
    let step = (field.steps_per_unit > 1)
        .then(|| format!("steps of 1/{} {}", field.steps_per_unit, field.unit));
    let range = field.describe_range().or_else(|| {
        (field.steps_per_unit == 1 && !field.unit.is_empty()).then(|| field.unit.to_owned())
    });
    let labels = (!field.labels.is_empty()).then(|| {
        join(
            field
                .labels
                .iter()
                .map(|(code, label)| format!("{code} {label}")),
            ", ",
        )
    });
    let default = match field.unavailable {
        Some(_) => Some(format!(
            "raw {} is not available",
            field.raw_text(&field.default_bits())
        )),
        None => (field.default != 0).then(|| {
            format!(
                "default {}",
                field.value(&field.default_bits(), SignBit::Last)
            )
        }),
    };
    join(
        [kind, step, range, labels, default].into_iter().flatten(),
        "; ",
    )
}
