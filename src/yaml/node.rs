//! A value in a file, and reading it as what it should be.

use super::{Key, Mistake, Position};
use crate::text::suggest;
use crate::time::{Millis, parse_duration};
use std::ops::RangeInclusive;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub position: Position,
    pub value: Value,
    /// How many values it holds, itself included. A long text counts as several.
    pub weight: usize,
}

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Null,
    /// Any scalar, exactly as written.
    Text(Arc<str>),
    List(Arc<[Node]>),
    Map(Arc<[(Node, Node)]>),
}

impl Node {
    pub fn new(position: Position, value: Value) -> Self {
        let inner = match &value {
            Value::Null => 0,
            Value::Text(text) => text.len() / 64,
            Value::List(items) => items.iter().map(|item| item.weight).sum(),
            Value::Map(entries) => entries
                .iter()
                .map(|(key, value)| key.weight + value.weight)
                .sum(),
        };
        Self {
            position,
            value,
            weight: 1 + inner,
        }
    }

    pub fn mistake(&self, message: impl ToString) -> Mistake {
        self.position.mistake(message)
    }

    fn is_not(&self, wanted: &str) -> Mistake {
        self.mistake(match &self.value {
            Value::Null => format!("expected {wanted}, found nothing"),
            Value::Text(text) => format!("expected {wanted}, found `{text}`"),
            Value::List(_) => format!("expected {wanted}, found a list"),
            Value::Map(_) => format!("expected {wanted}, found keys with values"),
        })
    }

    pub fn is_null(&self) -> bool {
        matches!(self.value, Value::Null)
    }

    pub fn is_map(&self) -> bool {
        matches!(self.value, Value::Map(_))
    }

    pub fn is(&self, word: &str) -> bool {
        matches!(&self.value, Value::Text(text) if **text == *word)
    }

    /// The text, without a copy of it.
    pub fn shared_text(&self) -> Result<Arc<str>, Mistake> {
        match &self.value {
            Value::Text(text) => Ok(text.clone()),
            _ => self.text().map(Arc::from),
        }
    }

    pub fn text(&self) -> Result<&str, Mistake> {
        match &self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.is_not("a single value")),
        }
    }

    /// The text as `read` takes it, whose error is shown at this place.
    pub fn read<T>(&self, read: impl FnOnce(&str) -> Result<T, String>) -> Result<T, Mistake> {
        read(self.text()?).map_err(|reason| self.mistake(reason))
    }

    /// A list's items. One value alone is a list of one.
    pub fn items(&self) -> &[Self] {
        match &self.value {
            Value::Null => &[],
            Value::List(items) => items,
            Value::Text(_) | Value::Map(_) => std::slice::from_ref(self),
        }
    }

    pub fn entries(&self) -> Result<&[(Self, Self)], Mistake> {
        match &self.value {
            Value::Null => Ok(&[]),
            Value::Map(entries) => Ok(entries),
            _ => Err(self.is_not("`key: value`")),
        }
    }

    /// The value under one key of a map.
    pub fn get(&self, name: &str) -> Option<&Self> {
        self.entries()
            .ok()?
            .iter()
            .find(|(key, _)| key.is(name))
            .map(|(_, value)| value)
    }

    /// A map that has only keys of `grammar`, and all the required ones.
    pub fn keys(&self, grammar: &[Key]) -> Result<Keys<'_>, Mistake> {
        for (key, _) in self.entries()? {
            if !grammar.iter().any(|known| key.is(known.name)) {
                return Err(key.unknown("key", grammar.iter().map(|known| known.name)));
            }
        }
        let keys = Keys(self);
        grammar
            .iter()
            .filter(|key| key.required)
            .try_for_each(|key| keys.require(key.name).map(drop))?;
        Ok(keys)
    }

    /// The mistake of naming a `what` that is not among the `known`.
    pub fn unknown<'a>(&self, what: &str, known: impl IntoIterator<Item = &'a str>) -> Mistake {
        match self.text() {
            Ok(word) => self
                .mistake(format!("unknown {what} `{word}`"))
                .help(suggest(word, known)),
            Err(mistake) => mistake,
        }
    }

    /// The value that belongs to the word, in any letter case.
    pub fn choice<T: Copy>(&self, what: &str, choices: &[(&str, T)]) -> Result<T, Mistake> {
        let word = self.text()?;
        let found = choices
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(word));
        found
            .map(|(_, value)| *value)
            .ok_or_else(|| self.unknown(what, choices.iter().map(|(name, _)| *name)))
    }

    pub fn flag(&self) -> Result<bool, Mistake> {
        self.choice(
            "answer",
            &[
                ("true", true),
                ("false", false),
                ("yes", true),
                ("no", false),
            ],
        )
    }

    pub fn integer(&self, range: RangeInclusive<i64>) -> Result<i64, Mistake> {
        let number = self
            .text()?
            .parse()
            .ok()
            .filter(|number| range.contains(number));
        number.ok_or_else(|| {
            self.is_not(&format!(
                "a whole number from {} to {}",
                range.start(),
                range.end()
            ))
        })
    }

    pub fn duration(&self) -> Result<Millis, Mistake> {
        self.read(parse_duration)
    }

    /// The node on one line, for a row's label.
    pub fn flow(&self) -> String {
        match &self.value {
            Value::Null => "null".to_owned(),
            Value::Text(text) => text.to_string(),
            Value::List(items) => format!(
                "[{}]",
                crate::text::join(items.iter().map(Self::flow), ", ")
            ),
            Value::Map(entries) => {
                let entries = entries
                    .iter()
                    .map(|(key, value)| format!("{}: {}", key.flow(), value.flow()));
                format!("{{ {} }}", crate::text::join(entries, ", "))
            }
        }
    }
}

