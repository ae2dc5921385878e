//! Repeats a row whose attempt has proved nothing: after a hold-up, a restart of the unit, or a loss on the bench.
//!
//! Each attempt starts from the settings that the first one found, and the record keeps them all.

use super::delivery::{controls, doubt, misses, wire};
use super::session::Session;
use super::session::attempt::Attempt;
use super::session::attempts::MOST_ATTEMPTS;
use super::session::settings::Settings;
use super::stop::{Doubt, Stop};
use super::unit::recovery;
use super::unit::rewind::rewind;
use crate::observe::Event;
use crate::record::{CaseRecord, Check, SpoiltAttempt, Verdict};
use crate::suite::Row;
use crate::time::Millis;
use crate::verdict::Circumstance;

/// So many rows do not fail once by chance on a bench that is fit, and then pass.
const MOST_UNEXPLAINED: u32 = 5;
/// A transmitter whose delay varies sends two packets together in about every second try.
const MOST_SPREAD: usize = 10;
/// On a good bench, chance does not explain six. A bench on which it explains so many cannot tell.
const MOST_SILENCES: u64 = 6;

struct Attempts<'r> {
    row: &'r Row,
    record: &'r mut CaseRecord,
    earlier_checks: usize,
    settings: Settings,
    /// How many sentences had changed settings before the first.
    changes: u64,
    /// When the running one began.
    started: Option<Millis>,
    /// What spoilt the last one, unless that was an outage.
    spoilt_by: Option<Stop>,
    /// Those that went wrong in a way that a lost sentence would explain, and all other spoilt ones.
    unconfirmed: usize,
    others: usize,
    /// Those whose requests arrived too far apart, while that was not tolerated.
    spread: usize,
    /// Those in which the unit did not react to a packet that has no other witness.
    silences: u64,
}

