//! What must hold before a step can be judged. Where it cannot be established, the case is blocked and not failed.

use super::{diagnosis, quality_flags};
use crate::observe::{Event, LONGEST_QUIET};
use crate::run::session::Session;
use crate::run::stop::Stop;
use crate::standard::{ATTEMPTS, UnitKind, slots_for};
use crate::suite::{Action, Allowed, POSITION_DEADLINE, Payload, Row, Subject, Wanted};
use crate::time::{MINUTE, Millis, SECOND, span};

/// Three times the 30 s that a change to a better source takes (Test Standard 1.01, 14.9.3.1).
const ADOPTION: Millis = 90 * SECOND;
/// The change back takes 5 s.
const FALLING_BACK: Millis = MINUTE;
/// A unit that prefers its own receiver to an uncorrected sensor has left that by then.
const CHANGING_DOWN: Millis = 15 * SECOND;
/// A position in a VDO may be this old.
const POSITION_AGE: Millis = 12 * SECOND;
/// About 100 m, in steps of 1/10 000 minute.
const NEAR: i64 = 540;
const SLOT_PATIENCE: Millis = 3 * MINUTE;
/// The longest answer to an addressed request is the capability reply.
const ANSWER_SLOTS: usize = 2;

pub fn prepare_row(session: &mut Session<'_>, row: &Row) -> Result<(), Stop> {
    if session.is_powered() {
        // A quick unit shows a code before the paced input has ended, and so before the step that allows it.
        row.expectations()
            .for_each(|expect| excuse_eri_codes(session, &expect.pattern.fields));
    }
    await_air(session)?;
    let feeds_sensors = row
        .actions()
        .any(|action| matches!(action, Action::Sensors(Some(_))));
    if feeds_sensors {
        Ok(())
    } else if quality_flags::need_sensors(session, row) {
        quality_flags::feed_sensors(session, adoption_patience(session))
    } else {
        await_own_receiver(session)
    }
}

pub fn prepare_step(session: &mut Session<'_>, row: &Row, action: &Action) -> Result<(), Stop> {
    if !session.is_powered() || expects_a_refusal(row) {
        return Ok(());
    }
    let needs_the_air = match action {
        Action::Send(send) => !send.is_early && !matches!(send.payload, Payload::Query(_)),
        Action::Expect(expect) => expect.pattern.subject.own().is_some(),
        Action::Air(air) => !air.is_early,
        Action::Interval(_) | Action::Await(_) => true,
        _ => false,
    };
    if needs_the_air {
        await_air(session)?;
    }
    if matches!(action, Action::Air(air) if air.message.message(0).kind() == 23) {
        confirm_place(session)?;
    }
    await_slots(session, slots_needed(session, action))
}

/// A unit listens for a minute after power-up (ITU-R M.1371-5, Annex 2, 3.3.5.1).
pub fn await_air(session: &mut Session<'_>) -> Result<(), Stop> {
    let Some(since) = session
        .readiness()
        .listening_since()
        .filter(|_| session.is_powered())
    else {
        return Ok(());
    };
    let is_shore = session.profile().kind == UnitKind::Shore;
    // Such a unit's positions look transmitted while it still listens.
    let positions_mislead = session.observer().positions_mislead();
    let has_transmitted = |session: &Session<'_>| match positions_mislead {
        true => session.health().last_other_transmission() >= Some(since),
        false => session.health().last_transmission() >= Some(since),
    };
    // Where a transmission may not show, the time that the slowest unit takes must do.
    let time_suffices = positions_mislead || is_shore;
    let patience = if time_suffices {
        session.profile().start_up.max(65 * SECOND)
    } else {
        LONGEST_QUIET
    };
    let before = session.now();
    if !session.wait_for(
        "the unit to start transmitting",
        since + patience,
        has_transmitted,
    )? && !time_suffices
    {
        return Err(diagnosis::no_transmission(session));
    }
    session.readiness_mut().note_on_the_air();
    let now = session.now();
    session.tracker_mut().handle(Event::OnAir(now));
    if session.now() > before {
        session.restart_window();
    }
    Ok(())
}

/// Waits until the unit reports the position that it is being fed.
pub fn await_adoption(session: &mut Session<'_>, row: &Row) -> Result<(), Stop> {
    let Some((feed, since)) = session
        .feeds()
        .sensors()
        .filter(|(feed, _)| feed.awaits_adoption() && session.is_powered())
    else {
        return Ok(());
    };
    let is_corrected = feed.is_corrected();
    let own_place = session.observer().position().map(|(_, place)| place);
    let patience = adoption_patience(session);
    // A report of the first second may still be that of an earlier feed.
    let earliest = since + if is_corrected { SECOND } else { CHANGING_DOWN };
    let is_fresh = |session: &Session<'_>| {
        session
            .observer()
            .position()
            .is_some_and(|(at, _)| at > earliest)
    };
    let adopted = |session: &Session<'_>| is_fresh(session) && is_where_it_is_fed(session);
    let limit = session.limits().deadline();
    if session.wait_for(
        "the unit to report the sensors' position",
        limit.min(since + patience),
        adopted,
    )? {
        session.readiness_mut().note_adopted();
    } else if session.now() >= limit {
        return Err(Stop::Enough);
    } else if !is_corrected && session.readiness().has_adopted() {
        // Its own may be a corrected one, which comes first (Test Standard 1.01, 14.9.3.1).
        return Err(Stop::Skipped(
            "the unit prefers its internal GNSS receiver to an external position without \
             differential correction"
                .to_owned(),
        ));
    } else {
        let places = own_place.zip(session.observer().position());
        let has_moved = places.is_some_and(|(before, (_, now))| before.distance(now) > 10 * NEAR);
        // The sensors do reach it, so a wrong position is for the case to judge.
        let takes_sensors = has_moved || session.readiness().has_adopted();
        if !(takes_sensors && row.names_own_position()) {
            return Err(Stop::Case(format!(
                "the unit does not use the sensor data: after {} it still does not report the \
                 sensors' position. Check that it takes sensor input on that port, and that no \
                 other position source has priority",
                span(patience)
            )));
        }
    }
    session.tracker_mut().inbox_mut().drop_own_positions();
    session.restart_window();
    let now = session.now();
    session.readiness_mut().note_sensors_switched(now);
    Ok(())
}

