//! The values of fields, as a suite writes them.

use super::{Allowed, Subject, Wanted};
use crate::ais::{Bits, Field, Kind, Selector, SignBit};
use crate::decimal::Decimal;
use crate::nmea::{Column, Format, SentenceType};
use crate::text::suggest;
use crate::yaml::Shape::{List, Number, Text};
use crate::yaml::{Key, Mistake, Node, Value, key};

const RAW: &[Key] = &[key("raw", Text, "").required()];
const RANGE: &[Key] = &[
    key("min", Number, "").required(),
    key("max", Number, "").required(),
];
const INCLUDES: &[Key] = &[key("includes", List(&Number), "").required()];

pub fn selector(node: &Node) -> Result<Selector, Mistake> {
    let help = "write a type from 1 to 27, `position`, or DAC/FI such as 200/10; for other applications, 6 or 8 with `dac` and `fi`";
    Selector::parse(node.text()?).ok_or_else(|| {
        node.mistake(format!("unknown message `{}`", node.flow()))
            .help(help)
    })
}

pub fn column_of(
    kind: &'static SentenceType,
    name: &Node,
) -> Result<(usize, &'static Column), Mistake> {
    let names = kind.columns.iter().map(|column| column.name);
    let unknown = || name.unknown(&format!("{} field", kind.name), names);
    let index = kind.index(name.text()?).ok_or_else(unknown)?;
    Ok((index, &kind.columns[index]))
}

/// The inner value of `{ raw: … }`.
pub fn raw_of(node: &Node) -> Result<Option<&Node>, Mistake> {
    if node.is_map() {
        node.keys(RAW)?.require("raw").map(Some)
    } else {
        Ok(None)
    }
}

/// Each value with its field. `gauges` may be a list of maps.
pub fn message_entries<'n>(
    map: Option<&'n Node>,
    known: &[&'static Field],
) -> Result<Vec<(&'static Field, &'n Node)>, Mistake> {
    let find = |key: &Node, name: &str| {
        let unknown = || {
            key.mistake(format!("unknown field `{name}`"))
                .help(suggest(name, known.iter().map(|field| field.name)))
        };
        let field = known.iter().copied().find(|field| field.name == name);
        field.ok_or_else(unknown)
    };
    let mut entries = Vec::new();
    for (key, value) in map.map_or(Ok(&[][..]), Node::entries)? {
        if !key.is("gauges") {
            entries.push((find(key, key.text()?)?, value));
            continue;
        }
        for (index, gauge) in value.items().iter().enumerate() {
            for (part, value) in gauge.entries()? {
                let name = format!("gauges.{}.{}", index + 1, part.text()?);
                entries.push((find(part, &name)?, value));
            }
        }
    }
    Ok(entries)
}

/// A value in units, `null` for "not available", or `{ raw: … }`.
pub fn value_bits(field: &Field, node: &Node) -> Result<Bits, Mistake> {
    let explain = |reason| format!("`{}`: {reason}", field.name);
    match raw_of(node)? {
        Some(raw) => raw.read(|text| field.parse_raw(text).map_err(explain)),
        None if node.is_null() => field
            .unavailable_bits()
            .map_err(|reason| node.mistake(explain(reason))),
        None => node.read(|text| field.parse(text, SignBit::Last).map_err(explain)),
    }
}

pub fn wanted_fields(subject: &Subject, map: Option<&Node>) -> Result<Vec<Wanted>, Mistake> {
    match subject {
        Subject::Own(selector) | Subject::Shown(selector) | Subject::Received(selector) => {
            let entries = message_entries(map, &selector.fields().collect::<Vec<_>>())?;
            entries
                .into_iter()
                .map(|(field, node)| wanted(field.name, node, |node| in_message(field, node)))
                .collect()
        }
        Subject::Sentence(kind) => {
            let entry = |(name, node): &(Node, Node)| {
                let (_, column) = column_of(kind, name)?;
                wanted(column.name, node, |node| in_sentence(column, node))
            };
            map.map_or(Ok(&[][..]), Node::entries)?
                .iter()
                .map(entry)
                .collect()
        }
    }
}

fn wanted(
    name: &'static str,
    node: &Node,
    literal: impl Fn(&Node) -> Result<Allowed, Mistake>,
) -> Result<Wanted, Mistake> {
    let alternatives = match &node.value {
        _ if node.is("any") => &[],
        Value::List(items) if items.is_empty() => {
            return Err(node.mistake("no value could match an empty list"));
        }
        Value::List(items) => &items[..],
        _ => std::slice::from_ref(node),
    };
    let allowed = alternatives.iter().map(|node| match node.text() {
        Ok("unit") => Ok(Allowed::UnitMmsi),
        Ok("as_before" | "as before") => Ok(Allowed::AsBefore),
        _ => literal(node),
    });
    Ok(Wanted {
        name,
        allowed: allowed.collect::<Result<_, _>>()?,
    })
}

fn in_message(field: &Field, node: &Node) -> Result<Allowed, Mistake> {
    if !node.is_map() {
        value_bits(field, node).map(Allowed::Value)
    } else if node.get("raw").is_some() {
        value_bits(field, node).map(Allowed::Raw)
    } else if field.kind == Kind::Capabilities {
        let function = |fi: &Node| fi.integer(0..=63).map(|fi| fi as u8);
        let functions = node.keys(INCLUDES)?.each("includes", function)?;
        Ok(Allowed::Includes(functions))
    } else if field.is_number() {
        range(node, |text| field.parse_steps(text))
    } else {
        Err(node.mistake(format!(
            "`{}` is not a number, so it has no range",
            field.name
        )))
    }
}

fn in_sentence(column: &Column, node: &Node) -> Result<Allowed, Mistake> {
    match column.format {
        Format::Number { per_unit, .. } if node.is_map() && node.get("raw").is_none() => {
            range(node, |text| {
                column.write(text, true)?;
                Ok(Decimal::parse(text)
                    .and_then(|number| number.steps(per_unit))
                    .unwrap_or_default())
            })
        }
        _ if node.is_null() => Ok(Allowed::Wire(String::new())),
        _ => match raw_of(node)? {
            Some(raw) => Ok(Allowed::Wire(raw.text()?.to_owned())),
            None => node
                .read(|text| column.write(text, true))
                .map(Allowed::Wire),
        },
    }
}

fn range(node: &Node, steps: impl Fn(&str) -> Result<i64, String>) -> Result<Allowed, Mistake> {
    let keys = node.keys(RANGE)?;
    let lowest = keys.require("min")?.read(&steps)?;
    let highest = keys.require("max")?.read(&steps)?;
    if lowest > highest {
        return Err(node.mistake("`min` is above `max`").help("swap them"));
    }
    Ok(Allowed::Between(lowest, highest))
}
