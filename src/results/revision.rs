//! A new revision of a report. The one that it replaces is kept as it was issued.

use super::names::{RECORD, REVISIONS};
use super::store::{now, write_whole};
use crate::record::{Change, Record, Replaced, Revision};
use crate::report::RENDERINGS;
use sha2::{Digest, Sha256};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

/// Where a revision is kept once it has been replaced.
pub fn place_of_revision(dir: &Path, number: u32) -> PathBuf {
    dir.join(REVISIONS).join(number.to_string())
}

/// Keeps a copy of the reports in `dir`, whose record is `old`, and describes the revision that follows them.
pub fn next_revision(dir: &Path, old: &Record, changes: Vec<Change>) -> Result<Revision, String> {
    let number = old.revision_number();
    let place = place_of_revision(dir, number);
    let sha256 = keep(dir, &place).map_err(|error| {
        format!(
            "cannot keep revision {number} in {}: {error}",
            place.display()
        )
    })?;
    Ok(Revision {
        number: number.saturating_add(1),
        issued: now(),
        replaces: Replaced {
            revision: number,
            report_number: old.details.report_number.clone(),
            issued: old.issued().to_owned(),
            sha256,
        },
        changes,
    })
}

/// Returns the hash of the record.
fn keep(dir: &Path, place: &Path) -> io::Result<String> {
    let record = fs::read(dir.join(RECORD))?;
    if fs::read(place.join(RECORD)).is_ok_and(|kept| kept != record) {
        return Err(io::Error::other("another record is kept there already"));
    }
    fs::create_dir_all(place)?;
    for (name, _) in RENDERINGS
        .iter()
        .filter(|(name, _)| dir.join(name).is_file())
    {
        write_whole(&place.join(name), &fs::read(dir.join(name))?)?;
    }
    Ok(format!("{:x}", Sha256::digest(record)))
}
