//! Puts placeholders into a line. A checksum over the password would tell something of it, so none stays.

use super::regions::placed_frames;
use crate::nmea::{Checksum, Frame, LONGEST_SENTENCE, checksum};
use std::ops::Range;

/// `*` and two digits.
const CHECKSUM: usize = 3;

pub struct Mask {
    pub place: Range<usize>,
    pub placeholder: &'static str,
}

impl Mask {
    fn overlaps(&self, other: &Range<usize>) -> bool {
        self.place.start < other.end && other.start < self.place.end
    }
}

/// `masks` are in order, and apart from each other.
pub fn rewrite(line: &[u8], masks: &[Mask]) -> Vec<u8> {
    let mut rewritten = Vec::new();
    let mut done = 0;
    for (place, frame) in placed_frames(line) {
        if frame.checksum == Checksum::Missing {
            continue;
        }
        let body = place.start..place.end - CHECKSUM;
        // Unescaped, a `$` or a `*` of the password only looks like the edge of a sentence.
        let edges = [body.start..body.start + 1, body.end..place.end];
        if edges
            .iter()
            .any(|edge| masks.iter().any(|mask| mask.overlaps(edge)))
        {
            continue;
        }
        rewritten.extend(masked(line, done..body.start, masks));
        let concealed = masked(line, body.clone(), masks);
        if masks.iter().any(|mask| body.contains(&mask.place.start)) {
            rewritten.extend(as_sound_as(&frame, concealed));
        } else {
            rewritten.extend(frame.text);
        }
        done = place.end;
    }
    rewritten.extend(masked(line, done..line.len(), masks));
    rewritten
}

/// That part of the line, which cuts no mask.
fn masked(line: &[u8], part: Range<usize>, masks: &[Mask]) -> Vec<u8> {
    let text = |range: Range<usize>| match range.start > masks[0].place.start {
        true => without_checksums(&line[range]),
        false => line[range].to_vec(),
    };
    let mut concealed = Vec::new();
    let mut done = part.start;
    for mask in masks.iter().filter(|mask| part.contains(&mask.place.start)) {
        concealed.extend(text(done..mask.place.start));
        concealed.extend(mask.placeholder.bytes());
        done = mask.place.end;
    }
    concealed.extend(text(done..part.end));
    concealed
}

/// The placeholder must neither mend a faulty sentence nor spoil a good one.
fn as_sound_as(frame: &Frame<'_>, mut sentence: Vec<u8>) -> Vec<u8> {
    let longest = LONGEST_SENTENCE - CHECKSUM;
    if frame.text.len() <= LONGEST_SENTENCE {
        sentence.truncate(longest);
    } else if sentence.len() <= longest {
        sentence.resize(longest + 1, b' ');
    }
    let error = u8::from(frame.checksum != Checksum::Sound);
    let sum = checksum(&sentence[1..]) ^ error;
    sentence.extend(format!("*{sum:02X}").bytes());
    sentence
}

/// With `xx` for the digits after each `*`, which a sentence's text writes as `^2A`.
fn without_checksums(text: &[u8]) -> Vec<u8> {
    let mut scrubbed = text.to_vec();
    for end in 1..text.len() {
        let start = &text[..end];
        if start.ends_with(b"*") || start.ends_with(b"^2A") || start.ends_with(b"^2a") {
            let digits = scrubbed[end..].iter_mut().take(2);
            digits
                .take_while(|it| it.is_ascii_hexdigit())
                .for_each(|it| *it = b'x');
        }
    }
    scrubbed
}

/// For the line after one with a password, if it is no more than the end of that sentence.
pub fn scrub_lone_checksum(line: &[u8]) -> Option<Vec<u8>> {
    let text = line.trim_ascii();
    let scrubbed = if text.len() <= 2 && text.iter().all(u8::is_ascii_hexdigit) {
        let scrub = |&it: &u8| if it.is_ascii_hexdigit() { b'x' } else { it };
        line.iter().map(scrub).collect()
    } else {
        let end = memchr::memchr2(b'$', b'!', line).unwrap_or(line.len());
        [&without_checksums(&line[..end]), &line[end..]].concat()
    };
    (scrubbed != line).then_some(scrubbed)
}
