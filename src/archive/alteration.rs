//! Whether the files of a run may go on to a new record and new sums, which would vouch for them.
//!
//! A session that was killed leaves the record and the sums behind, so the files that a session adds to may have grown.

use super::names::{JOURNAL, RECORD, STDERR, SUMS, TRANSCRIPT};
use super::store::read_unchecked_record;
use super::sums::{Sums, hash_of_file};
use crate::files::bytes_of;
use crate::record::Record;
use crate::report::RENDERINGS;
use crate::report::claims::{DIGEST, claims};
use sha2::{Digest, Sha256};
use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::Path;

/// Names the first file that is not what the sums, the record or a rendering says.
pub fn altered_file(dir: &Path) -> Result<Option<String>, String> {
    let sums = Sums::read(dir)?;
    let mut listed = sums.iter().flat_map(Sums::entries);
    if let Some((name, _)) = listed.find(|(name, hash)| !is_intact(dir, name, hash)) {
        return Ok(Some(format!("{name} is not the file that {SUMS} lists")));
    }
    // Without a record, it is a run that was killed.
    let Ok(record) = read_unchecked_record(dir) else {
        return Ok(None);
    };
    if sums.is_none() {
        return Ok(Some(format!("{SUMS} is missing")));
    }
    Ok(altered_source(dir, &record).or_else(|| altered_record(dir, &record)))
}

fn altered_source(dir: &Path, record: &Record) -> Option<String> {
    let transcript = record.run().map(|run| (TRANSCRIPT, &run.transcript_sha256));
    let files = record.files.iter().map(|file| (&*file.name, &file.sha256));
    let mut sources = files.chain(transcript);
    let (name, _) = sources.find(|(name, hash)| !is_intact(dir, name, hash))?;
    Some(format!("{name} is not the file that {RECORD} lists"))
}

fn altered_record(dir: &Path, record: &Record) -> Option<String> {
    let digest = hash_of_file(&dir.join(RECORD)).ok()?;
    let is_of_another = |name: &&str| {
        let bytes = bytes_of(&dir.join(name));
        let claims = claims(name, &bytes.unwrap_or_default(), record, &digest);
        claims.iter().any(|it| it.about == DIGEST && !it.is_true)
    };
    let mut names = RENDERINGS.iter().map(|(name, _)| *name);
    let name = names.find(is_of_another)?;
    Some(format!("{name} does not state this record's {DIGEST}"))
}

fn is_intact(dir: &Path, name: &str, hash: &str) -> bool {
    let path = dir.join(name);
    let is_written_anew = name == RECORD || RENDERINGS.iter().any(|(other, _)| *other == name);
    if !path.is_file() {
        return is_written_anew;
    }
    let has_grown = || match name {
        TRANSCRIPT => has_grown_from(&path, hash, |last| last == b'\n'),
        // These may have ended within a line.
        JOURNAL | STDERR => has_grown_from(&path, hash, |_| true),
        _ => Ok(false),
    };
    hash_of_file(&path).is_ok_and(|now| now == hash) || has_grown().unwrap_or(false)
}

/// Whether the start of the file, up to a byte that `may_be_last`, has this hash.
fn has_grown_from(path: &Path, hash: &str, may_be_last: fn(u8) -> bool) -> io::Result<bool> {
    let mut hasher = Sha256::new();
    let fits = |hasher: &Sha256| format!("{:x}", hasher.clone().finalize()) == hash;
    if fits(&hasher) {
        return Ok(true);
    }
    for byte in BufReader::new(File::open(path)?).bytes() {
        let byte = byte?;
        hasher.update([byte]);
        if may_be_last(byte) && fits(&hasher) {
            return Ok(true);
        }
    }
    Ok(false)
}
