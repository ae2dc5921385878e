//! The embedded fonts: which glyph a character has, and how wide it is.

use crate::report::document::Face;
use krilla::text::{GlyphId, KrillaGlyph};
use skrifa::MetadataProvider;
use skrifa::charmap::Charmap;
use skrifa::instance::{LocationRef, Size};
use skrifa::metrics::GlyphMetrics;
use std::borrow::Cow;
use std::sync::Arc;

pub struct Fonts([Font; 3]);

impl Fonts {
    pub fn load() -> Option<Self> {
        let (regular, bold) = (
            dejavu::sans_condensed::regular(),
            dejavu::sans_condensed::bold(),
        );
        Some(Self([
            Font::load(regular)?,
            Font::load(bold)?,
            Font::load(dejavu::sans_mono::regular())?,
        ]))
    }

    pub fn get(&self, face: Face) -> &Font {
        &self.0[face as usize]
    }
}

pub struct Font {
    pub embedded: krilla::text::Font,
    charmap: Charmap<'static>,
    metrics: GlyphMetrics<'static>,
    /// Nearly all text is ASCII, and a search of the font for each character would take most of the time.
    ascii: Vec<Option<Glyph>>,
}

/// Its number in the font, and its advance in ems.
type Glyph = (u32, f32);

impl Font {
    fn load(bytes: &'static [u8]) -> Option<Self> {
        let tables = skrifa::FontRef::new(bytes).ok()?;
        let data: Arc<dyn AsRef<[u8]> + Send + Sync> = Arc::new(bytes);
        let mut font = Self {
            embedded: krilla::text::Font::new(data.into(), 0)?,
            charmap: tables.charmap(),
            metrics: tables.glyph_metrics(Size::unscaled(), LocationRef::default()),
            ascii: Vec::new(),
        };
        font.ascii = ('\0'..='\x7f')
            .map(|character| font.look_up(character))
            .collect();
        Some(font)
    }

    fn look_up(&self, character: char) -> Option<Glyph> {
        // Nothing here shapes text, and scripts that run from right to left would come out backwards.
        if matches!(character, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
        {
            return None;
        }
        let id = self.charmap.map(character)?;
        Some((
            id.to_u32(),
            self.metrics.advance_width(id)? / self.embedded.units_per_em(),
        ))
    }

    fn glyph(&self, character: char) -> Option<Glyph> {
        self.ascii
            .get(character as usize)
            .copied()
            .unwrap_or_else(|| self.look_up(character))
    }

    /// The text with its code point in place of each character that cannot be drawn, so that none is lost.
    pub fn drawable<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let drawable = |character| character == '\n' || self.glyph(character).is_some();
        if text.chars().all(drawable) {
            return text.into();
        }
        text.chars()
            .map(|c| {
                if drawable(c) {
                    c.to_string()
                } else {
                    c.escape_unicode().to_string()
                }
            })
            .collect()
    }

    /// In ems.
    pub fn advance(&self, character: char) -> f32 {
        self.glyph(character).map_or(0.0, |(_, advance)| advance)
    }

    /// In ems.
    pub fn width(&self, text: &str) -> f32 {
        text.chars().map(|character| self.advance(character)).sum()
    }

    /// Each glyph knows its character, which makes the text selectable.
    pub fn glyphs(&self, text: &str) -> impl Iterator<Item = KrillaGlyph> {
        text.char_indices().filter_map(|(at, character)| {
            let (id, advance) = self.glyph(character)?;
            Some(KrillaGlyph::new(
                GlyphId::new(id),
                advance,
                0.0,
                0.0,
                0.0,
                at..at + character.len_utf8(),
                None,
            ))
        })
    }
}
