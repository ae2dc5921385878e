//! Events that must leave a setting alone, or within limits. If it is wrong after one, that is the likely cause.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hazard {
    EmptyField,
    ShortSentence,
    WrongChecksum,
    NoPassword,
    /// The draught of VSD, or the size of SSD.
    MaritimeValue,
    OutOfRange,
    PowerLoss,
}

impl Hazard {
    pub fn describe(self) -> &'static str {
        match self {
            Self::EmptyField => "after an empty field",
            Self::ShortSentence => "after a short sentence",
            Self::WrongChecksum => "after a sentence with a wrong checksum",
            Self::NoPassword => "after a sentence without the password",
            Self::MaritimeValue => "after VSD or SSD gave a different value",
            Self::OutOfRange => "after a value past its range",
            Self::PowerLoss => "after the power was off",
        }
    }
}
