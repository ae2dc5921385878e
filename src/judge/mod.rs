//! The judges: one small type a rule, with events in and rulings out.

mod answers;
mod blame;
mod class_a;
mod content;
mod context;
mod framing;
mod intervals;
mod ledger;
mod link_layer;
mod message_rules;
mod modelled;
mod pairing;
mod panel;
mod period;
mod position;
mod queries;
mod questions;
mod reception;
mod requests;
mod ruling;
mod settings;
mod spans;
mod tally;
mod wording;

pub(crate) use ledger::Ledger;
pub(crate) use link_layer::{LINK_RULES, LinkLayer};
pub(crate) use message_rules::{MESSAGE_RULES, judge_message};
#[cfg(test)]
pub(crate) use panel::conditions;
pub(crate) use panel::{Judges, KEEPS_RUNNING, is_traffic_rule};
pub(crate) use period::is_periods;
pub(crate) use ruling::{Breach, Scope, Weight};
pub(crate) use settings::Confirmed;
pub(crate) use tally::Tally;
