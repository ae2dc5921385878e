//! What the readers of all steps share.

use super::Template;
use crate::standard::RequirementId;
use std::collections::BTreeSet;

/// What earlier steps of the case mean for a later one.
pub struct Context<'a> {
    pub requirements: &'a BTreeSet<RequirementId>,
    /// The message of the last BBM or ABM.
    pub requested: Option<Template>,
    pub aired: Option<Template>,
    pub has_expected: bool,
    /// Message 5 and FI 10 are asked for, unless a step says otherwise.
    pub asks: bool,
}
