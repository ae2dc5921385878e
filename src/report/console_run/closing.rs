//! The last lines of a retest, and of a run with known failures.

use crate::record::{Record, Run, Verdict};
use crate::report::content::retest_notice;
use crate::report::styles::{BOLD, plain, styled};
use crate::text::{count, join};
use std::collections::BTreeSet;

fn known_failures(record: &Record, run: &Run) -> Vec<String> {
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
        listed("Known failures", [expected]),
        listed("New failures, not on the list", new_failures(run)),
        listed("Blocked, and not on the list", newly_blocked(run)),
        listed("Passing now, so take these off the list", &known.passing),
    ];
    lines.into_iter().flatten().collect()
}

/// Each case, with the requirements that it breaches.
fn new_failures(run: &Run) -> impl Iterator<Item = String> {
    run.unexpected(Verdict::Fail).map(|case| {
        let failures = case.checks_with(Verdict::Fail);
        let breached: BTreeSet<_> = failures.flat_map(|check| &check.requirements).collect();
        if breached.is_empty() {
            case.id.clone()
        } else {
            format!("{} [{}]", case.id, join(breached, ", "))
        }
    })
}

/// A run that broke off has said so, and would name every case that it did not reach.
fn newly_blocked(run: &Run) -> impl Iterator<Item = &String> {
    let blocked = run.unexpected(Verdict::Blocked).map(|case| &case.id);
    blocked.filter(|_| run.interruption.is_none())
}

/// "Heading: a, b", and no line for an empty list.
fn listed(heading: &str, items: impl IntoIterator<Item = impl Display>) -> Option<String> {
    let text = join(items, ", ");
    (!text.is_empty()).then(|| headed(heading, &text))
}

fn headed(heading: &str, text: &str) -> String {
    format!("{}: {}", styled(BOLD, heading), plain(text))
}
