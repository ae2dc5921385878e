//! What a sentence makes of the settings.

use super::conditions::Conditions;
use super::entry::{Entry, entries};
use super::hazard::Hazard;
use super::legal::{Legal, Number};
use super::password::Access;
use super::setting::{ANTENNAS, CONVOY, Setting, State};
use crate::model::setting::Setting::*;
use crate::nmea::Sentence;
use crate::standard::ship_type;

/// The ERI code for a ship of unknown type, and the last on the list.
const UNKNOWN_TYPE: Number = 8000;
const LAST_TYPE: Number = 8510;

pub struct Outcome {
    pub state: State,
    /// The settings that it gave a value, or may have.
    pub given: Vec<Setting>,
    /// With what a unit that falls for each would hold.
    pub hazards: Vec<(Setting, Hazard, Legal)>,
    /// No unit may refuse it.
    pub is_certain: bool,
}

pub fn store(old: &State, sentence: &Sentence, access: Access, conditions: &Conditions) -> Outcome {
    let entries = entries(sentence);
    let mut outcome = Outcome {
        state: old.clone(),
        given: Vec::new(),
        hazards: Vec::new(),
        is_certain: true,
    };
    for &(setting, entry) in &entries {
        outcome.enter(
            setting,
            entry,
            protection(setting, access, conditions),
            conditions,
        );
    }
    outcome.derive(old, sentence, conditions);
    if access == Access::Denied {
        // A unit may have dropped what needs no password, too.
        outcome.hazards.extend(
            outcome
                .given
                .iter()
                .map(|setting| (*setting, Hazard::NoPassword, old[*setting].clone())),
        );
    }

    let changes_geometry = outcome.given.iter().any(|it| {
        [&[Length, Beam][..], &ANTENNAS, &CONVOY]
            .concat()
            .contains(it)
    });
    let is_impossible = changes_geometry && outcome.state.may_be_impossible();
    let is_doubtful = entries
        .iter()
        .any(|(setting, entry)| is_doubtful(*setting, *entry));
    outcome.is_certain = has_a_known_form(sentence, conditions)
        && !is_doubtful
        && !is_impossible
        && !has_other_doubts(sentence);
    if is_impossible {
        outcome.allow_antennas_at_the_edge();
    }
    if !outcome.is_certain {
        for &setting in &outcome.given {
            outcome.state[setting] = outcome.state[setting].or(&old[setting]);
        }
    }
    outcome
}

