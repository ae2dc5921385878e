//! What a step looks for.

use crate::ais::{Bits, Selector};
use crate::nmea::SentenceType;
use std::fmt;

#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    pub subject: Subject,
    pub fields: Vec<Wanted>,
}

#[derive(Clone, Debug)]
pub(crate) enum Subject {
    /// A message that the unit transmits.
    Own(Selector),
    /// Its position of each second, which it writes to its port without transmitting it.
    Shown(Selector),
    /// Another station's message that it passes to its port.
    Received(Selector),
    Sentence(&'static SentenceType),
}

impl Subject {
    pub fn own(&self) -> Option<&Selector> {
        if let Self::Own(selector) = self {
            Some(selector)
        } else {
            None
        }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Own(selector) => selector.fmt(f),
            Self::Shown(selector) => write!(f, "{selector} in the VDO of each second"),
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
