//! Gathers all that shows the breach of one requirement.

use super::Ledger;
use crate::record::{CaseRecord, Check, FieldCheck, RequirementResult, RunFinding};
use crate::standard::Catalogue;

/// The failures come first.
pub fn findings(
    requirements: &[RequirementResult],
    cases: &[CaseRecord],
    catalogue: &Catalogue,
    ledger: &Ledger,
) -> Vec<RunFinding> {
    let mut findings: Vec<_> = requirements
        .iter()
        .filter_map(|result| finding(result, cases, catalogue, ledger))
        .collect();
    findings.sort_by_key(|finding| std::cmp::Reverse(finding.verdict));
    findings
}

fn finding(
    result: &RequirementResult,
    cases: &[CaseRecord],
    catalogue: &Catalogue,
    ledger: &Ledger,
) -> Option<RunFinding> {
    let finding = RunFinding::of(result, cases)?;
    let verdict = finding.verdict;
    let checks = || {
        cases
            .iter()
            .flat_map(|case| &case.checks)
            .filter(|check| check.breaches(&result.id))
    };
    let tally = ledger.of_run(catalogue.named(&result.id)?.id);
    let (what, evidence) = match tally
        .first_breach()
        .filter(|_| tally.verdict(verdict) == verdict)
    {
        Some(breach) => (breach.what.clone(), breach.lines.clone()),
        None => checks()
            .find(|check| check.verdict >= verdict)
            .map(|check| (check.describe(), check.evidence.clone()))?,
    };
    Some(RunFinding {
        what,
        count: tally
            .breaches()
            .max(checks().filter(|check| check.source.is_some()).count() as u64),
        evidence,
        ..finding
    })
}

/// Whether the requirement's cases have shown all that this check on the whole traffic shows, and as gravely.
pub fn is_told_by(cases: &[CaseRecord], traffic: &Check) -> bool {
    let names_it = |ids: &[String]| traffic.requirements.iter().all(|id| ids.contains(id));
    // A requirement's result rests only on the cases that name it.
    let own_cases = || cases.iter().filter(|case| names_it(&case.requirements));
    let is_alike =
        |check: &&Check| check.verdict >= traffic.verdict && names_it(&check.requirements);
    let told = || own_cases().flat_map(|case| &case.checks).filter(is_alike);
    let has_told_the_field = |field: &FieldCheck| {
        let mut fields = told().flat_map(|check| &check.fields);
        fields.any(|other| !other.matches && other.name == field.name)
    };
    let has_said = |hint: &String| told().any(|check| check.hints.contains(hint));
    let is_about_fields_alone =
        !traffic.fields.is_empty() && traffic.fields.len() == traffic.hints.len();
    if is_about_fields_alone {
        traffic.fields.iter().all(has_told_the_field)
    } else {
        told().next().is_some() && traffic.hints.iter().all(has_said)
    }
}
