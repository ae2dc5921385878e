//! Brings each result of a run to the console, to the journal and to the onlookers.

use super::onlookers::Onlookers;
use crate::archive::Journal;
use crate::cli::durations::time_cases;
use crate::cli::progress::Progress;
use crate::record::{CaseRecord, Expected};
use crate::report::console_run;
use crate::run::{Campaign, Listener, ResultsSoFar};
use crate::suite::Case;
use crate::time::{Millis, span};
use std::collections::VecDeque;

const FIRST_CONTACT: &str = "First contact";

pub struct Follower<'a, 'm> {
    onlookers: &'a mut Onlookers<'m>,
    journal: &'a Journal,
    progress: &'a mut Progress,
    total: usize,
    /// The bench time of each case still to come: none for one that will be skipped.
    estimates: VecDeque<Millis>,
    /// With `--fail-fast`, the failures that do not stop the run.
    fail_fast: Option<Expected>,
    /// The id and the requirements of each case of the run.
    cases: Vec<(String, Vec<String>)>,
    causes: console_run::Causes,
}

impl<'a, 'm> Follower<'a, 'm> {
    pub fn new(
        campaign: &Campaign<'_>,
        journal: &'a Journal,
        progress: &'a mut Progress,
        onlookers: &'a mut Onlookers<'m>,
    ) -> Self {
        progress.begin(FIRST_CONTACT);

        let scope = campaign.scope();
        let remaining = campaign.remaining();
        // On virtual time, timing the cases first would take as long as the run itself.
        let estimates: VecDeque<_> = if scope.profile().hardware {
            let times = time_cases(remaining, scope.profile(), scope.rulebook()).times;
            times.into_iter().map(Option::unwrap_or_default).collect()
        } else {
            let reckon = |case: &&Case| scope.reason_to_skip(case).map_or(case.estimate(), |_| 0);
            remaining.iter().map(reckon).collect()
        };
        let total = scope.selected().len();
        onlookers.begin(
            FIRST_CONTACT,
            [total - remaining.len(), total],
            estimates.iter().sum(),
        );
        Self {
            onlookers,
            journal,
            progress,
            total,
            estimates,
            fail_fast: None,
            cases: scope
                .selected()
                .iter()
                .map(|case| {
                    (
                        case.id.clone(),
                        case.requirements.iter().map(ToString::to_string).collect(),
                    )
                })
                .collect(),
            causes: console_run::Causes::default(),
        }
    }

    pub fn stop_at_first_failure(&mut self, apart_from: Expected) {
        self.fail_fast = Some(apart_from);
    }
}

impl Listener for Follower<'_, '_> {
    fn case_started(&mut self, case: &Case) {
        let left = self.estimates.iter().sum();
        let ended = self.total - self.estimates.len();
        self.onlookers.begin(&case.id, [ended, self.total], left);
        self.onlookers.case_started(case);
        for warning in self.onlookers.take_warnings() {
            self.progress.note(&warning);
        }
        let left = span(left);
        self.estimates.pop_front();
        let number = self.total - self.estimates.len();
        self.progress.begin(&format!(
            "[{number}/{}, about {left} left] {}",
            self.total, case.id
        ));
    }

    fn waiting(&mut self, what: &str, at_most: Millis) {
        self.progress.waiting(what, at_most);
        self.onlookers.waiting(what, at_most);
    }

    fn asking(&mut self, question: &str) {
        self.onlookers.asking(question);
    }

    fn answered(&mut self) {
        self.onlookers.answered();
    }

    fn progressed(&mut self, results: ResultsSoFar<'_>) {
        self.onlookers.progressed(results);
    }

    fn held_up(&mut self, length: Millis) {
        self.progress.held_up(length);
    }

    fn case_finished(&mut self, record: &CaseRecord) -> Result<(), String> {
        self.progress.say(&self.causes.case(record));
        self.onlookers.judged(record);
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

    fn notice(&mut self, text: &str) {
        self.progress.notice(text);
    }

    fn traffic_judged(&mut self, findings: &dyn Fn() -> Vec<CaseRecord>) -> Result<(), String> {
        if self.onlookers.awaits_a_failure() {
            findings().iter().for_each(|it| self.onlookers.judged(it));
        }
        let Some(expected) = self
            .fail_fast
            .as_ref()
            .filter(|_| !self.estimates.is_empty())
        else {
            return Ok(());
        };
        // A listed case that is still to come may show the same breach.
        let may_be_listed = |finding: &CaseRecord| {
            let mut coming = self.cases[self.total - self.estimates.len()..].iter();
            coming.any(|(id, requirements)| {
                expected.names(id)
                    && requirements
                        .iter()
                        .any(|it| finding.requirements.contains(it))
            })
        };
        match findings()
            .iter()
            .find(|it| expected.is_surprised_by(it) && !may_be_listed(it))
        {
            Some(finding) => Err(format!(
                "--fail-fast stopped the run, since {} failed",
                finding.id
            )),
            None => Ok(()),
        }
    }

    fn restoring(&mut self, has_broken_off: bool) {
        self.progress.restoring(has_broken_off);
        let ended = self.total - self.estimates.len();
        self.onlookers
            .begin("Putting the unit's settings back", [ended, self.total], 0);
    }

    fn settings_read(&mut self, sentences: &[String]) -> Result<(), String> {
        self.journal.save_settings(sentences)
    }
}
