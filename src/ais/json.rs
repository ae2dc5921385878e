//! Messages as JSON objects, in both directions and without loss.
//!
//! Where a value does not determine its bits, `NAME_raw` gives them. `bits` and `tail` describe an odd length.

use super::json_key::Key;
use super::{Bits, EncodeError, Field, Kind, Message, Reading, SignBit, Value};
use crate::decimal::Decimal;
use crate::text::join;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

/// Keys that tell about a message and are no part of it.
const REMARKS: [&str; 6] = [
    "time",
    "unix_time",
    "channel",
    "own",
    "application",
    "explanation",
];

impl Message {
    /// The object that `iais decode --json` prints. [`Self::from_json`] makes the same bits of it.
    ///
    /// ```
    /// use inland_ais_conformance::{Message, SignBit};
    ///
    /// let json = r#"{"type":10,"repeat":0,"mmsi":211999001,"destination_mmsi":2111240}"#;
    /// assert_eq!(Message::from_json(json, SignBit::Last)?.to_json(), json);
    /// # Ok::<(), inland_ais_conformance::EncodeError>(())
    /// ```
    pub fn to_json(&self) -> String {
        let mut out = vec![b'{'];
        write_members(self, &mut out);
        out.push(b'}');
        String::from_utf8_lossy(&out).into_owned()
    }

    /// Encodes one JSON object. The keys that describe its reception, such as `time` and `channel`, are passed over.
    pub fn from_json(json: &str, sign: SignBit) -> Result<Self, EncodeError> {
        let mut members = Vec::new();
        flatten("", json, &mut members)
            .map_err(|error| EncodeError::new(None, format!("not a JSON object: {error}")))?;
        members.retain(|(name, _)| !REMARKS.contains(&name.as_str()));
        let fields: Vec<_> = members
            .iter()
            .map(|(name, text)| (name.as_str(), text.as_deref()))
            .collect();
        Self::encode(&fields, sign)
    }
}

/// Numbers stay text, so that no float comes between JSON and the bits.
fn flatten(
    prefix: &str,
    json: &str,
    members: &mut Vec<(String, Option<String>)>,
) -> serde_json::Result<()> {
    for (name, value) in serde_json::from_str::<BTreeMap<String, &RawValue>>(json)? {
        let text = match value.get() {
            "null" => None,
            "true" => Some("1".to_owned()),
            "false" => Some("0".to_owned()),
            text if text.starts_with('"') => Some(serde_json::from_str(text)?),
            text if name == "gauges" && prefix.is_empty() => {
                for (index, gauge) in serde_json::from_str::<Vec<&RawValue>>(text)?
                    .iter()
                    .enumerate()
                {
                    flatten(&format!("gauges.{}.", index + 1), gauge.get(), members)?;
                }
                continue;
            }
            text => Some(text.to_owned()),
        };
        members.push((format!("{prefix}{name}"), text));
    }
    Ok(())
}

/// Appends the members of the message's object, without its braces. This is the hot path of `decode --json`.
pub(crate) fn write_members(message: &Message, out: &mut Vec<u8>) {
    let layout = message.layout();
    let (mut last_written, mut written) = (None, 0);
    for (reading, key) in message.fields().zip(&layout.keys) {
        let field = reading.field();
        if field.is_number() {
            write_number(field, reading.raw(), message.sign(), key, out);
        } else if field.kind == Kind::Spare && reading.is_zero() {
            continue;
        } else {
            write_other(message, reading, key, out);
        }
        (last_written, written) = (
            Some((field, reading.width())),
            reading.offset() + reading.width(),
        );
    }
    if last_written.is_some_and(|(field, _)| field.name.starts_with("gauges.")) {
        out.extend_from_slice(b"}]");
    }
    if message.title() != layout.title {
        write_key("application", "", out);
        write_text(message.title(), out);
    }
    let len = message.bits().len();
    let cut = last_written.is_some_and(|(field, width)| width < field.width && !field.open);
    if layout.told_by_length || cut || layout.lengths.at_least(written) != Some(len) {
        write_key("bits", "", out);
        Decimal::new(len as i64, 0).write_to(out);
    }
    if let Some((_, tail)) = (written < len)
        .then(|| message.tail())
        .filter(|(_, tail)| !tail.is_zero())
    {
        write_key("tail", "", out);
        write_text(&tail.to_hex(), out);
    }
}

#[inline(always)]
fn write_number(field: &Field, raw: u64, sign: SignBit, key: &Key, out: &mut Vec<u8>) {
    key.write_to(out);
    // Half of all fields are plain codes.
    if (field.kind, field.steps_per_unit, field.unavailable) == (Kind::Unsigned, 1, None) {
        return Decimal::new(raw as i64, 0).write_to(out);
    }
    match field.number(raw, sign) {
        Some(number) => number.write_to(out),
        None => out.extend_from_slice(b"null"),
    }
    if matches!(field.kind, Kind::Magnitude { .. }) {
        write_key(key.name, "_raw", out);
        Decimal::new(raw as i64, 0).write_to(out);
    }
}

#[inline(never)]
fn write_other(message: &Message, reading: Reading<'_>, key: &Key, out: &mut Vec<u8>) {
    key.write_to(out);
    let value = reading.value();
    match &value {
        Value::Number(number) => number.write_to(out),
        Value::Text(text) => write_text(text, out),
        Value::List(items) => out.extend_from_slice(format!("[{}]", join(items, ",")).as_bytes()),
        Value::Data(bits) => write_text(&bits.to_hex(), out),
        Value::Unavailable => out.extend_from_slice(b"null"),
    }
    if !determines_bits(message.bits(), &reading, &value) {
        write_key(key.name, "_raw", out);
        write_text(&reading.field().raw_text(&reading.bits()), out);
    }
}

fn determines_bits(bits: &Bits, reading: &Reading<'_>, value: &Value) -> bool {
    let (offset, width, open) = (reading.offset(), reading.width(), reading.field().open);
    match value {
        Value::Text(text) if open => 6 * text.len() == width,
        Value::Text(text) => bits
            .slice(offset + 6 * text.len(), width - 6 * text.len())
            .is_zero(),
        Value::Unavailable => !open || width == 0,
        Value::List(_) => (offset + 1..offset + width)
            .step_by(2)
            .all(|at| !bits.bit(at)),
        Value::Number(_) | Value::Data(_) => true,
    }
}

fn write_key(name: &str, suffix: &str, out: &mut Vec<u8>) {
    if out.last() != Some(&b'{') {
        out.push(b',');
    }
    out.push(b'"');
    out.extend_from_slice(name.as_bytes());
    out.extend_from_slice(suffix.as_bytes());
    out.extend_from_slice(b"\":");
}

/// AIS text has no control characters, so these two escapes are all that it needs.
fn write_text(text: &str, out: &mut Vec<u8>) {
    out.push(b'"');
    for byte in text.bytes() {
        if matches!(byte, b'"' | b'\\') {
            out.push(b'\\');
        }
        out.push(byte);
    }
    out.push(b'"');
}
