//! Which cases a retest runs, and which earlier results still stand after it. A breach stands until it has been looked
//! for again.

use super::summary::{Results, Summary};
use super::{Ledger, Scope, is_traffic_rule};
use crate::record::{CaseRecord, Check, Coverage, Record, Run, Superseded, Verdict};
use crate::standard::{Catalogue, RequirementId};
use std::collections::BTreeSet;

/// The ids of all that did not pass, and of the cases that can show it again.
pub fn to_retest(earlier: &Record) -> BTreeSet<String> {
    let cases = earlier.run().map_or(&[][..], |run| &run.cases);
    let in_doubt = earlier
        .requirements
        .iter()
        .filter(|result| result.is_in_doubt());
    let mut ids: BTreeSet<_> = in_doubt.flat_map(|result| result.cases.clone()).collect();
    for case in cases.iter().filter(|case| case.verdict != Verdict::Pass) {
        match case.traffic_rule() {
            Some(rule) => {
                let naming = cases
                    .iter()
                    .filter(|other| other.requirements.iter().any(|id| id == rule));
                ids.extend(naming.map(|other| other.id.clone()));
                ids.extend(witnesses(case, cases));
            }
            None => drop(ids.insert(case.id.clone())),
        }
    }
    ids
}

/// The cases that can show a breach in the traffic again. If its record names none, only all of its run are sure to.
fn witnesses(breach: &CaseRecord, cases: &[CaseRecord]) -> Vec<String> {
    if !breach.seen_in.is_empty() {
        return breach.seen_in.clone();
    }
    let has_run = |case: &&CaseRecord| {
        case.run == breach.run && case.traffic_rule().is_none() && case.verdict.is_judged()
    };
    cases
        .iter()
        .filter(has_run)
        .map(|case| case.id.clone())
        .collect()
}

/// `run`, whose id is `id`, with the results of `earlier` that it does not replace.
pub fn of_the_whole(
    scope: &Scope<'_>,
    ledger: &Ledger,
    run: Run,
    id: &str,
    earlier: &Record,
) -> Results {
    let old = earlier.run().cloned().unwrap_or_default();
    let retest = Retest {
        ledger,
        old: labelled(&old.cases, &earlier.id),
        new: labelled(&run.cases, id),
    };
    let whole = scope.widened(|case| find(&retest.old, &case.id).is_some());
    let mut cases: Vec<_> = whole
        .selected()
        .iter()
        .filter_map(|case| retest.standing(&case.id))
        .collect();
    cases.extend(retest.traffic_cases());

    let has_failed = |case: &CaseRecord| case.verdict == Verdict::Fail;
    let is_overcome =
        |case: &&CaseRecord| has_failed(case) && !find(&cases, &case.id).is_some_and(has_failed);
    let mut superseded = old.superseded;
    superseded.extend(
        retest
            .old
            .iter()
            .filter(is_overcome)
            .map(|case| supersede(case, id)),
    );
    let run = Run {
        simulated: run.simulated || old.simulated,
        coverage: both(run.coverage.clone(), old.coverage),
        superseded,
        ..run
    };
    let mut results = Summary::new(&whole, ledger, false).conclude(cases, run, Some(earlier));
    for finding in &mut results.run.findings {
        // This run's ledger has not counted a breach that was carried over.
        finding.count = finding.count.max(1);
        let is_old = |case: &String| {
            find(&results.run.cases, case).is_some_and(|it| it.run.as_deref() != Some(id))
        };
        let before = old
            .findings
            .iter()
            .find(|it| it.requirement == finding.requirement && it.cases == finding.cases);
        if let Some(before) = before.filter(|_| finding.cases.iter().all(is_old)) {
            finding.what = before.what.clone();
            finding.count = before.count;
            finding.evidence = before.evidence.clone();
        }
    }
    results
}

struct Retest<'a> {
    ledger: &'a Ledger,
    old: Vec<CaseRecord>,
    new: Vec<CaseRecord>,
}

impl Retest<'_> {
    /// A case that was now skipped or blocked has shown nothing, so it takes no breach back. But an earlier pass does not
    /// cover one that ran again and was blocked.
    fn standing(&self, id: &str) -> Option<CaseRecord> {
        let old = find(&self.old, id);
        let replaces = |new: &&CaseRecord| {
            let has_stuck = new.verdict == Verdict::Blocked && new.ended_ms > 0;
            new.verdict.is_judged()
                || (has_stuck && old.is_some_and(|old| old.verdict == Verdict::Pass))
                || old.is_none_or(|old| !old.verdict.is_judged() && new.verdict >= old.verdict)
        };
        find(&self.new, id).filter(replaces).or(old).cloned()
    }

    fn traffic_cases(&self) -> Vec<CaseRecord> {
        let stands = |old: &&CaseRecord| {
            let is_found_again =
                find(&self.new, &old.id).is_some_and(|new| new.verdict >= old.verdict);
            old.traffic_rule()
                .map(|rule| Catalogue::builtin().named(rule))
                .is_some_and(|rule| {
                    !is_found_again && !rule.is_some_and(|rule| self.clears(rule.id, old))
                })
        };
        let carry_over = |old: &CaseRecord| CaseRecord {
            seen_in: witnesses(old, &self.old),
            ..old.clone()
        };
        let mut cases: Vec<_> = self.old.iter().filter(stands).map(carry_over).collect();
        for new in self.new.iter().filter(|case| case.traffic_rule().is_some()) {
            if find(&cases, &new.id).is_none() {
                cases.push(new.clone());
            }
        }
        cases
    }

    /// Whether the cases that showed the breach have run again, and the judges saw none.
    fn clears(&self, rule: RequirementId, breach: &CaseRecord) -> bool {
        let tally = self.ledger.of_run(rule);
        let has_run_again =
            |id: &String| find(&self.new, id).is_some_and(|case| case.verdict.is_judged());
        // The other rules are counted only where they explain a wrong value.
        let was_watched = tally.observations() > 0 || !is_traffic_rule(rule);
        was_watched
            && tally.verdict(Verdict::Fail) == Verdict::Pass
            && witnesses(breach, &self.old).iter().all(has_run_again)
    }
}

fn find<'a>(cases: &'a [CaseRecord], id: &str) -> Option<&'a CaseRecord> {
    cases.iter().find(|case| case.id == id)
}

/// Each with the id of its run, unless it has one from an earlier retest.
fn labelled(cases: &[CaseRecord], id: &str) -> Vec<CaseRecord> {
    let mut cases = cases.to_vec();
    for case in &mut cases {
        case.run.get_or_insert_with(|| id.to_owned());
    }
    cases
}

fn supersede(case: &CaseRecord, retest: &str) -> Superseded {
    let failure = case
        .checks
        .iter()
        .find(|check| check.verdict == Verdict::Fail);
    Superseded {
        case: case.id.clone(),
        failed_in: case.run.clone().unwrap_or_default(),
        retested_in: retest.to_owned(),
        what: failure.map(Check::describe).unwrap_or_default(),
    }
}

/// The bits that either run has verified.
fn both(mut maps: Vec<Coverage>, earlier: Vec<Coverage>) -> Vec<Coverage> {
    let together = |marks| match marks {
        ('.', mark) | (mark, '.') => mark,
        (mark, other) if mark == other => mark,
        _ => 'b',
    };
    for old in earlier {
        match maps.iter_mut().find(|map| map.message == old.message) {
            Some(map) => {
                map.verified = map
                    .verified
                    .chars()
                    .zip(old.verified.chars())
                    .map(together)
                    .collect()
            }
            None => maps.push(old),
        }
    }
    maps
}
