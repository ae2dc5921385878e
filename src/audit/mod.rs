//! Judges recorded traffic, station by station. It is fed messages, and keeps a bounded summary of each station.
//!
//! A log is a poor witness: it loses messages, garbles some, and spans changes of settings. So every judgement here
//! asks first whether a conforming station could have left the same lines.

mod agreement;
mod chronology;
mod claims;
mod comparisons;
mod judgement;
mod link;
mod logs;
mod station;
mod summary;
mod tally;
mod timing;
mod vessel;

pub(crate) use logs::Auditor;
pub(crate) use station::Terms;
pub(crate) use summary::{requirement_results, verdict};

#[cfg(test)]
mod tests;
