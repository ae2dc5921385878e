//! Writing a record, its renderings and the sums over the directory.

use super::contents::{covered_names, source_files, source_names};
use super::names::{MANIFEST, RECORD, STDERR, SUMS};
use super::store::write_whole;
use super::sums::{Sums, hash, hash_of_file};
use crate::files::cannot;
use crate::record::Record;
use crate::report::RENDERINGS;
use std::fs;
use std::io;
use std::path::Path;

/// For the end of a run or an audit, when all other files are whole. It writes as many as it can, and the error names the
/// others.
pub fn write_reports(dir: &Path, record: &Record) -> Result<(), String> {
    detach_stderr(dir);
    let files = source_files(dir);
    let record = Record {
        files: files.clone().unwrap_or_default(),
        ..record.clone()
    };
    write_record(dir, &record)?;
    draw(dir, &record, files.is_ok())?;
    files.map(drop)
}

/// The caller has verified the directory, if it has sums.
pub fn write_revision(dir: &Path, record: &Record) -> Result<(), String> {
    write_record(dir, record)?;
    write_renderings(dir, record)
}

/// Of the record that is there. Sums are renewed but never begun, since nothing vouches for a directory without them.
pub fn write_renderings(dir: &Path, record: &Record) -> Result<(), String> {
    draw(dir, record, dir.join(SUMS).is_file())
}

/// A child of the firmware may outlive it, and go on adding to the file that is open. A copy takes that file's place.
fn detach_stderr(dir: &Path) {
    if source_names(dir).iter().any(|name| name == STDERR) {
        let path = dir.join(STDERR);
        let copy = path.with_added_extension("part");
        let replaced = fs::copy(&path, &copy).and_then(|_| fs::rename(&copy, &path));
        if replaced.is_err() {
            fs::remove_file(copy).ok();
        }
    }
}

fn write_record(dir: &Path, record: &Record) -> Result<(), String> {
    let path = dir.join(RECORD);
    let text = serde_json::to_string_pretty(record).map_err(cannot("write", &path))?;
    write_whole(&path, (text + "\n").as_bytes()).map_err(cannot("write", &path))
}

fn draw(dir: &Path, record: &Record, with_sums: bool) -> Result<(), String> {
    let path = dir.join(RECORD);
    let digest = hash_of_file(&path).map_err(cannot("read", &path))?;
    let mut errors = Vec::new();
    let mut drawn = Vec::new();
    for (name, render) in RENDERINGS {
        match render(record, &digest) {
            Ok(bytes) => drawn.push((*name, bytes)),
            Err(error) => errors.push(cannot("write", &dir.join(name))(error)),
        }
    }
    // The sums come first, so that `iais report` can make up for a rendering that finds the disk full.
    if with_sums && let Err(error) = write_sums(dir, record, &drawn) {
        errors.push(cannot("write", &dir.join(SUMS))(error) + way_to_sums(dir));
    }
    for (name, bytes) in drawn {
        let path = dir.join(name);
        errors.extend(write_whole(&path, &bytes).err().map(cannot("write", &path)));
    }
    if errors.is_empty() {
        Ok(())
    } else {
        Err(errors.join("\n"))
    }
}

/// Lines that the laboratory has added for its own files stay.
fn write_sums(dir: &Path, record: &Record, drawn: &[(&str, Vec<u8>)]) -> io::Result<()> {
    let before = Sums::read(dir).map_err(io::Error::other)?;
    let mut sums = before.clone().unwrap_or_default();
    for name in covered_names(dir, record) {
        let hash = hash_of_file(&dir.join(&name))?;
        sums.insert(name, hash);
    }
    for (name, bytes) in drawn {
        sums.insert((*name).to_owned(), hash(bytes));
    }
    // A file that is left as it is keeps its signature.
    if before.as_ref() == Some(&sums) {
        return Ok(());
    }
    sums.write(dir)
}

fn way_to_sums(dir: &Path) -> &'static str {
    if dir.join(MANIFEST).is_file() && !dir.join(SUMS).is_file() {
        ". To write it later, remove report.json and use `iais run --resume`"
    } else {
        ""
    }
}
