//! Does one step.

use super::criteria::Memory;
use super::expect::Verified;
use super::judged::Judged;
use super::operator::Guide;
use super::{expect, interval, silence, wait, watch};
use crate::run::session::{Session, input};
use crate::run::stop::Stop;
use crate::run::unit::{power, preconditions};
use crate::suite::{Action, Row, SensorFeed};
use crate::time::seconds;

/// Returns its check, if it is one that judges.
pub fn act(
    session: &mut Session<'_>,
    row: &Row,
    action: &Action,
    memory: &mut Memory,
    verified: &mut Verified,
    guide: &mut Guide<'_>,
) -> Result<Option<Judged>, Stop> {
    let judged = |check| Some(Judged::from(check));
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
            return silence::silence(session, pattern, *period, *at_most, memory).map(judged);
        }
        Action::Interval(step) => {
            return match step.until {
                Some(until) => interval::steady_interval(session, step, until).map(judged),
                None => interval::interval(session, step, memory).map(judged),
            };
        }
        Action::Confirm(question) => return guide.confirm(session, question).map(judged),
        Action::Send(send) => input::send(session, send)?,
        Action::Air(air) => input::air(session, air)?,
        Action::Sensors(feed) => {
            session.stimulate();
            // A suite can name only a position that stands still.
            let still = feed
                .as_ref()
                .filter(|_| row.names_own_position())
                .map(SensorFeed::still_by_default);
            input::feed_sensors(session, still.as_ref().or(feed.as_ref()))?;
            preconditions::await_adoption(session, row)?;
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
        Action::Await(condition) => wait::await_condition(session, condition)?,
        Action::Watch(step) => watch::watch(session, *step)?,
        Action::Power(on) => power::switch(session, *on)?,
        Action::Prompt(text) => guide.prompt(session, text)?,
    }
    Ok(None)
}
