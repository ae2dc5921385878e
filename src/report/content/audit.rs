//! The results of an audit: the logs, the findings, and each station.

use super::parts::{
    anchor, badge, caption, date, facts, first_findings, grid, grid_if_any, grouped, link, listing,
    marked_part, paragraph, with_code,
};
use crate::record::{Audit, Finding, Station, Unread};
use crate::report::document::{Block, Row, Text, bold, mono, muted, plain};
use crate::text::{count, join};
use std::cmp::Reverse;

pub fn logs(audit: &Audit) -> Vec<Block> {
    let time = |time: &Option<String>| {
        time.as_deref()
            .map_or_else(|| muted("no times"), |time| plain(date(time)))
    };
    let rows = audit.logs.iter().map(|log| {
        let messages = match log.messages_with_time {
            Some(timed) => format!("{}, only {timed} with a time", log.messages),
            None => log.messages.to_string(),
        };
        Row::new([
            plain(&log.name),
            plain(messages),
            time(&log.from),
            time(&log.to),
        ])
    });
    let columns = &[("Log", 42), ("Messages", 12), ("From", 23), ("To", 23)];
    let mut blocks = vec![grid(columns, rows)];
    let mut unread = Vec::new();
    for log in audit.logs.iter().filter(|log| !log.unread.is_empty()) {
        unread.push(Row {
            leads: true,
            ..Row::new([plain(&log.name)])
        });
        unread.extend(log.unread.iter().map(unread_row));
    }
    if unread.is_empty() {
        blocks.push(paragraph("Every line could be read."));
    } else {
        blocks.push(caption(
            "These lines could not be read. They count against no station.",
        ));
        let columns = &[("Not read because", 42), ("Count", 12), ("Lines", 46)];
        blocks.push(grid(columns, unread));
    }
    blocks
}

fn unread_row(unread: &Unread) -> Row {
    let has_more = !unread.lines.is_empty() && unread.count > unread.lines.len() as u64;
    Row::new([
        plain(&unread.reason),
        plain(unread.count.to_string()),
        plain(join(&unread.lines, ", ")) + if has_more { ", …" } else { "" },
    ])
}

/// The stations that breached one requirement with one verdict and, as far as is known, for one cause.
struct Group<'a> {
    finding: &'a Finding,
    stations: Vec<&'a Station>,
}

/// The gravest and most common first.
fn groups(audit: &Audit) -> Vec<Group<'_>> {
    let findings = audit
        .stations
        .iter()
        .flat_map(|station| station.findings.iter().map(move |found| (found, station)));
    let groups = grouped(
        findings.map(|pair @ (found, _)| ((&found.requirement, found.verdict, &found.hint), pair)),
    );
    let group = |(_, members): (_, Vec<(_, _)>)| {
        let mut stations: Vec<&Station> = members.iter().map(|(_, station)| *station).collect();
        stations.dedup_by_key(|station| station.mmsi);
        Group {
            finding: members[0].0,
            stations,
        }
    };
    let mut groups: Vec<Group> = groups.into_iter().map(group).collect();
    groups.sort_by_key(|group| Reverse((group.finding.verdict, group.stations.len())));
    groups
}

fn group_row(Group { finding, stations }: &Group, text: Text) -> Row {
    let number = plain(stations.len().to_string());
    Row::new([
        link("requirement", &finding.requirement),
        badge(finding.verdict),
        number,
        text,
    ])
}

/// For the first page.
pub fn main_findings(audit: &Audit) -> Vec<Block> {
    let row = |group: &Group| {
        let example = || {
            muted(format!("{}: ", station_name(group.stations[0]))) + plain(&group.finding.summary)
        };
        let text = group.finding.hint.as_ref().map_or_else(example, plain);
        group_row(group, text)
    };
    let columns = &[
        ("Requirement", 19),
        ("Result", 8),
        ("Stations", 9),
        ("Likely cause, or an example", 64),
    ];
    first_findings(columns, groups(audit).iter().map(row).collect(), FINDINGS)
}

pub const FINDINGS: &str = "Findings by requirement";

