//! One file or folder for each kind of step.

mod action;
mod compare;
mod criteria;
mod expect;
mod hints;
mod interval;
mod judged;
mod operator;
mod silence;
mod wait;
pub mod watch;

pub use action::act;
pub use criteria::Memory;
pub use expect::Verified;
pub use judged::Judged;
pub use operator::{Back, Guide};
