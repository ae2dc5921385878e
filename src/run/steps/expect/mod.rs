//! The `expect` step.

mod coverage;
mod description;
mod interrogation;
mod picture;

pub use coverage::Verified;

use super::Judged;
use super::compare::{field_check, holds};
use super::criteria::{Criteria, Memory, key};
use crate::ais::Builder;
use crate::judge::{LATE, may_be_switched_off};
use crate::model::PREPARED;
use crate::observe::Heard;
use crate::record::{Check, Verdict};
use crate::run::session::Session;
use crate::run::stop::Stop;
use crate::run::unit::quality_flags;
use crate::suite::Expect;
use crate::suite::Subject;
use crate::time::exact_seconds;
use crate::time::{MINUTE, SECOND, seconds};
use description::describe;
use interrogation::Asking;

/// The case weighs a `Fail` by its requirements. A `Warn` stands.
pub fn expect(
    session: &mut Session<'_>,
    expect: &Expect,
    memory: &mut Memory,
    verified: &mut Verified,
) -> Result<Judged, Stop> {
    let is_known_to_be_off = |kind| session.paths().hidden_types().contains(&kind);
    confirm_shown(session, &expect.pattern.subject, is_known_to_be_off)?;
    let criteria = Criteria::new(session, expect, memory)?;
    let mut cursor = memory
        .previous
        .as_ref()
        .filter(|_| expect.follows)
        .map_or(0, |(_, cursor)| *cursor);
    let first_cursor = cursor;
    let found = search(session, &criteria, &mut cursor)?;
    let subject = &expect.pattern.subject;
    let named = match &expect.alternative {
        Some(other) => format!("{subject} or {}", other.subject),
        None => subject.to_string(),
    };
    let mut check = Check::new(
        named,
        format!("within {}", seconds(expect.within)),
        "none came",
    );
    // Without its marker, a message shows nothing of the input that the step is about.

    let unmet = if !expect.when.is_empty() {
        Verdict::Blocked
    } else {
        Verdict::Fail
    };
    let is_met = found
        .as_ref()
        .is_some_and(|heard| criteria.is_met_by(heard) || criteria.is_met_otherwise_by(heard));
    if let Some(reason) = expect.or_skip.as_ref().filter(|_| !is_met) {
        return Err(Stop::Skipped(reason.clone()));
    }
    let Some(heard) = found else {
        confirm_shown(session, subject, may_be_switched_off)?;
        memory.previous = None;
        let late = search_late(session, &criteria, first_cursor)?;
        if let Some(heard) = &late {
            check.measured = format!("late, after {}", exact_seconds(heard.at - criteria.start));
        }
        check.evidence = session.window().evidence(late.as_slice());
        let verdict = if expect.optional {
            Verdict::Warn
        } else {
            unmet
        };
        return Ok(Check { verdict, ..check }.into());
    };
    if criteria.is_met_otherwise_by(&heard) {
        check.measured = criteria.delay_of(&heard);
        check.fields = criteria
            .alternative
            .iter()
            .map(|wanted| field_check(&heard, wanted))
            .collect();
        memory.previous = Some((heard, cursor));
        return Ok(check.into());
    }
    quality_flags::confirm_not_cleared(session, expect, &heard, &criteria.wrong_fields(&heard))?;
    describe(session, &criteria, &heard, &mut check, verified);
    if !criteria.when.iter().all(|marker| holds(&heard, marker)) {
        check.verdict = unmet;
        check
            .fields
            .retain(|field| criteria.when.iter().any(|marker| marker.name == field.name));
    }
    let mut judged = Judged::from(check);
    judged.shows_a_reaction |= criteria.finds_a_mistake_in(&heard);
    memory.found.insert(key(subject), heard.clone());
    memory.previous = Some((heard, cursor));
    Ok(judged)
}

/// The message that meets the expectation, or else the one that refutes it best.
fn search(
    session: &mut Session<'_>,
    criteria: &Criteria<'_>,
    cursor: &mut usize,
) -> Result<Option<Heard>, Stop> {
    let expect = criteria.expect;
    let mut deadline = criteria.start + expect.within;
    let mut latest = None;
    let mut is_announced = false;
    let mut asking = Asking::new(session, expect);
    loop {
        while let Some(heard) = session.tracker().inbox().next(cursor) {
            if heard.at <= deadline && criteria.is_met_otherwise_by(heard) {
                return Ok(Some(heard.clone()));
            }
            if heard.at > deadline || !criteria.concerns(heard) {
                continue;
            }
            if criteria.is_decided_by(heard) {
                let heard = heard.clone();
                session.tracker_mut().inbox_mut().take_before(*cursor);
                return Ok(Some(heard));
            }
            // Old values are "not yet" for a full period, but new and wrong ones need not be waited out.
            if is_new_and_wrong(session, criteria, heard) {
                let announced_by =
                    criteria.start + session.profile().tolerances.change_latency + 5 * SECOND;
                deadline = deadline.min(heard.at.max(announced_by));
            }
            if !heard.doubtful || latest.is_none() {
                latest = Some(heard.clone());
            }
        }
        if !is_announced {
            session.announce(&expect.pattern.subject.to_string(), deadline);
            is_announced = true;
        }
        if session.now() >= deadline {
            return Ok(latest);
        }
        let next_attempt = asking.poll(session)?;
        session.step(deadline.min(next_attempt))?;
    }
}

/// What would have met the expectation, had it come in time.
fn search_late(
    session: &mut Session<'_>,
    criteria: &Criteria<'_>,
    mut cursor: usize,
) -> Result<Option<Heard>, Stop> {
    let deadline = criteria.start + criteria.expect.within + LATE;
    loop {
        while let Some(heard) = session.tracker().inbox().next(&mut cursor) {
            if criteria.concerns(heard) && criteria.is_met_by(heard) {
                return Ok(Some(heard.clone()));
            }
        }
        if !session.step(deadline)? {
            return Ok(None);
        }
    }
}

/// A unit may have the output of some types of message switched off (Test Standard 1.01, Table 11).
fn confirm_shown(
    session: &Session<'_>,
    subject: &Subject,
    may_be_off: impl Fn(u64) -> bool,
) -> Result<(), Stop> {
    let Subject::Received(selector) = subject else {
        return Ok(());
    };
    let kind = selector
        .kind()
        .unwrap_or_else(|| Builder::new(selector.layouts()[0]).finish().kind());
    let is_off = may_be_off(kind) && !session.observer().transmitter().has_shown(kind);
    if is_off {
        Err(Stop::NotShown(kind))
    } else {
        Ok(())
    }
}

/// Of a message that does not meet the expectation.
fn is_new_and_wrong(session: &Session<'_>, criteria: &Criteria<'_>, heard: &Heard) -> bool {
    let is_static = criteria
        .expect
        .pattern
        .subject
        .own()
        .is_some_and(|selector| selector.is_static());
    let follows_a_setting = is_static && session.window().configured().is_some();
    let antenna_is_settled = session
        .readiness()
        .sensors_switched()
        .is_none_or(|at| heard.at >= at + MINUTE);
    let was_made_after_it = heard.at >= criteria.start + PREPARED;
    follows_a_setting
        && antenna_is_settled
        && was_made_after_it
        && !heard.doubtful
        && criteria.shows_a_reaction(heard)
}
