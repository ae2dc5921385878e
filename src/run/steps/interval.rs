//! The `interval` step.

use super::criteria::{Memory, key};
use crate::bench::Profile;
use crate::observe::{Extra, Heard};
use crate::record::{Check, Intervals, Verdict};
use crate::run::session::Session;
use crate::run::session::history::Stretch;
use crate::run::session::window::is_about;
use crate::run::stop::Stop;
use crate::standard::{RequirementId, req};
use crate::suite::{Interval, Recall, Subject};
use crate::text::{count, join};
use crate::time::exact_seconds;
use crate::time::{Millis, SECOND, clock, seconds};
use std::ops::Range;

/// Where the mean is judged, a gap this many percent off belongs to another rate, and is no part of a measurement.
const STRAY_PERCENT: Millis = 60;
/// A real port may write a line this late, which is more than that share of a short interval.
const PORT_DELAY: Millis = SECOND;

/// One interval that a step accepts.
struct Target {
    pub nominal: Millis,
    pub tolerance: Millis,
    /// How far a single gap may be off.
    pub stray: Millis,
    /// The tolerance holds for each gap, and not only for the mean.
    pub each: bool,
    pub gaps: usize,
}

impl Target {
    pub fn new(step: &Interval, nominal: Millis, profile: &Profile) -> Self {
        let each = step.selector.is_static();
        let limits = &profile.tolerances;
        let usual = if each {
            limits.static_period
        } else {
            nominal * limits.interval_percent / 100
        };
        let tolerance = step.tolerance.unwrap_or(usual);
        let port_delay = if profile.is_ideal() { 0 } else { PORT_DELAY };
        let stray = if each {
            tolerance
        } else {
            (tolerance + port_delay).max(nominal * STRAY_PERCENT / 100)
        };
        let measuring_time = step.gaps as Millis * step.nominal[0];
        Self {
            nominal,
            tolerance,
            stray,
            each,
            gaps: (measuring_time as usize).div_ceil(nominal as usize),
        }
    }

    pub fn is_near(&self, gap: Millis) -> bool {
        (gap - self.nominal).abs() <= self.tolerance
    }

    fn fits(&self, gaps: &[Millis]) -> bool {
        gaps.iter()
            .all(|gap| (gap - self.nominal).abs() <= self.stray)
            && self.is_near(mean(gaps))
    }

    pub fn accepts(&self, step: &Interval, run: &[Heard], is_last_chance: bool) -> bool {
        let gaps = gaps(run);
        // A first gap that is off by itself may be the last of the old rate, and is no start while there is time.
        let starts_well = self.is_near(gaps[0]) || is_last_chance;
        self.fits(&gaps) && starts_well && has_right_channels(step, run)
    }

    /// The last messages, if there are enough for a measurement.
    pub fn run<'h>(&self, seen: &'h [Heard]) -> Option<&'h [Heard]> {
        seen.len()
            .checked_sub(self.gaps + 1)
            .map(|start| &seen[start..])
    }

    pub fn describe(&self) -> String {
        let how = if self.each {
            "for each of"
        } else {
            "as the mean of"
        };
        format!(
            "{} ± {} {how} {}",
            seconds(self.nominal),
            seconds(self.tolerance),
            count(self.gaps, "gap")
        )
    }

    pub fn limits(&self, gaps: Vec<Millis>) -> Intervals {
        Intervals {
            nominal_ms: self.nominal,
            lowest_ms: self.nominal - self.tolerance,
            highest_ms: self.nominal + self.tolerance,
            each: self.each,
            gaps_ms: gaps,
        }
    }
}

/// Why gaps that read as right are not: their mean hides one of them, or is off by less than is printed.
fn hidden_breach(target: &Target, gaps: &[Millis]) -> String {
    let worst = gaps
        .iter()
        .copied()
        .max_by_key(|gap| (gap - target.nominal).abs());
    let excess = (mean(gaps) - target.nominal).abs() - target.tolerance;
    match worst {
        Some(gap) if excess <= 0 && (gap - target.nominal).abs() > target.stray => {
            format!(
                "; one gap of {} is more than {} off",
                exact_seconds(gap),
                seconds(target.stray)
            )
        }
        Some(_) if (1..10).contains(&excess) => {
            format!("; the mean is {}", exact_seconds(mean(gaps)))
        }
        _ => String::new(),
    }
}

