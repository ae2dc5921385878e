//! The report as a PDF/A-2b. Text is wrapped into strips, the strips are stacked on pages, and the pages are painted here.

mod catalogue;
mod fonts;
mod layout;
mod logo;
mod pages;
mod table;
#[cfg(test)]
mod tests;
mod typesetting;
mod wrap;

pub use logo::check_logo;

use super::content;
use super::document::{Colour, Document, Face, Ink, Medium, RULE};
use crate::record::Record;
use fonts::Fonts;
use krilla::annotation::{Annotation, LinkAnnotation, Target};

use krilla::destination::XyzDestination;
use krilla::geom::{PathBuilder, Point, Rect};
use krilla::page::PageSettings;
use krilla::paint::Fill;
use krilla::surface::Surface;
use pages::{HEIGHT, MARGIN, Mark, PAGE, Page, WIDTH};
use std::collections::HashMap;

/// For each anchor, the index of its page and its distance from that page's top.
type Places<'a> = HashMap<&'a str, (usize, f32)>;

/// The same record gives the same bytes: nothing here reads a clock.
pub fn render(record: &Record, digest: &str) -> Result<Vec<u8>, String> {
    let document = content::document(record, Medium::Paper);
    let fonts = Fonts::load().ok_or("the built-in fonts cannot be read")?;
    let pages = pages::paginate(layout::strips(&fonts, &document));
    let places = places(&pages);
    let destination = |anchor: &str| {
        places
            .get(anchor)
            .map(|(page, y)| XyzDestination::new(*page, Point::from_xy(0.0, *y)))
    };

    let mut pdf = catalogue::new_document();
    let total = pages.len();
    for (number, strips) in (1..).zip(pages) {
        let mut page = pdf
            .start_page_with(PageSettings::from_wh(PAGE.0, PAGE.1).ok_or("the page has no size")?);
        let mut painter = Painter {
            surface: page.surface(),
            fonts: &fonts,
            places: &places,
            links: Vec::new(),
        };
        for (top, strip) in &strips {
            strip
                .marks
                .iter()
                .for_each(|mark| painter.paint(mark, MARGIN + top));
        }
        painter.footer(&document, digest, &format!("Page {number} of {total}"));
        for (area, anchor) in painter.finish() {
            if let Some(place) = destination(anchor) {
                let link = LinkAnnotation::new(area, Target::Destination(place.into()));
                page.add_annotation(Annotation::new_link(link, None));
            }
        }
    }

    pdf.set_outline(catalogue::bookmarks(&document, destination));
    pdf.set_metadata(catalogue::metadata(&document, record, digest));
    pdf.finish()
        .map_err(|error| format!("cannot make the PDF: {error:?}"))
}

fn places<'a>(pages: &[Page<'a>]) -> Places<'a> {
    let mut places = Places::new();
    for (index, page) in pages.iter().enumerate() {
        for (top, strip) in page {
            for mark in &strip.marks {
                if let Mark::Anchor(anchor) = mark {
                    places.entry(*anchor).or_insert((index, MARGIN + top - 6.0));
                }
            }
        }
    }
    places
}

struct Painter<'p, 'a> {
    surface: Surface<'p>,
    fonts: &'p Fonts,
    places: &'p Places<'a>,
    links: Vec<(Rect, &'a str)>,
}

impl<'a> Painter<'_, 'a> {
    fn paint(&mut self, mark: &Mark<'a>, top: f32) {
        let area =
            |[x, y, width, height]: [f32; 4]| Rect::from_xywh(MARGIN + x, top + y, width, height);
        let mut path = PathBuilder::new();
        match mark {
            Mark::Text {
                at,
                size,
                face,
                colour,
                text,
            } => self.text((at.0, top + at.1), *size, *face, *colour, text),
            Mark::Box(place, colour) => {
                area(*place)
                    .into_iter()
                    .for_each(|area| path.push_rect(area));
                self.fill(path, *colour);
            }
            Mark::Polygon(points, colour) => {
                for (index, (x, y)) in points.iter().enumerate() {
                    let step = if index == 0 {
                        PathBuilder::move_to
                    } else {
                        PathBuilder::line_to
                    };
                    step(&mut path, MARGIN + x, top + y);
                }
                self.fill(path, *colour);
            }
            Mark::Link(place, anchor) => {
                self.links.extend(area(*place).map(|area| (area, *anchor)))
            }
            Mark::PageOf { at, size, anchor } => {
                if let Some((index, _)) = self.places.get(anchor) {
                    self.flush_right((at.0, top + at.1), *size, &(index + 1).to_string());
                }
            }
            // The logo was tried when the bench file was read, and a damaged one is no reason to lose the report.
            Mark::Logo(format, bytes) => {
                drop(logo::draw(&mut self.surface, *format, bytes, (MARGIN, top)))
            }
            Mark::Anchor(_) => {}
        }
    }

    fn footer(&mut self, document: &Document, digest: &str, page: &str) {
        const SIZE: f32 = 7.0;
        let top = MARGIN + HEIGHT + 12.0;
        self.paint(&Mark::Box([0.0, 0.0, WIDTH, 0.4], RULE), top);
        // An id too long for its share of the line shrinks, and is not cut.
        let font = self.fonts.get(Face::Regular);
        let size = SIZE.min(WIDTH * 0.8 / font.width(&font.drawable(&document.footer)));
        self.text(
            (0.0, top + 10.0),
            size,
            Face::Regular,
            Ink::Muted.colour(),
            &document.footer,
        );
        self.flush_right((WIDTH, top + 10.0), SIZE, page);
        self.text(
            (0.0, top + 19.0),
            SIZE,
            Face::Regular,
            Ink::Muted.colour(),
            &format!("{}{digest}", content::DIGEST_LABEL),
        );
    }

    fn flush_right(&mut self, (right, y): (f32, f32), size: f32, text: &str) {
        let x = right - self.fonts.get(Face::Regular).width(text) * size;
        self.text((x, y), size, Face::Regular, Ink::Muted.colour(), text);
    }

    fn text(&mut self, (x, y): (f32, f32), size: f32, face: Face, colour: Colour, text: &str) {
        let font = self.fonts.get(face);
        let text = font.drawable(text);
        let glyphs: Vec<_> = font.glyphs(&text).collect();
        self.dip(colour);
        self.surface.draw_glyphs(
            Point::from_xy(MARGIN + x, y),
            &glyphs,
            font.embedded.clone(),
            &text,
            size,
            false,
        );
    }

    fn fill(&mut self, path: PathBuilder, colour: Colour) {
        self.dip(colour);
        path.finish()
            .into_iter()
            .for_each(|path| self.surface.draw_path(&path));
    }

    fn dip(&mut self, [red, green, blue]: Colour) {
        self.surface.set_fill(Some(Fill {
            paint: krilla::color::rgb::Color::new(red, green, blue).into(),
            ..Fill::default()
        }));
    }

    /// The links, which a page takes only once its surface is done.
    fn finish(self) -> Vec<(Rect, &'a str)> {
        self.links
    }
}
