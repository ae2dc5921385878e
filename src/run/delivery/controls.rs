//! Harmless stimuli with a sure answer. They show that a path works now.

use crate::ais::Bits;
use crate::bench::Port;
use crate::nmea::{broadcast_request, sentence};
use crate::observe::{CONFIRMATION, Heard, MONITOR_PATIENCE, Witness};
use crate::run::session::Session;
use crate::run::session::paths::InputControl;
use crate::run::session::radio_watch::{
    DEAD_MONITOR, DEAD_TRANSMITTER, REVIVAL, give_up, radiate_control,
};
use crate::run::stop::{Doubt, Stop};
use crate::run::unit::diagnosis::note_untestable;
use crate::time::{MINUTE, Millis, SECOND};

const ANSWER_TIME: Millis = 3 * SECOND;
/// A BBM has 4 s to go out, and its ABK follows.
const BROADCAST_TIME: Millis = 8 * SECOND;
/// Between rows, an input that has not been confirmed for so long gets a control.
const UNUSED: Millis = 3 * MINUTE;
/// A monitor that has missed so many transmissions in a row gets one.
const MISSED_IN_A_ROW: u32 = 3;
/// No inland unit has an application of this DAC and FI.
const NO_APPLICATION: u64 = 366 << 6 | 63;
const BROADCAST_SEQUENCE: u8 = 9;

pub const DEAD_INPUT: &str = "Check the wire to its input, and that this is its presentation port";

pub fn shown(session: &Session<'_>, packet: usize) -> Option<Witness> {
    session.observer().transmitter().packet(packet)?.shown
}

pub fn monitored(session: &Session<'_>, packet: usize) -> Option<Witness> {
    session.observer().transmitter().packet(packet)?.monitored
}

/// By the monitor, or else by a base station's own VDO.
pub fn radiated(session: &Session<'_>, packet: usize) -> Option<Witness> {
    let packet = session.observer().transmitter().packet(packet)?;
    packet.monitored.or(packet.reported)
}

/// Whether the unit shows all these packets in time.
pub fn await_shown(session: &mut Session<'_>, packets: &[usize]) -> Result<bool, Stop> {
    // A transmitter has a slot for one after the other.
    let deadline = session.now() + CONFIRMATION + packets.len() as Millis * SECOND / 10;
    let are_shown = |session: &Session<'_>| packets.iter().all(|it| shown(session, *it).is_some());
    while !are_shown(session) && session.step(deadline)? {}
    Ok(are_shown(session))
}

/// Returns whether they have all arrived.
pub fn count_controls(session: &mut Session<'_>, controls: &[usize]) -> bool {
    let have_arrived = controls.iter().all(|it| shown(session, *it).is_some());
    for control in controls {
        let is_missed = shown(session, *control).is_none();
        session.paths_mut().note_control(is_missed);
    }
    have_arrived
}

/// Whether the unit answers. No step sees that answer.
pub fn try_input(session: &mut Session<'_>, control: InputControl) -> Result<bool, Stop> {
    let mut cursor = session.tracker().inbox().end();
    let (answer, patience) = match control {
        InputControl::Query(formatter) => {
            session.write_paced(Port::Unit, &sentence(&format!("$ECAIQ,{formatter}")))?;
            (formatter, ANSWER_TIME)
        }
        InputControl::Broadcast => {
            broadcast(session, None)?;
            ("ABK", BROADCAST_TIME)
        }
    };
    let is_answer = |heard: &Heard| {
        let sentence = heard.sentence().filter(|it| it.kind.name == answer);
        sentence.is_some_and(|it| {
            answer != "ABK" || it.number("sequence") == Some(BROADCAST_SEQUENCE.into())
        })
    };
    let deadline = session.now() + patience;
    loop {
        while let Some(heard) = session.tracker().inbox().next(&mut cursor) {
            if is_answer(heard) {
                session.tracker_mut().inbox_mut().take_before(cursor);
                let now = session.now();
                session.paths_mut().note_input_proven(control, now);
                return Ok(true);
            }
        }
        if !session.step(deadline)? {
            return Ok(false);
        }
    }
}

/// Has the unit transmit a short message that means nothing.
pub fn broadcast(session: &mut Session<'_>, channel: Option<char>) -> Result<(), Stop> {
    let mut data = Bits::of(NO_APPLICATION, 16);
    data.push(session.paths_mut().next_control_number() % 256, 8);
    let channel = channel.map_or(0, |letter| if letter == 'A' { 1 } else { 2 });
    session.judges_mut().note_handed_in(&data);
    for line in broadcast_request(&data, 8, BROADCAST_SEQUENCE, channel) {
        session.write_paced(Port::Unit, &line)?;
    }
    Ok(())
}

