//! Asks for message 5 and FI 10 by message 15, so that a step need not wait for the unit to announce a change.

use crate::ais::{Bits, Builder, Selector};
use crate::bench::Port;
use crate::nmea::encapsulate;
use crate::run::session::Session;
use crate::run::stop::Stop;
use crate::standard::req;
use crate::suite::Expect;
use crate::time::{Millis, SECOND};

/// The station that asks. No built-in case has it.
const INTERROGATOR: u64 = 2_111_200;
/// For the unit to store what it was given.
const STORING: Millis = SECOND / 4;
/// Message 5 has 4 s to come and FI 10 as long again, so asking sooner could only double the answer.
const ANSWERED: Millis = 9 * SECOND;
/// For a unit whose answer still had the old values.
const AFTER_AN_ANSWER: Millis = SECOND;
/// A unit that has not shown it by then is left to announce it.
const MOST_ATTEMPTS: u32 = 4;

/// For one `expect`.
pub struct Asking {
    attempts_left: u32,
}

impl Asking {
    pub fn new(session: &Session<'_>, expect: &Expect) -> Self {
        let ledger = session.ledger();
        // A unit that does not answer can still be tested on what it announces.
        let answers = || !ledger.of_run(req::INTERROGATION).is_proven();
        let can_ask = expect.asks && session.profile().transmitter.is_some() && answers();
        Self {
            attempts_left: if can_ask { MOST_ATTEMPTS } else { 0 },
        }
    }

    /// Asks if that is due. Returns when to look again.
    pub fn poll(&mut self, session: &mut Session<'_>) -> Result<Millis, Stop> {
        if self.attempts_left == 0 {
            return Ok(Millis::MAX);
        }
        let (now, due) = (session.now(), due(session));
        if now < due {
            return Ok(due);
        }
        // FI 10 counts among the 20 slots of a minute.
        if !session.tracker().slots().has_room(now, 1) {
            return Ok(now + SECOND / 2);
        }
        self.attempts_left -= 1;
        interrogate(session)?;
        Ok(now + ANSWERED)
    }
}

fn due(session: &Session<'_>) -> Millis {
    let stored = session.window().since() + STORING;
    let Some(asked) = session.window().asked() else {
        return stored;
    };
    let answered = session
        .tracker()
        .history()
        .last_inland_report()
        .filter(|at| *at > asked);
    answered
        .map_or(asked + ANSWERED, |at| at + AFTER_AN_ANSWER)
        .max(stored)
}

fn interrogate(session: &mut Session<'_>) -> Result<(), Stop> {
    let Some(selector) = Selector::parse("15") else {
        return Ok(());
    };
    let mut builder = Builder::new(selector.layouts()[0]);
    builder.set("mmsi", Bits::of(INTERROGATOR, 30));
    builder.set("mmsi_1", Bits::of(session.mmsi().into(), 30));
    builder.set("type_1_1", Bits::of(5, 6));
    let channel = session.sender_mut().next_asking_channel();
    for line in encapsulate(false, builder.finish().bits(), Some(channel), 0) {
        let sent = session.write_at_once(Port::Air, &line)?;
        session.window_mut().note_asked(sent);
    }
    Ok(())
}
