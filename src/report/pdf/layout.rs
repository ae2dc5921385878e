//! Turns blocks into strips.

use super::fonts::Fonts;
use super::pages::{LOGO, Mark, PageBreak, Strip, WIDTH};
use super::table;
use super::typesetting::{BODY, SMALL, set};
use super::wrap::{Line, Type, line_width, wrap};
use crate::report::document::{Block, Colour, Document, Face, Ink, Level, Text, Tile, unfolded};
use std::rc::Rc;

const TILE: Type = Type {
    size: 6.5,
    face: Face::Regular,
};

const fn heavy(size: f32) -> Type {
    Type {
        size,
        face: Face::Bold,
    }
}

pub fn strips<'a>(fonts: &Fonts, document: &'a Document) -> Vec<Strip<'a>> {
    let mut all = Vec::new();
    let mut page_break = PageBreak::None;
    let mut part = None;
    for block in unfolded(&document.blocks) {
        let (gap, mut strips) = match block {
            Block::Heading(level, text, anchor) => heading(fonts, *level, text, anchor.as_deref()),
            Block::Logo(format, bytes) => (
                0.0,
                vec![Strip {
                    height: LOGO.1 + 4.0,
                    marks: vec![Mark::Logo(*format, bytes)],
                    ..Strip::default()
                }],
            ),
            Block::Paragraph(text) => (3.0, paragraph(fonts, text, BODY, Ink::Plain, 0.0)),
            Block::Caption(text) => (5.0, stuck(paragraph(fonts, text, SMALL, Ink::Plain, 0.0))),
            Block::Notice(ink, title, text) => (7.0, notice(fonts, *ink, title, text)),
            Block::Table(rows) => (4.0, table::strips(fonts, rows)),
            Block::Tiles(tiles) => (4.0, flow(fonts, tiles)),
            Block::Blanks(labels) => (30.0, vec![blanks(fonts, labels)]),
            Block::Contents => (
                3.0,
                document
                    .sections()
                    .map(|(title, anchor)| entry(fonts, title, anchor))
                    .collect(),
            ),
            Block::End(text) => (16.0, end(fonts, text)),
            Block::FirstPageEnd => {
                page_break = PageBreak::OffTheFirstPage;
                continue;
            }
            Block::NewPage => {
                page_break = PageBreak::Always;
                continue;
            }
            Block::Fold(..) => continue,
        };
        // Neither a signature nor the end mark may stand alone on a page.
        if let (Block::Blanks(_) | Block::End(_), Some(Strip { sticks, .. })) =
            (block, all.last_mut())
        {
            *sticks = true;
        }
        // Without this, the top of a page could show findings and not whose they are.
        if let Block::Heading(level, text, _) = block {
            part = (*level == Level::Part)
                .then(|| Rc::new(table::continued(Strip::default(), &text.unstyled())));
        } else {
            strips
                .iter_mut()
                .filter(|strip| strip.head.is_none())
                .for_each(|strip| strip.head = part.clone());
        }
        if let Some(first) = strips.first_mut() {
            first.gap = gap;
            first.page_break = std::mem::take(&mut page_break);
        }
        all.append(&mut strips);
    }
    all
}

fn paragraph<'a>(
    fonts: &Fonts,
    text: &'a Text,
    setting: Type,
    ink: Ink,
    inset: f32,
) -> Vec<Strip<'a>> {
    let lines = wrap(fonts, text, setting, WIDTH - 2.0 * inset);
    let last = lines.len().saturating_sub(1);
    let strip = |(index, line)| {
        let mut strip = Strip {
            height: setting.leading(),
            sticks: index < last,
            ..Strip::default()
        };
        set(&mut strip.marks, line, (inset, 0.0), setting, ink);
        strip
    };
    lines.into_iter().enumerate().map(strip).collect()
}

fn stuck(mut strips: Vec<Strip>) -> Vec<Strip> {
    strips.iter_mut().for_each(|strip| strip.sticks = true);
    strips
}

fn rule<'a>(gap: f32, colour: Colour) -> Strip<'a> {
    Strip {
        height: 4.0,
        gap,
        marks: vec![Mark::Box([0.0, 0.0, WIDTH, 1.0], colour)],
        sticks: true,
        ..Strip::default()
    }
}

fn heading<'a>(
    fonts: &Fonts,
    level: Level,
    text: &'a Text,
    anchor: Option<&'a str>,
) -> (f32, Vec<Strip<'a>>) {
    let (gap, size, ink) = match level {
        Level::Title => (0.0, 19.0, Ink::Accent),
        Level::Section => (20.0, 12.5, Ink::Accent),
        Level::Part => (11.0, 9.0, Ink::Plain),
    };
    let mut strips = stuck(paragraph(fonts, text, heavy(size), ink, 0.0));
    if let (Some(first), Some(anchor)) = (strips.first_mut(), anchor) {
        first.marks.push(Mark::Anchor(anchor));
    }
    strips.extend((level != Level::Part).then(|| rule(2.0, ink.colour())));
    (gap, strips)
}

