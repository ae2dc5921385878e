//! `iais run`: runs suites against a unit.

mod args;
pub(super) mod known;
mod retest;

pub use args::Args;

use super::execution::{Connection, new_manifest};
use super::files;
use super::outcome::Outcome;
use crate::archive::Manifest;
use crate::run::Campaign;

pub fn run(args: Args) -> Outcome {
    if let Some(dir) = &args.retest {
        return retest::retest(dir, &args);
    }
    let roots = files::roots(&args.suites)?;
    let named;
    // The built-in suites are loaded in any case, so once is enough.
    let plan = if args.suites.is_empty() {
        files::builtin_plan()?
    } else {
        named = files::plan(&roots)?;
        &named
    };
    let selected = args.selection.apply(&plan.cases)?;
    let target = args.target.resolve()?;
    let manifest = Manifest {
        selection: args.selection.clone(),
        known_failures: known::read(args.known_failures.as_deref(), plan)?,
        ..new_manifest(&args.target, &target, roots, plan, args.strict)?
    };
    let selected = manifest.rulebook.in_order(selected, &manifest.profile);
    let mut campaign = Campaign::new(&plan.cases, selected, &manifest.profile, &manifest.rulebook);
    let (dir, connection) = Connection::begin(&target, &manifest, plan, &args.out, args.yes)?;
    let ended = connection.run(&mut campaign, &manifest, &dir, args.session);
    Ok(ended.conclude(&campaign, args.require_complete).finish())
}
