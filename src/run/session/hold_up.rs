//! The harness's own hold-ups, and the time after one in which lines have no true time.

use crate::bench::{Link, LinkError, Port};
use crate::record::Entry;
use crate::text::count;
use crate::time::{Millis, SECOND, seconds};

/// What has piled up in the buffers of a port is through after this time.
const DRAINING: Millis = 2 * SECOND;
/// A TCP connection may take this long to flow again.
const RECONNECTING: Millis = 30 * SECOND;

/// From the start of a hold-up until the unit is heard as it speaks.
pub struct HoldUp {
    start: Millis,
    /// When the harness ran again.
    woken: Millis,
    end: Millis,
    /// Whether the unit writes every second, so that its next line shows that the link flows again.
    is_talkative: bool,
    first_heard: Option<Millis>,
    answer: Option<String>,
}

impl HoldUp {
    pub fn new(start: Millis, hold_up: Millis, is_talkative: bool) -> Self {
        Self {
            start,
            woken: start + hold_up,
            end: start,
            is_talkative,
            first_heard: None,
            answer: None,
        }
    }

    /// They are in the transcript, and no evidence.
    pub fn skip_lines(&mut self, link: &mut dyn Link) -> Result<(), LinkError> {
        while self.end < self.deadline() {
            let Some(line) = link.next_line(self.deadline())? else {
                self.end = self.deadline();
                break;
            };
            self.end = self.end.max(line.at);
            if let Some(length) = line.hold_up() {
                self.woken = self.woken.max(self.end + length);
                self.first_heard = None;
            } else if matches!(line.port, Port::Power | Port::Operator | Port::Consent) {
                self.answer = Some(String::from_utf8_lossy(&line.bytes).into_owned());
            } else if line.port == Port::Unit && line.at >= self.woken {
                self.first_heard.get_or_insert(line.at);
            }
        }
        Ok(())
    }

    fn deadline(&self) -> Millis {
        match self.first_heard {
            Some(heard) => heard + DRAINING,
            None if self.is_talkative => self.woken + RECONNECTING,
            None => self.woken + DRAINING,
        }
    }

    pub fn end(&self) -> Millis {
        self.end
    }

    /// For how long the harness was held up.
    pub fn length(&self) -> Millis {
        self.woken - self.start
    }

    /// What the operator or the power switch has said meanwhile.
    pub fn take_answer(&mut self) -> Option<String> {
        self.answer.take()
    }
}

/// All those of a session, or of a run.
#[derive(Clone, Copy, Debug, Default)]
pub struct HoldUps {
    number: u32,
    length: Millis,
}

impl HoldUps {
    pub fn add(&mut self, length: Millis) {
        self.add_all(Self { number: 1, length });
    }

    pub fn add_all(&mut self, other: Self) {
        self.number += other.number;
        self.length += other.length;
    }

    /// For the report, if there were any.
    pub fn describe(self) -> Option<Entry> {
        let text = format!(
            "{}, {} in all. Nothing from that time was judged",
            count(self.number, "time"),
            seconds(self.length)
        );
        (self.number > 0).then(|| Entry::new("Harness held up", text))
    }
}
