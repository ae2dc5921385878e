//! The settings over time, and how a message compares with them.

use super::hazard::{Exposures, Hazard};
use super::legal::Legal;
use super::setting::{CONVOY, SETTINGS, Setting, State};
use super::unconfirmed::Unconfirmed;
use super::versions::PREPARED;
use super::versions::Versions;
use super::view::{Shown, View};
use crate::time::Millis;

pub(crate) struct Settings {
    versions: Versions,
    exposures: Exposures,
    unconfirmed: Unconfirmed,
    /// The count of changes at which message 5 last showed the latest input.
    shown: u64,
    /// Of the last message 5 and the last FI 10.
    last_fields: [Vec<Shown>; 2],
    /// Both have not been right since a setting was last given.
    owes_a_showing: bool,
    is_ship_type_overwritten: bool,
}

/// How a message fits the settings.
#[derive(Debug, Default)]
pub(crate) struct Comparison {
    /// The fields that could have been wrong, and are not.
    pub right: Vec<Shown>,
    pub wrong: Vec<Difference>,
    /// Fields that still have a value whose time is up. Only later messages tell whether the change was late or lost.
    pub overdue: Vec<Difference>,
    /// It shows the latest input.
    pub is_current: bool,
    /// When the change came that it is the first of its view to show.
    pub shows_change_of: Option<Millis>,
    /// The settings that it shows to be exactly as they were last given.
    pub confirms: Vec<(Setting, i128)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Difference {
    pub shown: Shown,
    pub legal: Legal,
    /// What would explain it, and when that came. The likeliest is first.
    pub hazards: Vec<(Hazard, Millis)>,
    /// A unit that a sentence has not reached would show the same.
    pub may_be_lost: bool,
}

impl Settings {
    pub(super) fn new(now: Millis, state: State, longest_lag: Millis) -> Self {
        Self {
            versions: Versions::new(now, state, longest_lag),
            exposures: Exposures::default(),
            unconfirmed: Unconfirmed::default(),
            last_fields: Default::default(),
            shown: 0,
            owes_a_showing: false,
            is_ship_type_overwritten: false,
        }
    }

    pub(super) fn latest(&self) -> &State {
        self.versions.latest()
    }

    /// When input last changed them, or may have.
    pub fn changed_at(&self) -> Millis {
        self.versions.changed_at()
    }

    /// How often input has changed them, or may have.
    pub fn changes(&self) -> u64 {
        self.versions.count()
    }

    /// Whether input may have changed something since message 5 was last up to date.
    pub fn has_unshown_change(&self) -> bool {
        self.shown != self.versions.count()
    }

    /// Whether the last message 5 and FI 10 would still be right.
    pub fn are_shown(&self) -> bool {
        let is_right = |field: &Shown| self.legal(field).allows(field.value);
        self.last_fields
            .iter()
            .all(|fields| !fields.is_empty() && fields.iter().all(is_right))
    }

    /// Unlike [`Self::are_shown`], a later change of antenna does not undo this.
    pub fn has_shown_its_input(&self) -> bool {
        !self.owes_a_showing || self.are_shown()
    }

    /// Of a field that is right in a message which shows all input before this time.
    pub fn has_outlasted_an_empty_field(&self, field: &Shown, before: Millis) -> bool {
        self.exposures.has_outlasted_an_empty_field(field, before)
    }

    /// Whether a convoy may add to the field.
    pub fn has_extension(&self, field: &Shown) -> bool {
        let mut extensions = field
            .sources()
            .iter()
            .filter(|setting| CONVOY.contains(setting));
        extensions.any(|setting| {
            self.latest()[*setting]
                .only()
                .is_some_and(|extension| extension > 0)
        })
    }

    /// By VSD, since the last ERI code.
    pub fn is_ship_type_overwritten(&self) -> bool {
        self.is_ship_type_overwritten
    }

    pub(super) fn note_source_of_ship_type(&mut self, given: &[Setting]) {
        if given.contains(&Setting::ShipType) {
            self.is_ship_type_overwritten = !given.contains(&Setting::EriType);
        }
    }

    /// All that the setting may have been in the last moments.
    pub(super) fn recent(&self, now: Millis, setting: Setting) -> Legal {
        self.versions.recent(now, setting)
    }

    /// What the field must be once the unit has caught up.
    pub fn legal(&self, field: &Shown) -> Legal {
        field.legal(self.latest())
    }

