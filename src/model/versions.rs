//! One version of the settings for each change, and which of them each view may still show.
//!
//! A message is composed at one moment, so apart from the seconds after a change it must fit one version as a whole.

use super::legal::Legal;
use super::setting::{SETTINGS, Setting, State};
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

/// Indices count from the oldest that is kept.
pub struct Versions {
    versions: VecDeque<Version>,
    /// How many changes there have been.
    count: u64,
    longest_lag: Millis,
}

impl Versions {
    pub fn new(now: Millis, state: State, longest_lag: Millis) -> Self {
        let first = Version {
            since: now,
            state,
            origins: [0; SETTINGS.len()],
            left: [None; VIEWS],
        };
        Self {
            versions: VecDeque::from([first]),
            count: 0,
            longest_lag,
        }
    }

    pub fn count(&self) -> u64 {
        self.count
    }

    pub fn last_index(&self) -> usize {
        self.versions.len() - 1
    }

    pub fn state(&self, index: usize) -> &State {
        &self.versions[index].state
    }

    pub fn since(&self, index: usize) -> Millis {
        self.versions[index].since
    }

    pub fn latest(&self) -> &State {
        &self.newest().state
    }

    pub fn changed_at(&self) -> Millis {
        self.newest().since
    }

    pub fn add(&mut self, now: Millis, state: State, given: &[Setting]) {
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

    pub fn keep_the_latest(&mut self) {
        self.versions.drain(..self.last_index());
    }

    fn newest(&self) -> &Version {
        &self.versions[self.versions.len() - 1]
    }

    /// All that the setting may have been in the last moments.
    pub(super) fn recent(&self, now: Millis, setting: Setting) -> Legal {
        let pairs = self.versions.iter().zip(self.versions.iter().skip(1));
        let just_replaced = pairs.filter(|(_, next)| now - next.since < PREPARED);
        just_replaced.fold(self.latest()[setting].clone(), |legal, (version, _)| {
            legal.or(&version.state[setting])
        })
    }

    pub fn recent_state(&self, now: Millis) -> State {
        let mut state = self.latest().clone();
        SETTINGS
            .iter()
            .for_each(|(setting, _)| state[*setting] = self.recent(now, *setting));
        state
    }

    /// A unit may take longer to store one kind of sentence than another, so for a moment a message that draws on
    /// several may fit no one version. `best` is the index of the version that comes nearest.
    pub fn is_a_passing_mix(&self, now: Millis, view: View, fields: &[Shown], best: usize) -> bool {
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

    /// The indices of the versions with the fewest wrong fields, the oldest first. There is at least one.
    pub fn best_fits(
        &self,
        now: Millis,
        view: View,
        fields: &[Shown],
        suspect: &[&str],
    ) -> Vec<usize> {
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

    pub fn is_overdue(&self, index: usize, now: Millis, view: View) -> bool {
        let may_be_cached = matches!(
            view,
            View::Message5 | View::Fi10 | View::Fi10Answer | View::Position
        );
        let grace = if may_be_cached {
            self.longest_lag
        } else {
            PREPARED
        };
        self.versions
            .get(index + 1)
            .is_some_and(|next| now - next.since > grace)
    }

    /// Whether a later version that is not overdue allows the field's value too.
    pub fn could_be_in_time(&self, field: &Shown, after: usize, now: Millis, view: View) -> bool {
        let mut in_time =
            (after..self.versions.len()).filter(|index| !self.is_overdue(*index, now, view));
        in_time.any(|index| field.legal(&self.versions[index].state).allows(field.value))
    }

    pub fn confirmed(&self, field: &Shown, index: usize) -> Option<(Setting, i128)> {
        let state = &self.versions[index].state;
        let (first, extensions) = field.sources().split_first()?;
        let is_plain = field.setting().is_some()
            || (extensions.len() == 2 && state[*first].only() == Some(field.value));
        (is_plain && state[*first].only().is_some()).then_some((*first, field.value))
    }

    /// An answer to a query may be wrong itself, so it teaches only what no message shows.
    pub fn learn(&mut self, view: View, fields: &[Shown], oldest: usize, newest: usize) {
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
    pub fn leave_before(&mut self, index: usize, now: Millis, view: View) -> bool {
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
    pub fn differs_from_its_predecessor(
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
