//! `iais run`: runs suites against a unit.

use super::execution::{Connection, conclude, new_manifest};
use super::files;
use super::outcome::{Failure, Outcome};
use super::target::TargetArgs;
use crate::results::Manifest;
use crate::run::Campaign;
use crate::suite::Selection;
use std::path::PathBuf;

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
    let roots = files::roots(&args.suites)?;
    let named;
    // The built-in suites are loaded in any case, so once is enough.
    let plan = if args.suites.is_empty() {
        files::builtin_plan()?
    } else {
        named = files::plan(&roots)?;
        &named
    };
    let selected = args.selection.apply(&plan.cases).map_err(Failure::usage)?;
    let target = args.target.resolve()?;
    let manifest = Manifest {
        selection: args.selection.clone(),
        ..new_manifest(&args.target, &target, roots, plan, args.strict)?
    };
    let selected = manifest.rulebook.in_order(selected);
    let mut campaign = Campaign::new(&plan.cases, selected, &manifest.profile, &manifest.rulebook);
    let (dir, connection) =
        Connection::begin(&target, &manifest, plan, args.out.as_deref(), args.yes)?;
    connection.run(&mut campaign, &manifest, &dir);
    conclude(&campaign, &manifest, &dir)
}