fn has_right_channels(step: &Interval, run: &[Heard]) -> bool {
    let alternates = || {
        run.windows(2)
            .all(|pair| pair[0].channel != pair[1].channel)
    };
    let keeps_to = |letter| run.iter().all(|heard| heard.channel == Some(letter));
    (!step.alternating || alternates()) && step.channel.is_none_or(keeps_to)
}

fn gaps(seen: &[Heard]) -> Vec<Millis> {
    seen.windows(2)
        .map(|pair| pair[1].at - pair[0].at)
        .collect()
}

fn mean(gaps: &[Millis]) -> Millis {
    gaps.iter().sum::<Millis>() / gaps.len().max(1) as Millis
}

fn describe_gaps(gaps: &[Millis]) -> String {
    match gaps.iter().min().zip(gaps.iter().max()) {
        Some((least, most)) => format!(
            "mean {}, from {} to {}",
            seconds(mean(gaps)),
            seconds(*least),
            seconds(*most)
        ),
        None => "no gap".to_owned(),
    }
}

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
        Outcome::Differs => describe_gaps(&gaps(run)) + &hidden_breach(target, &gaps(run)),
        Outcome::Fits(_) => describe_gaps(&gaps(run)),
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
fn find<T>(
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
fn leading_up(session: &Session<'_>, step: &Interval) -> Vec<Heard> {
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

/// A failure quotes the messages at the end of the stretch.
const QUOTED: usize = 8;

/// The step with `until`: an interval that must hold for a whole stretch of time.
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
    let check = judge_stretch(session, step, &target, start..end, &seen);
    if check.verdict == Verdict::Pass {
        return Ok(check);
    }
    // A report that may be an extra one may as well be one of the schedule, so each reading counts.
    let mut readings = readings_without_extras(&seen)
        .map(|rest| judge_stretch(session, step, &target, start..end, &rest));
    Ok(readings
        .find(|other| other.verdict == Verdict::Pass)
        .unwrap_or(check))
}

/// First without the extra reports as they are marked, and then with each rival in place of the report for a new status.
fn readings_without_extras(seen: &[Heard]) -> impl Iterator<Item = Vec<Heard>> {
    let rivals =
        (0..seen.len()).filter(|index| seen[*index].extra == Some(Extra::RivalOfNewStatus));
    std::iter::once(None).chain(rivals.map(Some)).map(|rival| {
        let is_left = |(index, heard): &(usize, &Heard)| match heard.extra {
            None => true,
            Some(Extra::GivenUpSlot) => false,
            Some(Extra::NewStatus) => rival.is_some(),
            Some(Extra::RivalOfNewStatus) => rival != Some(*index),
        };
        let left = seen.iter().enumerate().filter(is_left);
        left.map(|(_, heard)| heard.clone()).collect()
    })
}

fn judge_stretch(
    session: &Session<'_>,
    step: &Interval,
    target: &Target,
    Range { start, end }: Range<Millis>,
    seen: &[Heard],
) -> Check {
    let stimulus = session.window().stimulated();
    let gaps = gaps(seen);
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
    let keeps_its_channel = has_right_channels(step, seen);
    let holds =
        keeps_its_channel && lost_one_at_most && !ends_slowly && target.is_near(mean(&regular));

    let stretch = format!(
        "from {} to {} after the stimulus",
        seconds(start - stimulus),
        seconds(end - stimulus)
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
    if !holds {
        let is_off =
            !target.is_near(mean(&regular)) && target.is_near(mean(&gaps)) && !regular.is_empty();
        measured += &match is_off {
            true => format!(
                "; without the long gap the mean is {}",
                exact_seconds(mean(&regular))
            ),
            false => hidden_breach(target, &gaps),
        };
    }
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
    check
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ais::{Bits, Message};
    use crate::observe::Item;
    use crate::record::Exchange;

    #[test]
    fn either_of_two_reports_may_be_the_one_for_a_new_status() {
        let report = |at_ms, extra| {
            let line = Exchange {
                at_ms,
                direction: String::new(),
                text: String::new(),
            };
            let item = Item::Transmitted(Message::decode(Bits::default()));
            Heard {
                extra,
                ..Heard::new(item, None, vec![line], false)
            }
        };
        let seen = [
            report(1, None),
            report(2, Some(Extra::NewStatus)),
            report(3, Some(Extra::GivenUpSlot)),
            report(4, Some(Extra::RivalOfNewStatus)),
        ];
        let times = |reading: Vec<Heard>| Vec::from_iter(reading.iter().map(|heard| heard.at));
        let readings = Vec::from_iter(readings_without_extras(&seen).map(times));
        assert_eq!(readings, [[1, 4], [1, 2]]);
    }
}
