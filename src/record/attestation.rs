//! What a laboratory adds to a run on its own authority.

use super::HashedFile;
use super::details::Change;
use crate::standard::Verdict;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Attestation {
    /// The id of a step, of a clause that has no steps, or of a requirement.
    pub clause: String,
    /// Pass or fail. A remark or a file alone has none.
    pub result: Option<Verdict>,
    pub by: String,
    /// ISO 8601, UTC.
    pub at: String,
    pub note: Option<String>,
    /// By their paths in the run directory.
    pub evidence: Vec<HashedFile>,
    /// The id of the run to which it was added, and so of the firmware that it speaks of.
    pub run: String,
}

impl Attestation {
    /// What its revision lists.
    pub fn change(&self) -> Change {
        let result = self.result.map(|result| format!(": {result}"));
        Change {
            name: "Attested".to_owned(),
            was: None,
            now: Some(format!(
                "{}{}, by {}",
                self.clause,
                result.unwrap_or_default(),
                self.by
            )),
        }
    }
}
