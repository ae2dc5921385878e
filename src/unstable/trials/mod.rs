//! Whole runs on the simulator, on a bench that goes wrong in ways that no option of the simulator offers.

mod bench;
mod delays;
mod repeats;
mod transcripts;