pub fn overview(audit: &Audit) -> Vec<Block> {
    let row = |group: &Group| {
        let names = group
            .stations
            .iter()
            .map(|station| plain(station_name(station)).link(&station_anchor(station)));
        let lines = [Text::join(names, "; "), cause(group.finding)];
        group_row(group, Text::join(lines, "\n"))
    };

    let columns = &[
        ("Requirement", 19),
        ("Result", 8),
        ("Stations", 9),
        ("MMSI and name", 64),
    ];
    grid_if_any(columns, groups(audit).iter().map(row))
}

fn cause(finding: &Finding) -> Text {
    finding
        .hint
        .as_ref()
        .map(|hint| muted("Likely cause: ") + with_code(hint, bold))
        .unwrap_or_default()
}

pub fn with_findings(audit: &Audit) -> Vec<Block> {
    let mut stations: Vec<&Station> = audit
        .stations
        .iter()
        .filter(|station| !station.findings.is_empty())
        .collect();
    stations.sort_by_key(|station| Reverse(station.verdict));
    let mut blocks = Vec::new();
    for station in stations {
        let title = badge(station.verdict) + "  " + plain(station_name(station));
        blocks.push(marked_part(title, station_anchor(station)));
        blocks.extend(station.findings.iter().flat_map(finding));
        blocks.push(facts([
            ("Reported data", claims(station)),
            ("Met", met(station)),
            ("Not judged", not_judged(station)),
        ]));
    }
    blocks
}

pub fn without_findings(audit: &Audit) -> Vec<Block> {
    let row = |station: &Station| {
        let lines = [
            claims(station),
            met(station).labelled(muted("Met: ")),
            not_judged(station).labelled(muted("Not judged: ")),
        ];
        Row::new([
            bold(station_name(station)),
            Text::join(lines, "\n"),
            badge(station.verdict),
        ])
    };
    let stations = audit.stations.iter().filter(|it| it.findings.is_empty());
    let columns = &[("Station", 21), ("What the logs show", 71), ("Result", 8)];
    grid_if_any(columns, stations.map(row))
}

pub fn finding(finding: &Finding) -> Vec<Block> {
    let times = muted(format!(
        " ({} of {})",
        finding.count,
        count(finding.out_of, "time")
    ));
    let text = badge(finding.verdict)
        + " "
        + link("requirement", &finding.requirement)
        + ": "
        + plain(&finding.summary);
    let mut rows = Vec::new();
    for lines in finding.evidence.chunk_by(|a, b| a.log == b.log) {
        rows.push(Row::new([muted(format!("Lines of {}", lines[0].log))]));
        rows.extend(lines.iter().map(|line| {
            let time = line
                .time
                .as_deref()
                .map(|time| format!(" · {}", date(time).trim_end_matches(" UTC")));
            Row::new([
                muted(format!("{}{}", line.line, time.unwrap_or_default())),
                mono(&line.text),
            ])
        }));
    }
    let heading = Block::Caption(Text::join([text + times, cause(finding)], "\n"));
    [heading].into_iter().chain(listing(rows)).collect()
}

pub fn finding_in_short(finding: &Finding) -> String {
    format!("{}: {}", finding.requirement, finding.summary)
}

/// "226000001 NAME".
pub fn station_name(station: &Station) -> String {
    let name = station.name.as_deref().unwrap_or_default();
    let both = format!("{:09} {name}", station.mmsi);
    both.trim_end().to_owned()
}

fn station_anchor(station: &Station) -> String {
    anchor("station", &station.mmsi.to_string())
}

fn claims(station: &Station) -> Text {
    let claims = station
        .claims
        .iter()
        .map(|claim| plain(format!("{} {}", claim.name, claim.value)));
    let messages = plain(count(station.messages, "message"));
    Text::join(claims.chain([messages]), "; ")
}

fn met(station: &Station) -> Text {
    plain(station.met.join(", "))
}

fn not_judged(station: &Station) -> Text {
    let reasons = grouped(station.not_judged.iter().map(|it| (&it.value, &it.name)));
    let line = |(reason, ids)| plain(join(ids, ", ")) + muted(format!(" ({reason})"));
    Text::join(reasons.into_iter().map(line), "; ")
}
