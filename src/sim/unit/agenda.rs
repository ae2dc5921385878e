//! What the unit has to do, and when; and what comes of it.

use crate::ais::Bits;
use crate::time::Millis;

/// Why a message is transmitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    StartUp,
    Period,
    Change,
    Turn,
    /// Another station has asked.
    Request,
    /// BBM, ABM or AIR has.
    Port,
    Keyboard,
}

/// What leaves the unit, before it is put into sentences.
#[derive(Clone, Debug, PartialEq)]
pub enum Emission {
    Transmit {
        bits: Bits,
        channel: char,
        occasion: Occasion,
    },
    /// Its report of each second, which is not transmitted.
    Show(Bits),
    /// Another station's message.
    PassOn {
        bits: Bits,
        channel: char,
    },
    /// A sentence without its `$` and its checksum.
    Say(String),
    Banner,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    Boot,
    EachSecond,
    ReportPosition,
    ReportTurn,
    /// A position outside the schedule, as this message on this channel.
    ExtraPosition(i64, char, Occasion),
    ReportLongRange,
    ReportBaseStation,
    ReportStatic(Occasion),
    AnswerStatic(char),
    AnswerTime(char),
    /// Sends FI 10 as it is by then.
    ReportInland(char, Occasion),
    Emit(Emission),
    /// The next attempt at the ABM with this sequence number.
    Attempt(i64),
    RepeatEta(Bits),
}

/// Messages that alternate between the channels among themselves.
#[derive(Clone, Copy)]
pub enum Series {
    Positions,
    Static,
    LongRange,
    Others,
}

#[derive(Default)]
pub struct Agenda(Vec<(Millis, Task)>);

impl Agenda {
    pub fn add(&mut self, at: Millis, task: Task) {
        self.0.push((at, task));
    }

    /// In place of its like, unless that comes sooner.
    pub fn add_once(&mut self, at: Millis, task: Task) {
        match self.0.iter_mut().find(|(_, other)| *other == task) {
            Some((planned, _)) => *planned = at.min(*planned),
            None => self.add(at, task),
        }
    }

    pub fn time_of(&self, task: &Task) -> Option<Millis> {
        self.0
            .iter()
            .find(|(_, other)| other == task)
            .map(|(at, _)| *at)
    }

    pub fn cancel(&mut self, is_meant: impl Fn(&Task) -> bool) {
        self.0.retain(|(_, task)| !is_meant(task));
    }

    /// The first that is due by this time.
    pub fn take_due(&mut self, until: Millis) -> Option<(Millis, Task)> {
        let (index, (at, _)) = self.0.iter().enumerate().min_by_key(|(_, (at, _))| *at)?;
        (*at <= until).then(|| self.0.remove(index))
    }
}
