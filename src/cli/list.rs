//! `iais list`: the cases, and how long they take.

use super::files;
use super::outcome::Failure;
use super::outcome::{Exit, Outcome};
use super::terminal::say;
use crate::bench::Profile;
use crate::run::Rulebook;
use crate::standard::Clause;
use crate::suite::Case;
use crate::suite::Selection;
use crate::text::{count, join, printable};
use crate::time::span;
use std::path::PathBuf;

/// List the cases, with estimates of their bench time
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais list
  iais list --tag smoke
  iais list --by-clause
  iais list my-suites/ --only 'convoy/*'")]
pub struct Args {
    /// Suite files, directories of them, or names of built-in suites [default: all built-in suites]
    #[arg(value_name = "SUITE|DIR")]
    suites: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    /// List the steps of the Test Standard, each with the cases that it needs
    #[arg(long)]
    by_clause: bool,
}

pub fn run(args: Args) -> Outcome {
    let plan = files::plan(&files::roots(&args.suites)?)?;
    let cases = args.selection.apply(&plan.cases).map_err(Failure::usage)?;
    let rulebook = Rulebook::current(files::builtin_cases()?);
    if args.by_clause {
        rulebook
            .catalogue()
            .clauses
            .iter()
            .for_each(|clause| list_clause(clause, &cases, &rulebook));
    } else {
        list_cases(&cases, &rulebook);
    }
    let ship = Profile::default();
    let applies = |case: &&&Case| {
        rulebook
            .exemption(&ship, &case.needs, &case.requirements)
            .is_none()
    };
    let total = span(
        cases
            .iter()
            .filter(applies)
            .map(|case| case.estimate())
            .sum(),
    );
    let others = match cases.len() - cases.iter().filter(applies).count() {
        0 => String::new(),
        others => format!(", without the {others} that are for other kinds of unit"),
    };
    say(format_args!(
        "{}: about {total} on a unit that reports a change after 12 s{others}",
        count(cases.len(), "case")
    ));
    Ok(Exit::Success)
}

fn list_cases(cases: &[&Case], rulebook: &Rulebook) {
    let width = cases
        .iter()
        .map(|case| case.id.chars().count())
        .max()
        .unwrap_or(0)
        .min(60);
    for case in cases {
        let steps = rulebook
            .catalogue()
            .clauses
            .iter()
            .filter(|clause| rulebook.is_needed_by(clause, case));
        let remark = |label: &str, list: String| {
            if list.is_empty() {
                list
            } else {
                format!(" [{label}: {list}]")
            }
        };
        let remarks = [
            remark("steps", join(steps.map(|clause| &clause.id), ", ")),
            remark("tags", join(&case.tags, ", ")),
            remark(
                "needs",
                join(case.needs.iter().map(|need| need.name()), ", "),
            ),
        ];
        let estimate = span(case.estimate());
        say(printable(&format!(
            "{:width$}  {estimate:>11}  {}{}",
            case.id,
            case.title,
            remarks.concat()
        )));
    }
}

fn list_clause(clause: &Clause, cases: &[&Case], rulebook: &Rulebook) {
    let own: Vec<_> = cases
        .iter()
        .filter(|case| rulebook.is_needed_by(clause, case))
        .collect();
    let ids = if own.is_empty() {
        "no case selected".to_owned()
    } else {
        join(own.iter().map(|case| &case.id), ", ")
    };
    let estimate = span(own.iter().map(|case| case.estimate()).sum());
    say(printable(&format!(
        "{:9}  {estimate:>11}  {}: {ids}",
        clause.id, clause.title
    )));
}
