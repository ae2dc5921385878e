//! Brings the transcript and each result of a run to the disk as soon as they are known.

use super::names::{JOURNAL, SETTINGS};
use super::store::write_whole;
use super::transcript::Transcript;
use crate::files::cannot;
use crate::record::CaseRecord;
use crate::spool::Spool;
use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

pub(crate) struct Journal {
    dir: PathBuf,
    transcript: Arc<File>,
    is_on_hardware: bool,
    disk: Spool,
    /// Why the transcript has ended. No line may follow one that is missing.
    transcript_error: Arc<OnceLock<String>>,
}

impl Journal {
    /// On hardware the run does not wait for the disk, and the results of its hours must outlive a power cut.
    pub fn new(dir: &Path, transcript: &Transcript, is_on_hardware: bool) -> Self {
        Self {
            dir: dir.to_owned(),
            transcript: transcript.file(),
            is_on_hardware,
            disk: Spool::new(is_on_hardware),
            transcript_error: Arc::default(),
        }
    }

    /// The error may be that of an earlier result.
    pub fn add_case(&self, record: &CaseRecord) -> Result<(), String> {
        let line = serde_json::to_string(record).map_err(|error| error.to_string())? + "\n";
        self.store(JOURNAL, line, |path, line| {
            let mut file = File::options().create(true).append(true).open(path)?;
            file.write_all(line)
        });
        self.disk.check()
    }

    /// Waits for the disk, since the unit's own settings are overwritten next.
    pub fn save_settings(&self, sentences: &[String]) -> Result<(), String> {
        self.store(SETTINGS, settings_text(sentences), write_whole);
        self.disk.finish();
        self.disk.check()
    }

    /// Waits until all is on the disk.
    pub fn finish(&self) -> Result<(), String> {
        self.disk.finish();
        self.disk.check()?;
        match self.transcript_error.get() {
            Some(error) => Err(format!(
                "cannot write the transcript: {error}. Make room on the disk"
            )),
            None => Ok(()),
        }
    }

    fn store(&self, name: &str, text: String, write: fn(&Path, &[u8]) -> io::Result<()>) {
        let path = self.dir.join(name);
        let transcript = self.is_on_hardware.then(|| self.transcript.clone());
        self.disk.add(text.len(), move || {
            let make_durable = |transcript: Arc<File>| {
                File::options().append(true).open(&path)?.sync_data()?;
                transcript.sync_data()
            };
            write(&path, text.as_bytes())
                .and_then(|()| transcript.map_or(Ok(()), make_durable))
                .map_err(|error| {
                    let path = path.display();
                    format!("cannot write {path}: {error}. Make room on the disk")
                })
        });
    }

    fn confirm_transcript(&self) -> io::Result<()> {
        let error = self.transcript_error.get().cloned();
        error.map_or(Ok(()), |error| Err(io::Error::other(error)))
    }
}

/// Adds to the transcript. The error may be that of an earlier line.
impl Write for &Journal {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let file = self.transcript.clone();
        let failure = self.transcript_error.clone();
        let text = bytes.to_vec();
        self.disk.add(text.len(), move || {
            if failure.get().is_none()
                && let Err(error) = (&*file).write_all(&text)
            {
                failure.get_or_init(|| error.to_string());
            }
            Ok(())
        });
        self.confirm_transcript().map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.confirm_transcript()
    }
}

pub(super) fn settings_text(sentences: &[String]) -> String {
    sentences.iter().map(|it| format!("{it}\r\n")).collect()
}

/// The cases in the journal of `dir`, if it has one. `None` stands for a line that is no case.
pub(super) fn read_cases(dir: &Path) -> Result<Vec<Option<CaseRecord>>, String> {
    // A full disk can cut a line, so that the next case does not begin one.
    const START_OF_CASE: &str = "{\"id\":\"";
    let path = dir.join(JOURNAL);
    let bytes = path.is_file().then(|| std::fs::read(&path)).transpose();
    let bytes = bytes.map_err(cannot("read", &path))?;
    let text = String::from_utf8_lossy(&bytes.unwrap_or_default())
        .replace(START_OF_CASE, &format!("\n{START_OF_CASE}"));
    let lines = text.lines().filter(|line| !line.is_empty());
    Ok(lines.map(|line| serde_json::from_str(line).ok()).collect())
}
