//! What became of one sentence that was sent to a unit.

use crate::ais::Message;
use crate::nmea::{Column, Sentence, SentenceType, escape};
use crate::run::session::settings::{KINDS, Settings};

#[derive(Debug, Default)]
pub(crate) struct SendReport {
    /// Each line that was written but the queries, with a placeholder for the password.
    pub sent: Vec<String>,
    /// The values that the sentence sets.
    pub new_values: Vec<NewValue>,
    /// It asks for a transmission.
    pub is_request: bool,
    /// What the unit answered to the attempt that counts.
    pub answers: Vec<Sentence>,
    /// What a request put on the air, and on which channel.
    pub transmissions: Vec<(Message, Option<char>)>,
    pub(super) before: Settings,
    pub(super) after: Settings,
    /// Why it did not come to its end.
    pub interruption: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct NewValue {
    /// The sentence in which the unit shows it, if any does.
    pub shown_in: Option<&'static str>,
    pub column: &'static Column,
    /// Without its escapes.
    pub value: String,
}

pub(crate) struct Change<'a> {
    pub sentence: &'static str,
    pub column: &'static Column,
    pub old: &'a str,
    pub new: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Taken,
    AlreadyHeld,
    /// It is no setting and no request, so only a refusal could have shown.
    NotRefused,
    Refused,
    /// It said nothing against it, and still does not hold every value, or did not transmit.
    NotTaken,
    /// The unit shows some of the values nowhere.
    Unconfirmed,
    BrokenOff,
}

impl NewValue {
    /// Those of a sentence that sets something, and none of any other.
    pub(super) fn all_in(sentence: &Sentence) -> Vec<Self> {
        let name = sentence.kind.name;
        if !KINDS.contains(&name) && name != "PIWWVSD" {
            return Vec::new();
        }
        let new_value = |column: &'static Column| {
            let shown_in = match (name, column.name) {
                // No answer gives these back. The legacy rate has other codes than that of PIWWIVD.
                ("PIWWVSD", "rate" | "blue_sign") | ("VSD", "regional_flags") => None,
                ("PIWWVSD", _) => Some("PIWWIVD"),
                _ => Some(name),
            };
            Self {
                shown_in,
                column,
                value: sentence.get(column.name).to_owned(),
            }
        };
        // `source` is no setting: it says which antenna the sentence is about.
        let is_set =
            |column: &&Column| column.name != "source" && !sentence.get(column.name).is_empty();
        let columns = sentence.kind.columns.iter();
        columns.filter(is_set).map(new_value).collect()
    }

    fn value_in<'a>(&self, settings: &'a Settings) -> Option<&'a str> {
        settings.value(self.shown_in?, self.column.name)
    }

    /// `None` where the settings do not show it.
    pub(super) fn is_met_by(&self, settings: &Settings) -> Option<bool> {
        // On the air, text has only capitals.
        let held = self.value_in(settings)?.to_uppercase();
        Some(self.column.says(&held, &escape(&self.value.to_uppercase())))
    }
}

impl SendReport {
    /// Every setting that differs, whether the sentence named it or not.
    pub fn changes(&self) -> Vec<Change<'_>> {
        let change = |kind: &'static SentenceType, column: &'static Column| {
            let old = self.before.value(kind.name, column.name)?;
            let new = self.after.value(kind.name, column.name)?;
            let change = Change {
                sentence: kind.name,
                column,
                old,
                new,
            };
            (!column.says(old, &escape(new))).then_some(change)
        };
        KINDS
            .into_iter()
            .filter_map(SentenceType::named)
            .flat_map(|kind| {
                kind.columns
                    .iter()
                    .filter_map(move |column| change(kind, column))
            })
            .collect()
    }

    /// Each value that the unit does not hold, with the one that it does.
    pub fn unmet(&self) -> Vec<(&NewValue, &str)> {
        self.new_values
            .iter()
            .filter(|new_value| new_value.is_met_by(&self.after) == Some(false))
            .filter_map(|new_value| Some((new_value, new_value.value_in(&self.after)?)))
            .collect()
    }

    pub fn unseen(&self) -> Vec<&NewValue> {
        let is_unseen = |new_value: &&NewValue| new_value.is_met_by(&self.after).is_none();
        self.new_values.iter().filter(is_unseen).collect()
    }

    pub fn refusals(&self) -> impl Iterator<Item = &Sentence> {
        self.answers.iter().filter(|answer| is_refusal(answer))
    }

    pub fn is_denied_access(&self) -> bool {
        self.refusals().any(denies_access)
    }

    /// Whether some settings had to be read from message 5 and FI 10.
    pub fn is_overheard(&self) -> bool {
        self.after.overheard
    }

    /// Whether the unit answers with a PIWWSSD that ends at field 7.
    pub fn answers_in_short_form(&self) -> bool {
        let answer = self.before.find("PIWWSSD");
        answer.is_some_and(|answer| Some(answer.fields.len()) == answer.kind.short_form)
    }

    pub fn effect(&self) -> Effect {
        if self.interruption.is_some() {
            return Effect::BrokenOff;
        }
        let all_met_by = |settings| {
            let is_met = |new_value: &NewValue| new_value.is_met_by(settings) == Some(true);
            !self.new_values.is_empty() && self.new_values.iter().all(is_met)
        };
        let (was_held, is_held) = (all_met_by(&self.before), all_met_by(&self.after));
        // A unit may refuse the password, and take the fields that need none.
        if is_held && !was_held {
            Effect::Taken
        } else if self.refusals().next().is_some() {
            Effect::Refused
        } else if is_held {
            Effect::AlreadyHeld
        } else if self.is_request {
            self.fate_of_a_request()
        } else if self.new_values.is_empty() {
            Effect::NotRefused
        } else if self.unmet().is_empty() {
            Effect::Unconfirmed
        } else {
            Effect::NotTaken
        }
    }

    fn fate_of_a_request(&self) -> Effect {
        let is_acknowledged = self.answers.iter().any(|answer| answer.kind.name == "ABK");
        if is_acknowledged || !self.transmissions.is_empty() {
            Effect::Taken
        } else {
            Effect::NotTaken
        }
    }
}

pub(super) fn is_refusal(answer: &Sentence) -> bool {
    match answer.kind.name {
        "NAK" => true,
        "PIWWSPR" => answer.number("result") != Some(0),
        "ABK" => answer.number("result") == Some(2),
        _ => false,
    }
}

/// Of a refusal: it is about the password, and not about a field.
pub(super) fn denies_access(refusal: &Sentence) -> bool {
    refusal.kind.name == "PIWWSPR" || refusal.number("reason") == Some(5)
}
