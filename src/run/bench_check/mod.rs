//! Tries each role of a bench, before a run relies on it.

mod finding;
mod radio;
mod wires;

pub(crate) use finding::{Finding, Role};

use super::session::Session;
use super::session::attempts::on_time;
use super::stop::Stop;
use crate::suite::Need;

/// Tries the roles that the bench has and that are needed. Each finding is told as it comes.
pub(crate) fn check_bench(
    session: &mut Session<'_>,
    is_needed: impl Fn(Need) -> bool,
    mut tell: impl FnMut(&mut Session<'_>, Finding) -> Result<(), Stop>,
) -> Result<(), Stop> {
    type Trial = fn(&mut Session<'_>) -> Result<Finding, Stop>;
    let profile = session.profile();
    let is_due = |need| profile.lacks(need).is_none() && is_needed(need);
    let trials: [(bool, Trial); 7] = [
        (true, wires::input),
        (is_due(Need::Transmitter), radio::transmitter),
        (is_due(Need::Transmitter), radio::output),
        (profile.monitor.is_some(), radio::monitor),
        (true, wires::own_receiver),
        (is_due(Need::Sensors), wires::sensors),
        (is_due(Need::Power), wires::power),
    ];
    for (_, trial) in trials.into_iter().filter(|(is_due, _)| *is_due) {
        let finding = on_time(session, trial)?;
        tell(session, finding)?;
    }
    session.forget();
    Ok(())
}
