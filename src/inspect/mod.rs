//! What `probe`, `send` and `monitor` learn of a unit outside a run, and how they word it.

pub(crate) mod monitor;
mod probe;
pub(crate) mod send;
mod values;

pub(crate) use probe::{Probe, ProbeOptions, Stage, hears_sentences, probe};
