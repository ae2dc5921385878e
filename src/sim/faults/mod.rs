//! The faults, laid over the conforming unit. Each file is one place at which a fault can act.

pub mod air;
mod commands;
mod composed;
mod crashes;
mod dialogues;
mod figures;
mod input;
mod lines;
mod link;
mod memory;
mod occasional;
mod overlay;
mod panel;
mod passing_time;
mod positions;
mod radio;
mod schedule;
mod sensors;
mod spelling;
mod stored;

pub use overlay::Faults;
