//! Colours for the console.

use crate::record::Verdict;
use crate::text::printable;
use anstyle::{AnsiColor, Style};
use std::fmt::Display;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();

/// All text from the record comes through here.
pub fn styled(style: Style, text: impl Display) -> String {
    format!(
        "{style}{}{style:#}",
        printable(&text.to_string()).replace('\n', " ")
    )
}

pub fn plain(text: impl Display) -> String {
    styled(Style::new(), text)
}

pub fn style_of(verdict: Verdict) -> Style {
    let colour = match verdict {
        Verdict::Pass => AnsiColor::Green,
        Verdict::Fail => AnsiColor::Red,
        Verdict::Warn | Verdict::Blocked | Verdict::Skipped => AnsiColor::Yellow,
    };
    colour.on_default().bold()
}
