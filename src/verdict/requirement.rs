//! The result of one requirement. What was not tested is never counted as passed.

use super::untested::reasons_untested;
use super::{Ledger, Scope, is_traffic_rule};
use crate::record::{CaseRecord, Record, RequirementResult, Status, Verdict};
use crate::standard::Requirement;
use crate::suite::Case;
use crate::text::{count, join};

const MAY_FOLLOW: &str = "its breaches may follow from";

/// All that the results rest on.
pub struct Evidence<'a> {
    pub scope: &'a Scope<'a>,
    pub ledger: &'a Ledger,
    pub is_exploration: bool,
    pub cases: &'a [CaseRecord],
    pub earlier: Option<&'a Record>,
}

impl Evidence<'_> {
    pub fn result(&self, requirement: &Requirement) -> RequirementResult {
        let id = requirement.id;
        let names_it = |requirements: &[String]| id.is_in(requirements);
        let own: Vec<_> = self
            .cases
            .iter()
            .filter(|case| names_it(&case.requirements))
            .collect();
        let checks = || {
            own.iter()
                .flat_map(|case| &case.checks)
                .filter(|check| names_it(&check.requirements))
        };
        let watched = self.ledger.of_run(id).observations();
        let is_watched = is_traffic_rule(id) || self.is_exploration;
        let earlier = self
            .earlier
            .and_then(|record| record.requirements.iter().find(|it| it.id == id.as_str()));
        let was_watched = earlier.is_some_and(|it| it.status != Status::NotTested);
        let tested = if is_watched {
            watched > 0 || was_watched
        } else {
            checks().next().is_some()
        };

        let applicable: Vec<_> = own
            .iter()
            .copied()
            .filter(|case| self.scope.applies(&case.id))
            .collect();
        let mut untested = reasons_untested(&applicable);
        let is_unselected =
            |case: &&Case| own.iter().all(|run| run.id != case.id) && self.scope.applies(&case.id);
        let unselected = self
            .scope
            .all()
            .iter()
            .filter(|case| case.requirements.contains(&id))
            .filter(is_unselected)
            .count();
        untested.extend(
            (unselected > 0).then(|| format!("{} not selected", count(unselected, "case"))),
        );
        let builtin = self
            .scope
            .rulebook()
            .cases()
            .iter()
            .filter(|case| case.requirements.contains(&id));
        let absent = builtin
            .filter(|case| {
                self.scope.is_due(case) && !self.scope.all().iter().any(|other| case.is(other))
            })
            .count();
        untested.extend(
            (absent > 0 && tested).then(|| format!("{} not run", count(absent, "built-in case"))),
        );
        let foundation = self.scope.rulebook().foundation(id, self.ledger);
        let explanation = foundation.filter(|_| self.ledger.of_run(id).breaches() > 0);
        untested.extend(explanation.map(|other| format!("{MAY_FOLLOW} the breach of {other}")));
        let is_retested = (watched > 0 || !is_watched)
            && applicable.iter().all(|case| !self.is_carried_over(case));
        let is_still_in_doubt = earlier.is_some_and(RequirementResult::is_in_doubt) && !is_retested;
        if explanation.is_none() && is_still_in_doubt {
            untested.push(format!(
                "in an earlier run {MAY_FOLLOW} another, and it was not tested again in full"
            ));
        }
        let exempt_case = own
            .iter()
            .find(|_| applicable.is_empty() && !tested)
            .and_then(|case| case.reason.as_deref());
        let exemption =
            requirement.exemption(self.scope.profile().kind, self.scope.profile().edition);

        let breached = checks()
            .filter(|check| check.verdict != Verdict::Pass)
            .count();
        // A check may bear on several requirements, each with its own basis.
        let worst = checks()
            .map(|check| check.verdict)
            .max()
            .map(|verdict| verdict.min(self.scope.rulebook().on_breach(self.scope.profile(), id)));
        let evidence = if is_watched && was_watched {
            format!(
                "{} in the last run, in addition to those of earlier runs",
                count(watched, "observation")
            )
        } else if is_watched {
            count(watched, "observation")
        } else {
            count(checks().count(), "check")
        };
        let is_all_there = untested.is_empty();
        let (status, note) = match worst {
            Some(Verdict::Fail) => (
                Status::Fail,
                format!("breached in {}", count(breached, "check")),
            ),
            Some(Verdict::Warn) => (
                Status::Warn,
                format!("breached in {}", count(breached, "check")),
            ),
            _ if let Some(exemption) = exemption => (Status::NotTested, exemption.to_owned()),
            _ if tested && untested.is_empty() => (Status::Pass, evidence),
            _ if tested => (
                Status::Partial,
                format!("{evidence} passed; {}", join(untested, "; ")),
            ),
            _ if !untested.is_empty() => (Status::NotTested, join(untested, "; ")),
            _ if let Some(exemption) = exempt_case => (Status::NotTested, exemption.to_owned()),
            _ if own.is_empty() => (Status::NotTested, "no case of this run tests it".to_owned()),
            _ => (
                Status::NotTested,
                "its cases made no check of this requirement".to_owned(),
            ),
        };
        let is_open = matches!(status, Status::Partial | Status::NotTested) && exemption.is_none();
        let cases = own.iter().map(|case| case.id.clone()).collect();
        let is_exempt = exemption.is_some() || (exempt_case.is_some() && is_all_there);
        RequirementResult {
            applies: Some(status != Status::NotTested || !is_exempt),
            in_doubt: Some(is_open && (explanation.is_some() || is_still_in_doubt)),
            ..RequirementResult::new(
                self.scope.rulebook().catalogue(),
                requirement,
                status,
                note,
                cases,
            )
        }
    }

    fn is_carried_over(&self, case: &CaseRecord) -> bool {
        let is_of = |record: &Record| case.run.as_ref().is_some_and(|id| record.rests_on(id));
        case.verdict.is_judged() && self.earlier.is_some_and(is_of)
    }
}
