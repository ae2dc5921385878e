//! What a case can need.

use serde::{Deserialize, Serialize};

/// What a case needs of the bench, or the unit to declare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Need {
    Monitor,
    Transmitter,
    Sensors,
    Power,
    Operator,
    LongSentences,
    Password,
    Queries,
    Mobile,
    Shore,
    Edition1,
    Edition2,
    Display,
    BlueSignSwitch,
    OwnEta,
    Regions,
    Epv,
    IqMonitor,
}

impl Need {
    pub const NAMES: [(&str, Self); 18] = [
        ("monitor", Self::Monitor),
        ("transmitter", Self::Transmitter),
        ("sensors", Self::Sensors),
        ("power", Self::Power),
        ("operator", Self::Operator),
        ("long_sentences", Self::LongSentences),
        ("password", Self::Password),
        ("queries", Self::Queries),
        ("mobile", Self::Mobile),
        ("shore", Self::Shore),
        ("edition_1", Self::Edition1),
        ("edition_2", Self::Edition2),
        ("display", Self::Display),
        ("blue_sign_switch", Self::BlueSignSwitch),
        ("own_eta", Self::OwnEta),
        ("regions", Self::Regions),
        ("epv", Self::Epv),
        ("iq_monitor", Self::IqMonitor),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}
