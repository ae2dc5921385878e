//! What must hold before a step can be judged. Where it cannot be established, the case is blocked and not failed.

use super::Halt;
use super::session::Session;
use super::slots::{ATTEMPTS, slots_for};
use super::vitals::LONGEST_QUIET;
use crate::standard::UnitKind;
use crate::suite::{Action, Allowed, POSITION_DEADLINE, Payload, Place, Round, Subject};
use crate::time::{MINUTE, Millis, SECOND, span};

/// Three times the 30 s that a change to a better source takes (Test Standard 1.01, 14.9.3.1).
const ADOPTION: Millis = 90 * SECOND;
/// The change back takes 5 s.
const FALLING_BACK: Millis = MINUTE;
/// A position in a VDO may be this old.
const POSITION_AGE: Millis = 12 * SECOND;
/// About 100 m, in steps of 1/10 000 minute.
const NEAR: i64 = 540;
const SLOT_PATIENCE: Millis = 3 * MINUTE;
/// The longest answer to an addressed request is the capability reply.
const ANSWER_SLOTS: usize = 2;

/// What is known of the unit's state between steps.
pub struct Readiness {
    /// It started at this time, and has not been seen on the air since.
    listening_since: Option<Millis>,
    /// The last position that it was fed, for as long as it may still be using that.
    stale_place: Option<Place>,
    has_adopted: bool,
}

impl Readiness {
    pub fn new(now: Millis) -> Self {
        Self { listening_since: Some(now), stale_place: None, has_adopted: false }
    }

    pub fn switched_on(&mut self, now: Millis) {
        self.listening_since = Some(now);
    }

    pub fn feed_ended(&mut self, last_place: Place) {
        self.stale_place = Some(last_place);
    }
}

