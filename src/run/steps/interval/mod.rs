//! The `interval` step.

pub mod steady;
mod target;

use super::expectation::{Memory, key};
use crate::observe::Heard;
use crate::record::{Check, Verdict};
use crate::run::session::Session;
use crate::run::session::history::Stretch;
use crate::run::session::window::is_about;
use crate::run::stop::Stop;
use crate::standard::{RequirementId, req};
use crate::suite::{Interval, Recall, Subject};
use crate::text::{count, join};
use crate::time::{Millis, clock, seconds};
use target::{Target, describe_gaps, gaps};

/// How a measurement ended.
enum Outcome {
    /// The index of the target.
    Fits(usize),
    Differs,
    /// No message came for this long.
    Stopped(Millis),
}

/// Passes with the first run of gaps that fits, which must begin within the time to settle.
pub fn interval(
    session: &mut Session<'_>,
    step: &Interval,
    memory: &mut Memory,
) -> Result<Check, Stop> {
    let targets: Vec<_> = step
        .nominal
        .iter()
        .map(|nominal| Target::new(step, *nominal, session.profile()))
        .collect();
    let subject = Subject::Own(step.selector.clone());
    let measured = memory
        .last_measured
        .as_ref()
        .filter(|heard| is_about(heard, &subject));
    let last = memory.found.get(&key(&subject)).or(measured);
    let mut seen = Vec::from_iter(last.filter(|_| step.follows).cloned());
    let fitting = |seen: &[Heard]| {
        let passes = |target: &Target| {
            target
                .run(seen)
                .is_some_and(|run| target.accepts(step, run, false))
        };
        targets.iter().position(passes)
    };
    let recalled = find(session, step, fitting);
    let started = session.now();
    let outcome = match recalled {
        Some((index, messages)) => {
            seen = messages;
            Outcome::Fits(index)
        }
        None => {
            seen.extend(leading_up(session, step));
            measure(session, step, &targets, &mut seen)?
        }
    };

    let target = &targets[if let Outcome::Fits(index) = outcome {
        index
    } else {
        0
    }];
    let run = target.run(&seen).unwrap_or(&seen);
    let mut expected = join(targets.iter().map(Target::describe), ", or ");
    let mut measured = match outcome {
        Outcome::Stopped(gap) => describe_until_silence(run, gap),
        _ => describe_gaps(&gaps(run)),
    };
    if step.alternating || step.channel.is_some() {
        expected += &step
            .channel
            .map_or(", on alternate channels".to_owned(), |letter| {
                format!(", on {letter}")
            });
        if !run.is_empty() {
            let channels = run.iter().map(|heard| heard.channel.unwrap_or('?'));
            measured += &format!(", on {}", join(channels, ", "));
        }
    }
    if let Some(first) = run
        .first()
        .filter(|first| step.memory.is_some() && first.at < started)
    {
        measured += &format!(", counted from {}", clock(first.at));
    }
    let mut check = Check::new(format!("interval of {}", step.selector), expected, measured);
    if step.itdma && matches!(outcome, Outcome::Fits(_)) {
        let announced = run.iter().filter(|heard| heard.announced).count();
        check.hints.push(format!(
            "{} was announced by ITDMA in {announced} of {}",
            step.selector,
            count(run.len(), "transmission")
        ));
    }
    check.intervals = Some(target.limits(gaps(run)));
    if !matches!(outcome, Outcome::Fits(_)) {
        check.verdict = Verdict::Fail;
        check.evidence = session.window().evidence(run);
    }
    if let Some(last) = seen.pop() {
        memory.last_measured = Some(last);
    }
    // Message 5 and FI 10 can be measured over the same minutes.
    if !target.each {
        session.forget();
    }
    Ok(check)
}