/// Whether the monitor hears the unit, which is made to transmit.
pub fn try_monitor(session: &mut Session<'_>, channel: Option<char>) -> Result<bool, Stop> {
    let since = Some(session.now());
    broadcast(session, channel)?;
    let has_heard = |session: &Session<'_>| {
        let monitor = session.observer().monitor();
        monitor.is_some_and(|it| {
            it.last_heard_the_unit() >= since && channel.is_none_or(|channel| it.hears(channel))
        })
    };
    let deadline = session.now() + BROADCAST_TIME + MONITOR_PATIENCE;
    session.wait_for("the monitor to hear the unit", deadline, has_heard)
}

/// How a path has taken its controls.
enum Health {
    /// One was lost, and then one arrived.
    Flaky,
    Working,
    Dead,
}

fn try_until_revived(
    session: &mut Session<'_>,
    mut control: impl FnMut(&mut Session<'_>) -> Result<bool, Stop>,
) -> Result<Health, Stop> {
    let deadline = session.now() + REVIVAL;
    // Any bench loses one now and then.
    if control(session)? || control(session)? {
        return Ok(Health::Working);
    }
    while session.now() < deadline {
        if control(session)? {
            return Ok(Health::Flaky);
        }
    }
    Ok(Health::Dead)
}

/// `worked_at` is when the path was last seen to work.
fn conclude(
    session: &mut Session<'_>,
    health: Health,
    worked_at: Option<Millis>,
    symptom: &str,
    remedy: &str,
) -> Result<(), Stop> {
    let worked_at = worked_at.unwrap_or(session.started());
    match health {
        Health::Working => Ok(()),
        Health::Flaky => {
            note_untestable(session, worked_at);
            Err(Stop::InDoubt(Doubt::LostControl))
        }
        Health::Dead => Err(give_up(session, worked_at, symptom, remedy)),
    }
}

pub fn confirm_input(session: &mut Session<'_>) -> Result<(), Stop> {
    let Some(control) = session
        .paths()
        .input_control()
        .filter(|_| session.is_powered())
    else {
        return Ok(());
    };
    let worked_at = session.paths().input_proven_at();
    let health = try_until_revived(session, |session| try_input(session, control))?;
    conclude(
        session,
        health,
        worked_at,
        "the unit has answered no input",
        DEAD_INPUT,
    )
}

pub fn confirm_transmitter(session: &mut Session<'_>, channel: char) -> Result<(), Stop> {
    if !session.paths().watches_transmitter() || !session.is_powered() {
        return Ok(());
    }
    let worked_at = session.observer().transmitter().last_shown();
    let health = try_until_revived(session, |session| {
        let control = radiate_control(session, channel)?;
        await_shown(session, &[control])
    })?;
    conclude(
        session,
        health,
        worked_at,
        "the unit has shown no packet of the transmitter",
        DEAD_TRANSMITTER,
    )
}

pub fn confirm_monitor(session: &mut Session<'_>) -> Result<(), Stop> {
    let Some(monitor) = session
        .observer()
        .monitor()
        .filter(|_| session.is_powered())
    else {
        return Ok(());
    };
    let worked_at = monitor.last_heard_the_unit();
    let health = try_until_revived(session, |session| try_monitor(session, None))?;
    conclude(
        session,
        health,
        worked_at,
        "the monitor has heard no transmission of the unit",
        DEAD_MONITOR,
    )
}

/// So that a role that has died ends the run soon, although no step has missed it yet.
pub fn confirm_idle_roles(session: &mut Session<'_>) -> Result<(), Stop> {
    if session.profile().is_ideal() {
        return Ok(());
    }
    let long_ago = Some(session.now() - UNUSED);
    // A broadcast would use up slots that the cases count on.
    let is_free = matches!(
        session.paths().input_control(),
        Some(InputControl::Query(_))
    );
    if is_free && session.paths().input_proven_at() < long_ago {
        confirm_input(session)?;
    }

    if session
        .observer()
        .monitor()
        .is_some_and(|it| it.missed_in_a_row() >= MISSED_IN_A_ROW)
    {
        confirm_monitor(session)?;
    }
    Ok(())
}
