//! `iais run --retest`: runs again what did not pass, and reports on the whole.

use super::args::Args;
use super::known;
use crate::archive::{self, Manifest, Purpose, Version};
use crate::bench::Profile;
use crate::cli::execution::{Connection, new_manifest, restate};
use crate::cli::outcome::{Failure, Outcome};
use crate::cli::terminal::{note, say};
use crate::cli::verify;
use crate::record::{CaseRecord, Record};
use crate::suite::{Case, Plan, Selection};
use crate::text::count;
use crate::verdict::to_retest;
use std::collections::BTreeSet;
use std::path::Path;

/// Earlier versions did not judge the traffic by the Class A requirements.
const FIRST_TO_RETEST: [u32; 3] = [0, 4, 0];

pub fn retest(dir: &Path, args: &Args) -> Outcome {
    let refuse = |why: String| Failure::usage(format!("cannot retest {}: {why}", dir.display()));
    let mut record = archive::read_record(dir).map_err(refuse)?;
    if record.run().is_none() {
        return Err(refuse("it is an audit, not a run".to_owned()));
    }
    let earlier = Manifest::read(dir).map_err(refuse)?;
    if let Some(obstacle) = obstacle(dir, &earlier, args)? {
        return Err(refuse(obstacle));
    }
    let plan = earlier.stored_plan(dir).map_err(refuse)?;
    if let Some(name) = earlier.changed_suite(&plan) {
        note(format!(
            "note: {name} has changed since. A retest uses the suites as they were stored with the run"
        ));
    }

    let target_args = args.target.or_those_of(&earlier)?;
    let target = target_args.resolve()?;
    let strict = earlier.profile.policy.strict;
    let mut details = target.bench.details.clone();
    if args.target.bench.is_none() {
        // The earlier run's bench file may still hold what a revision has withdrawn.
        details = details.with_corrections(&earlier.details, &record.details);
    }
    let manifest = Manifest {
        details,
        selection: earlier.selection.clone(),
        rulebook: earlier.rulebook.clone(),
        known_failures: known::read(args.known_failures.as_deref(), &plan)?,
        retest: Some(chosen(&record, &earlier, &plan, args)?),
        ..new_manifest(&target_args, &target, earlier.roots.clone(), &plan, strict)?
    };
    if let Some(difference) = difference(&earlier.profile, &manifest.profile) {
        return Err(refuse(format!(
            "{difference}, so the two runs would not make one report. Start a new run"
        )));
    }

    let mut campaign = manifest.campaign(&plan)?;
    let can_run = |case: &&&Case| campaign.scope().reason_to_skip(case).is_none();
    let number = campaign.remaining().iter().filter(can_run).count();
    if number == 0 {
        say(format!(
            "No case is left that this bench can retest. The report in {} remains valid, with the verdict {}. \
             --also runs cases again that have passed.",
            dir.display(),
            record.verdict
        ));
        record.expect_failures(manifest.known_failures.as_deref().unwrap_or_default());
        return Ok(restate(&record, args.require_complete));
    }
    let (out, connection) = Connection::begin(&target, &manifest, &plan, &args.out, args.yes)?;
    let places = format!("{} to {}", dir.display(), out.display());
    archive::copy_earlier(dir, &out)
        .map_err(|error| Failure::blocked(format!("cannot copy {places}: {error}")))?;
    say(format!(
        "Retest of run {}: {} to run again",
        record.id,
        count(number, "case")
    ));
    let ended = connection.run(&mut campaign, &manifest, &out, args.session);
    Ok(ended.conclude(&campaign, args.require_complete).finish())
}

