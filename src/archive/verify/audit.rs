//! What an audit's record must be: by its options, and by its logs where they are still at hand.

use super::stored::Stored;
use super::verification::{Level, Verification};
use crate::archive::audit_manifest::{LogFile, LogSource};
use crate::archive::version::{Age, Version};
use crate::archive::{self, AUDIT_MANIFEST, AuditManifest, RECORD};
use crate::record::{Audit, Record};
use crate::text::count;
use std::fs;
use std::path::{Path, PathBuf};

/// Reads the logs at these places, and judges them with the audit's options.
pub type JudgeLogs = fn(&AuditManifest, &[PathBuf]) -> Result<Audit, String>;

/// What cannot be made again is taken from the record, and named as not checked. Without `judge`, no log is read.
pub fn expected(
    stored: &Stored,
    audit: &Audit,
    manifest: &AuditManifest,
    version: &Version,
    judge: Option<JudgeLogs>,
    verification: &mut Verification,
) -> Result<Record, String> {
    let record = &stored.record;
    let paths = judge.and_then(|_| find_all(&stored.dir, manifest, verification));
    if version.age() != Age::Current {
        verification.skip(format!(
            "the results, since only {} judges logs as it did",
            version.name()
        ));
        verification.agree(format!("the particulars in {RECORD} with {AUDIT_MANIFEST}"));
        // Another iais has another catalogue too.
        return Ok(Record {
            verdict: record.verdict,
            deviations: record.deviations.clone(),
            allowances: record.allowances.clone(),
            standards: record.standards.clone(),
            requirements: record.requirements.clone(),
            ..manifest.record(audit.clone())
        });
    }
    let Some((judge, paths)) = judge.zip(paths) else {
        verification
            .skip("what it says of the logs and the stations, which needs every log as it was");
        verification.agree(format!(
            "the rest of {RECORD} with that and {AUDIT_MANIFEST}"
        ));
        return Ok(manifest.record(audit.clone()));
    };
    let again = judge(manifest, &paths)?;
    let stations = count(again.stations.len(), "station");
    let rebuilt = manifest.record(again);
    verification.note_level(Level::Replay);
    verification.sum_up(format!(
        "The logs give the same verdict, {}, on {stations}.",
        rebuilt.verdict
    ));
    verification.agree(format!(
        "{RECORD}, field by field, with {AUDIT_MANIFEST} and the logs"
    ));
    Ok(rebuilt)
}

/// The place of each log, if all can be read again as they were judged.
fn find_all(
    dir: &Path,
    manifest: &AuditManifest,
    verification: &mut Verification,
) -> Option<Vec<PathBuf>> {
    let working_directory = Path::new(&manifest.working_directory);
    let places = Vec::from_iter(manifest.logs.iter().map(|log| {
        let place = find(dir, working_directory, log, verification)?;
        if log.has_broken_off {
            verification.skip(format!("where the reading of {} broke off", log.name));
        }
        (!log.has_broken_off).then_some(place)
    }));
    places.into_iter().collect()
}

fn find(
    dir: &Path,
    working_directory: &Path,
    LogSource { name, file, .. }: &LogSource,
    verification: &mut Verification,
) -> Option<PathBuf> {
    let Some(LogFile { size, sha256 }) = file else {
        verification.skip(format!(
            "the log {name}, which was no file, or changed while it was read"
        ));
        return None;
    };
    let base = name.rsplit(['/', '\\']).next().unwrap_or_default();
    let original = working_directory.join(name);
    let begins_with_it =
        |path: &PathBuf| archive::hash_of_start(path, *size).is_ok_and(|hash| hash == *sha256);
    let places = [dir.join(base), original.clone(), name.into(), base.into()];
    match places.into_iter().find(begins_with_it) {
        Some(path) if fs::metadata(&path).is_ok_and(|it| it.len() == *size) => {
            verification.agree(format!("the log {} with its hash", path.display()));
            return Some(path);
        }
        Some(path) => verification.agree(format!(
            "the start of the log {} with its hash; it has grown since",
            path.display()
        )),
        None if original.is_file() => verification.differ(format!(
            "{} is not the log that was judged",
            original.display()
        )),
        None => verification.skip(format!("the log {name}, which is not at hand")),
    }
    None
}
