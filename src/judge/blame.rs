//! The one requirement that a wrong field breaches.

use crate::standard::model::{Difference, Hazard, Model, PREPARED, Setting, Shown, View};
use crate::time::Millis;
use std::collections::BTreeMap;

type Key = (View, &'static str);

#[derive(Default)]
pub struct Blame {
    fields: BTreeMap<Key, History>,
    /// What each setting was last found wrong under, in a message that the unit sends by itself.
    settings: BTreeMap<Setting, &'static str>,
    /// When each was last found to have fallen for a hazard, and the requirement of that.
    fallen: BTreeMap<Setting, (Millis, &'static str)>,
}

#[derive(Default)]
struct History {
    last_right: Option<Millis>,
    has_outlasted_an_empty_field: bool,
    /// Since it was last right.
    wrong_under: Option<&'static str>,
    /// It has been wrong with nothing to explain it, so nothing else is to blame later.
    broken_under: Option<&'static str>,
}

impl Blame {
    /// The fields of the view that have been wrong.
    pub fn suspects(&self, view: View) -> Vec<&'static str> {
        let is_suspect = |history: &History| history.wrong_under.or(history.broken_under).is_some();
        let of_view = self
            .fields
            .iter()
            .filter(|((other, _), history)| *other == view && is_suspect(history));
        of_view.map(|((_, name), _)| *name).collect()
    }

    pub fn reassign(&mut self, view: View, name: &'static str, rule: &'static str) {
        self.fields.insert(
            (view, name),
            History {
                wrong_under: Some(rule),
                broken_under: Some(rule),
                ..History::default()
            },
        );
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

    /// The requirement, and the words for what came before the breach, if that is its likely cause.
    pub fn assign(
        &mut self,
        now: Millis,
        view: View,
        difference: &Difference,
        plain: &'static str,
        model: &Model,
    ) -> (&'static str, Option<&'static str>) {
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
            .find(|hazard| !was_survived(hazard))
            .map(|(hazard, _)| *hazard);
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
        let rule = earlier
            .or(hazard.map(|it| it.requirement()))
            .unwrap_or(plain);
        history.wrong_under = Some(rule);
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
        (
            rule,
            hazard
                .filter(|hazard| hazard.requirement() == rule)
                .map(|hazard| hazard.describe()),
        )
    }
}

/// The one that says what the field must hold.
pub fn plain_requirement(view: View, field: &Shown, model: &Model) -> &'static str {
    match (view, field.name) {
        (View::Ssd | View::Vsd | View::Piwwssd | View::Piwwivd, _) => "query-readback",
        (View::Fi55, _) => "persons-on-board",
        (View::Fi10Answer, _) => "fi10-on-request",
        (View::Fi10, "blue_cones" | "load" | "draught") => "voyage-data",
        (View::Fi10, "length" | "beam") if model.settings().has_extension(field) => "convoy-size",
        (View::Fi10, _) => "static-data",
        (View::Message5, "imo") => "msg5-imo",
        (View::Message5, "draught") => "msg5-draught",
        (View::Message5, "to_bow" | "to_stern" | "to_port" | "to_starboard") => "msg5-dimensions",
        (View::Message5, "ship_type") if model.settings().is_ship_type_overwritten() => {
            "ship-type-overwrite"
        }
        (View::Message5, "ship_type") => "msg5-ship-type",
        (View::Message5 | View::Position, _) => "identity-data",
    }
}
