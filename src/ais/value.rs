//! What a field says, in units.

use super::Bits;
use crate::decimal::Decimal;
use crate::text::join;
use std::fmt;

/// What a field says.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// A code, or a quantity in metres, knots, degrees or minutes.
    Number(Decimal),
    /// Text without its trailing padding.
    Text(String),
    /// The function identifiers that a capability reply lists.
    List(Vec<u8>),
    /// Bits that have no known layout.
    Data(Bits),
    /// The field's "not available" value.
    Unavailable,
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => f.pad(text),
            Self::List(items) => write!(f, "[{}]", join(items, ", ")),
            Self::Data(bits) => f.pad(&bits.to_hex()),
            Self::Unavailable => f.pad("not available"),
        }
    }
}

/// Where the sign of an FI 23 value or an FI 24 level is sent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SignBit {
    /// After the magnitude, as the Technical Clarifications number the bits.
    #[default]
    Last,
    /// Before the magnitude, as some shore stations send it.
    First,
}