pub fn adoption_patience(session: &Session<'_>) -> Millis {
    if session.heartbeat().is_each_second() {
        ADOPTION
    } else {
        ADOPTION + POSITION_DEADLINE
    }
}

fn is_where_it_is_fed(session: &Session<'_>) -> bool {
    let Some(((feed, since), (at, place))) =
        session.feeds().sensors().zip(session.observer().position())
    else {
        return false;
    };
    feed.place((at - since).max(0)).distance(place) <= NEAR + feed.way(POSITION_AGE)
}

/// The area of a message 23 is chosen around the position that the case feeds.
fn confirm_place(session: &mut Session<'_>) -> Result<(), Stop> {
    let deadline = session.now() + ADOPTION;
    let is_fed = session
        .feeds()
        .sensors()
        .is_some_and(|(feed, _)| feed.gives_position());
    if !is_fed
        || session.wait_for(
            "the unit to report the sensors' position, before message 23 is sent",
            deadline,
            is_where_it_is_fed,
        )?
    {
        return Ok(());
    }
    Err(Stop::Case(
        "the unit no longer reports the sensors' position, for which the area of message 23 was \
         chosen"
            .to_owned(),
    ))
}

/// A case without sensors takes the internal antenna to be in use, and the ship to be at rest.
pub fn await_own_receiver(session: &mut Session<'_>) -> Result<(), Stop> {
    let Some(stale) = session
        .readiness()
        .stale_place()
        .filter(|_| session.is_powered())
    else {
        return Ok(());
    };
    let has_left = |session: &Session<'_>| {
        session
            .observer()
            .position()
            .is_none_or(|(_, place)| place.distance(stale) > 10 * NEAR)
    };
    let patience = if session.heartbeat().is_each_second() {
        FALLING_BACK
    } else {
        POSITION_DEADLINE
    };
    // A unit with no fix of its own may go on showing the last one, so the time alone must do as well.
    session.wait_for(
        "the unit to return to its internal GNSS receiver",
        session.now() + patience,
        has_left,
    )?;
    session.readiness_mut().note_own_receiver();
    Ok(())
}

/// The most that a stimulus can make the unit spend.
fn slots_needed(session: &Session<'_>, action: &Action) -> usize {
    match action {
        Action::Send(send) => match &send.payload {
            Payload::Binary {
                data,
                is_addressed,
                on_both_channels,
                ..
            } => {
                let (header, attempts) = if *is_addressed {
                    (72, ATTEMPTS)
                } else {
                    (40, 1)
                };
                slots_for(header + data.len()) * attempts * if *on_both_channels { 2 } else { 1 }
            }
            Payload::Raw(line) if line.contains("BBM,") || line.contains("ABM,") => ATTEMPTS,
            // No text says whether message 15 counts among the 20 slots.
            Payload::Named { kind, .. } if kind.name == "AIR" => 1,
            _ => 0,
        },
        Action::Air(air) => {
            let message = air.message.message(session.mmsi());
            match (message.kind(), message.application()) {
                (6, Some((1, 2))) => ATTEMPTS,
                (6, Some((1, 3))) => ANSWER_SLOTS * ATTEMPTS,
                // The FI 10 after message 5.
                (15, _) => 1,
                _ => 0,
            }
        }
        _ => 0,
    }
}

fn await_slots(session: &mut Session<'_>, slots: usize) -> Result<(), Stop> {
    if slots == 0 {
        return Ok(());
    }
    let deadline = session.now() + SLOT_PATIENCE;
    if !session.wait_for(
        "free slots within the unit's limit of 20 slots a minute",
        deadline,
        |session| session.tracker().slots().has_room(session.now(), slots),
    )? {
        return Err(Stop::Case(format!(
            "the unit has no slots left: for {} its own binary messages have used up its limit \
             of 20 slots a minute",
            span(SLOT_PATIENCE)
        )));
    }
    let now = session.now();
    session.tracker_mut().slots_mut().book(now, slots);
    Ok(())
}

/// A case that waits for ABK result 2 may mean to find the unit off the air, or out of slots.
fn expects_a_refusal(row: &Row) -> bool {
    let is_abk =
        |subject: &Subject| matches!(subject, Subject::Sentence(kind) if kind.name == "ABK");
    let mut fields = row
        .expectations()
        .filter(|it| is_abk(&it.pattern.subject))
        .flat_map(|it| &it.pattern.fields);
    fields.any(|field| field.name == "result" && field.allowed == [Allowed::Wire("2".to_owned())])
}

/// The unit may send the ERI codes that a step allows, although they are not on the list.
pub fn excuse_eri_codes(session: &mut Session<'_>, wanted: &[Wanted]) {
    for allowed in wanted
        .iter()
        .filter(|field| field.name == "eri_type")
        .flat_map(|field| &field.allowed)
    {
        if let Allowed::Value(bits) | Allowed::Raw(bits) = allowed {
            session
                .judges_mut()
                .excuse_eri_code(bits.padded(0, bits.len()));
        }
    }
}
