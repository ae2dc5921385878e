//! A report as blocks of styled text: what `content` says, before a renderer gives it a form.

use crate::record::ImageFormat;
use crate::text::printable;
use std::ops::{Add, AddAssign};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// It has all of the record, and folds away what passed.
    Screen,
    /// It has what is signed, and the evidence of what did not pass.
    Paper,
}

pub struct Document {
    pub title: String,
    /// The foot of each page, so that a loose sheet still says which report it is from.
    pub footer: String,
    pub blocks: Vec<Block>,
}

impl Document {
    /// The numbered sections, each with its anchor.
    pub fn sections(&self) -> impl Iterator<Item = (&Text, &str)> {
        self.blocks.iter().filter_map(|block| match block {
            Block::Heading(Level::Section, text, Some(anchor)) => Some((text, anchor.as_str())),
            _ => None,
        })
    }
}

pub enum Block {
    /// With the anchor that links lead to.
    Heading(Level, Text, Option<String>),
    Logo(ImageFormat, Vec<u8>),
    Paragraph(Text),
    /// Small print that explains the block after it.
    Caption(Text),
    /// A box that the reader must not miss: its title and its text.
    Notice(Ink, Text, Text),
    Table(Table),
    /// The fields of a message, which flow like words.
    Tiles(Vec<Tile>),
    /// Lines to fill in with a pen, by their labels.
    Blanks(Vec<Text>),
    Contents,
    /// What follows starts on the second page, unless the first has run over already.
    FirstPageEnd,
    End(Text),
    NewPage,
    /// Detail that a screen hides behind this summary until it is asked for. Paper shows only the blocks.
    Fold(Text, Vec<Block>),
}

/// The blocks as paper has them.
pub fn unfolded(blocks: &[Block]) -> Vec<&Block> {
    let mut all = Vec::new();
    for block in blocks {
        match block {
            Block::Fold(_, inner) => all.extend(unfolded(inner)),
            _ => all.push(block),
        }
    }
    all
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Title,
    Section,
    Part,
}

/// Each title, with the column's share of the width in per cent.
pub type Columns = &'static [(&'static str, u8)];

pub struct Table {
    pub look: Look,
    pub columns: Columns,
    pub rows: Vec<Row>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Look {
    /// Ruled, under its column titles.
    Grid,
    /// Names beside their values.
    Facts,
    /// Quoted lines beside their place or time.
    Listing,
}

#[derive(Default)]
pub struct Row {
    /// Where there are fewer cells than columns, the first cell takes the columns left over.
    pub cells: Vec<Text>,
    /// Stands in the last column.
    pub drawing: Option<Drawing>,
    /// It heads the rows after it.
    pub leads: bool,
    /// A screen hides the rows that it heads until they are asked for.
    pub folds: bool,
    pub anchor: Option<String>,
}

impl Row {
    pub fn new(cells: impl Into<Vec<Text>>) -> Self {
        Self {
            cells: cells.into(),
            ..Self::default()
        }
    }

    pub fn anchored(mut self, anchor: String) -> Self {
        self.anchor = Some(anchor);
        self
    }

    /// One cell across the table, which speaks of the rows after it.
    pub fn is_remark(&self) -> bool {
        self.cells.len() == 1 && self.drawing.is_none()
    }

    /// How many of `columns` the first cell takes.
    pub fn first_span(&self, columns: usize) -> usize {
        1 + columns.saturating_sub(self.cells.len() + usize::from(self.drawing.is_some()))
    }
}

/// Bits in lines of equal length, under a label.
pub struct Tile {
    pub label: Text,
    pub lines: Vec<Text>,
    pub flagged: bool,
}

/// In points, from the top left.
pub struct Drawing {
    pub width: f32,
    pub height: f32,
    pub polygons: Vec<(Colour, Vec<(f32, f32)>)>,
    /// Each by the middle of its baseline.
    pub labels: Vec<((f32, f32), String)>,
}

impl Drawing {
    pub const LABEL_SIZE: f32 = 6.5;
}

pub type Colour = [u8; 3];

pub const RULE: Colour = [0xcf, 0xd5, 0xdb];
pub const PAPER: Colour = [0xff; 3];

/// What a colour means. No meaning rests on the colour alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ink {
    #[default]
    Plain,
    Muted,
    Accent,
    Pass,
    Warn,
    Blocked,
    Fail,
}

