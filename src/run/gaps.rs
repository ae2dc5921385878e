//! What was left untested, and why.

use crate::record::{CaseRecord, Verdict};
use crate::text::count;
use std::collections::BTreeMap;

pub const NOT_REACHED: &str = "the run broke off before this case";

/// Why some of these cases did not run to their end.
pub fn gaps(cases: &[&CaseRecord]) -> Vec<String> {
    let mut causes: BTreeMap<&str, usize> = BTreeMap::new();
    for (case, reason) in cases
        .iter()
        .filter_map(|case| Some((case, case.reason.as_deref()?)))
    {
        let cause = match case.verdict {
            Verdict::Skipped => reason,
            Verdict::Blocked if reason == NOT_REACHED => "the run broke off",
            Verdict::Blocked => reason.split([':', ',', '.']).next().unwrap_or(reason),
            _ => "stopped at a failure",
        };
        *causes.entry(cause).or_default() += 1;
    }
    causes
        .into_iter()
        .map(|(cause, cases)| format!("{cause} ({})", count(cases, "case")))
        .collect()
}
