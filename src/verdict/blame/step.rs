//! The requirements that the check of a step bears on, and whether a known breach explains that it was not met.

use super::interval::turns_on_a_straight_course;
use crate::record::{Check, FieldCheck, Verdict};
use crate::standard::{Catalogue, RequirementId, req};
use crate::suite::{Action, Expect, Subject};
use crate::time::Millis;
use crate::verdict::{CaseEvidence, Ledger, is_traffic_rule};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Setup,
    Test,
    Teardown,
}

/// What the judges know of the unit's message 5.
#[derive(Clone, Copy, Debug)]
pub struct Message5 {
    pub has_come: bool,
    pub is_overdue: bool,
}

/// A step that has made its check.
pub struct Step<'a> {
    pub evidence: CaseEvidence<'a>,
    pub action: &'a Action,
    pub phase: Phase,
    pub row_started: Millis,
    pub message_5: Message5,
    /// The unit has transmitted a position that nobody asked for.
    pub has_reported: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Blame {
    /// The check passed, or only warns.
    Nobody,
    Breach {
        requirements: Vec<RequirementId>,
        /// The one of them that the judges' wrong intervals of this case count against too.
        cause_of_intervals: Option<RequirementId>,
    },
    /// The check shows nothing of the case's own requirements.
    Blocked {
        reason: String,
        cause: Option<RequirementId>,
    },
}