/// `seen` keeps the last messages.
fn measure(
    session: &mut Session<'_>,
    step: &Interval,
    targets: &[Target],
    seen: &mut Vec<Heard>,
) -> Result<Outcome, Stop> {
    let subject = Subject::Own(step.selector.clone());
    let (start, settled) = match step.from {
        Some(from) => (
            session.window().stimulated() + from,
            session.window().stimulated() + step.within.max(from),
        ),
        None => (Millis::MIN, session.window().since() + step.within),
    };
    let start = seen.last().map_or(start, |last| start.max(last.at + 1));
    let slowest = &targets[targets.len() - 1];
    let what = format!("{} between {}s", count(step.gaps, "gap"), step.selector);
    session.announce(
        &what,
        settled + (slowest.gaps as Millis + 1) * (slowest.nominal + slowest.tolerance),
    );

    let mut cursor = 0;
    loop {
        let Some(heard) = session.tracker().inbox().next(&mut cursor) else {
            let last = seen
                .last()
                .map_or(session.window().since().max(start), |heard| heard.at);
            if !session.step(last.max(settled) + slowest.nominal + slowest.stray + 1)? {
                return Ok(Outcome::Stopped(session.now() - last));
            }
            continue;
        };
        if !is_about(heard, &subject) || heard.at < start {
            continue;
        }
        seen.push(heard.clone());
        seen.drain(..seen.len().saturating_sub(step.gaps + 1));
        let is_last_chance = |run: &[Heard]| run[0].at >= settled;
        let passes = |target: &Target| {
            target
                .run(seen)
                .is_some_and(|run| target.accepts(step, run, is_last_chance(run)))
        };
        if let Some(index) = targets.iter().position(passes) {
            return Ok(Outcome::Fits(index));
        }
        if targets
            .iter()
            .all(|target| target.run(seen).is_some_and(is_last_chance))
        {
            return Ok(Outcome::Differs);
        }
    }
}

fn describe_until_silence(run: &[Heard], silence: Millis) -> String {
    let is_another_gap = gaps(run).iter().any(|gap| *gap >= silence);
    let silence = seconds(silence);
    match run.len() {
        _ if is_another_gap => describe_gaps(&gaps(run)),
        0 => format!("none came in {silence}"),
        1 => format!("one message came, and then none for {silence}"),
        _ => format!(
            "{} with {}, and then none for {silence}",
            count(run.len() - 1, "gap"),
            describe_gaps(&gaps(run))
        ),
    }
}

/// A breach of one of these may lie between the messages that were kept, so the step then measures anew.
const STATIC_RULES: [RequirementId; 4] = [
    req::STATIC_PERIOD,
    req::STATIC_CHANNELS,
    req::FI10_FOLLOWS,
    req::FI10_CHANNEL,
];

/// The latest messages in a row that `fitting` accepts, with what it says of them.
pub fn find<T>(
    session: &Session<'_>,
    step: &Interval,
    fitting: impl Fn(&[Heard]) -> Option<T>,
) -> Option<(T, Vec<Heard>)> {
    let recent = leading_up(session, step);
    if step.memory != Some(Recall::Earlier) || is_in_doubt(session, step) {
        return fitting(&recent).map(|found| (found, recent));
    }
    let situation = session.judges().model().situation();
    let earlier = session
        .tracker()
        .history()
        .earlier(&step.selector, situation);
    let earlier = earlier.map(|stretch| stretch.messages_after(step.from.unwrap_or(0)));
    [&recent[..]]
        .into_iter()
        .chain(earlier)
        .find_map(|stretch| {
            (1..=stretch.len()).rev().find_map(|end| {
                let messages = last_of_its_type(step, &stretch[..end]);
                Some((fitting(messages)?, messages.to_vec()))
            })
        })
}

/// Those that a measurement may go on from.
pub fn leading_up(session: &Session<'_>, step: &Interval) -> Vec<Heard> {
    let (now, model) = (session.now(), session.judges().model());
    let may_change = step.selector.is_position() && !model.has_a_settled_rate(now);
    if step.memory.is_none() || may_change || is_in_doubt(session, step) {
        return Vec::new();
    }
    let situation = model.situation();
    let is_alike = |stretch: &&Stretch| match step.memory {
        Some(Recall::Recent) if step.selector.is_position() => {
            stretch.situation().has_the_pace_of(situation)
        }
        _ => stretch.situation() == situation,
    };
    let stretch = session
        .tracker()
        .history()
        .current(&step.selector)
        .filter(is_alike);
    let recent = stretch.map_or(&[][..], |stretch| {
        stretch.messages_after(step.from.unwrap_or(0))
    });
    let may_pause = |last: &Heard| model.rates().may_have_planned_at_rest(last.at);
    if step.selector.is_position() && recent.last().is_some_and(may_pause) {
        return Vec::new();
    }
    last_of_its_type(step, recent).to_vec()
}

fn is_in_doubt(session: &Session<'_>, step: &Interval) -> bool {
    let ledger = session.ledger();
    step.selector.is_static()
        && STATIC_RULES
            .iter()
            .any(|rule| ledger.of_run(*rule).breaches() > 0)
}

/// A step may mean one of the three types of position report.
fn last_of_its_type<'h>(step: &Interval, messages: &'h [Heard]) -> &'h [Heard] {
    let is_other = |heard: &Heard| {
        heard
            .message()
            .is_none_or(|message| !step.selector.matches(message))
    };
    let start = messages
        .iter()
        .rposition(is_other)
        .map_or(0, |index| index + 1);
    &messages[start..]
}
