//! What was left untested, and why.

use crate::record::{CaseRecord, Verdict};
use crate::text::count;
use std::collections::{BTreeMap, BTreeSet};

/// Why some of these cases did not run to their end.
pub fn reasons_untested(cases: &[&CaseRecord]) -> Vec<String> {
    let mut causes: BTreeMap<String, usize> = BTreeMap::new();
    for (case, reason) in cases
        .iter()
        .filter_map(|case| Some((case, case.reason.as_deref()?)))
    {
        let cause = match (case.verdict, &case.blocked_by) {
            (Verdict::Skipped, _) => reason.to_owned(),
            (Verdict::Blocked, Some(requirement)) => {
                format!("blocked by the breach of {requirement}")
            }
            (Verdict::Blocked, None) if case.ended_ms == 0 => "the run broke off".to_owned(),
            (Verdict::Blocked, None) => reason
                .split([':', ',', '.'])
                .next()
                .unwrap_or(reason)
                .to_owned(),
            _ => "stopped at a failure".to_owned(),
        };
        *causes.entry(cause).or_default() += 1;
    }
    causes
        .into_iter()
        .map(|(cause, cases)| format!("{cause} ({})", count(cases, "case")))
        .collect()
}

/// The same for a reader who knows no case and no requirement.
pub fn plain_reasons(cases: &[&CaseRecord]) -> Vec<String> {
    let reason = |case: &&CaseRecord| match (case.verdict, &case.blocked_by) {
        (Verdict::Skipped, _) => case.reason.clone(),
        (Verdict::Blocked, Some(_)) => Some("another fault was in the way".to_owned()),
        (Verdict::Blocked, None) if case.ended_ms == 0 => Some("the run broke off".to_owned()),
        (Verdict::Blocked, None) => Some("the test could not be judged".to_owned()),
        (Verdict::Pass | Verdict::Warn | Verdict::Fail, _) => None,
    };
    Vec::from_iter(BTreeSet::from_iter(cases.iter().filter_map(reason)))
}
