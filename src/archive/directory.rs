//! Claiming a directory for new results, and the files in it that are ours. No other file is ever touched.

use super::evidence::evidence_files;
use super::manifest::Manifest;
use super::names::{
    AUDIT_MANIFEST, EARLIER, JOURNAL, MANIFEST, RECORD, REPRODUCER, SETTINGS, STDERR, SUMS,
    TRANSCRIPT,
};
use super::progress::Progress;
use super::revision::place_of_revision;
use super::store::read_unchecked_record;
use super::transcript::is_going_on;
use crate::files::cannot;
use crate::report::RENDERINGS;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// Creates `out`, or else `reports/ID`, unless it holds earlier results.
pub fn claim(out: Option<&Path>, id: &str) -> Result<PathBuf, String> {
    let dir = out.map_or_else(|| Path::new("reports").join(id), Path::to_owned);
    let mut ours = issued_names().chain([TRANSCRIPT, MANIFEST, AUDIT_MANIFEST]);
    if let Some(name) = ours.find(|name| dir.join(name).is_file()) {
        return Err(format!(
            "{} already holds results ({name}): give another --out, or add --overwrite to replace them",
            dir.display()
        ));
    }
    create(dir)
}

/// Creates `out`, whose results [`clear`] may then remove.
pub fn claim_to_overwrite(out: &Path) -> Result<PathBuf, String> {
    let refuse = cannot("overwrite", out);
    if is_going_on(out) {
        return Err(refuse("a run is still going on there"));
    }
    if has_only_copy_of_settings(out) {
        return Err(refuse(UNRESTORED));
    }
    // The new firmware may write to it from the moment that it starts.
    if out.join(MANIFEST).is_file() {
        fs::remove_file(out.join(STDERR)).ok();
    }
    create(out.to_owned())
}

pub const UNRESTORED: &str = "that run broke off before the unit had its own settings back, and settings.nmea is their \
only copy. Finish it with `iais run --resume` first";

/// Whether a run on a real port broke off there, and left test values in the unit.
pub fn has_only_copy_of_settings(dir: &Path) -> bool {
    let is_on_hardware = Manifest::read(dir).is_ok_and(|manifest| manifest.profile.hardware);
    let is_finished = || {
        let record = read_unchecked_record(dir).ok();
        let run = record.as_ref().and_then(|record| record.run());
        run.is_some_and(|run| run.interruption.is_none() || run.restoration.unconfirmed.is_empty())
    };
    is_on_hardware && dir.join(SETTINGS).exists() && !is_finished()
}

fn create(dir: PathBuf) -> Result<PathBuf, String> {
    fs::create_dir_all(&dir).map_err(cannot("create", &dir))?;
    Ok(dir)
}

/// Removes the results that [`claim_to_overwrite`] has left.
pub fn clear(dir: &Path) -> io::Result<()> {
    if dir.join(MANIFEST).is_file() {
        Progress::remove(dir);
    }
    let mut paths = our_files(dir);
    paths.retain(|path| *path != dir.join(STDERR));
    for path in paths {
        fs::remove_file(&path)?;
        // Each goes once it is empty.
        for parent in path.ancestors().skip(1).take_while(|parent| *parent != dir) {
            fs::remove_dir(parent).ok();
        }
    }
    Ok(())
}

/// Gives a retest in `dir` its own copy of the run that it goes on from.
pub fn copy_earlier(earlier: &Path, dir: &Path) -> io::Result<()> {
    for path in our_files(earlier) {
        let name = path.strip_prefix(earlier).map_err(io::Error::other)?;
        let copy = dir.join(EARLIER).join(name);
        fs::create_dir_all(copy.parent().unwrap_or(dir))?;
        // A read-only original must not give a copy that cannot be cleared.
        io::copy(&mut File::open(&path)?, &mut File::create_new(copy)?)?;
    }
    Ok(())
}

/// The files that each revision has.
fn issued_names() -> impl Iterator<Item = &'static str> {
    let renderings = RENDERINGS.iter().map(|(name, _)| *name);
    [RECORD].into_iter().chain(renderings).chain([SUMS])
}

/// The manifest comes last, since it tells which the others are.
pub(super) fn our_files(dir: &Path) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    let revisions = (1..).map(|number: u32| place_of_revision(dir, number));
    let kept = revisions.take_while(|place| place.is_dir());
    for place in kept.chain([dir.to_owned()]) {
        paths.extend(issued_names().map(|name| place.join(name)));
    }
    paths.extend([TRANSCRIPT, AUDIT_MANIFEST].map(|name| dir.join(name)));
    paths.extend(evidence_files(dir));
    if let Ok(manifest) = Manifest::read(dir) {
        paths.extend([JOURNAL, SETTINGS, STDERR].map(|name| dir.join(name)));
        paths.extend(manifest.exploration.map(|_| dir.join(REPRODUCER)));
        paths.extend(manifest.stored_suites(dir));
        if manifest.retest.is_some() {
            paths.extend(our_files(&dir.join(EARLIER)));
        }
    }
    paths.push(dir.join(MANIFEST));
    paths.retain(|path| path.is_file());
    paths
}
