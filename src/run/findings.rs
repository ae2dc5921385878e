//! Gathers all that shows the breach of one requirement.

use crate::judge::Ledger;
use crate::record::{CaseRecord, Check, RequirementResult, RunFinding, Status, Verdict};

/// The failures come first.
pub fn findings(
    requirements: &[RequirementResult],
    cases: &[CaseRecord],
    ledger: &Ledger,
) -> Vec<RunFinding> {
    let mut findings: Vec<_> = requirements
        .iter()
        .filter_map(|result| finding(result, cases, ledger))
        .collect();
    findings.sort_by_key(|finding| std::cmp::Reverse(finding.verdict));
    findings
}

fn finding(
    result: &RequirementResult,
    cases: &[CaseRecord],
    ledger: &Ledger,
) -> Option<RunFinding> {
    let verdict = match result.status {
        Status::Fail => Verdict::Fail,
        Status::Warn => Verdict::Warn,
        _ => return None,
    };
    let shows_it =
        |check: &&Check| check.verdict != Verdict::Pass && check.requirements.contains(&result.id);
    let checks = || cases.iter().flat_map(|case| &case.checks).filter(shows_it);
    let tally = ledger.of_run(&result.id);
    let (what, evidence) = match tally
        .first_breach()
        .filter(|_| tally.verdict(verdict) == verdict)
    {
        Some(breach) => (breach.what.clone(), breach.lines.clone()),
        None => checks()
            .find(|check| check.verdict >= verdict)
            .map(|check| (check.describe(), check.evidence.clone()))?,
    };
    let ids = |test: &dyn Fn(&CaseRecord) -> bool| {
        cases
            .iter()
            .filter(|case| test(case))
            .map(|case| case.id.clone())
            .collect()
    };
    Some(RunFinding {
        requirement: result.id.clone(),
        verdict,
        what,
        count: tally
            .breaches()
            .max(checks().filter(|check| check.source.is_some()).count() as u64),
        evidence,
        cases: ids(&|case| case.checks.iter().any(|check| shows_it(&check))),
        blocked: ids(&|case| case.blocked_by.as_ref() == Some(&result.id)),
    })
}
