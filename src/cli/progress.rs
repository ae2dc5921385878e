//! What a run shows while it goes, and the questions that it asks.

use super::terminal::{note, say};
use crate::bench::Ask;
use crate::run::{CONSENT, Listener};
use crate::text::printable;
use crate::time::{DAY, Millis, SECOND, span};
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, IsTerminal};
use std::sync::{Arc, mpsc};
use std::time::Duration;

/// A status line on a terminal. Off one, each long wait on a real port gets a line of its own.
#[derive(Clone)]
pub struct Progress {
    bar: ProgressBar,
    real_time: bool,
}

fn show(bar: &ProgressBar, visible: bool) {
    let template = if visible {
        "{spinner} {prefix}{wide_msg} {elapsed:>4}"
    } else {
        ""
    };
    bar.set_style(
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner()),
    );
    if visible {
        bar.enable_steady_tick(Duration::from_millis(200))
    } else {
        bar.disable_steady_tick()
    }
    bar.force_draw();
}

impl Progress {
    pub fn new(real_time: bool) -> Self {
        let bar = ProgressBar::new_spinner().with_finish(indicatif::ProgressFinish::AndClear);
        if !bar.is_hidden() {
            show(&bar, true);
        }
        Self { bar, real_time }
    }

    pub fn begin(&self, heading: &str) {
        if self.bar.is_hidden() && self.real_time {
            note(printable(heading));
        }
        self.bar.set_message("");
        self.bar.reset_elapsed();
        self.bar.set_prefix(printable(&format!("{heading}: ")));
    }

    pub fn say(&self, text: &str) {
        self.bar.suspend(|| say(text));
    }

    /// A line on standard error.
    pub fn note(&self, text: &str) {
        self.bar.suspend(|| note(printable(text)));
    }

    pub fn end(&self) {
        self.bar.finish_and_clear();
    }

    /// Reads answers from standard input. `yes` gives the consent to write to hardware, and answers nothing else.
    pub fn operator(&self, yes: bool) -> Ask {
        let bar = self.bar.clone();
        Arc::new(move |question| {
            show(&bar, false);
            note(printable(question));
            let answer = match question == CONSENT {
                true if yes => Some("yes".to_owned()).inspect(|_| note("yes, by --yes")),
                // A job whose input stays open and empty must not hang here.
                true if !io::stdin().is_terminal() => read_line(Duration::from_secs(3)),
                _ => read_line(Duration::MAX),
            };
            show(&bar, !bar.is_hidden());
            answer
        })
    }
}

fn read_line(patience: Duration) -> Option<String> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || sender.send(io::stdin().lines().next()));
    receiver.recv_timeout(patience).ok()??.ok()
}

impl Listener for Progress {
    fn restoring(&mut self, has_broken_off: bool) {
        if has_broken_off && self.real_time {
            self.note(
                "The tests have stopped. Please wait: the unit's own settings are being put back, which can take \
                 over a minute. Ctrl-C now would leave test values in it.",
            );
        }
        self.begin("Putting the unit's settings back");
    }

    fn waiting(&mut self, what: &str, at_most: Millis) {
        // A wait for a person has no deadline worth showing, and its question is on the screen.
        if !(1..DAY).contains(&at_most)
            || (self.bar.is_hidden() && !(self.real_time && at_most > 5 * SECOND))
        {
            return;
        }
        let text = printable(&format!("waiting for {what}, at most {}", span(at_most)));
        if self.bar.is_hidden() {
            return note(format_args!("        {text}"));
        }
        self.bar.reset_elapsed();
        self.bar.set_message(text);
    }
}
