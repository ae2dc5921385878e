//! `iais audit`: judges traffic that is recorded or only listened to, station by station.

use super::execution::OutArgs;
use super::input::Input;
use super::interruption::Interruption;
use super::listening::{End, ListenArgs, Tap};
use super::outcome::{Failure, Outcome};
use super::recordings::SampleArgs;
use super::terminal;
use crate::archive::{self, AuditManifest};
use crate::audit::Auditor;
use crate::record::{Audit, Body, Verdict};
use crate::report::console_audit;
use crate::standard::{Edition, Policy};
use crate::text::{count, join};
use indicatif::{ProgressBar, ProgressFinish};
use std::io::ErrorKind;
use std::ops::ControlFlow;
use std::path::PathBuf;

/// Judge traffic station by station: from logs, or by listening to a device
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais audit capture.log
  iais audit --mmsi 211999001 capture.log
  iais audit monday.log.gz tuesday.log.gz --out reports/week-39
  iais audit --iq lock.sigmf-meta
  iais audit --device udp://:10110 --for 1h

With --device it listens until --for is over, Ctrl-C is pressed or the link is lost, and then reports.
Ctrl-C also ends the reading of a log or of standard input, and the report covers what was read.")]
#[command(group = clap::ArgGroup::new("stream").args(["device", "iq"]))]
pub struct Args {
    /// Logs, gzipped or not, or with --iq recordings, oldest first; `-` is standard input
    #[arg(
        value_name = "LOG",
        required_unless_present = "device",
        conflicts_with = "device"
    )]
    logs: Vec<PathBuf>,
    #[command(flatten)]
    listen: ListenArgs,
    /// Write the reports into this directory
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Replace the results that --out holds already. Other files there are left alone
    #[arg(long, requires = "out")]
    overwrite: bool,
    /// Judge this station only
    #[arg(long, value_name = "N")]
    mmsi: Option<u32>,
    /// The edition of the Test Standard that the stations are built to. Without it, what 1.01 allows only warns
    #[arg(long, value_name = "2.0|1.01")]
    edition: Option<Edition>,
    /// Let a breach of an unconfirmed requirement fail, not warn
    #[arg(long)]
    strict: bool,
    /// A bench file: the laboratory, customer and item for the reports, and under `basis` the requirements that fail and do not only warn
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
    #[command(flatten)]
    samples: SampleArgs,
}

pub fn run(args: Args) -> Outcome {
    let bench = super::files::bench_file(args.bench.as_deref())?;
    let policy = Policy {
        strict: args.strict,
        ..bench.profile.policy
    };
    let sources = args.samples.sources(&args.logs)?;
    let paths = Vec::from_iter(sources.iter().map(|it| it.path.clone()));
    let mut manifest = AuditManifest::new(&paths, args.mmsi, policy, bench.details);
    manifest.edition = args.edition.or(bench.edition);
    manifest.recordings = sources.iter().filter_map(|it| it.recording).collect();
    let interruption = Interruption::catch()?;
    let inputs = Input::each_until(&sources, true, Some(interruption.clone()))?;
    let tap = args.listen.open_if_given(args.bench.as_deref())?;
    let out = OutArgs {
        dir: args.out,
        overwrite: args.overwrite,
    };
    let claimed = out.dir.is_some().then(|| out.claim(&manifest.id));
    let dir = claimed.transpose()?;

    let mut auditor = Auditor::new(args.mmsi);
    if let Some(tap) = tap {
        listen(tap, &mut auditor)?;
    }
    for input in inputs {
        judge_log(input?, &mut auditor);
    }
    if interruption.has_come() {
        terminal::note("Interrupted: the audit covers what had been read.");
    }
    let audit = auditor.finish(manifest.terms());
    if !audit.is_interrupted() {
        refuse_if_empty(&audit, args.samples.is_given())?;
    }

    if dir.is_some() {
        manifest.hash_logs(&audit.logs);
    }
    let record = manifest.record(audit);
    if let Body::Audit(audit) = &record.body {
        terminal::say_styled(console_audit::render(&record, audit));
    }
    if let Some(dir) = dir {
        out.make_room(&dir)?;
        // A failed requirement keeps its exit status even where the reports cannot be written.
        let exit = record.verdict.max(Verdict::Blocked).into();
        let written = manifest
            .write(&dir)
            .and(archive::write_reports(&dir, &record));
        written.map_err(|message| Failure { exit, message })?;
        terminal::say(format!("Reports are in {}", dir.display()));
    }
    Ok(record.verdict.into())
}

pub fn judge_log(mut input: Input, auditor: &mut Auditor) {
    let mut log = auditor.begin_log(&input.name);
    match input.decode(|item, quotes| log.take(item, quotes)) {
        Ok(()) => {}
        Err(error) if error.kind() == ErrorKind::Interrupted => log.interrupted(),
        Err(error) => log.broke_off(&error.to_string()),
    }
    log.end();
}

fn listen(mut tap: Tap, auditor: &mut Auditor) -> Result<(), Failure> {
    tap.announce();
    // It draws only where standard error is a terminal.
    let progress = ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
    let mut log = auditor.begin_log(tap.name());
    let mut messages = 0_u64;
    let end = tap.decode(
        |item, quotes| {
            messages += u64::from(item.is_ok());
            progress.set_message(format!("{} so far", count(messages, "message")));
            log.take(item, quotes);
            ControlFlow::Continue(())
        },
        |trouble| progress.suspend(|| terminal::note(format!("warning: {trouble}"))),
    );
    if messages == 0 {
        return Err(tap.no_message(&end));
    }
    if let End::Lost(reason) = end {
        log.broke_off(&reason);
    }
    log.end();
    Ok(())
}

fn refuse_if_empty(audit: &Audit, is_of_samples: bool) -> Result<(), String> {
    let names = join(audit.logs.iter().map(|log| &log.name), ", ");
    if audit.logs.iter().all(|log| log.messages == 0) {
        let first = audit.logs.iter().flat_map(|log| &log.unread).next();
        let cause = first.map(console_audit::unread);
        let usual = if is_of_samples {
            "it holds no packet"
        } else {
            "it holds no VDM or VDO sentence"
        };
        let cause = cause.as_deref().unwrap_or(usual);
        return Err(format!("no message could be read from {names}: {cause}"));
    }
    match audit.only_mmsi {
        Some(mmsi) if audit.stations.is_empty() => {
            Err(format!("no message from MMSI {mmsi:09} is in {names}"))
        }
        _ => Ok(()),
    }
}
