//! Confirms a burst of packets by the unit's own VDM, and radiates again what was lost.

use super::controls::{self, await_shown, count_controls, radiated, shown};
use super::misses::{self, LEAST_LOSS, blame_the_unit};
use crate::ais::Message;
use crate::judge::{may_be_switched_off, requirement_to_show};
use crate::observe::{CONFIRMATION, Losses};
use crate::run::session::Session;
use crate::run::session::attempt::{Burst, Sent};
use crate::run::session::input::{self, TIMES_WITHOUT_A_WITNESS};

use crate::run::session::radio_watch::radiate_control;
use crate::run::stop::{Doubt, Stop};
use crate::time::{Millis, SECOND};
use crate::verdict::Weight;

/// After so many misses of one packet, it goes between two controls.
const PLAIN_TRIES: u64 = 3;
const MOST_TRIES: u64 = 15;
const MOST_LOST_CONTROLS: u32 = 3;
/// Controls that lie no further apart say closely enough when a packet between them was radiated.
const CLOSE: Millis = SECOND / 4;
const TWO_SLOTS: Millis = 54;
const ENOUGH_TO_COMPARE: u64 = 200;
const CONTROLS_AT_ONCE: usize = 30;

/// Ends a burst. Its deadlines then count from its confirmation. If it `awaits_a_reaction`, that can be the witness.
pub fn confirm(session: &mut Session<'_>, awaits_a_reaction: bool) -> Result<(), Stop> {
    let burst = std::mem::take(&mut session.attempt_mut().packets);
    if burst.is_empty() || session.profile().is_ideal() || !session.is_powered() {
        return Ok(());
    }
    let (mmsi, written) = (session.mmsi(), session.window().since());
    confirm_sent_by_the_base(session, &burst)?;
    let is_request = |sent: &Sent| matches!(sent.message.kind(), 6 | 10 | 12 | 15);
    let are_requests = burst.iter().all(is_request);
    let is_witnessed = |sent: &Sent| session.paths().shows(&sent.message, mmsi);
    let (mut witnessed, unwitnessed): (Vec<_>, Vec<_>) = burst.into_iter().partition(is_witnessed);
    let is_one_stimulus = awaits_a_reaction && witnessed.len() > 1;
    let are_all_shown = deliver(session, &mut witnessed, is_one_stimulus)?;
    session.attempt_mut().has_an_unconfirmed_packet |= !are_all_shown || !unwitnessed.is_empty();
    if are_all_shown && are_requests && is_one_stimulus && session.attempt().has_expectations {
        confirm_together(session, &witnessed)?;
    }
    let shown_at = witnessed
        .iter()
        .filter_map(|sent| shown(session, sent.number));
    let mut radiated = shown_at
        .map(|witness| witness.at)
        .fold(written, Millis::max);
    let mut kind = match are_all_shown && are_requests && unwitnessed.is_empty() {
        true => Burst::ConfirmedRequests,
        false => Burst::Other,
    };
    if !unwitnessed.is_empty() {
        // An acknowledgement does no more for coming again, and the unit may have to pass it over.
        let is_its_own_witness = |sent: &Sent| {
            !sent.message.is_for_another_than(mmsi) && !matches!(sent.message.kind(), 7 | 13)
        };
        let goes_once = awaits_a_reaction && unwitnessed.iter().any(is_its_own_witness);
        session.attempt_mut().relies_on_a_reaction |= goes_once;
        let (at, is_timed) = match goes_once {
            true => time_by_a_control(session, &unwitnessed)?,
            false => (repeat_between_controls(session, &unwitnessed)?, true),
        };
        radiated = radiated.max(at);
        if !is_timed && at - written > CLOSE {
            kind = Burst::Untimed(written);
        }
    }
    session.attempt_mut().burst = kind;
    session.window_mut().restart(radiated);
    Ok(())
}

/// A base station may refuse a type of message, and the unit must not be blamed for missing that.
fn confirm_sent_by_the_base(session: &mut Session<'_>, burst: &[Sent]) -> Result<(), Stop> {
    if session.profile().base_station.is_none() {
        return Ok(());
    }
    let unsent = |session: &Session<'_>| {
        let is_sent = |it: &&Sent| {
            shown(session, it.number).is_some()
                || session
                    .observer()
                    .transmitter()
                    .is_sent_by_the_base(it.number)
        };
        burst.iter().find(|it| !is_sent(it))
    };
    let deadline = session.now() + CONFIRMATION + burst.len() as Millis * SECOND / 10;
    while unsent(session).is_some() && session.step(deadline)? {}
    let Some(sent) = unsent(session) else {
        return Ok(());
    };
    controls::confirm_transmitter(session, sent.channel)?;
    let doubt = Doubt::NotSent(sent.message.label());
    // A base station that refuses a type blocks its cases, and leaves the bench fit for the others.
    Err(if session.attempt().is_first {
        Stop::InDoubt(doubt)
    } else {
        Stop::Case(doubt.describe())
    })
}

