//! The options of `iais run`.

use crate::cli::execution::{OutArgs, SessionArgs};
use crate::cli::target::TargetArgs;
use crate::suite::Selection;
use std::path::PathBuf;

/// Run suites against a unit, and write a report
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais run --device sim
  iais run --device sim:msg5-draught-tenfold --tag smoke
  iais run --device /dev/ttyUSB0 --bench bench.yaml --out reports/unit-7
  iais run builtin my-suites/ --device 'exec:build/firmware --lockstep' --known-failures known.txt
  iais run --resume reports/unit-7
  iais run --retest reports/unit-7 --out reports/unit-7-retest
  iais run --retest reports/unit-7 --also --tag test-standard --out reports/unit-7-new-firmware

Exit status: 0 nothing failed; 1 a requirement failed; 2 bad usage or a bad file;
3 nothing failed, but something was blocked, the run broke off, or --require-complete objects.")]
pub struct Args {
    /// Suite files, directories of them, names of built-in suites, or `builtin` for all of those [default: builtin]
    #[arg(value_name = "SUITE|DIR")]
    pub suites: Vec<PathBuf>,
    #[command(flatten)]
    pub target: TargetArgs,
    #[command(flatten)]
    pub selection: Selection,
    /// Let a breach of an unconfirmed requirement fail, not warn
    #[arg(long)]
    pub strict: bool,
    /// Exit 3 if nothing failed but the test is incomplete, as when a step that applies was not tested
    #[arg(long)]
    pub require_complete: bool,
    /// Failures that must not affect the exit status: one case id, glob or requirement id a line
    #[arg(long, value_name = "FILE")]
    pub known_failures: Option<PathBuf>,
    #[command(flatten)]
    pub session: SessionArgs,
    /// Agree that the unit's settings are overwritten and that it transmits made-up data
    #[arg(long, short)]
    pub yes: bool,
    #[command(flatten)]
    pub out: OutArgs,
    /// Go on with the run in DIR that broke off
    #[arg(long, value_name = "DIR", conflicts_with = "overwrite")]
    pub resume: Option<PathBuf>,
    /// Run again what did not pass in DIR, and write one new report of the whole
    #[arg(long, value_name = "DIR", conflicts_with_all = ["resume", "suites"])]
    pub retest: Option<PathBuf>,
    /// Retest these cases too, although they had passed: globs or tags, or what --only and --tag select [default: all]
    #[arg(long, value_name = "SELECTION", requires = "retest", num_args = 0..)]
    pub also: Option<Vec<String>>,
}
