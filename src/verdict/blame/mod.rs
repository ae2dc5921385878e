//! Decides which requirement a breach counts against, so that one fault gives one finding.
//!
//! A judge says that something is wrong, and a step that its expectation was not met. Where several requirements could
//! be the cause, they ask here.

pub mod circumstance;
pub mod interval;
pub mod outage;
pub mod position;
pub mod setting;
pub mod step;
