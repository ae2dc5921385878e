//! The harness's own hold-ups, and the time after one in which lines have no true time.

use crate::bench::{Line, PortNews};
use crate::bench::{Link, Port};
use crate::record::Entry;
use crate::run::stop::{Break, Stop};
use crate::text::count;
use crate::time::DAY;
use crate::time::{Millis, SECOND, seconds};
use std::collections::BTreeSet;

/// What has piled up in the buffers of a port is through after this time.
const DRAINING: Millis = 2 * SECOND;
/// A TCP connection may take this long to flow again.
const RECONNECTING: Millis = 30 * SECOND;

/// With so many in a row, the harness gives up waiting for a quiet moment.
const MOST_IN_A_ROW: u32 = 20;

/// From the start of a hold-up, or the loss of a port, until the unit is heard as it speaks.
pub struct HoldUp {
    /// When the harness ran again, or the port was back.
    woken: Millis,
    end: Millis,
    /// Whether the unit writes every second, so that its next line shows that the link flows again.
    is_talkative: bool,
    first_heard: Option<Millis>,
    answer: Option<String>,
    /// The ports that are still gone, and the last that has come back.
    gone: BTreeSet<String>,
    reopened: Option<String>,
    /// How it has shown that samples are missing.
    gap: Option<String>,
    counts: HoldUps,
}

impl HoldUp {
    /// `None` unless the line says that the harness was held up, that a port has gone, or that samples are missing.
    pub fn begun_by(line: &Line, start: Millis, is_talkative: bool) -> Option<Self> {
        if line.hold_up().is_none()
            && !matches!(
                line.port_news(),
                Some(PortNews::Gone(_) | PortNews::Broken(_))
            )
        {
            return None;
        }
        let mut hold_up = Self {
            woken: start,
            end: start,
            is_talkative,
            first_heard: None,
            answer: None,
            gone: BTreeSet::new(),
            reopened: None,
            gap: None,
            counts: HoldUps::default(),
        };
        hold_up.take(line);
        Some(hold_up)
    }

    /// They are in the transcript, and no evidence. `glance` gets each, and may end the run.
    pub fn skip_lines(
        &mut self,
        link: &mut dyn Link,
        mut glance: impl FnMut(&Line, &mut dyn Link) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        while self.end < self.deadline() {
            if self.counts.number + self.counts.ports_reopened + self.counts.sample_gaps
                > MOST_IN_A_ROW
            {
                return Err(Stop::Run(
                    "iais is held up again and again, or a port keeps going. Keep the computer free of other heavy work, and check the cables and that no other program reads the port".to_owned(),
                ));
            }
            let Some(line) = link.next_line(self.deadline())? else {
                self.end = self.deadline();
                break;
            };
            self.end = self.end.max(line.at);
            self.take(&line);
            glance(&line, link)?;
        }
        Ok(())
    }

    fn take(&mut self, line: &Line) {
        if let Some(length) = line.hold_up() {
            let woken = self.woken.max(self.end + length);
            self.counts.number += 1;
            self.counts.length += woken - self.woken.max(self.end);
            self.wake(woken);
        }
        match line.port_news() {
            Some(PortNews::Gone(name)) => drop(self.gone.insert(name)),
            Some(PortNews::Back(name)) => {
                self.gone.remove(&name);
                self.reopened = Some(name);
                self.counts.ports_reopened += 1;
                self.wake(self.woken.max(self.end));
            }
            Some(PortNews::Broken(how)) => {
                self.gap.get_or_insert(how);
                self.counts.sample_gaps += 1;
            }
            None => {}
        }
        if matches!(line.port, Port::Power | Port::Operator | Port::Consent) {
            self.answer = Some(String::from_utf8_lossy(&line.bytes).into_owned());
        } else if line.port == Port::Unit && line.at >= self.woken {
            self.first_heard.get_or_insert(line.at);
        }
    }

    fn wake(&mut self, at: Millis) {
        self.woken = at;
        self.first_heard = None;
    }

    fn deadline(&self) -> Millis {
        match self.first_heard {
            // The link ends the wait, with the port or with an error.
            _ if !self.gone.is_empty() => self.woken + 2 * DAY,
            Some(heard) => heard + DRAINING,
            None if self.is_talkative => self.woken + RECONNECTING,
            None => self.woken + DRAINING,
        }
    }

    pub fn end(&self) -> Millis {
        self.end
    }

    pub fn counts(&self) -> HoldUps {
        self.counts
    }

    pub fn cause(&self) -> Break {
        match (&self.reopened, &self.gap) {
            (Some(name), _) => Break::Port(name.clone()),
            (None, Some(how)) if self.counts.number == 0 => Break::Samples(how.clone()),
            (None, _) => Break::Harness(self.counts.length),
        }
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
    ports_reopened: u32,
    sample_gaps: u32,
}

impl HoldUps {
    pub fn ports_reopened(self) -> u32 {
        self.ports_reopened
    }

    pub fn sample_gaps(self) -> u32 {
        self.sample_gaps
    }

    pub fn add_all(&mut self, other: Self) {
        self.number += other.number;
        self.length += other.length;
        self.ports_reopened += other.ports_reopened;
        self.sample_gaps += other.sample_gaps;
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
