//! Colours for the console.

use crate::record::Verdict;
use crate::text::printable;
use anstyle::{AnsiColor, Style};
use std::fmt::Display;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();

/// All text from a record or a unit comes through here, since it may hold anything.
pub fn one_line(text: impl Display) -> String {
    printable(&text.to_string()).replace('\n', " ")
}

pub fn styled(style: Style, text: impl Display) -> String {
    format!("{style}{}{style:#}", one_line(text))
}

pub fn style_of(verdict: Verdict) -> Style {
    let colour = match verdict {
        Verdict::Pass => AnsiColor::Green,
        Verdict::Fail => AnsiColor::Red,
        Verdict::Warn | Verdict::Blocked | Verdict::Skipped => AnsiColor::Yellow,
    };
    colour.on_default().bold()
}
