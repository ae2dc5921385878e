//! The judges of what Class A asks beyond the inland steps.

mod alarms;
mod panel;
mod repeats;
mod schedule;
mod sensors;
mod slot_limit;
mod transmissions;

pub use panel::ClassA;
