//! Writing a file whole, and reading the record in a directory.

use super::names::{MANIFEST, RECORD};
use super::transcript::is_going_on;
use super::version::Version;
use crate::record::{FORMAT, Record};
use crate::report::soundness;
use serde::de::DeserializeOwned;
use std::fs;
use std::io;
use std::path::Path;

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
    let path = if dir.is_file() {
        dir.to_owned()
    } else {
        dir.join(RECORD)
    };
    let if_missing = if is_going_on(dir) {
        "; the run is still going on, and `iais status` shows how far it is"
    } else if dir.join(MANIFEST).exists() {
        "; the run did not end, so finish it with `iais run --resume`"
    } else {
        ""
    };
    read_json(&path, if_missing, "is not a record of iais")
}

/// `if_missing` and `if_malformed` are the words for a file that is so. One of a later version is called that.
pub(super) fn read_json<T: DeserializeOwned>(
    path: &Path,
    if_missing: &str,
    if_malformed: &str,
) -> Result<T, String> {
    #[derive(serde::Deserialize)]
    struct Head {
        format: u32,
        #[serde(default)]
        tool_version: String,
    }
    let name = path.display();
    let bytes =
        fs::read(path).map_err(|error| format!("cannot read {name}: {error}{if_missing}"))?;
    let bytes = without_byte_order_mark(&bytes);
    let malformed = |error| format!("{name} {if_malformed}: {error}");
    let head: Head = serde_json::from_slice(bytes).map_err(malformed)?;
    let content = match head.format {
        FORMAT => serde_json::from_slice(bytes).map_err(malformed),
        other => Err(format!(
            "{name} has format {other}, and this iais reads format {FORMAT}"
        )),
    };
    if content.is_err() {
        Version::new(&head.tool_version).refuse_if_later(&name)?;
    }
    content
}

pub(super) fn without_byte_order_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}
