//! An audit on the console: the logs, each station, and last what a reader wants first, the sum of it.

use super::styles::{BOLD, DIM, one_line, style_of, styled};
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
    let place = match unread.lines.as_slice() {
        [] => return unread.reason.clone(),
        [line] => format!("line {line}"),
        lines => format!("lines {}", join(lines, ", ")),
    };
    let (count, reason) = (unread.count, &unread.reason);
    format!("{count} could not be read, at {place}{more}: {reason}")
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
    let heading = styled(BOLD, &log.name) + &one_line(format!(": {messages}{share} {times}"));
    let unread = log
        .unread
        .iter()
        .map(|it| one_line(format!("  {}", unread(it))));
    [heading].into_iter().chain(unread).collect()
}

fn who(station: &Station) -> String {
    let name = station.name.as_deref().unwrap_or("(no name)");
    format!("{:09} {name}", station.mmsi)
}

fn station(station: &Station, name_logs: bool, lines: &mut Vec<String>) {
    let who = styled(BOLD, who(station));
    let messages = count(station.messages, "message");
    lines.push(format!("{} {who}, {messages}", badge(station.verdict)));
    if !station.claims.is_empty() {
        let claims = station
            .claims
            .iter()
            .map(|claim| format!("{} {}", claim.name, claim.value));
        lines.push(one_line(format!("  says: {}", join(claims, ", "))));
    }
    for found in &station.findings {
        finding(found, name_logs, lines);
    }
    if !station.met.is_empty() {
        lines.push(styled(DIM, format!("  met: {}", station.met.join(", "))));
    }
    let not_judged = station.not_judged.iter();
    for (reason, rules) in group(not_judged.map(|it| (&it.value, it.name.as_str()))) {
        lines.push(styled(
            DIM,
            format!("  not judged: {}: {reason}", rules.join(", ")),
        ));
    }
}

fn finding(finding: &Finding, name_logs: bool, lines: &mut Vec<String>) {
    let (verdict, rule) = (badge(finding.verdict), styled(BOLD, &finding.requirement));
    let (count, out_of, summary) = (finding.count, finding.out_of, one_line(&finding.summary));
    lines.push(format!(
        "  {verdict} {rule}, {count} of {out_of}: {summary}"
    ));
    if let Some(hint) = &finding.hint {
        lines.push(one_line(format!("    note: {hint}")));
    }
    for line in &finding.evidence {
        let log = if name_logs {
            format!("{}, ", line.log)
        } else {
            String::new()
        };
        let time = line.time.as_ref();
        let time = time.map_or(String::new(), |time| format!(", {time}"));
        lines.push(styled(
            DIM,
            format!("    {log}line {}{time}: {}", line.line, line.text),
        ));
    }
}

fn requirements(record: &Record, lines: &mut Vec<String>) {
    lines.push(styled(BOLD, "Requirements"));
    let untested = record.requirements_with(Status::NotTested).count();
    for result in &record.requirements {
        let style = match result.status {
            Status::NotTested => continue,
            Status::Pass => style_of(Verdict::Pass),
            Status::Warn => style_of(Verdict::Warn),
            Status::Fail => style_of(Verdict::Fail),
            Status::Partial => Style::new(),
        };
        let status = styled(style, format!("{:<13}", result.status));
        lines.push(format!(
            "  {status} {}",
            one_line(format!("{:<15} {}", result.id, result.note))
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
        station
            .findings_with(Verdict::Fail)
            .filter_map(move |finding| {
                Some(((&finding.requirement, finding.hint.as_ref()?), who(station)))
            })
    });
    for ((rule, hint), stations) in group(failures)
        .into_iter()
        .filter(|_| audit.stations.len() > 1)
    {
        lines.push(styled(
            BOLD,
            format!("{rule} at {}: {hint}", count(stations.len(), "station")),
        ));
        for station in stations {
            lines.push(one_line(format!("  {station}")));
        }
        lines.push(String::new());
    }
}

fn conclusion(record: &Record, audit: &Audit) -> String {
    let [failed, warned, passed] =
        [Verdict::Fail, Verdict::Warn, Verdict::Pass].map(|it| audit.count_stations(it));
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
