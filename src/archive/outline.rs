//! What a transcript says of its run in headings and notes, read without a replay.
//!
//! This reads the transcripts of every version, so these notes must keep their words.

use super::clock::now;
use super::manifest::Manifest;
use super::names::{MANIFEST, TRANSCRIPT};
use super::sums::hash_of_file;
use super::version::VERSION;
use crate::bench::{Mark, Port, TranscriptLine};
use crate::files::cannot;
use crate::record::Verdict;
use crate::run::{END_NOTE, RESTORING_NOTE};
use crate::time::Millis;
use std::collections::HashMap;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

/// For a session in `dir` that begins now. It ties the transcript to the iais and the `run.json` behind it.
pub fn heading(dir: &Path) -> String {
    match hash_of_file(&dir.join(MANIFEST)) {
        Ok(hash) => format!("iais {VERSION} at {} with {MANIFEST} {hash}", now()),
        Err(_) => format!("iais {VERSION} at {}", now()),
    }
}

/// Gives `take` each line of the transcript in `dir`.
pub(super) fn read_lines(dir: &Path, mut take: impl FnMut(&TranscriptLine)) -> Result<(), String> {
    let path = dir.join(TRANSCRIPT);
    let failed = |error| cannot("read", &path)(error);
    let mut transcript = BufReader::new(File::open(&path).map_err(failed)?);
    let mut line = Vec::new();
    // A last line without its end was cut by a full disk.
    while transcript.read_until(b'\n', &mut line).map_err(failed)? > 0 && line.pop() == Some(b'\n')
    {
        if let Some(line) = TranscriptLine::parse(&line) {
            take(&line);
        }
        line.clear();
    }
    Ok(())
}

#[derive(Default)]
pub struct Outline {
    /// Of the `run.json` beside the transcript.
    manifest_hash: String,
    /// One for each session.
    headings: Vec<String>,
    /// The last that was noted for each case.
    verdicts: HashMap<String, Verdict>,
    /// When the last session reached the end of the run.
    end: Option<Millis>,
    /// What the last session sent to the unit to put its settings back.
    restoring: Option<Vec<String>>,
}

impl Outline {
    pub fn read(dir: &Path) -> Result<Self, String> {
        let manifest = dir.join(MANIFEST);
        let mut outline = Self {
            manifest_hash: hash_of_file(&manifest).map_err(cannot("read", &manifest))?,
            ..Self::default()
        };
        read_lines(dir, |line| outline.take(line))?;
        Ok(outline)
    }

    fn take(&mut self, line: &TranscriptLine) {
        let text = || String::from_utf8_lossy(&line.bytes).into_owned();
        match line.mark {
            Mark::Session => {
                self.headings.push(text());
                self.end = None;
                self.restoring = None;
            }
            Mark::Note => self.take_note(line.at, &text()),
            Mark::Sent(Port::Unit) => self.restoring.iter_mut().for_each(|sent| sent.push(text())),
            _ => {}
        }
    }

    fn take_note(&mut self, at: Millis, note: &str) {
        if note == END_NOTE {
            self.end = Some(at);
        } else if note == RESTORING_NOTE {
            self.restoring = Some(Vec::new());
        } else if let Some((word, id)) = note.split_once(' ')
            && let Ok(verdict) = serde_json::from_value(word.into())
        {
            self.verdicts.insert(id.to_owned(), verdict);
        }
    }

    /// What a heading says against the manifest.
    pub fn objection_to(&self, manifest: &Manifest) -> Option<String> {
        let objection = |heading: &String| match Vec::from_iter(heading.split_whitespace())[..] {
            ["iais", version, "at", ..] if version != manifest.tool_version => Some(format!(
                "iais {version} wrote the transcript, and {MANIFEST} says {}",
                manifest.tool_version
            )),
            [.., MANIFEST, stated] if stated != self.manifest_hash => Some(format!(
                "{MANIFEST} is not the file that the transcript began with"
            )),
            _ => None,
        };
        self.headings.iter().find_map(objection)
    }

    pub(super) fn has_hash_of_manifest(&self) -> bool {
        self.headings.iter().any(|it| it.contains(MANIFEST))
    }

    pub(super) fn resumptions(&self) -> u32 {
        self.headings.len().saturating_sub(1) as u32
    }

    pub(super) fn verdicts(&self) -> &HashMap<String, Verdict> {
        &self.verdicts
    }

    pub(super) fn end(&self) -> Option<Millis> {
        self.end
    }

    /// `None` unless the run reached its end.
    pub(super) fn restoring(&self) -> Option<&[String]> {
        self.restoring.as_deref().filter(|_| self.end.is_some())
    }
}
