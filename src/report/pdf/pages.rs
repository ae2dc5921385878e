//! Stacks strips on pages.

use crate::record::ImageFormat;
use crate::report::document::{Colour, Face};
use std::rc::Rc;

/// A4, in points.
pub const PAGE: (f32, f32) = (595.28, 841.89);
pub const MARGIN: f32 = 45.0;
pub const WIDTH: f32 = PAGE.0 - 2.0 * MARGIN;
pub const HEIGHT: f32 = PAGE.1 - 2.0 * MARGIN - 12.0;

/// The room for a logo.
pub const LOGO: (f32, f32) = (180.0, 34.0);

/// Something on a strip, from the strip's top left.
pub enum Mark<'a> {
    /// By the left end of its baseline.
    Text {
        at: (f32, f32),
        size: f32,
        face: Face,
        colour: Colour,
        text: String,
    },
    /// Left, top, width and height.
    Box([f32; 4], Colour),
    Polygon(Vec<(f32, f32)>, Colour),
    Logo(ImageFormat, &'a [u8]),
    Link([f32; 4], &'a str),
    Anchor(&'a str),
    /// The number of the anchor's page, by the right end of its baseline.
    PageOf {
        at: (f32, f32),
        size: f32,
        anchor: &'a str,
    },
}

/// Whether a strip must start a page.
#[derive(Clone, Copy, Default)]
pub enum PageBreak {
    #[default]
    None,
    OffTheFirstPage,
    Always,
}

/// A part of a page's full width that is never cut: mostly one line.
#[derive(Default)]
pub struct Strip<'a> {
    pub height: f32,
    /// Space above it, unless it is the first on its page.
    pub gap: f32,
    pub marks: Vec<Mark<'a>>,
    /// It should be on the same page as the next one.
    pub sticks: bool,
    pub page_break: PageBreak,
    /// What goes above it if it is the first on its page: the head of its table, or the name of its part.
    pub head: Option<Rc<Strip<'a>>>,
}

impl Strip<'_> {
    /// Backgrounds that only touch leave a pale seam on a screen.
    pub const OVERLAP: f32 = 0.4;

    /// Puts a background behind all that it has.
    pub fn shade(&mut self, colour: Colour) {
        self.marks.insert(
            0,
            Mark::Box([0.0, 0.0, WIDTH, self.height + Self::OVERLAP], colour),
        );
    }
}

/// Strips, each with its distance from the top margin.
pub type Page<'a> = Vec<(f32, Rc<Strip<'a>>)>;

pub fn paginate(strips: Vec<Strip>) -> Vec<Page> {
    let mut needs: Vec<f32> = strips
        .iter()
        .map(|strip| strip.gap + strip.height)
        .collect();
    let mut end = 0;
    for chain in strips.chunk_by(|above, _| above.sticks) {
        let whole: f32 = needs[end..end + chain.len()].iter().sum();
        // A longer chain would leave too much of a page empty, so it breaks where it must.
        needs[end] = whole.min(HEIGHT / 3.0);
        end += chain.len();
    }
    let (mut pages, mut page, mut y) = (Vec::new(), Page::new(), 0.0);
    for (strip, need) in strips.into_iter().zip(needs) {
        let must_break = match strip.page_break {
            PageBreak::None => false,
            PageBreak::OffTheFirstPage => pages.is_empty(),
            PageBreak::Always => true,
        };
        if !page.is_empty() && (must_break || y + need > HEIGHT) {
            pages.push(std::mem::take(&mut page));
            page.extend(strip.head.clone().map(|head| (0.0, head)));
            y = strip.head.as_ref().map_or(0.0, |head| head.height);
        }
        let top = if page.is_empty() { 0.0 } else { y + strip.gap };
        y = top + strip.height;
        page.push((top, Rc::new(strip)));
    }
    pages.push(page);
    pages
}
