//! Gives the unit the settings that it had at the start of what is repeated.
//!
//! Otherwise it would hold the repeat's values already. A good unit would then announce nothing, and the damage that a
//! faulty one has done would pass for the state before.

use super::{backup, preconditions};
use crate::model::PREPARED;
use crate::run::session::settings::Settings;
use crate::run::session::{Session, input};
use crate::run::stop::Stop;
use crate::time::{MINUTE, Millis};

/// After a hold-up of the harness.
pub fn rewind(session: &mut Session<'_>, start: &Settings) -> Result<(), Stop> {
    // A shore station has none.
    if start.sentences.is_empty() {
        return Ok(());
    }
    preconditions::await_air(session)?;
    session
        .link()
        .note("giving the unit its settings from before the case");
    // A run that changes no protected setting needs no password.
    expect_refusals(session, MINUTE);
    backup::send_settings(session, start)?;
    expect_refusals(session, input::REFUSAL_TIME);
    session.window_mut().close();
    let are_shown = |session: &Session<'_>| {
        let latest = session.tracker().latest();
        let has_both = latest.contains_key("5") && latest.contains_key("8/200/10");
        has_both && session.judges().model().settings().are_shown()
    };
    // A unit for which nothing has changed announces nothing, so the time that it has for that must do.
    let deadline = session.now() + session.profile().tolerances.change_latency + PREPARED;
    session.wait_for(
        "message 5 and FI 10 with the settings from before the case",
        deadline,
        are_shown,
    )?;
    Ok(())
}

fn expect_refusals(session: &mut Session<'_>, period: Millis) {
    let until = session.now() + period;
    session.health_mut().expect_refusals_until(until);
}

/// When a run is resumed, before which the unit may have got its owner's settings back.
pub fn rewind_if_changed(session: &mut Session<'_>, start: &Settings) -> Result<(), Stop> {
    if !start.overheard {
        let now = backup::query_settings(session)?;
        let compared = start.restoration(&now, session.profile().long_sentences);
        if compared.unconfirmed.is_empty() {
            return Ok(());
        }
    }
    rewind(session, start)
}
