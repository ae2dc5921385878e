//! Brings each result of a run to the disk as soon as it is known.

use super::names::{JOURNAL, SETTINGS, TRANSCRIPT};
use super::store::write_whole;
use crate::record::CaseRecord;
use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

pub(crate) struct Journal<'a> {
    dir: &'a Path,
    is_durable: bool,
}

impl<'a> Journal<'a> {
    /// Results of hours on hardware must be durable: they must outlive a power cut.
    pub fn new(dir: &'a Path, is_durable: bool) -> Self {
        Self { dir, is_durable }
    }

    pub fn add_case(&self, record: &CaseRecord) -> Result<(), String> {
        self.store(JOURNAL, |path| {
            let line = serde_json::to_string(record)? + "\n";
            File::options()
                .create(true)
                .append(true)
                .open(path)?
                .write_all(line.as_bytes())
        })
    }

    pub fn save_settings(&self, sentences: &[String]) -> Result<(), String> {
        let text: String = sentences
            .iter()
            .map(|sentence| format!("{sentence}\r\n"))
            .collect();
        self.store(SETTINGS, |path| write_whole(path, text.as_bytes()))
    }

    fn store(&self, name: &str, write: impl FnOnce(&Path) -> io::Result<()>) -> Result<(), String> {
        let path = self.dir.join(name);
        let written = write(&path)
            .and_then(|()| self.sync(&path))
            .and_then(|()| self.sync(&self.dir.join(TRANSCRIPT)));
        written.map_err(|error| {
            format!(
                "cannot write {}: {error}. Make room on the disk",
                path.display()
            )
        })
    }

    fn sync(&self, path: &Path) -> io::Result<()> {
        if self.is_durable {
            File::options().append(true).open(path)?.sync_data()
        } else {
            Ok(())
        }
    }
}