impl Step<'_> {
    /// Gives the check its requirements, and its verdict by their basis.
    pub fn weigh(&self, check: &mut Check) -> Blame {
        let CaseEvidence { rulebook, case, .. } = self.evidence;
        let is_unmet = check.verdict > Verdict::Warn;
        let causes = if is_unmet {
            self.causes(check)
        } else {
            Vec::new()
        };
        let own_causes: Vec<_> = causes
            .iter()
            .copied()
            .filter(|id| case.requirements.contains(id))
            .collect();
        // A requirement that a suite defines is breached all the same.
        let has_another_cause = !causes.is_empty()
            && own_causes.is_empty()
            && !case.requirements.is_empty()
            && self.defined_by_suites(check).is_empty();
        let obstacle = match self.phase {
            Phase::Setup => Some("its set-up failed"),
            Phase::Teardown => Some("its teardown failed"),
            Phase::Test if check.verdict == Verdict::Blocked => {
                Some("no message had the values that the step's `when` waits for")
            }
            Phase::Test => has_another_cause.then_some("another requirement was breached"),
        };
        let reason = obstacle
            .filter(|_| is_unmet)
            .map(|obstacle| format!("{obstacle}: {}", check.describe()));
        match self.phase {
            Phase::Setup => check.subject += Check::SET_UP,
            Phase::Teardown => check.subject += Check::TEARDOWN,
            Phase::Test => {}
        }
        if let Some(reason) = reason {
            check.verdict = Verdict::Blocked;
            return Blame::Blocked {
                reason,
                cause: causes.first().copied(),
            };
        }
        if self.phase != Phase::Test {
            return Blame::Nobody;
        }
        let requirements = self.requirements(check, own_causes);
        if check.verdict == Verdict::Fail {
            let verdicts = requirements
                .iter()
                .map(|id| rulebook.on_breach(self.evidence.profile, *id));
            check.verdict = verdicts.max().unwrap_or(Verdict::Fail);
        }
        check.requirements = requirements.iter().map(ToString::to_string).collect();
        if !is_unmet {
            return Blame::Nobody;
        }
        let times_positions =
            matches!(self.action, Action::Interval(step) if step.selector.is_position());
        let built_in = requirements
            .iter()
            .copied()
            .find(|id| !rulebook.is_own(*id));
        Blame::Breach {
            cause_of_intervals: built_in.filter(|_| times_positions),
            requirements,
        }
    }

    /// Those that the check bears on. `causes` are those of the case's own that the judges have found to explain it.
    fn requirements(&self, check: &Check, causes: Vec<RequirementId>) -> Vec<RequirementId> {
        let passed = check.verdict == Verdict::Pass;
        let telling = check.fields.iter().filter(|field| passed || !field.matches);
        let mut fields: Vec<_> = telling.map(|field| field.name.as_str()).collect();
        let mut message = None;
        if let Action::Expect(expect) = self.action {
            message = expect.pattern.subject.own().map(|selector| selector.key());
            if fields.is_empty() {
                fields.extend(expect.pattern.fields.iter().map(|wanted| wanted.name));
            }
        }
        let CaseEvidence { rulebook, case, .. } = self.evidence;
        let mut ids = match pinned(self.action) {
            _ if !causes.is_empty() => causes,
            Some(id) => vec![id],
            None => concerned(rulebook.catalogue(), &case.requirements, message, &fields),
        };
        for id in self.defined_by_suites(check) {
            if !ids.contains(&id) {
                ids.push(id);
            }
        }
        ids
    }

    /// Those of the case's requirements that a suite defines and that the check bears on. The catalogue knows nothing of
    /// their fields, so every step speaks of them, unless all that went wrong is a field that it does not name.
    fn defined_by_suites(&self, check: &Check) -> Vec<RequirementId> {
        let is_named = |name: &str| match self.action {
            Action::Expect(expect) => expect
                .pattern
                .fields
                .iter()
                .any(|wanted| wanted.name == name),
            _ => true,
        };
        let wrong: Vec<_> = check.fields.iter().filter(|field| !field.matches).collect();
        if !wrong.is_empty() && !wrong.iter().any(|field| is_named(&field.name)) {
            return Vec::new();
        }
        let CaseEvidence { rulebook, case, .. } = self.evidence;
        let is_meant = |id: &RequirementId| {
            rulebook.is_own(*id) && pinned(self.action).is_none_or(|only| only == *id)
        };
        case.requirements.iter().copied().filter(is_meant).collect()
    }

    /// The breaches that are known already and explain the check, each traced to what it rests on.
    fn causes(&self, check: &Check) -> Vec<RequirementId> {
        let CaseEvidence {
            rulebook,
            ledger,
            case,
            ..
        } = self.evidence;
        let foundation = |id: RequirementId| rulebook.foundation(id, ledger);
        let causes = self.direct_causes(check);
        if causes.is_empty() {
            return Vec::from_iter(case.requirements.iter().copied().find_map(foundation));
        }
        causes
            .into_iter()
            .map(|cause| foundation(cause).unwrap_or(cause))
            .collect()
    }

    fn direct_causes(&self, check: &Check) -> Vec<RequirementId> {
        let CaseEvidence {
            rulebook,
            profile,
            ledger,
            ..
        } = self.evidence;
        let wrong: Vec<_> = check.fields.iter().filter(|field| !field.matches).collect();
        let if_breached = |rule| {
            let mut breaches = ledger.since(self.row_started);
            let is_breached =
                breaches.any(|(other, entry)| other == rule && entry.field_name().is_none());
            Vec::from_iter(is_breached.then_some(rule))
        };
        let lacks_message_5 = self.message_5.is_overdue || !self.message_5.has_come;
        let mut causes = match self.action {
            Action::Expect(_) if !wrong.is_empty() => of_fields(ledger, &wrong, self.row_started),
            Action::Expect(expect) if is_static(&expect.pattern.subject) && lacks_message_5 => {
                vec![req::STATIC_PERIOD]
            }
            Action::Expect(expect)
                if is_position(&expect.pattern.subject) && !self.has_reported =>
            {
                vec![req::AUTONOMOUS_RATE]
            }
            Action::Expect(expect) => provider(expect).map(if_breached).unwrap_or_default(),
            Action::Interval(step) if step.selector.is_position() => match self.has_reported {
                false => vec![req::AUTONOMOUS_RATE],
                true if turns_on_a_straight_course(ledger) => vec![req::TURNING_REPORTS],
                true => if_breached(req::AUTONOMOUS_RATE),
            },
            Action::Interval(_) if self.message_5.is_overdue => vec![req::STATIC_PERIOD],
            Action::Interval(_) => if_breached(req::UNCHANGED_INPUT),
            Action::Silence { pattern, .. }
                if pattern
                    .subject
                    .own()
                    .is_some_and(|it| it.key().ends_with("200/10")) =>
            {
                vec![req::FI10_FOLLOWS, req::UNCHANGED_INPUT]
            }
            Action::Silence { pattern, .. }
                if pattern
                    .subject
                    .own()
                    .is_some_and(|it| it.key() == "8/200/55") =>
            {
                if_breached(req::UNPROMPTED_MESSAGES)
            }
            Action::Silence { pattern, .. } if is_static(&pattern.subject) => {
                // The step ends at the second message, when recent input may still explain both to the model.
                return Vec::from_iter(
                    ledger
                        .is_established(req::STATIC_REPEATS)
                        .then_some(req::STATIC_REPEATS),
                );
            }
            _ => Vec::new(),
        };
        causes.retain(|id| rulebook.binds(profile, *id) && ledger.of_run(*id).is_proven());
        causes
    }
}

