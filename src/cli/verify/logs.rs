//! Finds the logs of an audit, which stay where the user has them, and holds them against their hashes.

use super::findings::Findings;
use crate::results::{self, AuditManifest, LogFile, LogSource};
use std::fs;
use std::path::{Path, PathBuf};

/// The place of each log, if all can be read again as they were judged.
pub fn find_all(
    dir: &Path,
    manifest: &AuditManifest,
    findings: &mut Findings,
) -> Option<Vec<PathBuf>> {
    let places = Vec::from_iter(manifest.logs.iter().map(|log| {
        let place = find(dir, Path::new(&manifest.working_directory), log, findings)?;
        if log.has_broken_off {
            findings.skip(format!("where the reading of {} broke off", log.name));
        }
        (!log.has_broken_off).then_some(place)
    }));
    places.into_iter().collect()
}

fn find(
    dir: &Path,
    working_directory: &Path,
    LogSource { name, file, .. }: &LogSource,
    findings: &mut Findings,
) -> Option<PathBuf> {
    let Some(LogFile { size, sha256 }) = file else {
        findings.skip(format!(
            "the log {name}, which was no file, or changed while it was read"
        ));
        return None;
    };
    let base = name.rsplit(['/', '\\']).next().unwrap_or_default();
    let original = working_directory.join(name);
    let begins_with_it =
        |path: &PathBuf| results::hash_of_start(path, *size).is_ok_and(|hash| hash == *sha256);
    let places = [dir.join(base), original.clone(), name.into(), base.into()];
    match places.into_iter().find(begins_with_it) {
        Some(path) if fs::metadata(&path).is_ok_and(|it| it.len() == *size) => {
            findings.agree(format!("the log {} with its hash", path.display()));
            return Some(path);
        }
        Some(path) => findings.agree(format!(
            "the start of the log {} with its hash; it has grown since",
            path.display()
        )),
        None if original.is_file() => findings.differ(format!(
            "{} is not the log that was judged",
            original.display()
        )),
        None => findings.skip(format!("the log {name}, which is not at hand")),
    }
    None
}
