//! `iais run --resume`: replays the transcript to where the run broke off, and goes on from there.

use super::execution::{Connection, conclude};
use super::files;
use super::outcome::{Exit, Failure, Outcome};
use super::run::{Args, known};
use super::terminal::say;
use crate::archive::{self, Manifest, Outline, Transcript};
use crate::bench::Profile;
use crate::record::Record;
use crate::run::Nobody;
use crate::suite::{Plan, Selection};
use std::path::Path;

pub fn resume(dir: &Path, args: &Args) -> Outcome {
    let manifest = Manifest::read(dir).map_err(Failure::usage)?;
    if manifest.tool_version != archive::VERSION {
        return Err(Failure::usage(format!(
            "cannot resume {}: it was begun by iais {}, and one report can name only one version",
            dir.display(),
            manifest.tool_version
        )));
    }
    let plan = manifest.stored_plan(dir).map_err(Failure::usage)?;
    if let Some(difference) = difference(&manifest, &plan, dir, args)? {
        return Err(Failure::usage(format!(
            "cannot resume {}: {difference}",
            dir.display()
        )));
    }
    let transcript = Transcript::reopen(dir)
        .map_err(|error| Failure::usage(format!("cannot resume {}: {error}", dir.display())))?;
    let (mut campaign, divergence) = manifest
        .replay(dir, &plan, &mut Nobody)
        .map_err(Failure::usage)?;
    if let Some(divergence) = divergence {
        return Err(Failure::usage(format!(
            "cannot resume {}: {divergence}",
            dir.display()
        )));
    }
    if campaign.is_complete() {
        say("This run had reached its end, so nothing is left to do.");
        let rebuilt = manifest.record(&campaign, dir).map_err(Failure::usage)?;
        let stored = dir
            .join(archive::RECORD)
            .exists()
            .then(|| archive::read_record(dir));
        return match stored.transpose().map_err(Failure::usage)? {
            Some(record) if is_final(&record, &rebuilt) => Ok(record.verdict_for_ci().into()),
            _ => conclude(&campaign, &manifest, dir),
        };
    }

    let target = args.target.or_those_of(&manifest)?.resolve()?;
    if without_port_names(&target.device.profile(&target.bench))
        != without_port_names(&manifest.profile)
    {
        return Err(Failure::usage(format!(
            "cannot resume {}: the bench is not the one that the run began on",
            dir.display()
        )));
    }
    if !manifest.profile.hardware && target.shown != manifest.device {
        return Err(Failure::usage(format!(
            "cannot resume {}: the run began on another device, {}",
            dir.display(),
            manifest.device
        )));
    }
    Connection::resume(&target, &manifest, dir, transcript, args.yes)?.run(
        &mut campaign,
        &manifest,
        dir,
        args.session,
    );
    let outcome = conclude(&campaign, &manifest, dir);
    outcome.map_err(|failure| {
        if campaign.met_another_unit() {
            Failure {
                exit: Exit::Usage,
                ..failure
            }
        } else {
            failure
        }
    })
}

/// A session may have been killed before it replaced the record of the one before.
fn is_final(stored: &Record, rebuilt: &Record) -> bool {
    let end = |record: &Record| {
        let run = record.run()?;
        Some((run.transcript_sha256.clone(), run.interruption.clone()))
    };
    stored.verdict == rebuilt.verdict && end(stored) == end(rebuilt)
}

/// What is not as it was when the run began.
fn difference(
    manifest: &Manifest,
    stored: &Plan,
    dir: &Path,
    args: &Args,
) -> Result<Option<String>, Failure> {
    let sums = |plan: &Plan| {
        archive::hashes(plan)
            .into_iter()
            .map(|file| file.sha256)
            .collect::<Vec<_>>()
    };
    let known_failures = known::read(args.known_failures.as_deref(), stored)?;
    Ok(if archive::hashes(stored) != manifest.suites {
        Some("the suites that were stored with it have changed".to_owned())
    } else if let Some(altered) = archive::altered_file(dir).map_err(Failure::usage)? {
        Some(altered)
    } else if let Some(objection) = Outline::read(dir)
        .map_err(Failure::usage)?
        .objection_to(manifest)
    {
        Some(objection)
    } else if let Some(name) = manifest.changed_suite(stored) {
        Some(format!("the suite {name} has changed since the run began"))
    } else if !args.suites.is_empty()
        && sums(&files::plan(&files::roots(&args.suites)?)?) != sums(stored)
    {
        Some("these are not the suites that the run began with".to_owned())
    } else if (args.selection != Selection::default() && args.selection != manifest.selection)
        || (args.strict && !manifest.profile.policy.strict)
        || (known_failures.is_some() && known_failures != manifest.known_failures)
    {
        Some("--only, --tag, --skip, --strict and --known-failures must stay as they were; they may be left out".to_owned())
    } else {
        args.out
            .dir
            .as_ref()
            .filter(|out| out.canonicalize().ok() != dir.canonicalize().ok())
            .map(|_| "its results stay there, so leave --out out".to_owned())
    })
}

/// An adapter that was plugged in again may have another name.
fn without_port_names(profile: &Profile) -> Profile {
    let mut profile = profile.clone();
    profile.policy.strict = false;
    [
        &mut profile.monitor,
        &mut profile.transmitter,
        &mut profile.sensors,
    ]
    .into_iter()
    .flatten()
    .for_each(String::clear);
    profile
}
