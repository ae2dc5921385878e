//! `iais run`: runs suites against a unit.

use super::journal::Journal;
use super::manifest::{self, Manifest, TRANSCRIPT};
use super::outcome::{Exit, Failure, Outcome};
use super::progress::Progress;
use super::selection::Selection;
use super::target::{Target, TargetArgs};
use super::terminal::say;
use super::{files, resume, store};
use crate::bench::{Link, Recorder};
use crate::record::{Body, FORMAT, Verdict};
use crate::report::console_run;
use crate::run::{Campaign, Rulebook};
use crate::suite::Case;
use crate::text::printable;
use std::fs::{self, File};
use std::io::BufWriter;
use std::path::{Path, PathBuf};

/// Run suites against a unit, and write a report
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais run --device sim
  iais run --device sim:msg5-draught-tenfold --tag smoke
  iais run --device /dev/ttyUSB0 --bench bench.yaml --out reports/unit-7
  iais run my-suites/ --device 'exec:build/firmware --lockstep' --strict
  iais run --resume reports/unit-7

Exit status: 0 nothing failed; 1 a requirement failed; 2 bad usage or a bad file;
3 nothing failed, but something was blocked or the run broke off.")]
pub struct Args {
    /// Suite files, directories of them, or names of built-in suites [default: all built-in suites]
    #[arg(value_name = "SUITE|DIR")]
    pub suites: Vec<PathBuf>,
    #[command(flatten)]
    pub target: TargetArgs,
    #[command(flatten)]
    pub selection: Selection,
    /// Let a breach of an unconfirmed requirement fail, not warn
    #[arg(long)]
    pub strict: bool,
    /// Agree that the unit's settings are overwritten and that it transmits made-up data
    #[arg(long, short)]
    pub yes: bool,
    /// Where the results go [default: reports/ID]
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Go on with the run in DIR that broke off
    #[arg(long, value_name = "DIR")]
    pub resume: Option<PathBuf>,
}

pub fn run(args: Args) -> Outcome {
    if let Some(dir) = &args.resume {
        return resume::resume(dir, &args);
    }
    let roots = files::roots(&args.suites)?;
    let plan = files::plan(&roots)?;
    let selected = args.selection.apply(&plan.cases)?;
    let target = args.target.resolve()?;
    let mut profile = target.device.profile(&target.bench);
    profile.policy.strict = args.strict;
    let manifest = Manifest {
        format: FORMAT,
        id: store::new_id(),
        started: store::now(),
        tool_version: env!("CARGO_PKG_VERSION").to_owned(),
        device: target.shown.clone(),
        baud: args.target.baud,
        bench_file: args.target.bench.clone(),
        working_directory: std::env::current_dir().unwrap_or_default(),
        roots,
        suites: manifest::hashes(&plan),
        selection: args.selection.clone(),
        profile,
        details: target.bench.details.clone(),
        rulebook: Rulebook::current(files::builtin_cases()?),
    };

    let is_new = args.out.as_ref().is_none_or(|out| !out.exists());
    let dir = store::claim(args.out.as_deref(), &manifest.id)?;
    let connection =
        Connection::open(&target, &manifest, args.yes).inspect_err(|_| drop(is_new.then(|| fs::remove_dir(&dir))))?;
    let transcript = File::create_new(dir.join(TRANSCRIPT)).and_then(|transcript| {
        transcript.try_lock().ok();
        manifest.write(&dir, &plan).map(|()| transcript)
    });
    let transcript =
        transcript.map_err(|error| Failure::blocked(format!("cannot write to {}: {error}", dir.display())))?;
    let mut campaign = Campaign::new(&plan.cases, selected, &manifest.profile, &manifest.rulebook);
    connection.run(&mut campaign, &manifest, &dir, transcript);
    conclude(&campaign, &manifest, &dir)
}

pub struct Connection {
    link: Box<dyn Link>,
    progress: Progress,
}

impl Connection {
    pub fn open(target: &Target, manifest: &Manifest, yes: bool) -> Result<Self, Failure> {
        let progress = Progress::new(manifest.profile.hardware);
        let link = target.connect(progress.operator(yes)).inspect_err(|_| progress.end())?;
        Ok(Self { link, progress })
    }

    /// One session of the campaign, added to the transcript.
    pub fn run(self, campaign: &mut Campaign<'_>, manifest: &Manifest, dir: &Path, transcript: File) {
        let heading = format!("iais {} at {}", env!("CARGO_PKG_VERSION"), store::now());
        // The built-in simulator runs hours in a moment, and can always be run again.
        let eager = !(manifest.device == "sim" || manifest.device.starts_with("sim:"));
        let mut link = Recorder::new(self.link, BufWriter::new(transcript), eager, campaign.now, &heading);
        let estimate = |case: &Case| if campaign.reason_to_skip(case).is_none() { case.estimate() } else { 0 };
        let (total, estimates) = (campaign.size().0, campaign.remaining().iter().copied().map(estimate).collect());
        self.progress.begin("First contact");
        let mut journal =
            Journal { dir, progress: self.progress, durable: manifest.profile.hardware, total, estimates };
        campaign.run(&mut link, &mut journal, campaign.now);
        journal.progress.end();
    }
}

/// Writes the reports, and prints the sum of the run.
pub fn conclude(campaign: &Campaign<'_>, manifest: &Manifest, dir: &Path) -> Outcome {
    let record = manifest.record(campaign, manifest::transcript_hash(dir).unwrap_or_default());
    let written = store::write_reports(dir, &record);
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
        Ok(()) => say(printable(&format!("Report: {}", dir.join("report.html").display()))),
        Err(error) => troubles.push(error),
    }
    if record.verdict == Verdict::Skipped {
        troubles.push("every selected case was skipped, so nothing was tested".to_owned());
    }
    match troubles.is_empty() {
        true => Ok(record.verdict.into()),
        false => Err(Failure { exit: Exit::from(record.verdict.max(Verdict::Blocked)), message: troubles.join("\n") }),
    }
}
