//! The names of the files.

pub(crate) const MANIFEST: &str = "run.json";
pub(crate) const RECORD: &str = "report.json";
pub const TRANSCRIPT: &str = "transcript.log";
pub const JOURNAL: &str = "cases.jsonl";
pub const SETTINGS: &str = "settings.nmea";
