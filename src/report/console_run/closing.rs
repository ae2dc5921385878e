//! The last lines of a retest, and of a run with known failures.

use crate::record::{Record, Run, Verdict};
use crate::report::content::retest_notice;
use crate::report::styles::{BOLD, plain, styled};
use crate::text::{count, join};
use std::collections::BTreeSet;

pub fn runs(run: &Run) -> Option<String> {
    let (title, text) = retest_notice(run)?;
    Some(format!("{}: {}", styled(BOLD, title), plain(text)))
}

pub fn known_failures(record: &Record, run: &Run) -> Vec<String> {
    let Some(known) = &run.known_failures else {
        return Vec::new();
    };
    let outcome = match record.verdict_for_ci() {
        Verdict::Pass | Verdict::Warn => ", and nothing new. The exit status is 0",
        _ => "",
    };
    let expected = format!(
        "{} failed or blocked as listed{outcome}",
        count(known.cases.len(), "case")
    );
    let lines = [
        ("Known failures", expected),
        (
            "New failures, not on the list",
            join(new_failures(run), ", "),
        ),
        (
            "Blocked, and not on the list",
            join(newly_blocked(run), ", "),
        ),
        (
            "Passing now, so take these off the list",
            join(&known.passing, ", "),
        ),
    ];
    let filled = lines.into_iter().filter(|(_, text)| !text.is_empty());
    filled
        .map(|(heading, text)| format!("{}: {}", styled(BOLD, heading), plain(text)))
        .collect()
}

/// Each case, with the requirements that it breaches.
fn new_failures(run: &Run) -> Vec<String> {
    let failed = run
        .cases
        .iter()
        .filter(|case| case.verdict == Verdict::Fail && !run.is_known_failure(case));
    failed
        .map(|case| {
            let failures = case
                .checks
                .iter()
                .filter(|check| check.verdict == Verdict::Fail);
            let breached: BTreeSet<_> = failures.flat_map(|check| &check.requirements).collect();
            if breached.is_empty() {
                case.id.clone()
            } else {
                format!("{} [{}]", case.id, join(breached, ", "))
            }
        })
        .collect()
}

/// A run that broke off has said so, and would name every case that it did not reach.
fn newly_blocked(run: &Run) -> Vec<&str> {
    let cases = run.cases.iter().filter(|_| run.interruption.is_none());
    let blocked =
        cases.filter(|case| case.verdict == Verdict::Blocked && !run.is_known_failure(case));
    blocked.map(|case| case.id.as_str()).collect()
}
