//! Control packets, and the watch that they keep on the radio while a step waits for something else.

use super::Session;
use super::input::lines_to_radiate;
use super::paths::CONTROL_STATION;
use crate::ais::{Bits, Builder, Message, Selector};
use crate::bench::Port;

use crate::run::stop::Stop;
use crate::time::{MINUTE, Millis, SECOND, span};
use crate::verdict::Circumstance;

/// A transmitter that has not been confirmed for so long gets controls.
const UNUSED: Millis = 3 * MINUTE;
const BETWEEN_CONTROLS: Millis = 15 * SECOND;
/// A role is dead that has missed so many in a row, over at least this time.
const MOST_MISSED: u32 = 9;
pub const REVIVAL: Millis = 2 * MINUTE;

pub const DEAD_TRANSMITTER: &str =
    "Check the transmitter's power and cable, and its coupling to the unit";
pub const DEAD_MONITOR: &str =
    "Check the monitor's power, cable and coupling, or take it out of the bench file";

/// Ends the run once the transmitter or the monitor has died, although no step has missed it yet.
pub fn keep(session: &mut Session<'_>) -> Result<(), Stop> {
    if !session.is_guarded || !session.has_started_up() || session.profile.is_ideal() {
        session.paths.forget_idle_controls();
        return Ok(());
    }
    let now = session.now;
    if let Some(monitor) = session
        .observer()
        .monitor()
        .filter(|it| it.missed_in_a_row() >= MOST_MISSED)
    {
        let heard_at = monitor.last_heard_the_unit().unwrap_or(session.started);
        if now - heard_at >= REVIVAL {
            return Err(give_up(
                session,
                heard_at,
                "the monitor has heard no transmission of the unit",
                DEAD_MONITOR,
            ));
        }
    }
    let shown_at = session
        .observer()
        .transmitter()
        .last_shown()
        .filter(|_| session.paths.watches_transmitter());
    let Some(shown_at) = shown_at.filter(|at| now - at >= UNUSED) else {
        session.paths.forget_idle_controls();
        return Ok(());
    };
    match session.paths.idle_controls() {
        Some((_, last)) if now - last < BETWEEN_CONTROLS => Ok(()),
        Some((MOST_MISSED.., _)) => Err(give_up(
            session,
            shown_at,
            "the unit has shown no packet of the transmitter",
            DEAD_TRANSMITTER,
        )),
        _ => {
            session.paths.note_idle_control(now);
            radiate_control(session, 'A').map(drop)
        }
    }
}

/// `worked_at` is when the path was last seen to work.
pub fn give_up(session: &mut Session<'_>, worked_at: Millis, symptom: &str, remedy: &str) -> Stop {
    session
        .ledger_mut()
        .note(Circumstance::Untestable { since: worked_at });
    Stop::Run(format!(
        "{symptom} for {}. {remedy}",
        span(session.now - worked_at)
    ))
}

/// A message with these fields, and the defaults in all others.
pub fn compose(name: &str, fields: &[(&'static str, u64)]) -> Option<Message> {
    let selector = Selector::parse(name)?;
    let layout = selector.layouts()[0];
    let mut builder = Builder::new(layout);
    for (name, value) in selector
        .kind()
        .map(|kind| ("type", kind))
        .iter()
        .chain(fields)
    {
        let field = layout.fields.iter().find(|field| field.name == *name)?;
        builder.set(name, Bits::of(*value, field.width));
    }
    Some(builder.finish())
}

/// As no part of a step's burst. Returns the transmitter's number for it.
pub fn radiate_aside(
    session: &mut Session<'_>,
    message: &Message,
    channel: char,
) -> Result<usize, Stop> {
    for line in lines_to_radiate(session, message, channel) {
        session.write_at_once(Port::Air, &line)?;
    }
    Ok(session.observer().transmitter().count() - 1)
}

/// A position report, which every unit must show.
fn control_packet(session: &mut Session<'_>) -> Message {
    let number = session.paths_mut().next_control_number();
    let fields = [("mmsi", CONTROL_STATION.into()), ("course", number % 3600)];
    compose("1", &fields).expect("message 1 has these fields, and every bench check composes it")
}

pub fn radiate_control(session: &mut Session<'_>, channel: char) -> Result<usize, Stop> {
    let control = control_packet(session);
    radiate_aside(session, &control, channel)
}
