//! A simulated transponder: a state machine that is told the time. Nothing that judges may import it.
//!
//! It packs its own bits and parses its own sentences, so that it shares no field table with the checker.

mod binary;
mod messages;
mod navigation;
mod options;
mod output;
mod port;
mod quirks;
mod radio;
mod settings;
mod unit;

pub(crate) use options::{Lock, Options};
pub(crate) use output::Output;
pub(crate) use quirks::{FAULTS, ODDITIES, Quirk, TROUBLES};
pub(crate) use unit::Unit;
