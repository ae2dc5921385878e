//! Compares two JSON values, and names each field that differs.

use serde_json::{Map, Value};
use std::fmt;

const ABSENT: &str = "absent";

pub struct Difference {
    place: Place,
    stored: String,
    rebuilt: String,
}

impl Difference {
    /// `part` is a field without the places in lists: "cases.checks".
    pub fn is_in(&self, part: &str) -> bool {
        let rest = self.place.field.strip_prefix(part);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }

    /// From the stored value.
    pub fn is_absent(&self) -> bool {
        self.stored == ABSENT
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            place,
            stored,
            rebuilt,
        } = self;
        write!(f, "{} is {stored}, and should be {rebuilt}", place.path)
    }
}

/// With `absent_is_empty`, the stored value may lack a field that holds nothing, as that of an earlier iais does.
pub fn differences(stored: &Value, rebuilt: &Value, absent_is_empty: bool) -> Vec<Difference> {
    let mut comparison = Comparison {
        absent_is_empty,
        found: Vec::new(),
    };
    comparison.compare(&Place::default(), Some(stored), Some(rebuilt));
    comparison.found
}

#[derive(Clone, Default)]
struct Place {
    /// "cases[voyage/draught].checks[0].verdict".
    path: String,
    /// The same without the places in lists: "cases.checks.verdict".
    field: String,
}

impl Place {
    fn member(&self, name: &str) -> Self {
        let dot = if self.path.is_empty() { "" } else { "." };
        Self {
            path: format!("{}{dot}{name}", self.path),
            field: format!("{}{dot}{name}", self.field),
        }
    }

    fn item(&self, label: &str) -> Self {
        Self {
            path: format!("{}[{label}]", self.path),
            field: self.field.clone(),
        }
    }
}

struct Comparison {
    absent_is_empty: bool,
    found: Vec<Difference>,
}

impl Comparison {
    fn compare(&mut self, place: &Place, stored: Option<&Value>, rebuilt: Option<&Value>) {
        match (stored, rebuilt) {
            _ if stored == rebuilt => {}
            (Some(Value::Object(stored)), Some(Value::Object(rebuilt))) => {
                self.compare_members(place, stored, rebuilt);
            }
            (Some(Value::Array(stored)), Some(Value::Array(rebuilt))) => {
                self.compare_items(place, stored, rebuilt);
            }
            _ => self.found.push(Difference {
                place: place.clone(),
                stored: in_short(stored),
                rebuilt: in_short(rebuilt),
            }),
        }
    }

    fn compare_members(
        &mut self,
        place: &Place,
        stored: &Map<String, Value>,
        rebuilt: &Map<String, Value>,
    ) {
        for (name, value) in stored {
            self.compare(&place.member(name), Some(value), rebuilt.get(name));
        }
        for (name, value) in rebuilt {
            let is_excused = self.absent_is_empty && is_empty(value);
            if !stored.contains_key(name) && !is_excused {
                self.compare(&place.member(name), None, Some(value));
            }
        }
    }

    fn compare_items(&mut self, place: &Place, stored: &[Value], rebuilt: &[Value]) {
        for index in 0..stored.len().max(rebuilt.len()) {
            let (stored, rebuilt) = (stored.get(index), rebuilt.get(index));
            let label = rebuilt
                .and_then(name)
                .map_or(index.to_string(), str::to_owned);
            self.compare(&place.item(&label), stored, rebuilt);
        }
    }
}

fn name(item: &Value) -> Option<&str> {
    item.get("id").or(item.get("name"))?.as_str()
}

fn is_empty(value: &Value) -> bool {
    matches!(value, Value::Null | Value::Bool(false)) || value.as_array().is_some_and(Vec::is_empty)
}

fn in_short(value: Option<&Value>) -> String {
    const LONGEST: usize = 100;
    let text = value.map_or(ABSENT.to_owned(), Value::to_string);
    if text.len() <= LONGEST {
        return text;
    }
    format!("{}…", &text[..text.floor_char_boundary(LONGEST)])
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;
    use serde_json::json;

    #[rstest]
    #[case(json!({ "a": [{ "id": "x", "b": 2 }], "c": [] }), false, &["a[x].b"])]
    #[case(json!({ "a": [{ "id": "x", "b": 1 }, 2], "c": [], "d": null }), true, &["a[1]", "d"])]
    #[case(json!({ "a": [] }), false, &["a[x]", "c"])]
    #[case(json!({ "a": [{ "id": "x" }] }), true, &["a[x].b"])]
    fn each_field_that_is_changed_added_or_removed_is_named(
        #[case] stored: Value,
        #[case] absent_is_empty: bool,
        #[case] paths: &[&str],
    ) {
        let rebuilt = json!({ "a": [{ "id": "x", "b": 1 }], "c": [] });
        let found = differences(&stored, &rebuilt, absent_is_empty);
        assert_eq!(Vec::from_iter(found.iter().map(|it| &it.place.path)), paths);
    }
}
