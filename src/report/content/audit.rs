//! The results of an audit: the logs, the findings, and each station.

use super::{anchor, badge, date, facts, grid, grouped, link, listing};
use crate::record::{Audit, Finding, Record, Station, Verdict};
use crate::report::document::{Block, Level, Row, Text, bold, mono, muted, plain};
use crate::text::{count, join};
use std::cmp::Reverse;

pub fn logs(audit: &Audit) -> Vec<Block> {
    let time = |time: &Option<String>| time.as_deref().map_or_else(|| muted("no times"), |time| plain(date(time)));
    let rows = audit
        .logs
        .iter()
        .map(|log| Row::new([plain(&log.name), plain(log.messages.to_string()), time(&log.from), time(&log.to)]));
    let mut blocks = vec![grid(&[("Log", 42), ("Messages", 12), ("From", 23), ("To", 23)], rows)];
    let mut unread = Vec::new();
    for (log, lines) in audit.logs.iter().flat_map(|log| log.unread.iter().map(move |lines| (log, lines))) {
        let more = if lines.count > lines.lines.len() as u64 { ", …" } else { "" };
        let numbers = plain(join(&lines.lines, ", ")) + more;
        unread.push(Row::new([plain(&log.name), plain(&lines.reason), plain(lines.count.to_string()), numbers]));
    }
    if unread.is_empty() {
        blocks.push(Block::Paragraph(plain("Every line could be read.")));
    } else {
        blocks.push(Block::Caption(muted("These lines could not be read. They count against no station.")));
        blocks.push(grid(&[("Log", 26), ("Not read because", 34), ("Count", 8), ("Lines", 32)], unread));
    }
    blocks
}

/// Who breached what, with the gravest and most common first.
pub fn overview(record: &Record, audit: &Audit) -> Vec<Block> {
    let mut rows = Vec::new();
    for verdict in [Verdict::Fail, Verdict::Blocked, Verdict::Warn] {
        let findings =
            audit.stations.iter().flat_map(|station| station.findings.iter().map(move |found| (station, found)));
        let findings = findings.filter(|(_, found)| found.verdict == verdict);
        let mut groups = grouped(findings.map(|(station, found)| (found.requirement.as_str(), station)));
        groups.sort_by_key(|(_, stations)| Reverse(stations.len()));
        for (id, mut stations) in groups {
            stations.dedup_by_key(|station| station.mmsi);
            let statement = record.requirements.iter().find(|requirement| requirement.id == id);
            let statement = statement.map(|requirement| format!("The unit must {}.", requirement.statement));
            let names = stations.iter().map(|station| plain(station_name(station)).link(&station_anchor(station)));
            let text = Text::join([muted(statement.unwrap_or_default()), Text::join(names, ", ")], "\n");
            rows.push(Row::new([link("requirement", id), badge(verdict), plain(stations.len().to_string()), text]));
        }
    }
    if rows.is_empty() {
        return Vec::new();
    }
    vec![grid(&[("Requirement", 17), ("Result", 8), ("Count", 7), ("Stations", 68)], rows)]
}

pub fn with_findings(audit: &Audit) -> Vec<Block> {
    let mut stations: Vec<&Station> = audit.stations.iter().filter(|station| !station.findings.is_empty()).collect();
    stations.sort_by_key(|station| Reverse(station.verdict));
    let mut blocks = Vec::new();
    for station in stations {
        let title = badge(station.verdict) + "  " + plain(station_name(station));
        blocks.push(Block::Heading(Level::Part, title, Some(station_anchor(station))));
        blocks.push(facts([
            ("Says of itself", claims(station)),
            ("Met", met(station)),
            ("Not judged", not_judged(station)),
        ]));
        blocks.extend(station.findings.iter().flat_map(finding));
    }
    blocks
}

pub fn without_findings(audit: &Audit) -> Vec<Block> {
    let row = |station: &Station| {
        let labelled = |label: &str, text: Text| if text.is_empty() { text } else { muted(label) + text };
        let lines = [claims(station), labelled("Met: ", met(station)), labelled("Not judged: ", not_judged(station))];
        Row::new([bold(station_name(station)), Text::join(lines, "\n"), badge(station.verdict)])
    };
    let rows: Vec<Row> = audit.stations.iter().filter(|station| station.findings.is_empty()).map(row).collect();
    if rows.is_empty() {
        Vec::new()
    } else {
        vec![grid(&[("Station", 21), ("What the logs show", 71), ("Result", 8)], rows)]
    }
}

pub fn finding(finding: &Finding) -> Vec<Block> {
    let times = muted(format!(" ({} of {})", finding.count, count(finding.out_of, "time")));
    let text =
        badge(finding.verdict) + " " + link("requirement", &finding.requirement) + ": " + plain(&finding.summary);
    let hint = finding.hint.as_ref().map(|hint| muted("Likely cause: ") + bold(hint)).unwrap_or_default();
    let lines = finding.evidence.iter().map(|line| {
        let time = line.time.as_deref().map(|time| format!(", {}", date(time))).unwrap_or_default();
        (format!("{}:{}{time}", line.log, line.line), mono(&line.text))
    });
    [Block::Caption(Text::join([text + times, hint], "\n"))].into_iter().chain(listing(lines)).collect()
}

pub fn finding_in_short(finding: &Finding) -> String {
    format!("{}: {}", finding.requirement, finding.summary)
}

/// "226000001 NAME".
pub fn station_name(station: &Station) -> String {
    format!("{:09} {}", station.mmsi, station.name.as_deref().unwrap_or_default()).trim_end().to_owned()
}

fn station_anchor(station: &Station) -> String {
    anchor("station", &station.mmsi.to_string())
}

fn claims(station: &Station) -> Text {
    let claims = station.claims.iter().map(|claim| plain(format!("{} {}", claim.name, claim.value)));
    Text::join(claims.chain([plain(count(station.messages, "message"))]), "; ")
}

fn met(station: &Station) -> Text {
    plain(station.met.join(", "))
}

fn not_judged(station: &Station) -> Text {
    let reasons = grouped(station.not_judged.iter().map(|entry| (entry.value.as_str(), entry.name.as_str())));
    Text::join(reasons.into_iter().map(|(reason, ids)| plain(ids.join(", ")) + muted(format!(" ({reason})"))), "; ")
}
