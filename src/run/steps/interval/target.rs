//! The interval that a step accepts, and whether a run of messages has it.

use crate::bench::Profile;
use crate::observe::Heard;
use crate::record::Intervals;
use crate::suite::Interval;
use crate::text::count;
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

pub fn has_right_channels(step: &Interval, run: &[Heard]) -> bool {
    let alternates = || {
        run.windows(2)
            .all(|pair| pair[0].channel != pair[1].channel)
    };
    let keeps_to = |letter| run.iter().all(|heard| heard.channel == Some(letter));
    (!step.alternating || alternates()) && step.channel.is_none_or(keeps_to)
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
