//! Reading the unit's settings before the run, and putting them back after it.

use super::session::Session;
use super::settings::{KINDS, Settings};
use super::stop::Stop;
use super::{contact, diagnosis, input};
use crate::observe::LONGEST_QUIET;
use crate::suite::Send;
use crate::time::{Millis, SECOND};

pub fn query_settings(session: &mut Session<'_>) -> Result<Settings, Stop> {
    let sentences = [
        contact::query(session, "SSD", &["SSD", "PIWWSSD"])?,
        contact::query(session, "VSD", &["VSD", "PIWWIVD"])?,
    ]
    .concat();
    Ok(Settings {
        sentences,
        overheard: false,
    })
}

pub fn with_overheard(session: &Session<'_>, mut settings: Settings) -> Settings {
    settings.overhear(
        session.watch().latest().get("5"),
        session.watch().latest().get("8/200/10"),
    );
    settings
}

/// By queries, and else from message 5 and FI 10, which may take six minutes.
pub fn read_settings(session: &mut Session<'_>) -> Result<Settings, Stop> {
    let settings = query_settings(session)?;
    if KINDS.iter().any(|kind| settings.find(kind).is_none()) {
        let deadline = session.now() + LONGEST_QUIET;
        session.wait_for(
            "message 5, to save the unit's settings",
            deadline,
            |session| session.watch().latest().contains_key("5"),
        )?;
        diagnosis::confirm_transmitting(session)?;
        diagnosis::confirm_inland(session)?;
    }
    Ok(with_overheard(session, settings))
}

pub fn send_settings(session: &mut Session<'_>, settings: &Settings) -> Result<(), Stop> {
    session.window_mut().close();
    settings
        .payloads()
        .into_iter()
        .try_for_each(|payload| input::send(session, &Send::plain(payload)))
}

/// Sends the settings back, and returns those that the unit then shows.
pub fn restore(session: &mut Session<'_>, saved: &Settings) -> Result<Settings, Stop> {
    const PATIENCE: Millis = 70 * SECOND;
    send_settings(session, saved)?;
    // Echoes must be over before the same sentences are asked for.
    session.pause(2100)?;
    let queried = if saved.sentences.is_empty() {
        Settings::default()
    } else {
        query_settings(session)?
    };
    let is_alive = session
        .heartbeat()
        .deadline()
        .is_none_or(|limit| session.now() < limit);
    if !is_alive {
        return Ok(queried);
    }
    let holds = |session: &Session<'_>| {
        saved
            .restoration(&with_overheard(session, queried.clone()), true)
            .unconfirmed
            .is_empty()
    };
    if saved.overheard {
        session.wait_for(
            "the restored settings in message 5 and FI 10",
            session.now() + PATIENCE,
            holds,
        )?;
    }
    Ok(with_overheard(session, queried))
}
