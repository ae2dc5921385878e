//! After a restart or a hang: brings the unit back, and repeats the input to learn whether that was the cause.

use super::{diagnosis, power, preconditions};
use crate::bench::Port;
use crate::observe::Event;
use crate::record::Exchange;
use crate::run::session::attempts::on_time;
use crate::run::session::{Session, input};
use crate::run::stop::{Outage, Sign, Stop};
use crate::standard::{RequirementId, req};
use crate::time::{Millis, SECOND};
use crate::verdict::blame::outage::Repeat;
use crate::verdict::{Breach, Pool};

/// Input of this time before the last sign of life may be the cause.
const SUSPECT: Millis = 30 * SECOND;
/// Illegal input of this time before it is the likeliest cause.
const DIRECTLY: Millis = 5 * SECOND;
const QUOTED: usize = 6;
/// Outages that no input explains. With more, a real bench is not fit for a run.
const MOST_UNEXPLAINED: u64 = 3;

/// Does `action`, and does it once more if the unit goes down meanwhile.
pub fn attempt<T>(
    session: &mut Session<'_>,
    mut action: impl FnMut(&mut Session<'_>) -> Result<T, Stop>,
) -> Result<T, Stop> {
    let started = session.now();
    let outcome = action(session).and_then(|result| {
        diagnosis::confirm_on_the_air_after(session, session.now() - SUSPECT)?;
        Ok(result)
    });
    let first = match outcome {
        Err(Stop::Outage(outage)) => outage,
        outcome => return outcome,
    };
    let input = suspect_input(session, first);
    let earlier: Vec<_> = input
        .iter()
        .filter(|(_, line)| line.at_ms < started)
        .cloned()
        .collect();
    let repeated = bring_back(session, first)
        .and_then(|()| replay(session, &earlier))
        .and_then(|()| action(session));
    let has_ended_well = repeated
        .as_ref()
        .err()
        .is_none_or(|stop| !stop.interrupts() && !stop.spoils());
    let outcome = if has_ended_well {
        outlast(session).and(repeated)
    } else {
        repeated
    };
    if let Err(Stop::Outage(second)) = outcome {
        return Err(conclude_repeated(session, second, &input));
    }
    let repeat = if has_ended_well {
        Repeat::Survived
    } else {
        Repeat::NotPossible
    };
    rule(session, first, repeat, &quote(&input));
    let breaches = session.ledger().of_run(req::KEEPS_RUNNING);
    if has_ended_well && !breaches.is_proven() && breaches.breaches() >= MOST_UNEXPLAINED {
        return Err(Stop::Run(
            "the unit keeps restarting or falling silent, and no input explains it. Check its \
             power supply and the cable"
                .to_owned(),
        ));
    }
    outcome
}

/// At the end of a run, whose last input may still bring the unit down, and whose last rulings may still be open.
pub fn outlast_the_run(session: &mut Session<'_>) -> Result<(), Stop> {
    let outlast = |session: &mut Session<'_>| {
        diagnosis::confirm_running(session)?;
        let is_ruled = |session: &Session<'_>| !session.judges().awaits_a_late_message();
        session.wait_for("a late message", session.now() + SUSPECT, is_ruled)
    };
    match on_time(session, |it| attempt(it, outlast)) {
        Err(stop) if stop.interrupts() => Err(stop),
        _ => Ok(()),
    }
}

/// Counts the time up to now as an observation of a running unit.
pub fn note_running(session: &mut Session<'_>) {
    session
        .ledger_mut()
        .rule(req::KEEPS_RUNNING, Pool::default(), None);
}

