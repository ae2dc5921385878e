//! What the parts of an audit are given, and what they conclude.

use super::chronology::{SKEW, Timed};
use crate::ais::Message;
use crate::nmea::{Quote, Received, Stamp};
use crate::record::LogLine;
use crate::text::escape_bytes;
use crate::time::Millis;
use std::rc::Rc;

/// A message, while its lines are still at hand.
pub(super) struct Heard<'a> {
    pub received: &'a Received,
    pub log: &'a Rc<str>,
    pub quotes: &'a [Quote<'a>],
    pub timed: Timed,
}

impl Heard<'_> {
    /// Whether this is the same transmission again, as in a log of several receivers.
    pub fn echoes(&self, earlier: &Sighting) -> bool {
        let soon = |(now, then): (Stamp, Stamp)| (now.millis() - then.millis()).abs() < SKEW;
        self.received.stamp.zip(earlier.stamp).is_some_and(soon)
            && self.received.message == earlier.message
    }

    pub fn keep(&self) -> Rc<Sighting> {
        let Received {
            message,
            stamp,
            channel,
            own,
            ..
        } = self.received;
        Rc::new(Sighting {
            message: message.clone(),
            stamp: *stamp,
            channel: *channel,
            on_air: !message.is_repeated() && (channel.is_some() || !own),
            is_timed: self.timed != Timed::No,
            log: Rc::clone(self.log),
            lines: self
                .quotes
                .iter()
                .map(|quote| (quote.line, quote.text.as_ref().into()))
                .collect(),
        })
    }
}

/// A message that is kept for comparison or as evidence.
pub(super) struct Sighting {
    pub message: Message,
    pub channel: Option<char>,
    stamp: Option<Stamp>,
    /// Neither a repeater's copy nor a VDO that was not transmitted.
    on_air: bool,
    /// Whether its time is by the clock that is followed.
    is_timed: bool,
    log: Rc<str>,
    lines: Box<[(u64, Box<[u8]>)]>,
}

impl Sighting {
    /// When the station transmitted it, if the log shows that.
    pub fn sent_at(&self) -> Option<Millis> {
        self.stamp
            .filter(|_| self.on_air && self.is_timed)
            .map(Stamp::millis)
    }

    /// How long after `earlier` it was logged, if both have times.
    pub fn since(&self, earlier: &Self) -> Option<Millis> {
        Some(self.stamp?.millis() - earlier.stamp?.millis())
    }

    pub fn lines(&self) -> impl Iterator<Item = LogLine> {
        self.lines.iter().map(|(line, text)| LogLine {
            log: self.log.to_string(),
            line: *line,
            time: self.stamp.map(|stamp| stamp.to_string()),
            text: escape_bytes(text),
        })
    }
}

/// What a log shows of one requirement at one station.
pub(super) enum Judgement {
    Met,
    /// With the reason.
    NotJudged(String),
    Breached(Breach),
}

impl Judgement {
    pub fn not_judged(reason: &str) -> Self {
        Self::NotJudged(reason.to_owned())
    }
}

#[derive(Clone)]
pub(super) struct Breach {
    /// One that is not firm is a warning at most.
    pub firm: bool,
    pub count: u64,
    pub out_of: u64,
    pub summary: String,
    pub hint: Option<&'static str>,
    pub evidence: Vec<Rc<Sighting>>,
}
