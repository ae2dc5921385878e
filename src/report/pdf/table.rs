//! Turns a table into strips, one a line, so that a row of any height can go on over pages.

use super::fonts::Fonts;
use super::pages::{Mark, Strip, WIDTH};
use super::typesetting::{SMALL, set};
use super::wrap::{Type, wrap};
use crate::report::document::{Drawing, Face, Ink, Look, RULE, Row, Table};
use std::rc::Rc;

const INSET: f32 = 3.0;
/// A row up to this many lines stays on one page.
const WHOLE_ROW: usize = 10;

pub fn strips<'a>(fonts: &Fonts, table: &'a Table) -> Vec<Strip<'a>> {
    let mut edges = vec![0.0];
    for (_, share) in table.columns {
        edges.push(edges[edges.len() - 1] + WIDTH * f32::from(*share) / 100.0);
    }
    let titled = table.look == Look::Grid;
    let mut strips = Vec::from_iter(titled.then(|| titles(table, &edges)));
    let bare_head = titled.then(|| Rc::new(titles(table, &edges)));
    let mut head = bare_head.clone();
    for (index, row) in table.rows.iter().enumerate() {
        let mut lines = lines(fonts, table.look, row, &edges);
        for line in &mut lines {
            line.head = if row.leads {
                bare_head.clone()
            } else {
                head.clone()
            };
        }
        let next = table.rows.get(index + 1);
        if let (Some(last), Some(next)) = (lines.last_mut(), next) {
            // Short tables of other looks read as one thing.
            last.sticks = ((row.leads || row.is_remark()) && !next.leads)
                || (!titled && table.rows.len() <= WHOLE_ROW);
        }
        strips.append(&mut lines);
        if row.leads {
            let name = row
                .cells
                .iter()
                .flat_map(|cell| cell.runs())
                .next()
                .map_or("", |(_, name)| name);
            head = Some(Rc::new(continued(titles(table, &edges), name)));
        }
    }
    strips
}

fn titles<'a>(table: &Table, edges: &[f32]) -> Strip<'a> {
    let (height, colour) = (SMALL.leading() + 4.0, Ink::Plain.colour());
    let title = |((title, _), left): (&(&str, u8), &f32)| {
        label(
            title,
            (left + INSET, SMALL.size + 1.5),
            Face::Bold,
            Ink::Plain,
        )
    };
    let marks = table
        .columns
        .iter()
        .zip(edges)
        .map(title)
        .chain([Mark::Box([0.0, height - 0.6, WIDTH, 0.6], colour)]);
    Strip {
        height,
        marks: marks.collect(),
        sticks: true,
        ..Strip::default()
    }
}

/// Adds to the head of a page that what goes on there belongs to `name`.
pub fn continued<'a>(mut head: Strip<'a>, name: &str) -> Strip<'a> {
    // Short enough for one line in the widest letters.
    let cut = name.char_indices().nth(56).map_or(name.len(), |(at, _)| at);
    let text = format!(
        "{}{} (continued)",
        &name[..cut],
        if cut < name.len() { "…" } else { "" }
    );
    let height = SMALL.leading() + 3.0;
    head.marks.push(Mark::Box(
        [0.0, head.height, WIDTH, height],
        Ink::Muted.tint(),
    ));
    head.marks.push(label(
        &text,
        (INSET, head.height + SMALL.size + 1.5),
        Face::Regular,
        Ink::Muted,
    ));
    head.height += height;
    head
}

fn label<'a>(text: &str, at: (f32, f32), face: Face, ink: Ink) -> Mark<'a> {
    Mark::Text {
        at,
        size: SMALL.size,
        face,
        colour: ink.colour(),
        text: text.to_owned(),
    }
}

fn lines<'a>(fonts: &Fonts, look: Look, row: &'a Row, edges: &[f32]) -> Vec<Strip<'a>> {
    let (size, padding) = match look {
        Look::Grid => (SMALL.size, 1.8),
        Look::Facts => (8.0, 0.7),
        Look::Listing => (7.0, 1.0),
    };
    let setting = Type { size, ..SMALL };
    let span = row.first_span(edges.len() - 1);
    let lefts = [&edges[0]].into_iter().chain(&edges[span..]);
    let cells = row.cells.iter().zip(lefts.zip(&edges[span..]));
    let cells: Vec<_> = cells
        .map(|(cell, (left, right))| (left, wrap(fonts, cell, setting, right - left - 2.0 * INSET)))
        .collect();
    let drawn = row.drawing.as_ref().map_or(1, |drawing| {
        (drawing.height / setting.leading()).ceil() as usize
    });
    let count = cells
        .iter()
        .map(|(_, lines)| lines.len())
        .fold(drawn, usize::max);

    let above = |index: usize| if index == 0 { padding } else { 0.0 };
    let blank = |index: usize| {
        let last = index + 1 == count;
        let height = above(index) + setting.leading() + if last { padding } else { 0.0 };
        let mut strip = Strip {
            height,
            sticks: !last && index < WHOLE_ROW,
            ..Strip::default()
        };
        if row.leads || look == Look::Listing {
            strip.shade(if row.leads { Ink::Muted } else { Ink::Plain }.tint());
        }
        if last && look == Look::Grid && !row.is_remark() {
            strip
                .marks
                .push(Mark::Box([0.0, height - 0.4, WIDTH, 0.4], RULE));
        }
        strip
    };
    let mut strips: Vec<Strip> = (0..count).map(blank).collect();
    for (left, lines) in cells {
        for (index, line) in lines.into_iter().enumerate() {
            set(
                &mut strips[index].marks,
                line,
                (left + INSET, above(index)),
                setting,
                Ink::Plain,
            );
        }
    }
    strips[0]
        .marks
        .extend(row.anchor.as_deref().map(Mark::Anchor));
    if let Some(drawing) = &row.drawing {
        strips[0].marks.extend(draw(
            fonts,
            drawing,
            (edges[edges.len() - 2] + INSET, padding + 2.0),
        ));
    }
    strips
}

fn draw<'a>(
    fonts: &Fonts,
    drawing: &Drawing,
    (left, top): (f32, f32),
) -> impl Iterator<Item = Mark<'a>> {
    let polygons = drawing.polygons.iter().map(move |(colour, points)| {
        Mark::Polygon(
            points.iter().map(|(x, y)| (left + x, top + y)).collect(),
            *colour,
        )
    });
    polygons.chain(drawing.labels.iter().map(move |((x, y), text)| {
        let (size, face) = (Drawing::LABEL_SIZE, Face::Regular);
        let at = (left + x - fonts.get(face).width(text) * size / 2.0, top + y);
        Mark::Text {
            at,
            size,
            face,
            colour: Ink::Muted.colour(),
            text: text.clone(),
        }
    }))
}
