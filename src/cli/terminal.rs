//! Output that loses its colours off a terminal or under `NO_COLOR`, and survives a closed pipe.

use crate::text::printable;
use std::fmt::Display;
use std::io::{self, BufRead, Write};
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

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

pub fn error(message: &str) {
    let style = anstyle::AnsiColor::Red.on_default().bold();
    note_styled(format!("{style}error{style:#}: {}", printable(message)));
}

/// A line of standard input. `None` at its end, or if none comes in this time.
pub fn read_line(patience: Duration) -> Option<String> {
    // A read cannot be called off, so the next call takes over one that has timed out.
    static PENDING: Mutex<Option<Receiver<Option<String>>>> = Mutex::new(None);
    let mut pending = PENDING.lock().ok()?;
    let reading = pending.get_or_insert_with(start_reading);
    let line = reading.recv_timeout(patience).ok()?;
    *pending = None;
    line
}

/// Drops the lines that were typed before now. A line must be read after it.
pub fn drop_typed_lines() {
    while read_line(Duration::from_millis(50)).is_some() {}
}

fn start_reading() -> Receiver<Option<String>> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        // A terminal in another encoding must not pass for nobody.
        let mut bytes = Vec::new();
        let length = io::stdin()
            .lock()
            .read_until(b'\n', &mut bytes)
            .unwrap_or(0);
        let line = String::from_utf8_lossy(&bytes);
        sender.send((length > 0).then(|| line.trim_end_matches(['\r', '\n']).to_owned()))
    });
    receiver
}
