//! The judges: one small type a rule, with events in and rulings out.

mod content;
mod framing;
mod ledger;
mod message_rules;
mod pairing;
mod panel;
mod ruling;
mod tally;

pub(crate) use ledger::Ledger;
pub(crate) use message_rules::{MESSAGE_RULES, judge_message};
pub(crate) use panel::{Judges, is_traffic_rule};
pub(crate) use ruling::{Breach, Scope, Weight};
