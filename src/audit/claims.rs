//! What a station says of itself, for people.

use crate::ais::{Message, Value};
use crate::record::Entry;

/// From its latest message 5 and FI 10. What it gives as "not available" is left out.
pub(super) fn claims(message_5: Option<&Message>, inland: Option<&Message>) -> Vec<Entry> {
    let sum = |first, second| Some(message_5?.raw(first)? + message_5?.raw(second)?);
    let size = sum("to_bow", "to_stern")
        .zip(sum("to_port", "to_starboard"))
        .filter(|size| *size != (0, 0));
    let rows = [
        ("ENI", said(inland, "eni")),
        ("call sign", said(message_5, "call_sign")),
        ("ERI type", said(inland, "eri_type")),
        ("length", said(inland, "length")),
        ("beam", said(inland, "beam")),
        ("draught", said(inland, "draught")),
        ("message 5 type", said(message_5, "ship_type")),
        (
            "message 5 size",
            size.map(|(length, beam)| format!("{length} x {beam} m")),
        ),
        ("message 5 draught", said(message_5, "draught")),
    ];
    rows.into_iter()
        .filter_map(|(name, value)| Some(Entry::new(name, value?)))
        .collect()
}

pub(super) fn said(message: Option<&Message>, field: &str) -> Option<String> {
    let reading = message?.reading(field)?;
    match reading.value() {
        Value::Unavailable => None,
        Value::Text(text) => Some(text.trim().to_owned()).filter(|text| !text.is_empty()),
        _ => Some(reading.describe()),
    }
}
