//! Generates input for the reference model to judge, and shrinks what breaches it.
//!
//! All that it generates is an ordinary suite, so an exploration is stored, verified and resumed as any run is.

mod class_a;
mod commands;
mod dice;
mod episodes;
mod moves;
mod radio;
mod script;
mod sensors;
mod settings;
mod shrink;
mod strain;
mod sweep;

pub(crate) use script::{Script, reproducer};
pub(crate) use shrink::{Trials, shrink};
