//! The roles that are wired to the unit: its input, its sensors and its power.

use super::finding::{Finding, Role};
use crate::observe::Event;
use crate::run::delivery::controls;
use crate::run::session::paths::InputControl;
use crate::run::session::{Session, input};
use crate::run::stop::Stop;
use crate::run::unit::{power, preconditions};
use crate::standard::{DEGREE, Place};
use crate::suite::SensorFeed;
use crate::time::{SECOND, span};

pub fn input(session: &mut Session<'_>) -> Result<Finding, Stop> {
    let queries = ["VER", "SSD"].map(InputControl::Query);
    let queries = queries.into_iter().filter(|_| session.profile().queries);
    let controls: Vec<_> = queries.chain([InputControl::Broadcast]).collect();
    for control in controls {
        if controls::try_input(session, control)? || controls::try_input(session, control)? {
            return Ok(Finding::fit(
                Role::Input,
                match control {
                    InputControl::Query(_) => "the unit answers a query",
                    InputControl::Broadcast => "the unit acknowledges a BBM",
                },
            ));
        }
    }
    Ok(Finding::unfit(
        Role::Input,
        "the unit answers neither a query nor a BBM",
        controls::DEAD_INPUT,
    ))
}

pub fn own_receiver(session: &mut Session<'_>) -> Result<Finding, Stop> {
    let what = match session.observer().position() {
        Some((_, place)) if place != Place::NOWHERE => "the unit has a fix",
        Some(_) => {
            "the unit has no fix, so its slots may be out of step: give its GNSS antenna a view of the sky"
        }
        None => "the unit has shown no position",
    };
    Ok(Finding::fit(Role::OwnReceiver, what))
}

pub fn sensors(session: &mut Session<'_>) -> Result<Finding, Stop> {
    let before = session.observer().position().map(|(_, place)| place);
    if before.is_none()
        && !session.heartbeat().is_each_second()
        && !session.judges().has_reported_its_position()
    {
        return Ok(Finding::fit(
            Role::Sensors,
            "not tried, since the unit has shown no position",
        ));
    }
    let [near, far] = [48, 46].map(|north| Place {
        latitude: north * DEGREE,
        longitude: 9 * DEGREE,
    });
    let is_near = before.is_some_and(|place| place.distance(near) < DEGREE);
    let started = session.now();
    input::feed_sensors(
        session,
        Some(&SensorFeed::lying_at(if is_near { far } else { near })),
    )?;
    // A wrong position is for the cases to judge.
    let has_moved = |session: &Session<'_>| {
        let place = session.observer().position().map(|(_, place)| place);
        place.is_some_and(|place| {
            place != Place::NOWHERE
                && before.is_none_or(|before| before.distance(place) > DEGREE / 2)
        })
    };
    let patience = preconditions::adoption_patience(session);
    let is_adopted = session.wait_for(
        "the unit to report the sensors' position",
        started + patience,
        has_moved,
    );
    input::feed_sensors(session, None)?;
    if !is_adopted? {
        let remedy = "Check that it takes sensor input on that port and prefers it to its own receiver, or write `sensors: none` in the bench file";
        return Ok(Finding::unfit(
            Role::Sensors,
            format!(
                "the unit did not adopt their position in {}",
                span(patience)
            ),
            remedy,
        ));
    }
    let what = format!(
        "the unit adopted their position after {}",
        span(session.now() - started)
    );
    preconditions::await_own_receiver(session)?;
    Ok(Finding::fit(Role::Sensors, what))
}

pub fn power(session: &mut Session<'_>) -> Result<Finding, Stop> {
    if session.is_powered() {
        power::switch(session, false)?;
    }
    let went_off = session
        .pause(5 * SECOND)
        .and_then(|()| power::falls_silent(session));
    // Whatever has gone wrong, the unit must not stay off.
    let came_on = power::switch_on_unchecked(session);
    let is_off = went_off?;
    came_on?;
    if !is_off {
        return Ok(Finding::unfit(
            Role::Power,
            "the unit went on writing after it was switched off",
            power::STILL_ON,
        ));
    }
    let started = session.now();
    // Whether it has kept its settings is for the cases to show.
    session.tracker_mut().handle(Event::InputInDoubt(started));
    session.tracker_mut().handle(Event::InputSettled);
    preconditions::await_air(session)?;
    Ok(Finding::fit(
        Role::Power,
        format!(
            "the unit went off and on, and transmitted {} later",
            span(session.now() - started)
        ),
    ))
}
