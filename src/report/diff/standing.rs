//! How a requirement, a case or a station stands in one record.

use crate::record::{CaseRecord, Check, Record, Station, Status, Verdict};
use crate::report::content::{breach_in_short, is_breach};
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
        let judged = is_judged(verdict).then_some(verdict);
        Self {
            verdict: judged,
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
    let first = case
        .checks
        .iter()
        .find(|check| is_breach(check.verdict) && check.verdict == case.verdict);
    Standing::new(
        case.verdict,
        first.map(breach_in_short).or_else(|| case.reason.clone()),
    )
}

/// The first check that passed in `old` and is breached in `new`. Checks are matched by step, row and turn.
pub fn newly_breached<'a>(old: &'a CaseRecord, new: &'a CaseRecord) -> Option<&'a Check> {
    let step = |check: &'a Check| {
        (
            &check.subject,
            &check.row,
            check.source.as_ref().map(|source| &source.text),
        )
    };
    let mut earlier: HashMap<_, Vec<Verdict>> = HashMap::new();
    old.checks
        .iter()
        .rev()
        .for_each(|check| earlier.entry(step(check)).or_default().push(check.verdict));
    let mut passed =
        |check| earlier.get_mut(&step(check)).and_then(Vec::pop) == Some(Verdict::Pass);
    new.checks
        .iter()
        .find(|check| passed(check) && is_breach(check.verdict))
}

pub fn of_station(station: &Station, id: &String) -> Standing {
    match station
        .findings
        .iter()
        .filter(|found| found.requirement == *id)
        .max_by_key(|found| found.verdict)
    {
        Some(found) => Standing::new(found.verdict, Some(found.summary.clone())),
        None if station.met.contains(id) => Standing::new(Verdict::Pass, None),
        None => Standing::unjudged("not judged"),
    }
}

pub(super) fn is_judged(verdict: Verdict) -> bool {
    verdict == Verdict::Pass || is_breach(verdict)
}
