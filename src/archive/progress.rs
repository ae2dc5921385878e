//! What a run leaves for onlookers while it goes. None of it is evidence, and all of it goes at the end.

use super::is_going_on;
use super::names::{INTERIM, PROGRESS};
use super::store::write_whole;
use crate::files::bytes_of;
use crate::record::Entry;
use crate::time::Millis;
use serde::{Deserialize, Serialize};
use std::fs;
use std::path::Path;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Progress {
    pub cases_ended: usize,
    pub cases: usize,
    /// The id of a case, or what the run does between cases.
    pub activity: String,
    pub waiting_for: Option<String>,
    /// What the operator has yet to answer.
    pub question: Option<String>,
    /// The bench time that was left when the activity began, and when that was, in ISO 8601.
    pub left_ms: Millis,
    pub since: String,
    /// Each failed case, with what was wrong.
    pub failures: Vec<Entry>,
}

impl Progress {
    pub fn read(dir: &Path) -> Option<Self> {
        serde_json::from_slice(&bytes_of(&dir.join(PROGRESS))?).ok()
    }

    /// Why the directory's record, if it has one, does not speak for its other files.
    pub fn unfinished(dir: &Path) -> Option<String> {
        let shown = dir.display();
        if is_going_on(dir) {
            return Some(format!(
                "a run is still going on in {shown}, and `iais status` shows how far it is"
            ));
        }
        Self::read(dir).map(|_| {
            format!("the run in {shown} did not end, so finish it with `iais run --resume`")
        })
    }

    /// A disk that is full stops the run by the journal, so an error here is of no account.
    pub fn write(&self, dir: &Path) {
        if let Ok(bytes) = serde_json::to_vec_pretty(self) {
            write_whole(&dir.join(PROGRESS), &bytes).ok();
        }
    }

    pub fn remove(dir: &Path) {
        for name in [PROGRESS, INTERIM] {
            fs::remove_file(dir.join(name)).ok();
        }
    }
}
