//! `iais run --resume`: replays the transcript to where the run broke off, and goes on from there.

use super::execution::{Connection, Ended, restate};
use super::files;
use super::outcome::{Exit, Failure, Outcome};
use super::run::{Args, known};
use super::terminal::say;
use crate::archive::{self, Manifest, Outline, Transcript};
use crate::bench::Profile;
use crate::record::Record;
use crate::run::Nobody;
use crate::suite::{Plan, Selection};
use std::path::{Path, PathBuf};

pub fn resume(dir: &Path, args: &Args) -> Outcome {
    let refuse = |why: &str| Failure::usage(format!("cannot resume {}: {why}", dir.display()));
    let manifest = Manifest::read(dir)?;
    if manifest.tool_version != archive::VERSION {
        return Err(refuse(&format!(
            "it was begun by iais {}, and one report can name only one version",
            manifest.tool_version
        )));
    }
    let plan = manifest.stored_plan(dir)?;
    if let Some(difference) = difference(&manifest, &plan, dir, args)? {
        return Err(refuse(&difference));
    }
    let transcript = Transcript::reopen(dir).map_err(|error| refuse(&error.to_string()))?;
    let (mut campaign, divergence) = manifest.replay(dir, &plan, &mut Nobody)?;
    if let Some(divergence) = divergence {
        return Err(refuse(&divergence));
    }
    if campaign.is_complete() {
        say("This run had reached its end, so nothing is left to do.");
        let rebuilt = manifest.record(&campaign, dir)?;
        let has_record = dir.join(archive::RECORD).exists();
        return match has_record.then(|| archive::read_record(dir)).transpose()? {
            Some(record) if is_final(&record, &rebuilt) => {
                Ok(restate(&record, args.require_complete))
            }
            _ => {
                let ended = Ended::before(&manifest, dir, transcript);
                Ok(ended.conclude(&campaign, args.require_complete).finish())
            }
        };
    }

    let target = args.target.or_those_of(&manifest)?.resolve()?;
    let profile = target.device.profile(&target.bench);
    if without_port_names(&profile) != without_port_names(&manifest.profile) {
        return Err(refuse("the bench is not the one that the run began on"));
    }
    if !manifest.profile.hardware && target.shown != manifest.device {
        let why = format!("the run began on another device, {}", manifest.device);
        return Err(refuse(&why));
    }
    let connection = Connection::resume(&target, &manifest, dir, transcript, args.yes)?;
    let ended = connection.run(&mut campaign, &manifest, dir, args.session);
    let mut conclusion = ended.conclude(&campaign, args.require_complete);
    if campaign.met_another_unit() {
        conclusion = conclusion.with_exit(Exit::Usage);
    }
    Ok(conclusion.finish())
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
    let sums = |plan: &Plan| Vec::from_iter(archive::hashes(plan).into_iter().map(|it| it.sha256));
    let known_failures = known::read(args.known_failures.as_deref(), stored)?;
    let is_elsewhere = |out: &PathBuf| out.canonicalize().ok() != dir.canonicalize().ok();
    Ok(if archive::hashes(stored) != manifest.suites {
        Some("the suites that were stored with it have changed".to_owned())
    } else if let Some(altered) = archive::altered_file(dir)? {
        Some(altered)
    } else if let Some(objection) = Outline::read(dir)?.objection_to(manifest) {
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
    } else if args.out.dir.as_ref().is_some_and(is_elsewhere) {
        Some("a resumed run stays in its directory, so omit --out".to_owned())
    } else {
        None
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
