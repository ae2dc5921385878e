//! A message 16 or 23 goes only when the input that it builds on has arrived.
//!
//! Otherwise a loss would excuse a unit that ignores the command, and give it a second chance.

use super::air;
use crate::run::session::Session;
use crate::run::stop::{Doubt, Stop};
use crate::suite::{Action, Step};

/// Before each step. `coming` begins with it.
pub fn prepare(session: &mut Session<'_>, coming: &[Step]) -> Result<(), Stop> {
    if session.profile().is_ideal() || !session.attempt().commands.is_empty() {
        return Ok(());
    }
    let mut packets = coming.iter().map_while(|step| match &step.action {
        Action::Air(air) => Some(air.message.message(session.mmsi())),
        _ => None,
    });
    match packets.position(|packet| packet.is_assignment()) {
        None => Ok(()),
        Some(0) => {
            confirm_settings(session)?;
            air::confirm(session, false)
        }
        Some(_) => confirm_settings(session),
    }
}

fn confirm_settings(session: &mut Session<'_>) -> Result<(), Stop> {
    // A wait within a burst would change what the steps after it see.
    let may_wait = session.is_powered() && !session.window().is_open();
    // A unit that has failed may never show them.
    if !may_wait || !session.attempt().is_first || session.ledger().has_a_proven_breach() {
        return Ok(());
    }
    let model = session.judges().model();
    let deadline = model.settings().changed_at() + model.conditions().longest_lag();
    let is_decided = |session: &Session<'_>| {
        session.ledger().suspicion().is_some()
            || session.judges().model().settings().has_shown_its_input()
    };
    let is_in_time = session.wait_for("the settings, before a command", deadline, is_decided)?;
    let what = match session.ledger().suspicion() {
        None if is_in_time => return Ok(()),
        None => "message 5 and FI 10 have not shown the settings",
        Some(what) => what,
    };
    Err(Stop::InDoubt(Doubt::Unconfirmed(what.to_owned())))
}
