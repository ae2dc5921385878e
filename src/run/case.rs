//! Runs one case.

use super::attempts;
use super::row::{Lessons, Runner};
use super::session::Session;

use super::stop::Stop;
use super::unit::recovery;

use crate::record::{CaseRecord, Verdict};
use crate::suite::{Action, Case, Subject};
use crate::verdict::{Ending, Rulebook, unrun};

/// On a real port each failing row of a table costs a deadline, which may be minutes.
const MOST_FAILED_ROWS: usize = 3;

/// How far a table goes once rows have gone wrong.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// Until one is blocked, or a few have failed.
    UntilTrouble,
    All,
}

/// The record, and what has ended the case early if anything has.
pub fn run_case(
    session: &mut Session<'_>,
    lessons: &mut Lessons,
    rulebook: &Rulebook,
    case: &Case,
    extent: Extent,
) -> (CaseRecord, Option<Stop>) {
    let mut record = CaseRecord {
        started_ms: session.now(),
        ..unrun(case, Verdict::Pass, None)
    };
    session.ledger_mut().start_case(record.started_ms);
    let stop = confirm_timeable(session, case)
        .and_then(|()| run_rows(session, lessons, rulebook, case, extent, &mut record))
        .err();
    let stop = match stop {
        Some(Stop::Enough)
            if record.checks.is_empty() && session.ledger().observations_in_case() == 0 =>
        {
            Some(Stop::Skipped(
                "the time was up before anything could be judged".to_owned(),
            ))
        }
        Some(Stop::Enough) => None,
        other => other,
    };
    let stop = stop.or_else(|| {
        let cause = session.evidence(rulebook, case).explanation()?;
        Some(Stop::Finding(
            cause,
            "another requirement was breached".to_owned(),
        ))
    });
    if stop.is_none() {
        record
            .checks
            .extend(session.evidence(rulebook, case).check_of_watches());
        recovery::note_running(session);
    }
    let ending = match &stop {
        None => Ending::Completed,
        Some(Stop::Skipped(_) | Stop::NotShown(_)) => Ending::Skipped,
        Some(Stop::Finding(cause, _)) => Ending::BlockedBy(*cause),
        Some(_) => Ending::Blocked,
    };
    session
        .evidence(rulebook, case)
        .conclude(&mut record, ending);
    record.reason = stop.as_ref().map(Stop::reason).or(record.reason);
    record.ended_ms = session.now();
    (record, stop)
}

fn confirm_timeable(session: &mut Session<'_>, case: &Case) -> Result<(), Stop> {
    let times_positions =
        |action: &Action| matches!(action, Action::Interval(step) if step.selector.is_position());
    if case.actions().any(times_positions) && session.observer().positions_mislead() {
        let reason = "the unit puts a channel letter on every VDO, so its transmissions cannot be timed without a monitor";
        return Err(Stop::Case(reason.to_owned()));
    }
    let mut patterns = case.actions().filter_map(Action::pattern);
    let looks_at_each_second = patterns.any(|pattern| matches!(pattern.subject, Subject::Shown(_)));
    session
        .tracker_mut()
        .inbox_mut()
        .keep_shown(looks_at_each_second);
    if looks_at_each_second && !session.heartbeat().is_each_second() {
        let reason = "the unit does not write its position every second, so this cannot be timed";
        return Err(Stop::Case(reason.to_owned()));
    }
    Ok(())
}

fn run_rows(
    session: &mut Session<'_>,
    lessons: &mut Lessons,
    rulebook: &Rulebook,
    case: &Case,
    extent: Extent,
    record: &mut CaseRecord,
) -> Result<(), Stop> {
    let mut failed = 0;
    let mut first_obstacle = None;
    for (index, row) in case.rows.iter().enumerate() {
        if extent == Extent::UntilTrouble && failed == MOST_FAILED_ROWS {
            let left = case.rows.len() - index;
            record.reason = Some(format!(
                "{failed} rows failed, so the last {left} were not run"
            ));
            break;
        }
        let now = session.now();
        session.limits_mut().note_row(now);
        let outcome = lessons
            .obstacles
            .confirm_none(session, case, row)
            .and_then(|()| {
                attempts::run_row(session, row, record, |session, record| {
                    Runner::new(session, lessons, rulebook, case, record).run(row)
                })
            });
        match outcome {
            Ok(has_passed) => failed += usize::from(!has_passed),
            Err(stop @ Stop::NotShown(_)) => drop(first_obstacle.get_or_insert(stop)),
            Err(stop @ (Stop::Case(_) | Stop::Finding(..))) if extent == Extent::All => {
                first_obstacle.get_or_insert(stop);
            }
            Err(stop) => return Err(stop),
        }
    }
    first_obstacle.map_or(Ok(()), Err)
}