/// The breached requirement that explains why no period came in which no message 5 is due.
pub fn cause_of_no_clear_period(ledger: &Ledger) -> Option<RequirementId> {
    [req::STATIC_PERIOD, req::UNCHANGED_INPUT]
        .into_iter()
        .find(|id| ledger.of_run(*id).is_proven())
}

/// The step's own `requirement`.
fn pinned(action: &Action) -> Option<RequirementId> {
    match action {
        Action::Expect(expect) => expect.requirement,
        Action::Interval(interval) => interval.requirement,
        Action::Silence { requirement, .. } => *requirement,
        _ => None,
    }
}

/// For each field, the requirements that are about it; failing that, those about no field in particular; failing that, all.
fn concerned(
    catalogue: &Catalogue,
    ids: &[RequirementId],
    message: Option<&str>,
    fields: &[&str],
) -> Vec<RequirementId> {
    let subjects = |id: RequirementId| {
        catalogue
            .requirement(id)
            .map_or(&[][..], |requirement| &requirement.subjects)
    };
    let those = |test: &dyn Fn(RequirementId) -> bool| {
        Some(
            ids.iter()
                .copied()
                .filter(|id| test(*id))
                .collect::<Vec<_>>(),
        )
        .filter(|ids| !ids.is_empty())
    };
    let otherwise = those(&|id| subjects(id).is_empty() && !is_traffic_rule(id))
        .or_else(|| those(&|id| !is_traffic_rule(id)));
    let otherwise = otherwise.unwrap_or_else(|| ids.to_vec());
    let about = |field: &&str| {
        let in_message = format!("{} {field}", message.unwrap_or_default());
        those(&|id| {
            subjects(id)
                .iter()
                .any(|subject| subject == field || *subject == in_message)
        })
        .unwrap_or_else(|| otherwise.clone())
    };
    let found: Vec<_> = if fields.is_empty() {
        otherwise.clone()
    } else {
        fields.iter().flat_map(about).collect()
    };
    ids.iter()
        .copied()
        .filter(|id| found.contains(id))
        .collect()
}

/// Each field must be explained.
fn of_fields(ledger: &Ledger, wrong: &[&FieldCheck], since: Millis) -> Vec<RequirementId> {
    let cause = |field: &&FieldCheck| {
        let same = ledger
            .since(since)
            .filter(|(_, entry)| entry.field_name() == Some(&field.name));
        let has_its_value = |found: &FieldCheck| found.measured == field.measured;
        let closest = same.max_by_key(|(_, entry)| {
            (
                entry.breach.field.as_ref().is_some_and(has_its_value),
                entry.last_at,
            )
        });
        closest.map(|(rule, _)| rule)
    };
    let mut causes: Vec<_> = wrong
        .iter()
        .map(cause)
        .collect::<Option<_>>()
        .unwrap_or_default();
    causes.sort_unstable();
    causes.dedup();
    causes
}

fn is_position(subject: &Subject) -> bool {
    subject.own().is_some_and(|selector| selector.is_position())
}

fn is_static(subject: &Subject) -> bool {
    subject.own().is_some_and(|selector| selector.is_static())
}

/// The requirement by which the message must come at all, which a step may only use to look at something else.
fn provider(expect: &Expect) -> Option<RequirementId> {
    match &expect.pattern.subject {
        Subject::Sentence(kind) if kind.is_input => Some(req::QUERY_READBACK),
        Subject::Own(_) if expect.as_sent.is_some() => Some(req::BINARY_TRANSMIT),
        Subject::Own(selector) if selector.key().ends_with("200/55") => Some(req::PERSONS_ON_BOARD),
        subject => is_static(subject).then_some(req::INTERROGATION),
    }
}
