//! Whether what a step has seen as VDO was really on the air.
//!
//! One transmission that the monitor misses is the bench's loss. It takes a kind that it has never heard to raise a doubt.

use super::controls::monitored;
use crate::ais::{Bits, Message};
use crate::observe::{CONFIRMATION, Heard, Item, MONITOR_PATIENCE};
use crate::run::session::Session;
use crate::run::session::paths::CONTROL_STATION;
use crate::run::session::radio_watch::{radiate_aside, radiate_control};
use crate::run::stop::{Doubt, Stop};

const TRIES: usize = 3;
/// A receiver may lose 1 % (ITU-R M.1371-5, Annex 2, Table 7).
const LEAST_LOSS: f64 = 0.01;

/// Of a message that has met a step.
pub fn confirm_radiated(session: &mut Session<'_>, heard: &Heard) -> Result<(), Stop> {
    if is_radiated(session, heard)? {
        return Ok(());
    }
    match session.judges_mut().note_not_radiated(heard) {
        Some((requirement, what)) => Err(Stop::Finding(requirement, what)),
        None => Ok(()),
    }
}

/// `false` if the unit is shown not to radiate it.
fn is_radiated(session: &mut Session<'_>, heard: &Heard) -> Result<bool, Stop> {
    let Item::Transmitted(message) = &heard.item else {
        return Ok(true);
    };
    let is_beyond_it =
        message.kind() == 27 || session.paths().is_monitored(message.kind()) == Some(false);
    let has_heard = |session: &Session<'_>| {
        session
            .observer()
            .monitor()
            .is_none_or(|it| it.has_heard(message, heard.channel))
    };
    // The miss is counted with the first line after that.
    let deadline = heard.at + MONITOR_PATIENCE + 1;
    if is_beyond_it || session.wait_for("the monitor to hear it too", deadline, has_heard)? {
        return Ok(true);
    }
    if session.profile().is_ideal() {
        // No bench check has shown that there is a monitor at all.
        let is_dead = session
            .observer()
            .monitor()
            .is_some_and(|it| it.last_heard_the_unit().is_none());
        return match is_dead {
true => Err(Stop::Run("the bench file has `monitor: lockstep`, but the firmware writes no `#monitor` line".to_owned())),
false => Ok(false),
};
    }
    let stands_out = |session: &Session<'_>| {
        session.observer().monitor().is_some_and(|monitor| {
            let own = monitor.losses_of(message, heard.channel);
            own.stand_out_from(monitor.usual_losses(), LEAST_LOSS)
        })
    };
    match passes(session, message)? {
        Some(false) => Ok(true),
        // A transponder that serves as the monitor may drop what is for another station.
        None if matches!(message.kind(), 6 | 7 | 10 | 12 | 13 | 15) => {
            session.paths_mut().note_monitored(message.kind(), false);
            Ok(true)
        }
        Some(true) if stands_out(session) => Ok(false),
        _ => Err(Stop::InDoubt(Doubt::NotMonitored(message.label()))),
    }
}

/// Whether the monitor passes such a message when the transmitter sends it. `None` if that cannot be tried.
pub fn passes(session: &mut Session<'_>, message: &Message) -> Result<Option<bool>, Stop> {
    let known = session.paths().is_monitored(message.kind());
    let can_try = session
        .observer()
        .monitor()
        .is_some_and(|it| it.hears_the_transmitter());
    if known.is_some() || !can_try {
        return Ok(known);
    }
    let mut bits = message.bits().clone();
    bits.overwrite(8, &Bits::of(CONTROL_STATION.into(), 30));
    let (copy, mut misses) = (Message::decode(bits), 0);
    for _ in 0..2 * TRIES {
        let packet = radiate_aside(session, &copy, 'A')?;
        let control = radiate_control(session, 'A')?;
        let is_heard = |session: &Session<'_>| monitored(session, control).is_some();
        session.wait_for(
            "the monitor to hear the transmitter",
            session.now() + CONFIRMATION,
            is_heard,
        )?;
        let is_passed = monitored(session, packet).is_some();
        misses += usize::from(is_heard(session));
        if is_passed || misses == TRIES {
            session
                .paths_mut()
                .note_monitored(message.kind(), is_passed);
            return Ok(Some(is_passed));
        }
    }
    Ok(None)
}
