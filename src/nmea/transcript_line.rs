//! The lines of a run's transcript: a time, a mark, and a text.

use super::cursor::Cursor;
use super::stamp::time_of_day;
use crate::time::{HOUR, Millis};

/// The ports that carry sentences. A mark is one of these and the direction, `<` or `>`.
const PORTS: [&[u8]; 5] = [b"", b"monitor", b"air", b"sensors", b"radio"];
/// The rest of the bench.
const OTHER_PORTS: [&[u8]; 3] = [b"power", b"operator", b"harness"];
/// How `<password>` and `<wrong password>` end.
const PASSWORD: &[u8] = b"password>";

pub(super) struct TranscriptLine<'a> {
    pub at: Millis,
    pub mark: &'a [u8],
    pub text: &'a [u8],
}

impl<'a> TranscriptLine<'a> {
    /// Other programs' lines can have this form too.
    pub fn parse(line: &'a [u8]) -> Option<Self> {
        if !matches!(line, [_, _, b':', ..] | [_, _, _, b':', ..]) {
            return None;
        }
        let mut cursor = Cursor::new(line);
        let hours = cursor.number(2, 3)?;
        cursor.skip(b":")?;
        let minutes = cursor.digits(2)?;
        cursor.skip(b":")?;
        let seconds = cursor.digits(2)?;
        cursor.skip(b".")?;
        let millis = cursor.digits(3)?;
        cursor.skip(b" ")?;
        let mut parts = cursor.rest().splitn(2, |&byte| byte == b' ');
        Some(Self {
            at: hours * HOUR + time_of_day(0, minutes, seconds)? + millis,
            // With a comma, it is a sentence or a TAG block.
            mark: parts.next().filter(|mark| !mark.contains(&b','))?,
            text: parts.next().unwrap_or_default(),
        })
    }

    /// Whether it is the line that each session of a run begins with.
    pub fn is_heading(&self) -> bool {
        self.mark == b"##" && self.text.starts_with(b"iais")
    }

    /// Whether its mark is known to stand for no traffic, which tells also in an excerpt without the heading.
    pub fn is_remark(&self) -> bool {
        matches!(self.mark, b"#" | b"##" | b"!" | b"!!") || self.is_of(&OTHER_PORTS)
    }

    pub fn is_traffic(&self) -> bool {
        self.is_of(&PORTS)
    }

    /// For how long the harness was held up, if that is what the line says.
    pub fn delay(&self) -> Option<Millis> {
        let length = self.text.strip_prefix(b"held up for ")?;
        let length = Cursor::new(length).number(1, 13)?;
        (self.mark == b"harness<").then_some(length)
    }

    fn is_of(&self, ports: &[&[u8]]) -> bool {
        matches!(self.mark, [port @ .., b'<' | b'>'] if ports.contains(&port))
    }
}

/// Whether the harness has taken the password out of this text. `<password>` would pass for part of a payload.
pub(super) fn is_masked(text: &[u8]) -> bool {
    text.windows(PASSWORD.len()).any(|part| part == PASSWORD)
}
