//! `iais status`: how far a run is, or how it has ended.

use super::execution::{say_conformity, way_on};
use super::outcome::{Exit, Outcome};
use super::terminal::say;
use crate::archive::{self, INTERIM, Manifest, Progress, RECORD};
use crate::record::{Entry, Record, Verdict};
use crate::report::console_run;
use crate::text::count;
use crate::time::{Millis, span};
use std::path::{Path, PathBuf};

/// Show the progress of a run, its failures so far and the time left, or how it has ended
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  iais status reports/unit-7

It only reads, and does not disturb the run. The exit status is 0 whatever the results are.")]
pub struct Args {
    /// The directory of a run
    dir: PathBuf,
}

pub fn run(Args { dir }: Args) -> Outcome {
    // In this order, a run that ends meanwhile is never taken for one that was killed.
    let is_going_on = archive::is_going_on(&dir);
    let progress = Progress::read(&dir);
    if !is_going_on && progress.is_none() && dir.join(RECORD).is_file() {
        show_the_end(&archive::read_record(&dir)?, &dir);
        return Ok(Exit::Success);
    }
    let manifest = Manifest::read(&dir)?;
    let state = if is_going_on {
        "is going on"
    } else {
        "was cut off before it could write its reports"
    };
    say(format!(
        "Run {} on {} {state}.",
        manifest.id, manifest.device
    ));
    say(format!("Started: {}", manifest.started));
    if let Some(progress) = progress {
        say(format!(
            "Progress: {} of {} ended",
            progress.cases_ended,
            count(progress.cases, "case")
        ));
        if is_going_on {
            show_the_activity(&progress, manifest.profile.hardware);
        }
        show_failures("Failures so far", &progress.failures);
    }
    if dir.join(INTERIM).is_file() {
        say(format!("Interim report: {}", dir.join(INTERIM).display()));
    }
    if !is_going_on {
        say(way_on(&dir));
    }
    Ok(Exit::Success)
}

fn show_the_activity(progress: &Progress, is_real_time: bool) {
    say(format!("Now: {}", progress.activity));
    if let Some(question) = &progress.question {
        say(format!("Waiting for the operator: {question}"));
    } else if let Some(what) = &progress.waiting_for {
        say(format!("Last waiting for: {what}"));
    }
    // A person takes as long as they take, which says nothing of the rest.
    let passed = match is_real_time && progress.question.is_none() {
        true => since(&progress.since),
        false => 0,
    };
    let left = span(progress.left_ms.saturating_sub(passed).clamp(0, 1 << 40));
    let clock = if is_real_time {
        ""
    } else {
        " of bench time, which is virtual"
    };
    say(format!("Time left: about {left}{clock}"));
}

fn since(time: &str) -> Millis {
    let now = jiff::Timestamp::now();
    let then = time.parse().unwrap_or(now);
    (now.as_millisecond() - then.as_millisecond()).max(0)
}

fn show_failures(heading: &str, failures: &[Entry]) {
    match failures.len() {
        0 => say(format!("{heading}: none")),
        number => say(format!("{heading}: {number}")),
    }
    for failure in failures {
        say(format!("  {}: {}", failure.name, failure.value));
    }
}

fn show_the_end(record: &Record, dir: &Path) {
    let Some(run) = record.run() else {
        return say(format!(
            "Audit {} has ended, with the verdict {}.",
            record.id, record.verdict
        ));
    };
    let state = match &run.interruption {
        Some(cause) => format!("broke off: {cause}"),
        None => format!("has ended, with the verdict {}", record.verdict),
    };
    say(format!("Run {} on {} {state}.", record.id, run.device));
    say(format!("Started: {}", record.started));
    say(format!(
        "Finished: {}, after {} of bench time",
        record.finished,
        span(run.bench_time_ms)
    ));
    say(console_run::cases(run));
    let failed = run.cases_with(Verdict::Fail);
    show_failures(
        "Failures",
        &Vec::from_iter(failed.map(|case| Entry::new(&case.id, console_run::cause(case)))),
    );
    say(format!("Report: {}", dir.join("report.html").display()));
    if run.interruption.is_some() {
        say(way_on(dir));
    }
    say_conformity(record);
}
