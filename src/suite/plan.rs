//! A checked plan: what the runner executes.

use super::SensorFeed;
use super::need::Need;
use super::pattern::{Pattern, Subject, Wanted};
use super::wrong_password::WrongPassword;
use crate::ais::{Bits, Builder, Field, Message, Selector};
use crate::model::Assigner;
use crate::nmea::SentenceType;
use crate::standard::{Additions, Aspect, RequirementId};
use crate::time::{Millis, SECOND};
use crate::yaml::Position;
use std::collections::BTreeSet;
use std::sync::Arc;

#[derive(Debug, Default)]
pub(crate) struct Plan {
    pub cases: Vec<Case>,
    /// Every file that was read, includes too, by name.
    pub files: Vec<(String, Vec<u8>)>,
    pub additions: Additions,
}

#[derive(Debug)]
pub(crate) struct Case {
    /// `suite/case`.
    pub id: String,
    pub title: String,
    pub requirements: Vec<RequirementId>,
    pub tags: Vec<Arc<str>>,
    pub needs: BTreeSet<Need>,
    pub rows: Vec<Row>,
    /// Of the files that define it. By this a copy of a built-in case is told from another of the same id.
    pub digest: String,
}

/// The case for one row of its table.
#[derive(Debug)]
pub(crate) struct Row {
    pub row: Option<String>,
    pub setup: Vec<Step>,
    pub steps: Vec<Step>,
    pub teardown: Vec<Step>,
}

impl Case {
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|own| **own == *tag)
    }

    pub fn actions(&self) -> impl Iterator<Item = &Action> {
        self.rows.iter().flat_map(Row::actions)
    }
}

impl Row {
    /// Those of its set-up and its test.
    pub fn actions(&self) -> impl Iterator<Item = &Action> {
        self.setup
            .iter()
            .chain(&self.steps)
            .map(|step| &step.action)
    }

    pub fn expectations(&self) -> impl Iterator<Item = &Expect> {
        self.actions().filter_map(|action| match action {
            Action::Expect(expect) => Some(expect),
            _ => None,
        })
    }

    pub fn names_own_position(&self) -> bool {
        let patterns = self.actions().filter_map(Action::pattern);
        let own = patterns
            .filter(|pattern| matches!(pattern.subject, Subject::Own(_) | Subject::Shown(_)));
        let markers = self.expectations().flat_map(|expect| &expect.when);
        own.flat_map(|pattern| &pattern.fields)
            .chain(markers)
            .any(|wanted| matches!(wanted.name, "latitude" | "longitude"))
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
    Await(Condition),
    Watch(Watch),
    Power(bool),
    Prompt(String),
    Confirm(String),
    Expect(Expect),
    Silence {
        pattern: Pattern,
        period: Millis,
        at_most: usize,
        requirement: Option<RequirementId>,
    },
    Interval(Interval),
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Watch {
    /// Without one it lasts until the unit has shown its settings.
    pub period: Option<Millis>,
    pub shows: Option<Aspect>,
}

/// What a `wait` can wait for.
#[derive(Clone, Debug)]
pub(crate) enum Condition {
    /// No message 5 is due within this time.
    Clear(Millis),
    /// None of these can be in force.
    Lapsed(Vec<Lapsing>),
}

/// What a base station commands, and what holds for some minutes.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Lapsing {
    Assignment(Assigner),
    ReservedSlots,
}

impl Action {
    pub fn pattern(&self) -> Option<&Pattern> {
        match self {
            Self::Expect(expect) => Some(&expect.pattern),
            Self::Silence { pattern, .. } => Some(pattern),
            _ => None,
        }
    }

    pub fn judges(&self) -> bool {
        matches!(
            self,
            Self::Expect(_)
                | Self::Silence { .. }
                | Self::Interval(_)
                | Self::Confirm(_)
                | Self::Watch(_)
        )
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Send {
    pub payload: Payload,
    pub wrong_checksum: bool,
    pub unlock: Unlock,
    pub is_back_to_back: bool,
    /// It does not wait for the unit to be on the air.
    pub is_early: bool,
    pub every: Option<Millis>,
}

impl Send {
    pub fn plain(payload: Payload) -> Self {
        Self {
            payload,
            wrong_checksum: false,
            unlock: Unlock::AsDeclared,
            is_back_to_back: false,
            is_early: false,
            every: None,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Air {
    pub message: Template,
    pub channel: char,
    pub every: Option<Millis>,
    /// It does not wait for the unit to end its minute of listening.
    pub is_early: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Payload {
    /// Fields as they go on the wire. A unit with the short sentences gets only the first of them.
    Named {
        kind: &'static SentenceType,
        fields: Vec<String>,
    },
    Query(String),
    /// The EPV that sets the IMO number, which names the unit by its MMSI.
    ImoNumber(u32),
    Raw(String),
    /// The sentences of a BBM or an ABM, and the data that they carry.
    Binary {
        lines: Vec<String>,
        data: Bits,
        is_addressed: bool,
        on_both_channels: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unlock {
    AsDeclared,
    Without,
    With(WrongPassword),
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
        self.unit_fields
            .iter()
            .for_each(|field| builder.set(field.name, Bits::of(mmsi.into(), field.width)));
        builder.finish()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Expect {
    pub pattern: Pattern,
    /// What meets it just as well.
    pub alternative: Option<Box<Pattern>>,
    /// The transmitter asks for the message, where there is one.
    pub asks: bool,
    /// Fields that show the stimulus to have been taken. The first message that has them is the one to judge.
    pub when: Vec<Wanted>,
    /// Combinations that are wrong although each of their values is allowed.
    pub except: Vec<Vec<Wanted>>,
    pub within: Millis,
    /// One that comes sooner is too early.
    pub after: Option<Millis>,
    /// If none comes, that is a warning.
    pub optional: bool,
    /// Why the case does not apply, if the step is not met.
    pub or_skip: Option<String>,
    /// Any breach is a warning.
    pub advisory: bool,
    /// The check says whether a message 3 announced it.
    pub itdma: bool,
    /// What earlier steps wanted of the message no longer holds.
    pub only: bool,
    /// The first that comes is the one to judge.
    pub next: bool,
    /// Only what comes after the previous step's evidence counts.
    pub follows: bool,
    pub channel: Option<Channel>,
    /// The length in bits of a message that the harness composed.
    pub as_sent: Option<usize>,
    pub requirement: Option<RequirementId>,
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
pub(crate) struct Interval {
    pub selector: Selector,
    /// Each is right. There is at least one, and the shortest comes first.
    pub nominal: Vec<Millis>,
    /// The bench's if `None`.
    pub tolerance: Option<Millis>,
    pub gaps: usize,
    /// How long the unit may take to reach the interval.
    pub within: Millis,
    /// Nothing counts before this time after the last stimulus, from which `within` then counts too.
    pub from: Option<Millis>,
    /// The interval must hold up to this time after the last stimulus.
    pub until: Option<Millis>,
    /// The message that the last `expect` found may begin the first gap.
    pub follows: bool,
    /// Each message must be on another channel than the one before.
    pub alternating: bool,
    /// Each message must be on this channel.
    pub channel: Option<char>,
    /// Which messages from before the step count.
    pub memory: Option<Recall>,
    /// The check says how many a message 3 announced.
    pub itdma: bool,
    /// A breach is a warning.
    pub advisory: bool,
    pub requirement: Option<RequirementId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Recall {
    /// Those that lead up to the step.
    Recent,
    /// Those too from any time at which the ship was as it is now.
    Earlier,
}
