//! What the commands that drive a unit share: the way from a plan to its reports.

mod conclusion;
mod follower;
mod onlookers;
mod out;
mod trace;

pub use conclusion::{Ended, restate, say_conformity, way_on};
pub use out::OutArgs;

use super::files;
use super::outcome::Failure;
use super::progress::Progress;
use super::target::{Target, TargetArgs};
use crate::archive::{self, Journal, Manifest, Transcript};
use crate::bench::{Link, Notifier, Recorder};
use crate::record::FORMAT;
use crate::run::Campaign;
use crate::suite::{Plan, Root, Selection};
use crate::verdict::Rulebook;
use follower::Follower;
use onlookers::Onlookers;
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
    notifier: Notifier,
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
        let (link, progress, notifier) = opened?;
        out.make_room(&dir)?;
        let cannot_write =
            |error| Failure::blocked(format!("cannot write to {}: {error}", dir.display()));
        let transcript = Transcript::create(&dir).map_err(cannot_write)?;
        manifest.write(&dir, plan).map_err(cannot_write)?;
        let connection = Self {
            link,
            progress,
            notifier,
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
        let (link, progress, notifier) = open(target, manifest, dir, yes)?;
        Ok(Self {
            link,
            progress,
            notifier,
            transcript,
        })
    }

    /// One session of the campaign, added to the transcript.
    pub fn run<'a>(
        mut self,
        campaign: &mut Campaign<'_>,
        manifest: &'a Manifest,
        dir: &'a Path,
        args: SessionArgs,
    ) -> Ended<'a> {
        let heading = archive::heading(dir);
        // The built-in simulator runs hours in a moment, and can always be run again.
        let is_builtin = manifest.device == "sim" || manifest.device.starts_with("sim:");
        let start = campaign.now();
        let journal = Journal::new(dir, &self.transcript, manifest.profile.hardware);
        let writer = BufWriter::new(&journal);
        let mut link = Recorder::new(self.link, writer, !is_builtin, start, &heading);
        let mut onlookers = Onlookers::new(manifest, dir, self.notifier);
        let progress = self.progress.clone();
        let mut follower = Follower::new(campaign, &journal, &mut self.progress, &mut onlookers);
        if args.fail_fast {
            follower.stop_at_first_failure(manifest.expected_failures());
        }
        if args.trace {
            let mut traced = Traced::new(&mut link, progress, start);
            campaign.run(&mut traced, &mut follower, start);
        } else {
            campaign.run(&mut link, &mut follower, start);
        }
        drop(link);
        // The last lines may have met a full disk, with nothing left for that to stop.
        let mut transcript = Some(self.transcript);
        if let Err(reason) = journal.finish() {
            campaign.note_unstored(reason);
            // A line that was cut short goes now, since `--resume` would take it from under the record's hash.
            drop(transcript);
            transcript = Transcript::reopen(dir).ok();
        }
        self.progress.end();
        Ended {
            manifest,
            dir,
            transcript,
            onlookers,
        }
    }
}

fn open(
    target: &Target,
    manifest: &Manifest,
    dir: &Path,
    yes: bool,
) -> Result<(Box<dyn Link>, Progress, Notifier), Failure> {
    let notifier = Notifier::new(&target.bench).map_err(Failure::blocked)?;
    let progress = Progress::new(manifest.profile.hardware);
    let link = target
        .connect_for_a_run(progress.operator(yes), &dir.join(archive::STDERR))
        .inspect_err(|_| progress.end())?;
    Ok((link, progress, notifier))
}
