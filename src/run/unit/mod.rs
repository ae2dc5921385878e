//! Brings the unit into a state in which it can be tested, keeps it there, and leaves it as it was found.

pub mod access;
pub mod backup;
pub mod contact;
pub mod diagnosis;
pub mod power;
pub mod preconditions;
pub mod quality_flags;
pub mod recovery;
pub mod rewind;
