//! Output that loses its colours off a terminal or under `NO_COLOR`, and survives a closed pipe.

use std::fmt::Display;
use std::io::Write;

/// A line on standard output. Text from a unit or a file must have gone through `printable`.
pub fn say(text: impl Display) {
    // A run goes on, and restores the unit, when nobody reads its output any more.
    let _ = writeln!(anstream::stdout(), "{text}");
}

/// A line on standard error.
pub fn note(text: impl Display) {
    let _ = writeln!(anstream::stderr(), "{text}");
}
