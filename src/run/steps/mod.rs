//! One file or folder for each kind of step.

mod action;
mod compare;
mod expect;
mod expectation;
mod hints;
mod interval;
mod judged;
mod operator;
mod silence;
mod wait;
pub mod watch;

pub use action::act;
pub use expect::Verified;
pub use expectation::Memory;
pub use judged::Judged;
