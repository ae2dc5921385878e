//! The one requirement that a wrong field breaches.

use super::circumstance::Circumstance;
use crate::model::{Difference, Hazard, Model, PREPARED, Setting, Shown, View};
use crate::standard::{RequirementId, req};
use crate::time::Millis;
use crate::verdict::ledger::Ledger;
use std::collections::BTreeMap;

type Key = (View, &'static str);

#[derive(Default)]
pub struct SettingBlame {
    fields: BTreeMap<Key, History>,
    /// What each setting was last found wrong under, in a message that the unit sends by itself.
    settings: BTreeMap<Setting, RequirementId>,
    /// When each was last found to have fallen for a hazard, and the requirement of that.
    fallen: BTreeMap<Setting, (Millis, RequirementId)>,
}

#[derive(Default)]
struct History {
    last_right: Option<Millis>,
    has_outlasted_an_empty_field: bool,
    /// The last hazard that it has fallen for, which is the likeliest of several.
    weakness: Option<Hazard>,
    /// Since it was last right.
    wrong_under: Option<RequirementId>,
    /// It has been wrong with nothing to explain it, so nothing else is to blame later.
    broken_under: Option<RequirementId>,
}

impl SettingBlame {
    /// The fields of the view that have been wrong.
    pub fn suspects(&self, view: View) -> Vec<&'static str> {
        let is_suspect = |history: &History| history.wrong_under.or(history.broken_under).is_some();
        let of_view = self
            .fields
            .iter()
            .filter(|((other, _), history)| *other == view && is_suspect(history));
        of_view.map(|((_, name), _)| *name).collect()
    }

    /// A setting that has just gone wrong in FI 10 and in message 5 is stored wrongly, and the rule by which message 5
    /// derives its field is not at fault. Returns what the ledger must learn of that.
    pub fn explain_message_5(
        &mut self,
        now: Millis,
        fi10_field: &str,
        requirement: RequirementId,
        ledger: &Ledger,
    ) -> Vec<Circumstance> {
        let derived: &[&'static str] = match fi10_field {
            "draught" => &["draught"],
            "eri_type" => &["ship_type"],
            "length" => &["to_bow", "to_stern"],
            "beam" => &["to_port", "to_starboard"],
            _ => &[],
        };
        let mut circumstances = Vec::new();
        for &field in derived {
            let stored_wrongly = Circumstance::StoredWrongly {
                field,
                since: now - PREPARED,
                requirement,
            };
            if ledger.explained_by(stored_wrongly).next().is_some() {
                let history = History {
                    wrong_under: Some(requirement),
                    broken_under: Some(requirement),
                    ..History::default()
                };
                self.fields.insert((View::Message5, field), history);
                circumstances.push(stored_wrongly);
            }
        }
        circumstances
    }

    pub fn has_any(&self) -> bool {
        !self.settings.is_empty()
    }

    /// The message shows all input before the time `caught_up`.
    pub fn note_right(
        &mut self,
        now: Millis,
        caught_up: Millis,
        view: View,
        field: &Shown,
        model: &Model,
    ) {
        let history = self.fields.entry((view, field.name)).or_default();
        history.last_right = Some(now);
        history.wrong_under = None;
        if !history.has_outlasted_an_empty_field {
            history.has_outlasted_an_empty_field = model
                .settings()
                .has_outlasted_an_empty_field(field, caught_up);
        }
    }

    /// The requirement, and the hazard that came before the breach, if that is its likely cause.
    pub fn assign(
        &mut self,
        now: Millis,
        view: View,
        difference: &Difference,
        plain: RequirementId,
        model: &Model,
    ) -> (RequirementId, Option<Hazard>) {
        let field = &difference.shown;
        let is_answer = !view.is_static() && view != View::Position;
        let of_its_settings = field
            .sources()
            .iter()
            .find_map(|setting| self.settings.get(setting).copied());
        let history = self.fields.entry((view, field.name)).or_default();
        let reaction = model.conditions().longest_lag();
        let was_survived = |(hazard, at): &&(Hazard, Millis)| match hazard {
            Hazard::EmptyField if history.has_outlasted_an_empty_field => true,
            Hazard::PowerLoss => history.last_right > Some(*at),
            _ => history.last_right > Some(at + reaction),
        };
        let hazard = difference
            .hazards
            .iter()
            .filter(|hazard| !was_survived(hazard))
            .map(|(hazard, _)| *hazard)
            .min_by_key(|hazard| Some(*hazard) != history.weakness);
        // New input wipes the hazards out, and a message that was prepared before it may still show their effect.
        let may_be_prepared = now - model.settings().changed_at() <= PREPARED;
        let hazard = hazard.or(history.weakness.filter(|_| may_be_prepared));
        let fallen = field
            .sources()
            .iter()
            .filter_map(|setting| self.fallen.get(setting));
        let just_fallen = fallen
            .filter(|(at, _)| now - at <= PREPARED)
            .map(|(_, rule)| *rule)
            .next();

        let earlier = history
            .broken_under
            .or(history.wrong_under)
            .or(of_its_settings.filter(|_| is_answer))
            .or(just_fallen);
        let rule = earlier.or(hazard.map(of_hazard)).unwrap_or(plain);
        history.wrong_under = Some(rule);
        history.weakness = hazard.or(history.weakness);
        if earlier.is_none() && hazard.is_none() {
            history.broken_under = Some(rule);
        }
        if rule != plain {
            self.fallen.extend(
                field
                    .sources()
                    .iter()
                    .map(|setting| (*setting, (now, rule))),
            );
        }
        if !is_answer {
            self.settings
                .extend(field.sources().iter().map(|setting| (*setting, rule)));
        }
        (rule, hazard.filter(|hazard| of_hazard(*hazard) == rule))
    }
}

