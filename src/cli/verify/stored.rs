//! A record as its file has it.

use crate::record::Record;
use crate::results::{self, RECORD};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};

pub struct Stored {
    /// Where its renderings are too.
    pub dir: PathBuf,
    pub record: Record,
    /// With the fields that `record` does not know.
    pub json: Value,
    pub digest: String,
}

impl Stored {
    pub fn read(dir: &Path) -> Result<Self, String> {
        if dir.is_file() {
            return Err(format!(
                "{} is a file: give the directory that holds {RECORD}",
                dir.display()
            ));
        }
        let record = results::read_unchecked_record(dir)?;
        let path = dir.join(RECORD);
        let cannot_read =
            |error: std::io::Error| format!("cannot read {}: {error}", path.display());
        let bytes = fs::read(&path).map_err(cannot_read)?;
        let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        Ok(Self {
            dir: dir.to_owned(),
            record,
            json: serde_json::from_slice(text).map_err(|error| cannot_read(error.into()))?,
            digest: results::hash(&bytes),
        })
    }
}
