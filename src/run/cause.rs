//! Finds the breach that explains a failed step among those that the judges have ruled, so that one cause gives one
//! finding.

use super::rulebook::Rulebook;
use super::session::Session;
use crate::judge::Ledger;
use crate::record::{Check, FieldCheck};
use crate::suite::{Action, Subject};
use crate::time::Millis;

/// The requirements that they breach. There are none if the step shows something new. `since` is the start of its round.
pub fn find(session: &Session<'_>, rulebook: &Rulebook, action: &Action, check: &Check, since: Millis) -> Vec<&'static str> {
    if !session.profile().procedure.has_model() {
        return Vec::new();
    }
    let judges = session.watch().judges();
    let ledger = judges.ledger();
    let wrong: Vec<_> = check.fields.iter().filter(|field| !field.matches).collect();
    let mut causes = match action {
        Action::Expect(expect) if wrong.is_empty() => {
            let is_static = expect.pattern.subject.own().is_some_and(|selector| selector.is_static());
            if is_static && judges.is_message_5_overdue() { vec!["static-period"] } else { of_absence(ledger, &expect.pattern.subject, since) }
        }
        Action::Expect(_) => of_fields(ledger, &wrong, since),
        Action::Interval(step) if step.selector.is_position() => {
            let is_its_own_interval_wrong = ledger.since(since).any(|entry| entry.rule == "autonomous-rate");
            Vec::from_iter(is_its_own_interval_wrong.then_some("autonomous-rate").filter(|_| judges.has_wrong_own_interval()))
        }
        Action::Interval(_) if judges.is_message_5_overdue() => vec!["static-period"],
        _ => Vec::new(),
    };
    causes.retain(|id| rulebook.binds(session.profile(), id) && ledger.of_run(id).is_proven());
    causes
}

/// Each field must be explained.
fn of_fields(ledger: &Ledger, wrong: &[&FieldCheck], since: Millis) -> Vec<&'static str> {
    let cause = |field: &&FieldCheck| {
        let same = ledger.since(since).filter(|entry| entry.field_name() == Some(&field.name));
        let has_its_value = |found: &FieldCheck| found.measured == field.measured;
        let closest = same.max_by_key(|entry| (entry.breach.field.as_ref().is_some_and(has_its_value), entry.last_at));
        closest.map(|entry| entry.rule)
    };
    let mut causes: Vec<_> = wrong.iter().map(cause).collect::<Option<_>>().unwrap_or_default();
    causes.sort_unstable();
    causes.dedup();
    causes
}

/// Of an answer that a step only uses to look at something else.
fn of_absence(ledger: &Ledger, subject: &Subject, since: Millis) -> Vec<&'static str> {
    let rule = match subject {
        Subject::Sentence(kind) if kind.is_input => "query-readback",
        Subject::Own(selector) if selector.key().ends_with("200/55") => "persons-on-board",
        Subject::Own(selector) if selector.is_static() => "interrogation",
        _ => return Vec::new(),
    };
    let is_missing = ledger.since(since).any(|entry| entry.rule == rule && entry.field_name().is_none());
    Vec::from_iter(is_missing.then_some(rule))
}
