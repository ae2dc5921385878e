//! `iais check`: finds the mistakes in suites and a bench file, without a unit.

use super::files;
use super::outcome::{Exit, Failure, Outcome};
use super::terminal::say;
use crate::text::count;
use std::path::PathBuf;

/// Check suites and a bench file for mistakes, without a device
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais check my-suites/
  iais check voyage.yaml --bench bench.yaml")]
pub struct Args {
    /// Suite files, directories of them, or names of built-in suites [default: all built-in suites]
    #[arg(value_name = "SUITE|DIR")]
    suites: Vec<PathBuf>,
    /// Check this bench file too
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
}

pub fn run(args: Args) -> Outcome {
    let plan = files::plan(&files::roots(&args.suites)?)?;
    if plan.cases.is_empty() {
        return Err(Failure::usage("these files hold no case"));
    }
    files::bench_file(args.bench.as_deref())?;
    let bench = if args.bench.is_some() {
        ", nor in the bench file"
    } else {
        ""
    };
    say(format!(
        "No mistake in {} of {}{bench}.",
        count(plan.cases.len(), "case"),
        count(plan.files.len(), "file")
    ));
    Ok(Exit::Success)
}
