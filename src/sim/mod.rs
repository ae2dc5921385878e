//! A simulated transponder: a state machine that is told the time. Nothing that judges may import it.
//!
//! It packs its own bits and parses its own sentences, so that it shares no field table with the checker.

mod access;
mod binary;
mod blue_sign;
mod display;
mod eta;
mod keyboard;
mod messages;
mod operator;
mod options;
mod output;
mod port;
mod positions;
mod queries;
mod quirks;
mod radio;
mod rates;
mod settings;
mod shore;
mod sources;
mod static_reports;
mod unit;

pub(crate) use options::{Lock, Options};
pub(crate) use output::Output;
pub(crate) use quirks::{FAULTS, ODDITIES, Quirk, TROUBLES, VARIANTS};
pub(crate) use unit::Unit;
