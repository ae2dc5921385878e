//! Starts the software radios, and tries them. No sample goes to a transmitter until the radio path is shown to be closed.

use super::finding::{Finding, Role};
use crate::bench::Port;
use crate::observe::LONGEST_QUIET;
use crate::radio::{Burst, Channel, LOUDEST, Order};
use crate::run::delivery::controls::{monitored, try_monitor};
use crate::run::session::Session;
use crate::run::session::attempts::on_time;
use crate::run::session::radio_watch::radiate_control;
use crate::run::stop::Stop;
use crate::run::unit::{contact, preconditions};
use crate::text::count;
use crate::time::{MINUTE, Millis, SECOND};

const CLOSED_PATH: &str = "The bench's software radio will transmit on the AIS channels, also commands that real ships obey. \
    Is its radio path closed: cables and attenuators, with no antenna anywhere? [y/N]";

/// As long as a unit listens before it transmits (ITU-R M.1371-5, Annex 2, 3.3.5.1).
const LISTENING: Millis = MINUTE;
/// The first packet shows the carrier and the delay, and the second that they are corrected.
const CALIBRATING_PACKETS: usize = 2;
const MOST_MISSED: u32 = 3;
const MOST_TRIES: usize = 6;
const ROUND_TRIP: Millis = 3 * SECOND;

/// Once the unit's MMSI is known, and before anything is radiated.
pub(crate) fn start(session: &mut Session<'_>) -> Result<(), Stop> {
    let profile = session.profile();
    if profile.is_ideal() || profile.iq_monitor.is_none() {
        return Ok(());
    }
    let mmsi = session.mmsi();
    order(session, Order::Follow(mmsi))?;
    if !profile.has_iq_transmitter {
        return Ok(());
    }
    if profile.hardware {
        contact::ask(
            session,
            CLOSED_PATH,
            "the software radio has not transmitted",
        )?;
    }
    on_time(session, listen_first)?;
    order(session, Order::Transmit)?;
    on_time(session, calibrate)
}

fn order(session: &mut Session<'_>, order: Order) -> Result<(), Stop> {
    on_time(session, |session| {
        session
            .write_at_once(Port::Radio, &order.to_string())
            .map(drop)
    })
}

/// A foreign station ends any wait. A monitor that is deaf would hear none, so it must have heard the unit.
fn listen_first(session: &mut Session<'_>) -> Result<(), Stop> {
    let start = session.now();
    preconditions::await_air(session)?;
    session.wait_for(
        "a minute in which no other station is heard",
        start + LISTENING,
        |_| false,
    )?;
    let hears_the_unit = |session: &Session<'_>| last_of_the_unit(session).is_some();
    if !hears_the_unit(session) {
        try_monitor(session, None)?;
    }
    let is_decided = |session: &Session<'_>| {
        let missed = session
            .observer()
            .monitor()
            .map_or(0, |it| it.missed_in_a_row());
        hears_the_unit(session) || missed >= MOST_MISSED
    };
    session.wait_for(
        "the monitor to hear the unit",
        start + LONGEST_QUIET,
        is_decided,
    )?;
    if hears_the_unit(session) {
        return Ok(());
    }
    let (what, remedy) = deafness(session);
    Err(Stop::Run(format!(
        "the monitor {what}, so the transmitter stays off. {remedy}"
    )))
}

fn calibrate(session: &mut Session<'_>) -> Result<(), Stop> {
    let mut heard = 0;
    for _ in 0..MOST_TRIES {
        let control = radiate_control(session, 'A')?;
        let is_heard = |session: &Session<'_>| monitored(session, control).is_some();
        heard += usize::from(session.wait_for(
            "the monitor to hear the transmitter",
            session.now() + ROUND_TRIP,
            is_heard,
        )?);
        if heard == CALIBRATING_PACKETS {
            break;
        }
    }
    let trouble = match session.observer().bursts().and_then(|it| it.of_the_bench()) {
        Some([_, last]) if last.channel != Channel::A => {
            "the monitor hears on B what the transmitter sends on A: one of the two has I and Q the wrong way round"
        }
        Some(_) if heard == CALIBRATING_PACKETS => return Ok(()),
        _ => {
            "the monitor hears the unit, but not the transmitter. Check its cable and its gain, that `rate`, `format` and \
             `centre` agree with its command, and that its crystal is within 25 ppm"
        }
    };
    order(session, Order::Stop)?;
    Err(Stop::Run(trouble.to_owned()))
}

fn last_of_the_unit<'s>(session: &'s Session<'_>) -> Option<&'s Burst> {
    session.observer().bursts()?.last_of_the_unit()
}

/// What a software radio does that has not heard the unit, and the remedy.
pub fn deafness(session: &Session<'_>) -> (String, &'static str) {
    match session.observer().bursts().map_or(0, |it| it.unreadable()) {
        0 => (
            "hears no burst".to_owned(),
            "Check its cable and its gain, and that `rate`, `format` and `centre` agree with its command",
        ),
        bursts => (
            format!(
                "has heard {} that it cannot read, and none that it can",
                count(bursts, "burst")
            ),
            "Check `rate` and `format` against its command, and that its crystal is within 25 ppm. If they are right, the unit's packets are not",
        ),
    }
}

/// After the monitor has been tried as any other is.
pub fn levels(session: &mut Session<'_>) -> Result<Finding, Stop> {
    let Some(unit) = last_of_the_unit(session) else {
        return Ok(Finding::fit(
            Role::Radios,
            "not tried, since the monitor does not hear the unit",
        ));
    };
    let mut what = format!(
        "the unit is at {:.0} dB of full scale, and {:.0} dB above the noise",
        unit.level, unit.snr
    );
    if unit.level > LOUDEST {
        what += "; it clips, so lower the monitor's gain";
    }
    if !unit.is_clear() {
        return Ok(Finding::unfit(
            Role::Radios,
            what,
            "It takes 25 dB to judge the unit's packets: raise the monitor's gain, or take out some attenuation",
        ));
    }
    let of_the_bench = session.observer().bursts().and_then(|it| it.of_the_bench());
    if let Some([first, last]) = of_the_bench.filter(|_| session.profile().has_iq_transmitter) {
        let [before, after] =
            [first, last].map(|it| it.packet.as_ref().map_or(0.0, |it| it.carrier.abs()));
        what += &format!(
            "; the transmitter is {:.0} dB above the noise, and its carrier was {before:.0} Hz off and is now {after:.0} Hz off",
            last.snr
        );
    }
    let monitor = session.observer().monitor();
    if monitor.is_some_and(|it| !it.agrees_with_the_unit() && !it.labels_channels()) {
        return Ok(Finding::unfit(
            Role::Radios,
            "each transmission is on the other channel than its VDO names",
            "Either the monitor has I and Q the wrong way round, or the unit has its channels so: another receiver can tell",
        ));
    }
    Ok(Finding::fit(Role::Radios, what))
}
