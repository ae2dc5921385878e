//! The small parts that the sections of a report are made of.

use crate::nmea::unpadded;
use crate::record::Verdict;
use crate::report::document::{
    Block, Columns, Ink, Level, Look, Row, Table, Text, bold, mono, muted, plain,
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
    let styled = |(index, part): (usize, &str)| match index % 2 {
        1 => mono(part),
        _ => style(part.to_owned()),
    };
    Text::join(text.split('`').enumerate().map(styled), "")
}

pub fn paragraph(text: impl AsRef<str>) -> Block {
    Block::Paragraph(plain(text))
}

pub fn caption(text: impl AsRef<str>) -> Block {
    Block::Caption(muted(text))
}

pub fn part(title: &str) -> Block {
    Block::Heading(Level::Part, plain(title), None)
}

/// A part that links lead to, and that gets a bookmark.
pub fn marked_part(title: Text, anchor: String) -> Block {
    Block::Heading(Level::Part, title, Some(anchor))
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

/// What a unit says of itself. Records before 0.13 have the `@` with which it pads that.
pub fn reported(detail: &Option<String>) -> Option<&str> {
    filled(detail).map(unpadded).filter(|text| !text.is_empty())
}

/// In the order in which they are counted.
pub const VERDICTS: [Verdict; 5] = [
    Verdict::Pass,
    Verdict::Warn,
    Verdict::Fail,
    Verdict::Blocked,
    Verdict::Skipped,
];

/// "80 pass, 2 fail".
pub fn tally(verdicts: impl Iterator<Item = Verdict> + Clone) -> Text {
    let number = |verdict| verdicts.clone().filter(|it| *it == verdict).count();
    let counts = VERDICTS.map(|verdict| counted(number(verdict), badge(verdict)));
    Text::join(counts, ", ").or(plain("none"))
}

/// "80 pass", and nothing for none.
pub fn counted(number: usize, badge: Text) -> Text {
    match number {
        0 => Text::default(),
        _ => plain(format!("{number} ")) + badge,
    }
}

pub fn grid(columns: Columns, rows: impl IntoIterator<Item = Row>) -> Block {
    Block::Table(Table {
        look: Look::Grid,
        columns,
        rows: rows.into_iter().collect(),
    })
}

/// As [`grid`], but nothing where there are no rows.
pub fn grid_if_any(columns: Columns, rows: impl Iterator<Item = Row>) -> Vec<Block> {
    let mut rows = rows.peekable();
    Vec::from_iter(rows.peek().is_some().then(|| grid(columns, rows)))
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
pub fn first_findings(columns: Columns, rows: Vec<Row>, section: &str) -> Vec<Block> {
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

/// "2026-05-04" of such a time.
pub fn day(iso: &str) -> String {
    iso.split('T').next().unwrap_or_default().to_owned()
}
