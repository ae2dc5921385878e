//! The settings over time: one version for each change, and which versions each view may still show.
//!
//! A message is composed at one moment, so apart from the seconds after a change it must fit one version as a whole.

use super::exposures::Exposures;
use super::hazard::Hazard;
use super::legal::Legal;
use super::setting::{CONVOY, SETTINGS, Setting, State};
use super::view::{Shown, VIEWS, View};
use crate::time::{Millis, SECOND};
use std::collections::VecDeque;

/// A message that was prepared before a change has appeared after this.
pub(crate) const PREPARED: Millis = 10 * SECOND;
/// By then a periodic message has come.
const FORGOTTEN: Millis = 400 * SECOND;
const MOST_VERSIONS: usize = 2000;

#[derive(Clone)]
struct Version {
    since: Millis,
    state: State,
    /// For each setting, the number of the version that gave it its values. What is learnt holds from there on.
    origins: [u64; SETTINGS.len()],
    /// For each view, when it was first seen to be past this version.
    left: [Option<Millis>; VIEWS],
}

pub(crate) struct Settings {
    versions: VecDeque<Version>,
    count: u64,
    exposures: Exposures,
    /// The `count` at which message 5 last showed the latest input.
    shown: u64,
    /// Of the last message 5 and the last FI 10.
    last_fields: [Vec<Shown>; 2],
    is_ship_type_overwritten: bool,
    change_latency: Millis,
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
}

impl Settings {
    pub(super) fn new(now: Millis, state: State, change_latency: Millis) -> Self {
        let first = Version {
            since: now,
            state,
            origins: [0; SETTINGS.len()],
            left: [None; VIEWS],
        };
        Self {
            versions: VecDeque::from([first]),
            count: 0,
            exposures: Exposures::default(),
            last_fields: Default::default(),
            shown: 0,
            is_ship_type_overwritten: false,
            change_latency,
        }
    }

    fn newest(&self) -> &Version {
        &self.versions[self.versions.len() - 1]
    }

    pub(super) fn latest(&self) -> &State {
        &self.newest().state
    }

    /// When input last changed them, or may have.
    pub fn changed_at(&self) -> Millis {
        self.newest().since
    }

    /// Whether input may have changed something since message 5 was last up to date.
    pub fn has_unshown_change(&self) -> bool {
        self.shown != self.count
    }

    /// Whether the last message 5 and FI 10 would still be right.
    pub fn are_shown(&self) -> bool {
        let is_right = |field: &Shown| self.legal(field).allows(field.value);
        self.last_fields
            .iter()
            .all(|fields| !fields.is_empty() && fields.iter().all(is_right))
    }

