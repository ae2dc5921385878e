//! Before a breach is held against the unit: was it in a state to be judged at all?

use crate::observe::{LONGEST_QUIET, Pause};
use crate::run::session::Session;
use crate::run::stop::Stop;
use crate::standard::UnitKind;
use crate::standard::req;
use crate::time::{Millis, SECOND, span};
use crate::verdict::Circumstance;

/// How long after message 5 even a very late FI 10 has come.
const FI10_PATIENCE: Millis = 65 * SECOND;

/// `since` is the start of the row in which a check did not pass.
pub fn confirm_testable(
    session: &mut Session<'_>,
    since: Millis,
    shows_a_reaction: bool,
) -> Result<(), Stop> {
    if !session.is_powered() {
        return Ok(());
    }
    confirm_running(session)?;
    if let Some(Pause { length, .. }) = session
        .health()
        .last_pause()
        .filter(|pause| pause.end >= since)
    {
        return Err(Stop::Case(format!(
            "the unit's output paused for {}, so it may have restarted",
            span(length)
        )));
    }
    confirm_transmitting(session)?;
    confirm_inland(session)?;
    if shows_a_reaction {
        Ok(())
    } else {
        confirm_input(session)
    }
}

pub fn confirm_input(session: &mut Session<'_>) -> Result<(), Stop> {
    let may_be_deaf = !session.profile().is_ideal()
        && session.sender().has_written()
        && !session.health().has_reacted();
    if may_be_deaf {
        note_untestable(session, session.started());
        return Err(Stop::Run(
            "nothing shows that the unit takes input: it has answered no sentence and changed no \
             setting. Check the wire to its input, that this is its presentation port, and \
             whether it needs a password"
                .to_owned(),
        ));
    }
    Ok(())
}

/// Waits until an outage that has begun by now would have shown.
pub fn confirm_running(session: &mut Session<'_>) -> Result<(), Stop> {
    let now = session.now();
    if session.heartbeat().is_each_second() {
        session.wait_for(
            "the unit's next VDO, to see that it is still running",
            now + 20 * SECOND,
            |session| session.heartbeat().last_beat() > Some(now),
        )?;
    }
    confirm_on_the_air_after(session, now)
}

/// Waits until it can be told whether the unit has started anew, if it has not reported its position since this time.
pub fn confirm_on_the_air_after(session: &mut Session<'_>, at: Millis) -> Result<(), Stop> {
    let is_on_the_air =
        |session: &Session<'_>| !session.judges().may_have_restarted(at, session.now());
    session
        .wait_for(
            "the unit's next position report",
            session.now() + LONGEST_QUIET,
            is_on_the_air,
        )
        .map(drop)
}

/// The state of the unit explains what the judges have found from this time on.
pub fn note_untestable(session: &mut Session<'_>, since: Millis) {
    session
        .ledger_mut()
        .note(Circumstance::Untestable { since });
}

fn with_mode_text(session: &Session<'_>, reason: &str) -> Stop {
    let text = session
        .health()
        .mode_text()
        .map(|text| format!(". The unit reports: \"{text}\""));
    Stop::Run(format!("{reason}{}", text.unwrap_or_default()))
}

pub fn confirm_transmitting(session: &mut Session<'_>) -> Result<(), Stop> {
    let recently = Some(session.now() - 30 * SECOND);
    let last = session.health().last_transmission().unwrap_or_default();
    let deadline = last.max(session.heard_since()) + LONGEST_QUIET;
    match session.wait_for("any transmission", deadline, |session| {
        session.health().last_transmission() >= recently
    })? {
        true => Ok(()),
        false => Err(no_transmission(session)),
    }
}

/// A unit whose VDO cannot be read looks silent, and is not.
pub fn confirm_readable(session: &Session<'_>) -> Result<(), Stop> {
    if session.ledger().of_run(req::SENTENCE_FORMAT).is_proven() {
        let reason = "the unit's VDO is malformed, so nothing shows what it transmits";
        return Err(Stop::Finding(req::SENTENCE_FORMAT, reason.to_owned()));
    }
    Ok(())
}

pub fn no_transmission(session: &mut Session<'_>) -> Stop {
    if let Err(stop) = confirm_readable(session) {
        return stop;
    }
    note_untestable(
        session,
        session
            .health()
            .last_transmission()
            .unwrap_or(session.started()),
    );
    with_mode_text(
        session,
        "the unit does not transmit: it may be in silent mode. Switch its transmitter on",
    )
}

/// A unit in Class A mode sends message 5, and never FI 10.
pub fn confirm_inland(session: &mut Session<'_>) -> Result<(), Stop> {
    if session.profile().kind == UnitKind::Shore {
        return Ok(());
    }
    let either = |session: &Session<'_>| session.health().shows_its_mode();
    session.wait_for("message 5", session.heard_since() + LONGEST_QUIET, either)?;
    let Some(first) = session.health().first_static_report() else {
        return Ok(());
    };
    if session.wait_for("FI 10", first + FI10_PATIENCE, |session| {
        session.health().is_inland()
    })? {
        return Ok(());
    }
    session.ledger_mut().note(Circumstance::NotInland);
    note_untestable(session, session.started());
    let long_range = if session.health().sends_long_range() {
        " (it also sends message 27, but that does not indicate inland mode)"
    } else {
        ""
    };
    Err(with_mode_text(
        session,
        &format!(
            "the unit is not in inland mode: it sends message 5 but no FI 10{long_range}. Switch it from Class A to inland mode"
        ),
    ))
}
