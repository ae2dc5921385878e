//! The decision rule: whether a breach fails or warns.

use super::{Basis, requirement};
use crate::record::Verdict;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Policy {
    pub strict: bool,
    /// Bases that the bench file raises.
    pub raised: BTreeMap<String, Basis>,
}

impl Policy {
    /// A breach of something that is not in the catalogue, such as a case that names no requirement, fails.
    pub fn on_breach(&self, id: &str) -> Verdict {
        let basis = self.raised.get(id).copied().max(requirement(id).map(|requirement| requirement.basis));
        if basis == Some(Basis::Unconfirmed) && !self.strict { Verdict::Warn } else { Verdict::Fail }
    }
}
