//! The line that begins each session of a transcript. It ties the transcript to the iais and the `run.json` behind it.

use super::manifest::Manifest;
use super::names::{MANIFEST, TRANSCRIPT};
use super::store::now;
use super::sums::hash_of_file;
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

/// For a session in `dir` that begins now.
pub fn heading(dir: &Path) -> String {
    let version = env!("CARGO_PKG_VERSION");
    match hash_of_file(&dir.join(MANIFEST)) {
        Ok(hash) => format!("iais {version} at {} with {MANIFEST} {hash}", now()),
        Err(_) => format!("iais {version} at {}", now()),
    }
}

/// What a heading of the transcript in `dir` says against its manifest.
pub fn objection_to_manifest(dir: &Path, manifest: &Manifest) -> Result<Option<String>, String> {
    let cannot_read = |name, error| format!("cannot read {}: {error}", dir.join(name).display());
    let hash = hash_of_file(&dir.join(MANIFEST)).map_err(|error| cannot_read(MANIFEST, error))?;
    let headings = read(&dir.join(TRANSCRIPT)).map_err(|error| cannot_read(TRANSCRIPT, error))?;
    let objection = |heading: &String| match Vec::from_iter(heading.split_whitespace())[..] {
        ["iais", version, "at", ..] if version != manifest.tool_version => Some(format!(
            "iais {version} wrote the transcript, and {MANIFEST} says {}",
            manifest.tool_version
        )),
        [.., MANIFEST, stated] if stated != hash => Some(format!(
            "{MANIFEST} is not the file that the transcript began with"
        )),
        _ => None,
    };
    Ok(headings.iter().find_map(objection))
}

fn read(transcript: &Path) -> io::Result<Vec<String>> {
    let mut transcript = BufReader::new(File::open(transcript)?);
    let mut headings = Vec::new();
    let mut line = Vec::new();
    // A last line without its end was cut by a full disk.
    while transcript.read_until(b'\n', &mut line)? > 0 && line.ends_with(b"\n") {
        let mut parts = line.splitn(3, |byte| *byte == b' ');
        if parts.nth(1) == Some(b"##") {
            let text = parts.next().unwrap_or_default();
            headings.push(String::from_utf8_lossy(text).into_owned());
        }
        line.clear();
    }
    Ok(headings)
}
