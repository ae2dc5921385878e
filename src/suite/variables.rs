//! `$name` from a table's row or an include's `with`.

use crate::text::suggest;
use crate::yaml::{Mistake, Node, Value};

#[derive(Clone, Default)]
pub struct Variables(Vec<(String, Node)>);

impl Variables {
    /// These and the entries of a map, which win.
    pub fn with(&self, map: &Node) -> Result<Self, Mistake> {
        let mut all = self.clone();
        for (name, value) in map.entries()? {
            all.0.push((name.text()?.to_owned(), value.clone()));
        }
        Ok(all)
    }

    /// The node with each `$name` replaced by a whole value, each `${name}` in text by its text, and `$$` by `$`.
    pub fn apply(&self, node: &Node) -> Result<Node, Mistake> {
        let value = match &node.value {
            Value::Text(text) if text.contains('$') => return self.apply_to_text(node, text),
            Value::Null | Value::Text(_) => return Ok(node.clone()),
            Value::List(items) => Value::List(
                items
                    .iter()
                    .map(|item| self.apply(item))
                    .collect::<Result<_, _>>()?,
            ),
            Value::Map(entries) => {
                let entries = entries
                    .iter()
                    .map(|(key, value)| Ok((key.clone(), self.apply(value)?)));
                Value::Map(entries.collect::<Result<_, Mistake>>()?)
            }
        };
        Ok(Node::new(node.position.clone(), value))
    }

    fn apply_to_text(&self, node: &Node, text: &str) -> Result<Node, Mistake> {
        const LONGEST_TEXT: usize = 4096;
        let is_name = |name: &&str| {
            !name.is_empty()
                && name
                    .chars()
                    .all(|c| c.is_alphanumeric() || c == '_' || c == '-')
        };
        if let Some(name) = text.strip_prefix('$').filter(is_name) {
            return self.value(node, name).cloned();
        }
        let (mut filled, mut rest) = (
            String::new(),
            text.strip_prefix('$')
                .filter(|rest| rest.starts_with('$'))
                .unwrap_or(text),
        );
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
        Ok(Node::new(
            node.position.clone(),
            Value::Text((filled + rest).into()),
        ))
    }

    fn value(&self, user: &Node, name: &str) -> Result<&Node, Mistake> {
        self.0.iter().rev().find(|(known, _)| known == name).map(|(_, value)| value).ok_or_else(|| {
            let help = match self.0.is_empty() {
                true => "variables come from `for_each` or `with`; for a text that starts with $, write $$".to_owned(),
                false => suggest(name, self.0.iter().map(|(known, _)| known.as_str())),
            };
            user.mistake(format!("unknown variable `${name}`")).help(help)
        })
    }
}
