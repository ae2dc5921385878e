//! The part of a record that only a run has.

use super::{Entry, HashedFile, Verdict};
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
    pub started_ms: Millis,
    pub ended_ms: Millis,
    pub checks: Vec<Check>,
}

/// One judged step, or one breach of a traffic rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Check {
    /// What was looked at: "message 5", "interval of position reports".
    pub subject: String,
    pub verdict: Verdict,
    /// The requirements that it bears on; if it did not pass, those that were breached.
    pub requirements: Vec<String>,
    /// The row of the case's table: "set: 2.01, msg5: 2.1".
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub row: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<SuiteLine>,
    /// The limit on the step as a whole, such as "within 400 s", and what was measured against it.
    pub expected: String,
    pub measured: String,
    /// The fields that the step names, and any other that differs.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub fields: Vec<FieldCheck>,
    /// The bits that were compared with a known value: "0-37, 294-301".
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub compared_bits: Option<String>,
    /// Known mistakes that explain a difference.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hints: Vec<String>,
    /// Only where the check did not pass.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub evidence: Vec<Exchange>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub picture: Option<BitPicture>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub intervals: Option<Intervals>,
}

impl Check {
    /// One that passed, with nothing more to show.
    pub fn new(subject: impl ToString, expected: impl ToString, measured: impl ToString) -> Self {
        Self {
            subject: subject.to_string(),
            verdict: Verdict::Pass,
            requirements: Vec::new(),
            row: None,
            source: None,
            expected: expected.to_string(),
            measured: measured.to_string(),
            fields: Vec::new(),
            compared_bits: None,
            hints: Vec::new(),
            evidence: Vec::new(),
            picture: None,
            intervals: None,
        }
    }

    /// Its first wrong field, or else what was measured.
    pub fn describe(&self) -> String {
        match self.fields.iter().find(|field| !field.matches) {
            Some(field) => format!(
                "`{}` of {}: expected {}, got {}",
                field.name, self.subject, field.expected, field.measured
            ),
            None => format!(
                "{}: expected {}, got {}",
                self.subject, self.expected, self.measured
            ),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SuiteLine {
    pub file: String,
    pub line: usize,
    pub column: usize,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FieldCheck {
    pub name: String,
    pub matches: bool,
    /// In units: "2.1 m", "73 m or 74 m".
    pub expected: String,
    pub measured: String,
    /// A sentence's field has no bits.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bits: Option<FieldBits>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FieldBits {
    pub offset: usize,
    pub width: usize,
    pub expected_raw: String,
    pub measured_raw: String,
}

/// A line of the transcript.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Exchange {
    pub at_ms: Millis,
    /// As in the transcript: `>` to the unit, `<` from it, `air>`, `monitor<`, `sensors>`.
    pub direction: String,
    pub text: String,
}

/// A field's place in a picture of a message.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Span {
    pub name: String,
    pub offset: usize,
    pub width: usize,
}

/// The reference bits beside the unit's, one character a bit. The two may differ in length.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BitPicture {
    pub fields: Vec<Span>,
    /// `0`, `1`, or `.` where no value was known.
    pub expected: String,
    pub measured: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Intervals {
    pub nominal_ms: Millis,
    pub lowest_ms: Millis,
    pub highest_ms: Millis,
    /// The limits hold for each gap, and not only for their mean.
    pub each: bool,
    pub gaps_ms: Vec<Millis>,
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