    /// Of a field that is right now.
    pub fn has_outlasted_an_empty_field(&self, now: Millis, field: &Shown) -> bool {
        self.exposures
            .has_outlasted_an_empty_field(field, now - self.change_latency - PREPARED)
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

    /// What the field must be once the unit has caught up.
    pub fn legal(&self, field: &Shown) -> Legal {
        field.legal(self.latest())
    }

    /// All that the setting may have been in the last moments.
    pub(super) fn recent(&self, now: Millis, setting: Setting) -> Legal {
        let pairs = self.versions.iter().zip(self.versions.iter().skip(1));
        let just_replaced = pairs.filter(|(_, next)| now - next.since < PREPARED);
        just_replaced.fold(self.latest()[setting].clone(), |legal, (version, _)| {
            legal.or(&version.state[setting])
        })
    }

    /// A setting that is `given` and not known for certain may have changed, although its set has not.
    pub(super) fn change(&mut self, now: Millis, state: State, given: &[Setting]) {
        self.exposures.clear(given);
        let newest = self.newest();
        let is_new = |setting: &Setting| state[*setting] != newest.state[*setting];
        let may_be_new =
            |setting: &Setting| given.contains(setting) && state[*setting].only().is_none();
        let changed: Vec<_> = SETTINGS
            .iter()
            .map(|(it, _)| *it)
            .filter(|it| is_new(it) || may_be_new(it))
            .collect();
        if changed.is_empty() {
            return;
        }
        let mut origins = newest.origins;
        self.count += 1;
        changed
            .iter()
            .for_each(|setting| origins[*setting as usize] = self.count);
        self.versions.push_back(Version {
            since: now,
            state,
            origins,
            left: [None; VIEWS],
        });
        while self.versions.len() > MOST_VERSIONS || now - self.versions[1].since > FORGOTTEN {
            self.versions.pop_front();
        }
    }

    pub(super) fn expose(&mut self, at: Millis, hazards: Vec<(Setting, Hazard, Legal)>) {
        self.exposures.add(at, hazards);
    }

    /// What was given just before may not have reached the unit's memory.
    pub(super) fn lose_power(&mut self, now: Millis) {
        self.change(now, self.recent_state(now), &[]);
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
        let candidates = self.best_fits(now, view, fields, suspect);
        if self.is_a_passing_mix(now, view, fields, candidates[0]) {
            return Comparison::default();
        }
        let in_time: Vec<_> = candidates
            .iter()
            .copied()
            .filter(|index| !self.is_overdue(*index, now, view))
            .collect();
        let fitting = if in_time.is_empty() {
            &candidates
        } else {
            &in_time
        };
        let (oldest, newest) = (fitting[0], fitting[fitting.len() - 1]);

        let mut comparison = Comparison {
            is_current: newest + 1 == self.versions.len(),
            ..Comparison::default()
        };
        for field in fields {
            let legal = field.legal(&self.versions[newest].state);
            let was_legal = |index: &usize| {
                field
                    .legal(&self.versions[*index].state)
                    .allows(field.value)
            };
            let is_excused = suspect.contains(&field.name) && fitting.iter().any(was_legal);
            if !legal.allows(field.value) && !is_excused {
                comparison.wrong.push(self.difference(field, legal, newest));
            } else if in_time.is_empty() && !self.could_be_in_time(field, newest, now, view) {
                comparison.overdue.push(self.difference(
                    field,
                    self.legal(field),
                    self.versions.len() - 1,
                ));
            } else if legal != Legal::Any {
                comparison.right.push(*field);
                comparison.confirms.extend(self.confirmed(field, newest));
            }
        }
        if comparison.wrong.is_empty() && comparison.overdue.is_empty() {
            self.learn(view, fields, oldest, newest);
        }
        if view == View::Message5 && comparison.is_current {
            self.shown = self.count;
        }
        let has_moved_on = self.leave_before(oldest, now, view);
        let has_changed = view.is_static() && self.note_fields(view, fields, suspect);
        let is_news = has_moved_on
            && has_changed
            && self.differs_from_its_predecessor(oldest, fields, suspect);
        comparison.shows_change_of = is_news.then(|| self.versions[oldest].since);
        comparison
    }

    /// A unit may take longer to store one kind of sentence than another, so for a moment a message that draws on
    /// several may fit no one version. `best` is the index of the version that comes nearest.
    fn is_a_passing_mix(&self, now: Millis, view: View, fields: &[Shown], best: usize) -> bool {
        let fits = |state: &State| {
            fields
                .iter()
                .all(|field| field.legal(state).allows(field.value))
        };
        let has_several_sources = matches!(
            view,
            View::Message5 | View::Fi10 | View::Fi10Answer | View::Vsd
        );
        has_several_sources && !fits(&self.versions[best].state) && fits(&self.recent_state(now))
    }

    fn recent_state(&self, now: Millis) -> State {
        let mut state = self.latest().clone();
        SETTINGS
            .iter()
            .for_each(|(setting, _)| state[*setting] = self.recent(now, *setting));
        state
    }

    /// Of a static view. Returns whether they differ from the last.
    fn note_fields(&mut self, view: View, fields: &[Shown], suspect: &[&str]) -> bool {
        let last = std::mem::replace(&mut self.last_fields[view as usize], fields.to_vec());
        last.iter()
            .zip(fields)
            .any(|(old, new)| old.value != new.value && !suspect.contains(&new.name))
    }

    /// The indices of the versions with the fewest wrong fields, the oldest first. There is at least one.
    fn best_fits(&self, now: Millis, view: View, fields: &[Shown], suspect: &[&str]) -> Vec<usize> {
        let is_live = |index: &usize| {
            let is_left =
                self.versions[*index].left[view as usize].is_some_and(|left| now - left > PREPARED);
            let is_forgotten = self
                .versions
                .get(index + 1)
                .is_some_and(|next| now - next.since > FORGOTTEN);
            !is_left && !is_forgotten
        };
        let misfits = |index: usize| {
            let wrong = fields
                .iter()
                .filter(|field| !field.legal(&self.versions[index].state).allows(field.value));
            wrong.filter(|field| !suspect.contains(&field.name)).count()
        };
        let mut scored: Vec<_> = (0..self.versions.len())
            .rev()
            .take_while(is_live)
            .map(|it| (it, misfits(it)))
            .collect();
        if scored.iter().all(|(_, misfits)| *misfits > 0) {
            // One new value shows that the unit has the input, so it is the old values beside it that are wrong.
            let allows = |field: &Shown, index: usize| {
                field.legal(&self.versions[index].state).allows(field.value)
            };
            let first_with = |field: &Shown| {
                scored
                    .iter()
                    .rev()
                    .map(|(index, _)| *index)
                    .find(|index| allows(field, *index))
            };
            let trusted = fields.iter().filter(|field| !suspect.contains(&field.name));
            let reached = trusted.filter_map(first_with).max().unwrap_or(0);
            scored.retain(|(index, _)| *index >= reached);
        }
        let fewest = scored.iter().map(|(_, misfits)| *misfits).min();
        scored
            .into_iter()
            .rev()
            .filter(|(_, misfits)| Some(*misfits) == fewest)
            .map(|(index, _)| index)
            .collect()
    }

    fn is_overdue(&self, index: usize, now: Millis, view: View) -> bool {
        let may_be_cached = matches!(
            view,
            View::Message5 | View::Fi10 | View::Fi10Answer | View::Position
        );
        let grace = PREPARED
            + if may_be_cached {
                self.change_latency
            } else {
                0
            };
        self.versions
            .get(index + 1)
            .is_some_and(|next| now - next.since > grace)
    }

    /// Whether a later version that is not overdue allows the field's value too.
    fn could_be_in_time(&self, field: &Shown, after: usize, now: Millis, view: View) -> bool {
        let mut in_time =
            (after..self.versions.len()).filter(|index| !self.is_overdue(*index, now, view));
        in_time.any(|index| field.legal(&self.versions[index].state).allows(field.value))
    }

    fn confirmed(&self, field: &Shown, index: usize) -> Option<(Setting, i128)> {
        let state = &self.versions[index].state;
        let (first, extensions) = field.sources().split_first()?;
        let is_plain = field.setting().is_some()
            || (extensions.len() == 2 && state[*first].only() == Some(field.value));
        (is_plain && state[*first].only().is_some()).then_some((*first, field.value))
    }

    fn difference(&self, field: &Shown, legal: Legal, index: usize) -> Difference {
        // A wrong value may make a message look older than it is.
        let mut explanations = self
            .versions
            .range(index..)
            .map(|version| self.exposures.explain(field, &version.state));
        Difference {
            shown: *field,
            legal,
            hazards: explanations
                .find(|hazards| !hazards.is_empty())
                .unwrap_or_default(),
        }
    }

    /// An answer to a query may be wrong itself, so it teaches only what no message shows.
    fn learn(&mut self, view: View, fields: &[Shown], oldest: usize, newest: usize) {
        for (field, setting) in fields
            .iter()
            .filter_map(|field| Some((field, field.setting()?)))
        {
            let is_on_the_air = !matches!(setting, Setting::AirDraught | Setting::Tugs);
            let origin = self.versions[newest].origins[setting as usize];
            let is_ambiguous = self.versions[oldest].origins[setting as usize] != origin;
            let is_known = self.versions[newest].state[setting].only().is_some();
            if is_known || is_ambiguous || (view.is_sentence() && is_on_the_air) {
                continue;
            }
            for version in self
                .versions
                .iter_mut()
                .filter(|version| version.origins[setting as usize] == origin)
            {
                version.state[setting] = Legal::One(field.value);
            }
        }
    }

    /// Returns whether the view was not known to be that far.
    fn leave_before(&mut self, index: usize, now: Millis, view: View) -> bool {
        let earlier = self
            .versions
            .range_mut(..index)
            .rev()
            .map(|version| &mut version.left[view as usize]);
        earlier
            .take_while(|left| left.is_none())
            .map(|left| *left = Some(now))
            .count()
            > 0
    }

    /// In a field that input has changed, and not the antenna.
    fn differs_from_its_predecessor(
        &self,
        index: usize,
        fields: &[Shown],
        suspect: &[&str],
    ) -> bool {
        let (before, after) = (&self.versions[index - 1].state, &self.versions[index].state);
        let is_new = |field: &Shown| {
            !suspect.contains(&field.name) && !field.legal(before).allows(field.value)
        };
        before[Setting::Antenna] == after[Setting::Antenna] && fields.iter().any(is_new)
    }
}
