//! A received message as `iais decode` shows it. AIS text is printable ASCII, so none of it needs escaping for a terminal.

use crate::ais::{Kind, Message, Reading, SignBit, Value, write_members};
use crate::decimal::Decimal;
use crate::judge::judge_message;
use crate::nmea::Received;
use crate::text::{bit_range, join};
use crate::time::SECOND;
use std::fmt::Write as _;
use std::io::Write as _;

const LINE_WIDTH: usize = 100;
/// A number has at most 30 bits. Longer fields go on over further rows, in whole characters.
const BITS_A_ROW: usize = 30;

/// One JSON object and its line end.
pub(crate) fn write_json(received: &Received, explain: bool, out: &mut Vec<u8>) {
    out.push(b'{');
    write_members(&received.message, out);
    if let Some(channel) = received.channel {
        out.extend_from_slice(b",\"channel\":\"");
        out.extend_from_slice(&[channel as u8, b'"']);
    }
    if received.own {
        out.extend_from_slice(b",\"own\":true");
    }
    if let Some(stamp) = received.stamp {
        let _ = write!(out, ",\"time\":\"{stamp}\"");
    }
    if let Some(millis) = received.unix_millis() {
        out.extend_from_slice(b",\"unix_time\":");
        let time = match millis % SECOND {
            0 => Decimal::new(millis / SECOND, 0),
            _ => Decimal::new(millis, 3),
        };
        time.write_to(out);
    }
    if explain {
        let row = |reading: Reading<'_>| {
            let (name, offset, bits) =
                (reading.name(), reading.offset(), reading.bits().to_string());
            serde_json::json!({ "name": name, "offset": offset, "bits": bits, "meaning": reading.describe() })
        };
        let rows = join(received.message.fields().map(row), ",");
        let _ = write!(out, ",\"explanation\":[{rows}]");
    }
    out.extend_from_slice(b"}\n");
}

/// A heading, the fields, and whatever is odd about them.
pub(crate) fn text(received: &Received, explain: bool) -> String {
    let place = [
        Some(format!("line {}", received.line)),
        received.stamp.map(|stamp| stamp.to_string()),
    ];
    with_heading(received, place.into_iter().flatten().collect(), explain)
}

/// The same, for a message that is shown right under its sentence.
pub(crate) fn text_in_place(received: &Received) -> String {
    with_heading(received, Vec::new(), false)
}

fn with_heading(received: &Received, place: Vec<String>, explain: bool) -> String {
    let message = &received.message;
    let mut text = heading(received, place);
    if explain {
        table(message, &mut text)
    } else {
        paragraph(message, &mut text)
    }
    let mut note = |note: String| text.push_str(&format!("  note: {note}\n"));
    judge_message(message, |_, breach| breach.into_iter().for_each(&mut note));
    doubt_about_sign(message).into_iter().for_each(note);
    text
}

/// For FI 24 levels that are plausible only with their sign at the other end.
pub(crate) fn doubt_about_sign(message: &Message) -> Option<String> {
    let (other, levels) = message.plausible_other_levels()?;
    let end = match other {
        SignBit::First => "first",
        SignBit::Last => "last",
    };
    let levels = join(levels.iter().filter(|it| **it != Value::Unavailable), ", ");
    Some(format!(
        "these levels are plausible only with the sign bit {end} ({levels} m): try --sign-bit {end}"
    ))
}

fn heading(received: &Received, mut parts: Vec<String>) -> String {
    let message = &received.message;

    parts.extend(received.channel.map(|channel| format!("channel {channel}")));
    parts.extend(received.own.then(|| "own".to_owned()));
    let sender = message.mmsi().map(|mmsi| format!(" from {mmsi:09}"));
    let (title, label, sender) = (message.title(), message.label(), sender.unwrap_or_default());
    format!("{title} ({label}){sender}; {}\n", parts.join(", "))
}

/// The fields that the heading does not give, filled into lines.
fn paragraph(message: &Message, text: &mut String) {
    let worth_showing = |reading: &Reading<'_>| match reading.name() {
        "type" | "mmsi" | "dac" | "fi" => false,
        name => !((name == "repeat" || reading.field().kind == Kind::Spare) && reading.is_zero()),
    };
    let mut column = 0;
    for reading in message.fields().filter(worth_showing) {
        let item = format!("{} {}", reading.name(), reading.describe());
        let width = item.chars().count() + 2;
        if column > 0 && column + width >= LINE_WIDTH {
            text.push_str(",\n");
            column = 0;
        }
        text.push_str(if column == 0 { "  " } else { ", " });
        text.push_str(&item);
        column += width;
    }
    if column > 0 {
        text.push('\n');
    }
}

fn table(message: &Message, text: &mut String) {
    let mut rows = |offset, name: &str, bits: String, raw: String, meaning: String| {
        let (first, rest) = bits.split_at(bits.len().min(BITS_A_ROW));
        let place = bit_range(offset, bits.len());
        let _ = writeln!(
            text,
            "  {place:<13} {name:<16} {first:<BITS_A_ROW$} {raw:>10}  {meaning}"
        );
        for more in rest.as_bytes().chunks(BITS_A_ROW) {
            let _ = writeln!(text, "  {:<13} {:<16} {}", "", "", more.escape_ascii());
        }
    };
    for reading in message.fields().filter(|reading| reading.width() > 0) {
        let raw = if reading.field().is_number() {
            reading.raw().to_string()
        } else {
            String::new()
        };
        let (bits, meaning) = (reading.bits().to_string(), reading.describe());
        rows(reading.offset(), reading.name(), bits, raw, meaning);
    }
    let (offset, tail) = message.tail();
    if !tail.is_empty() {
        let meaning = "after the last field that fits".to_owned();
        rows(offset, "tail", tail.to_string(), String::new(), meaning);
    }
}
