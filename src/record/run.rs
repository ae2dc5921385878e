//! The part of a record that only a run has.

use super::bench::{BenchQuality, SpoiltAttempt};
use super::{Check, Details, Entry, Exchange, HashedFile, JUDGED_BY, Measurement, Span, Verdict};
use crate::standard::{Edition, Function};
use crate::text::count;
use crate::time::{Millis, span};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Run {
    /// As `--device` gave it.
    pub device: String,
    /// The built-in simulator, on whatever link, or firmware built for the host.
    pub simulated: bool,
    pub unit: Identity,
    /// Each role of the bench, and what the unit declares.
    pub bench: Vec<Entry>,
    /// See [`Self::absent_functions`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub absent: Option<Vec<Entry>>,
    /// Whether a tolerance was wider than the catalogue's, so that a pass may hide a breach.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub widened_limits: bool,
    /// An ideal bench has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bench_quality: Option<BenchQuality>,
    /// Only a software radio measures it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub signal: Vec<Measurement>,
    pub suites: Vec<HashedFile>,
    /// "all 80 cases", "9 of 80 cases: --tag smoke".
    pub selection: String,
    pub bench_time_ms: Millis,
    /// Why the run did not start or did not reach its end.
    pub interruption: Option<String>,
    /// How often it was resumed.
    pub resumptions: u32,
    pub restoration: Restoration,
    pub transcript_sha256: String,
    /// The selected cases, then a `traffic/REQUIREMENT` for each rule that the traffic as a whole breached.
    pub cases: Vec<CaseRecord>,
    pub coverage: Vec<Coverage>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub findings: Vec<RunFinding>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exploration: Option<Exploration>,
    /// Only a sweep has them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub values: Vec<SweptField>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known_failures: Option<KnownFailures>,
    /// Only a retest has them: every run that it rests on, and itself last.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub runs: Vec<RunSummary>,
    /// The failures of earlier runs that a retest has overcome.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub superseded: Vec<Superseded>,
}

impl Run {
    /// The compulsory functions that the unit is declared to lack, each with its clause.
    pub fn absent_functions(&self) -> Vec<Entry> {
        self.absent
            .clone()
            .unwrap_or_else(|| self.absent_by_the_bench())
    }

    /// Records before 0.13 state them in these words alone.
    fn absent_by_the_bench(&self) -> Vec<Entry> {
        let has = |name, value| {
            self.bench
                .iter()
                .any(|it| it.name == name && it.value == value)
        };
        let lacks = |function| match function {
            Function::Display => has("Display", "none"),
            Function::BlueSignSwitch => has("Blue sign switch", "none"),
            Function::Password => has("Password", "none"),
            Function::Queries => has("Queries", "declared not to work"),
            Function::LongSentences => has("Sentences", "short"),
        };
        if has("Kind of unit", "a shore station") {
            return Vec::new();
        }
        let edition = self.edition().and_then(|name| name.parse().ok());
        absent_functions(edition.unwrap_or_default(), lacks)
    }

    /// Of the Test Standard. The first records do not name it.
    pub fn edition(&self) -> Option<&str> {
        let entry = self.bench.iter().find(|entry| entry.name == JUDGED_BY)?;
        Some(&entry.value)
    }

    pub fn cases_with(&self, verdict: Verdict) -> impl Iterator<Item = &CaseRecord> {
        self.cases.iter().filter(move |it| it.verdict == verdict)
    }

    /// Those that the list of known failures, if there is one, does not expect.
    pub fn unexpected(&self, verdict: Verdict) -> impl Iterator<Item = &CaseRecord> {
        self.cases_with(verdict)
            .filter(|case| !self.is_known_failure(case))
    }

    /// Every check, with its case.
    pub fn checks(&self) -> impl Iterator<Item = (&CaseRecord, &Check)> {
        self.cases
            .iter()
            .flat_map(|case| case.checks.iter().map(move |check| (case, check)))
    }

    pub fn is_known_failure(&self, case: &CaseRecord) -> bool {
        let known = self.known_failures.as_ref();
        known.is_some_and(|known| known.cases.contains(&case.id))
    }

    pub fn verdict(&self) -> Verdict {
        self.verdict_by(|case| case.verdict)
    }

    /// No list excuses a run that broke off.
    pub fn verdict_apart_from_known_failures(&self) -> Verdict {
        self.verdict_by(|case| {
            if self.is_known_failure(case) {
                Verdict::Pass
            } else {
                case.verdict
            }
        })
    }

    fn verdict_by(&self, of_case: impl Fn(&CaseRecord) -> Verdict) -> Verdict {
        let by_interruption = self.interruption.as_ref().map(|_| Verdict::Blocked);
        let verdicts = self.cases.iter().map(of_case).chain(by_interruption);
        verdicts.max().unwrap_or(Verdict::Skipped)
    }
}

/// Those that the edition demands of a ship's unit and that this one `lacks`, each with its clause.
pub(crate) fn absent_functions(edition: Edition, lacks: impl Fn(Function) -> bool) -> Vec<Entry> {
    let compulsory = edition.provisions().compulsory.iter();
    let absent = compulsory.filter(|(function, _)| lacks(*function));
    absent
        .map(|(function, clause)| Entry::new(function.name(), *clause))
        .collect()
}

