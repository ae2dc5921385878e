//! Samples in files, and the simulator's software radios and base station on virtual time.

mod bench;
mod recordings;
