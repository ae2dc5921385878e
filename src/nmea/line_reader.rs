//! Tells what kind of line a log has, and finds the sentences in it.

use super::json_line::JsonLine;
use super::origin::Name;
use super::sentence_reader::SentenceReader;
use super::time_text::time_alone;
use super::transcript_line::{TranscriptLine, is_masked};
use super::wrapping::Wrapping;
use super::{Backlog, Clock, Listener, Problem, Purpose, Stamp, frames};

const NO_SENTENCE: &str = "it holds no sentence";

#[derive(Debug, Default)]
pub(super) struct LineReader {
    sentences: SentenceReader,
    /// Whether the heading of a transcript has come.
    is_transcript: bool,
    backlog: Backlog,
}

impl LineReader {
    pub fn new(purpose: Purpose) -> Self {
        Self {
            sentences: SentenceReader::new(purpose),
            ..Self::default()
        }
    }

    pub fn read(&mut self, line: u64, text: &[u8], each: &mut impl Listener) {
        let text = text
            .strip_prefix("\u{feff}".as_bytes())
            .unwrap_or(text)
            .trim_ascii();
        if text.is_empty() || text.starts_with(b"#") {
            return;
        }
        self.sentences.expire(line, each);
        // Most lines begin with their sentence, and need no search for anything else.
        let is_wrapped = !text.starts_with(b"!");
        if is_wrapped
            && (self.read_transcript(line, text, each) || self.read_json(line, text, each))
        {
            return;
        }
        if self.read_sentences(line, text, Wrapping::None, each) {
            return;
        }
        match time_alone(text) {
            Some(time) => self.sentences.take_time_line(Some(time), line, each),
            None => report(line, NO_SENTENCE, each),
        }
    }

    pub fn finish(self, each: &mut impl Listener) {
        self.sentences.finish(each);
    }

    /// Whether it is a line of a transcript.
    fn read_transcript(&mut self, line: u64, text: &[u8], each: &mut impl Listener) -> bool {
        let Some(entry) = TranscriptLine::parse(text) else {
            return false;
        };
        self.is_transcript |= entry.is_heading();
        if let Some(length) = entry.delay() {
            self.backlog.note_delay(entry.at, length);
        }
        if !entry.is_traffic() {
            return self.is_transcript || entry.is_remark();
        }
        let clock = match self.backlog.covers(entry.at) {
            true => Clock::Late,
            false => Clock::Logger,
        };
        let wrapping = Wrapping::Transcript {
            time: (Stamp::OfDay(entry.at), clock),
            port: Name::of(entry.mark),
        };
        let has_sentences = self.read_sentences(line, entry.text, wrapping, each);
        if !has_sentences && !entry.text.is_empty() && !is_masked(entry.text) {
            report(line, NO_SENTENCE, each);
        }
        true
    }

    /// Whether it is a line of JSON with sentences.
    fn read_json(&mut self, line: u64, text: &[u8], each: &mut impl Listener) -> bool {
        let Some(json) = JsonLine::parse(text) else {
            return false;
        };
        json.for_each_text(|text, envelope| {
            self.read_sentences(line, text, Wrapping::Json(envelope), each);
        });
        true
    }

    /// Whether the text has any.
    fn read_sentences(
        &mut self,
        line: u64,
        text: &[u8],
        wrapping: Wrapping<'_>,
        each: &mut impl Listener,
    ) -> bool {
        let mut has_any = false;
        for frame in frames(text) {
            has_any = true;
            self.sentences.read(line, &frame, wrapping, each);
        }
        has_any
    }
}

fn report(line: u64, reason: &'static str, each: &mut impl Listener) {
    each(Err(Problem { line, reason }), &[]);
}
