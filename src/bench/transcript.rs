//! The transcript: every line in both directions, and the link that plays it back.
//!
//! The runner's time comes from the link alone. So a transcript, replayed, takes the runner down the same path again.

use super::{Line, Link, LinkError, Port};
use crate::text::{escape_bytes, unescape_bytes};
use crate::time::{Millis, clock, parse_clock};
use std::io::{self, BufRead, Write};

const NOTE: &str = "#";
const SESSION: &str = "##";
const STOPPED: &str = "!";
const LOST: &str = "!!";

/// Writes down all that passes through a link.
pub(crate) struct Recorder<W> {
    link: Box<dyn Link>,
    /// `None` once writing has failed.
    out: Option<W>,
    stop_reason: Option<String>,
    /// Each line goes to the disk at once, and not only each note.
    eager: bool,
    /// Where this session starts on the run's clock.
    offset: Millis,
    now: Millis,
    /// The earliest time that the next event can have, so that a replay meets each deadline as the run did.
    floor: Millis,
}

impl<W: Write> Recorder<W> {
    pub fn new(link: Box<dyn Link>, out: W, eager: bool, offset: Millis, heading: &str) -> Self {
        let mut recorder = Self {
            link,
            out: Some(out),
            stop_reason: None,
            eager,
            offset,
            now: offset,
            floor: offset,
        };
        recorder.write(SESSION, heading.as_bytes(), true);
        recorder
    }

    /// Returns the line with its time on the run's clock.
    fn record(&mut self, line: Line) -> Line {
        self.now = self.floor.max(line.at + self.offset);
        self.floor = self.now;
        self.write(line.port.marks().1, &line.bytes, false);
        Line {
            at: self.now,
            ..line
        }
    }

    fn write(&mut self, mark: &str, text: &[u8], flush: bool) {
        let Some(out) = &mut self.out else { return };
        let line = format!("{} {mark} {}\n", clock(self.now), escape_bytes(text));
        let mut written = out.write_all(line.as_bytes());
        if flush || self.eager {
            written = written.and_then(|()| out.flush());
        }
        if let Err(error) = written {
            self.out = None;
            self.stop(format!(
                "cannot write the transcript: {error}. Make room on the disk"
            ));
        }
    }
}

impl<W: Write> Link for Recorder<W> {
    fn send(&mut self, port: Port, line: &[u8]) {
        self.write(port.marks().0, line, false);
        self.floor = self.now;
        self.link.send(port, line);
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        let next = match self.stop_reason.take() {
            Some(reason) => Err(LinkError::Stopped(reason)),
            None => self.link.next_line(deadline - self.offset),
        };
        match next {
            Ok(Some(line)) => Ok(Some(self.record(line))),
            Ok(None) => {
                (self.now, self.floor) = (deadline, deadline + 1);
                Ok(None)
            }
            Err(error) => {
                let now = std::mem::replace(&mut self.now, self.floor);
                let mark = match error {
                    LinkError::Lost(_) => LOST,
                    LinkError::Stopped(_) => STOPPED,
                };
                self.write(mark, error.to_string().as_bytes(), true);
                self.now = now;
                Err(error)
            }
        }
    }

    fn waiting_line(&mut self) -> Option<Line> {
        let line = self.link.waiting_line()?;
        Some(self.record(line))
    }

    fn time_of_sending(&mut self) -> Option<Millis> {
        let now = self.link.time_of_sending()? + self.offset;
        self.now = self.now.max(now);
        Some(self.now)
    }

    fn note(&mut self, text: &str) {
        self.write(NOTE, text.as_bytes(), true);
    }

