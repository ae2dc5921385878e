//! What the binary, the tests and xtask of this repository need from the inside. No part of the public API: it changes
//! without notice.

mod codec;
mod harness;
mod meanings;
mod reference;

pub use crate::cli::main;
pub use codec::*;
pub use harness::*;
pub use reference::*;

#[cfg(test)]
mod trials;
