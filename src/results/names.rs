//! The names of the files.

pub(crate) const MANIFEST: &str = "run.json";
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
