//! Faults in the framing of sentences, on their way in and on their way out.

use super::memory::Memory;
use crate::nmea::{checksum, frames, sentence};
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Emission, Unit};

/// An empty line is a lost one.
pub fn spoil_input(fault: Quirk, memory: &mut Memory, unit: &Unit, line: Vec<u8>) -> Vec<u8> {
    let Some(frame) = frames(&line).next() else { return line };
    let with_right_checksum = || sentence(&format!("${}", String::from_utf8_lossy(frame.body))).into_bytes();
    match fault {
        Quirk::ChecksumUnchecked => with_right_checksum(),
        Quirk::InlandChecksumUnchecked if frame.address.starts_with(b"P") => with_right_checksum(),
        _ => line,
    }
}

pub fn spoil_output(fault: Quirk, emission: &Emission, lines: Vec<String>) -> Vec<String> {
    let [first, second] = &lines[..] else { return lines };
    let is_own = matches!(emission, Emission::Transmit { .. });
    match fault {
        Quirk::FragmentChecksum if is_own => {
            let sum = checksum(body(first).as_bytes()) ^ checksum(body(second).as_bytes());
            vec![first.clone(), format!("!{}*{sum:02X}", body(second))]
        }
        Quirk::Unfragmented => {
            let (start, end) = (fields(first), fields(second));
            vec![sentence(&format!("!{},1,1,,{},{}{},{}", start[0], start[4], start[5], end[5], end[6]))]
        }
        Quirk::FillInEachFragment => {
            let start = fields(first)[..6].join(",");
            vec![sentence(&format!("!{start},{}", fields(second)[6])), second.clone()]
        }
        _ => lines,
    }
}

fn body(line: &str) -> &str {
    line[1..].split('*').next().unwrap_or_default()
}

fn fields(line: &str) -> Vec<&str> {
    body(line).split(',').collect()
}
