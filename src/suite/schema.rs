//! The suite language as a JSON Schema, and as tables for the manual.

use super::Need;
use super::grammar::{FRAGMENT, STEP, SUITE};
use crate::ais::layouts;
use crate::nmea::{SENTENCES, SentenceType};
use crate::standard::Catalogue;
use crate::yaml;
use crate::yaml::Shape::{Either, Map};
use serde_json::{Map as Members, json};
use std::collections::BTreeSet;

pub(crate) fn schema() -> serde_json::Value {
    let object_of = |names: BTreeSet<&str>| {
        let properties = Members::from_iter(names.into_iter().map(|it| (it.to_owned(), json!({}))));
        json!({ "type": ["object", "string", "null"], "properties": properties, "additionalProperties": false })
    };
    let columns = |kind: &SentenceType| kind.columns.iter().map(|column| column.name);
    let fields = layouts().iter().flat_map(|layout| &layout.fields);
    let mut names = BTreeSet::from_iter(fields.map(|field| field.name).chain(["gauges"]));
    names.extend(SENTENCES.iter().flat_map(columns));
    let ids: Vec<_> = Catalogue::builtin().requirement_ids().collect();
    let mut definitions = Members::new();
    let mut define = |name: &str, schema| definitions.insert(name.to_owned(), schema);
    define("step", Map(STEP).json());
    define("fields", object_of(names));
    // The built-in ids are offered, and a suite may define others.
    let any_id = json!({ "type": ["string", "number"], "examples": ids });
    define("requirement", any_id);
    define("need", json!({ "enum": Need::NAMES.map(|(name, _)| name) }));
    for kind in SENTENCES.iter().filter(|kind| kind.is_input) {
        define(kind.name, object_of(columns(kind).collect()));
    }
    let file = Either(&[Map(SUITE), Map(FRAGMENT)]);
    let mut schema = yaml::schema("iais suite", file, definitions);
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