/// What a list of known failures made of a run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct KnownFailures {
    /// As the file has them.
    pub entries: Vec<String>,
    /// The ids of the cases that failed or were blocked as the list expects.
    pub cases: Vec<String>,
    /// The entries that have passed.
    pub passing: Vec<String>,
}

/// One of the runs that a retest puts together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RunSummary {
    pub id: String,
    pub started: String,
    pub tool_version: String,
    pub device: String,
    pub unit: Identity,
    /// As the bench file stated them.
    pub serial: Option<String>,
    pub firmware: Option<String>,
    pub bench_time_ms: Millis,
    pub transcript_sha256: String,
    /// A retest from before iais 0.13 has them only in the records under `earlier`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub particulars: Option<RunParticulars>,
}

/// How, where and by whom one run was done.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RunParticulars {
    pub finished: String,
    pub resumptions: u32,
    pub bench: Vec<Entry>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bench_quality: Option<BenchQuality>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub signal: Vec<Measurement>,
    /// What became of the unit's own settings.
    pub restoration: String,
    pub details: Details,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Superseded {
    pub case: String,
    /// The ids of the run in which it failed, and of the one in which it no longer did.
    pub failed_in: String,
    pub retested_in: String,
    pub what: String,
}

/// What `iais explore` was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Exploration {
    pub seed: u64,
    pub duration_ms: Option<Millis>,
    pub sweep: bool,
}

impl Exploration {
    /// The options that repeat it.
    pub fn describe(&self) -> String {
        let sweep = if self.sweep { " --sweep" } else { "" };
        let duration = self
            .duration_ms
            .map(|duration| format!(", for at most {}", span(duration)));
        format!(
            "explore{sweep} --seed {}{}",
            self.seed,
            duration.unwrap_or_default()
        )
    }
}

/// How many of a field's legal values were seen to come out right. For the ENI, a value is one digit in one place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SweptField {
    pub name: String,
    pub legal: usize,
    /// In a message or in the answer to a query.
    pub verified: usize,
    pub on_the_air: usize,
    /// The first ranges of those that were not: "0.0 to 12.5, 80.0".
    pub missing: String,
}

/// A requirement that was breached, however many cases and messages showed it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RunFinding {
    pub requirement: String,
    pub verdict: Verdict,
    /// The first breach, in words.
    pub what: String,
    /// How many messages or steps showed it.
    pub count: u64,
    pub evidence: Vec<Exchange>,
    /// The ids of the cases that show it, and of those that it blocked.
    pub cases: Vec<String>,
    pub blocked: Vec<String>,
}

impl RunFinding {
    /// "seen 12 times; blocks 3 cases".
    pub fn extent(&self) -> String {
        let seen = format!("seen {}", count(self.count, "time"));
        if self.blocked.is_empty() {
            seen
        } else {
            format!("{seen}; blocks {}", count(self.blocked.len(), "case"))
        }
    }
}

/// What the unit says of itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Identity {
    pub mmsi: Option<u32>,
    pub vendor: Option<String>,
    pub model: Option<String>,
    pub serial: Option<String>,
    pub software: Option<String>,
    pub hardware: Option<String>,
}

/// What became of the settings that the unit held before the run. Each list has names of settings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Restoration {
    /// One sentence for people.
    pub summary: String,
    /// Sent back, and then seen to hold.
    pub restored: Vec<String>,
    /// Read before the run, but not seen to hold after it.
    pub unconfirmed: Vec<String>,
    pub unread: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CaseRecord {
    /// `suite/case`.
    pub id: String,
    pub title: String,
    pub verdict: Verdict,
    pub requirements: Vec<String>,
    /// Why it was skipped or blocked.
    pub reason: Option<String>,
    /// The requirement of the finding that kept it from being judged.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub blocked_by: Option<String>,
    /// In a retest, the id of the run that this result comes from. Its times are those of that run's transcript.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub run: Option<String>,
    /// For a breach in the traffic: cases during which it was seen, enough of them for a retest to find it again.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub seen_in: Vec<String>,
    pub started_ms: Millis,
    pub ended_ms: Millis,
    pub checks: Vec<Check>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub spoilt_attempts: Vec<SpoiltAttempt>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub observations: Vec<Observation>,
}

/// An answer of the operator that came with what was seen, or with a photo.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Observation {
    pub at_ms: Millis,
    pub question: String,
    pub answer: String,
    pub seen: Option<String>,
    /// Its name. `iais attest` adds the file.
    pub photo: Option<String>,
}

impl CaseRecord {
    pub fn checks_with(&self, verdict: Verdict) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(move |it| it.verdict == verdict)
    }

    /// The requirement, if this stands for its breach in the traffic as a whole, and is no case of a suite.
    pub fn traffic_rule(&self) -> Option<&str> {
        let rule = self.id.strip_prefix("traffic/")?;
        (self.started_ms == 0 && !self.checks.is_empty()).then_some(rule)
    }
}

/// Which bits of a message that the unit composed were seen to be right.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Coverage {
    /// "Message 5", "FI 10".
    pub message: String,
    pub fields: Vec<Span>,
    /// One character a bit: `b` verified at both values, `0` or `1` at that one only, `.` at neither.
    pub verified: String,
    /// By field name, why the harness cannot drive some or all of its bits to both values.
    pub undrivable: BTreeMap<String, String>,
}
