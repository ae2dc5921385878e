//! What the binary, the tests and xtask of this repository need from the inside. No part of the public API: it changes
//! without notice.

pub use crate::cli::main;