/// What a unit would hold that took a sentence with a wrong checksum.
pub fn decoys(sentence: &Sentence) -> Vec<(Setting, Hazard, Legal)> {
    let decoy = |(setting, entry): (Setting, Entry)| {
        Some((setting, Hazard::WrongChecksum, Legal::One(entry.value()?)))
    };
    let mut decoys: Vec<_> = entries(sentence).into_iter().filter_map(decoy).collect();
    if let Some(code) = Entry::in_column(sentence, "eri_type").value() {
        decoys.push((ShipType, Hazard::WrongChecksum, type_of(code)));
    }
    decoys
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Protection {
    Taken,
    Either,
    Ignored,
}

/// Test Standard 2.0, Table 7, Figure 1 and Table 5; edition 1.01, F.2.
fn protection(setting: Setting, access: Access, conditions: &Conditions) -> Protection {
    match (access, setting) {
        (Access::Granted, _) => Protection::Taken,
        (Access::Unsure, _) => Protection::Either,
        (Access::Denied, Eni) => Protection::Ignored,
        _ if !conditions.edition.provisions().lists_protected_settings => Protection::Either,
        (_, CallSign | Name) => Protection::Ignored,
        (_, EriType | SpeedQuality | CourseQuality | HeadingQuality) => Protection::Taken,
        _ => Protection::Either,
    }
}

impl Outcome {
    fn enter(
        &mut self,
        setting: Setting,
        entry: Entry,
        protection: Protection,
        conditions: &Conditions,
    ) {
        let cleared = || Legal::of([0, setting.default(), if setting.is_text() { 1 } else { 0 }]);
        let new = match entry {
            Entry::Empty => return self.hazards.push((setting, Hazard::EmptyField, cleared())),
            Entry::Absent if conditions.long_sentences => {
                return self
                    .hazards
                    .push((setting, Hazard::ShortSentence, cleared()));
            }
            Entry::Absent => return,
            Entry::Value(value) if setting == EriType && !has_ship_type(value) => {
                Legal::of([value, UNKNOWN_TYPE])
            }
            Entry::Value(value) => Legal::One(value),
            Entry::Between(lower) => Legal::of([lower, lower + 1]),
            Entry::OutOfRange {
                is_negative,
                highest,
            } => {
                self.hazards.push((setting, Hazard::OutOfRange, Legal::Any));
                limits_and_default(setting, is_negative, highest)
            }
            Entry::Unreadable => Legal::Any,
        };
        match protection {
            Protection::Ignored => self.hazards.push((setting, Hazard::NoPassword, new)),
            Protection::Either => self.give(setting, new.or(&self.state[setting])),
            Protection::Taken => self.give(setting, new),
        }
    }

    fn give(&mut self, setting: Setting, legal: Legal) {
        self.state[setting] = legal;
        self.given.push(setting);
    }

    /// What follows for other settings than those that the sentence names.
    fn derive(&mut self, old: &State, sentence: &Sentence, conditions: &Conditions) {
        let provisions = conditions.edition.provisions();
        let value = |column| Entry::in_column(sentence, column).value();
        let sum = |first, second| Some(10 * (value(first)? + value(second)?));
        if self.given.contains(&EriType) {
            // A unit may leave a type from VSD in place when the code that is entered is the one that it has.
            let may_be_the_same = self.state[EriType]
                .values()
                .is_none_or(|new| new.iter().any(|it| old[EriType].allows(*it)));
            let derived = self.state[EriType].and_then(type_of);
            self.give(
                ShipType,
                if may_be_the_same {
                    derived.or(&old[ShipType])
                } else {
                    derived
                },
            );
        } else if self.given.contains(&ShipType)
            && (!provisions.has_ship_type_overwrite || !matches!(value("ship_type"), Some(1..=99)))
        {
            self.state[ShipType] = Legal::Any;
        }
        if [Crew, Passengers, Personnel]
            .iter()
            .any(|count| self.given.contains(count))
        {
            // It may be their sum.
            self.state[Persons] = Legal::Any;
        }
        let metres = |name| value(name).map(|metres| 10 * metres);
        let maritime = match sentence.kind.name {
            "VSD" => vec![(Draught, value("draught").map(|decimetres| 10 * decimetres))],
            "SSD" => vec![
                (Length, sum("to_bow", "to_stern")),
                (Beam, sum("to_port", "to_starboard")),
                (InternalB, metres("to_stern")),
                (ExternalB, metres("to_stern")),
                (InternalC, metres("to_port")),
                (ExternalC, metres("to_port")),
            ],
            _ => Vec::new(),
        };
        for (setting, value) in maritime
            .into_iter()
            .filter_map(|(setting, value)| Some((setting, value?)))
        {
            if provisions.gives_inland_values_priority {
                self.hazards
                    .push((setting, Hazard::MaritimeValue, Legal::One(value)));
            } else {
                self.give(setting, Legal::Any);
            }
        }
    }

    fn allow_antennas_at_the_edge(&mut self) {
        for (antenna, hull) in ANTENNAS.into_iter().zip([Length, Beam, Length, Beam]) {
            let within =
                self.state[antenna].and_then(|at| self.state[hull].map(|size| at.min(size)));
            self.state[antenna] = self.state[antenna].or(&within);
        }
    }
}

/// No text gives the reaction, so these are the ones that vendors' manuals describe.
fn limits_and_default(setting: Setting, is_negative: bool, highest: Number) -> Legal {
    // Where the highest value means "unknown", the one before it is a limit too.
    let others: &[Number] = match setting {
        EriType => &[LAST_TYPE, UNKNOWN_TYPE],
        Cones => &[3, 4],
        Tugs | Crew | Passengers | Personnel => &[highest - 1],
        Length | Beam | Load | Draught | AirDraught | SpeedQuality | CourseQuality
        | HeadingQuality | Status => &[],
        _ if is_negative && (ANTENNAS.contains(&setting) || CONVOY.contains(&setting)) => {
            return Legal::One(0);
        }
        _ => return Legal::Any,
    };
    Legal::of(
        [highest, setting.default()]
            .into_iter()
            .chain(others.iter().copied())
            .chain(is_negative.then_some(0)),
    )
}

fn has_ship_type(code: Number) -> bool {
    ship_type(code as u64).is_some()
}

fn type_of(code: Number) -> Legal {
    ship_type(code as u64).map_or(Legal::Any, |kind| Legal::One(kind.into()))
}

fn is_doubtful(setting: Setting, entry: Entry) -> bool {
    match (setting, entry.value()) {
        // A unit with an older list may refuse a later code.
        (EriType, Some(code)) => !has_ship_type(code),
        (ShipType, Some(kind)) => !(1..=99).contains(&kind),
        // These are reserved, or for other equipment.
        (Status, Some(status)) => (9..=14).contains(&status),
        _ => entry.is_doubtful(),
    }
}

/// In the fields that are no setting.
fn has_other_doubts(sentence: &Sentence) -> bool {
    let others = sentence
        .kind
        .columns
        .iter()
        .filter(|column| column.name != "eta_time");
    others
        .into_iter()
        .any(|column| Entry::in_column(sentence, column.name).is_doubtful())
}

fn has_a_known_form(sentence: &Sentence, conditions: &Conditions) -> bool {
    let short_form = sentence
        .kind
        .short_form
        .filter(|_| !conditions.long_sentences);
    let is_legacy = sentence.kind.name == "PIWWVSD";
    !is_legacy && sentence.fields.len() == short_form.unwrap_or(sentence.kind.columns.len())
}

pub fn unknown_state(conditions: &Conditions) -> State {
    let mut state = State::unknown();
    if !conditions.long_sentences {
        CONVOY
            .into_iter()
            .for_each(|extension| state[extension] = Legal::One(0));
    }
    state
}