/// A unit may be right with each request alone, and lose one of two that are open at once.
fn confirm_together(session: &Session<'_>, requests: &[Sent]) -> Result<(), Stop> {
    let witnesses = requests
        .iter()
        .filter_map(|sent| shown(session, sent.number));
    let times = Vec::from_iter(witnesses.map(|witness| witness.at));
    let are_close = times
        .windows(2)
        .all(|pair| (pair[1] - pair[0]).abs() <= TWO_SLOTS);
    let has_reacted = session.health().last_other_transmission() >= times.iter().copied().min();
    match are_close || (session.attempt().tolerates_spread && !has_reacted) {
        true => Ok(()),
        false => Err(Stop::InDoubt(Doubt::Spread)),
    }
}

/// Whether the bench's losses do not explain that a packet has been missed in each of so many tries.
pub fn is_beyond_chance(session: &mut Session<'_>, tries: u64) -> Result<bool, Stop> {
    // A short run has measured too little of them.
    if session.paths().all_losses().of < ENOUGH_TO_COMPARE {
        let controls = (0..CONTROLS_AT_ONCE).map(|_| radiate_control(session, 'A'));
        let controls = controls.collect::<Result<Vec<_>, _>>()?;
        await_shown(session, &controls)?;
        count_controls(session, &controls);
    }
    let misses = Losses {
        missed: tries,
        of: tries,
    };
    Ok(misses.stand_out_from(session.paths().all_losses(), LEAST_LOSS))
}

/// Returns whether the unit has shown them all. Otherwise it has been found to drop one.
///
/// A burst that `is_one_stimulus` must arrive whole in one try: a unit may be right with each packet alone.
fn deliver(
    session: &mut Session<'_>,
    burst: &mut [Sent],
    is_one_stimulus: bool,
) -> Result<bool, Stop> {
    await_shown(session, &numbers(burst))?;
    let mut are_all_shown = true;
    for index in 0..burst.len() {
        are_all_shown &= deliver_one(session, burst, index, is_one_stimulus)?;
    }
    for _ in 0..MOST_TRIES {
        let missing = burst
            .iter()
            .position(|sent| shown(session, sent.number).is_none());
        let Some(index) = missing.filter(|_| is_one_stimulus && are_all_shown) else {
            return Ok(are_all_shown);
        };
        are_all_shown = deliver_one(session, burst, index, is_one_stimulus)?;
    }
    Err(Stop::InDoubt(Doubt::NotHeard("a whole burst".to_owned())))
}

/// Returns whether the unit has shown it.
fn deliver_one(
    session: &mut Session<'_>,
    burst: &mut [Sent],
    index: usize,
    is_one_stimulus: bool,
) -> Result<bool, Stop> {
    let (losses, is_shown) = insist(session, burst, index, is_one_stimulus)?;
    let sent = &burst[index];
    session.paths_mut().note_losses(&sent.message, losses);
    if !is_shown {
        let why = format!(
            ", {} times in a row, while controls before and after it did",
            losses.missed
        );
        blame_the_unit(session, sent, Weight::Firm, &why);
    } else if shown(session, sent.number).is_some_and(|it| it.is_altered) {
        blame_the_unit(session, sent, Weight::Firm, "");
    } else if losses.missed > 0 {
        misses::weigh(session, sent);
    }
    Ok(is_shown)
}

/// Radiates the packet with this index again until it shows, or until that is known to be the unit's fault.
///
/// Those after it go again too, and the one before it, so that the unit gets them in their order and as closely.
fn insist(
    session: &mut Session<'_>,
    burst: &mut [Sent],
    index: usize,
    is_one_stimulus: bool,
) -> Result<(Losses, bool), Stop> {
    let (message, channel) = (burst[index].message.clone(), burst[index].channel);
    let (mut losses, mut between_controls) = (Losses::default(), Losses::default());
    let mut lost_controls = 0;
    let mut controls = Vec::new();
    loop {
        let is_shown = shown(session, burst[index].number).is_some();
        let have_controls_arrived = count_controls(session, &controls);
        // While controls are lost too, the path is down, and that says nothing of this packet.
        if is_shown || have_controls_arrived {
            losses.note(!is_shown);
        }
        if is_shown {
            return Ok((losses, true));
        }
        if !have_controls_arrived {
            lost_controls += 1;
        } else if !controls.is_empty() {
            between_controls.note(true);
            if is_dropped(session, &message, between_controls)? {
                return Ok((losses, false));
            }
        }
        if lost_controls == MOST_LOST_CONTROLS || losses.of == MOST_TRIES {
            controls::confirm_transmitter(session, channel)?;
            return Err(Stop::InDoubt(Doubt::NotHeard(format!(
                "{} on {channel}",
                message.label()
            ))));
        }
        if is_one_stimulus {
            // What the unit made of a part of it is no evidence.
            session.tracker_mut().inbox_mut().clear();
        }
        let again = &mut burst[if is_one_stimulus {
            0
        } else {
            index.saturating_sub(1)
        }..];
        controls = radiate_again(
            session,
            again,
            (losses.of >= PLAIN_TRIES).then_some(channel),
        )?;
    }
}

