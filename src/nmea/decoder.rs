//! From the bytes of a log to messages.

use super::{Assembler, Broken, Checksum, Fragment, Frame, LineSplitter, Stamp, frames};
use crate::ais::Message;
use crate::time::{DAY, Millis};
use std::borrow::Cow;

/// Fragments further apart than this many lines are not of one message: sequence ids come round again.
const FRAGMENT_REACH: i64 = 100;

/// A message found in a stream.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Received {
    /// The message.
    pub message: Message,
    /// The line of its first sentence, from 1.
    pub line: u64,
    /// The radio channel. A VDO without one was not transmitted.
    pub channel: Option<char>,
    /// Whether it came as VDO, a unit's own message.
    pub own: bool,
    pub(crate) stamp: Option<Stamp>,
}

impl Received {
    /// Milliseconds since 1970, where the log gives a date and a time. A time without a zone is taken as UTC.
    pub fn unix_millis(&self) -> Option<i64> {
        match self.stamp? {
            Stamp::Unix(millis) => Some(millis),
            Stamp::OfDay(_) => None,
        }
    }
}

/// One sentence of a message, as the log has it.
#[derive(Debug)]
pub(crate) struct Quote<'a> {
    pub line: u64,
    pub stamp: Option<Stamp>,
    pub text: Cow<'a, [u8]>,
}

/// Takes each message with its sentences, and each problem with none.
pub(crate) trait Listener: FnMut(Result<Received, Problem>, &[Quote<'_>]) {}

impl<F: FnMut(Result<Received, Problem>, &[Quote<'_>])> Listener for F {}

/// Something in a stream that could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {reason}")]
#[non_exhaustive]
pub struct Problem {
    /// Its line, from 1.
    pub line: u64,
    /// The cause, for people. The wording may change.
    pub reason: &'static str,
}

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
        self.reader
            .fragments
            .expire(i64::MAX, |broken| each(Err(problem(&broken)), &[]));
    }
}

#[derive(Debug, Default)]
struct LineReader {
    fragments: Assembler<Quote<'static>>,
    /// From a `$PGHP` line, for the next message.
    announced: Option<Stamp>,
    /// The latest time in a log without dates, counted from its first midnight.
    latest_of_day: Millis,
}

impl LineReader {
    fn read(&mut self, line: u64, text: &[u8], each: &mut impl Listener) {
        let text = text
            .strip_prefix("\u{feff}".as_bytes())
            .unwrap_or(text)
            .trim_ascii();
        if text.is_empty() || text.starts_with(b"#") {
            return;
        }
        self.fragments
            .expire(line as i64 - FRAGMENT_REACH, |broken| {
                each(Err(problem(&broken)), &[])
            });
        let mut found = false;
        for frame in frames(text) {
            found = true;
            let read = match frame.checksum {
                _ if !frame.is_ais() => {
                    self.announced = Stamp::of_gatehouse(&frame).or(self.announced);
                    continue;
                }
                Checksum::Sound => Fragment::parse(&frame),
                Checksum::Wrong => Err("its checksum is wrong"),
                Checksum::Missing => Err("it ends before its checksum"),
            };
            match read {
                Ok(fragment) => self.join(line, &frame, fragment, each),
                Err(reason) => each(Err(Problem { line, reason }), &[]),
            }
        }
        if !found {
            each(
                Err(Problem {
                    line,
                    reason: "it holds no sentence",
                }),
                &[],
            );
        }
    }

    fn join(&mut self, line: u64, frame: &Frame<'_>, part: Fragment, each: &mut impl Listener) {
        let announced = self.announced.take();
        let stamp = Stamp::around(frame)
            .or(announced)
            .map(|stamp| self.past_midnight(stamp));
        let (own, channel) = (part.own, part.channel);
        let received = |bits, line, stamp| {
            Ok(Received {
                message: Message::decode(bits),
                line,
                channel,
                own,
                stamp,
            })
        };
        if part.total == 1 {
            return each(
                received(part.bits, line, stamp),
                &[Quote {
                    line,
                    stamp,
                    text: frame.text.into(),
                }],
            );
        }
        let quote = Quote {
            line,
            stamp,
            text: frame.text.to_vec().into(),
        };
        let whole = self.fragments.push(part, quote, line as i64, |broken| {
            each(Err(problem(&broken)), &[])
        });
        if let Some((bits, quotes)) = whole {
            each(
                received(bits, quotes[0].line, quotes[0].stamp.or(stamp)),
                &quotes,
            );
        }
    }

    fn past_midnight(&mut self, stamp: Stamp) -> Stamp {
        let Stamp::OfDay(of_day) = stamp else {
            return stamp;
        };
        let days = (self.latest_of_day - of_day + DAY / 2)
            .div_euclid(DAY)
            .max(0);
        self.latest_of_day = of_day + days * DAY;
        Stamp::OfDay(self.latest_of_day)
    }
}

fn problem(broken: &Broken<Quote<'_>>) -> Problem {
    Problem {
        line: broken.parts[0].line,
        reason: broken.reason,
    }
}
