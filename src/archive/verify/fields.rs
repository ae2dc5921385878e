//! Compares two JSON values, and names each field that differs.

use serde_json::Value;

/// One sentence for each: "cases[voyage/draught].verdict is "pass", and should be "fail"".
pub fn differences(stored: &Value, expected: &Value) -> Vec<String> {
    let mut found = Vec::new();
    compare("", Some(stored), Some(expected), &mut found);
    found
}

fn compare(path: &str, stored: Option<&Value>, expected: Option<&Value>, found: &mut Vec<String>) {
    match (stored, expected) {
        _ if stored == expected => {}
        (Some(Value::Object(stored)), Some(Value::Object(expected))) => {
            let dot = if path.is_empty() { "" } else { "." };
            let missing = expected.keys().filter(|name| !stored.contains_key(*name));
            for name in stored.keys().chain(missing) {
                let path = format!("{path}{dot}{name}");
                compare(&path, stored.get(name), expected.get(name), found);
            }
        }
        (Some(Value::Array(stored)), Some(Value::Array(expected))) => {
            for index in 0..stored.len().max(expected.len()) {
                let (stored, expected) = (stored.get(index), expected.get(index));
                let label = expected
                    .and_then(name)
                    .map_or(index.to_string(), str::to_owned);
                compare(&format!("{path}[{label}]"), stored, expected, found);
            }
        }
        _ => found.push(format!(
            "{path} is {}, and should be {}",
            in_short(stored),
            in_short(expected)
        )),
    }
}

/// Adds the members that `defaults` has and `value` lacks, at any depth.
pub fn fill_in(value: &mut Value, defaults: &Value) {
    match (value, defaults) {
        (Value::Object(members), Value::Object(defaults)) => {
            for (name, default) in defaults {
                let member = members.entry(name).or_insert_with(|| default.clone());
                fill_in(member, default);
            }
        }
        (Value::Array(items), Value::Array(defaults)) => {
            for (item, default) in items.iter_mut().zip(defaults) {
                fill_in(item, default);
            }
        }
        _ => {}
    }
}

fn name(item: &Value) -> Option<&str> {
    item.get("id").or(item.get("name"))?.as_str()
}

fn in_short(value: Option<&Value>) -> String {
    const LONGEST: usize = 100;
    let text = value.map_or("absent".to_owned(), Value::to_string);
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
    #[case(json!({ "a": [{ "id": "x", "b": 2 }], "c": [] }), &["a[x].b"])]
    #[case(json!({ "a": [{ "id": "x", "b": 1 }, 2], "c": [], "d": null }), &["a[1]", "d"])]
    #[case(json!({ "a": [] }), &["a[x]", "c"])]
    #[case(json!({ "a": [{ "id": "x" }] }), &["a[x].b", "c"])]
    fn each_field_that_is_changed_added_or_removed_is_named(
        #[case] stored: Value,
        #[case] paths: &[&str],
    ) {
        let rebuilt = json!({ "a": [{ "id": "x", "b": 1 }], "c": [] });
        let found = differences(&stored, &rebuilt);
        assert_eq!(
            Vec::from_iter(found.iter().map(|it| it.split(' ').next().unwrap())),
            paths
        );
    }
}
