//! From the bytes of a log to messages.

use super::line_reader::LineReader;
use super::{LineSplitter, Listener, Problem, Purpose, Received};

/// Reads VDM and VDO sentences from bytes, however they are cut and whatever a logger put around them.
///
/// ```
/// use inland_ais_conformance::Decoder;
///
/// let mut found = Vec::new();
/// let mut decoder = Decoder::new();
/// decoder.push(b"2026-09-21 14:13:20, !AIVDM,1,1,,A,83:;I6@j2d=>>", |item| found.push(item));
/// decoder.push(b"NNNL29Pq?bQ8hP0,0*06\r\nnoise", |item| found.push(item));
/// decoder.finish(|item| found.push(item));
///
/// assert_eq!(found[0].as_ref().unwrap().unix_millis(), Some(1_790_000_000_000));
/// assert_eq!(found[1].as_ref().unwrap_err().line, 2);
/// ```
#[derive(Debug, Default)]
pub struct Decoder {
    lines: LineSplitter,
    reader: LineReader,
}

impl Decoder {
    /// A decoder at the start of a stream.
    pub fn new() -> Self {
        Self::default()
    }

    pub(crate) fn for_purpose(purpose: Purpose) -> Self {
        Self {
            lines: LineSplitter::default(),
            reader: LineReader::new(purpose),
        }
    }

    /// Takes more bytes, and calls `each` for every message and problem that they complete.
    pub fn push(&mut self, bytes: &[u8], mut each: impl FnMut(Result<Received, Problem>)) {
        self.push_quoting(bytes, |item, _| each(item));
    }

    /// Ends the stream: reads a last line that has no end, and reports unfinished messages.
    pub fn finish(self, mut each: impl FnMut(Result<Received, Problem>)) {
        self.finish_quoting(|item, _| each(item));
    }

    pub(crate) fn push_quoting(&mut self, bytes: &[u8], mut each: impl Listener) {
        self.lines.push(bytes, |number, line| {
            self.reader.read(number, line, &mut each)
        });
    }

    pub(crate) fn finish_quoting(mut self, mut each: impl Listener) {
        self.lines
            .flush(|number, line| self.reader.read(number, line, &mut each));
        self.reader.finish(&mut each);
    }

    /// Ends a stream that was interrupted. A line or a message that this has cut in two is no problem of the stream.
    pub(crate) fn stop_quoting(self, mut each: impl Listener) {
        self.finish_quoting(|item, quotes| {
            if item.is_ok() {
                each(item, quotes);
            }
        });
    }
}
