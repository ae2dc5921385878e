//! `audit-options.json`: with the logs, all that is needed to judge an audit again.

use super::clock::{new_id, now, now_after};
use super::names::AUDIT_MANIFEST;
use super::store::{read_json, write_whole};
use super::sums::hash_of_file;
use super::version::VERSION;
use crate::audit::{Terms, requirement_results, verdict};
use crate::bench::Profile;
use crate::files::cannot;
use crate::radio::Recording;
use crate::record::{Audit, Body, Details, FORMAT, Log, Record};
use crate::standard::{Allowance, Catalogue, Edition, Policy};
use serde::{Deserialize, Serialize};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

#[derive(Debug, Serialize, Deserialize)]
pub struct AuditManifest {
    pub format: u32,
    pub id: String,
    pub started: String,
    pub tool_version: String,
    /// What the names of the logs count from.
    pub working_directory: String,
    /// One for each log of the record.
    pub logs: Vec<LogSource>,
    /// One for each log, if they are samples.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub recordings: Vec<Recording>,
    pub only_mmsi: Option<u32>,
    pub policy: Policy,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub edition: Option<Edition>,
    pub details: Details,
    /// The files as they were before they were read.
    #[serde(skip)]
    to_hash: Vec<(PathBuf, State)>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct LogSource {
    pub name: String,
    /// `None` for a device, a pipe, or a file that changed while it was read.
    pub file: Option<LogFile>,
    /// It was not read to its end.
    pub has_broken_off: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct LogFile {
    pub size: u64,
    pub sha256: String,
}

#[derive(Debug, PartialEq)]
struct State {
    size: u64,
    modified: Option<SystemTime>,
}

impl State {
    fn of(path: &Path) -> Option<Self> {
        let file = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        Some(Self {
            size: file.len(),
            modified: file.modified().ok(),
        })
    }
}

impl AuditManifest {
    /// Before the logs are read.
    pub fn new(logs: &[PathBuf], only_mmsi: Option<u32>, policy: Policy, details: Details) -> Self {
        let files = logs.iter().filter(|path| *path != Path::new("-"));
        let with_state = |path: &PathBuf| Some((path.clone(), State::of(path)?));
        let working_directory = std::env::current_dir().unwrap_or_default();
        Self {
            format: FORMAT,
            id: new_id(),
            started: now(),
            tool_version: VERSION.to_owned(),
            working_directory: working_directory.display().to_string(),
            logs: Vec::new(),
            recordings: Vec::new(),
            only_mmsi,
            policy,
            edition: None,
            details,
            to_hash: files.filter_map(with_state).collect(),
        }
    }

    pub fn terms(&self) -> Terms<'_> {
        Terms {
            policy: &self.policy,
            edition: self.edition,
        }
    }

    /// After they were read.
    pub fn hash_logs(&mut self, logs: &[Log]) {
        let source = |log: &Log| LogSource {
            name: log.name.clone(),
            file: self.unchanged_file(&log.name),
            // Only the end of a log is unread without a line number.
            has_broken_off: log.unread.iter().any(|unread| unread.lines.is_empty()),
        };
        self.logs = logs.iter().map(source).collect();
    }

    /// The hash of a file that has changed since would not be that of what was judged.
    fn unchanged_file(&self, name: &str) -> Option<LogFile> {
        let mut files = self.to_hash.iter();
        let (path, before) = files.find(|(path, _)| path.to_string_lossy() == name)?;
        let sha256 = hash_of_file(path).ok()?;
        let size = before.size;
        (State::of(path)? == *before).then_some(LogFile { size, sha256 })
    }

    pub fn write(&self, dir: &Path) -> Result<(), String> {
        let path = dir.join(AUDIT_MANIFEST);
        let written = serde_json::to_vec_pretty(self)
            .map_err(Into::into)
            .and_then(|bytes| write_whole(&path, &bytes));
        written.map_err(cannot("write", &path))
    }

    /// `None` if `dir` has none.
    pub fn read(dir: &Path) -> Result<Option<Self>, String> {
        let path = dir.join(AUDIT_MANIFEST);
        path.is_file()
            .then(|| read_json(&path, "", "is damaged"))
            .transpose()
    }

    pub fn record(&self, mut audit: Audit) -> Record {
        audit.only_mmsi = self.only_mmsi;
        audit.edition = self.edition;
        for (log, source) in audit.logs.iter_mut().zip(&self.logs) {
            log.name.clone_from(&source.name);
            log.sha256 = source.file.as_ref().map(|file| file.sha256.clone());
        }
        // The bench's tolerances are for its own ports, and do not apply to a log.
        let profile = Profile {
            policy: self.policy.clone(),
            ..Profile::default()
        };
        let allowances = Allowance::all().iter().filter(|it| it.in_audits);
        Record {
            format: self.format,
            id: self.id.clone(),
            verdict: verdict(&audit),
            conformity: None,
            tool_version: self.tool_version.clone(),
            started: self.started.clone(),
            finished: now_after(&self.started),
            strict: self.policy.strict,
            details: self.details.clone(),
            deviations: profile.deviations(),
            allowances: allowances.map(|it| profile.allowance(it)).collect(),
            attestations: Vec::new(),
            standards: Catalogue::builtin().standards.clone(),
            clauses: Vec::new(),
            requirements: requirement_results(&audit),
            files: Vec::new(),
            body: Body::Audit(Box::new(audit)),
        }
    }
}
