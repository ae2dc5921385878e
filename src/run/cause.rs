//! Finds the breach that explains a failed step among those that the judges have ruled, so that one cause gives one
//! finding.

use super::rulebook::Rulebook;
use super::session::Session;
use crate::judge::Ledger;
use crate::record::{Check, FieldCheck};
use crate::suite::{Action, Expect, Subject};
use crate::time::Millis;

/// The requirements that they breach. There are none if the step shows something new. `since` is the start of its round.
pub fn find(
    session: &Session<'_>,
    rulebook: &Rulebook,
    action: &Action,
    check: &Check,
    since: Millis,
) -> Vec<&'static str> {
    let judges = session.watch().judges();
    let ledger = judges.ledger();
    let wrong: Vec<_> = check.fields.iter().filter(|field| !field.matches).collect();
    let if_breached = |rule| {
        Vec::from_iter(
            ledger
                .since(since)
                .any(|entry| entry.rule == rule && entry.field_name().is_none())
                .then_some(rule),
        )
    };

    let lacks_message_5 = judges.is_message_5_overdue() || !judges.has_had_message_5();
    let mut causes = match action {
        Action::Expect(_) if !wrong.is_empty() => of_fields(ledger, &wrong, since),
        Action::Expect(expect) if is_static(&expect.pattern.subject) && lacks_message_5 => {
            vec!["static-period"]
        }
        Action::Expect(expect) => provider(expect).map(if_breached).unwrap_or_default(),
        Action::Interval(step) if step.selector.is_position() => if_breached("autonomous-rate"),
        Action::Interval(_) if judges.is_message_5_overdue() => vec!["static-period"],
        Action::Interval(_) => if_breached("unchanged-input"),
        Action::Silence { pattern, .. }
            if pattern
                .subject
                .own()
                .is_some_and(|it| it.key().ends_with("200/10")) =>
        {
            if_breached("fi10-follows")
        }
        Action::Silence { pattern, .. } if is_static(&pattern.subject) => {
            // The step ends at the second message, when recent input may still explain both to the model.
            return Vec::from_iter(ledger.established("static-repeats"));
        }
        _ => Vec::new(),
    };
    causes.retain(|id| rulebook.binds(session.profile(), id) && ledger.of_run(id).is_proven());
    causes
}

/// Each field must be explained.
fn of_fields(ledger: &Ledger, wrong: &[&FieldCheck], since: Millis) -> Vec<&'static str> {
    let cause = |field: &&FieldCheck| {
        let same = ledger
            .since(since)
            .filter(|entry| entry.field_name() == Some(&field.name));
        let has_its_value = |found: &FieldCheck| found.measured == field.measured;
        let closest = same.max_by_key(|entry| {
            (
                entry.breach.field.as_ref().is_some_and(has_its_value),
                entry.last_at,
            )
        });
        closest.map(|entry| entry.rule)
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

fn is_static(subject: &Subject) -> bool {
    subject.own().is_some_and(|selector| selector.is_static())
}

/// The requirement by which the message must come at all, which a step may only use to look at something else.
fn provider(expect: &Expect) -> Option<&'static str> {
    match &expect.pattern.subject {
        Subject::Sentence(kind) if kind.is_input => Some("query-readback"),
        Subject::Own(_) if expect.as_sent.is_some() => Some("binary-transmit"),
        Subject::Own(selector) if selector.key().ends_with("200/55") => Some("persons-on-board"),
        subject => is_static(subject).then_some("interrogation"),
    }
}
