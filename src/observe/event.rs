//! All that can happen on a bench.

use super::extras::Extra;
use crate::ais::{Bits, Message};
use crate::nmea::Sentence;
use crate::radio::Hearing;
use crate::record::Exchange;
use crate::time::Millis;

#[derive(Debug)]
pub(crate) enum Event {
    /// Time has passed, and the unit's port was alive.
    Time(Millis),
    /// A line went to the unit's port, or to its sensor input.
    Given(Exchange),
    /// The transmitter radiated a message.
    Aired(Heard),
    /// The power is being switched, or has been.
    Power(Millis),
    /// The unit has been found to have restarted, or to hang.
    Outage(Millis),
    /// The harness was held up, and hears the unit again from now on. Anything may have gone unheard.
    HeldUp(Millis),
    /// A line of the unit was damaged or lost on its way, and may have been anything.
    Damaged(Millis),
    /// A line to the unit may have been lost, so what it holds is not known.
    InputInDoubt(Millis),
    /// It has had the time to take all input so far, and none of that was lost.
    InputSettled,
    /// A message 16, 22 or 23 of a station that is not the bench's.
    ForeignCommand(Heard),
    /// It has been seen to transmit since it started.
    OnAir(Millis),
    /// A person is at the unit, or has left it. Meanwhile anything may have been done to it.
    Operator {
        at: Millis,
        is_present: bool,
    },
    /// The unit's position of each second is back after a pause.
    Resumed(Pause),
    /// One of the unit's own sentences. It comes before the event of what it carries.
    Framed(Framing),
    /// A VDO names a channel. Only a bench whose monitor is a software radio has this event, and the next.
    Claimed(Heard),
    Radiated(Box<Radiated>),
    Heard(Heard),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pause {
    pub end: Millis,
    pub length: Millis,
    /// It wrote something that is no sentence meanwhile, as a unit does that starts.
    pub has_banner: bool,
}

#[derive(Debug)]
pub(crate) struct Framing {
    pub at: Millis,
    /// The id of the message's layout, or the name of the sentence.
    pub kind: &'static str,
    /// It reports a transmission.
    pub has_channel: bool,
    pub flaw: Option<(Flaw, Exchange)>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Flaw {
    WrongChecksum,
    NoChecksum,
    Malformed(&'static str),
    /// Other fragments of its message are missing.
    Incomplete(&'static str),
}

/// A burst of the unit.
#[derive(Clone, Debug)]
pub(crate) struct Radiated {
    pub line: Exchange,
    pub hearing: Hearing,
    /// What it probably meant to send. `None` if the burst has no packet.
    pub content: Option<Bits>,
    /// Why its packet is not sound, if it has one.
    pub flaw: Option<&'static str>,
    /// Whether any receiver would read `content` in it.
    pub is_readable: bool,
}

/// What a unit is that reports in another message than 1 to 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OtherClass {
    BaseStation,
    ClassB,
}

#[derive(Clone, Debug)]
pub(crate) struct Heard {
    pub at: Millis,
    pub item: Item,
    pub channel: Option<char>,
    pub lines: Vec<Exchange>,
    /// Its checksum was wrong or missing: it may meet an expectation, but cannot refute one.
    pub doubtful: bool,
    /// A message 3 of the unit had named its slot.
    pub announced: bool,
    /// Why a position report may be none of the schedule.
    pub extra: Option<Extra>,
}

#[derive(Clone, Debug)]
pub(crate) enum Item {
    Transmitted(Message),
    /// Written to the port without being transmitted, as the position of each second is.
    Shown(Message),
    /// Another station's.
    Received(Message),
    Sentence(Sentence),
}

impl Heard {
    /// `lines` has at least one, whose time is that of the item.
    pub fn new(item: Item, channel: Option<char>, lines: Vec<Exchange>, doubtful: bool) -> Self {
        Self {
            at: lines[0].at_ms,
            item,
            channel,
            lines,
            doubtful,
            announced: false,
            extra: None,
        }
    }

    pub fn message(&self) -> Option<&Message> {
        match &self.item {
            Item::Transmitted(message) | Item::Shown(message) | Item::Received(message) => {
                Some(message)
            }
            Item::Sentence(_) => None,
        }
    }

    pub fn sentence(&self) -> Option<&Sentence> {
        if let Item::Sentence(sentence) = &self.item {
            Some(sentence)
        } else {
            None
        }
    }
}

impl Event {
    /// A transmission of the unit, although its checksum may be wrong.
    pub fn transmission(&self) -> Option<(&Heard, &Message)> {
        match self {
            Self::Heard(
                heard @ Heard {
                    item: Item::Transmitted(message),
                    ..
                },
            ) => Some((heard, message)),
            _ => None,
        }
    }

    /// A message of the unit, transmitted or not, whose content can be held against it.
    pub fn own_message(&self) -> Option<(&Heard, &Message)> {
        let Self::Heard(heard) = self else {
            return None;
        };
        match &heard.item {
            _ if heard.doubtful => None,
            Item::Transmitted(message) => Some((heard, message)),
            // With a channel letter it comes as a transmission too.
            Item::Shown(message) if heard.channel.is_none() => Some((heard, message)),
            _ => None,
        }
    }

    /// A sentence of the unit with a right checksum.
    pub fn sentence(&self) -> Option<(&Heard, &Sentence)> {
        let Self::Heard(heard) = self else {
            return None;
        };
        heard
            .sentence()
            .filter(|_| !heard.doubtful)
            .map(|sentence| (heard, sentence))
    }

    /// After this, nothing that was due is held against the unit.
    pub fn interrupts(&self) -> bool {
        matches!(
            self,
            Self::Power(_) | Self::Outage(_) | Self::HeldUp(_) | Self::Resumed(_)
        )
    }
}
