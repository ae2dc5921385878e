//! Requests to the operator and to the power switch, which answer in their own time.

use super::punctuality::on_time;
use super::session::Session;
use super::stop::Stop;
use crate::bench::Port;
use crate::observe::Event;
use crate::record::{Check, Verdict};
use crate::time::{DAY, MINUTE, Millis, SECOND, span};

/// What the operator typed, or `None` if nobody is there. Meanwhile the unit may be unplugged or restarted.
pub fn ask(session: &mut Session<'_>, question: &str) -> Result<Option<String>, Stop> {
    let was_guarded = session.set_guarded(false);
    let answer = session.request(Port::Operator, question, "the operator", DAY);
    session.set_guarded(was_guarded);
    session.watch_mut().health_mut().excuse_reboot();
    let is_silent = session
        .heartbeat()
        .last_beat()
        .is_some_and(|last| session.now() - last > 2 * SECOND);
    if is_silent {
        session.watch_mut().observer_mut().expect_silence();
    }
    Ok(answer?.and_then(|answer| Some(answer.strip_prefix("answer")?.trim().to_owned())))
}

pub fn power(session: &mut Session<'_>, on: bool) -> Result<(), Stop> {
    session.stimulate();
    session.set_powered(false);
    session.watch_mut().observer_mut().expect_silence();
    session
        .watch_mut()
        .observer_mut()
        .excuse_losses_until(Millis::MAX);
    let is_by_hand = session
        .profile()
        .power
        .as_deref()
        .is_some_and(|how| how.contains("operator"));
    let patience = if is_by_hand { DAY } else { MINUTE };
    let state = if on { "on" } else { "off" };
    let answer = session.request(Port::Power, state, "the power switch", patience)?;
    if answer.as_deref() != Some("done") {
        let why = answer.as_deref().unwrap_or("no answer");
        return Err(Stop::Run(format!(
            "the power could not be switched {state}: {why}"
        )));
    }
    session.set_powered(on);
    // What it sent before it was off shows nothing of what it holds afterwards.
    session.forget();
    if on { await_start(session) } else { Ok(()) }
}

fn await_start(session: &mut Session<'_>) -> Result<(), Stop> {
    let (since, limit) = (session.now(), session.profile().start_up);
    session.watch_mut().observer_mut().expect_silence();
    let is_awake = |session: &Session<'_>| session.heartbeat().last_sign_of_life() >= Some(since);
    if !session.wait_for("the unit to start", since + limit, is_awake)? {
        let limit = span(limit);
        return Err(Stop::Run(format!(
            "the unit was still silent {limit} after power-up. If it needs longer to start, \
             raise `start_up` in the bench file"
        )));
    }
    let now = session.now();
    session.restart_window();
    session.watch_mut().observer_mut().excuse_losses_until(now);
    session.readiness_mut().note_switched_on(now);
    Ok(())
}

/// The answer in lower case.
fn ask_operator(session: &mut Session<'_>, question: &str) -> Result<String, Stop> {
    let answer = ask(session, question)?
        .ok_or_else(|| Stop::Case("no operator answered".to_owned()))?
        .to_lowercase();
    if answer == "skip" {
        return Err(Stop::Skipped("the operator skipped it".to_owned()));
    }
    Ok(answer)
}

pub fn prompt(session: &mut Session<'_>, instruction: &str) -> Result<(), Stop> {
    session.stimulate();
    note_operator(session, true);
    let answer = ask_operator(session, &format!("{instruction} Then press Enter."));
    note_operator(session, false);
    answer.map(drop)
}

fn note_operator(session: &mut Session<'_>, is_present: bool) {
    let at = session.now();
    session
        .watch_mut()
        .handle(Event::Operator { at, is_present });
}

pub fn confirm(session: &mut Session<'_>, question: &str) -> Result<Check, Stop> {
    loop {
        let (verdict, answer) = match ask_operator(session, &format!("{question} [y/n]"))?.as_str()
        {
            "y" | "yes" => (Verdict::Pass, "yes"),
            "n" | "no" => (Verdict::Fail, "no"),
            _ => continue,
        };
        return Ok(Check {
            verdict,
            ..Check::new(format!("operator: {question}"), "yes", answer)
        });
    }
}

/// Lets an error of the listener or of the transcript surface, before more is done to the unit.
pub fn confirm_stored(session: &mut Session<'_>, stored: Result<(), String>) -> Result<(), Stop> {
    if let Err(reason) = stored {
        session.link().stop(reason);
    }
    on_time(session, |session| session.pause(1))
}
