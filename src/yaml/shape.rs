//! Grammar tables. One table a map drives the check of its keys, the JSON Schema and the reference page.

use serde_json::{Map, Value as Json, json};
use std::fmt::Write;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Key {
    pub name: &'static str,
    pub shape: Shape,
    pub required: bool,
    pub doc: &'static str,
}

pub(crate) const fn key(name: &'static str, shape: Shape, doc: &'static str) -> Key {
    Key {
        name,
        shape,
        required: false,
        doc,
    }
}

impl Key {
    pub const fn required(self) -> Self {
        Self {
            required: true,
            ..self
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape {
    Text,
    Number,
    Duration,
    Flag,
    Words(&'static [&'static str]),
    /// A list, or one item alone.
    List(&'static Shape),
    Map(&'static [Key]),
    Either(&'static [Shape]),
    /// A map with keys of the writer's choice.
    Open,
    /// A part of the schema that is generated from other tables, and its name for people.
    Defined(&'static str),
}

/// A JSON Schema for a file of this shape. `definitions` has what [`Shape::Defined`] names.
pub(crate) fn schema(title: &str, shape: Shape, definitions: Map<String, Json>) -> Json {
    let mut root = json!({ "$schema": "http://json-schema.org/draft-07/schema#", "title": title });
    if let (Json::Object(root), Json::Object(body)) = (&mut root, shape.json()) {
        root.extend(body);
        root.insert("definitions".to_owned(), definitions.into());
    }
    root
}

impl Shape {
    pub fn json(self) -> Json {
        let variable = "^\\$\\w+$";
        match self {
            Self::Text => json!({ "type": ["string", "number", "boolean", "null"] }),
            Self::Number => json!({ "type": ["number", "string"] }),
            Self::Duration => {
                json!({ "type": "string", "pattern": format!("^[0-9.]+ ?(ms|s|min|h)$|{variable}") })
            }
            Self::Flag => json!({ "type": ["boolean", "string"] }),
            Self::Words(words) => {
                // An editor reads `16` as a number.
                let numbers = words.iter().filter_map(|word| word.parse::<u32>().ok());
                let mut values: Vec<_> = words.iter().map(|word| json!(word)).collect();
                values.extend(numbers.map(|number| json!(number)));
                json!({ "anyOf": [{ "enum": values }, { "type": "string", "pattern": variable }] })
            }
            Self::List(item) => {
                json!({ "anyOf": [{ "type": ["array", "null"], "items": item.json() }, item.json()] })
            }
            Self::Either(shapes) => {
                json!({ "anyOf": shapes.iter().map(|shape| shape.json()).collect::<Vec<_>>() })
            }
            Self::Open => json!({ "type": ["object", "string"], "pattern": variable }),
            Self::Defined(name) => json!({ "$ref": format!("#/definitions/{name}") }),
            Self::Map(keys) => {
                let property = |key: &Key| {
                    (
                        key.name.to_owned(),
                        json!({ "description": key.doc, "allOf": [key.shape.json()] }),
                    )
                };
                let required: Vec<_> = keys
                    .iter()
                    .filter(|key| key.required)
                    .map(|key| key.name)
                    .collect();
                let properties: Map<_, _> = keys.iter().map(property).collect();
                json!({ "type": "object", "properties": properties, "required": required, "additionalProperties": false })
            }
        }
    }

    fn describe(self) -> String {
        match self {
            Self::Text => "text".to_owned(),
            Self::Number => "number".to_owned(),
            Self::Duration => "duration".to_owned(),
            Self::Flag => "`true`, `false`".to_owned(),
            Self::Words(words) => {
                crate::text::join(words.iter().map(|word| format!("`{word}`")), ", ")
            }
            Self::List(item) => format!("list of {}", item.describe()),
            Self::Map(_) | Self::Open => "map".to_owned(),
            Self::Either(shapes) => {
                crate::text::join(shapes.iter().map(|shape| shape.describe()), " or ")
            }
            Self::Defined(name) => name.to_owned(),
        }
    }

    fn inner_keys(self) -> Option<&'static [Key]> {
        match self {
            Self::Map(keys) => Some(keys),
            Self::List(item) => item.inner_keys(),
            Self::Either(shapes) => shapes.iter().find_map(|shape| shape.inner_keys()),
            _ => None,
        }
    }
}

/// A Markdown table of the keys and of those below them.
pub(crate) fn reference(keys: &[Key]) -> String {
    fn rows(prefix: &str, keys: &[Key], table: &mut String) {
        for key in keys {
            let required = if key.required { ", required" } else { "" };
            let _ = writeln!(
                table,
                "| `{prefix}{}` | {}{required} | {} |",
                key.name,
                key.shape.describe(),
                key.doc
            );
            rows(
                &format!("{prefix}{}.", key.name),
                key.shape.inner_keys().unwrap_or_default(),
                table,
            );
        }
    }
    let mut table = "| Key | Value | Meaning |\n|---|---|---|\n".to_owned();
    rows("", keys, &mut table);
    table
}