    fn stop(&mut self, reason: String) {
        self.stop_reason.get_or_insert(reason);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Sent(Port),
    Arrived(Port),
    Note,
    Session,
    Stopped,
    Lost,
    Unknown,
}

impl Mark {
    fn parse(text: &str) -> Self {
        let of_port = |port: Port| match port.marks() {
            (to, _) if to == text => Some(Self::Sent(port)),
            (_, from) => (from == text).then_some(Self::Arrived(port)),
        };
        match text {
            NOTE => Self::Note,
            SESSION => Self::Session,
            STOPPED => Self::Stopped,
            LOST => Self::Lost,
            _ => Port::ALL
                .into_iter()
                .find_map(of_port)
                .unwrap_or(Self::Unknown),
        }
    }
}

pub(crate) struct TranscriptLine {
    pub at: Millis,
    pub mark: Mark,
    pub bytes: Vec<u8>,
}

impl TranscriptLine {
    pub fn parse(line: &[u8]) -> Option<Self> {
        let mut parts = str::from_utf8(line)
            .ok()?
            .trim_end_matches('\r')
            .splitn(3, ' ');
        Some(Self {
            at: parse_clock(parts.next()?)?,
            mark: Mark::parse(parts.next()?),
            bytes: unescape_bytes(parts.next().unwrap_or_default()),
        })
    }
}

/// Plays a transcript back, one session at a time.
pub(crate) struct Replay<R> {
    lines: io::Split<R>,
    number: u64,
    next: Option<TranscriptLine>,
    /// The last time that was read.
    pub latest: Millis,
    /// Why the transcript cannot be followed any further.
    pub divergence: Option<String>,
}

impl<R: BufRead> Replay<R> {
    pub fn new(transcript: R) -> Self {
        let mut replay = Self {
            lines: transcript.split(b'\n'),
            number: 0,
            next: None,
            latest: 0,
            divergence: None,
        };
        replay.advance();
        replay
    }

    /// Moves to the next session, and returns its start.
    pub fn next_session(&mut self) -> Option<Millis> {
        loop {
            let event = self.advance().filter(|_| self.divergence.is_none())?;
            if event.mark == Mark::Session {
                return Some(event.at);
            }
        }
    }

    /// Returns the event that was next.
    fn advance(&mut self) -> Option<TranscriptLine> {
        self.number += 1;
        let parse = |line: io::Result<Vec<u8>>| TranscriptLine::parse(&line.ok()?);
        let following = self.lines.next().map(parse);
        // A last line may have been cut by a full disk.
        if matches!(following, Some(None)) && self.lines.next().is_some() {
            self.divergence.get_or_insert(format!(
                "line {} of the transcript cannot be read",
                self.number
            ));
        }
        self.latest = self.next.as_ref().map_or(self.latest, |event| event.at);
        std::mem::replace(&mut self.next, following.flatten())
    }

    fn in_session(&self) -> Option<&TranscriptLine> {
        self.next
            .as_ref()
            .filter(|event| event.mark != Mark::Session && self.divergence.is_none())
    }
}

impl<R: BufRead> Link for Replay<R> {
    fn send(&mut self, port: Port, line: &[u8]) {
        match self.in_session() {
            Some(event)
                if matches!(event.mark, Mark::Sent(to) if to.marks() == port.marks())
                    && event.bytes == line =>
            {
                drop(self.advance())
            }
            Some(_) => {
                let sent = escape_bytes(line);
                self.divergence = Some(format!(
                    "line {} of the transcript does not match the suites, which send {sent} there",
                    self.number
                ));
            }
            None => {}
        }
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        let ended = || LinkError::Lost("the transcript ends here".to_owned());
        let event = self.in_session().ok_or_else(ended)?;
        let is_arrival = matches!(event.mark, Mark::Arrived(_) | Mark::Stopped | Mark::Lost);
        if event.at > deadline || (!is_arrival && event.at == deadline) {
            return Ok(None);
        }
        if !is_arrival {
            self.divergence = Some(format!(
                "line {} of the transcript does not match the suites, which are still waiting there",
                self.number
            ));
            return Err(ended());
        }
        let TranscriptLine { at, mark, bytes } = self.advance().ok_or_else(ended)?;
        let message = || String::from_utf8_lossy(&bytes).into_owned();
        match mark {
            Mark::Arrived(port) => Ok(Some(Line { at, port, bytes })),
            Mark::Lost => Err(LinkError::Lost(message())),
            _ => Err(LinkError::Stopped(message())),
        }
    }

    fn waiting_line(&mut self) -> Option<Line> {
        let Mark::Arrived(port) = self.in_session()?.mark else {
            return None;
        };
        let TranscriptLine { at, bytes, .. } = self.advance()?;
        Some(Line { at, port, bytes })
    }

    fn time_of_sending(&mut self) -> Option<Millis> {
        self.in_session().map(|event| event.at)
    }

    fn note(&mut self, _: &str) {
        if self.in_session().is_some_and(|it| it.mark == Mark::Note) {
            self.advance();
        }
    }
}