/// The one that says what the field must hold.
pub fn plain_requirement(view: View, field: &Shown, model: &Model) -> RequirementId {
    match (view, field.name) {
        (View::Ssd | View::Vsd | View::Piwwssd | View::Piwwivd, _) => req::QUERY_READBACK,
        (View::Fi55, _) => req::PERSONS_ON_BOARD,
        (View::Fi10Answer, _) => req::FI10_ON_REQUEST,
        (View::Fi10, "blue_cones" | "load" | "draught") => req::VOYAGE_DATA,
        (View::Fi10, "length" | "beam") if model.settings().has_extension(field) => {
            req::CONVOY_SIZE
        }
        (View::Fi10, _) => req::STATIC_DATA,
        (View::Message5, "imo") => req::MSG5_IMO,
        (View::Message5, "draught") => req::MSG5_DRAUGHT,
        (View::Message5, "to_bow" | "to_stern" | "to_port" | "to_starboard") => {
            req::MSG5_DIMENSIONS
        }
        (View::Message5, "ship_type") if model.settings().is_ship_type_overwritten() => {
            req::SHIP_TYPE_OVERWRITE
        }
        (View::Message5, "ship_type") => req::MSG5_SHIP_TYPE,
        (View::Message5 | View::Position, _) => req::IDENTITY_DATA,
    }
}

/// The one that says how a unit must meet the hazard.
pub fn of_hazard(hazard: Hazard) -> RequirementId {
    match hazard {
        Hazard::EmptyField => req::NULL_FIELDS,
        Hazard::ShortSentence => req::SHORT_SENTENCES,
        Hazard::WrongChecksum => req::BAD_CHECKSUM,
        Hazard::NoPassword => req::PASSWORD,
        Hazard::MaritimeValue => req::INLAND_PRIORITY,
        Hazard::OutOfRange => req::OUT_OF_RANGE_INPUT,
        Hazard::PowerLoss => req::PERSISTENCE,
    }
}
