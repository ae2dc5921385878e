//! From what a campaign found to the record's verdicts.

mod requirement;
mod retest;
mod summary;

pub(super) use retest::{of_the_whole, to_retest};
pub(crate) use summary::Results;
pub(super) use summary::Summary;
