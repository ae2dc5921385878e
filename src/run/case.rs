//! Runs one case.

use super::coverage::Verified;
use super::punctuality::on_time;
use super::recovery;
use super::rewind::rewind;
use super::round::Runner;
use super::rulebook::Rulebook;
use super::session::Session;
use super::stop::Stop;
use crate::judge::is_traffic_rule;
use crate::record::{CaseRecord, Check, Verdict};
use crate::suite::{Action, Case, Subject};
use crate::text::count;

/// On a real port each failing row of a table costs a deadline, which may be minutes.
const MOST_FAILED_ROUNDS: usize = 3;

/// How far a table goes once rows have gone wrong.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rows {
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
    rows: Rows,
) -> (CaseRecord, Option<Stop>) {
    let mut record = CaseRecord {
        started_ms: session.now(),
        ..unrun(case, Verdict::Pass, None)
    };
    session
        .watch_mut()
        .judges_mut()
        .ledger_mut()
        .start_case(record.started_ms);
    let stop = confirm_timeable(session, case)
        .and_then(|()| run_rounds(session, verified, rulebook, case, rows, &mut record))
        .err();
    let stop = stop.filter(|stop| !matches!(stop, Stop::Enough));
    let stop = stop.or_else(|| explained_breach(session, rulebook, case));
    let is_its_own_finding =
        matches!(&stop, Some(Stop::Finding(id, _)) if case.requirements.contains(id));
    let watches = case
        .actions()
        .any(|action| matches!(action, Action::Watch(_)));
    if stop.is_none() {
        record
            .checks
            .extend(watches.then(|| watched(session)).flatten());
        recovery::note_running(session);
    }
    if stop.is_none() || is_its_own_finding {
        add_rulings(session, rulebook, case, watches, &mut record.checks);
    }
    let worst = record.checks.iter().map(|check| check.verdict).max();
    record.verdict = match &stop {
        None => worst.unwrap_or(Verdict::Blocked),
        Some(Stop::Skipped(_)) => worst
            .filter(|worst| *worst > Verdict::Pass)
            .unwrap_or(Verdict::Skipped),
        Some(_) => worst.unwrap_or(Verdict::Blocked).max(Verdict::Blocked),
    };
    if let (Some(Stop::Finding(id, _)), Verdict::Blocked) = (&stop, record.verdict) {
        record.blocked_by = Some((*id).to_owned());
    }
    record.reason = stop.as_ref().map(Stop::reason).or(record.reason);
    record.ended_ms = session.now();
    (record, stop.filter(Stop::interrupts))
}

pub fn unrun(case: &Case, verdict: Verdict, reason: Option<String>) -> CaseRecord {
    CaseRecord {
        id: case.id.clone(),
        title: case.title.clone(),
        verdict,
        requirements: case
            .requirements
            .iter()
            .map(|id| (*id).to_owned())
            .collect(),
        reason,
        blocked_by: None,
        run: None,
        seen_in: Vec::new(),
        started_ms: 0,
        ended_ms: 0,
        checks: Vec::new(),
    }
}

fn confirm_timeable(session: &mut Session<'_>, case: &Case) -> Result<(), Stop> {
    let times_positions =
        |action: &Action| matches!(action, Action::Interval(step) if step.selector.is_position());
    if case.actions().any(times_positions) && session.watch().observer().positions_mislead() {
        let reason = "the unit puts a channel letter on every VDO, so its transmissions cannot be timed without a monitor";
        return Err(Stop::Case(reason.to_owned()));
    }
    let mut patterns = case.actions().filter_map(Action::pattern);
    let looks_at_each_second = patterns.any(|pattern| matches!(pattern.subject, Subject::Shown(_)));
    session
        .watch_mut()
        .inbox_mut()
        .keep_shown(looks_at_each_second);
    if looks_at_each_second && !session.heartbeat().is_each_second() {
        let reason = "the unit does not write its position every second, so this cannot be timed";
        return Err(Stop::Case(reason.to_owned()));
    }
    Ok(())
}

fn run_rounds(
    session: &mut Session<'_>,
    verified: &mut Verified,
    rulebook: &Rulebook,
    case: &Case,
    rows: Rows,
    record: &mut CaseRecord,
) -> Result<(), Stop> {
    let mut failed = 0;
    let mut first_obstacle = None;
    for (index, round) in case.rounds.iter().enumerate() {
        if rows == Rows::UntilTrouble && failed == MOST_FAILED_ROUNDS {
            let left = case.rounds.len() - index;
            record.reason = Some(format!(
                "{failed} rows failed, so the last {left} were not run"
            ));
            break;
        }
        let now = session.now();
        session.limits_mut().note_round(now);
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
                Runner::new(session, verified, rulebook, case, record).run(round)
            });
            // A step that failed before the delay stands: a delay must not be a second chance.
            let is_failure = |check: &Check| check.verdict == Verdict::Fail;
            let has_failed = record.checks[earlier_checks..].iter().any(is_failure);
            match outcome {
                Err(Stop::Late(_)) if has_failed => Ok(false),
                outcome => outcome,
            }
        });
        match outcome {
            Ok(has_passed) => failed += usize::from(!has_passed),
            Err(stop @ (Stop::Case(_) | Stop::Finding(..))) if rows == Rows::All => {
                first_obstacle.get_or_insert(stop);
            }
            Err(stop) => return Err(stop),
        }
    }
    first_obstacle.map_or(Ok(()), Err)
}

/// The judges have found one of the case's requirements breached, but it rests on another that is.
fn explained_breach(session: &Session<'_>, rulebook: &Rulebook, case: &Case) -> Option<Stop> {
    let ledger = session.watch().judges().ledger();
    let mut breached = case
        .requirements
        .iter()
        .filter(|id| ledger.of_case(id).breaches() > 0);
    let cause = breached.find_map(|id| rulebook.foundation(id, ledger))?;
    Some(Stop::Finding(
        cause,
        "another requirement was breached".to_owned(),
    ))
}

/// The check of a case's `watch` steps. Each breach gets one of its own.
fn watched(session: &Session<'_>) -> Option<Check> {
    let observations = session.watch().judges().ledger().observations_in_case();
    (observations > 0).then(|| {
        Check::new(
            "all that the unit sent",
            "judged by the reference model",
            count(observations, "observation"),
        )
    })
}

/// What the judges have found of the case's own requirements while it ran. One that `watches` and names none has all.
fn add_rulings(
    session: &Session<'_>,
    rulebook: &Rulebook,
    case: &Case,
    watches: bool,
    checks: &mut Vec<Check>,
) {
    let (profile, ledger) = (session.profile(), session.watch().judges().ledger());
    let has_all = watches && case.requirements.is_empty();
    let rules = if has_all {
        ledger.breached().into_iter().collect()
    } else {
        case.requirements.clone()
    };
    for rule in rules
        .into_iter()
        .filter(|rule| rulebook.binds(profile, rule))
    {
        let tally = ledger.of_case(rule);
        let shows_it = |check: &Check| {
            check.verdict != Verdict::Pass && check.requirements.iter().any(|id| id == rule)
        };
        // An episode is only a part of the run, so the slips in it count among all the chances.
        let is_proven = tally.is_proven() && (!has_all || ledger.of_run(rule).is_proven());
        let is_news = is_proven && !checks.iter().any(shows_it);
        let is_left_to_the_judges = is_traffic_rule(rule) || (watches && tally.breaches() == 0);
        if is_news || (is_left_to_the_judges && !has_all && tally.observations() > 0) {
            checks.push(tally.check(rule, rulebook.on_breach(profile, rule)));
        }
    }
}
