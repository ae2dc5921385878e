//! The `interval` step with `until`: an interval that must hold for a whole stretch of time.

use super::target::{Target, describe_gaps, gaps, has_right_channels, mean};
use crate::observe::Heard;
use crate::record::{Check, Verdict};
use crate::run::session::Session;
use crate::run::session::window::is_about;
use crate::run::stop::Stop;
use crate::suite::{Interval, Subject};
use crate::time::{Millis, seconds};

/// A failure quotes the messages at the end of the stretch.
const QUOTED: usize = 8;

/// The messages stay in the inbox, so that an `expect` can look at those of the same stretch.
pub fn steady_interval(
    session: &mut Session<'_>,
    step: &Interval,
    until: Millis,
) -> Result<Check, Stop> {
    let target = Target::new(step, step.nominal[0], session.profile());
    let stimulus = session.window().stimulated();
    let start = session
        .window()
        .since()
        .max(stimulus + step.from.unwrap_or(0));
    let end = stimulus + until;
    if end - start < 3 * target.nominal {
        let reason = format!(
            "too little time was left to measure the interval: earlier steps used up too much of \
             the {} that `until` gives",
            seconds(until)
        );
        return Err(Stop::Case(reason));
    }
    let seen = collect(session, &Subject::Own(step.selector.clone()), start, end)?;

    let gaps = gaps(&seen);
    let is_long = |gap: Millis| gap > target.nominal + target.stray;
    let first_wait = seen.first().map_or(end, |heard| heard.at) - start;
    let last_wait = end - seen.last().map_or(start, |heard| heard.at);
    let regular: Vec<_> = gaps.iter().copied().filter(|gap| !is_long(*gap)).collect();
    let long_gaps = gaps.len() - regular.len() + usize::from(is_long(first_wait));
    // One report may be lost on the way. At the end, though, that cannot be told from a slower rate.
    let ends_slowly = is_long(last_wait) || gaps.last().is_some_and(|gap| is_long(*gap));
    let lost_one_at_most = long_gaps <= 1
        && gaps
            .iter()
            .chain([&first_wait])
            .all(|gap| !is_long(gap - target.nominal));
    let keeps_its_channel = has_right_channels(step, &seen);
    let holds =
        keeps_its_channel && lost_one_at_most && !ends_slowly && target.is_near(mean(&regular));

    let stretch = format!(
        "from {} to {} after the stimulus",
        seconds(start - stimulus),
        seconds(until)
    );
    let channel = step
        .channel
        .map(|letter| format!(" on {letter}"))
        .unwrap_or_default();
    let expected = format!(
        "{} ± {}{channel} {stretch}",
        seconds(target.nominal),
        seconds(target.tolerance)
    );
    let mut measured = describe_gaps(&gaps);
    let began_late = !holds && is_long(first_wait) && !seen.is_empty();
    if began_late {
        measured = format!(
            "none for the first {}, and then {measured}",
            seconds(first_wait)
        );
    }
    if !keeps_its_channel {
        measured += ", not all on that channel";
    }
    if is_long(last_wait) {
        measured += &format!(", and none in the last {}", seconds(last_wait));
    }
    let mut check = Check::new(format!("interval of {}", step.selector), expected, measured);
    check.intervals = Some(target.limits(gaps));
    if !holds {
        check.verdict = Verdict::Fail;
        let last = &seen[seen.len().saturating_sub(QUOTED)..];
        check.evidence = session.window().evidence(last);
    }
    Ok(check)
}

fn collect(
    session: &mut Session<'_>,
    subject: &Subject,
    start: Millis,
    end: Millis,
) -> Result<Vec<Heard>, Stop> {
    session.announce(
        &format!("the end of the interval measurement of {subject}s"),
        end,
    );
    let (mut cursor, mut seen) = (0, Vec::new());
    loop {
        while let Some(heard) = session.tracker().inbox().next(&mut cursor) {
            if is_about(heard, subject) && (start..=end).contains(&heard.at) {
                seen.push(heard.clone());
            }
        }
        if !session.step(end)? {
            return Ok(seen);
        }
    }
}
