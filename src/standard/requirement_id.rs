//! The id of a requirement, as a type: the source can name only those that the catalogue has.

use serde::{Deserialize, Deserializer, Serialize};
use std::borrow::Borrow;
use std::collections::BTreeSet;
use std::fmt;
use std::sync::{Mutex, PoisonError};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub(crate) struct RequirementId(&'static str);

/// The built-in ids. `build.rs` reads them from `suites/standard/requirements.yaml`.
pub(crate) mod req {
    use super::RequirementId;

    include!(concat!(env!("OUT_DIR"), "/requirement_ids.rs"));
}

impl RequirementId {
    /// For a requirement that a file defines. Each distinct id is kept for the life of the program.
    pub(super) fn define(id: &str) -> Self {
        static DEFINED: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
        let mut defined = DEFINED.lock().unwrap_or_else(PoisonError::into_inner);
        let known = defined.get(id).copied();
        let id = known.unwrap_or_else(|| id.to_owned().leak());
        defined.insert(id);
        Self(id)
    }

    pub fn as_str(self) -> &'static str {
        self.0
    }

    /// Whether it is among the ids in a record.
    pub fn is_in(self, ids: &[String]) -> bool {
        ids.iter().any(|id| id == self.0)
    }
}

impl Borrow<str> for RequirementId {
    fn borrow(&self) -> &str {
        self.0
    }
}

impl fmt::Display for RequirementId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

impl<'de> Deserialize<'de> for RequirementId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer).map(|id| Self::define(&id))
    }
}
