//! Messages as JSON objects, in both directions and without loss.
//!
//! Where a value does not determine its bits, `NAME_raw` gives them. `bits` and `tail` describe an odd length.

use super::{Bits, EncodeError, Kind, Message, Reading, SignBit, Value};
use crate::text::join;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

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
        members.retain(|(name, _)| !matches!(name.as_str(), "time" | "unix_time" | "channel" | "own" | "application"));
        let fields: Vec<_> = members.iter().map(|(name, text)| (name.as_str(), text.as_deref())).collect();
        Self::encode(&fields, sign)
    }
}

/// Numbers stay text, so that no float comes between JSON and the bits.
fn flatten(prefix: &str, json: &str, members: &mut Vec<(String, Option<String>)>) -> serde_json::Result<()> {
    for (name, value) in serde_json::from_str::<BTreeMap<String, &RawValue>>(json)? {
        let text = match value.get() {
            "null" => None,
            "true" => Some("1".to_owned()),
            "false" => Some("0".to_owned()),
            text if text.starts_with('"') => Some(serde_json::from_str(text)?),
            text if name == "gauges" && prefix.is_empty() => {
                for (index, gauge) in serde_json::from_str::<Vec<&RawValue>>(text)?.iter().enumerate() {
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
    // Where the last written field ends, where the last field ends, and whether the list of gauges is open.
    let (mut written, mut end, mut in_gauges) = (0, 0, false);
    for reading in message.fields() {
        end = reading.offset() + reading.width();
        let mut name = reading.name();
        match reading.field().kind {
            Kind::Spare if reading.is_zero() => continue,
            _ if name.starts_with("gauges.") => {
                name = &name["gauges.1.".len()..];
                if name == "id" {
                    out.extend_from_slice(if in_gauges { b"},{" } else { b",\"gauges\":[{" });
                    in_gauges = true;
                }
            }
            _ => {}
        }
        write_field(message, &reading, name, out);
        written = if reading.width() < reading.field().width && !reading.field().open { usize::MAX } else { end };
    }
    if in_gauges {
        out.extend_from_slice(b"}]");
    }
    if message.title() != layout.title {
        write_key("application", "", out);
        write_text(message.title(), out);
    }
    let len = message.bits().len();
    if layout.told_by_length || written == usize::MAX || layout.lengths.at_least(written) != Some(len) {
        write_key("bits", "", out);
        out.extend_from_slice(itoa::Buffer::new().format(len).as_bytes());
    }
    if end < len && !message.bits().rest(end).is_zero() {
        write_key("tail", "", out);
        write_text(&message.bits().rest(end).to_hex(), out);
    }
}

#[inline]
fn write_field(message: &Message, reading: &Reading<'_>, name: &str, out: &mut Vec<u8>) {
    let field = reading.field();
    write_key(name, "", out);
    if field.is_number() {
        match field.number(reading.raw(), message.sign()) {
            Some(number) => number.write_to(out),
            None => out.extend_from_slice(b"null"),
        }
        if matches!(field.kind, Kind::Magnitude { .. }) {
            write_key(name, "_raw", out);
            out.extend_from_slice(itoa::Buffer::new().format(reading.raw()).as_bytes());
        }
        return;
    }
    let value = reading.value();
    match &value {
        Value::Number(number) => number.write_to(out),
        Value::Text(text) => write_text(text, out),
        Value::List(items) => out.extend_from_slice(format!("[{}]", join(items, ",")).as_bytes()),
        Value::Data(bits) => write_text(&bits.to_hex(), out),
        Value::Unavailable => out.extend_from_slice(b"null"),
    }
    if !determines_bits(message.bits(), reading, &value) {
        write_key(name, "_raw", out);
        write_text(&field.raw_text(&reading.bits()), out);
    }
}

fn determines_bits(bits: &Bits, reading: &Reading<'_>, value: &Value) -> bool {
    let (offset, width, open) = (reading.offset(), reading.width(), reading.field().open);
    match value {
        Value::Text(text) if open => 6 * text.len() == width,
        Value::Text(text) => bits.slice(offset + 6 * text.len(), width - 6 * text.len()).is_zero(),
        Value::Unavailable => !open || width == 0,
        Value::List(_) => (offset + 1..offset + width).step_by(2).all(|at| !bits.bit(at)),
        Value::Number(_) | Value::Data(_) => true,
    }
}

#[inline]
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
