//! The directory of a run: verifying, correcting and retesting it.

mod editing;
mod laboratory;
mod refusals;
mod retest;
mod stored;
mod verify;