/// A map whose keys were checked. A key without a value counts as absent.
#[derive(Clone, Copy)]
pub(crate) struct Keys<'a>(&'a Node);

impl<'a> Keys<'a> {
    pub fn get(self, name: &str) -> Option<&'a Node> {
        self.0.get(name).filter(|value| !value.is_null())
    }

    pub fn require(self, name: &str) -> Result<&'a Node, Mistake> {
        self.get(name).ok_or_else(|| {
            self.0
                .mistake(format!("`{name}` is missing here"))
                .help(format!("add `{name}: ...`"))
        })
    }

    pub fn read<T>(
        self,
        name: &str,
        read: impl FnOnce(&'a Node) -> Result<T, Mistake>,
    ) -> Result<Option<T>, Mistake> {
        self.get(name).map(read).transpose()
    }

    pub fn text(self, name: &str) -> Result<Option<String>, Mistake> {
        self.read(name, |node| node.text().map(|text| text.trim().to_owned()))
    }

    /// `false` unless it is given.
    pub fn flag(self, name: &str) -> Result<bool, Mistake> {
        self.flag_or(name, false)
    }

    pub fn flag_or(self, name: &str, default: bool) -> Result<bool, Mistake> {
        Ok(self.read(name, Node::flag)?.unwrap_or(default))
    }

    pub fn duration(self, name: &str) -> Result<Option<Millis>, Mistake> {
        self.read(name, Node::duration)
    }

    pub fn integer(self, name: &str, range: RangeInclusive<i64>) -> Result<Option<i64>, Mistake> {
        self.read(name, |node| node.integer(range))
    }

    /// A mistake calls the value `what`.
    pub fn choice<T: Copy>(
        self,
        name: &str,
        what: &str,
        choices: &[(&str, T)],
    ) -> Result<Option<T>, Mistake> {
        self.read(name, |node| node.choice(what, choices))
    }

    /// Each item of a list, as `read` takes it.
    pub fn each<T>(
        self,
        name: &str,
        read: impl FnMut(&'a Node) -> Result<T, Mistake>,
    ) -> Result<Vec<T>, Mistake> {
        self.items(name).iter().map(read).collect()
    }

    /// The first of these that is given.
    pub fn any(self, names: &[&str]) -> Option<&'a Node> {
        names.iter().find_map(|name| self.get(name))
    }

    pub fn items(self, name: &str) -> &'a [Node] {
        self.get(name).map_or(&[], Node::items)
    }
}
