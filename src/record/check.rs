//! One judged step of a run, with its evidence.

use super::Verdict;
use crate::time::Millis;
use serde::{Deserialize, Serialize};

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
    /// What follows the subject of a step that is not the test itself.
    pub const SET_UP: &str = " (set-up)";
    pub const TEARDOWN: &str = " (teardown)";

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

    pub fn breaches(&self, requirement: &str) -> bool {
        self.verdict != Verdict::Pass && self.requirements.iter().any(|id| id == requirement)
    }

    pub fn wrong_fields(&self) -> impl Iterator<Item = &FieldCheck> {
        self.fields.iter().filter(|field| !field.matches)
    }

    /// Without the mark of a set-up or a teardown.
    pub fn subject_alone(&self) -> &str {
        self.subject
            .trim_end_matches(Self::SET_UP)
            .trim_end_matches(Self::TEARDOWN)
    }

    /// Whether the judges made it, from all that the unit sent. Its hints are then the breaches themselves.
    pub fn is_of_traffic(&self) -> bool {
        self.source.is_none() && !self.hints.is_empty()
    }

    /// Its first wrong field, or else what was measured.
    pub fn describe(&self) -> String {
        match self.wrong_fields().next() {
            _ if self.is_of_traffic() => self.hints[0].clone(),
            Some(field) => format!(
                "`{}` of {}: expected {}, got {}",
                field.name, self.subject, field.expected, field.measured
            ),
            None => format!(
                "{}: {}, expected {}",
                self.subject, self.measured, self.expected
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
