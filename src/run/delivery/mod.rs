//! Shows that a stimulus has arrived and that the bench could see the answer, before a step may pass or fail.
//!
//! On an ideal bench all that is written arrives at once, and only the monitor's part of this does anything.

pub mod air;
pub mod commands;
pub mod controls;
pub mod doubt;
pub mod misses;
pub mod monitor;
pub mod port;
pub mod wire;
