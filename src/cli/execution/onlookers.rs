//! Keeps those informed who are not at the terminal: `iais status`, the interim report and the `notify` command.

use crate::archive::{self, Earlier, INTERIM, Manifest, Progress};
use crate::bench::Notifier;
use crate::record::{CaseRecord, Entry, Expected, Record, Verdict};
use crate::report::{console_run, interim_page};
use crate::run::ResultsSoFar;
use crate::spool::Spool;
use crate::suite::Case;
use crate::text::{join, printable};
use crate::time::{Millis, SECOND, span};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// On virtual time a case may take less than its report.
const BETWEEN_REPORTS: Duration = Duration::from_secs(3);
/// An operator who has answered within this time is still there.
const STILL_THERE: Duration = Duration::from_secs(120);

pub struct Onlookers<'a> {
    manifest: &'a Manifest,
    dir: PathBuf,
    earlier: Option<Earlier>,
    progress: Progress,
    disk: Spool,
    /// `None` if the interim report is due at once.
    last_report: Option<Instant>,
    notifier: Notifier,
    known_failures: Expected,
    has_told_of_a_failure: bool,
    last_answer: Option<Instant>,
}

impl<'a> Onlookers<'a> {
    pub fn new(manifest: &'a Manifest, dir: &Path, notifier: Notifier) -> Self {
        Self {
            manifest,
            dir: std::path::absolute(dir).unwrap_or_else(|_| dir.to_owned()),
            earlier: manifest.earlier(dir).ok().flatten(),
            progress: Progress::default(),
            disk: Spool::new(true),
            last_report: None,
            notifier,
            known_failures: manifest.expected_failures(),
            has_told_of_a_failure: false,
            last_answer: None,
        }
    }

    /// So many of all the cases have ended, and the rest will take this bench time.
    pub fn begin(&mut self, activity: &str, [cases_ended, cases]: [usize; 2], left_ms: Millis) {
        self.progress = Progress {
            cases_ended,
            cases,
            activity: activity.to_owned(),
            waiting_for: None,
            question: None,
            left_ms,
            since: archive::now(),
            failures: std::mem::take(&mut self.progress.failures),
        };
        self.publish();
    }

    pub fn case_started(&mut self, case: &Case) {
        let profile = &self.manifest.profile;
        if profile.hardware || profile.needs_a_person(&case.needs) {
            self.last_report = None;
        }
    }

    pub fn waiting(&mut self, what: &str, at_most: Millis) {
        if self.manifest.profile.hardware
            && self.progress.question.is_none()
            && at_most > 5 * SECOND
        {
            self.progress.waiting_for = Some(format!("{what}, at most {}", span(at_most)));
            self.publish();
        }
    }

    pub fn asking(&mut self, text: &str) {
        // The indented lines have the choices, which are of no use away from the terminal.
        let question = join(text.lines().filter(|line| !line.starts_with("  ")), ". ");
        self.progress.waiting_for = None;
        self.progress.question = Some(question.clone());
        self.publish();
        if self.last_answer.is_none_or(|at| at.elapsed() > STILL_THERE) {
            let case = ("IAIS_CASE", self.progress.activity.clone());
            self.notify("operator", &question, vec![case]);
        }
    }

    pub fn answered(&mut self) {
        if self.progress.question.take().is_some() {
            self.last_answer = Some(Instant::now());
            self.publish();
        }
    }

    /// Takes each case that ends, and each breach in the traffic.
    pub fn judged(&mut self, case: &CaseRecord) {
        let failures = &mut self.progress.failures;
        if case.verdict != Verdict::Fail || failures.iter().any(|it| it.name == case.id) {
            return;
        }
        let what = console_run::cause(case);
        failures.push(Entry::new(&case.id, &what));
        self.publish();
        if !self.has_told_of_a_failure && self.known_failures.is_surprised_by(case) {
            self.has_told_of_a_failure = true;
            self.last_report = None;
            let message = format!("{} failed: {what}", case.id);
            self.notify("failure", &message, vec![("IAIS_CASE", case.id.clone())]);
        }
    }

    /// Whether it is worth working out the breaches in the traffic after each case.
    pub fn awaits_a_failure(&self) -> bool {
        self.notifier.is_set() && !self.has_told_of_a_failure
    }

    pub fn progressed(&mut self, results: ResultsSoFar<'_>) {
        if self
            .last_report
            .is_some_and(|at| at.elapsed() < BETWEEN_REPORTS)
        {
            return;
        }
        let (id, earlier) = (&self.manifest.id, self.earlier.as_ref());
        let results = results(earlier.map(|it| (&it.record, id.as_str())));
        let record = self.manifest.record_of(results, earlier);
        // Those of the traffic and of an earlier session have not come by one at a time.
        let cases = record.run().into_iter().flat_map(|run| &run.cases);
        for case in cases.filter(|case| case.run.as_ref().is_none_or(|run| run == id)) {
            self.judged(case);
        }
        self.last_report = Some(Instant::now());
        let Progress {
            cases_ended,
            cases,
            left_ms,
            ..
        } = self.progress;
        let extent = format!(
            "{cases_ended} of {cases} cases have ended, and about {} of bench time is left.",
            span(left_ms)
        );
        let path = self.dir.join(INTERIM);
        self.store(move || {
            archive::write_whole(&path, interim_page(&record, &extent).as_bytes()).ok();
        });
    }

    /// What went wrong with the `notify` command since this was last asked.
    pub fn take_warnings(&mut self) -> Vec<String> {
        warnings(self.notifier.take_errors())
    }

    /// The reports of the run take the place of the interim one.
    pub fn stop_showing(&self) {
        self.disk.finish();
        Progress::remove(&self.dir);
    }

    /// Returns what went wrong with the `notify` command. A run that has no record has `None`.
    pub fn tell_of_the_end(
        mut self,
        record: Option<&Record>,
        message: &str,
        status: u8,
    ) -> Vec<String> {
        let mut facts = vec![("IAIS_EXIT_STATUS", status.to_string())];
        if let Some(record) = record {
            facts.push(("IAIS_VERDICT", record.verdict.to_string()));
            facts.extend(
                record
                    .conformity
                    .map(|it| ("IAIS_CONFORMITY", it.name().to_owned())),
            );
        }
        self.notify("end", message, facts);
        warnings(self.notifier.finish())
    }

    fn notify(&mut self, event: &str, message: &str, mut facts: Vec<(&'static str, String)>) {
        // A system limits the size of a variable.
        let message = String::from_iter(printable(message).chars().take(2000));
        facts.extend([
            ("IAIS_EVENT", event.to_owned()),
            ("IAIS_MESSAGE", message),
            ("IAIS_RUN", self.manifest.id.clone()),
            ("IAIS_DIR", self.dir.display().to_string()),
        ]);
        self.notifier.start(facts);
    }

    fn publish(&self) {
        let (progress, dir) = (self.progress.clone(), self.dir.clone());
        self.store(move || progress.write(&dir));
    }

    /// A disk that has stalled loses these, and holds nothing up.
    fn store(&self, write: impl FnOnce() + Send + 'static) {
        const TYPICAL_BYTES: usize = 16 << 10;
        if !self.disk.is_full() {
            self.disk.add(TYPICAL_BYTES, move || {
                write();
                Ok(())
            });
        }
    }
}

fn warnings(errors: Vec<String>) -> Vec<String> {
    let warning = |error| format!("warning: the `notify` command: {error}");
    errors.into_iter().map(warning).collect()
}
