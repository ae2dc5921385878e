//! A terminal that is redrawn as a whole.

use crate::inspect::monitor::Size;
use anstream::{AutoStream, ColorChoice};
use std::io::{self, IsTerminal, Write};

const ENTER_ALTERNATE_SCREEN: &str = "\x1b[?1049h";
const LEAVE_ALTERNATE_SCREEN: &str = "\x1b[?1049l";
const TO_TOP: &str = "\x1b[H";
const CLEAR_LINE: &str = "\x1b[K";
const CLEAR_BELOW: &str = "\x1b[J";

/// When it is dropped, the terminal shows what it showed before.
pub struct Display {
    out: AutoStream<io::Stdout>,
    has_colours: bool,
}

impl Display {
    /// `None` unless standard output is a terminal that can be redrawn.
    pub fn open() -> Option<Self> {
        let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
        if is_dumb || !io::stdout().is_terminal() {
            return None;
        }
        let mut display = Self {
            has_colours: AutoStream::choice(&io::stdout()) != ColorChoice::Never,
            // `NO_COLOR` must not take the cursor's movements away.
            out: AutoStream::always(io::stdout()),
        };
        let _ = display.write(ENTER_ALTERNATE_SCREEN);
        Some(display)
    }

    pub fn draw(&mut self, lines: &[String]) -> io::Result<()> {
        let with_clearing = |line: &String| match self.has_colours {
            true => format!("{line}{CLEAR_LINE}"),
            false => format!("{}{CLEAR_LINE}", anstream::adapter::strip_str(line)),
        };
        let lines: Vec<_> = lines.iter().map(with_clearing).collect();
        self.write(&format!("{TO_TOP}{}{CLEAR_BELOW}", lines.join("\r\n")))
    }

    fn write(&mut self, text: &str) -> io::Result<()> {
        self.out.write_all(text.as_bytes())?;
        self.out.flush()
    }
}

impl Drop for Display {
    fn drop(&mut self) {
        let _ = self.write(LEAVE_ALTERNATE_SCREEN);
    }
}

/// What can be drawn on. The last column stays free, since terminals differ in when it wraps.
pub fn size() -> Size {
    let (columns, rows) = measured_size().unwrap_or_else(|| {
        let declared = |name| std::env::var(name).ok()?.parse().ok().filter(|n| *n > 0);
        (
            declared("COLUMNS").unwrap_or(80),
            declared("LINES").unwrap_or(24),
        )
    });
    Size {
        columns: usize::from(columns) - 1,
        rows: usize::from(rows),
    }
}

#[cfg(unix)]
fn measured_size() -> Option<(u16, u16)> {
    let size = rustix::termios::tcgetwinsize(io::stdout()).ok()?;
    (size.ws_col > 0 && size.ws_row > 0).then_some((size.ws_col, size.ws_row))
}

#[cfg(not(unix))]
fn measured_size() -> Option<(u16, u16)> {
    None
}
