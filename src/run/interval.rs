//! The `interval` step.

use super::expectation::{Memory, key};
use super::inbox::is_about;
use super::session::Session;
use super::stop::Stop;
use crate::bench::Profile;
use crate::observe::Heard;
use crate::record::{Check, Intervals, Verdict};
use crate::suite::{Interval, Subject};
use crate::text::{count, join};
use crate::time::{Millis, seconds};

/// Where the mean is judged, a gap this many percent off belongs to another rate, and is no part of a measurement.
const STRAY_PERCENT: Millis = 60;

/// One interval that a step accepts.
pub struct Target {
    pub nominal: Millis,
    pub tolerance: Millis,
    /// How far a single gap may be off.
    pub stray: Millis,
    /// The tolerance holds for each gap, and not only for the mean.
    each: bool,
    gaps: usize,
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
        let stray = if each {
            tolerance
        } else {
            tolerance.max(nominal * STRAY_PERCENT / 100)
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

    /// The last messages, if there are enough for a measurement.
    fn run<'h>(&self, seen: &'h [Heard]) -> Option<&'h [Heard]> {
        seen.len()
            .checked_sub(self.gaps + 1)
            .map(|start| &seen[start..])
    }

    fn describe(&self) -> String {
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
    memory: &Memory,
) -> Result<Check, Stop> {
    let targets: Vec<_> = step
        .nominal
        .iter()
        .map(|nominal| Target::new(step, *nominal, session.profile()))
        .collect();
    let subject = Subject::Own(step.selector.clone());
    let mut seen = Vec::from_iter(
        memory
            .found
            .get(&key(&subject))
            .filter(|_| step.follows)
            .cloned(),
    );
    let outcome = measure(session, step, &targets, &mut seen)?;

    let target = &targets[if let Outcome::Fits(index) = outcome {
        index
    } else {
        0
    }];
    let run = target.run(&seen).unwrap_or(&seen);
    let mut expected = join(targets.iter().map(Target::describe), ", or ");
    let mut measured = match outcome {
        Outcome::Stopped(gap) if !session.profile().procedure.has_model() => {
            format!("none for {}", seconds(gap))
        }
        Outcome::Stopped(gap) => describe_until_silence(run, gap),
        _ => describe_gaps(&gaps(run)),
    };
    if step.alternating {
        expected += ", on alternate channels";
        measured += &format!(
            ", on {}",
            join(run.iter().map(|heard| heard.channel.unwrap_or('?')), ", ")
        );
    }
    let mut check = Check::new(format!("interval of {}", step.selector), expected, measured);
    check.intervals = Some(target.limits(gaps(run)));
    if !matches!(outcome, Outcome::Fits(_)) {
        check.verdict = Verdict::Fail;
        check.evidence = session
            .window()
            .sent()
            .iter()
            .chain(run.iter().flat_map(|heard| &heard.lines))
            .cloned()
            .collect();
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
    let start = seen.first().map_or(start, |first| start.max(first.at + 1));
    let slowest = &targets[targets.len() - 1];
    let what = format!("{} between {}s", count(step.gaps, "gap"), step.selector);
    session.announce(
        &what,
        settled + (slowest.gaps as Millis + 1) * (slowest.nominal + slowest.tolerance),
    );

    let mut cursor = 0;
    loop {
        let Some(heard) = session.watch().inbox().next(&mut cursor) else {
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
            let Some(run) = target.run(seen) else {
                return false;
            };
            let gaps = gaps(run);
            // A first gap that is off by itself may be the last of the old rate, and is no start while there is time.
            let starts_well = target.is_near(gaps[0]) || is_last_chance(run);
            target.fits(&gaps) && starts_well && (!step.alternating || alternates(run))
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
        1 => format!("one came, and then none for {silence}"),
        _ => format!(
            "{} with {}, and then none for {silence}",
            count(run.len() - 1, "gap"),
            describe_gaps(&gaps(run))
        ),
    }
}

fn alternates(run: &[Heard]) -> bool {
    run.windows(2)
        .all(|pair| pair[0].channel != pair[1].channel)
}

pub fn gaps(seen: &[Heard]) -> Vec<Millis> {
    seen.windows(2)
        .map(|pair| pair[1].at - pair[0].at)
        .collect()
}

pub fn mean(gaps: &[Millis]) -> Millis {
    gaps.iter().sum::<Millis>() / gaps.len().max(1) as Millis
}

pub fn describe_gaps(gaps: &[Millis]) -> String {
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
