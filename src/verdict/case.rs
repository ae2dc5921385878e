//! The verdict of one case, from the checks of its steps and the rulings made while it ran.

use super::{Ledger, Rulebook, is_traffic_rule};
use crate::bench::Profile;
use crate::record::{CaseRecord, Check, Verdict};
use crate::standard::RequirementId;
use crate::suite::{Action, Case};
use crate::text::count;

/// How the steps of a case ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Completed,
    Skipped,
    Blocked,
    /// By a breach of this requirement.
    BlockedBy(RequirementId),
}

/// What the verdict on the running case rests on, besides its checks.
#[derive(Clone, Copy)]
pub(crate) struct CaseEvidence<'a> {
    pub rulebook: &'a Rulebook,
    pub profile: &'a Profile,
    pub ledger: &'a Ledger,
    pub case: &'a Case,
}

impl CaseEvidence<'_> {
    /// The breached requirement that explains why the judges have found one of the case's own breached.
    pub fn explanation(self) -> Option<RequirementId> {
        let own = self.case.requirements.iter().copied();
        own.filter(|id| self.ledger.of_case(*id).breaches() > 0)
            .find_map(|id| self.rulebook.foundation(id, self.ledger))
    }

    /// The one check of all its `watch` steps. Each breach gets another.
    pub fn check_of_watches(self) -> Option<Check> {
        let observations = self.ledger.observations_in_case();
        (self.watches() && observations > 0).then(|| {
            Check::new(
                "all that the unit sent",
                "judged by the reference model",
                count(observations, "observation"),
            )
        })
    }

    /// Adds what the judges have found to the checks of the steps, and gives the record its verdict.
    pub fn conclude(self, record: &mut CaseRecord, ending: Ending) {
        let is_its_own_finding =
            matches!(ending, Ending::BlockedBy(id) if self.case.requirements.contains(&id));
        if ending == Ending::Completed || is_its_own_finding {
            self.add_rulings(&mut record.checks);
        }
        let worst = record.checks.iter().map(|check| check.verdict).max();
        record.verdict = match ending {
            Ending::Completed => worst.unwrap_or(Verdict::Blocked),
            Ending::Skipped => worst
                .filter(|worst| *worst > Verdict::Pass)
                .unwrap_or(Verdict::Skipped),
            Ending::Blocked | Ending::BlockedBy(_) => {
                worst.unwrap_or(Verdict::Blocked).max(Verdict::Blocked)
            }
        };
        if let (Ending::BlockedBy(cause), Verdict::Blocked) = (ending, record.verdict) {
            record.blocked_by = Some(cause.to_string());
        }
    }

    fn watches(self) -> bool {
        self.case
            .actions()
            .any(|action| matches!(action, Action::Watch(_)))
    }

    /// Those on the case's own requirements. A case that watches and names none has all.
    fn add_rulings(self, checks: &mut Vec<Check>) {
        let Self {
            rulebook,
            profile,
            ledger,
            case,
        } = self;
        let watches = self.watches();
        let has_all = watches && case.requirements.is_empty();
        let rules = if has_all {
            ledger.breached().into_iter().collect()
        } else {
            case.requirements.clone()
        };
        for rule in rules
            .into_iter()
            .filter(|rule| rulebook.binds(profile, *rule))
        {
            let tally = ledger.of_case(rule);
            let shows_it =
                |check: &Check| check.verdict != Verdict::Pass && rule.is_in(&check.requirements);
            // An episode is only a part of the run, so the slips in it count among all the observations.
            let is_proven = tally.is_proven() && (!has_all || ledger.of_run(rule).is_proven());
            let is_news = is_proven && !checks.iter().any(shows_it);
            let is_left_to_the_judges = is_traffic_rule(rule) || (watches && tally.breaches() == 0);
            if is_news || (is_left_to_the_judges && !has_all && tally.observations() > 0) {
                checks.push(tally.check(rule, rulebook.on_breach(profile, rule)));
            }
        }
    }
}

/// The record of a case before it has run.
pub fn unrun(case: &Case, verdict: Verdict, reason: Option<String>) -> CaseRecord {
    CaseRecord {
        id: case.id.clone(),
        title: case.title.clone(),
        verdict,
        requirements: case.requirements.iter().map(ToString::to_string).collect(),
        reason,
        blocked_by: None,
        run: None,
        seen_in: Vec::new(),
        started_ms: 0,
        ended_ms: 0,
        checks: Vec::new(),
        spoilt_attempts: Vec::new(),
        observations: Vec::new(),
    }
}
