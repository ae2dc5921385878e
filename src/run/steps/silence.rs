//! The `silence` step.

use super::compare::holds;
use super::criteria::{self, Memory};
use crate::record::{Check, Verdict};
use crate::run::session::Session;
use crate::run::session::window::is_about;
use crate::run::stop::Stop;
use crate::suite::Pattern;
use crate::time::{Millis, seconds};

pub fn silence(
    session: &mut Session<'_>,
    pattern: &Pattern,
    period: Millis,
    at_most: usize,
    memory: &Memory,
) -> Result<Check, Stop> {
    let wanted = criteria::resolve(session, &pattern.fields, &pattern.subject, memory)?;
    let (deadline, mut cursor, mut seen) = (session.now() + period, 0, Vec::new());
    session.announce(
        &format!(
            "the end of the period in which {} is counted",
            pattern.subject
        ),
        deadline,
    );
    loop {
        while let Some(heard) = session.tracker().inbox().next(&mut cursor) {
            if !heard.doubtful
                && is_about(heard, &pattern.subject)
                && wanted.iter().all(|wanted| holds(heard, wanted))
            {
                seen.push(heard.clone());
            }
        }
        if seen.len() > at_most || !session.step(deadline)? {
            break;
        }
    }
    let limit = if at_most == 0 {
        "none".to_owned()
    } else {
        format!("at most {at_most}")
    };
    let mut check = Check::new(
        &pattern.subject,
        format!("{limit} in {}", seconds(period)),
        format!("{} came", seen.len()),
    );
    if seen.len() > at_most {
        check.verdict = Verdict::Fail;
        check.evidence = session.window().evidence(&seen);
    }
    Ok(check)
}
