//! Switches the unit off and on.

use crate::bench::Port;
use crate::run::session::Session;
use crate::run::stop::Stop;
use crate::standard::req;
use crate::time::{DAY, MINUTE, Millis, SECOND, span};
use crate::verdict::{Breach, Pool, Weight};

/// A unit that writes every second is off after this silence.
const SILENT: Millis = 2500;
/// No unit takes so long to start.
const DEAD: Millis = 30 * MINUTE;
/// Its capacitors are empty by then.
const RUNNING_DOWN: Millis = 30 * SECOND;

pub const STILL_ON: &str = "Check the power switch, and that the unit has no second supply";

/// A relay that has not opened would pass every unit for keeping its data, so that ends the run.
pub fn switch(session: &mut Session<'_>, on: bool) -> Result<(), Stop> {
    let must_be_off = on && !session.is_powered() && !session.profile().is_ideal();
    let is_still_on = must_be_off && !falls_silent(session)?;
    set(session, on)?;
    if is_still_on {
        return Err(Stop::Run(format!(
            "the unit went on writing after it was switched off. {STILL_ON}"
        )));
    }
    Ok(())
}

pub fn switch_on_unchecked(session: &mut Session<'_>) -> Result<(), Stop> {
    set(session, true)
}

fn set(session: &mut Session<'_>, on: bool) -> Result<(), Stop> {
    session.stimulate();
    session.set_powered(false);
    session.observer_mut().expect_silence();
    session.observer_mut().excuse_losses_until(Millis::MAX);
    let is_by_hand = session.profile().is_switched_by_hand();
    let patience = if is_by_hand { DAY } else { MINUTE };
    let state = if on { "on" } else { "off" };
    let answer = session.request(Port::Power, state, "the power switch", patience)?;
    if answer.as_deref() != Some("done") {
        let why = answer.as_deref().unwrap_or("no answer");
        return Err(Stop::Run(format!(
            "the power could not be switched {state}: {why}"
        )));
    }
    session.set_powered(on);
    // What it sent before it was off shows nothing of what it holds afterwards.
    session.forget();
    if on { await_start(session) } else { Ok(()) }
}

/// Of a unit that has been switched off.
pub fn falls_silent(session: &mut Session<'_>) -> Result<bool, Stop> {
    let deadline = session.now() + RUNNING_DOWN;
    while session.heartbeat().last_sentence() >= Some(session.now() - SILENT) {
        if !session.step(deadline.min(session.now() + SECOND / 2))? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn await_start(session: &mut Session<'_>) -> Result<(), Stop> {
    let (since, limit) = (session.now(), session.profile().start_up);
    session.observer_mut().expect_silence();
    if !starts_within(session, since, limit)? {
        confirm_it_starts_at_all(session, since)?;
        let limit = span(limit);
        return Err(Stop::Run(format!(
            "the unit was still silent {limit} after power-up. Check its supply and the wire from its output. \
             If it needs longer to start, raise `start_up` in the bench file"
        )));
    }
    let now = session.now();
    session.restart_window();
    session.observer_mut().excuse_losses_until(now);
    session.readiness_mut().note_start(now);
    Ok(())
}

fn starts_within(session: &mut Session<'_>, since: Millis, limit: Millis) -> Result<bool, Stop> {
    let is_awake = |session: &Session<'_>| session.heartbeat().last_sign_of_life() >= Some(since);
    session.wait_for("the unit to start", since + limit, is_awake)
}

/// An ideal bench has no supply and no wire that could be at fault.
fn confirm_it_starts_at_all(session: &mut Session<'_>, since: Millis) -> Result<(), Stop> {
    if !session.profile().is_ideal() || starts_within(session, since, DEAD)? {
        return Ok(());
    }
    let what = format!(
        "the unit did not start again: it was still silent {} after power-up",
        span(DEAD)
    );
    let breach = Breach::new(since, Weight::Firm, &what, &[]);
    session
        .ledger_mut()
        .rule(req::START_UP, Pool::default(), Some(breach));
    Err(Stop::Run(what))
}