    /// A setting that is `given` and not known for certain may have changed, although its set has not.
    pub(super) fn change(&mut self, now: Millis, state: State, given: &[Setting]) {
        self.owes_a_showing = !given.is_empty() || !self.has_shown_its_input();
        self.exposures.clear(given);
        self.unconfirmed.note_change(self.versions.latest(), &state);
        self.versions.add(now, state, given);
    }

    pub(super) fn settle(&mut self) {
        self.versions.keep_the_latest();
        self.unconfirmed = Unconfirmed::default();
    }

    pub(super) fn expose(&mut self, at: Millis, hazards: Vec<(Setting, Hazard, Legal)>) {
        self.exposures.add(at, hazards);
    }

    /// What was given just before may not have reached the unit's memory.
    pub(super) fn lose_power(&mut self, now: Millis) {
        self.change(now, self.versions.recent_state(now), &[]);
        self.expose(
            now,
            SETTINGS
                .iter()
                .map(|(setting, _)| (*setting, Hazard::PowerLoss, Legal::Any))
                .collect(),
        );
    }

    /// Compares a message with the versions that its view may show, and learns from it. Fields that are `suspect`
    /// have been wrong before, and have no say in which version it is.
    pub(super) fn compare(
        &mut self,
        now: Millis,
        view: View,
        fields: &[Shown],
        suspect: &[&str],
    ) -> Comparison {
        let candidates = self.versions.best_fits(now, view, fields, suspect);
        if self
            .versions
            .is_a_passing_mix(now, view, fields, candidates[0])
        {
            return Comparison::default();
        }
        let in_time: Vec<_> = candidates
            .iter()
            .copied()
            .filter(|index| !self.versions.is_overdue(*index, now, view))
            .collect();
        let fitting = if in_time.is_empty() {
            &candidates
        } else {
            &in_time
        };
        let (oldest, newest) = (fitting[0], fitting[fitting.len() - 1]);

        let mut comparison = Comparison {
            is_current: newest == self.versions.last_index(),
            ..Comparison::default()
        };
        for field in fields {
            let legal = field.legal(self.versions.state(newest));
            let was_legal =
                |index: &usize| field.legal(self.versions.state(*index)).allows(field.value);
            let is_excused = suspect.contains(&field.name) && fitting.iter().any(was_legal);
            if !legal.allows(field.value) && !is_excused {
                comparison.wrong.push(self.difference(field, legal, newest));
            } else if in_time.is_empty()
                && !self.versions.could_be_in_time(field, newest, now, view)
            {
                comparison.overdue.push(self.difference(
                    field,
                    self.legal(field),
                    self.versions.last_index(),
                ));
            } else if legal != Legal::Any {
                comparison.right.push(*field);
                comparison
                    .confirms
                    .extend(self.versions.confirmed(field, newest));
            }
        }
        if comparison.wrong.is_empty() && comparison.overdue.is_empty() {
            self.versions.learn(view, fields, oldest, newest);
        }
        let is_up_to_date = now - self.changed_at() > PREPARED;
        for field in &comparison.right {
            if self.legal(field).only() == Some(field.value) {
                self.unconfirmed.note_shown(field, is_up_to_date);
            }
        }
        if view == View::Message5 && comparison.is_current {
            self.shown = self.versions.count();
        }
        let has_moved_on = self.versions.leave_before(oldest, now, view);
        let has_changed = view.is_static() && self.note_fields(view, fields, suspect, oldest);
        let is_news = has_moved_on
            && has_changed
            && self
                .versions
                .differs_from_its_predecessor(oldest, fields, suspect);
        comparison.shows_change_of = is_news.then(|| self.versions.since(oldest));
        comparison
    }

    /// Of a static view. Returns whether the version with this index had to alter the last ones. The setting of an
    /// antenna that may not be in use does not.
    fn note_fields(
        &mut self,
        view: View,
        fields: &[Shown],
        suspect: &[&str],
        index: usize,
    ) -> bool {
        let last = std::mem::replace(&mut self.last_fields[view as usize], fields.to_vec());
        let state = self.versions.state(index);
        last.iter()
            .any(|old| !old.legal(state).allows(old.value) && !suspect.contains(&old.name))
    }

    fn difference(&self, field: &Shown, legal: Legal, index: usize) -> Difference {
        // A wrong value may make a message look older than it is.
        let mut explanations = (index..=self.versions.last_index())
            .map(|index| self.exposures.explain(field, self.versions.state(index)));
        Difference {
            shown: *field,
            legal,
            may_be_lost: self.unconfirmed.explains(field, self.latest()),
            hazards: explanations
                .find(|hazards| !hazards.is_empty())
                .unwrap_or_default(),
        }
    }
}
