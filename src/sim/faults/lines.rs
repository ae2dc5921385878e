//! Faults in the framing of sentences, on their way in and on their way out.

use super::composed::{Shape, shape_of};
use super::memory::Memory;
use crate::nmea::{Checksum, LONGEST_SENTENCE, checksum, frames, sentence};
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Emission, Unit};

/// An empty line is a lost one.
pub fn spoil_input(fault: Quirk, memory: &mut Memory, unit: &Unit, line: Vec<u8>) -> Vec<u8> {
    let Some(frame) = frames(&line).next() else {
        return line;
    };
    let with_right_checksum =
        || sentence(&format!("${}", String::from_utf8_lossy(frame.body))).into_bytes();
    let is_bad = frame.checksum == Checksum::Wrong;
    match (fault, frame.formatter()) {
        (Quirk::ChecksumUnchecked, _)
        | (Quirk::InlandChecksumUnchecked, [b'P', ..])
        | (Quirk::SensorChecksumUnchecked, b"HDT")
        | (Quirk::GllChecksumUnchecked, b"GLL")
        | (Quirk::VbwChecksumUnchecked, b"VBW")
        | (Quirk::RotChecksumUnchecked, b"ROT")
        | (Quirk::GbsChecksumUnchecked, b"GBS")
        | (Quirk::QueryChecksumUnchecked, b"AIQ")
        | (Quirk::AbmChecksumUnchecked, b"ABM") => with_right_checksum(),
        (Quirk::ChecksumZeroRefused, b"SSD" | b"VSD") if line.ends_with(b"*00") => Vec::new(),
        (Quirk::LongestLost, b"PIWWIVD" | b"VSD") if line.len() == LONGEST_SENTENCE => Vec::new(),
        (Quirk::SecondSentenceLost, b"PIWWIVD" | b"PIWWSSD" | b"VSD")
            if memory.follows_within(unit.now(), 10) =>
        {
            Vec::new()
        }
        (Quirk::DeafAfterBadChecksum, formatter) => {
            let follows_a_bad_one =
                std::mem::replace(&mut memory.last_time, is_bad.then_some(unit.now())).is_some();
            if follows_a_bad_one && formatter == b"PIWWIVD" {
                Vec::new()
            } else {
                line
            }
        }
        _ => line,
    }
}

pub fn spoil_output(fault: Quirk, emission: &Emission, lines: Vec<String>) -> Vec<String> {
    if let (Quirk::Fi10NoChecksum, Emission::Transmit { bits, occasion, .. }) = (fault, emission)
        && shape_of(bits, *occasion) == Shape::Inland(40)
    {
        return lines
            .iter()
            .map(|line| format!("!{}", body(line)))
            .collect();
    }
    if let (Quirk::MalformedVdo, Emission::Transmit { .. }) = (fault, emission) {
        let without_fill = |line: &String| sentence(&format!("!{}", fields(line)[..6].join(",")));
        return lines.iter().map(without_fill).collect();
    }
    let [first, second] = &lines[..] else {
        return lines;
    };
    let is_own = matches!(emission, Emission::Transmit { .. });
    match fault {
        Quirk::FragmentChecksum if is_own => {
            let sum = checksum(body(first).as_bytes()) ^ checksum(body(second).as_bytes());
            vec![first.clone(), format!("!{}*{sum:02X}", body(second))]
        }
        Quirk::Unfragmented => {
            let (start, end) = (fields(first), fields(second));
            vec![sentence(&format!(
                "!{},1,1,,{},{}{},{}",
                start[0], start[4], start[5], end[5], end[6]
            ))]
        }
        Quirk::NoSequenceId => with_sequence_id(&lines, ""),
        Quirk::SequenceIdStuck if is_own => with_sequence_id(&lines, "1"),
        Quirk::FillInEachFragment => {
            let start = fields(first)[..6].join(",");
            vec![
                sentence(&format!("!{start},{}", fields(second)[6])),
                second.clone(),
            ]
        }
        _ => lines,
    }
}

fn with_sequence_id(lines: &[String], id: &str) -> Vec<String> {
    let rewrite = |line: &String| {
        let mut fields = fields(line);
        fields[3] = id;
        sentence(&format!("!{}", fields.join(",")))
    };
    lines.iter().map(rewrite).collect()
}

fn body(line: &str) -> &str {
    line[1..].split('*').next().unwrap_or_default()
}

fn fields(line: &str) -> Vec<&str> {
    body(line).split(',').collect()
}
