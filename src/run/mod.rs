//! Executes a plan on a bench, and yields a record.
//!
//! All that happens here follows from what the link returns, so replaying a transcript gives the same verdicts.

#[cfg(test)]
mod agreement;
mod attempts;
pub(crate) mod bench_check;
mod campaign;
mod case;
mod delivery;
mod limits;
mod listener;
mod obstacles;
mod row;
pub(crate) mod session;
mod steps;
mod stop;
mod swept;
pub(crate) mod unit;

pub(crate) use campaign::{Campaign, END_NOTE};
pub(crate) use listener::{Listener, Nobody, ResultsSoFar};
pub(crate) use stop::Stop;
pub(crate) use unit::backup::RESTORING_NOTE;
