//! An audit on the console: the logs, each station, and last what a reader wants first, the sum of it.

use super::styles::{BOLD, DIM, plain, style_of, styled};
use crate::record::{Audit, Finding, Log, Record, Station, Status, Unread, Verdict};
use crate::text::{count, join};
use anstyle::Style;
use std::collections::BTreeMap;

/// With styles, and without a last line end.
pub(crate) fn render(record: &Record, audit: &Audit) -> String {
    let mut lines: Vec<String> = audit.logs.iter().flat_map(log).collect();
    for judged in &audit.stations {
        lines.push(String::new());
        station(judged, audit.logs.len() > 1, &mut lines);
    }
    lines.push(String::new());
    requirements(record, &mut lines);
    mistakes(audit, &mut lines);
    lines.push(conclusion(record, audit));
    lines.join("\n")
}

/// "3 could not be read, at lines 7, 9, 12: its checksum is wrong".
pub(crate) fn unread(unread: &Unread) -> String {
    let more = if unread.count > unread.lines.len() as u64 {
        ", ..."
    } else {
        ""
    };
    match unread.lines.as_slice() {
        [] => unread.reason.clone(),
        [line] => format!(
            "{} could not be read, at line {line}{more}: {}",
            unread.count, unread.reason
        ),
        lines => format!(
            "{} could not be read, at lines {}{more}: {}",
            unread.count,
            join(lines, ", "),
            unread.reason
        ),
    }
}

fn badge(verdict: Verdict) -> String {
    styled(style_of(verdict), verdict)
}

fn log(log: &Log) -> Vec<String> {
    let times = log.from.as_ref().zip(log.to.as_ref());
    let times = times.map_or("without times".to_owned(), |(from, to)| {
        format!("from {from} to {to}")
    });
    let messages = count(log.messages, "message");
    let share = match log.messages_with_time {
        Some(timed) => format!(", only {timed} with a time,"),
        None => String::new(),
    };
    let heading = styled(BOLD, &log.name) + &plain(format_args!(": {messages}{share} {times}"));
    std::iter::once(heading)
        .chain(
            log.unread
                .iter()
                .map(|each| plain(format_args!("  {}", unread(each)))),
        )
        .collect()
}

fn who(station: &Station) -> String {
    format!(
        "{:09} {}",
        station.mmsi,
        station.name.as_deref().unwrap_or("(no name)")
    )
}

fn station(station: &Station, name_logs: bool, lines: &mut Vec<String>) {
    let who = styled(BOLD, who(station));
    lines.push(format!(
        "{} {who}, {}",
        badge(station.verdict),
        count(station.messages, "message")
    ));
    if !station.claims.is_empty() {
        let claims = station
            .claims
            .iter()
            .map(|claim| format!("{} {}", claim.name, claim.value));
        lines.push(plain(format_args!("  says: {}", join(claims, ", "))));
    }
    station
        .findings
        .iter()
        .for_each(|found| finding(found, name_logs, lines));
    if !station.met.is_empty() {
        lines.push(styled(
            DIM,
            format_args!("  met: {}", station.met.join(", ")),
        ));
    }
    let by_reason = group(
        station
            .not_judged
            .iter()
            .map(|entry| (entry.value.as_str(), entry.name.as_str())),
    );
    for (reason, rules) in by_reason {
        lines.push(styled(
            DIM,
            format_args!("  not judged: {}: {reason}", rules.join(", ")),
        ));
    }
}

fn finding(finding: &Finding, name_logs: bool, lines: &mut Vec<String>) {
    let Finding {
        requirement,
        verdict,
        count,
        out_of,
        summary,
        hint,
        evidence,
    } = finding;
    lines.push(format!(
        "  {} {}, {count} of {out_of}: {}",
        badge(*verdict),
        styled(BOLD, requirement),
        plain(summary)
    ));
    lines.extend(
        hint.iter()
            .map(|hint| plain(format_args!("    note: {hint}"))),
    );
    for line in evidence {
        let log = if name_logs {
            format!("{}, ", line.log)
        } else {
            String::new()
        };
        let time = line
            .time
            .as_ref()
            .map(|time| format!(", {time}"))
            .unwrap_or_default();
        lines.push(styled(
            DIM,
            format_args!("    {log}line {}{time}: {}", line.line, line.text),
        ));
    }
}

fn requirements(record: &Record, lines: &mut Vec<String>) {
    lines.push(styled(BOLD, "Requirements"));
    let mut untested = 0u64;
    for result in &record.requirements {
        let style = match result.status {
            Status::NotTested => {
                untested += 1;
                continue;
            }
            Status::Pass => style_of(Verdict::Pass),
            Status::Warn => style_of(Verdict::Warn),
            Status::Fail => style_of(Verdict::Fail),
            Status::Partial => Style::new(),
        };
        let status = styled(style, format_args!("{:<13}", result.status));
        lines.push(format!(
            "  {status} {}",
            plain(format_args!("{:<15} {}", result.id, result.note))
        ));
    }
    lines.push(format!(
        "  {:<13} {}, which cannot be judged from this traffic",
        Status::NotTested,
        count(untested, "requirement")
    ));
    lines.push(String::new());
}

/// The stations that share a known mistake.
fn mistakes(audit: &Audit, lines: &mut Vec<String>) {
    let failures = audit.stations.iter().flat_map(|station| {
        let failed = station
            .findings
            .iter()
            .filter(|finding| finding.verdict == Verdict::Fail);
        failed.filter_map(move |finding| {
            Some(((&finding.requirement, finding.hint.as_ref()?), who(station)))
        })
    });
    for ((rule, hint), stations) in group(failures)
        .into_iter()
        .filter(|_| audit.stations.len() > 1)
    {
        lines.push(styled(
            BOLD,
            format_args!("{rule} at {}: {hint}", count(stations.len(), "station")),
        ));
        lines.extend(
            stations
                .iter()
                .map(|station| plain(format_args!("  {station}"))),
        );
        lines.push(String::new());
    }
}

fn conclusion(record: &Record, audit: &Audit) -> String {
    let with = |verdict| {
        audit
            .stations
            .iter()
            .filter(|station| station.verdict == verdict)
            .count()
    };
    let (failed, warned, passed) = (
        with(Verdict::Fail),
        with(Verdict::Warn),
        with(Verdict::Pass),
    );
    let mut text = match failed + warned + passed {
        0 => "no inland message was heard, so no station could be judged.".to_owned(),
        all => format!(
            "of {}, {failed} failed, {warned} warned and {passed} passed.",
            count(all, "station")
        ),
    };
    if audit.other_stations > 0 {
        text += &format!(
            " {} sent no inland message.",
            count(audit.other_stations, "other station")
        );
    }
    if record.verdict == Verdict::Warn && warned == 0 {
        text += " A log was empty, or could not be read to its end.";
    }
    format!("{}: {text}", badge(record.verdict))
}

fn group<K: Ord, T>(items: impl Iterator<Item = (K, T)>) -> BTreeMap<K, Vec<T>> {
    let mut groups = BTreeMap::<_, Vec<T>>::new();
    items.for_each(|(key, item)| groups.entry(key).or_default().push(item));
    groups
}
