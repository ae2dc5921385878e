//! The failures that a run was told to expect. They change no verdict, only the exit status and JUnit.

use super::check::Check;
use super::run::{CaseRecord, KnownFailures, Run};
use crate::standard::Verdict;
use wildmatch::WildMatch;

/// Case ids, globs and requirement ids.
#[derive(Default)]
pub(crate) struct Expected(Vec<WildMatch>);

impl Expected {
    pub fn new(entries: &[String]) -> Self {
        Self(entries.iter().map(|entry| WildMatch::new(entry)).collect())
    }

    /// Whether the case has failed in a way that no entry speaks of.
    pub fn is_surprised_by(&self, case: &CaseRecord) -> bool {
        let is_listed = |check: &Check| {
            !check.requirements.is_empty() && check.requirements.iter().all(|id| self.names(id))
        };
        let mut failures = case
            .checks
            .iter()
            .filter(|check| check.verdict == Verdict::Fail);
        case.verdict == Verdict::Fail && !self.names(&case.id) && !failures.all(is_listed)
    }

    /// `met` has the ids of the requirements that were tested in full and met.
    pub fn account(&self, run: &Run, met: &[&str]) -> KnownFailures {
        let expected = run.cases.iter().filter(|case| self.expects(case, run));
        let passing = self.0.iter().filter(|entry| has_passed(entry, run, met));
        KnownFailures {
            entries: self.0.iter().map(WildMatch::pattern).collect(),
            cases: expected.map(|case| case.id.clone()).collect(),
            passing: passing.map(WildMatch::pattern).collect(),
        }
    }

    fn names(&self, id: &str) -> bool {
        self.0.iter().any(|entry| entry.matches(id))
    }

    fn expects(&self, case: &CaseRecord, run: &Run) -> bool {
        let is_cut_short = run.interruption.is_some() && case.blocked_by.is_none();
        match case.verdict {
            Verdict::Fail => !self.is_surprised_by(case),
            Verdict::Blocked if is_cut_short => false,
            Verdict::Blocked => {
                let cause = case.blocked_by.as_deref();
                self.names(&case.id) || cause.is_some_and(|id| self.expects_breach(id, run))
            }
            Verdict::Pass | Verdict::Warn | Verdict::Skipped => false,
        }
    }

    /// Whether the requirement is listed, or else every case that shows its breach.
    fn expects_breach(&self, requirement: &str, run: &Run) -> bool {
        let finding = run.findings.iter().find(|it| it.requirement == requirement);
        self.names(requirement)
            || finding.is_some_and(|it| it.cases.iter().all(|id| self.names(id)))
    }
}

/// Whether all that the entry names was tested in this run, as far as the bench allows, and passed.
fn has_passed(entry: &WildMatch, run: &Run, met: &[&str]) -> bool {
    // The traffic has a case only where it breaches a rule.
    let names_rule = |id: &str| entry.matches(id) || entry.matches(&format!("traffic/{id}"));
    let bears_on_it = |case: &&CaseRecord| {
        entry.matches(&case.id) || case.requirements.iter().any(|id| entry.matches(id))
    };
    let worst = run
        .cases
        .iter()
        .filter(bears_on_it)
        .map(|case| case.verdict)
        .max();
    let still_blocks = run
        .cases
        .iter()
        .filter_map(|case| case.blocked_by.as_deref())
        .any(|id| entry.matches(id));
    let names_a_case = run.cases.iter().any(|case| entry.matches(&case.id));
    let is_tested = if names_a_case {
        worst == Some(Verdict::Pass)
    } else {
        met.iter().any(|id| names_rule(id))
    };
    is_tested && !still_blocks && worst <= Some(Verdict::Pass)
}
