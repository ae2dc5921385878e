//! Hazards: events that must leave a setting alone, or within limits. If it is wrong after one, that is the likely cause.

use super::legal::Legal;
use super::setting::{Setting, State};
use super::view::Shown;
use crate::time::Millis;
use std::cmp::Reverse;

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

struct Exposure {
    at: Millis,
    setting: Setting,
    hazard: Hazard,
    /// What a unit would hold that fell for it.
    decoy: Legal,
}

/// The hazards that each setting has met since it was last given.
#[derive(Default)]
pub struct Exposures(Vec<Exposure>);

impl Exposures {
    pub fn clear(&mut self, given: &[Setting]) {
        self.0.retain(|exposure| !given.contains(&exposure.setting));
    }

    pub fn add(&mut self, at: Millis, hazards: Vec<(Setting, Hazard, Legal)>) {
        for (setting, hazard, decoy) in hazards {
            match self
                .0
                .iter_mut()
                .find(|known| (known.setting, known.hazard) == (setting, hazard))
            {
                Some(known) => {
                    *known = Exposure {
                        at,
                        setting,
                        hazard,
                        decoy: decoy.or(&known.decoy),
                    }
                }
                None => self.0.push(Exposure {
                    at,
                    setting,
                    hazard,
                    decoy,
                }),
            }
        }
    }

    /// Whether the setting has this value, although an empty field before this time could have cleared it.
    pub fn has_outlasted_an_empty_field(&self, field: &Shown, before: Millis) -> bool {
        let is_its = |exposure: &&Exposure| {
            exposure.hazard == Hazard::EmptyField && Some(exposure.setting) == field.setting()
        };
        self.0
            .iter()
            .filter(is_its)
            .any(|exposure| exposure.at < before && !exposure.decoy.allows(field.value))
    }

    /// Each hazard that would give the field its wrong value, and when it came. The likeliest is first.
    pub fn explain(&self, field: &Shown, state: &State) -> Vec<(Hazard, Millis)> {
        let relevant: Vec<_> = self
            .0
            .iter()
            .filter(|exposure| field.sources().contains(&exposure.setting))
            .collect();
        let explains = |exposure: &&&Exposure| {
            let alike: Vec<_> = relevant
                .iter()
                .copied()
                .filter(|other| other.hazard == exposure.hazard)
                .collect();
            gives_value(field, state, &alike)
        };
        let mut hazards: Vec<_> = relevant
            .iter()
            .filter(explains)
            .map(|exposure| (exposure.hazard, exposure.at))
            .collect();
        // Nearly every sentence has an empty field, and a loss of power would explain anything.
        hazards.sort_by_key(|(hazard, at)| {
            (
                *hazard == Hazard::EmptyField,
                *hazard == Hazard::PowerLoss,
                Reverse(*at),
            )
        });
        hazards
    }
}

/// Whether a unit would show this value that fell for some of the exposures.
fn gives_value(field: &Shown, state: &State, exposures: &[&Exposure]) -> bool {
    let Some((first, rest)) = exposures.split_first() else {
        let legal = field.legal(state);
        // Nothing says what is sent of a ship of unknown size, but a unit is likely to send 0.
        return legal
            .values()
            .map_or(field.value == 0, |values| values.contains(&field.value));
    };
    let Some(decoys) = first.decoy.values() else {
        return true;
    };
    let has_fallen_for = |decoy: &i128| {
        let mut fallen = state.clone();
        fallen[first.setting] = Legal::One(*decoy);
        gives_value(field, &fallen, rest)
    };
    gives_value(field, state, rest) || decoys.iter().take(MOST_DECOYS).any(has_fallen_for)
}

/// For each setting. It bounds the combinations that are tried.
const MOST_DECOYS: usize = 4;
