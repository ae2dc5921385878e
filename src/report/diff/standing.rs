//! How a requirement, a case or a station stands in one record.

use crate::record::{CaseRecord, Check, Record, Station, Status, Verdict};
use crate::report::content::{cause_of_verdict, is_breach};
use std::collections::HashMap;

#[derive(Clone)]
pub struct Standing {
    /// `None` if it was not judged.
    pub verdict: Option<Verdict>,
    /// Nothing was breached, but not all of it was tested.
    pub partial: bool,
    pub word: String,
    pub detail: Option<String>,
}

impl Standing {
    pub fn new(verdict: Verdict, detail: Option<String>) -> Self {
        Self {
            verdict: verdict.is_judged().then_some(verdict),
            partial: false,
            word: verdict.to_string(),
            detail,
        }
    }

    pub fn unjudged(word: &str) -> Self {
        Self {
            verdict: None,
            partial: false,
            word: word.to_owned(),
            detail: None,
        }
    }
}

pub fn of_status(status: Status, note: &str) -> Standing {
    let verdict = match status {
        Status::Pass | Status::Partial => Some(Verdict::Pass),
        Status::Warn => Some(Verdict::Warn),
        Status::Fail => Some(Verdict::Fail),
        Status::NotTested => None,
    };
    let detail = (status != Status::Pass && !note.is_empty()).then(|| note.to_owned());
    Standing {
        verdict,
        partial: status == Status::Partial,
        word: status.to_string(),
        detail,
    }
}

pub fn of_case(record: &Record, id: &str, case: Option<&CaseRecord>) -> Standing {
    let Some(case) = case else {
        // A traffic rule has a case only where it was breached; otherwise its requirement tells how it went.
        let rule = id
            .strip_prefix("traffic/")
            .and_then(|rule| record.requirements.iter().find(|other| other.id == rule));
        return match rule {
            Some(rule) if rule.status != Status::NotTested => Standing::new(Verdict::Pass, None),
            _ => Standing::unjudged("absent"),
        };
    };
    Standing::new(case.verdict, cause_of_verdict(case))
}

/// The first check that passed in `old` and is breached in `new`. Checks are matched by step, row and turn.
pub fn newly_breached<'a>(old: &'a CaseRecord, new: &'a CaseRecord) -> Option<&'a Check> {
    let step = |check: &'a Check| {
        let text = check.source.as_ref().map(|source| &source.text);
        (&check.subject, &check.row, text)
    };
    let mut earlier: HashMap<_, Vec<Verdict>> = HashMap::new();
    for check in old.checks.iter().rev() {
        earlier.entry(step(check)).or_default().push(check.verdict);
    }
    let mut passed =
        |check| earlier.get_mut(&step(check)).and_then(Vec::pop) == Some(Verdict::Pass);
    new.checks
        .iter()
        .find(|check| passed(check) && is_breach(check.verdict))
}

pub fn of_station(station: &Station, id: &String) -> Standing {
    let own = station.findings.iter().filter(|it| it.requirement == *id);
    match own.max_by_key(|found| found.verdict) {
        Some(found) => Standing::new(found.verdict, Some(found.summary.clone())),
        None if station.met.contains(id) => Standing::new(Verdict::Pass, None),
        None => Standing::unjudged("not judged"),
    }
}
