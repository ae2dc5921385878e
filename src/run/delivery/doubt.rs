//! Whether the bench may be the reason for what a step has found. The attempt is then repeated.

use super::{air, controls};
use crate::observe::Heard;
use crate::record::{Check, Intervals, Verdict};
use crate::run::session::Session;
use crate::run::session::attempt::Burst;
use crate::run::stop::{Doubt, Stop};
use crate::run::unit::diagnosis::note_untestable;
use crate::suite::{Action, Subject};
use crate::time::{Millis, SECOND};

/// A step that waits no longer than this waits for the answer to its request.
const ANSWER_TIME: Millis = 30 * SECOND;

/// A unit may report the sensors' last speed for this long.
const FALLING_BACK: Millis = 60 * SECOND;
/// A lower speed counts after 3 min (ITU-R M.1371-5, Annex 2, 4.3.1.1).
const SLOWING_DOWN: Millis = 190 * SECOND;

const MANY_GAPS: usize = 10;

const RAISED_REPEAT: &str = "the transmitter raises the repeat indicator, and a unit need not obey a command that seems to come through a repeater";

/// Of an attempt that has passed. That a unit declines a command shows nothing if it may decline them all.
pub fn confirm_obedience(session: &mut Session<'_>) -> Result<(), Stop> {
    if !session.paths().raises_repeat() {
        return Ok(());
    }
    let commands = Vec::from_iter(session.attempt().commands.iter().copied());
    let is_assigned = session.health().last_assigned_report() >= Some(session.attempt().started);
    if let ([command], true) = (&commands[..], is_assigned) {
        session.paths_mut().note_obeyed(*command);
    }
    match commands.iter().all(|it| session.paths().has_obeyed(*it)) {
        true => Ok(()),
        false => Err(Stop::Skipped(format!(
            "{RAISED_REPEAT}. It has obeyed none of this type so far"
        ))),
    }
}

/// Of a check that has passed. `evidence` is the message that met an `expect`.
pub fn weigh_pass(
    session: &Session<'_>,
    action: &Action,
    evidence: Option<&Heard>,
) -> Result<(), Stop> {
    let doubt = match (action, session.attempt().burst) {
        (Action::Silence { pattern, .. }, _) if may_have_missed(session, &pattern.subject) => {
            Doubt::Damaged
        }
        (Action::Expect(expect), Burst::Untimed(written))
            if !expect.follows
                && expect.within <= ANSWER_TIME
                && evidence.is_some_and(|it| it.at > written + expect.within) =>
        {
            Doubt::Untimed
        }
        _ => return Ok(()),
    };
    Err(Stop::InDoubt(doubt))
}

/// A monitor hears the transmission whose VDO is damaged.
fn may_have_missed(session: &Session<'_>, subject: &Subject) -> bool {
    let has_a_second_witness = subject.own().is_some() && session.observer().monitor().is_some();
    !has_a_second_witness && session.ledger().has_damage_since(session.window().since())
}