/// `first_input` came before the first outage.
fn conclude_repeated(
    session: &mut Session<'_>,
    outage: Outage,
    first_input: &[(Port, Exchange)],
) -> Stop {
    let lines = quote(&suspect_input(session, outage));
    let last_text = |lines: &[Exchange]| lines.last().map(|line| line.text.clone());
    let follows_the_same_input =
        !lines.is_empty() && last_text(&lines) == last_text(&quote(first_input));
    let is_only_silent = matches!(outage.sign, Sign::Pause | Sign::Silence);
    let may_be_the_cable =
        !session.profile().is_ideal() && is_only_silent && !follows_the_same_input;
    let illegal = session.judges().model().last_illegal_input();
    let repeat =
        match illegal.filter(|(at, _)| (outage.since - DIRECTLY..reach(outage)).contains(at)) {
            _ if may_be_the_cable => Repeat::SilentAfterOtherInput,
            None => Repeat::DownAfterLegalInput,
            Some((_, Some(hazard))) => Repeat::DownAfterWrongSentence(hazard),
            Some((_, None)) => Repeat::DownAfterUndefinedInput,
        };
    let brought_back = bring_back(session, outage);
    let id = rule(session, outage, repeat, &lines);
    match brought_back {
        Ok(()) | Err(Stop::HeldUp(_)) => Stop::Finding(id, outage.describe()),
        Err(Stop::Outage(again)) => Stop::Run(format!(
            "{}, and it does not keep running after a restart",
            again.describe()
        )),
        Err(stop) => stop,
    }
}

fn rule(
    session: &mut Session<'_>,
    outage: Outage,
    repeat: Repeat,
    lines: &[Exchange],
) -> RequirementId {
    let (id, weight) = repeat.blame(!session.profile().is_ideal());
    let what = format!("{}. {}", outage.describe(), repeat.describe());
    let breach = Breach::new(outage.since, weight, what, lines);
    session.ledger_mut().rule(id, Pool::default(), Some(breach));
    id
}

/// The time up to which input may have reached the running unit.
fn reach(outage: Outage) -> Millis {
    outage.since
        + if outage.sign == Sign::OffTheAir {
            20 * SECOND
        } else {
            1100
        }
}

fn suspect_input(session: &Session<'_>, outage: Outage) -> Vec<(Port, Exchange)> {
    session
        .sender()
        .sent_during(outage.since - SUSPECT..reach(outage))
}

fn quote(input: &[(Port, Exchange)]) -> Vec<Exchange> {
    let has_others = input.iter().any(|(port, _)| *port != Port::Sensors);
    let telling: Vec<_> = input
        .iter()
        .filter(|(port, _)| *port != Port::Sensors || !has_others)
        .collect();
    telling[telling.len().saturating_sub(QUOTED)..]
        .iter()
        .map(|(_, line)| line.clone())
        .collect()
}

fn bring_back(session: &mut Session<'_>, outage: Outage) -> Result<(), Stop> {
    session.feeds_mut().stop_repeating();
    input::feed_sensors(session, None)?;
    let now = session.now();
    session.tracker_mut().handle(Event::Outage(now));
    diagnosis::note_untestable(session, outage.since - DIRECTLY);
    if outage.sign == Sign::Silence {
        let was_guarded = session.set_guarded(false);
        let revived = revive(session, outage);
        session.set_guarded(was_guarded);
        revived?;
    }
    // The report that has shown the outage does not count.
    let now = session.now();
    session.readiness_mut().note_start(now + 1);
    preconditions::await_air(session)
}

fn revive(session: &mut Session<'_>, outage: Outage) -> Result<(), Stop> {
    let now = session.now();
    let is_back = |session: &Session<'_>| session.heartbeat().last_sign_of_life() > Some(now);
    let has_come_back = session.wait_for(
        "the unit's output to resume",
        now + session.profile().start_up,
        is_back,
    )?;
    session.health_mut().excuse_reboot();
    if has_come_back {
        return Ok(());
    }
    if session.profile().power.is_none() {
        return Err(Stop::Run(format!(
            "{}. It may have hung or lost power, or the cable may be loose. With a `power` role \
             in the bench file, iais would switch it off and on",
            outage.describe()
        )));
    }
    power::switch(session, false)?;
    session.pause(10 * SECOND)?;
    power::switch(session, true)
}

/// With the times between the lines as they were.
fn replay(session: &mut Session<'_>, input: &[(Port, Exchange)]) -> Result<(), Stop> {
    let Some((_, first)) = input.first() else {
        return Ok(());
    };
    let shift = session.now() - first.at_ms;
    session
        .health_mut()
        .expect_refusals_until(first.at_ms + shift + 3 * SUSPECT);
    for (port, line) in input {
        session.pause(line.at_ms + shift - session.now())?;
        session.write_at_once(*port, &line.text)?;
    }
    outlast(session)
}

/// Waits until an outage that the last input causes would have shown.
fn outlast(session: &mut Session<'_>) -> Result<(), Stop> {
    session.pause(DIRECTLY)?;
    diagnosis::confirm_running(session)
}
