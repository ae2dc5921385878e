//! `iais list`: the cases, and how long they take.

use super::durations::{Durations, time_cases};
use super::files;
use super::outcome::{Exit, Outcome};
use super::terminal::say;
use crate::bench::{Device, Profile};
use crate::standard::Clause;
use crate::suite::{Case, Selection};
use crate::text::{count, join};
use crate::time::{Millis, span};
use crate::verdict::Rulebook;
use std::path::PathBuf;

/// List the cases in the order in which they run, with estimates of their bench time
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais list
  iais list --tag smoke
  iais list --bench bench.yaml
  iais list --by-clause
  iais list my-suites/ --only 'convoy/*'")]
pub struct Args {
    /// Suite files, directories of them, names of built-in suites, or `builtin` for all of those [default: builtin]
    #[arg(value_name = "SUITE|DIR")]
    suites: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    /// List the steps of the Test Standard, each with the cases that it needs
    #[arg(long)]
    by_clause: bool,
    /// Estimate for this bench [default: one with every role but an operator]
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
    /// The device, as for `run`, since `sim` and `exec:` bring their own roles. It is not opened
    #[arg(long, short, value_name = "SPEC")]
    device: Option<String>,
}

pub fn run(args: Args) -> Outcome {
    let plan = files::plan(&files::roots(&args.suites)?)?;
    let cases = args.selection.apply(&plan.cases)?;
    let rulebook = Rulebook::current(files::builtin_cases()?);
    let profile = profile(&args)?;
    let cases = rulebook.in_order(cases, &profile);
    let Durations { times, overhead } = time_cases(&cases, &profile, &rulebook);
    let timed: Vec<Timed<'_>> = cases.into_iter().zip(times).collect();
    if args.by_clause {
        for clause in &rulebook.catalogue().clauses {
            list_clause(clause, &timed, &rulebook);
        }
    } else {
        list_cases(&timed, &rulebook);
    }
    let total = span(overhead + timed.iter().filter_map(|(_, time)| *time).sum::<Millis>());
    let others = match timed.iter().filter(|(_, time)| time.is_none()).count() {
        0 => String::new(),
        others => format!(", without the {others} that this bench skips"),
    };
    say(format!(
        "{}: about {total} on a unit that reports a change after 12 s{others}",
        count(timed.len(), "case")
    ));
    Ok(Exit::Success)
}

/// With its bench time, unless the bench skips it.
type Timed<'a> = (&'a Case, Option<Millis>);

fn profile(args: &Args) -> Result<Profile, String> {
    let bench = files::bench_file(args.bench.as_deref())?;
    let spec = match args.device.as_ref().or(bench.port.as_ref()) {
        Some(spec) => spec,
        None if args.bench.is_some() => return Ok(bench.profile),
        None => "sim",
    };
    let device = Device::parse(spec, None)?;
    Ok(device.into_declared(&bench).profile(&bench))
}

fn describe(time: Option<Millis>) -> String {
    time.map_or("skipped".to_owned(), span)
}

fn list_cases(cases: &[Timed<'_>], rulebook: &Rulebook) {
    let widths = cases.iter().map(|(case, _)| case.id.chars().count());
    let width = widths.max().unwrap_or(0).min(60);
    for (case, time) in cases {
        let clauses = rulebook.catalogue().clauses.iter();
        let steps = clauses.filter(|clause| rulebook.is_needed_by(clause, case));
        let mut line = format!(
            "{:width$}  {:>11}  {}",
            case.id,
            describe(*time),
            case.title
        );
        for (label, list) in [
            ("steps", join(steps.map(|clause| &clause.id), ", ")),
            ("tags", join(&case.tags, ", ")),
            ("needs", join(case.needs.iter().map(|it| it.name()), ", ")),
        ] {
            if !list.is_empty() {
                line += &format!(" [{label}: {list}]");
            }
        }
        say(line);
    }
}

fn list_clause(clause: &Clause, cases: &[Timed<'_>], rulebook: &Rulebook) {
    let own: Vec<_> = cases
        .iter()
        .filter(|(case, _)| rulebook.is_needed_by(clause, case))
        .collect();
    let ids = if own.is_empty() {
        "no case selected".to_owned()
    } else {
        join(own.iter().map(|(case, _)| &case.id), ", ")
    };
    let times = own.iter().filter_map(|(_, time)| *time);
    let estimate = describe(times.reduce(|a, b| a + b));
    say(format!(
        "{:9}  {estimate:>11}  {}: {ids}",
        clause.id, clause.title
    ));
}
