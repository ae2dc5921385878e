//! The transmitter and the monitor, and which received messages the unit shows.

use super::finding::{Finding, Role};
use super::software_radios::deafness;
use crate::ais::Message;
use crate::observe::{LONGEST_QUIET, Losses, MONITOR_PATIENCE};
use crate::run::delivery::controls::{self, await_shown, radiated, shown};
use crate::run::delivery::monitor::passes;
use crate::run::session::Session;
use crate::run::session::paths::CONTROL_STATION;
use crate::run::session::radio_watch::{
    DEAD_MONITOR, DEAD_TRANSMITTER, compose, radiate_aside, radiate_control,
};
use crate::run::stop::Stop;
use crate::standard::UnitKind;
use crate::text::join;
use crate::time::{Millis, SECOND, seconds};

const CHANNELS: [char; 2] = ['A', 'B'];
const ROUNDS: usize = 3;
/// On each channel, in one round.
const CONTROLS: usize = 5;
const LONGEST_DELAY: Millis = 5 * SECOND;
const ANOTHER_SHIP: u64 = 244_999_777;
const COUPLING: &str = "Check its coupling to the unit, and that the unit writes VDM to this port";
const BOTH_CHANNELS: &str = "Use a receiver that hears both channels at once and check its level, or take it out of the bench file";

/// With more, nearly every row would be repeated.
fn are_too_many(losses: Losses) -> bool {
    losses.missed * 10 > losses.of * 3
}

pub fn transmitter(session: &mut Session<'_>) -> Result<Finding, Stop> {
    let mut controls: [Vec<usize>; 2] = Default::default();
    let losses = |session: &Session<'_>, packets: &[usize]| {
        let mut losses = Losses::default();
        packets
            .iter()
            .for_each(|it| losses.note(shown(session, *it).is_none()));
        losses
    };
    for _ in 0..ROUNDS {
        let mut round = Vec::new();
        for index in (0..CONTROLS).flat_map(|_| 0..CHANNELS.len()) {
            round.push(radiate_control(session, CHANNELS[index])?);
            controls[index].extend(round.last());
            session.pause(SECOND / 10)?;
        }
        await_shown(session, &round)?;
        if !controls
            .iter()
            .any(|on_one| are_too_many(losses(session, on_one)))
        {
            break;
        }
    }
    let all = controls.concat();
    let lost = losses(session, &all);
    let heard_on = CHANNELS
        .iter()
        .zip(&controls)
        .filter(|(_, packets)| losses(session, packets).arrived() > 0);
    let heard_on: Vec<_> = heard_on.map(|(channel, _)| *channel).collect();
    let is_monitored = all.iter().any(|it| radiated(session, *it).is_some());
    let is_sent_by_the_base = all
        .iter()
        .any(|it| session.observer().transmitter().is_sent_by_the_base(*it));
    let unfit = |what: String, remedy| Ok(Finding::unfit(Role::Transmitter, what, remedy));
    match heard_on[..] {
        _ if session.profile().base_station.is_some() && !is_sent_by_the_base => {
            return unfit(
                "the base station answers with neither a VDO nor a TFR that names a slot"
                    .to_owned(),
                "Check its cable in both directions and its `id`, and that it is set to take TSA and to write VDO",
            );
        }
        [] if is_sent_by_the_base => {
            return unfit(
                "the base station says that it transmits, and the unit shows none of its packets"
                    .to_owned(),
                COUPLING,
            );
        }
        [] if is_monitored => {
            return unfit(
                "the monitor hears it, and the unit shows none of its packets".to_owned(),
                COUPLING,
            );
        }
        [] => {
            return unfit(
                "the unit shows none of its packets".to_owned(),
                DEAD_TRANSMITTER,
            );
        }
        [only] => {
            return unfit(
                format!("the unit hears it on {only} alone"),
                "It must radiate each sentence on the channel that the sentence names",
            );
        }
        _ => {}
    }
    let delay = session
        .observer()
        .transmitter()
        .delays()
        .iter()
        .copied()
        .max()
        .unwrap_or(0);
    let mut what = format!(
        "heard on A and on B; {} of {} packets lost; delay up to {}",
        lost.missed,
        lost.of,
        seconds(delay)
    );
    if are_too_many(lost) {
        return unfit(what, "Check its level and its coupling to the unit");
    }
    if delay > LONGEST_DELAY {
        return unfit(
            what,
            "The unit must show each packet within 5 s, of which its port may take one",
        );
    }
    let is_in_order = |packets: &Vec<usize>| {
        packets
            .iter()
            .filter_map(|it| shown(session, *it))
            .is_sorted_by_key(|it| it.at)
    };
    if !controls.iter().all(is_in_order) {
        return unfit(
            what + "; out of order",
            "It must radiate the sentences in the order in which it is given them",
        );
    }
    let witness = if is_monitored { radiated } else { shown };
    let raises_repeat = all
        .iter()
        .filter_map(|it| witness(session, *it))
        .any(|it| it.has_raised_repeat);
    if raises_repeat {
        what += if is_monitored {
            "; it raises the repeat indicator"
        } else {
            "; it raises the repeat indicator, or the unit does: only a monitor can tell"
        };
    }
    for control in all {
        let is_missed = shown(session, control).is_none();
        session.paths_mut().note_control(is_missed);
    }
    session.paths_mut().note_transmitter_fit(raises_repeat);
    Ok(Finding::fit(Role::Transmitter, what))
}

