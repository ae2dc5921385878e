//! The `watch` step, in which the reference model alone judges.

use crate::run::session::Session;
use crate::run::stop::Stop;
use crate::run::unit::diagnosis;
use crate::suite::{STATIC_DEADLINE, Watch};
use crate::time::seconds;

pub fn watch(session: &mut Session<'_>, step: Watch) -> Result<(), Stop> {
    let period = step.period;
    let deadline =
        (session.now() + period.unwrap_or(STATIC_DEADLINE)).min(session.limits().deadline());
    let what = period.map_or("message 5 and FI 10".to_owned(), |period| {
        format!("{} to pass", seconds(period))
    });
    let is_done = |session: &Session<'_>| {
        let are_shown = period.is_none() && session.judges().model().settings().are_shown();
        are_shown || has_failure(session)
    };
    session.wait_for(&what, deadline, is_done)?;
    session.forget();
    confirm_limits(session)?;
    match step.shows {
        Some(aspect) if !session.ledger().has_judged_in_case(aspect) => {
            Err(Stop::Skipped(aspect.why_unseen().to_owned()))
        }
        _ => Ok(()),
    }
}

fn has_failure(session: &Session<'_>) -> bool {
    session.limits().has_failure(session.ledger())
}

/// Ends an exploration that has had its time, or has found a failure.
pub fn confirm_limits(session: &mut Session<'_>) -> Result<(), Stop> {
    if has_failure(session) && session.is_powered() {
        diagnosis::confirm_running(session)?;
        diagnosis::confirm_transmitting(session)?;
        diagnosis::confirm_inland(session)?;
        diagnosis::confirm_input(session)?;
    }
    if has_reached_limits(session) {
        Err(Stop::Enough)
    } else {
        Ok(())
    }
}

pub fn has_reached_limits(session: &Session<'_>) -> bool {
    has_failure(session) || session.now() >= session.limits().deadline()
}
