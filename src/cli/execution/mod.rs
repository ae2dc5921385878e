//! What the commands that drive a unit share: the way from a plan to its reports.

mod out;
mod trace;

pub use out::OutArgs;

use super::files;
use super::follower::Follower;
use super::outcome::{Exit, Failure, Outcome};
use super::progress::Progress;
use super::target::{Target, TargetArgs};
use super::terminal::{say, say_styled};
use crate::archive::{self, Journal, Manifest, Transcript};
use crate::bench::{Link, Recorder, quote_for_the_shell};
use crate::record::{Body, Change, Expected, FORMAT, Record, Verdict};
use crate::report::console_run;
use crate::run::Campaign;
use crate::suite::{Plan, Root, Selection};
use crate::verdict::Rulebook;
use std::fs;
use std::io::BufWriter;
use std::path::{Path, PathBuf};
use trace::Traced;

/// For a run of all the plan's cases.
pub fn new_manifest(
    args: &TargetArgs,
    target: &Target,
    roots: Vec<Root>,
    plan: &Plan,
    strict: bool,
) -> Result<Manifest, Failure> {
    let mut profile = target.device.profile(&target.bench);
    profile.policy.strict = strict;
    Ok(Manifest {
        format: FORMAT,
        id: archive::new_id(),
        started: archive::now(),
        tool_version: archive::VERSION.to_owned(),
        device: target.shown.clone(),
        baud: args.baud,
        bench_file: args.bench.clone(),
        working_directory: std::env::current_dir().unwrap_or_default(),
        roots,
        suites: archive::hashes(plan),
        selection: Selection::default(),
        profile,
        details: target.bench.details.clone(),
        rulebook: Rulebook::current(files::builtin_cases()?).with(&plan.additions),
        exploration: None,
        known_failures: None,
        retest: None,
    })
}

/// How one session goes. A run that is resumed may have other options.
#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub struct SessionArgs {
    /// Stop at the first failure, of a case or in the traffic, unless it is a known failure
    #[arg(long)]
    pub fail_fast: bool,
    /// Show all traffic on standard error, decoded
    #[arg(long)]
    pub trace: bool,
}

pub struct Connection {
    link: Box<dyn Link>,
    progress: Progress,
    transcript: Transcript,
}

impl Connection {
    /// Claims the directory for a new run, and returns it too.
    pub fn begin(
        target: &Target,
        manifest: &Manifest,
        plan: &Plan,
        out: &OutArgs,
        yes: bool,
    ) -> Result<(PathBuf, Self), Failure> {
        let is_new = out.dir.as_ref().is_none_or(|dir| !dir.exists());
        let dir = out.claim(&manifest.id)?;
        let opened = open(target, manifest, &dir, yes);
        if opened.is_err() && is_new {
            fs::remove_dir(&dir).ok();
        }
        let (link, progress) = opened?;
        out.make_room(&dir)?;
        let cannot_write =
            |error| Failure::blocked(format!("cannot write to {}: {error}", dir.display()));
        let transcript = Transcript::create(&dir).map_err(cannot_write)?;
        manifest.write(&dir, plan).map_err(cannot_write)?;
        let connection = Self {
            link,
            progress,
            transcript,
        };
        Ok((dir, connection))
    }

    pub fn resume(
        target: &Target,
        manifest: &Manifest,
        dir: &Path,
        transcript: Transcript,
        yes: bool,
    ) -> Result<Self, Failure> {
        let (link, progress) = open(target, manifest, dir, yes)?;
        Ok(Self {
            link,
            progress,
            transcript,
        })
    }

    /// One session of the campaign, added to the transcript.
    pub fn run(
        mut self,
        campaign: &mut Campaign<'_>,
        manifest: &Manifest,
        dir: &Path,
        args: SessionArgs,
    ) {
        let heading = archive::heading(dir);
        // The built-in simulator runs hours in a moment, and can always be run again.
        let is_builtin = manifest.device == "sim" || manifest.device.starts_with("sim:");
        let start = campaign.now();
        let journal = Journal::new(dir, &self.transcript, manifest.profile.hardware);
        let writer = BufWriter::new(&journal);
        let mut link = Recorder::new(self.link, writer, !is_builtin, start, &heading);
        self.progress.begin("First contact");
        let progress = self.progress.clone();
        let mut follower = Follower::new(campaign, &journal, &mut self.progress);
        if args.fail_fast {
            let known = manifest.known_failures.as_deref().unwrap_or_default();
            follower.stop_at_first_failure(Expected::new(known));
        }
        if args.trace {
            let mut traced = Traced::new(&mut link, progress, start);
            campaign.run(&mut traced, &mut follower, start);
        } else {
            campaign.run(&mut link, &mut follower, start);
        }
        drop(link);
        // The last lines may have met a full disk, with nothing left for that to stop.
        if let Err(reason) = journal.finish() {
            campaign.note_unstored(reason);
            // A line that was cut short goes now, since `--resume` would take it from under the record's hash.
            drop(self.transcript);
            Transcript::reopen(dir).ok();
        }
        self.progress.end();
    }
}

fn open(
    target: &Target,
    manifest: &Manifest,
    dir: &Path,
    yes: bool,
) -> Result<(Box<dyn Link>, Progress), Failure> {
    let progress = Progress::new(manifest.profile.hardware);
    let link = target
        .connect_for_a_run(progress.operator(yes), &dir.join(archive::STDERR))
        .inspect_err(|_| progress.end())?;
    Ok((link, progress))
}

/// Writes the reports, and prints the sum of the run.
pub fn conclude(campaign: &Campaign<'_>, manifest: &Manifest, dir: &Path) -> Outcome {
    let mut record = manifest.record(campaign, dir).map_err(Failure::blocked)?;
    keep_corrections(&mut record, dir).map_err(Failure::blocked)?;
    let written = archive::write_reports(dir, &record);
    let mut troubles = Vec::new();
    if let Body::Run(run) = &record.body {
        say_styled(console_run::summary(&record, run));
        let dir = quote_for_the_shell(&dir.display().to_string());
        let way_on = |reason| format!("{reason}\n  To go on from here: iais run --resume {dir}");
        troubles.extend(run.interruption.iter().map(way_on));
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
    match troubles.is_empty() {
        true => Ok(record.verdict_for_ci().into()),
        false => Err(Failure {
            exit: Exit::from(record.verdict_for_ci().max(Verdict::Blocked)),
            message: troubles.join("\n"),
        }),
    }
}

/// A run may have had its report corrected while it was broken off. What follows is then a further revision.
fn keep_corrections(record: &mut Record, dir: &Path) -> Result<(), String> {
    let stored = archive::read_record(dir).ok();
    let Some(old) = stored.filter(|old| old.details.revision.is_some()) else {
        return Ok(());
    };
    let revision = archive::next_revision(dir, &old, vec![Change::of_resumption()])?;
    record.revise(old.details, revision);
    Ok(())
}
