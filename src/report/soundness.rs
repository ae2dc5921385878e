//! Whether a record from a file is one that `iais` could have written.

use crate::record::{Body, CaseRecord, Record, Verdict};
use crate::time::{DAY, Millis};

/// Far past any run and any message, and far short of an overflow.
const LONGEST_TIME: Millis = 36_500 * DAY;
const LONGEST_MESSAGE: usize = 1 << 24;

/// Finds what a damaged or edited file can hold and its types do not rule out.
pub fn check(record: &Record) -> Result<(), String> {
    match &record.body {
        Body::Run(run) => {
            times([run.bench_time_ms]).map_err(|error| format!("`bench_time_ms` {error}"))?;
            let delays = run.bench_quality.iter().flat_map(|it| {
                [
                    it.total_delay_ms,
                    it.longest_delay_ms,
                    it.monitor_longest_delay_ms,
                ]
            });
            times(delays).map_err(|error| format!("`bench_quality` {error}"))?;
            for case in &run.cases {
                numbers(case).map_err(|error| format!("case {} {error}", case.id))?;
                covers(record.verdict, case.verdict)
                    .map_err(|error| format!("{error} of case {}", case.id))?;
            }
        }
        Body::Audit(audit) => {
            for station in &audit.stations {
                covers(record.verdict, station.verdict)
                    .map_err(|error| format!("{error} of station {}", station.mmsi))?;
            }
        }
    }
    Ok(())
}

fn covers(whole: Verdict, part: Verdict) -> Result<(), String> {
    if whole < part {
        Err(format!(
            "its verdict `{whole}` contradicts the verdict `{part}`"
        ))
    } else {
        Ok(())
    }
}

fn numbers(case: &CaseRecord) -> Result<(), String> {
    times([case.started_ms, case.ended_ms])?;
    times(
        case.spoilt_attempts
            .iter()
            .flat_map(|it| [it.started_ms, it.ended_ms]),
    )?;
    for check in &case.checks {
        times(check.evidence.iter().map(|line| line.at_ms))?;
        if let Some(intervals) = &check.intervals {
            times(intervals.gaps_ms.iter().copied().chain([
                intervals.nominal_ms,
                intervals.lowest_ms,
                intervals.highest_ms,
            ]))?;
        }
        let mut places = check.fields.iter().filter_map(|field| field.bits.as_ref());
        if let Some(bits) = places.find(|bits| bits.offset.max(bits.width) > LONGEST_MESSAGE) {
            return Err(format!(
                "has a field of {} bits at bit {}, outside any message",
                bits.width, bits.offset
            ));
        }
    }
    Ok(())
}

fn times(times: impl IntoIterator<Item = Millis>) -> Result<(), String> {
    let impossible = times
        .into_iter()
        .find(|time| !(-LONGEST_TIME..=LONGEST_TIME).contains(time));
    impossible.map_or(Ok(()), |time| {
        Err(format!("has the impossible time {time} ms"))
    })
}
