//! `--trace`: each line of the traffic as it passes, with what it means.

use crate::bench::{Line, Link, LinkError, Port};
use crate::cli::progress::Progress;
use crate::nmea::{Checksum, Decoder, Frame, Purpose, Sentence, frames};
use crate::report::received;
use crate::text::escape_bytes;
use crate::time::{Millis, clock};
use std::collections::HashMap;

const INDENT: &str = "               ";

/// It lies above the transcript's recorder, so it has the same times and never sees the password.
pub struct Traced<'a> {
    link: &'a mut dyn Link,
    progress: Progress,
    now: Millis,
    /// By direction, since each has its own fragments.
    decoders: HashMap<&'static str, Decoder>,
}

impl<'a> Traced<'a> {
    pub fn new(link: &'a mut dyn Link, progress: Progress, now: Millis) -> Self {
        Self {
            link,
            progress,
            now,
            decoders: HashMap::new(),
        }
    }

    fn show(&mut self, direction: &'static str, line: &[u8]) {
        let time = clock(self.now);
        let mut lines = vec![format!("{time} {direction} {}", escape_bytes(line))];
        for frame in frames(line) {
            let meaning = self.explain(direction, &frame);
            lines.extend(meaning.lines().map(|line| format!("{INDENT}{line}")));
        }
        self.progress.note(&lines.join("\n"));
    }

    fn explain(&mut self, direction: &'static str, frame: &Frame<'_>) -> String {
        if !frame.is_ais() {
            return explain_sentence(frame);
        }
        let mut meaning = String::new();
        let decoder = self
            .decoders
            .entry(direction)
            .or_insert_with(|| Decoder::for_purpose(Purpose::Tracing));
        decoder.push(&[frame.text, b"\n"].concat(), |item| match item {
            Ok(message) => meaning += &received::text_in_place(&message),
            Err(problem) => meaning += &format!("cannot be read: {}\n", problem.reason),
        });
        meaning
    }
}

fn explain_sentence(frame: &Frame<'_>) -> String {
    if frame.checksum != Checksum::Sound {
        return "its checksum is wrong or missing".to_owned();
    }
    Sentence::parse(frame).map_or(String::new(), |sentence| sentence.filled_fields())
}

impl Link for Traced<'_> {
    fn send(&mut self, port: Port, line: &[u8]) {
        self.link.send(port, line);
        self.show(port.marks().0, line);
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        let line = self.link.next_line(deadline)?;
        self.now = line.as_ref().map_or(deadline, |line| line.at);
        if let Some(line) = &line {
            self.show(line.port.marks().1, &line.bytes);
        }
        Ok(line)
    }

    fn waiting_line(&mut self) -> Option<Line> {
        let line = self.link.waiting_line()?;
        self.now = line.at;
        self.show(line.port.marks().1, &line.bytes);
        Some(line)
    }

    fn time_of_sending(&mut self) -> Option<Millis> {
        self.now = self.link.time_of_sending()?;
        Some(self.now)
    }

    fn note(&mut self, text: &str) {
        self.link.note(text);
        self.progress.note(&format!("{} # {text}", clock(self.now)));
    }

    fn stop(&mut self, reason: String) {
        self.link.stop(reason);
    }
}
