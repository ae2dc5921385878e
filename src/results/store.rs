//! Writing a file whole, and reading the record in a directory.

use super::names::{MANIFEST, RECORD};
use crate::record::{FORMAT, Record};
use crate::report::soundness;
use std::fs;
use std::io;
use std::path::Path;

/// The time now, as records have it.
pub fn now() -> String {
    jiff::Timestamp::now()
        .strftime("%Y-%m-%dT%H:%M:%SZ")
        .to_string()
}

/// The date, the time, and enough chance to tell two benches apart.
pub fn new_id() -> String {
    format!(
        "{}-{:06x}",
        jiff::Timestamp::now().strftime("%Y%m%d-%H%M%S"),
        fastrand::u32(..1 << 24)
    )
}

/// Writes a file whole or not at all, so that a full disk leaves its last version.
pub fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = path.with_added_extension("part");
    let written = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path));
    written.inspect_err(|_| drop(fs::remove_file(&draft)))
}

/// The record in a directory of results, or in the file itself.
pub fn read_record(dir: &Path) -> Result<Record, String> {
    let record = read_unchecked_record(dir)?;
    soundness::check(&record)
        .map_err(|error| format!("the record in {} is damaged: {error}", dir.display()))?;
    Ok(record)
}

/// The same, though it may contradict itself.
pub fn read_unchecked_record(dir: &Path) -> Result<Record, String> {
    #[derive(serde::Deserialize)]
    struct Version {
        format: u32,
    }
    let path = if dir.is_file() {
        dir.to_owned()
    } else {
        dir.join(RECORD)
    };
    let bytes = fs::read(&path).map_err(|error| {
        let unfinished = dir
            .join(MANIFEST)
            .exists()
            .then_some("; the run did not end, so finish it with `iais run --resume`");
        format!(
            "cannot read {}: {error}{}",
            path.display(),
            unfinished.unwrap_or_default()
        )
    })?;
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
    let damaged = |error| format!("{} is not a record of iais: {error}", path.display());
    match serde_json::from_slice::<Version>(bytes)
        .map_err(damaged)?
        .format
    {
        FORMAT => serde_json::from_slice(bytes).map_err(damaged),
        other => Err(format!(
            "{} has format {other}, and this iais reads format {FORMAT}",
            path.display()
        )),
    }
}
