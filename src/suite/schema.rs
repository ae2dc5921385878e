//! The suite language as a JSON Schema, and as tables for the manual.

use super::grammar::{FRAGMENT, STEP, SUITE};
use crate::ais::layouts;
use crate::nmea::SENTENCES;
use crate::standard::Catalogue;
use crate::yaml;
use crate::yaml::Shape::{Either, Map};
use serde_json::json;
use std::collections::BTreeSet;

pub(crate) fn schema() -> serde_json::Value {
    let object_of = |names: BTreeSet<&str>| {
        let properties: serde_json::Map<_, _> = names
            .into_iter()
            .map(|name| (name.to_owned(), json!({})))
            .collect();
        json!({ "type": ["object", "string", "null"], "properties": properties, "additionalProperties": false })
    };
    let columns = || {
        SENTENCES
            .iter()
            .flat_map(|kind| kind.columns)
            .map(|column| column.name)
    };
    let fields = layouts()
        .iter()
        .flat_map(|layout| &layout.fields)
        .map(|field| field.name);
    let ids: Vec<_> = Catalogue::builtin().requirement_ids().collect();
    let mut definitions = serde_json::Map::new();
    let mut define = |name: &str, schema| definitions.insert(name.to_owned(), schema);
    define("step", Map(STEP).json());
    define(
        "fields",
        object_of(fields.chain(columns()).chain(["gauges"]).collect()),
    );
    define(
        "requirement",
        // The built-in ids are offered, and a suite may define others.
        json!({ "type": ["string", "number"], "examples": ids }),
    );
    define(
        "need",
        json!({ "enum": super::Need::NAMES.map(|(name, _)| name) }),
    );
    for kind in SENTENCES.iter().filter(|kind| kind.is_input) {
        define(
            kind.name,
            object_of(kind.columns.iter().map(|column| column.name).collect()),
        );
    }
    let mut schema = yaml::schema(
        "iais suite",
        Either(&[Map(SUITE), Map(FRAGMENT)]),
        definitions,
    );

    // Only a file without requirements of its own is held to the built-in ids.
    let id = json!({ "enum": ids });
    let listed =
        json!({ "requirements": { "anyOf": [{ "type": ["array", "null"], "items": id }, id] } });
    let cases = json!({ "properties": listed, "items": { "properties": listed } });
    let plain_suite = json!({ "required": ["cases"], "properties": { "cases": cases } });
    schema["anyOf"][0]["anyOf"] = json!([plain_suite, { "required": ["requirements"] }]);
    schema
}

/// The tables of the reference page: the suite's keys, and the steps'.
pub(crate) fn reference() -> [String; 2] {
    [SUITE, STEP].map(yaml::reference)
}