/// Returns whether the row passed. `attempt` runs it once, and adds its checks to the record.
pub fn run_row(
    session: &mut Session<'_>,
    row: &Row,
    record: &mut CaseRecord,
    mut attempt: impl FnMut(&mut Session<'_>, &mut CaseRecord) -> Result<bool, Stop>,
) -> Result<bool, Stop> {
    let mut attempts = Attempts {
        row,
        earlier_checks: record.checks.len(),
        record,
        settings: session.sender().settings().clone(),
        changes: session.sender().changes(),
        started: None,
        spoilt_by: None,
        unconfirmed: 0,
        others: 0,
        spread: 0,
        silences: 0,
    };
    let first_started = session.now();
    loop {
        session.forget_hold_up();
        let outcome = recovery::attempt(session, |session| {
            attempts.begin(session)?;
            let outcome = attempt(session, attempts.record);
            let outcome = attempts.weigh(session, outcome);
            if !outcome.as_ref().is_err_and(Stop::interrupts) {
                misses::settle(session)?;
                attempts.confirm_wire(session)?;
            }
            outcome
        });
        let stop = match outcome {
            // A step that has failed stands: a hold-up after it must not be a second chance.
            Err(stop) if stop.spoils() && attempts.has_failed() => return Ok(false),
            Err(stop) if stop.spoils() => stop,
            Ok(true) => return attempts.weigh_pass(session, first_started),
            outcome => return outcome,
        };
        let since = attempts.started.unwrap_or(first_started);
        session.ledger_mut().note(Circumstance::Spoilt { since });
        match stop {
            Stop::InDoubt(Doubt::Unconfirmed(_)) => attempts.unconfirmed += 1,
            Stop::InDoubt(Doubt::Spread) if attempts.spread < MOST_SPREAD => attempts.spread += 1,
            Stop::InDoubt(Doubt::NoReaction(_)) if attempts.silences < MOST_SILENCES => {
                attempts.silences += 1
            }
            Stop::InDoubt(Doubt::TakenBack) => {}
            _ => attempts.others += 1,
        }
        attempts.spoilt_by = Some(stop.clone());
        if attempts.others.max(attempts.unconfirmed) == MOST_ATTEMPTS {
            attempts.set_aside(session);
            return Err(stop);
        }
    }
}

impl Attempts<'_> {
    /// The last attempt leaves no room for a lost sentence.
    fn insists(&self) -> bool {
        self.unconfirmed == MOST_ATTEMPTS - 1
    }

    fn begin(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let may_have_lost_input = matches!(
            self.spoilt_by,
            Some(Stop::InDoubt(
                Doubt::Unconfirmed(_) | Doubt::NoReaction(_) | Doubt::LostControl
            ))
        );
        let is_first = self.started.is_none();
        if let Some(reason) = self.set_aside(session) {
            session.paths_mut().note_repeated_attempt();
            session.link().note(&format!("once more: {reason}"));
        }
        let now = session.now();
        self.started = Some(now);
        controls::confirm_idle_roles(session)?;
        if may_have_lost_input {
            session.tracker_mut().handle(Event::InputInDoubt(now));
        }
        if may_have_lost_input || session.sender().changes() > self.changes {
            rewind(session, &self.settings)?;
        }
        if may_have_lost_input {
            // Until then, a message may rightly show what the unit held before.
            let lag = session.judges().model().conditions().longest_lag();
            session.pause(lag)?;
            session.tracker_mut().handle(Event::InputSettled);
        }
        let started = session.now();
        session.begin_attempt(Attempt {
            started,
            is_first,
            insists: self.insists(),
            tolerates_spread: self.spread == MOST_SPREAD,
            has_expectations: self.row.expectations().next().is_some(),
            earlier_silences: self.silences,
            ..Attempt::default()
        });
        Ok(())
    }

    /// Moves the attempt that has run, if one has, out of what counts. Returns why.
    fn set_aside(&mut self, session: &Session<'_>) -> Option<String> {
        let started_ms = self.started.take()?;
        let spoilt_by = self.spoilt_by.take().map(|stop| stop.reason());
        let reason = spoilt_by.unwrap_or_else(|| "the unit restarted or fell silent".to_owned());
        self.record.spoilt_attempts.push(SpoiltAttempt {
            row: self.row.row.clone(),
            started_ms,
            ended_ms: session.now(),
            reason: reason.clone(),
            checks: self.record.checks.split_off(self.earlier_checks),
        });
        Some(reason)
    }

    fn has_failed(&self) -> bool {
        let is_failure = |check: &Check| check.verdict == Verdict::Fail;
        self.record.checks[self.earlier_checks..]
            .iter()
            .any(is_failure)
    }

    /// Adds what the judges suspect, and what a dead path explains, to what the steps have found.
    fn weigh(&self, session: &mut Session<'_>, outcome: Result<bool, Stop>) -> Result<bool, Stop> {
        let suspicion = session.ledger().suspicion().map(str::to_owned);
        match (&outcome, suspicion) {
            (Ok(true) | Err(Stop::Enough), Some(what)) => {
                doubt::confirm_paths(session)?;
                return Err(Stop::InDoubt(Doubt::Unconfirmed(what)));
            }
            (Err(Stop::Case(_)), _) if !session.profile().is_ideal() => {
                doubt::confirm_paths(session)?
            }
            _ => {}
        }
        outcome
    }

    fn confirm_wire(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let Some(unfit) = wire::measure(session)? else {
            return Ok(());
        };
        self.spoilt_by = Some(unfit.clone());
        self.set_aside(session);
        Err(unfit)
    }

    /// Repeating must not hide a fault that comes now and then.
    fn weigh_pass(&self, session: &mut Session<'_>, first_started: Millis) -> Result<bool, Stop> {
        doubt::confirm_obedience(session)?;
        let has_a_breach = session
            .ledger()
            .since(session.attempt().started)
            .next()
            .is_some();
        if self.insists() && !has_a_breach {
            return Err(Stop::Case("it went wrong twice, and passed when each setting was sent three times. Either the wire to the unit loses sentences, or the unit does".to_owned()));
        }
        let is_unexplained =
            self.unconfirmed == 1 && !session.ledger().has_damage_since(first_started);
        if is_unexplained && session.paths_mut().note_unexplained() >= MOST_UNEXPLAINED {
            return Err(Stop::Run(format!(
                "{MOST_UNEXPLAINED} rows have gone wrong once, and passed when they were repeated. Either the wire to the unit loses sentences, or the unit does: the report has each attempt"
            )));
        }
        Ok(true)
    }
}
