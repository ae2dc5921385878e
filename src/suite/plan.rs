//! A checked plan: what the runner executes.

use super::SensorFeed;
use crate::ais::{Bits, Builder, Field, Message, Selector};
use crate::nmea::SentenceType;
use crate::time::{Millis, SECOND};
use crate::yaml::Position;
use std::collections::BTreeSet;
use std::fmt;

#[derive(Debug, Default)]
pub(crate) struct Plan {
    pub cases: Vec<Case>,
    /// Every file that was read, includes too, by name.
    pub files: Vec<(String, Vec<u8>)>,
}

#[derive(Debug)]
pub(crate) struct Case {
    /// `suite/case`.
    pub id: String,
    pub title: String,
    pub requirements: Vec<&'static str>,
    pub tags: Vec<String>,
    pub needs: BTreeSet<Need>,
    pub rounds: Vec<Round>,
}

/// The case for one row of its table.
#[derive(Debug)]
pub(crate) struct Round {
    pub row: Option<String>,
    pub setup: Vec<Step>,
    pub steps: Vec<Step>,
    pub teardown: Vec<Step>,
}

/// What a case needs of the bench, or the unit to declare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    Monitor,
    Transmitter,
    Sensors,
    Power,
    Operator,
    LongSentences,
    Password,
    Queries,
}

impl Need {
    pub const NAMES: [(&str, Self); 8] = [
        ("monitor", Self::Monitor),
        ("transmitter", Self::Transmitter),
        ("sensors", Self::Sensors),
        ("power", Self::Power),
        ("operator", Self::Operator),
        ("long_sentences", Self::LongSentences),
        ("password", Self::Password),
        ("queries", Self::Queries),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub position: Position,
    pub action: Action,
}

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Send(Send),
    Air(Air),
    /// Starts, changes or stops the feed.
    Sensors(Option<SensorFeed>),
    /// Ends all repeating input but the sensors'.
    Stop,
    Wait(Millis),
    Power(bool),
    Prompt(String),
    Confirm(String),
    Expect(Expect),
    Silence {
        pattern: Pattern,
        period: Millis,
        at_most: usize,
    },
    Interval(Interval),
}

impl Action {
    pub fn judges(&self) -> bool {
        matches!(self, Self::Expect(_) | Self::Silence { .. } | Self::Interval(_) | Self::Confirm(_))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Send {
    pub payload: Payload,
    pub wrong_checksum: bool,
    pub unlock: Unlock,
    pub every: Option<Millis>,
}

impl Send {
    pub fn plain(payload: Payload) -> Self {
        Self { payload, wrong_checksum: false, unlock: Unlock::AsDeclared, every: None }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Air {
    pub message: Template,
    pub channel: char,
    pub every: Option<Millis>,
}

#[derive(Clone, Debug)]
pub(crate) enum Payload {
    /// Fields as they go on the wire. A unit with the short sentences gets only the first of them.
    Named {
        kind: &'static SentenceType,
        fields: Vec<String>,
    },
    Query(String),
    Raw(String),
    /// The sentences of a BBM or an ABM, and the data that they carry.
    Binary {
        lines: Vec<String>,
        data: Bits,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unlock {
    AsDeclared,
    Without,
    WrongPassword,
}

/// A message that may hold the unit's MMSI, which only a run knows.
#[derive(Clone, Debug)]
pub(crate) struct Template {
    pub builder: Builder,
    pub unit_fields: Vec<&'static Field>,
}

impl Template {
    pub fn message(&self, mmsi: u32) -> Message {
        let mut builder = self.builder.clone();
        self.unit_fields.iter().for_each(|field| builder.set(field.name, Bits::of(mmsi.into(), field.width)));
        builder.finish()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Expect {
    pub pattern: Pattern,
    /// Fields that show the stimulus to have been taken. The first message that has them is the one to judge.
    pub when: Vec<Wanted>,
    /// Combinations that are wrong although each of their values is allowed.
    pub except: Vec<Vec<Wanted>>,
    pub within: Millis,
    /// What earlier steps wanted of the message no longer holds.
    pub only: bool,
    /// The first that comes is the one to judge.
    pub next: bool,
    /// Only what comes after the previous step's evidence counts.
    pub follows: bool,
    pub channel: Option<Channel>,
    /// The length in bits of a message that the harness composed.
    pub as_sent: Option<usize>,
    pub requirement: Option<&'static str>,
}

/// A full period and its tolerance, so that a slow unit gets a warning for its latency and no more.
pub(crate) const STATIC_DEADLINE: Millis = 400 * SECOND;
/// A moored ship's three minutes and their tolerance.
pub(crate) const POSITION_DEADLINE: Millis = 220 * SECOND;
pub(crate) const REPLY_DEADLINE: Millis = 60 * SECOND;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Channel {
    Letter(char),
    /// That of the previous step's message.
    Same,
}

#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    pub subject: Subject,
    pub fields: Vec<Wanted>,
}

#[derive(Clone, Debug)]
pub(crate) enum Subject {
    /// A message that the unit transmits.
    Own(Selector),
    /// Another station's message that it passes to its port.
    Received(Selector),
    Sentence(&'static SentenceType),
}

impl Subject {
    pub fn own(&self) -> Option<&Selector> {
        if let Self::Own(selector) = self { Some(selector) } else { None }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Own(selector) => selector.fmt(f),
            Self::Received(selector) => write!(f, "received {selector}"),
            Self::Sentence(kind) => write!(f, "{} sentence", kind.name),
        }
    }
}

/// What one field may hold.
#[derive(Clone, Debug)]
pub(crate) struct Wanted {
    pub name: &'static str,
    /// None at all means `any`.
    pub allowed: Vec<Allowed>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Allowed {
    /// A message field's value. Text may be padded with `@` or with spaces.
    Value(Bits),
    /// Exactly these bits.
    Raw(Bits),
    /// A sentence field as it is on the wire.
    Wire(String),
    /// In the field's steps.
    Between(i64, i64),
    /// Function identifiers that a capability reply must list.
    Includes(Vec<u8>),
    UnitMmsi,
    AsBefore,
}

#[derive(Clone, Debug)]
pub(crate) struct Interval {
    pub selector: Selector,
    pub nominal: Millis,
    /// The bench's if `None`.
    pub tolerance: Option<Millis>,
    pub gaps: usize,
    /// How long the unit may take to reach the interval.
    pub within: Millis,
    pub requirement: Option<&'static str>,
}
