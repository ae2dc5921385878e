//! Brings each result of a run to the console and to the journal.

use super::durations::time_cases;
use super::progress::Progress;
use crate::archive::Journal;
use crate::record::{CaseRecord, Expected};
use crate::report::console_run;
use crate::run::{Campaign, Listener};
use crate::suite::Case;
use crate::time::{Millis, span};
use std::collections::VecDeque;

pub struct Follower<'a> {
    journal: &'a Journal,
    progress: &'a mut Progress,
    total: usize,
    /// The bench time of each case still to come: none for one that will be skipped.
    estimates: VecDeque<Millis>,
    /// With `--fail-fast`, the failures that do not stop the run.
    fail_fast: Option<Expected>,
}

impl<'a> Follower<'a> {
    pub fn new(campaign: &Campaign<'_>, journal: &'a Journal, progress: &'a mut Progress) -> Self {
        let scope = campaign.scope();
        let remaining = campaign.remaining();
        // On virtual time, timing the cases first would take as long as the run itself.
        let estimates = if scope.profile().hardware {
            let times = time_cases(remaining, scope.profile(), scope.rulebook()).times;
            times.into_iter().map(Option::unwrap_or_default).collect()
        } else {
            let reckon = |case: &&Case| scope.reason_to_skip(case).map_or(case.estimate(), |_| 0);
            remaining.iter().map(reckon).collect()
        };
        Self {
            journal,
            progress,
            total: scope.selected().len(),
            estimates,
            fail_fast: None,
        }
    }

    pub fn stop_at_first_failure(&mut self, apart_from: Expected) {
        self.fail_fast = Some(apart_from);
    }
}

impl Listener for Follower<'_> {
    fn case_started(&mut self, case: &Case) {
        let left = span(self.estimates.iter().sum());
        self.estimates.pop_front();
        let number = self.total - self.estimates.len();
        self.progress.begin(&format!(
            "[{number}/{}, about {left} left] {}",
            self.total, case.id
        ));
    }

    fn waiting(&mut self, what: &str, at_most: Millis) {
        self.progress.waiting(what, at_most);
    }

    fn held_up(&mut self, length: Millis) {
        self.progress.held_up(length);
    }

    fn case_finished(&mut self, record: &CaseRecord) -> Result<(), String> {
        self.progress.say(&console_run::case(record));
        self.journal.add_case(record)?;
        let expected = self.fail_fast.as_ref();
        let is_new_failure = expected.is_some_and(|it| it.is_surprised_by(record));
        if is_new_failure && !self.estimates.is_empty() {
            return Err(format!(
                "--fail-fast stopped the run, since {} failed",
                record.id
            ));
        }
        Ok(())
    }

    fn restoring(&mut self, has_broken_off: bool) {
        self.progress.restoring(has_broken_off);
    }

    fn settings_read(&mut self, sentences: &[String]) -> Result<(), String> {
        self.journal.save_settings(sentences)
    }
}