/// Returns the controls that went before and after them on this channel, if one is given.
fn radiate_again(
    session: &mut Session<'_>,
    packets: &mut [Sent],
    controlled: Option<char>,
) -> Result<Vec<usize>, Stop> {
    session.attempt_mut().has_repeated_a_packet = true;
    let control = |session: &mut Session<'_>| {
        controlled
            .map(|channel| radiate_control(session, channel))
            .transpose()
    };
    let mut controls = Vec::from_iter(control(session)?);
    for sent in packets.iter_mut() {
        input::radiate(session, &sent.message, sent.channel)?;
        sent.number = session.observer().transmitter().count() - 1;
        session.paths_mut().note_repeated_packet();
    }
    controls.extend(control(session)?);
    await_shown(session, &[numbers(packets), controls.clone()].concat())?;
    Ok(controls)
}

/// Whether these misses between two controls are the unit's doing. A type that it need not show ends the attempt.
fn is_dropped(session: &mut Session<'_>, packet: &Message, misses: Losses) -> Result<bool, Stop> {
    let [(_, others), _] = session.paths().losses(packet);
    let is_beyond_chance = misses.stand_out_from(others, LEAST_LOSS);
    let requirement = requirement_to_show(packet);
    let has_never_shown = !session.observer().transmitter().has_shown(packet.kind());
    let may_be_off = has_never_shown && may_be_switched_off(packet.kind());
    if may_be_off || (requirement.is_none() && is_beyond_chance) {
        let mmsi = session.mmsi();
        session.paths_mut().note_hidden(packet, mmsi);
        return Err(Stop::InDoubt(Doubt::NotShown(packet.kind())));
    }
    Ok(is_beyond_chance || requirement.is_some_and(|id| session.ledger().is_established(id)))
}

/// When packets without a witness were radiated at the latest, and whether the monitor or a base station has told just when.
fn time_by_a_control(session: &mut Session<'_>, packets: &[Sent]) -> Result<(Millis, bool), Stop> {
    let last = &packets[packets.len() - 1];
    let control = radiate_control(session, last.channel)?;
    let witness =
        |session: &Session<'_>| shown(session, last.number).or(radiated(session, last.number));
    await_shown(session, &[control])?;
    let observer = session.observer();
    if observer.transmitter().base_writes_vdo()
        || observer
            .monitor()
            .is_some_and(|it| it.hears_the_transmitter())
    {
        let deadline = session.now() + SECOND;
        session.wait_for("the monitor", deadline, |session| {
            witness(session).is_some()
        })?;
    }
    match (witness(session), shown(session, control)) {
        (Some(witness), _) => Ok((witness.at, true)),
        (None, Some(control)) => Ok((control.at, false)),
        (None, None) => {
            controls::confirm_transmitter(session, last.channel)?;
            Err(Stop::InDoubt(Doubt::LostControl))
        }
    }
}

/// For packets that have no witness at all. Returns when the last was radiated at the latest.
fn repeat_between_controls(session: &mut Session<'_>, packets: &[Sent]) -> Result<Millis, Stop> {
    let channel = packets[0].channel;
    for _ in 0..2 * PLAIN_TRIES {
        let before = radiate_control(session, channel)?;
        for sent in (1..TIMES_WITHOUT_A_WITNESS).flat_map(|_| packets) {
            // One transmission of the unit must not drown them all.
            session.pause(SECOND / 5)?;
            input::radiate(session, &sent.message, sent.channel)?;
        }
        let after = radiate_control(session, channel)?;
        await_shown(session, &[before, after])?;
        if count_controls(session, &[before, after]) {
            return Ok(session.now());
        }
    }
    controls::confirm_transmitter(session, channel)?;
    Err(Stop::InDoubt(Doubt::LostControl))
}

fn numbers(packets: &[Sent]) -> Vec<usize> {
    packets.iter().map(|sent| sent.number).collect()
}
