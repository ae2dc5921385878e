//! Does one step.

use super::coverage::Verified;
use super::expectation::Memory;
use super::session::Session;
use super::stop::Stop;
use super::{
    awaiting, expect, input, interval, preconditions, requests, silence, steady, watching,
};
use crate::record::Check;
use crate::suite::{Action, Round, SensorFeed};
use crate::time::seconds;

/// Returns its check, if it is one that judges.
pub fn act(
    session: &mut Session<'_>,
    round: &Round,
    action: &Action,
    memory: &mut Memory,
    verified: &mut Verified,
) -> Result<Option<Check>, Stop> {
    match action {
        Action::Expect(expect) => {
            return expect::expect(session, expect, memory, verified).map(Some);
        }
        Action::Silence {
            pattern,
            period,
            at_most,
            ..
        } => {
            return silence::silence(session, pattern, *period, *at_most, memory).map(Some);
        }
        Action::Interval(step) => {
            return match step.until {
                Some(until) => steady::steady_interval(session, step, until).map(Some),
                None => interval::interval(session, step, memory).map(Some),
            };
        }
        Action::Confirm(question) => return requests::confirm(session, question).map(Some),
        Action::Send(send) => input::send(session, send)?,
        Action::Air(air) => input::air(session, air)?,
        Action::Sensors(feed) => {
            session.stimulate();
            // A suite can name only a position that stands still.
            let still = feed
                .as_ref()
                .filter(|_| round.names_own_position())
                .map(SensorFeed::still_by_default);
            input::feed_sensors(session, still.as_ref().or(feed.as_ref()))?;
            preconditions::await_adoption(session, round)?;
        }
        Action::Stop => {
            session.stimulate();
            session.feeds_mut().stop_repeating();
        }
        Action::Wait(period) => {
            session.announce(
                &format!("{} to pass", seconds(*period)),
                session.now() + period,
            );
            session.pause(*period)?;
            session.forget();
        }
        Action::Await(condition) => awaiting::await_condition(session, condition)?,
        Action::Watch(period) => watching::watch(session, *period)?,
        Action::Power(on) => requests::power(session, *on)?,
        Action::Prompt(text) => requests::prompt(session, text)?,
    }
    Ok(None)
}
