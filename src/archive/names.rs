//! The names of the files.

pub(crate) const MANIFEST: &str = "run.json";
pub(crate) const AUDIT_MANIFEST: &str = "audit-options.json";
pub(crate) const SUMS: &str = "SHA256SUMS";
/// A file of its own, since on Windows a lock on the transcript would bar every other handle from reading it.
pub(crate) const LOCK: &str = "run.lock";
pub(crate) const RECORD: &str = "report.json";
pub const TRANSCRIPT: &str = "transcript.log";
pub const JOURNAL: &str = "cases.jsonl";
pub const SETTINGS: &str = "settings.nmea";
pub(crate) const STDERR: &str = "stderr.log";
pub(crate) const REPRODUCER: &str = "reproducer.yaml";
/// The run that a retest goes on from.
pub(crate) const EARLIER: &str = "earlier";
/// The reports that a later revision replaces.
pub const REVISIONS: &str = "revisions";
/// The files that a laboratory has attested.
pub(crate) const ATTESTED: &str = "attested";
/// These two are there only while a run is going on, or after it was killed.
pub(crate) const PROGRESS: &str = "progress.json";
pub(crate) const INTERIM: &str = "interim.html";