/// Of a check that has not passed. If its cause `is_known`, a repeat would only show that again.
pub fn weigh_failure(
    session: &mut Session<'_>,
    action: &Action,
    check: &Check,
    is_known: bool,
) -> Result<(), Stop> {
    // On any bench, a unit whose own receiver moves is not at rest.
    if matches!(action, Action::Interval(step) if step.selector.is_position())
        && has_wandered(session)
    {
        return Err(Stop::InDoubt(Doubt::Wandering));
    }
    if session.profile().is_ideal() {
        return Ok(());
    }
    confirm_paths(session)?;
    let attempt = session.attempt();
    if !attempt.commands.is_empty()
        && session.paths().raises_repeat()
        && check.verdict > Verdict::Warn
    {
        let since = attempt.started;
        note_untestable(session, since);
        return Err(Stop::Case(RAISED_REPEAT.to_owned()));
    }
    let has_damage = session.ledger().has_damage_since(attempt.started)
        && !check.intervals.as_ref().is_some_and(is_beyond_damage);
    let is_damaged = has_damage || session.observer().may_miss_transmissions();
    let may_lose_reports = has_damage || session.observer().may_miss_positions();
    let is_about_positions = action
        .pattern()
        .and_then(|it| it.subject.own())
        .is_some_and(|it| it.is_position());
    let may_be_unseen = if is_about_positions {
        may_lose_reports
    } else {
        is_damaged
    };
    let is_unanswered = matches!(action, Action::Expect(expect) if expect.within <= ANSWER_TIME)
        && attempt.burst == Burst::ConfirmedRequests
        && check.wrong_fields().next().is_none();
    let lacks_its_reaction = attempt.relies_on_a_reaction && check.verdict > Verdict::Warn;
    let doubt = match action {
        Action::Interval(_)
            if may_lose_reports && check.intervals.as_ref().is_some_and(lacks_reports) =>
        {
            Doubt::Damaged
        }

        _ if is_known => return Ok(()),
        Action::Expect(_) | Action::Interval(_) if lacks_its_reaction => {
            let tries = attempt.earlier_silences + 1;
            if air::is_beyond_chance(session, tries)? {
                return Ok(());
            }
            Doubt::NoReaction(check.describe())
        }
        Action::Expect(_) | Action::Silence { .. } if attempt.has_repeated_a_packet => {
            Doubt::RepeatedPacket
        }
        Action::Expect(expect)
            if expect.after.is_some() && matches!(attempt.burst, Burst::Untimed(_)) =>
        {
            Doubt::Untimed
        }
        Action::Expect(_)
            if attempt.insists
                && has_damage
                && check
                    .fields
                    .iter()
                    .all(|it| it.matches || it.bits.is_none()) =>
        {
            Doubt::Damaged
        }
        _ if attempt.insists => return Ok(()),
        _ if !may_be_unseen && (is_unanswered || check.verdict == Verdict::Warn) => return Ok(()),
        _ if !may_lose_reports && has_ignored_a_command(session, action) => return Ok(()),
        Action::Confirm(_) if !attempt.has_sent_a_sentence => return Ok(()),
        _ => Doubt::Unconfirmed(check.describe()),
    };
    Err(Stop::InDoubt(doubt))
}

/// Whether the step is about its reports, under a command that it has shown, and no lost input bears on them.
fn has_ignored_a_command(session: &Session<'_>, action: &Action) -> bool {
    let (selector, until) = match action {
        Action::Interval(step) => (Some(&step.selector), step.until),
        Action::Expect(step) => (step.pattern.subject.own(), None),
        _ => return false,
    };
    let is_about_reports = selector.is_some_and(|it| it.is_position());
    let last_judged = until.map_or(session.now(), |until| {
        session.window().stimulated() + until - 1
    });
    let (attempt, model) = (session.attempt(), session.judges().model());
    let is_commanded = !attempt.commands.is_empty() && !attempt.has_an_unconfirmed_packet;
    let may_lack_input = session.ledger().suspicion().is_some()
        || model.rates().may_depend_on_a_sentence(last_judged)
        || !model.settings().are_shown();
    is_about_reports && is_commanded && !may_lack_input
}

/// Health is never taken from earlier: each path that the attempt has used must work now.
pub fn confirm_paths(session: &mut Session<'_>) -> Result<(), Stop> {
    controls::confirm_input(session)?;
    if session.attempt().has_radiated {
        controls::confirm_transmitter(session, 'A')?;
    }
    if session.observer().monitor_times_positions() {
        controls::confirm_monitor(session)?;
    }
    Ok(())
}

/// Whether the unit's own receiver has reported a speed that shortens the interval, although it stands on the bench.
fn has_wandered(session: &Session<'_>) -> bool {
    let fed_until = session
        .readiness()
        .sensors_switched()
        .map_or(0, |at| at + FALLING_BACK);
    let since = fed_until.max(session.attempt().started - SLOWING_DOWN);
    session.feeds().sensors().is_none() && session.health().last_under_way() > Some(since)
}

/// Whether the gaps are as those of a right interval from which reports are missing.
fn lacks_reports(intervals: &Intervals) -> bool {
    let shortest = intervals.gaps_ms.iter().copied().min();
    shortest.is_none_or(|gap| gap >= intervals.nominal_ms * 4 / 10) && are_half_right(intervals)
}

/// On a port that is fit, damage does not spoil most of so many gaps.
fn is_beyond_damage(intervals: &Intervals) -> bool {
    intervals.gaps_ms.len() >= MANY_GAPS && !are_half_right(intervals)
}

fn are_half_right(intervals: &Intervals) -> bool {
    let is_about_right = |gap: &&Millis| {
        (intervals.nominal_ms * 7 / 10..=intervals.nominal_ms * 13 / 10).contains(*gap)
    };
    let right = intervals.gaps_ms.iter().filter(is_about_right).count();
    2 * right + 1 >= intervals.gaps_ms.len()
}
