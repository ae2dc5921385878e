//! What the checks of a directory have found, in words.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// `SHA256SUMS`, and every hash that one file states of another.
    Integrity,
    /// The record against the other files, and its results against its cases.
    Consistency,
    /// The record and the reports, made again. Only the version that wrote them can do that.
    Replay,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Integrity => "integrity",
            Self::Consistency => "consistency",
            Self::Replay => "replay",
        })
    }
}

#[derive(Default)]
pub struct Verification {
    summary: String,
    agreements: Vec<String>,
    differences: Vec<String>,
    unchecked: Vec<String>,
    levels: Vec<Level>,
}

impl Verification {
    /// What the whole comes to, if nothing differs.
    pub fn sum_up(&mut self, summary: String) {
        self.summary = summary;
    }

    /// Only for what was compared. It is shown only if nothing at all differs.
    pub fn agree(&mut self, what: impl Into<String>) {
        add_once(&mut self.agreements, what.into());
    }

    pub fn differ(&mut self, what: impl Into<String>) {
        add_once(&mut self.differences, what.into());
    }

    pub fn skip(&mut self, what: impl Into<String>) {
        add_once(&mut self.unchecked, what.into());
    }

    pub fn note_level(&mut self, level: Level) {
        self.levels.push(level);
    }

    /// There are none if nothing is left to hold the record against.
    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    /// Takes over the summary and the levels of `other`, and puts its lines before these.
    pub fn put_first(&mut self, other: Self) {
        let later = std::mem::replace(self, other);
        self.agreements.extend(later.agreements);
        self.differences.extend(later.differences);
        self.unchecked.extend(later.unchecked);
    }

    pub fn take_differences(&mut self) -> Vec<String> {
        std::mem::take(&mut self.differences)
    }

    /// Takes over what is amiss or open in a part of the directory.
    pub fn add_part(&mut self, place: &str, part: Self) {
        let placed = |what| format!("in {place}, {what}");
        part.differences
            .iter()
            .for_each(|what| self.differ(placed(what)));
        part.unchecked
            .iter()
            .for_each(|what| self.skip(placed(what)));
    }

    pub fn summary(&self) -> &str {
        &self.summary
    }

    pub fn agreements(&self) -> &[String] {
        &self.agreements
    }

    pub fn differences(&self) -> &[String] {
        &self.differences
    }

    pub fn unchecked(&self) -> &[String] {
        &self.unchecked
    }
}

/// Two levels may find the same.
fn add_once(lines: &mut Vec<String>, line: String) {
    if !lines.contains(&line) {
        lines.push(line);
    }
}
