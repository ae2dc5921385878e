//! What the commands that drive a unit share: the way from a plan to its reports.

use super::files;
use super::follower::Follower;
use super::outcome::{Exit, Failure, Outcome};
use super::progress::Progress;
use super::target::{Target, TargetArgs};
use super::terminal::say;
use crate::bench::{Link, Recorder};
use crate::record::{Body, FORMAT, Verdict};
use crate::report::console_run;
use crate::results::{self, Journal, Manifest};
use crate::run::{Campaign, Rulebook};
use crate::suite::{Plan, Root, Selection};
use crate::text::printable;
use std::fs::{self, File};
use std::io::BufWriter;
use std::path::{Path, PathBuf};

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
        id: results::new_id(),
        started: results::now(),
        tool_version: env!("CARGO_PKG_VERSION").to_owned(),
        device: target.shown.clone(),
        baud: args.baud,
        bench_file: args.bench.clone(),
        working_directory: std::env::current_dir().unwrap_or_default(),
        roots,
        suites: results::hashes(plan),
        selection: Selection::default(),
        profile,
        details: target.bench.details.clone(),
        rulebook: Rulebook::current(files::builtin_cases()?),
        exploration: None,
    })
}

pub struct Connection {
    link: Box<dyn Link>,
    progress: Progress,
    transcript: File,
}

impl Connection {
    /// Claims the directory for a new run, and returns it too.
    pub fn begin(
        target: &Target,
        manifest: &Manifest,
        plan: &Plan,
        out: Option<&Path>,
        yes: bool,
    ) -> Result<(PathBuf, Self), Failure> {
        let is_new = out.is_none_or(|out| !out.exists());
        let dir = results::claim(out, &manifest.id).map_err(Failure::usage)?;
        let opened = open(target, manifest, yes);
        if opened.is_err() && is_new {
            fs::remove_dir(&dir).ok();
        }
        let (link, progress) = opened?;
        let cannot_write =
            |error| Failure::blocked(format!("cannot write to {}: {error}", dir.display()));
        let transcript = results::create_transcript(&dir).map_err(cannot_write)?;
        manifest.write(&dir, plan).map_err(cannot_write)?;
        Ok((
            dir,
            Self {
                link,
                progress,
                transcript,
            },
        ))
    }

    pub fn resume(
        target: &Target,
        manifest: &Manifest,
        transcript: File,
        yes: bool,
    ) -> Result<Self, Failure> {
        let (link, progress) = open(target, manifest, yes)?;
        Ok(Self {
            link,
            progress,
            transcript,
        })
    }

    /// One session of the campaign, added to the transcript.
    pub fn run(mut self, campaign: &mut Campaign<'_>, manifest: &Manifest, dir: &Path) {
        let heading = format!("iais {} at {}", env!("CARGO_PKG_VERSION"), results::now());
        // The built-in simulator runs hours in a moment, and can always be run again.
        let is_builtin = manifest.device == "sim" || manifest.device.starts_with("sim:");
        let start = campaign.now();
        let mut link = Recorder::new(
            self.link,
            BufWriter::new(self.transcript),
            !is_builtin,
            start,
            &heading,
        );
        self.progress.begin("First contact");
        let journal = Journal::new(dir, manifest.profile.hardware);
        let mut follower = Follower::new(campaign, journal, &mut self.progress);
        campaign.run(&mut link, &mut follower, start);
        self.progress.end();
    }
}

fn open(
    target: &Target,
    manifest: &Manifest,
    yes: bool,
) -> Result<(Box<dyn Link>, Progress), Failure> {
    let progress = Progress::new(manifest.profile.hardware);
    let link = target
        .connect(progress.operator(yes))
        .inspect_err(|_| progress.end())?;
    Ok((link, progress))
}

/// Writes the reports, and prints the sum of the run.
pub fn conclude(campaign: &Campaign<'_>, manifest: &Manifest, dir: &Path) -> Outcome {
    let record = manifest.record(campaign, results::transcript_hash(dir).unwrap_or_default());
    let written = results::write_reports(dir, &record);
    let mut troubles = Vec::new();
    if let Body::Run(run) = &record.body {
        say(console_run::summary(&record, run));
        let way_on = |reason| {
            format!(
                "{reason}\n  To go on from here: iais run --resume {}",
                shell_words::quote(&dir.display().to_string())
            )
        };
        troubles.extend(run.interruption.iter().map(way_on));
    }
    match written {
        Ok(()) => say(printable(&format!(
            "Report: {}",
            dir.join("report.html").display()
        ))),
        Err(error) => troubles.push(error),
    }
    if record.verdict == Verdict::Skipped {
        troubles.push("every selected case was skipped, so nothing was tested".to_owned());
    }
    match troubles.is_empty() {
        true => Ok(record.verdict.into()),
        false => Err(Failure {
            exit: Exit::from(record.verdict.max(Verdict::Blocked)),
            message: troubles.join("\n"),
        }),
    }
}
