//! The end of a run: its reports, its sum on the terminal, and its exit status.

use super::onlookers::Onlookers;
use crate::archive::{self, Manifest, Transcript};
use crate::bench::quote_for_the_shell;
use crate::cli::outcome::Exit;
use crate::cli::terminal::{self, note, say, say_styled};
use crate::record::{Change, Record, Verdict};
use crate::report::console_run;
use crate::run::Campaign;
use std::path::Path;

/// A run whose last session is over. Other commands take it as going on until its reports are written.
pub struct Ended<'a> {
    pub(super) manifest: &'a Manifest,
    pub(super) dir: &'a Path,
    pub(super) transcript: Option<Transcript>,
    pub(super) onlookers: Onlookers<'a>,
}

/// A run whose reports are written, as far as they could be.
#[must_use]
pub struct Conclusion<'a> {
    record: Option<Record>,
    exit: Exit,
    troubles: Vec<String>,
    onlookers: Onlookers<'a>,
}

impl<'a> Ended<'a> {
    /// One that had reached its end before this command.
    pub fn before(manifest: &'a Manifest, dir: &'a Path, transcript: Transcript) -> Self {
        let onlookers = Onlookers::new(manifest, dir, Default::default());
        Self {
            manifest,
            dir,
            transcript: Some(transcript),
            onlookers,
        }
    }

    /// Writes the reports, and prints the sum of the run.
    pub fn conclude(self, campaign: &Campaign<'_>, must_be_complete: bool) -> Conclusion<'a> {
        let Self {
            manifest,
            dir,
            transcript,
            onlookers,
        } = self;
        onlookers.stop_showing();
        let record = manifest
            .record(campaign, dir)
            .and_then(|record| with_revisions(record, dir));
        let (record, mut troubles) = match record {
            Ok(record) => {
                let troubles = report(&record, manifest, dir);
                (Some(record), troubles)
            }
            Err(error) => (None, vec![error]),
        };
        drop(transcript);
        let verdict = record
            .as_ref()
            .map_or(Verdict::Blocked, Record::verdict_for_ci);
        let mut exit = match troubles.is_empty() {
            true => verdict.into(),
            false => verdict.max(Verdict::Blocked).into(),
        };
        if let Some((lack, status)) = record
            .as_ref()
            .and_then(|it| lack(it, exit, must_be_complete))
        {
            troubles.push(lack.to_owned());
            exit = status;
        }
        Conclusion {
            record,
            exit,
            troubles,
            onlookers,
        }
    }
}

impl Conclusion<'_> {
    pub fn with_exit(self, exit: Exit) -> Self {
        Self { exit, ..self }
    }

    /// Prints the last line.
    pub fn finish(self) -> Exit {
        let troubles = self.troubles.join("\n");
        let conformity = self.record.as_ref().and_then(console_run::conformity);
        let plain = conformity
            .iter()
            .map(|line| anstream::adapter::strip_str(line).to_string());
        let message = crate::text::join(plain.chain(self.troubles), "\n");
        let status = self.exit as u8;
        self.onlookers
            .tell_of_the_end(self.record.as_ref(), &message, status)
            .into_iter()
            .for_each(note);
        if !troubles.is_empty() {
            terminal::error(&troubles);
        }
        conformity.into_iter().for_each(say_styled);
        self.exit
    }
}

/// For a command that has nothing to run: the last line and the exit status of a record that stands.
pub fn restate(record: &Record, must_be_complete: bool) -> Exit {
    let exit = record.verdict_for_ci().into();
    let lack = lack(record, exit, must_be_complete);
    lack.iter().for_each(|(lack, _)| terminal::error(lack));
    say_conformity(record);
    lack.map_or(exit, |(_, status)| status)
}

/// The last line of a command that speaks of a run.
pub fn say_conformity(record: &Record) {
    console_run::conformity(record)
        .into_iter()
        .for_each(say_styled);
}

/// The advice for a run that did not reach its end.
pub fn way_on(dir: &Path) -> String {
    let dir = quote_for_the_shell(&dir.display().to_string());
    format!("To go on from here: iais run --resume {dir}")
}

/// Why `--require-complete` objects to a run that would exit so, and the exit status for that.
fn lack(record: &Record, exit: Exit, must_be_complete: bool) -> Option<(&'static str, Exit)> {
    if !must_be_complete || exit != Exit::Success {
        return None;
    }
    let assessment = record.assessment()?;
    if assessment.attested_failures().next().is_some() {
        return Some((
            "--require-complete was given, and the laboratory has attested a failure",
            Exit::Failed,
        ));
    }
    (!assessment.is_complete()).then_some((
        "--require-complete was given, and the test is not complete",
        Exit::Blocked,
    ))
}

/// Returns what the user must see to.
fn report(record: &Record, manifest: &Manifest, dir: &Path) -> Vec<String> {
    let written = archive::write_reports(dir, record);
    let mut troubles = Vec::new();
    if let Some(run) = record.run() {
        say_styled(console_run::summary(record, run));
        let with_advice = |reason| format!("{reason}\n  {}", way_on(dir));
        troubles.extend(run.interruption.iter().map(with_advice));
    }
    match written {
        Ok(()) => say(format!("Report: {}", dir.join("report.html").display())),
        Err(error) => troubles.push(error),
    }
    let log = dir.join(archive::STDERR);
    if manifest.device.starts_with("exec:") && log.exists() {
        say(format!("The firmware's standard error: {}", log.display()));
    }
    if record.verdict == Verdict::Skipped {
        troubles.push("every selected case was skipped, so nothing was tested".to_owned());
    }
    troubles
}

/// A run may have had its report revised while it was broken off. What follows is then a further revision.
fn with_revisions(mut record: Record, dir: &Path) -> Result<Record, String> {
    let stored = archive::read_record(dir).ok();
    if let Some(old) = stored.filter(|old| old.details.revision.is_some()) {
        let revision = archive::next_revision(dir, &old, vec![Change::of_resumption()], None)?;
        record.revise(old.details, old.attestations, revision);
    }
    Ok(record)
}
