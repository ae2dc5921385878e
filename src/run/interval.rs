//! The `interval` step.

use super::Halt;
use super::inbox::Heard;
use super::session::Session;
use crate::record::{Check, Intervals, Verdict};
use crate::suite::{Interval, Subject};
use crate::text::count;
use crate::time::{Millis, seconds};

/// Where the mean is judged, a gap this many percent off belongs to another rate, and is no part of a measurement.
const STRAY_PERCENT: Millis = 60;

impl Session<'_> {
    /// Passes with the first run of gaps that fits, which must begin within the time to settle.
    pub fn interval(&mut self, step: &Interval) -> Result<Check, Halt> {
        let (nominal, each) = (step.nominal, step.selector.is_static());
        let usual = if each {
            self.profile.tolerances.static_period
        } else {
            nominal * self.profile.tolerances.interval_percent / 100
        };
        let tolerance = step.tolerance.unwrap_or(usual);
        let stray = if each { tolerance } else { tolerance.max(nominal * STRAY_PERCENT / 100) };
        let fits = |gaps: &[Millis]| {
            gaps.iter().all(|gap| (gap - nominal).abs() <= stray) && (mean(gaps) - nominal).abs() <= tolerance
        };

        let (subject, settled) = (Subject::Own(step.selector.clone()), self.window.since + step.within);
        let (mut cursor, mut seen) = (0, Vec::<Heard>::new());
        let what = format!("{} between {}s", count(step.gaps, "gap"), step.selector);
        self.announce(&what, settled + (step.gaps as Millis + 1) * (nominal + tolerance));
        let (passed, open_gap) = loop {
            let Some(heard) = self.ear.inbox.next(&mut cursor) else {
                let last = seen.last().map_or(self.window.since, |heard| heard.at);
                if !self.step(last.max(settled) + nominal + stray + 1)? {
                    break (false, Some(self.now - last));
                }
                continue;
            };
            if !heard.is(&subject) {
                continue;
            }
            seen.push(heard.clone());
            seen.drain(..seen.len().saturating_sub(step.gaps + 1));
            let gaps = gaps(&seen);
            // A first gap that is off by itself may be the last of the old rate, and is no start while there is time.
            if gaps.len() == step.gaps
                && (seen[0].at >= settled || (fits(&gaps) && (gaps[0] - nominal).abs() <= tolerance))
            {
                break (fits(&gaps), None);
            }
        };

        let gaps = gaps(&seen);
        let expected = format!(
            "{} ± {} {} {}",
            seconds(nominal),
            seconds(tolerance),
            if each { "for each of" } else { "as the mean of" },
            count(step.gaps, "gap")
        );
        let measured = match (open_gap, gaps.iter().min().zip(gaps.iter().max())) {
            (Some(gap), _) => format!("none for {}", seconds(gap)),
            (None, Some((least, most))) => {
                format!("mean {}, from {} to {}", seconds(mean(&gaps)), seconds(*least), seconds(*most))
            }
            (None, None) => "no gap".to_owned(),
        };
        let mut check = Check::new(format!("interval of {}", step.selector), expected, measured);
        check.intervals = Some(Intervals {
            nominal_ms: nominal,
            lowest_ms: nominal - tolerance,
            highest_ms: nominal + tolerance,
            each,
            gaps_ms: gaps,
        });
        if !passed {
            check.verdict = Verdict::Fail;
            check.evidence =
                self.window.sent.iter().chain(seen.iter().flat_map(|heard| &heard.lines)).cloned().collect();
        }
        // Message 5 and FI 10 can be measured over the same minutes.
        if !each {
            self.forget();
        }
        Ok(check)
    }
}

fn gaps(seen: &[Heard]) -> Vec<Millis> {
    seen.windows(2).map(|pair| pair[1].at - pair[0].at).collect()
}

fn mean(gaps: &[Millis]) -> Millis {
    gaps.iter().sum::<Millis>() / gaps.len().max(1) as Millis
}
