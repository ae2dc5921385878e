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
        let is_listed = |check: &Check| {
            !check.requirements.is_empty() && check.requirements.iter().all(|id| self.names(id))
        };
        let mut failures = checks_with(case, Verdict::Fail);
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
            Verdict::Blocked => self.names(&case.id) || self.expects_obstacle(case, run),
            Verdict::Pass | Verdict::Warn | Verdict::Skipped => false,
        }
    }

    fn expects_obstacle(&self, case: &CaseRecord, run: &Run) -> bool {
        // Even a failure of this case would be expected.
        let has_only_listed =
            !case.requirements.is_empty() && case.requirements.iter().all(|id| self.names(id));
        let is_explained = match &case.blocked_by {
            Some(requirement) => self.expects_breach(requirement, run),
            None => self.expects_blocked_steps(case, run),
        };
        has_only_listed || is_explained
    }

    /// Whether each step that blocked the case went wrong as an expected failure does. The judges rule on too little to
    /// name the cause of every set-up that fails.
    fn expects_blocked_steps(&self, case: &CaseRecord, run: &Run) -> bool {
        let is_expected =
            |other: &&CaseRecord| other.verdict == Verdict::Fail && !self.is_surprised_by(other);
        let expected_cases = run.cases.iter().filter(is_expected);
        let failures: Vec<_> = expected_cases
            .flat_map(|other| checks_with(other, Verdict::Fail))
            .collect();
        let obstacles: Vec<_> = checks_with(case, Verdict::Blocked).collect();
        let is_explained = |obstacle: &&Check| {
            failures
                .iter()
                .any(|failure| is_wrong_alike(obstacle, failure))
        };
        !obstacles.is_empty() && obstacles.iter().all(is_explained)
    }

    /// Whether the requirement is listed, or else every case that shows its breach.
    fn expects_breach(&self, requirement: &str, run: &Run) -> bool {
        let finding = run.findings.iter().find(|it| it.requirement == requirement);
        self.names(requirement)
            || finding.is_some_and(|it| it.cases.iter().all(|id| self.names(id)))
    }
}

fn checks_with(case: &CaseRecord, verdict: Verdict) -> impl Iterator<Item = &Check> {
    case.checks
        .iter()
        .filter(move |check| check.verdict == verdict)
}

/// Both look at the same thing, and the obstacle has no wrong field that the failure lacks.
fn is_wrong_alike(obstacle: &Check, failure: &Check) -> bool {
    let (blocking, failing) = (wrong_fields(obstacle), wrong_fields(failure));
    let has_same_fields = blocking.is_subset(&failing) && blocking.is_empty() == failing.is_empty();
    obstacle.subject_alone() == failure.subject && has_same_fields
}

fn wrong_fields(check: &Check) -> BTreeSet<&str> {
    let wrong = check.fields.iter().filter(|field| !field.matches);
    wrong.map(|field| field.name.as_str()).collect()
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
