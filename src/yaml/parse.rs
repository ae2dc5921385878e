//! Reads a file with serde_yaml, which is no longer maintained.
//!
//! Once surveyed, a file is read twice. The first pass finds its outline within a budget. The second asks for each scalar as text, which
//! keeps `85.10` and `04801234` as written, and borrows it from the file, which gives its position.

use super::explain::{OURS, explain, explain_invalid};
use super::survey::{DEEPEST, Obstacle, survey};
use super::{Mistake, Node, Position, Source, Value};
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

pub(crate) const LARGEST_FILE: usize = 1 << 20;
/// With aliases expanded. A long text counts as several.
pub(crate) const MOST_NODES: usize = 250_000;

pub(crate) fn parse(source: &Arc<Source>) -> Result<Node, Mistake> {
    let at = |offset| Position {
        source: source.clone(),
        offset,
    };
    let survey = survey(&source.text).map_err(|obstacle| match obstacle {
        Obstacle::Excess { offset, what } => at(offset).mistake(what),
        Obstacle::Invalid { offset, cause } => explain_invalid(&at(offset), cause),
    })?;
    let reader = || serde_yaml::Deserializer::from_str(&source.text);
    let explain = |error| explain(source, &error);
    let outline = Outliner {
        budget: &Cell::new(MOST_NODES),
        depth: 0,
        number_weight: 1 + survey.longest_aliased_number() / 64,
    }
    .deserialize(reader())
    .map_err(explain)?;
    if matches!(outline, Outline::Null) {
        return Err(at(0)
            .mistake("the file is empty")
            .help("`iais init` writes a bench file and a suite to start from"));
    }
    let node = Filler {
        outline: &outline,
        source,
        latest: &Cell::new(0),
    }
    .deserialize(reader())
    .map_err(explain)?;
    check_keys(&node)?;
    Ok(node)
}

fn refuse<T, E: de::Error>(message: impl fmt::Display) -> Result<T, E> {
    Err(E::custom(format_args!("{OURS}{message}")))
}

fn check_keys(node: &Node) -> Result<(), Mistake> {
    match &node.value {
        Value::List(items) => items.iter().try_for_each(check_keys),
        Value::Map(entries) => {
            let mut seen = HashSet::new();
            entries.iter().try_for_each(|(key, value)| {
                let name = key.text()?;
                let before = key
                    .position
                    .source
                    .text
                    .as_bytes()
                    .get(..key.position.offset)
                    .unwrap_or_default();
                if matches!(before, [.., b'0'..=b'9', b','])
                    && name.starts_with(|c: char| c.is_ascii_digit())
                    && value.is_null()
                {
                    Err(key
                        .mistake("a decimal comma splits this number in two")
                        .help("write a decimal point, as in 2.01"))
                } else if name == "<<" {
                    Err(key
                        .mistake("merge keys are not supported")
                        .help("share steps with `include`, or values with a table"))
                } else if !seen.insert(name) {
                    Err(key
                        .mistake(format!("duplicate key `{name}`"))
                        .help("keep one of the two; a new step starts with `- `"))
                } else {
                    check_keys(value)
                }
            })
        }
        Value::Null | Value::Text(_) => Ok(()),
    }
}

enum Outline {
    Null,
    Scalar,
    List(Vec<Outline>),
    Map(Vec<(Outline, Outline)>),
}

#[derive(Clone, Copy)]
struct Outliner<'a> {
    budget: &'a Cell<usize>,
    depth: usize,
    /// The parser does not tell how long a number was, so each counts as the longest.
    number_weight: usize,
}

impl Outliner<'_> {
    fn spend<E: de::Error>(self, nodes: usize, outline: Outline) -> Result<Outline, E> {
        match self.budget.get().checked_sub(nodes) {
            _ if self.depth > DEEPEST => {
                refuse(format_args!("the file is nested more than {DEEPEST} deep"))
            }
            None => refuse(format_args!(
                "the file has more than {MOST_NODES} values, with its aliases expanded"
            )),
            Some(left) => {
                self.budget.set(left);
                Ok(outline)
            }
        }
    }

    fn inner(self) -> Self {
        Self {
            depth: self.depth + 1,
            ..self
        }
    }
}

impl<'de> DeserializeSeed<'de> for Outliner<'_> {
    type Value = Outline;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Outline, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident $kind:ty),*) => {$(
        fn $visit<E: de::Error>(self, _: $kind) -> Result<Outline, E> {
            self.spend(self.number_weight, Outline::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for Outliner<'_> {
    type Value = Outline;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value")
    }

    scalars!(visit_bool bool, visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128, visit_f64 f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Outline, E> {
        self.spend(1 + text.len() / 64, Outline::Scalar)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Outline, E> {
        self.spend(1, Outline::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<Outline, E> {
        self.visit_unit()
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Outline, A::Error> {
        self.spend(1, Outline::Null)?;
        let items = std::iter::from_fn(|| access.next_element_seed(self.inner()).transpose());
        items.collect::<Result<_, _>>().map(Outline::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Outline, A::Error> {
        self.spend(1, Outline::Null)?;
        let entries = std::iter::from_fn(|| {
            access
                .next_entry_seed(self.inner(), self.inner())
                .transpose()
        });
        entries.collect::<Result<_, _>>().map(Outline::Map)
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<Outline, A::Error> {
        refuse("YAML reads a leading `!` as a tag: put the text in quotes")
    }
}

#[derive(Clone, Copy)]
struct Filler<'a> {
    outline: &'a Outline,
    source: &'a Arc<Source>,
    /// Where the last borrowed scalar stood: the position of what has none of its own.
    latest: &'a Cell<usize>,
}

impl<'a> Filler<'a> {
    fn node(self, value: Value) -> Node {
        let first = match &value {
            Value::List(items) => items.first(),
            Value::Map(entries) => entries.first().map(|(key, _)| key),
            Value::Null | Value::Text(_) => None,
        };
        let offset = first.map_or(self.latest.get(), |first| first.position.offset);
        Node::new(
            Position {
                source: self.source.clone(),
                offset,
            },
            value,
        )
    }

    fn of(self, outline: &'a Outline) -> Self {
        Self { outline, ..self }
    }
}

impl<'de> DeserializeSeed<'de> for Filler<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.outline {
            Outline::Null => deserializer
                .deserialize_ignored_any(IgnoredAny)
                .map(|_| self.node(Value::Null)),
            Outline::Scalar => deserializer.deserialize_str(self),
            Outline::List(_) => deserializer.deserialize_seq(self),
            Outline::Map(_) => deserializer.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for Filler<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("what the first pass found")
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Node, E> {
        let offset = text
            .as_ptr()
            .addr()
            .wrapping_sub(self.source.text.as_ptr().addr());
        if offset <= self.source.text.len() {
            self.latest.set(offset);
        }
        self.visit_str(text)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        Ok(self.node(Value::Text(text.into())))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let outlines = if let Outline::List(outlines) = self.outline {
            &outlines[..]
        } else {
            &[]
        };
        let items = outlines
            .iter()
            .filter_map(|outline| access.next_element_seed(self.of(outline)).transpose());
        Ok(self.node(Value::List(items.collect::<Result<_, _>>()?)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let outlines = if let Outline::Map(outlines) = self.outline {
            &outlines[..]
        } else {
            &[]
        };
        let entries = outlines.iter().filter_map(|(key, value)| {
            access
                .next_entry_seed(self.of(key), self.of(value))
                .transpose()
        });
        Ok(self.node(Value::Map(entries.collect::<Result<_, _>>()?)))
    }
}
