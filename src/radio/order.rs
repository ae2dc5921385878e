//! What a run tells its software radios, as the transcript has it.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    /// The bursts with this MMSI give the slot grid.
    Follow(u32),
    /// No sample goes to a transmitter before this.
    Transmit,
    /// None goes after this, whatever follows.
    Stop,
}

impl Order {
    pub fn parse(line: &[u8]) -> Option<Self> {
        match str::from_utf8(line).ok()? {
            "transmit" => Some(Self::Transmit),
            "stop" => Some(Self::Stop),
            other => other
                .strip_prefix("follow ")?
                .parse()
                .ok()
                .map(Self::Follow),
        }
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Follow(mmsi) => write!(f, "follow {mmsi}"),
            Self::Transmit => f.write_str("transmit"),
            Self::Stop => f.write_str("stop"),
        }
    }
}
