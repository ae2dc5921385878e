//! Where in a line the password can be, and where only data can be that looks like it.
//!
//! To mask such data would spoil the evidence. It would also give the password away to whoever knows that data.

use super::placeholders::PASSWORD;
use crate::nmea::{Checksum, Format, Frame, SentenceType, frames};
use crate::suite::WrongPassword;
use std::ops::Range;

/// What the harness sends, apart from the settings. A unit may echo it.
const SENT: [&str; 13] = [
    "RMC", "GNS", "GLL", "VTG", "VBW", "HDT", "THS", "ROT", "GBS", "DTM", "AIQ", "ABM", "BBM",
];
/// The address, and the five fields up to the end of the payload.
const FIELDS_TO_PAYLOAD: usize = 6;
/// In an unlocking sentence, the password is the last field or the one before.
const FIELDS_AT_THE_END: usize = 2;

/// From the likeliest place for a password to the least likely.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Region {
    Text,
    /// That of a VDO or VDM that is not whole, to which anything may be glued. Also the reply to a password.
    Payload,
    Data,
    /// The ship's own name and destination, which must be put back as they were read. Also a placeholder.
    Untouchable,
}

/// The sentences of a line, each with its place.
pub fn placed_frames(line: &[u8]) -> impl Iterator<Item = (Range<usize>, Frame<'_>)> {
    frames(line).map(|frame| {
        let end = line.len() - frame.after.len();
        (end - frame.text.len()..end, frame)
    })
}

/// One for each byte.
pub fn regions_of(line: &[u8]) -> Vec<Region> {
    let mut regions = vec![Region::Text; line.len()];
    for (place, frame) in placed_frames(line) {
        let fields: Vec<_> = frame.text.split_inclusive(|byte| *byte == b',').collect();
        let kind = SentenceType::named(&String::from_utf8_lossy(frame.formatter()));
        let mut start = place.start;
        for (index, field) in fields.iter().enumerate() {
            let region = region_of_field(&frame, kind, index, fields.len());
            regions[start..start + field.len()].fill(region);
            start += field.len();
        }
    }
    for placeholder in WrongPassword::SECRET
        .map(WrongPassword::placeholder)
        .into_iter()
        .chain([PASSWORD])
    {
        for start in memchr::memmem::find_iter(line, placeholder) {
            regions[start..start + placeholder.len()].fill(Region::Untouchable);
        }
    }
    regions
}

/// The address is field 0.
fn region_of_field(
    frame: &Frame<'_>,
    kind: Option<&SentenceType>,
    index: usize,
    fields: usize,
) -> Region {
    let is_whole = frame.checksum == Checksum::Sound;
    if frame.is_ais() {
        return match index {
            _ if is_whole && fields == FIELDS_TO_PAYLOAD + 1 => Region::Data,
            ..FIELDS_TO_PAYLOAD => Region::Payload,
            _ => Region::Text,
        };
    }
    if index == 0 {
        return Region::Data;
    }
    if !is_whole && index + FIELDS_AT_THE_END >= fields {
        return Region::Text;
    }
    let Some(kind) = kind else {
        let is_sent = SENT.iter().any(|it| it.as_bytes() == frame.formatter());
        return if is_sent { Region::Data } else { Region::Text };
    };
    match kind.columns.get(index - 1).map(|column| column.format) {
        Some(Format::Text(_)) if kind.is_input && is_whole => Region::Untouchable,
        Some(Format::Text(_)) | None => Region::Text,
        Some(_) if kind.name == "PIWWSPR" => Region::Payload,
        Some(_) => Region::Data,
    }
}
