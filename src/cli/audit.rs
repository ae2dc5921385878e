//! `iais audit`: judges recorded traffic, station by station.

use super::input::Input;
use super::outcome::{Failure, Outcome};
use super::terminal;
use crate::audit::{Auditor, requirement_results, verdict};
use crate::bench::Profile;
use crate::record::{Audit, Body, FORMAT, Record, Verdict};
use crate::report::console_audit;
use crate::results;
use crate::standard::{Catalogue, Policy};
use crate::text::{join, printable};
use std::path::PathBuf;

/// Judge recorded traffic, station by station, with no device
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais audit capture.log
  iais audit --mmsi 211999001 capture.log
  iais audit monday.log.gz tuesday.log.gz --out reports/week-39")]
pub struct Args {
    /// Logs, gzipped or not, oldest first; `-` is standard input
    #[arg(value_name = "LOG", required = true)]
    logs: Vec<PathBuf>,
    /// Write the reports into this directory
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Judge this station only
    #[arg(long, value_name = "N")]
    mmsi: Option<u32>,
    /// Let a breach of an unconfirmed requirement fail, not warn
    #[arg(long)]
    strict: bool,
    /// A bench file, for the laboratory, customer and item that the reports name, and for raised bases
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
    let dir = args
        .out
        .as_deref()
        .map(|out| results::claim(Some(out), &id))
        .transpose()
        .map_err(Failure::usage)?;

    let mut auditor = Auditor::new(args.mmsi);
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
        // A failed requirement keeps its exit status even where the reports cannot be written.
        let exit = record.verdict.max(Verdict::Blocked).into();
        results::write_reports(&dir, &record).map_err(|message| Failure { exit, message })?;
        terminal::say(printable(&format!("Reports are in {}", dir.display())));
    }
    Ok(record.verdict.into())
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
