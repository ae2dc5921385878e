//! `iais list`: the cases, and how long they take.

use super::files;
use super::outcome::{Exit, Outcome};
use super::selection::Selection;
use super::terminal::say;
use crate::text::{count, join, printable};
use crate::time::span;
use std::path::PathBuf;

/// List the cases, with estimates of their bench time
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais list
  iais list --tag smoke
  iais list my-suites/ --only 'convoy/*'")]
pub struct Args {
    /// Suite files, directories of them, or names of built-in suites [default: all built-in suites]
    #[arg(value_name = "SUITE|DIR")]
    suites: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: Args) -> Outcome {
    let plan = files::plan(&files::roots(&args.suites)?)?;
    let cases = args.selection.apply(&plan.cases)?;
    let width = cases.iter().map(|case| case.id.chars().count()).max().unwrap_or(0).min(60);
    for case in &cases {
        let remark = |label: &str, list: String| if list.is_empty() { list } else { format!(" [{label}: {list}]") };
        let remarks = remark("tags", join(&case.tags, ", "))
            + &remark("needs", join(case.needs.iter().map(|need| need.name()), ", "));
        say(printable(&format!("{:width$}  {:>11}  {}{remarks}", case.id, span(case.estimate()), case.title)));
    }
    let total = span(cases.iter().map(|case| case.estimate()).sum());
    say(format_args!("{}: about {total} on a unit that reports a change after 12 s", count(cases.len(), "case")));
    Ok(Exit::Success)
}
