//! From rulings and the outcomes of steps to the verdicts of cases, and the results of requirements and test steps.
//!
//! It is pure: it sends nothing and waits for nothing. [`blame`] alone says which requirement a breach counts against.

pub(crate) mod blame;
mod case;
mod clause;
mod findings;
mod ledger;
mod requirement;
mod retest;
mod rulebook;
mod ruling;
mod scope;
mod summary;
mod tally;
#[cfg(test)]
mod tests;
mod untested;

pub(crate) use blame::circumstance::Circumstance;
pub(crate) use case::{CaseEvidence, Ending, unrun};
pub(crate) use ledger::Ledger;
pub(crate) use retest::{of_the_whole, to_retest};
pub(crate) use rulebook::Rulebook;
pub(crate) use ruling::{Breach, MESSAGE_RULES, Pool, Weight, is_traffic_rule};
pub(crate) use scope::Scope;
pub(crate) use summary::{Results, Summary};
pub(crate) use tally::Tally;