fn notice<'a>(fonts: &Fonts, ink: Ink, title: &'a Text, text: &'a Text) -> Vec<Strip<'a>> {
    let padding = || Strip {
        height: 6.0,
        ..Strip::default()
    };
    let mut strips = vec![padding()];
    strips.extend(paragraph(fonts, title, heavy(13.0), ink, 12.0));
    strips.extend(paragraph(
        fonts,
        text,
        Type { size: 9.5, ..BODY },
        Ink::Plain,
        12.0,
    ));
    let mut strips = stuck(strips);
    strips.push(padding());
    for strip in &mut strips {
        strip.shade(ink.tint());
        strip.marks.push(Mark::Box(
            [0.0, 0.0, 3.5, strip.height + Strip::OVERLAP],
            ink.colour(),
        ));
    }
    strips
}

fn flow<'a>(fonts: &Fonts, tiles: &'a [Tile]) -> Vec<Strip<'a>> {
    const PADDING: f32 = 2.5;
    const GAP: f32 = 2.0;
    let mut strips: Vec<Strip> = Vec::new();
    let mut x = WIDTH;
    for tile in tiles {
        // A label too long for the page is cut, since a strip cannot be.
        let first_line = |text| {
            wrap(fonts, text, TILE, WIDTH - 2.0 * PADDING)
                .into_iter()
                .next()
        };
        let lines: Vec<Line> = [&tile.label]
            .into_iter()
            .chain(&tile.lines)
            .filter_map(first_line)
            .collect();
        let width = lines.iter().map(line_width).fold(0.0, f32::max) + 2.0 * PADDING;
        let height = lines.len() as f32 * TILE.leading() + PADDING;
        if x + width > WIDTH {
            strips.push(Strip {
                gap: GAP,
                sticks: true,
                ..Strip::default()
            });
            x = 0.0;
        }
        let Some(strip) = strips.last_mut() else {
            continue;
        };
        strip.height = strip.height.max(height);
        strip.marks.push(Mark::Box(
            [x, 0.0, width, height],
            if tile.flagged { Ink::Fail } else { Ink::Plain }.tint(),
        ));
        for (index, line) in lines.into_iter().enumerate() {
            set(
                &mut strip.marks,
                line,
                (x + PADDING, 1.0 + index as f32 * TILE.leading()),
                TILE,
                Ink::Plain,
            );
        }
        x += width + GAP;
    }
    if let Some(last) = strips.last_mut() {
        last.sticks = false;
    }
    strips
}

fn blanks<'a>(fonts: &Fonts, labels: &'a [Text]) -> Strip<'a> {
    const BETWEEN: f32 = 24.0;
    let pitch = (WIDTH + BETWEEN) / labels.len() as f32;
    let mut strip = Strip {
        height: SMALL.leading() + 2.0,
        ..Strip::default()
    };
    for (index, label) in labels.iter().enumerate() {
        let left = index as f32 * pitch;
        strip.marks.push(Mark::Box(
            [left, 0.0, pitch - BETWEEN, 0.5],
            Ink::Plain.colour(),
        ));
        for line in wrap(fonts, label, SMALL, f32::INFINITY) {
            set(&mut strip.marks, line, (left, 2.0), SMALL, Ink::Plain);
        }
    }
    strip
}

fn entry<'a>(fonts: &Fonts, title: &'a Text, anchor: &'a str) -> Strip<'a> {
    let (width, height) = (WIDTH * 0.5, BODY.leading());
    let page = Mark::PageOf {
        at: (width, BODY.size),
        size: BODY.size,
        anchor,
    };
    let mut strip = Strip {
        height,
        marks: vec![Mark::Link([0.0, 0.0, width, height], anchor), page],
        ..Strip::default()
    };
    for line in wrap(fonts, title, BODY, f32::INFINITY) {
        set(&mut strip.marks, line, (0.0, 0.0), BODY, Ink::Accent);
    }
    strip
}

fn end<'a>(fonts: &Fonts, text: &'a Text) -> Vec<Strip<'a>> {
    let centred = |line: Line<'a>| {
        let mut strip = Strip {
            height: BODY.leading(),
            ..Strip::default()
        };
        let left = (WIDTH - line_width(&line)) / 2.0;
        set(&mut strip.marks, line, (left, 0.0), BODY, Ink::Plain);
        strip
    };
    [rule(0.0, Ink::Accent.colour())]
        .into_iter()
        .chain(wrap(fonts, text, BODY, WIDTH).into_iter().map(centred))
        .collect()
}
