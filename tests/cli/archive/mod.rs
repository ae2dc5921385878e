//! The directory of a run: verifying, correcting and retesting it.

mod attest;
mod editing;
mod laboratory;
mod particulars;
mod refusals;
mod retest;
mod stored;
mod verify;
