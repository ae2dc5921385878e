//! Which iais wrote a directory, and so what can be asked of it.

use super::fields::Difference;
use crate::record::{Body, Record};
use crate::standard::Procedure;

const BEFORE_SUMS: [&str; 5] = ["0.1.0", "0.2.0", "0.3.0", "0.4.0", "0.5.0"];
const FIRST_WITH_SUMS: [u32; 3] = [0, 6, 0];

/// What explains the results. Up to iais 0.4 these fields had other words, or were not there.
const EXPLANATIONS: &[&str] = &[
    "bench",
    "cases.blocked_by",
    "cases.reason",
    "cases.title",
    "clauses.note",
    "coverage",
    "findings",
    "interruption",
    "requirements.note",
    "restoration.summary",
    "selection",
];
/// `run.json` of iais 0.1 holds no catalogue.
const FIRST_CATALOGUE: &[&str] = &[
    "requirements.references",
    "requirements.source",
    "requirements.statement",
];
/// The first runs of iais 0.5 lack it too.
const ADVISORY: &str = "requirements.advisory";

/// One sign of a later iais is enough for the stricter check, so that no single edit gets the milder one.
pub struct Maker {
    version: String,
    /// An audit has none.
    procedure: Option<Procedure>,
    has_sums: bool,
    is_this_iais: bool,
    is_later: bool,
}

impl Maker {
    /// `version` is the manifest's, and `own` that of the iais that verifies.
    pub fn new(version: &str, own: &str, procedure: Option<Procedure>, record: &Record) -> Self {
        let has_sums = !BEFORE_SUMS.contains(&version)
            || procedure.is_some_and(Procedure::has_true_times)
            || has_hashes_of_files(record);
        Self {
            procedure,
            ..Self::with(version, own, has_sums)
        }
    }

    /// For a directory with a file that no iais without sums wrote.
    pub fn with_sums(version: &str, own: &str) -> Self {
        Self::with(version, own, true)
    }

    fn with(version: &str, own: &str, has_sums: bool) -> Self {
        let (theirs, ours) = (numbers(version), numbers(own));
        let is_earlier = (Some(FIRST_WITH_SUMS)..ours).contains(&theirs);
        Self {
            version: version.to_owned(),
            procedure: None,
            has_sums,
            is_this_iais: has_sums && !is_earlier,
            is_later: theirs > ours,
        }
    }

    /// "iais 0.4.0".
    pub fn name(&self) -> String {
        format!("iais {}", self.version)
    }

    /// Whether it wrote `SHA256SUMS`, the record's `files`, and the record's digest into each rendering.
    pub fn has_sums(&self) -> bool {
        self.has_sums
    }

    /// Whether it must draw reports and judge logs exactly as this one does. Only an earlier release need not.
    pub fn is_this_iais(&self) -> bool {
        self.is_this_iais
    }

    pub fn is_later(&self) -> bool {
        self.is_later
    }

    /// The part of the record, if `difference` lies in one that it may have written otherwise.
    pub fn excuse(&self, difference: &Difference) -> Option<&'static str> {
        let procedure = self.procedure.filter(|_| !self.has_sums)?;
        let mut excused = Vec::new();
        if difference.is_absent() {
            excused.push(ADVISORY);
        }
        if procedure < Procedure::EveryRow {
            excused.extend(EXPLANATIONS);
        }
        if procedure.is_first() {
            excused.extend(FIRST_CATALOGUE);
        }
        excused.into_iter().find(|part| difference.is_in(part))
    }
}

fn has_hashes_of_files(record: &Record) -> bool {
    let has_hashed_log = match &record.body {
        Body::Audit(audit) => audit.logs.iter().any(|log| log.sha256.is_some()),
        Body::Run(_) => false,
    };
    has_hashed_log || !record.files.is_empty()
}

fn numbers(version: &str) -> Option<[u32; 3]> {
    let parts = version.split('.').map(|part| part.parse().ok());
    parts.collect::<Option<Vec<_>>>()?.try_into().ok()
}
