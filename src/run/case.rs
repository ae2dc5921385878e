//! Runs one case.

use super::row::Runner;
use super::session::Session;
use super::session::attempts::on_time;
use super::steps::Verified;
use super::stop::Stop;
use super::unit::recovery;
use super::unit::rewind::rewind;
use crate::record::{CaseRecord, Check, Verdict};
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

/// The record, and what ends the run if anything does.
pub fn run_case(
    session: &mut Session<'_>,
    verified: &mut Verified,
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
        .and_then(|()| run_rows(session, verified, rulebook, case, extent, &mut record))
        .err();
    let stop = stop.filter(|stop| !matches!(stop, Stop::Enough));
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
        Some(Stop::Skipped(_)) => Ending::Skipped,
        Some(Stop::Finding(cause, _)) => Ending::BlockedBy(*cause),
        Some(_) => Ending::Blocked,
    };
    session
        .evidence(rulebook, case)
        .conclude(&mut record, ending);
    record.reason = stop.as_ref().map(Stop::reason).or(record.reason);
    record.ended_ms = session.now();
    (record, stop.filter(Stop::interrupts))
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
    verified: &mut Verified,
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
        let earlier_checks = record.checks.len();
        let start = session.sender().settings().clone();
        let changes = session.sender().changes();
        let outcome = on_time(session, |session| {
            let mut needs_rewinding = session.sender().changes() > changes;
            let outcome = recovery::attempt(session, |session| {
                record.checks.truncate(earlier_checks);
                if std::mem::take(&mut needs_rewinding) {
                    rewind(session, &start)?;
                }
                Runner::new(session, verified, rulebook, case, record).run(row)
            });
            // A step that failed before the hold-up stands: a hold-up must not be a second chance.
            let is_failure = |check: &Check| check.verdict == Verdict::Fail;
            let has_failed = record.checks[earlier_checks..].iter().any(is_failure);
            match outcome {
                Err(Stop::HeldUp(_)) if has_failed => Ok(false),
                outcome => outcome,
            }
        });
        match outcome {
            Ok(has_passed) => failed += usize::from(!has_passed),
            Err(stop @ (Stop::Case(_) | Stop::Finding(..))) if extent == Extent::All => {
                first_obstacle.get_or_insert(stop);
            }
            Err(stop) => return Err(stop),
        }
    }
    first_obstacle.map_or(Ok(()), Err)
}
