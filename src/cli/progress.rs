//! What a run shows while it goes, and the questions that it asks.

use super::operator;
use super::terminal::{note, say_styled};
use crate::bench::{Ask, Question};
use crate::run::Listener;
use crate::spool::Spool;
use crate::text::{count, printable};
use crate::time::{DAY, Millis, SECOND, seconds, span};
use indicatif::{ProgressBar, ProgressStyle};

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

/// A status line on a terminal. Off one, each long wait on a real port gets a line of its own.
#[derive(Clone)]
pub struct Progress {
    /// Only for jobs of the spool: its lock is held for as long as the terminal takes no output.
    bar: ProgressBar,
    has_bar: bool,
    real_time: bool,
    terminal: Spool,
    left_out: Arc<AtomicU64>,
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
        let has_bar = !bar.is_hidden();
        if has_bar {
            show(&bar, true);
        }
        Self {
            bar,
            has_bar,
            real_time,
            terminal: Spool::new(real_time),
            left_out: Arc::default(),
        }
    }

    /// For a command that is too short for a line at each wait, but whose link is in real time all the same.
    pub fn brief() -> Self {
        Self {
            terminal: Spool::new(true),
            ..Self::new(false)
        }
    }

    /// A terminal that has been paused for hours loses lines, and holds nothing up.
    fn draw(&self, text: String, job: impl FnOnce(&ProgressBar, String) + Send + 'static) {
        if self.terminal.is_full() {
            self.left_out.fetch_add(1, Ordering::Relaxed);
            return;
        }
        let bar = self.bar.clone();
        let left_out = self.left_out.swap(0, Ordering::Relaxed);
        self.terminal.add(text.len(), move || {
            if left_out > 0 {
                let lines = count(left_out, "line");
                bar.suspend(|| note(format!("{lines} left out while the terminal was paused")));
            }
            job(&bar, text);
            Ok(())
        });
    }

    pub fn begin(&self, heading: &str) {
        if !self.has_bar && self.real_time {
            self.note(heading);
        }
        self.draw(printable(&format!("{heading}: ")), |bar, prefix| {
            bar.set_message("");
            bar.reset_elapsed();
            bar.set_prefix(prefix);
        });
    }

    pub fn say(&self, text: &str) {
        self.draw(text.to_owned(), |bar, text| {
            bar.suspend(|| say_styled(text))
        });
    }

    /// A line on standard error.
    pub fn note(&self, text: &str) {
        self.draw(text.to_owned(), |bar, text| bar.suspend(|| note(text)));
    }

    /// Waits until all has been shown.
    pub fn end(&self) {
        self.terminal.finish();
        self.draw(String::new(), |bar, _| bar.finish_and_clear());
        self.terminal.finish();
    }

    /// Reads answers from standard input. `yes` gives the consent to write to hardware, and answers nothing else.
    pub fn operator(&self, yes: bool) -> Ask {
        let (bar, terminal) = (self.bar.clone(), self.terminal.clone());
        Arc::new(move |question, text| {
            if question == Question::Consent && yes {
                // An answer that needs no person must not wait for the terminal.
                let (bar, text) = (bar.clone(), text.to_owned());
                terminal.add(0, move || {
                    bar.suspend(|| note(format!("{text}\nyes, by --yes")));
                    Ok(())
                });
                return Some("yes".to_owned());
            }
            terminal.finish();
            show(&bar, false);
            let answer = operator::ask(question, text);
            show(&bar, !bar.is_hidden());
            answer
        })
    }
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

    fn notice(&mut self, text: &str) {
        self.note(text);
    }

    fn held_up(&mut self, length: Millis) {
        self.note(&format!(
            "iais itself was held up for {}. Nothing from that time counts against the unit.",
            seconds(length)
        ));
    }

    fn waiting(&mut self, what: &str, at_most: Millis) {
        // A wait for a person has no deadline worth showing, and its question is on the screen.
        let has_deadline = (1..DAY).contains(&at_most);
        let is_worth_showing = self.has_bar || (self.real_time && at_most > 5 * SECOND);
        if !has_deadline || !is_worth_showing {
            return;
        }
        let text = format!("waiting for {what}, at most {}", span(at_most));
        if !self.has_bar {
            return self.note(&format!("        {text}"));
        }
        self.draw(printable(&text), |bar, message| {
            bar.reset_elapsed();
            bar.set_message(message);
        });
    }
}
