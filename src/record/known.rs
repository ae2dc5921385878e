//! The failures that a run was told to expect. They change no verdict, only the exit status and JUnit.

use super::check::Check;
use super::run::{CaseRecord, KnownFailures, Run};
use crate::standard::Verdict;
use std::collections::BTreeSet;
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
        let is_listed = |check: &Check| self.names_all(&check.requirements);
        let mut failures = case.checks_with(Verdict::Fail);
        case.verdict == Verdict::Fail && !self.names(&case.id) && !failures.all(is_listed)
    }

    /// `met` has the ids of the requirements that were tested in full and met.
    pub fn account(&self, run: &Run, met: &[String]) -> KnownFailures {
        let expected = run.cases.iter().filter(|case| self.expects(case, run));
        let passing = self.0.iter().filter(|entry| has_passed(entry, run, met));
        KnownFailures {
            entries: self.0.iter().map(WildMatch::pattern).collect(),
            cases: expected.map(|case| case.id.clone()).collect(),
            passing: passing.map(WildMatch::pattern).collect(),
        }
    }

    pub fn names(&self, id: &str) -> bool {
        self.0.iter().any(|entry| entry.matches(id))
    }

    /// False where there are none.
    fn names_all(&self, ids: &[String]) -> bool {
        !ids.is_empty() && ids.iter().all(|id| self.names(id))
    }

    fn expects(&self, case: &CaseRecord, run: &Run) -> bool {
        let is_cut_short = run.interruption.is_some() && case.blocked_by.is_none();
        match case.verdict {
            Verdict::Fail => !self.is_surprised_by(case),
            Verdict::Blocked if is_cut_short => false,
            Verdict::Blocked => self.names(&case.id) || self.expects_obstacle(case, run),
            Verdict::Pass | Verdict::Warn | Verdict::Skipped => false,
        }
    }

    fn expects_obstacle(&self, case: &CaseRecord, run: &Run) -> bool {
        // Even a failure of this case would be expected.
        let has_only_listed = self.names_all(&case.requirements);
        let is_explained = match &case.blocked_by {
            Some(requirement) => self.expects_breach(requirement, run),
            None => self.expects_blocked_steps(case, run),
        };
        has_only_listed || is_explained
    }

    /// Whether each step that blocked the case went wrong as an expected failure does. The judges rule on too little to
    /// name the cause of every set-up that fails.
    fn expects_blocked_steps(&self, case: &CaseRecord, run: &Run) -> bool {
        let failures: Vec<_> = run
            .cases_with(Verdict::Fail)
            .filter(|other| !self.is_surprised_by(other))
            .flat_map(|other| other.checks_with(Verdict::Fail))
            .collect();
        let obstacles: Vec<_> = case.checks_with(Verdict::Blocked).collect();
        let is_explained =
            |obstacle: &&Check| failures.iter().any(|it| is_wrong_alike(obstacle, it));
        !obstacles.is_empty() && obstacles.iter().all(is_explained)
    }

    /// Whether the requirement is listed, or else every case that shows its breach.
    fn expects_breach(&self, requirement: &str, run: &Run) -> bool {
        let finding = run.findings.iter().find(|it| it.requirement == requirement);
        self.names(requirement)
            || finding.is_some_and(|it| it.cases.iter().all(|id| self.names(id)))
    }
}

/// Both look at the same thing, and the obstacle has no wrong field that the failure lacks.
fn is_wrong_alike(obstacle: &Check, failure: &Check) -> bool {
    let (blocking, failing) = (wrong_names(obstacle), wrong_names(failure));
    let has_same_fields = blocking.is_subset(&failing) && blocking.is_empty() == failing.is_empty();
    obstacle.subject_alone() == failure.subject && has_same_fields
}

fn wrong_names(check: &Check) -> BTreeSet<&String> {
    check.wrong_fields().map(|field| &field.name).collect()
}

/// Whether all that the entry names was tested in this run, as far as the bench allows, and passed.
fn has_passed(entry: &WildMatch, run: &Run, met: &[String]) -> bool {
    // The traffic has a case only where it breaches a rule.
    let names_rule = |id: &str| entry.matches(id) || entry.matches(&format!("traffic/{id}"));
    let concerned = run.cases.iter().filter(|case| {
        entry.matches(&case.id) || case.requirements.iter().any(|id| entry.matches(id))
    });
    let worst = concerned.map(|case| case.verdict).max();
    let mut obstacles = run.cases.iter().flat_map(|case| &case.blocked_by);
    let still_blocks = obstacles.any(|id| entry.matches(id));
    let names_a_case = run.cases.iter().any(|case| entry.matches(&case.id));
    let is_tested = if names_a_case {
        worst == Some(Verdict::Pass)
    } else {
        met.iter().any(|id| names_rule(id))
    };
    is_tested && !still_blocks && worst <= Some(Verdict::Pass)
}
