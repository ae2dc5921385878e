//! `iais audit`: judges traffic that is recorded or only listened to, station by station.

use super::execution::OutArgs;
use super::input::Input;
use super::listening::{End, ListenArgs, Tap};
use super::outcome::{Failure, Outcome};
use super::terminal;
use crate::audit::{Auditor, requirement_results, verdict};
use crate::bench::Profile;
use crate::record::{Audit, Body, FORMAT, Record, Verdict};
use crate::report::console_audit;
use crate::results;
use crate::standard::{Catalogue, Policy};
use crate::text::{count, join, printable};
use indicatif::{ProgressBar, ProgressFinish};
use std::ops::ControlFlow;
use std::path::PathBuf;

/// Judge traffic station by station: from logs, or by listening to a device
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais audit capture.log
  iais audit --mmsi 211999001 capture.log
  iais audit monday.log.gz tuesday.log.gz --out reports/week-39
  iais audit --device udp://:10110 --for 1h

With --device it listens until --for is over, Ctrl-C is pressed or the link is lost, and then reports.")]
pub struct Args {
    /// Logs, gzipped or not, oldest first; `-` is standard input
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
    /// Let a breach of an unconfirmed requirement fail, not warn
    #[arg(long)]
    strict: bool,
    /// A bench file: the laboratory, customer and item for the reports, and under `basis` the requirements that fail and do not only warn
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
}

pub fn run(args: Args) -> Outcome {
    let bench = super::files::bench_file(args.bench.as_deref())?;
    // The bench's tolerances are for its own ports, and do not apply to a log.
    let profile = Profile {
        policy: Policy {
            strict: args.strict,
            ..bench.profile.policy
        },
        ..Profile::default()
    };
    let (id, started) = (results::new_id(), results::now());
    let inputs = Input::each(&args.logs, true)?;
    let tap = args.listen.open_if_given(args.bench.as_deref())?;
    let out = OutArgs {
        dir: args.out,
        overwrite: args.overwrite,
    };
    let dir = out.dir.is_some().then(|| out.claim(&id)).transpose()?;

    let mut auditor = Auditor::new(args.mmsi);
    if let Some(tap) = tap {
        listen(tap, &mut auditor)?;
    }
    for input in inputs {
        let mut input = input?;
        let mut log = auditor.begin_log(&input.name);
        if let Err(error) = input.decode(|item, quotes| log.take(item, quotes)) {
            log.broke_off(&error.to_string());
        }
        log.end();
    }
    let audit = auditor.finish(&profile.policy);
    refuse_if_empty(&audit)?;

    let record = Record {
        format: FORMAT,
        id,
        verdict: verdict(&audit),
        tool_version: env!("CARGO_PKG_VERSION").to_owned(),
        started,
        finished: results::now(),
        strict: args.strict,
        details: bench.details,
        deviations: profile.deviations(),
        standards: Catalogue::builtin().standards.clone(),
        clauses: Vec::new(),
        requirements: requirement_results(&audit),
        body: Body::Audit(Box::new(audit)),
    };
    if let Body::Audit(audit) = &record.body {
        terminal::say(console_audit::render(&record, audit));
    }
    if let Some(dir) = dir {
        out.make_room(&dir)?;
        // A failed requirement keeps its exit status even where the reports cannot be written.
        let exit = record.verdict.max(Verdict::Blocked).into();
        results::write_reports(&dir, &record).map_err(|message| Failure { exit, message })?;
        terminal::say(printable(&format!("Reports are in {}", dir.display())));
    }
    Ok(record.verdict.into())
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
        |trouble| progress.suspend(|| terminal::note(printable(&format!("warning: {trouble}")))),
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

fn refuse_if_empty(audit: &Audit) -> Result<(), Failure> {
    let names = || join(audit.logs.iter().map(|log| &log.name), ", ");
    if audit.logs.iter().all(|log| log.messages == 0) {
        let first = audit.logs.iter().flat_map(|log| &log.unread).next();
        let cause = first.map_or(
            "it holds no VDM or VDO sentence".to_owned(),
            console_audit::unread,
        );
        return Err(Failure::usage(format!(
            "no message could be read from {}: {cause}",
            names()
        )));
    }
    match audit.only_mmsi {
        Some(mmsi) if audit.stations.is_empty() => Err(Failure::usage(format!(
            "no message from MMSI {mmsi:09} is in {}",
            names()
        ))),
        _ => Ok(()),
    }
}