impl Session<'_> {
    fn has_preconditions(&self) -> bool {
        !self.profile.procedure.is_first() && self.powered
    }

    pub fn prepare_round(&mut self, round: &Round) -> Result<(), Halt> {
        if self.has_preconditions() {
            // A quick unit shows a code before the paced input has ended, and so before the step that allows it.
            round.expectations().for_each(|expect| self.ear.traffic.excuse_codes_in(&expect.pattern.fields));
        }
        self.await_air()?;
        let feeds_sensors = round.actions().any(|action| matches!(action, Action::Sensors(Some(_))));
        if feeds_sensors { Ok(()) } else { self.await_own_receiver() }
    }

    pub fn prepare_step(&mut self, round: &Round, action: &Action) -> Result<(), Halt> {
        if !self.has_preconditions() || expects_a_refusal(round) {
            return Ok(());
        }
        let needs_the_air = match action {
            Action::Send(send) => !matches!(send.payload, Payload::Query(_)),
            Action::Expect(expect) => expect.pattern.subject.own().is_some(),
            Action::Air(_) | Action::Interval(_) => true,
            _ => false,
        };
        if needs_the_air {
            self.await_air()?;
        }
        if matches!(action, Action::Air(air) if air.message.message(0).kind() == 23) {
            self.confirm_place()?;
        }
        self.await_slots(self.slots_needed(action))
    }

    /// A unit listens for a minute after power-up (ITU-R M.1371-5, Annex 2, 3.3.5.1).
    pub fn await_air(&mut self) -> Result<(), Halt> {
        let Some(since) = self.readiness.listening_since.filter(|_| self.has_preconditions()) else { return Ok(()) };
        let is_shore = self.profile.kind == UnitKind::Shore;
        // Such a unit's positions look transmitted while it still listens.
        let positions_mislead = self.ear.vitals.letters_everything() && !self.ear.has_monitor;
        let has_transmitted = |session: &Self| match positions_mislead {
            true => session.ear.vitals.last_other_transmission >= Some(since),
            false => session.ear.vitals.last_transmission >= Some(since),
        };
        // Where a transmission may not show, the time that the slowest unit takes must do.
        let time_suffices = positions_mislead || is_shore;
        let patience = if time_suffices { self.profile.start_up.max(65 * SECOND) } else { LONGEST_QUIET };
        let before = self.now;
        if !self.wait_for("the unit to go on the air", since + patience, has_transmitted)? && !time_suffices {
            return Err(self.no_transmission());
        }
        self.readiness.listening_since = None;
        if self.now > before {
            self.window.restart(self.now);
        }
        Ok(())
    }

    /// Waits until the unit reports the position that it is being fed.
    pub fn await_adoption(&mut self, round: &Round) -> Result<(), Halt> {
        let Some((_, since)) = self.sensor_feed().filter(|_| self.has_preconditions()) else { return Ok(()) };
        let own_place = self.ear.position.map(|(_, place)| place);
        let patience = if self.ear.vitals.has_heartbeat { ADOPTION } else { ADOPTION + POSITION_DEADLINE };
        // A report of the first second may still be that of an earlier feed.
        let is_fresh = |session: &Self| session.ear.position.is_some_and(|(at, _)| at > since + SECOND);
        let adopted = |session: &Self| is_fresh(session) && session.is_where_it_is_fed();
        if self.wait_for("the unit to use the sensors", since + patience, adopted)? {
            self.readiness.has_adopted = true;
        } else {
            let places = own_place.zip(self.ear.position);
            let has_moved = places.is_some_and(|(before, (_, now))| before.distance(now) > 10 * NEAR);
            // The sensors do reach it, so a wrong position is for the case to judge.
            let takes_sensors = has_moved || self.readiness.has_adopted;
            if !(takes_sensors && round.names_own_position()) {
                return Err(Halt::Case(format!(
                    "the unit has not adopted the sensors: after {} it does not report their position. Check that it \
                     takes sensor input on that port, and that no other source comes first",
                    span(patience)
                )));
            }
        }
        self.ear.inbox.drop_own_positions();
        self.window.restart(self.now);
        self.sensors_switched = Some(self.now);
        Ok(())
    }

    fn is_where_it_is_fed(&self) -> bool {
        let Some(((feed, since), (at, place))) = self.sensor_feed().zip(self.ear.position) else { return false };
        feed.place((at - since).max(0)).distance(place) <= NEAR + feed.way(POSITION_AGE)
    }

    /// The area of a message 23 is chosen around the position that the case feeds.
    fn confirm_place(&mut self) -> Result<(), Halt> {
        let deadline = self.now + ADOPTION;
        if self.sensor_feed().is_none() || self.wait_for("the unit's position", deadline, Self::is_where_it_is_fed)? {
            return Ok(());
        }
        Err(Halt::Case("the unit does not lie where message 23 assumes: it has left the sensors' position".to_owned()))
    }

    /// A case without sensors takes the internal antenna to be in use, and the ship to be at rest.
    fn await_own_receiver(&mut self) -> Result<(), Halt> {
        let Some(stale) = self.readiness.stale_place.filter(|_| self.has_preconditions()) else { return Ok(()) };
        let has_left = |session: &Self| session.ear.position.is_none_or(|(_, place)| place.distance(stale) > 10 * NEAR);
        let patience = if self.ear.vitals.has_heartbeat { FALLING_BACK } else { POSITION_DEADLINE };
        // A unit with no fix of its own may go on showing the last one, so the time alone must do as well.
        self.wait_for("the unit to return to its own receiver", self.now + patience, has_left)?;
        self.readiness.stale_place = None;
        Ok(())
    }

    /// The most that a stimulus can make the unit spend.
    fn slots_needed(&self, action: &Action) -> usize {
        match action {
            Action::Send(send) => match &send.payload {
                Payload::Binary { data, is_addressed, on_both_channels, .. } => {
                    let (header, attempts) = if *is_addressed { (72, ATTEMPTS) } else { (40, 1) };
                    slots_for(header + data.len()) * attempts * if *on_both_channels { 2 } else { 1 }
                }
                Payload::Raw(line) if line.contains("BBM,") || line.contains("ABM,") => ATTEMPTS,
                _ => 0,
            },
            Action::Air(air) => {
                let message = air.message.message(self.mmsi());
                match (message.kind(), message.application()) {
                    (6, Some((1, 2 | 3))) => ANSWER_SLOTS * ATTEMPTS,
                    // The FI 10 after message 5.
                    (15, _) => 1,
                    _ => 0,
                }
            }
            _ => 0,
        }
    }

    fn await_slots(&mut self, slots: usize) -> Result<(), Halt> {
        if slots == 0 {
            return Ok(());
        }
        let deadline = self.now + SLOT_PATIENCE;
        if !self.wait_for("free slots", deadline, |session| session.ear.slots.has_room(session.now, slots))? {
            return Err(Halt::Case(format!(
                "the unit has no slots left: for {} its own binary messages have used up its 20 a minute",
                span(SLOT_PATIENCE)
            )));
        }
        self.ear.slots.book(self.now, slots);
        Ok(())
    }
}

/// A case that waits for ABK result 2 may mean to find the unit off the air, or out of slots.
fn expects_a_refusal(round: &Round) -> bool {
    let is_abk = |subject: &Subject| matches!(subject, Subject::Sentence(kind) if kind.name == "ABK");
    let mut fields = round.expectations().filter(|it| is_abk(&it.pattern.subject)).flat_map(|it| &it.pattern.fields);
    fields.any(|field| field.name == "result" && field.allowed == [Allowed::Wire("2".to_owned())])
}
