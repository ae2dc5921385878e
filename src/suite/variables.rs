//! `$name` from a table's row or an include's `with`.

use super::files::{MOST_VALUES, too_many_values};
use crate::text::suggest;
use crate::yaml::{Mistake, Node, Value};
use std::collections::BTreeMap;
use std::rc::Rc;

/// One map for the row and one for each `with`, the innermost last.
#[derive(Clone, Default)]
pub struct Variables(Vec<Rc<BTreeMap<String, Node>>>);

impl Variables {
    /// These and the entries of a map, which win.
    pub fn with(&self, map: &Node) -> Result<Self, Mistake> {
        let mut inner = BTreeMap::new();
        for (name, value) in map.entries()? {
            inner.insert(name.text()?.to_owned(), value.clone());
        }
        let mut all = self.clone();
        all.0.push(Rc::new(inner));
        Ok(all)
    }

    /// The node with each `$name` replaced by a whole value, each `${name}` in text by its text, and `$$` by `$`.
    pub fn apply(&self, node: &Node) -> Result<Node, Mistake> {
        self.apply_counting(node, &mut 0)
    }

    /// `filled_in` counts the values as they come, so that too many are refused before they fill the memory.
    fn apply_counting(&self, node: &Node, filled_in: &mut usize) -> Result<Node, Mistake> {
        let value = match &node.value {
            Value::Text(text) if text.contains('$') => {
                let filled = self.apply_to_text(node, text)?;
                *filled_in += filled.weight;
                if *filled_in > MOST_VALUES {
                    return Err(too_many_values(node));
                }
                return Ok(filled);
            }
            Value::Null | Value::Text(_) => return Ok(node.clone()),
            Value::List(items) => {
                let items = items.iter().map(|it| self.apply_counting(it, filled_in));
                Value::List(items.collect::<Result<_, _>>()?)
            }
            Value::Map(entries) => {
                let entries = entries
                    .iter()
                    .map(|(key, value)| Ok((key.clone(), self.apply_counting(value, filled_in)?)));
                Value::Map(entries.collect::<Result<_, Mistake>>()?)
            }
        };
        Ok(Node::new(node.position.clone(), value))
    }

    fn apply_to_text(&self, node: &Node, text: &str) -> Result<Node, Mistake> {
        const LONGEST_TEXT: usize = 4096;
        let is_of_a_name = |c: char| c.is_alphanumeric() || c == '_' || c == '-';
        let is_name = |name: &&str| !name.is_empty() && name.chars().all(is_of_a_name);
        if let Some(name) = text.strip_prefix('$').filter(is_name) {
            return self.value(node, name).cloned();
        }
        let mut filled = String::new();
        let mut rest = &text[usize::from(text.starts_with("$$"))..];
        while let Some((before, (name, after))) = rest
            .split_once("${")
            .and_then(|(before, open)| Some((before, open.split_once('}')?)))
        {
            filled = filled + before + self.value(node, name)?.text()?;
            rest = after;
            if filled.len() > LONGEST_TEXT {
                return Err(node.mistake(format!("this text grows past {LONGEST_TEXT} characters")));
            }
        }
        let value = Value::Text((filled + rest).into());
        Ok(Node::new(node.position.clone(), value))
    }

    fn value(&self, user: &Node, name: &str) -> Result<&Node, Mistake> {
        let found = self.0.iter().rev().find_map(|map| map.get(name));
        found.ok_or_else(|| {
            let known: Vec<_> = self.0.iter().flat_map(|map| map.keys()).collect();
            let help = if known.is_empty() {
                "variables come from `for_each` or `with`; for a text that starts with $, write $$"
                    .to_owned()
            } else {
                suggest(name, known.into_iter().map(String::as_str))
            };
            user.mistake(format!("unknown variable `${name}`"))
                .help(help)
        })
    }
}
