//! The values that a unit would still hold if a sentence had not reached it.

use super::legal::Legal;
use super::setting::{SETTINGS, Setting, State};
use super::view::Shown;
use std::collections::BTreeMap;

/// So many sentences in a row are not lost on a bench that is fit for a run.
const MOST_LOST: usize = 4;

/// For each setting, what it was before the changes that the unit has not shown yet. The latest is first.
#[derive(Default)]
pub struct Unconfirmed(BTreeMap<Setting, Vec<Legal>>);

impl Unconfirmed {
    pub fn note_change(&mut self, old: &State, new: &State) {
        for (setting, _) in SETTINGS {
            if old[setting] != new[setting] && setting != Setting::Antenna {
                let earlier = self.0.entry(setting).or_default();
                earlier.truncate(MOST_LOST - 1);
                earlier.insert(0, old[setting].clone());
            }
        }
    }

    /// The field has the latest value. Unless the message `is_up_to_date`, that may be an earlier one by chance.
    pub fn note_shown(&mut self, field: &Shown, is_up_to_date: bool) {
        let Some(setting) = field.setting() else {
            return;
        };
        let is_old = |earlier: &Legal| earlier.values().is_some_and(|it| it.contains(&field.value));
        if self
            .0
            .get(&setting)
            .is_some_and(|all| is_up_to_date || !all.iter().any(is_old))
        {
            self.0.remove(&setting);
        }
    }

    /// Whether lost sentences would explain the value of a field.
    pub fn explains(&self, field: &Shown, latest: &State) -> bool {
        let mut state = latest.clone();
        for (setting, earlier) in &self.0 {
            state[*setting] = earlier
                .iter()
                .fold(latest[*setting].clone(), |all, one| all.or(one));
        }
        field.legal(&state).allows(field.value)
    }
}
