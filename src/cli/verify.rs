//! `iais verify`: judges a run's transcript again.

use super::outcome::{Exit, Failure, Outcome};
use super::terminal::say;
use crate::record::{CaseRecord, Record, Run, Status};
use crate::results::{self, Manifest};
use crate::text::{count, printable};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// Judge a run's transcript again, and compare verdicts and hashes with its record
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  iais verify reports/unit-7

Exit status: 0 they agree; 1 they differ; 2 the directory cannot be read.")]
pub struct Args {
    /// The directory of a run
    dir: PathBuf,
}

pub fn run(Args { dir }: Args) -> Outcome {
    let record = results::read_unchecked_record(&dir).map_err(Failure::usage)?;
    let differences = differences_from(&record, &dir)?;
    differences
        .iter()
        .for_each(|difference| say(printable(&format!("differs: {difference}"))));
    if !differences.is_empty() {
        return Err(Failure {
            exit: Exit::Failed,
            message: format!(
                "the record in {} does not follow from its transcript",
                dir.display()
            ),
        });
    }
    let subject = match record.runs().len() {
        1 => "The transcript gives".to_owned(),
        runs => format!("The transcripts of {runs} runs give"),
    };
    say(format_args!(
        "{subject} the same verdict, {}, on {}, and the hashes agree.",
        record.verdict,
        count(record.run().map_or(0, |run| run.cases.len()), "case")
    ));
    Ok(Exit::Success)
}

/// Between the record in `dir` and what its transcript gives.
pub fn differences(dir: &Path) -> Result<Vec<String>, Failure> {
    differences_from(
        &results::read_unchecked_record(dir).map_err(Failure::usage)?,
        dir,
    )
}

fn differences_from(record: &Record, dir: &Path) -> Result<Vec<String>, Failure> {
    let Some(run) = record.run() else {
        return Err(Failure::usage(
            "this is an audit, which has no transcript: audit the logs again, and compare with `iais diff`",
        ));
    };
    let manifest = Manifest::read(dir).map_err(Failure::usage)?;
    let plan = manifest.stored_plan(dir).map_err(Failure::usage)?;
    let (campaign, divergence) = manifest.replay(dir, &plan).map_err(Failure::usage)?;

    let mut found = Vec::new();
    if manifest.retest.is_some() {
        let earlier = differences(&dir.join(results::EARLIER))?;
        found.extend(
            earlier
                .iter()
                .map(|difference| format!("in the earlier run, {difference}")),
        );
        if !found.is_empty() {
            return Ok(found);
        }
    }
    let again = manifest.record(&campaign, dir).map_err(Failure::usage)?;
    let hashes = |record: &Record| {
        Vec::from_iter(record.runs().into_iter().map(|run| run.transcript_sha256))
    };
    let own_hash = again.run().map(|run| &run.transcript_sha256);
    if own_hash != Some(&run.transcript_sha256) || hashes(record) != hashes(&again) {
        found.push("the transcript's hash is not the one in the record".to_owned());
    }
    if results::hashes(&plan) != run.suites {
        found.push("the hashes of the stored suites are not those in the record".to_owned());
    }
    found.extend(divergence);
    if let Some(run_again) = again.run() {
        compare((record, run), (&again, run_again), &mut found);
        let superseded =
            |run: &Run| Vec::from_iter(run.superseded.iter().map(|it| it.case.clone()));
        if superseded(run) != superseded(run_again)
            || run.known_failures != run_again.known_failures
        {
            found.push(
                "the known or the superseded failures are not those in the record".to_owned(),
            );
        }
    }
    Ok(found)
}

fn compare(
    (record, run): (&Record, &Run),
    (again, run_again): (&Record, &Run),
    differences: &mut Vec<String>,
) {
    let mut differ =
        |what: &str, recorded: String, found: String| {
            differences.extend((recorded != found).then(|| {
                format!("{what} is {recorded} in the record, and {found} by the transcript")
            }));
        };
    differ(
        "the verdict",
        record.verdict.to_string(),
        again.verdict.to_string(),
    );
    let unit = |run: &Run| {
        format!(
            "{:?}{}",
            run.unit,
            if run.simulated { ", simulated" } else { "" }
        )
    };
    differ("the unit", unit(run), unit(run_again));
    let rule = |record: &Record| {
        format!(
            "{}, with {}",
            if record.strict { "strict" } else { "usual" },
            count(record.deviations.len(), "deviation")
        )
    };
    differ("the decision rule", rule(record), rule(again));
    let find = |run: &'_ Run, id: &str| -> Option<CaseRecord> {
        run.cases.iter().find(|case| case.id == id).cloned()
    };
    let only_again = run_again
        .cases
        .iter()
        .filter(|case| find(run, &case.id).is_none());
    for id in run.cases.iter().chain(only_again).map(|case| &case.id) {
        let (recorded, found) = (find(run, id), find(run_again, id));
        let verdict = |case: &Option<CaseRecord>| {
            case.as_ref()
                .map_or("absent".to_owned(), |case| case.verdict.to_string())
        };
        let altered = recorded.as_ref().zip(found.as_ref()).is_some_and(|(a, b)| {
            a.verdict == b.verdict && (a.checks != b.checks || a.run != b.run)
        });
        differ(
            &format!("case {id}"),
            verdict(&recorded)
                + if altered {
                    " with other measurements"
                } else {
                    ""
                },
            verdict(&found),
        );
    }
    let (recorded, found) = (statuses(record), statuses(again));
    for what in recorded.keys().chain(found.keys()).collect::<BTreeSet<_>>() {
        let status = |all: &BTreeMap<String, Status>| {
            all.get(what).map_or("absent".to_owned(), Status::to_string)
        };
        differ(what, status(&recorded), status(&found));
    }
}

fn statuses(record: &Record) -> BTreeMap<String, Status> {
    let requirements = record
        .requirements
        .iter()
        .map(|it| (format!("requirement {}", it.id), it.status));
    let clauses = record
        .clauses
        .iter()
        .map(|it| (format!("step {}", it.id), it.status));
    requirements.chain(clauses).collect()
}