impl Ink {
    pub const ALL: [Self; 7] = [
        Self::Plain,
        Self::Muted,
        Self::Accent,
        Self::Pass,
        Self::Warn,
        Self::Blocked,
        Self::Fail,
    ];

    /// Its name, its colour for text, and its tint for backgrounds.
    const fn palette(self) -> (&'static str, Colour, Colour) {
        match self {
            Self::Plain => ("plain", [0x1a, 0x20, 0x26], [0xf5, 0xf6, 0xf8]),
            Self::Muted => ("muted", [0x59, 0x63, 0x6e], [0xee, 0xf1, 0xf4]),
            Self::Accent => ("accent", [0x17, 0x45, 0x70], [0xe8, 0xf0, 0xf8]),
            Self::Pass => ("pass", [0x1b, 0x69, 0x3a], [0xe5, 0xf3, 0xe9]),
            Self::Warn => ("warn", [0x8a, 0x56, 0x00], [0xfd, 0xf3, 0xdc]),
            Self::Blocked => ("blocked", [0x5f, 0x3d, 0x99], [0xf0, 0xeb, 0xf9]),
            Self::Fail => ("fail", [0xb0, 0x20, 0x1a], [0xfc, 0xeb, 0xe9]),
        }
    }

    pub const fn name(self) -> &'static str {
        self.palette().0
    }

    pub const fn colour(self) -> Colour {
        self.palette().1
    }

    pub const fn tint(self) -> Colour {
        self.palette().2
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Face {
    #[default]
    Regular,
    Bold,
    Mono,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub face: Face,
    pub ink: Ink,
    /// Paper-coloured, on its ink.
    pub inverted: bool,
    /// The anchor that it leads to.
    pub link: Option<String>,
}

/// Styled text. The only way in is through `printable`, so no renderer meets a control character but the line feed.
#[derive(Clone, Debug, Default)]
pub struct Text(Vec<(Style, String)>);

pub fn plain(text: impl AsRef<str>) -> Text {
    let text = text.as_ref();
    Text(if text.is_empty() {
        Vec::new()
    } else {
        vec![(Style::default(), printable(text))]
    })
}

pub fn bold(text: impl AsRef<str>) -> Text {
    plain(text).restyled(|style| style.face = Face::Bold)
}

pub fn mono(text: impl AsRef<str>) -> Text {
    plain(text).restyled(|style| style.face = Face::Mono)
}

pub fn muted(text: impl AsRef<str>) -> Text {
    plain(text).ink(Ink::Muted)
}

impl Text {
    pub fn runs(&self) -> &[(Style, String)] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `other`, if this is empty.
    pub fn or(self, other: Self) -> Self {
        if self.is_empty() { other } else { self }
    }

    /// After `label`, unless it is empty.
    pub fn labelled(self, label: Self) -> Self {
        if self.is_empty() { self } else { label + self }
    }

    pub fn unstyled(&self) -> String {
        self.0.iter().map(|(_, text)| text.as_str()).collect()
    }

    pub fn ink(self, ink: Ink) -> Self {
        self.restyled(|style| style.ink = ink)
    }

    pub fn inverted(self) -> Self {
        self.restyled(|style| style.inverted = true)
    }

    pub fn link(self, anchor: &str) -> Self {
        self.ink(Ink::Accent)
            .restyled(|style| style.link = Some(anchor.to_owned()))
    }

    /// The parts that are not empty, with `separator` between them.
    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .reduce(|all, part| all + separator + part)
            .unwrap_or_default()
    }

    fn restyled(mut self, change: impl Fn(&mut Style)) -> Self {
        self.0.iter_mut().for_each(|(style, _)| change(style));
        self
    }
}

impl AddAssign for Text {
    fn add_assign(&mut self, more: Self) {
        for (style, text) in more.0 {
            match self.0.last_mut() {
                Some((last, so_far)) if *last == style => so_far.push_str(&text),
                _ => self.0.push((style, text)),
            }
        }
    }
}

impl Add for Text {
    type Output = Self;

    fn add(mut self, more: Self) -> Self {
        self += more;
        self
    }
}

impl Add<&str> for Text {
    type Output = Self;

    fn add(self, more: &str) -> Self {
        self + plain(more)
    }
}
