//! The small parts that the sections of a report are made of.

use crate::record::Verdict;
use crate::report::document::{
    Block, Ink, Level, Look, Row, Table, Text, bold, mono, muted, plain,
};
use std::collections::BTreeMap;
use std::fmt::Write;

/// A name that is safe in a URL, and differs for different ids.
pub fn anchor(kind: &str, id: &str) -> String {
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
pub fn link(kind: &str, id: &str) -> Text {
    plain(id).link(&anchor(kind, id))
}

pub fn links<'a>(kind: &str, ids: impl IntoIterator<Item = &'a String>) -> Text {
    Text::join(ids.into_iter().map(|id| link(kind, id)), ", ")
}

pub fn ink(verdict: Verdict) -> Ink {
    match verdict {
        Verdict::Skipped => Ink::Muted,
        Verdict::Pass => Ink::Pass,
        Verdict::Warn => Ink::Warn,
        Verdict::Blocked => Ink::Blocked,
        Verdict::Fail => Ink::Fail,
    }
}

pub fn badge(verdict: Verdict) -> Text {
    bold(verdict.to_string()).ink(ink(verdict))
}

/// The text with what stands between backquotes set as code.
pub fn with_code(text: &str, style: fn(String) -> Text) -> Text {
    if text.matches('`').count() % 2 == 1 {
        return style(text.to_owned());
    }
    let parts = text.split('`').enumerate();
    Text::join(
        parts.map(|(index, part)| {
            if index % 2 == 1 {
                mono(part)
            } else {
                style(part.to_owned())
            }
        }),
        "",
    )
}

pub fn part(title: &str) -> Block {
    Block::Heading(Level::Part, plain(title), None)
}

/// A part that gets a bookmark.
pub fn marked_part(kind: &str, title: &str) -> Block {
    Block::Heading(Level::Part, plain(title), Some(anchor(kind, title)))
}

pub fn folded(summary: &str, blocks: Vec<Block>) -> Vec<Block> {
    Vec::from_iter((!blocks.is_empty()).then(|| Block::Fold(plain(summary), blocks)))
}

/// A detail, or the word that it is missing.
pub fn given(detail: &Option<String>) -> Text {
    filled(detail).map_or_else(|| plain("missing").ink(Ink::Warn), plain)
}

pub fn filled(detail: &Option<String>) -> Option<&str> {
    detail
        .as_deref()
        .map(str::trim)
        .filter(|text| !text.is_empty())
}

/// "80 pass, 2 fail".
pub fn tally(verdicts: impl Iterator<Item = Verdict> + Clone) -> Text {
    let order = [
        Verdict::Pass,
        Verdict::Warn,
        Verdict::Fail,
        Verdict::Blocked,
        Verdict::Skipped,
    ];
    let counts = order.map(|verdict| {
        (
            verdicts.clone().filter(|other| *other == verdict).count(),
            verdict,
        )
    });
    let counts = counts.into_iter().filter(|(number, _)| *number > 0);
    let text = Text::join(
        counts.map(|(number, verdict)| plain(format!("{number} ")) + badge(verdict)),
        ", ",
    );
    if text.is_empty() { plain("none") } else { text }
}

pub fn grid(columns: &'static [(&'static str, u8)], rows: impl IntoIterator<Item = Row>) -> Block {
    Block::Table(Table {
        look: Look::Grid,
        columns,
        rows: rows.into_iter().collect(),
    })
}

/// Names beside their values. A name with no value is left out.
pub fn facts<'a>(rows: impl IntoIterator<Item = (&'a str, Text)>) -> Block {
    let rows = rows.into_iter().filter(|(_, value)| !value.is_empty());
    let rows = rows
        .map(|(name, value)| Row::new([muted(name), value]))
        .collect();
    Block::Table(Table {
        look: Look::Facts,
        columns: &[("", 21), ("", 79)],
        rows,
    })
}

/// Quoted lines, each beside its place or time.
pub fn listing(rows: Vec<Row>) -> Option<Block> {
    (!rows.is_empty()).then_some(Block::Table(Table {
        look: Look::Listing,
        columns: &[("", 24), ("", 76)],
        rows,
    }))
}

/// As many of the findings in `rows` as the first page has room for, and the way to the `section` with them all.
pub fn foremost(
    columns: &'static [(&'static str, u8)],
    rows: Vec<Row>,
    section: &str,
) -> Vec<Block> {
    const ROOM: usize = 6;
    if rows.is_empty() {
        return Vec::new();
    }
    let more = rows.len().saturating_sub(ROOM);
    let more = (more > 0)
        .then(|| Row::new([muted(format!("{more} more under ")) + link("section", section)]));
    vec![
        part("Main findings"),
        grid(columns, rows.into_iter().take(ROOM).chain(more)),
    ]
}

/// The values under each key, with the keys in the order in which they first came.
pub fn grouped<K: Ord + Clone, T>(pairs: impl IntoIterator<Item = (K, T)>) -> Vec<(K, Vec<T>)> {
    let mut places = BTreeMap::new();
    let mut groups = Vec::new();
    for (key, value) in pairs {
        let place = *places.entry(key.clone()).or_insert(groups.len());
        if place == groups.len() {
            groups.push((key, Vec::new()));
        }
        groups[place].1.push(value);
    }
    groups
}

/// "2026-05-04T09:30:00Z" as people write it. Any other text stays as it is.
pub fn date(iso: &str) -> String {
    iso.parse::<jiff::Timestamp>().map_or_else(
        |_| iso.to_owned(),
        |at| at.strftime("%Y-%m-%d %H:%M:%S UTC").to_string(),
    )
}
