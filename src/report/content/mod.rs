//! What a report says. Each sentence is written here once, for every form that the report takes.

mod audit;
mod bits;
mod breaches;
mod cases;
mod intervals;
mod particulars;
mod requirements;
mod summary;

pub use audit::{finding, finding_in_short, station_name};
pub use breaches::{breach, breach_in_short, is_breach};
pub use particulars::identity;

use super::document::{Block, Document, Ink, Level, Look, Row, Table, Text, bold, muted, plain};
use crate::record::{Body, Record, Verdict};
use crate::text::printable;
use std::collections::HashMap;
use std::fmt::Write;

pub fn document(record: &Record) -> Document {
    let (title, first_page, particulars, results) = match &record.body {
        Body::Run(run) => (
            "Inland AIS conformance test report",
            summary::of_run(record, run),
            particulars::of_run(record, run),
            vec![
                ("Requirements", requirements::section(record)),
                ("Failures and warnings", breaches::section(run)),
                ("Cases", cases::section(run)),
                ("Reporting intervals", intervals::section(run)),
                ("Bit coverage", bits::coverage(&run.coverage)),
            ],
        ),
        Body::Audit(audit) => (
            "Inland AIS traffic audit report",
            summary::of_audit(record, audit),
            particulars::of_audit(record, audit),
            vec![
                ("Logs", audit::logs(audit)),
                ("Requirements", requirements::section(record)),
                ("Findings by requirement", audit::overview(record, audit)),
                ("Stations with findings", audit::with_findings(audit)),
                ("Stations without findings", audit::without_findings(audit)),
            ],
        ),
    };
    let mut blocks = vec![Block::Heading(Level::Title, plain(title), None)];
    blocks.extend(first_page);
    blocks.extend([part("Contents"), Block::Contents, Block::PageBreak]);
    let sections = [("Particulars", particulars)].into_iter().chain(results).filter(|(_, body)| !body.is_empty());
    for (number, (name, body)) in (1..).zip(sections) {
        blocks.push(Block::Heading(Level::Section, plain(format!("{number}. {name}")), Some(anchor("section", name))));
        blocks.extend(body);
    }
    blocks.push(Block::End(muted(format!("End of report {}", record.id))));
    let simulated = matches!(&record.body, Body::Run(run) if run.simulated);
    let footer = format!("Report {}{}", printable(&record.id), if simulated { " · simulated unit" } else { "" });
    Document { title: title.to_owned(), footer, blocks }
}

/// A name that is safe in a URL, and differs for different ids.
fn anchor(kind: &str, id: &str) -> String {
    id.bytes().fold(format!("{kind}-"), |mut name, byte| {
        match byte {
            b'/' => name.push('.'),
            b'-' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => name.push(byte.into()),
            _ => drop(write!(name, "_{byte:02x}")),
        }
        name
    })
}

/// The id, leading to the place with its `anchor`.
fn link(kind: &str, id: &str) -> Text {
    plain(id).link(&anchor(kind, id))
}

fn links<'a>(kind: &str, ids: impl IntoIterator<Item = &'a String>) -> Text {
    Text::join(ids.into_iter().map(|id| link(kind, id)), ", ")
}

fn ink(verdict: Verdict) -> Ink {
    match verdict {
        Verdict::Skipped => Ink::Muted,
        Verdict::Pass => Ink::Pass,
        Verdict::Warn => Ink::Warn,
        Verdict::Blocked => Ink::Blocked,
        Verdict::Fail => Ink::Fail,
    }
}

fn badge(verdict: Verdict) -> Text {
    bold(verdict.to_string()).ink(ink(verdict))
}

fn part(title: &str) -> Block {
    Block::Heading(Level::Part, plain(title), None)
}

fn grid(columns: &'static [(&'static str, u8)], rows: impl IntoIterator<Item = Row>) -> Block {
    Block::Table(Table { look: Look::Grid, columns, rows: rows.into_iter().collect() })
}

/// Names beside their values. A name with no value is left out.
fn facts<'a>(rows: impl IntoIterator<Item = (&'a str, Text)>) -> Block {
    let rows = rows.into_iter().filter(|(_, value)| !value.is_empty());
    let rows = rows.map(|(name, value)| Row::new([muted(name), value])).collect();
    Block::Table(Table { look: Look::Facts, columns: &[("", 21), ("", 79)], rows })
}

/// Quoted lines, each beside its place or time.
fn listing(lines: impl IntoIterator<Item = (String, Text)>) -> Option<Block> {
    let rows: Vec<Row> = lines.into_iter().map(|(place, line)| Row::new([muted(place), line])).collect();
    (!rows.is_empty()).then_some(Block::Table(Table { look: Look::Listing, columns: &[("", 21), ("", 79)], rows }))
}

/// The values under each key, with the keys in the order in which they first came.
fn grouped<'a, T>(pairs: impl IntoIterator<Item = (&'a str, T)>) -> Vec<(&'a str, Vec<T>)> {
    let mut places = HashMap::new();
    let mut groups = Vec::new();
    for (key, value) in pairs {
        let place = *places.entry(key).or_insert(groups.len());
        if place == groups.len() {
            groups.push((key, Vec::new()));
        }
        groups[place].1.push(value);
    }
    groups
}

/// "2026-05-04T09:30:00Z" as people write it. Any other text stays as it is.
fn date(iso: &str) -> String {
    iso.parse::<jiff::Timestamp>()
        .map_or_else(|_| iso.to_owned(), |at| at.strftime("%Y-%m-%d %H:%M:%S UTC").to_string())
}
