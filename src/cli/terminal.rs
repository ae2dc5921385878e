//! Output that loses its colours off a terminal or under `NO_COLOR`, and survives a closed pipe.

use crate::text::printable;
use std::fmt::Display;
use std::io::Write;

/// A line on standard output. It may hold anything that a unit or a file has said.
pub fn say(text: impl Display) {
    say_styled(printable(&text.to_string()));
}

/// The same on standard error.
pub fn note(text: impl Display) {
    note_styled(printable(&text.to_string()));
}

/// For text whose parts were made printable when they got their styles.
pub fn say_styled(text: impl Display) {
    // A run goes on, and restores the unit, when nobody reads its output any more.
    let _ = writeln!(anstream::stdout(), "{text}");
}

pub fn note_styled(text: impl Display) {
    let _ = writeln!(anstream::stderr(), "{text}");
}
