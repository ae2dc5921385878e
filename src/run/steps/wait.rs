//! The `wait` step that waits for a condition.

use crate::run::session::Session;
use crate::run::stop::Stop;
use crate::run::unit::diagnosis;
use crate::standard::STATIC_PERIOD;
use crate::suite::{Condition, Lapsing, STATIC_DEADLINE};
use crate::time::{MINUTE, Millis, SECOND, span};
use crate::verdict::blame::step::cause_of_no_clear_period;

/// An assignment may wait 8 min for a higher one to end, and then last as long.
const LONGEST_ASSIGNMENT: Millis = 17 * MINUTE;
/// For the FI 10 after a message 5.
const PAIR: Millis = 10 * SECOND;
/// A period that is this much too short is a fault of its own, and must not count as a reaction to the case's input.
const MARGIN: Millis = 70 * SECOND;

pub fn await_condition(session: &mut Session<'_>, condition: &Condition) -> Result<(), Stop> {
    match condition {
        Condition::Clear(time) => await_clear(session, *time)?,
        Condition::Lapsed(commands) => await_lapse(session, commands)?,
    }
    session.forget();
    Ok(())
}

fn await_clear(session: &mut Session<'_>, time: Millis) -> Result<(), Stop> {
    // A unit that is known to be faulty may take any input for a change.
    if !session.ledger().breached().is_empty() {
        let lag = session.judges().model().conditions().longest_lag();
        session.pause(lag)?;
    }
    let is_clear = |session: &Session<'_>| {
        let (now, tracker) = (session.now(), session.tracker());
        let is_between_two = |last: Millis| {
            let has_changed_since = session.judges().model().settings().changed_at() > last;
            !has_changed_since
                && (last + PAIR..=last + STATIC_PERIOD - MARGIN - time).contains(&now)
        };
        tracker
            .history()
            .last_periodic_report()
            .is_some_and(is_between_two)
            && !session.judges().may_announce(now)
    };
    // The first may fall where it cannot be told from the report of a change.
    let patience = 3 * STATIC_DEADLINE;
    if session.wait_for("a periodic message 5", session.now() + patience, is_clear)? {
        return Ok(());
    }
    diagnosis::confirm_transmitting(session)?;
    let reason = format!(
        "the case needs a period in which no message 5 is due, and none was found in {}",
        span(patience)
    );
    Err(match cause_of_no_clear_period(session.ledger()) {
        Some(id) => Stop::Finding(id, reason),
        None => Stop::Case(reason),
    })
}

fn await_lapse(session: &mut Session<'_>, commands: &[Lapsing]) -> Result<(), Stop> {
    if session.profile().transmitter.is_none() {
        return Ok(());
    }
    let have_lapsed = |session: &Session<'_>| {
        let (model, now) = (session.judges().model(), session.now());
        commands.iter().all(|command| match command {
            Lapsing::Assignment(assigner) => model.rates().is_free_of(now, *assigner),
            Lapsing::ReservedSlots => !model.may_have_reserved_slots(now),
        })
    };
    // After input that the model does not follow, the time alone must do.
    session
        .wait_for(
            "earlier commands to time out",
            session.now() + LONGEST_ASSIGNMENT,
            have_lapsed,
        )
        .map(drop)
}