/// One of each type whose output a unit may switch off, as far as that changes nothing in it. Message 22 would.
fn optional_messages(unit: u64) -> Vec<Message> {
    let from = ("mmsi", CONTROL_STATION.into());
    let messages = [
        compose("7", &[from, ("mmsi_1", unit)]),
        compose("10", &[from, ("destination_mmsi", unit)]),
        compose("11", &[from]),
        compose("13", &[from, ("mmsi_1", unit)]),
        compose("15", &[from, ("mmsi_1", unit), ("type_1_1", 3)]),
        compose("16", &[from, ("mmsi_1", ANOTHER_SHIP), ("offset_1", 20)]),
        compose("17", &[from]),
        compose("20", &[from]),
    ];
    messages.into_iter().flatten().collect()
}

pub fn output(session: &mut Session<'_>) -> Result<Finding, Stop> {
    if !session.paths().watches_transmitter() {
        return Ok(Finding::fit(
            Role::Output,
            "not tried, for want of a transmitter",
        ));
    }
    let mmsi = session.mmsi();
    let mut unshown = optional_messages(mmsi.into());
    // The requests are those for a ship's answers.
    unshown
        .retain(|it| session.profile().kind == UnitKind::Mobile || !matches!(it.kind(), 10 | 15));
    let all = join(unshown.iter().map(Message::kind), ", ");
    for channel in CHANNELS.into_iter().cycle().take(ROUNDS + 1) {
        let mut packets = Vec::new();
        for message in &unshown {
            packets.push(radiate_aside(session, message, channel)?);
            session.pause(SECOND / 10)?;
        }
        await_shown(session, &packets)?;
        let mut packets = packets.into_iter();
        unshown.retain(|_| {
            packets
                .next()
                .is_some_and(|it| shown(session, it).is_none())
        });
    }
    // The answers to messages 10 and 15 must not pass for those of a case.
    session.pause(5 * SECOND)?;
    unshown
        .iter()
        .for_each(|message| session.paths_mut().note_hidden(message, mmsi));
    let what = match join(unshown.iter().map(Message::kind), ", ").as_str() {
        "" => format!("the unit shows received messages {all}"),
        off => format!(
            "switched off for received messages {off}: switch it on, to have them confirmed and tested"
        ),
    };
    Ok(Finding::fit(Role::Output, what))
}

pub fn monitor(session: &mut Session<'_>) -> Result<Finding, Stop> {
    let hears_the_unit = |session: &Session<'_>| {
        session
            .observer()
            .monitor()
            .is_some_and(|it| it.last_heard_the_unit().is_some())
    };
    let hears = |session: &Session<'_>, channel| {
        session
            .observer()
            .monitor()
            .is_some_and(|it| it.hears(channel))
    };
    for channel in CHANNELS.into_iter().cycle().take(2 * (ROUNDS + 1)) {
        if !hears(session, channel) || !hears_the_unit(session) {
            controls::try_monitor(session, Some(channel))?;
        }
    }
    let is_decided = |session: &Session<'_>| {
        let has_missed = session
            .observer()
            .monitor()
            .is_some_and(|it| it.losses().missed >= ROUNDS as u64);
        has_missed || (hears_the_unit(session) && CHANNELS.iter().all(|it| hears(session, *it)))
    };
    // A unit that takes no BBM must transmit by itself.
    session.wait_for(
        "the monitor to hear the unit",
        session.now() + LONGEST_QUIET,
        is_decided,
    )?;
    let unfit = |what: String, remedy| Ok(Finding::unfit(Role::Monitor, what, remedy));
    if !hears_the_unit(session) && session.observer().bursts().is_some() {
        let (what, remedy) = deafness(session);
        return unfit(format!("it {what}"), remedy);
    }
    if !hears_the_unit(session) {
        return unfit(
            "it hears no transmission of the unit".to_owned(),
            DEAD_MONITOR,
        );
    }
    if let Some(deaf) = CHANNELS.into_iter().find(|it| !hears(session, *it)) {
        return unfit(format!("it hears nothing on {deaf}"), BOTH_CHANNELS);
    }
    let addressed = compose(
        "6",
        &[
            ("mmsi", CONTROL_STATION.into()),
            ("destination_mmsi", ANOTHER_SHIP),
        ],
    );
    let passes_addressed = addressed.map_or(Ok(None), |message| passes(session, &message))?;
    let transmitter = session.observer().transmitter();
    let Some(monitor) = session.observer().monitor() else {
        return unfit("there is none".to_owned(), DEAD_MONITOR);
    };
    let mut lost = monitor.losses();
    let packets = (0..transmitter.count()).filter_map(|number| transmitter.packet(number));
    let is_a_control = |message: &Message| message.is_position_report();
    for control in packets
        .filter(|it| monitor.hears_the_transmitter() && it.sent.message().is_some_and(is_a_control))
    {
        lost.note(control.monitored.is_none());
    }
    let what = format!(
        "hears A and B; {} of {} packets lost; delay up to {}; {}; {}",
        lost.missed,
        lost.of,
        seconds(monitor.longest_delay()),
        if monitor.labels_channels() {
            "labels the channels"
        } else {
            "does not label the channels, so those of the VDO count"
        },
        match passes_addressed {
            Some(true) => "passes a message 6 for another",
            Some(false) => "drops a message 6 for another, so the VDO of one counts",
            None => "a message 6 for another was not tried, since it hears no transmitter",
        }
    );
    if lost.missed > ROUNDS as u64 && are_too_many(lost) {
        return unfit(what, BOTH_CHANNELS);
    }
    if monitor.longest_delay() > MONITOR_PATIENCE {
        return unfit(what, "It must write what it hears within 5 s");
    }
    Ok(Finding::fit(Role::Monitor, what))
}
