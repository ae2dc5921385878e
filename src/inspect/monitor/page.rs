//! Labelled sections, fitted into the columns and rows of a terminal.

use crate::report::styles::one_line;
use anstyle::Style;

const LABEL_WIDTH: usize = 13;
const CUT: &str = " ...";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size {
    pub columns: usize,
    pub rows: usize,
}

pub struct Section {
    label: String,
    style: Style,
    body: Body,
    rank: Rank,
}

/// Who gets rows first, where there are too few.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rank {
    Urgent,
    Usual,
    Minor,
}

enum Body {
    /// Filled into lines, with the separator between them.
    Items(Vec<String>, &'static str),
    /// Each on a line of its own.
    Rows(Vec<String>),
}

impl Section {
    pub fn list(label: &str, items: Vec<String>) -> Self {
        Self::new(label, Body::Items(items, ","))
    }

    pub fn prose(label: &str, text: &str) -> Self {
        let words = text.split(' ').map(str::to_owned);
        Self::new(label, Body::Items(words.collect(), ""))
    }

    pub fn rows(label: &str, rows: Vec<String>) -> Self {
        Self::new(label, Body::Rows(rows))
    }

    fn new(label: &str, body: Body) -> Self {
        Self {
            label: label.to_owned(),
            style: Style::new(),
            body,
            rank: Rank::Usual,
        }
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }

    pub fn ranked(self, rank: Rank) -> Self {
        Self { rank, ..self }
    }

    /// At most `most`, without the label.
    fn lines(&self, columns: usize, most: usize) -> Vec<String> {
        match &self.body {
            Body::Rows(rows) => rows.iter().take(most).map(one_line).collect(),
            Body::Items(items, separator) => {
                let room = columns.saturating_sub(self.indent());
                fill(items, separator, room, most)
            }
        }
    }

    fn indent(&self) -> usize {
        match self.label.len() {
            0 => 0,
            length => LABEL_WIDTH.max(length + 1),
        }
    }

    fn draw(&self, lines: &[String], rows: usize, columns: usize) -> Vec<String> {
        let (bold, style, indent) = (self.style.bold(), self.style, self.indent());
        let room = columns.saturating_sub(indent);
        let draw_line = |(index, line): (usize, &String)| {
            let label = if index == 0 { &self.label } else { "" };
            let label = first(&format!("{label:indent$}"), columns);
            let hides_more = index + 1 == rows && rows < lines.len();
            let text = cut(line, room, hides_more);
            format!("{bold}{label}{bold:#}{style}{text}{style:#}")
        };
        lines.iter().take(rows).enumerate().map(draw_line).collect()
    }
}

/// Lines with colours, none wider than the size and no more than it has rows. `...` marks what was cut.
pub fn fit(sections: &[Section], size: Size) -> Vec<String> {
    let lines: Vec<_> = sections
        .iter()
        .map(|section| section.lines(size.columns, size.rows.saturating_add(1)))
        .collect();
    let rows = share_rows(sections, &lines, size.rows);
    let parts = sections.iter().zip(&lines).zip(rows);
    parts
        .flat_map(|((section, lines), rows)| section.draw(lines, rows, size.columns))
        .collect()
}

/// Rows are dealt one at a time, so that no section takes all.
fn share_rows(sections: &[Section], lines: &[Vec<String>], mut left: usize) -> Vec<usize> {
    let mut rows = vec![0; sections.len()];
    let mut deal_one_each = |ranks: &[Rank]| {
        let before = left;
        for (index, section) in sections.iter().enumerate() {
            let wants_more = rows[index] < lines[index].len();
            if left > 0 && wants_more && ranks.contains(&section.rank) {
                rows[index] += 1;
                left -= 1;
            }
        }
        left < before
    };
    deal_one_each(&[Rank::Urgent, Rank::Usual]);
    while deal_one_each(&[Rank::Urgent]) {}
    deal_one_each(&[Rank::Minor]);
    while deal_one_each(&[Rank::Usual]) {}
    while deal_one_each(&[Rank::Minor]) {}
    rows
}

fn fill(items: &[String], separator: &str, room: usize, most: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for (index, item) in items.iter().enumerate() {
        let mut item = one_line(item);
        if index + 1 < items.len() {
            item += separator;
        }
        let is_full = lines.len() == most;
        match lines.last_mut() {
            Some(line) if width(line) + 1 + width(&item) <= room => *line += &format!(" {item}"),
            _ if is_full => break,
            _ => lines.push(item),
        }
    }
    lines
}

fn cut(line: &str, room: usize, hides_more: bool) -> String {
    if width(line) <= room && !hides_more {
        return line.to_owned();
    }
    let mut kept = first(line, room.saturating_sub(CUT.len()));
    // Half a number would read as another number.
    if kept.len() < line.len() {
        kept.truncate(kept.rfind(' ').unwrap_or(0));
    }
    first(&format!("{}{CUT}", kept.trim_end()), room)
}

fn first(text: &str, characters: usize) -> String {
    text.chars().take(characters).collect()
}

fn width(text: &str) -> usize {
    text.chars().count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn page(columns: usize, rows: usize) -> Vec<String> {
        let items = ["length 85.7 m", "beam 9.5 m", "draught 2.63 m"].map(str::to_owned);
        let sections = [
            Section::list("FI 10", items.to_vec()),
            Section::prose("Alarms", "001 the transmitter is \x1b[2J off").ranked(Rank::Urgent),
        ];
        let plain = |line: &String| anstream::adapter::strip_str(line).to_string();
        let lines = fit(&sections, Size { columns, rows });
        lines.iter().map(plain).collect()
    }

    #[test]
    fn what_is_urgent_stays_whole_and_a_cut_is_marked() {
        assert_eq!(
            page(38, 3),
            [
                "FI 10        length 85.7 m, ...",
                "Alarms       001 the transmitter is",
                "             \\u{1b}[2J off",
            ]
        );
    }

    #[test]
    fn a_page_of_any_size_keeps_within_it() {
        for (columns, rows) in (0..60).flat_map(|columns| (0..6).map(move |rows| (columns, rows))) {
            let lines = page(columns, rows);
            assert!(lines.len() <= rows);
            assert!(lines.iter().all(|line| width(line) <= columns), "{lines:?}");
        }
    }
}
