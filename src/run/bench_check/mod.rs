//! Tries each role of a bench, before a run relies on it.

mod finding;
mod radio;
mod software_radios;
mod wires;

pub(crate) use finding::{Finding, Role};
pub(crate) use software_radios::start as start_software_radios;

use super::session::Session;
use super::session::attempts::on_time;
use super::stop::Stop;
use super::unit::diagnosis;
use crate::record::Entry;
use crate::suite::{Action, Case, Need};
use crate::verdict::Circumstance;

/// Tries the roles that the bench has and that are needed. Each finding is told as it comes.
pub(crate) fn check_bench(
    session: &mut Session<'_>,
    is_needed: impl Fn(Need) -> bool,
    mut tell: impl FnMut(&mut Session<'_>, Finding) -> Result<(), Stop>,
) -> Result<(), Stop> {
    type Trial = fn(&mut Session<'_>) -> Result<Finding, Stop>;
    let profile = session.profile();
    let is_due = |need| profile.lacks(need).is_none() && is_needed(need);
    let trials: [(bool, Trial); 8] = [
        (true, wires::input),
        (is_due(Need::Transmitter), radio::transmitter),
        (is_due(Need::Transmitter), radio::output),
        (profile.monitor.is_some(), radio::monitor),
        (profile.iq_monitor.is_some(), software_radios::levels),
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

/// Tries the roles that these cases use, and stops at the first that is unfit. `found` gets what the report says of each.
pub(super) fn before_a_run(
    session: &mut Session<'_>,
    cases: &[&Case],
    found: &mut Vec<Entry>,
) -> Result<(), Stop> {
    if session.profile().is_ideal() {
        return Ok(());
    }
    let asks = |case: &Case| {
        case.actions()
            .any(|action| matches!(action, Action::Expect(expect) if expect.asks))
    };
    let is_needed = |need| {
        cases
            .iter()
            .any(|case| case.needs.contains(&need) || (need == Need::Transmitter && asks(case)))
    };
    session.link().note("checking the bench");
    let mut of_the_input = None;
    let checked = check_bench(session, is_needed, |session, finding| {
        session
            .listener()
            .notice(&format!("{}: {}", finding.role.name(), finding.what));
        found.push(Entry::new(finding.role.name(), &finding.what));
        match (finding.role, finding.trouble()) {
            (_, None) => Ok(()),
            // A unit that answers nothing may still take settings, which the trial of its ENI shows.
            (Role::Input, trouble) => {
                of_the_input = trouble;
                Ok(())
            }
            (Role::Sensors, Some(trouble)) => {
                Err(Stop::Run(of_the_input.take().unwrap_or(trouble)))
            }
            (_, Some(trouble)) => Err(Stop::Run(trouble)),
        }
    });
    let Err(stop) = checked else { return Ok(()) };
    diagnosis::confirm_readable(session)?;
    session.ledger_mut().note(Circumstance::ContactFailed);
    Err(match stop {
        Stop::Outage(outage) => Stop::Run(format!(
            "{} during the bench check. Check its power supply and the cable",
            outage.describe()
        )),
        stop => stop,
    })
}
