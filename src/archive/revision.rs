//! A new revision of a report. The one that it replaces is kept as it was issued.

use super::clock::now_after;
use super::names::{RECORD, REVISIONS, SUMS};
use super::store::write_whole;
use super::sums::{hash, hash_of_file};
use crate::files::cannot;
use crate::record::{Change, Record, Replaced, Revision};
use crate::report::RENDERINGS;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

/// Where a revision is kept once it has been replaced.
pub fn place_of_revision(dir: &Path, number: u32) -> PathBuf {
    dir.join(REVISIONS).join(number.to_string())
}

/// Keeps a copy of the reports in `dir`, whose record is `old`, and describes the revision that follows them.
pub fn next_revision(
    dir: &Path,
    old: &Record,
    changes: Vec<Change>,
    reason: Option<String>,
) -> Result<Revision, String> {
    let number = old.revision_number();
    let place = place_of_revision(dir, number);
    let replaces = keep(dir, old, &place).and_then(|()| replaced(old, &place));
    let replaces = replaces.map_err(cannot(&format!("keep revision {number} in"), &place))?;
    Ok(Revision {
        number: number.saturating_add(1),
        issued: now_after(old.issued()),
        replaces,
        changes,
        reason,
    })
}

/// What the next revision says of `old`, which is kept in `place`.
pub fn replaced(old: &Record, place: &Path) -> io::Result<Replaced> {
    let sums = place.join(SUMS);
    Ok(Replaced {
        revision: old.revision_number(),
        report_number: old.details.report_number.clone(),
        issued: old.issued().to_owned(),
        sha256: hash_of_file(&place.join(RECORD))?,
        sums_sha256: sums.exists().then(|| hash_of_file(&sums)).transpose()?,
    })
}

fn keep(dir: &Path, old: &Record, place: &Path) -> io::Result<()> {
    let record = fs::read(dir.join(RECORD))?;
    if fs::read(place.join(RECORD)).is_ok_and(|kept| kept != record) {
        return Err(io::Error::other("another record is kept there already"));
    }
    fs::create_dir_all(place)?;
    write_whole(&place.join(RECORD), &record)?;
    for (name, render) in RENDERINGS {
        if dir.join(name).is_file() {
            write_whole(&place.join(name), &fs::read(dir.join(name))?)?;
        } else if !old.files.is_empty() {
            // Its sums list the file, so the revision would not be whole without it.
            let drawn = render(old, &hash(&record)).map_err(io::Error::other)?;
            write_whole(&place.join(name), &drawn)?;
        }
    }
    // The laboratory may have signed them.
    if dir.join(SUMS).is_file() {
        write_whole(&place.join(SUMS), &fs::read(dir.join(SUMS))?)?;
    }
    Ok(())
}
