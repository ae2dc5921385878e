//! The messages and sentences that show settings, and what each of their fields must be.

use super::entry::{Entry, eni_code, entries};
use super::legal::{Legal, Number, text_code, text_of};
use super::setting::{EXTERNAL, Setting, State};
use crate::ais::{Kind, Message};
use crate::model::setting::Setting::*;
use crate::nmea::Sentence;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum View {
    Message5,
    Fi10,
    /// In message 6.
    Fi10Answer,
    Fi55,
    Position,
    Ssd,
    Vsd,
    Piwwssd,
    Piwwivd,
}

pub const VIEWS: usize = View::Piwwivd as usize + 1;

/// One field, and the value that the unit gave it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shown {
    pub name: &'static str,
    pub value: Number,
    rule: Rule,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Rule {
    AsSet(Setting),
    Zero,
    /// The ship's size with its two extensions, and the most that FI 10 takes.
    Total(&'static [Setting; 3], Number),
    Decimetres,
    Side(&'static Side),
}

/// One of A, B, C and D.
#[derive(Debug, PartialEq, Eq)]
struct Side {
    /// The hull, the internal antenna, the external one, and the extension.
    settings: [Setting; 4],
    /// It is measured from the other end of the hull than the antenna is.
    is_opposite: bool,
    most: Number,
}

static SIDES: [Side; 4] = [
    Side {
        settings: [Length, InternalB, ExternalB, Bow],
        is_opposite: true,
        most: 511,
    },
    Side {
        settings: [Length, InternalB, ExternalB, Stern],
        is_opposite: false,
        most: 511,
    },
    Side {
        settings: [Beam, InternalC, ExternalC, Port],
        is_opposite: false,
        most: 63,
    },
    Side {
        settings: [Beam, InternalC, ExternalC, Starboard],
        is_opposite: true,
        most: 63,
    },
];

impl View {
    /// It is sent unasked, and a change in it must be announced.
    pub fn is_static(self) -> bool {
        matches!(self, Self::Message5 | Self::Fi10)
    }

    pub fn is_sentence(self) -> bool {
        self >= Self::Ssd
    }

    pub fn label(self) -> &'static str {
        [
            "message 5",
            "FI 10",
            "FI 10",
            "FI 55",
            "the position report",
            "SSD",
            "VSD",
            "PIWWSSD",
            "PIWWIVD",
        ][self as usize]
    }

    pub fn of_sentence(sentence: &Sentence) -> Option<Self> {
        [Self::Ssd, Self::Vsd, Self::Piwwssd, Self::Piwwivd]
            .into_iter()
            .find(|view| view.label() == sentence.kind.name)
    }

    fn rule(self, field: &str) -> Option<Rule> {
        Some(match (self, field) {
            (Self::Position, "status") => Rule::AsSet(Status),
            (Self::Position, _) => return None,
            (Self::Message5, "imo") => Rule::Zero,
            (Self::Message5, "draught") => Rule::Decimetres,
            (Self::Message5, "to_bow") => Rule::Side(&SIDES[0]),
            (Self::Message5, "to_stern") => Rule::Side(&SIDES[1]),
            (Self::Message5, "to_port") => Rule::Side(&SIDES[2]),
            (Self::Message5, "to_starboard") => Rule::Side(&SIDES[3]),
            (Self::Fi10 | Self::Fi10Answer, "length") => Rule::Total(&[Length, Bow, Stern], 8000),
            (Self::Fi10 | Self::Fi10Answer, "beam") => Rule::Total(&[Beam, Port, Starboard], 1000),
            _ => Rule::AsSet(Setting::named(field)?),
        })
    }

    pub fn read_message(self, message: &Message) -> Vec<Shown> {
        let shown = message.fields().filter_map(|reading| {
            let (field, name) = (reading.field(), reading.name());
            let rule = self.rule(name)?;
            let value = match field.kind {
                Kind::Text if name == "eni" => eni_code(&field.raw_text(&reading.bits()))?,
                Kind::Text => text_code(&field.raw_text(&reading.bits()))?,
                _ => reading.raw().into(),
            };
            Some(Shown { name, value, rule })
        });
        // The status is all that a position shows, and there is one every second.
        shown
            .take(if self == Self::Position {
                1
            } else {
                usize::MAX
            })
            .collect()
    }

    /// An empty field of an answer says nothing.
    pub fn read_sentence(sentence: &Sentence) -> Vec<Shown> {
        let shown = |(setting, entry): (Setting, Entry)| {
            let value = match entry {
                Entry::Value(value) => value,
                Entry::OutOfRange { .. } | Entry::Between(_) => -1,
                Entry::Empty | Entry::Absent | Entry::Unreadable => return None,
            };
            Some(Shown {
                name: setting.name(),
                value,
                rule: Rule::AsSet(setting),
            })
        };
        entries(sentence).into_iter().filter_map(shown).collect()
    }
}

impl Shown {
    pub(super) fn legal(&self, state: &State) -> Legal {
        match self.rule {
            Rule::AsSet(setting) => state[setting].clone(),
            Rule::Zero => Legal::One(0),
            // Test Standard 2.0, 6.3.1: the draught, and each of A, B, C and D, are rounded up.
            Rule::Decimetres => state[Draught].map(tenths_up),
            Rule::Side(side) => side.legal(state),
            Rule::Total([hull, first, second], most) => state[*hull].and_then(|hull| {
                let total = |extensions: Number| match hull + extensions {
                    // Nothing says what is sent of a convoy that is too large, or around a ship of unknown size.
                    total if total > most || (hull == 0 && extensions > 0) => Legal::Any,
                    total => Legal::One(total),
                };
                state[*first].plus(&state[*second]).and_then(total)
            }),
        }
    }

    /// The setting that it shows as it is, if there is one.
    pub fn setting(&self) -> Option<Setting> {
        if let Rule::AsSet(setting) = self.rule {
            Some(setting)
        } else {
            None
        }
    }

    /// All that it follows from.
    pub fn sources(&self) -> &[Setting] {
        match &self.rule {
            Rule::AsSet(setting) => std::slice::from_ref(setting),
            Rule::Zero => &[],
            Rule::Total(settings, _) => *settings,
            Rule::Decimetres => &[Draught],
            Rule::Side(side) => &side.settings,
        }
    }

    /// A value of this field as text, if it is one.
    pub fn text(&self, value: Number) -> Option<String> {
        match self.setting().filter(|setting| setting.is_text())? {
            Eni if value == 1 => Some("00000000".to_owned()),
            _ => Some(text_of(value)),
        }
    }
}

impl Side {
    fn legal(&self, state: &State) -> Legal {
        let [hull, internal, external, extension] = self.settings;
        let antenna = state[Antenna]
            .and_then(|used| state[if used == EXTERNAL { external } else { internal }].clone());
        let within_hull = state[hull].and_then(|hull| {
            antenna.and_then(|antenna| match hull - antenna {
                rest if rest < 0 || hull == 0 => Legal::Any,
                rest => Legal::One(if self.is_opposite { rest } else { antenna }),
            })
        });
        within_hull
            .plus(&state[extension])
            .map(|distance| tenths_up(distance).min(self.most))
    }
}

fn tenths_up(value: Number) -> Number {
    (value + 9) / 10
}
