//! Blocks a row at once that a known fault would only make wait, and then block.

use super::session::Session;
use super::stop::Stop;
use crate::standard::{RequirementId, req};
use crate::suite::{Action, Case, Condition, Row, Step};
use crate::time::{MINUTE, Millis};
use crate::verdict::blame::step::Phase;
use std::collections::BTreeMap;

/// A wait that a fault has drawn out took at least this long.
const LONG: Millis = 2 * MINUTE;
/// After so many in a row, the next would be no different.
const IN_A_ROW: u32 = 2;

/// What many cases wait for, whatever they test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Wait {
    /// For the unit to announce a change by itself.
    Announcement,
    /// In a set-up, for positions to come at this interval.
    Interval(Millis),
    /// For a time in which no message 5 is due.
    ClearPeriod,
}

/// For each wait: the fault that last drew it out, and how often in a row.
#[derive(Default)]
pub struct Obstacles(BTreeMap<Wait, (RequirementId, u32)>);

impl Obstacles {
    /// After a step that began at `started`. `cause` is the breach that has blocked it, if one has.
    pub fn note(
        &mut self,
        session: &Session<'_>,
        step: &Step,
        phase: Phase,
        started: Millis,
        cause: Option<RequirementId>,
    ) {
        let Some(wait) = wait_of(session, step, phase) else {
            return;
        };
        let is_slow = || {
            session
                .ledger()
                .is_established(req::CHANGE_LATENCY)
                .then_some(req::CHANGE_LATENCY)
        };
        let cause = if wait == Wait::Announcement {
            is_slow()
        } else {
            cause
        };
        match cause.filter(|_| session.now() - started >= LONG) {
            Some(cause) => {
                let times = self.0.get(&wait).map_or(0, |(_, times)| *times);
                self.0.insert(wait, (cause, times + 1));
            }
            // An FI 10 comes at once after its message 5, however late that was.
            None if wait == Wait::Announcement
                && session.now() - session.window().since() >= LONG => {}
            None => drop(self.0.remove(&wait)),
        }
    }

    /// Before a row.
    pub fn confirm_none(&self, session: &Session<'_>, case: &Case, row: &Row) -> Result<(), Stop> {
        let phases = [(&row.setup, Phase::Setup), (&row.steps, Phase::Test)];
        let mut steps = phases
            .into_iter()
            .flat_map(|(steps, phase)| steps.iter().map(move |step| (step, phase)));
        steps.try_for_each(|(step, phase)| self.confirm_none_before(session, case, step, phase))
    }

    /// A step of the Test Standard that is about the breached requirement still runs, so that it gets its result.
    pub fn confirm_none_before(
        &self,
        session: &Session<'_>,
        case: &Case,
        step: &Step,
        phase: Phase,
    ) -> Result<(), Stop> {
        let is_a_test_step = || case.has_tag("test-standard");
        let obstacle = missing_message(session, &step.action)
            .or_else(|| self.long_wait(session, step, phase))
            .or_else(|| irregular_period(session, &step.action).filter(|_| !is_a_test_step()));
        match obstacle {
            Some((cause, _)) if case.requirements.contains(&cause) && is_a_test_step() => Ok(()),
            Some((cause, reason)) => Err(Stop::Finding(cause, reason.to_owned())),
            None => Ok(()),
        }
    }

    fn long_wait(
        &self,
        session: &Session<'_>,
        step: &Step,
        phase: Phase,
    ) -> Option<(RequirementId, &'static str)> {
        let wait = wait_of(session, step, phase)?;
        let (cause, _) = self.0.get(&wait).filter(|(_, times)| *times >= IN_A_ROW)?;
        let reason = match wait {
            Wait::Announcement => "it waits for a change to be announced, which takes minutes",
            Wait::Interval(_) => "it needs an interval that the unit does not keep",
            Wait::ClearPeriod => {
                "it needs a period in which no message 5 is due, and the unit has none"
            }
        };
        Some((*cause, reason))
    }
}

fn wait_of(session: &Session<'_>, step: &Step, phase: Phase) -> Option<Wait> {
    match &step.action {
        Action::Expect(expect) => {
            let is_static = expect
                .pattern
                .subject
                .own()
                .is_some_and(|it| it.is_static());
            let is_asked_for = expect.asks && session.profile().transmitter.is_some();
            let waits_long = expect.within > LONG && expect.as_sent.is_none() && !expect.follows;
            (is_static && waits_long && !is_asked_for).then_some(Wait::Announcement)
        }
        Action::Interval(interval) if phase == Phase::Setup && interval.selector.is_position() => {
            Some(Wait::Interval(interval.nominal[0]))
        }
        Action::Await(Condition::Clear(_)) => Some(Wait::ClearPeriod),
        _ => None,
    }
}

/// The step waits for a message that the unit has never sent, and that is known to be a breach.
fn missing_message(
    session: &Session<'_>,
    action: &Action,
) -> Option<(RequirementId, &'static str)> {
    let selector = match action {
        Action::Expect(expect) if expect.as_sent.is_none() => expect.pattern.subject.own()?,
        Action::Interval(interval) => &interval.selector,
        _ => return None,
    };
    let judges = session.judges();
    let (cause, reason) = if selector.is_position() && !judges.has_reported_its_position() {
        (
            req::AUTONOMOUS_RATE,
            "it needs position reports, and the unit transmits none",
        )
    } else if selector.is_static()
        && !judges.message_5().has_come
        && !session.tracker().latest().contains_key(selector.key())
    {
        (
            req::STATIC_PERIOD,
            "it needs message 5 or its FI 10, and the unit transmits none",
        )
    } else {
        return None;
    };
    session
        .ledger()
        .of_run(cause)
        .is_proven()
        .then_some((cause, reason))
}

/// Each measurement of a period takes some of them, and more where the messages so far cannot be used.
fn irregular_period(
    session: &Session<'_>,
    action: &Action,
) -> Option<(RequirementId, &'static str)> {
    let times_the_period =
        matches!(action, Action::Interval(interval) if interval.selector.is_static());
    let mut causes = [req::STATIC_PERIOD, req::FI10_FOLLOWS]
        .into_iter()
        .filter(|_| times_the_period);
    let cause = causes.find(|id| session.ledger().is_established(*id))?;
    Some((
        cause,
        "it times message 5 and FI 10, which do not come as they should",
    ))
}
