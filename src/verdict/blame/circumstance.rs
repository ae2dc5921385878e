//! What a run learns that bears on earlier rulings. The rulings stay as they were written: this says how to read them.

use crate::model::View;
use crate::standard::{RequirementId, req};
use crate::time::Millis;
use crate::verdict::ruling::Weight;
use crate::verdict::ruling::{Entry, MESSAGE_RULES, Pool};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Circumstance {
    /// The session ended at first contact, so it has not judged the unit.
    ContactFailed,
    /// The unit refused its password before any case had run, so the run has not judged it.
    AccessRefused,
    /// Until now its ERI code may have been one that its owner gave it.
    SettingsRead,
    /// The wire to the unit damages sentences, so it may have been given an ENI or an ERI code that was never sent.
    InputDamaged,
    /// It is in Class A mode, where no FI 10 is due.
    NotInland,
    /// The unit or the harness was in no state for a test from this time on.
    Untestable { since: Millis },
    /// The attempt that began then is repeated, since the bench may have lost something.
    Spoilt { since: Millis },
    /// A step has shown that the wrong intervals of its case breach this requirement.
    IntervalStepFailed(RequirementId),
    /// FI 10 shows that a setting is stored wrongly, so this field of message 5 was not just derived wrongly.
    StoredWrongly {
        field: &'static str,
        since: Millis,
        requirement: RequirementId,
    },
}

impl Circumstance {
    /// Whether the earlier observations of this rule, with their breaches, count for nothing.
    pub fn voids(self, rule: RequirementId, same_session: bool) -> bool {
        match self {
            Self::ContactFailed => same_session,
            Self::AccessRefused => true,
            Self::SettingsRead => rule == req::ERI_TYPE_KNOWN,
            Self::InputDamaged => {
                same_session && [req::ENI_FORMAT, req::ERI_TYPE_KNOWN].contains(&rule)
            }
            Self::NotInland => rule == req::FI10_FOLLOWS,
            Self::Untestable { .. }
            | Self::Spoilt { .. }
            | Self::IntervalStepFailed(_)
            | Self::StoredWrongly { .. } => false,
        }
    }

    /// Whether it explains an earlier breach of this rule. It explains what a unit failed to do, but no malformed message.
    pub fn excuses(self, rule: RequirementId, entry: &Entry) -> bool {
        let stands = MESSAGE_RULES.contains(&rule)
            || [req::MESSAGE_HEADER, req::KEEPS_RUNNING].contains(&rule);
        match self {
            Self::Untestable { since } => entry.breach.at >= since && !stands,
            // What no loss explains stands, or repeating would hide a fault that comes now and then.
            Self::Spoilt { since } => {
                entry.breach.at >= since && entry.breach.weight == Weight::Share
            }
            _ => false,
        }
    }

    /// The requirement that it shows to be the cause of an earlier breach of this rule.
    pub fn cause_of(
        self,
        rule: RequirementId,
        entry: &Entry,
        same_case: bool,
    ) -> Option<RequirementId> {
        match self {
            Self::IntervalStepFailed(cause) => {
                (same_case && entry.pool.kind == Pool::INTERVAL).then_some(cause)
            }
            Self::StoredWrongly {
                field,
                since,
                requirement,
            } => {
                let is_of_deriving =
                    [req::MSG5_DIMENSIONS, req::MSG5_DRAUGHT, req::MSG5_SHIP_TYPE].contains(&rule);
                let is_its_field =
                    entry.pool.kind == View::Message5.label() && entry.field_name() == Some(field);
                (is_of_deriving && is_its_field && entry.breach.at >= since).then_some(requirement)
            }
            _ => None,
        }
    }
}
