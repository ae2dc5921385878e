//! The part of a record that only an audit has.

use super::{Entry, Verdict};
use crate::standard::Edition;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Audit {
    pub logs: Vec<Log>,
    /// The one station that `--mmsi` asked for.
    pub only_mmsi: Option<u32>,
    /// The one that the user has named.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub edition: Option<Edition>,
    /// Stations that were heard but not judged, since nothing shows them to be inland stations.
    pub other_stations: u64,
    pub stations: Vec<Station>,
}

impl Audit {
    pub fn is_interrupted(&self) -> bool {
        self.logs.iter().any(|log| log.interrupted)
    }

    pub fn count_stations(&self, verdict: Verdict) -> usize {
        let stations = self.stations.iter();
        stations.filter(|it| it.verdict == verdict).count()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Log {
    pub name: String,
    /// Only of a file that did not change while it was read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sha256: Option<String>,
    pub messages: u64,
    /// How many of them have a time, where some have and some have not.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub messages_with_time: Option<u64>,
    /// The first and the last time in it, if it has times.
    pub from: Option<String>,
    pub to: Option<String>,
    pub unread: Vec<Unread>,
    /// A signal ended the reading of this file.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub interrupted: bool,
}

/// Lines that could not be read, for one reason.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Unread {
    pub reason: String,
    pub count: u64,
    /// The first few.
    pub lines: Vec<u64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Station {
    pub mmsi: u32,
    pub verdict: Verdict,
    pub name: Option<String>,
    pub messages: u64,
    /// What it last said of itself: ENI, ship type, size, draught.
    pub claims: Vec<Entry>,
    pub findings: Vec<Finding>,
    /// Requirements that the log shows to hold.
    pub met: Vec<String>,
    /// Requirements that this station's messages say too little about, each with the reason.
    pub not_judged: Vec<Entry>,
}

impl Station {
    pub fn findings_with(&self, verdict: Verdict) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(move |it| it.verdict == verdict)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Finding {
    pub requirement: String,
    pub verdict: Verdict,
    /// How often it was seen, and among how many chances.
    pub count: u64,
    pub out_of: u64,
    pub summary: String,
    /// The known mistake that explains it.
    pub hint: Option<String>,
    pub evidence: Vec<LogLine>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LogLine {
    pub log: String,
    pub line: u64,
    pub time: Option<String>,
    pub text: String,
}
