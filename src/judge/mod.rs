//! The judges: one small type a rule, with events in and rulings out.

mod context;
mod judges;
mod modelled;
mod rules;
#[cfg(test)]
mod tests;
mod wording;

pub(crate) use judges::Judges;
#[cfg(test)]
pub(crate) use judges::conditions;
pub(crate) use rules::answers::LATE;
pub(crate) use rules::link_layer::{LINK_RULES, LinkLayer};
pub(crate) use rules::message::judge_message;
pub(crate) use rules::period::is_periods;
pub(crate) use rules::reception::{may_be_switched_off, requirement_to_show};
pub(crate) use rules::settings::Confirmed;