fn obstacle(dir: &Path, earlier: &Manifest, args: &Args) -> Result<Option<String>, Failure> {
    let out = args.out.dir.as_ref().and_then(|it| it.canonicalize().ok());
    let would_replace_it = out
        .zip(dir.canonicalize().ok())
        .is_some_and(|(out, dir)| dir == out || dir.starts_with(out.join(archive::EARLIER)));
    let version = Version::new(&earlier.tool_version);
    let obstacle = if earlier.exploration.is_some() {
        "it is an exploration. Repeat that with `iais explore --seed`, or run its reproducer.yaml"
            .to_owned()
    } else if let Err(later) = version.refuse_if_later("it") {
        later
    } else if version.is_before(FIRST_TO_RETEST) {
        format!(
            "iais {} judged it by other rules. Start a new run",
            earlier.tool_version
        )
    } else if would_replace_it {
        "its directory is never overwritten, so give another --out".to_owned()
    } else if args.strict && !earlier.profile.policy.strict {
        "it ran without --strict, and all runs of one report must use the same decision rule"
            .to_owned()
    } else if archive::is_going_on(dir) {
        "that run is still going on".to_owned()
    } else if archive::has_only_copy_of_settings(dir) {
        archive::UNRESTORED.to_owned()
    } else {
        let first = verify::first_difference(dir, Purpose::Verify)?;
        return Ok(first.map(|difference| format!("its record does not verify: {difference}")));
    };
    Ok(Some(obstacle))
}

/// What did not pass and what `--skip` had left out. The command's own selection narrows that, or with `--also` adds to it.
fn chosen(
    record: &Record,
    earlier: &Manifest,
    plan: &Plan,
    args: &Args,
) -> Result<BTreeSet<String>, String> {
    let reported = record.run().map_or(&[][..], |run| &run.cases);
    let without_skip = Selection {
        skip: Vec::new(),
        ..earlier.selection.clone()
    };
    let mut left_out = without_skip.apply(&plan.cases)?;
    left_out.retain(|case| reported.iter().all(|other| other.id != case.id));

    let mut due = to_retest(record);
    due.extend(left_out.into_iter().map(|case| case.id.clone()));
    let mut bounds = args.selection.clone();
    if let Some(names) = &args.also {
        due.extend(also(names, &args.selection, reported, plan)?);
        bounds.only.clear();
        bounds.tags.clear();
    }
    let selected = bounds.apply(&plan.cases)?;
    due.retain(|id| selected.iter().any(|case| case.id == *id));
    Ok(due)
}

/// The ids of the cases with these tags or globs, and of the selection. With neither, of all that were `reported`.
fn also(
    names: &[String],
    selection: &Selection,
    reported: &[CaseRecord],
    plan: &Plan,
) -> Result<Vec<String>, String> {
    let of_name = |name: &String| {
        let names = vec![name.clone()];
        match plan.cases.iter().any(|case| case.has_tag(name)) {
            true => Selection {
                tags: names,
                ..Selection::default()
            },
            false => Selection {
                only: names,
                ..Selection::default()
            },
        }
    };
    let mut selections = Vec::from_iter(names.iter().map(of_name));
    if !selection.only.is_empty() || !selection.tags.is_empty() {
        selections.push(selection.clone());
    }
    if selections.is_empty() {
        return Ok(reported.iter().map(|case| case.id.clone()).collect());
    }
    let mut ids = Vec::new();
    for selection in selections {
        let cases = selection
            .apply(&plan.cases)
            .map_err(|error| format!("--also: {error}"))?;
        ids.extend(cases.into_iter().map(|case| case.id.clone()));
    }
    Ok(ids)
}

/// The roles may differ, since that is how skipped cases get to run. The way of judging may not.
fn difference(was: &Profile, now: &Profile) -> Option<&'static str> {
    if was.hardware != now.hardware {
        Some("one run is on a real port and the other on virtual time")
    } else if (was.kind, was.edition) != (now.kind, now.edition) {
        Some("the bench file declares another kind of unit or another edition")
    } else if was.deviations() != now.deviations() {
        Some("the bench file has other tolerances or another `basis`")
    } else {
        None
    }
}
