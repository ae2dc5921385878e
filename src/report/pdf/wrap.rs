//! Breaks styled text into lines.

use super::fonts::Fonts;
use crate::report::document::{Face, Style, Text};

/// A stretch of a line in one style. Lengths are in points.
pub struct Piece<'a> {
    pub style: &'a Style,
    pub face: Face,
    pub text: String,
    pub x: f32,
    pub width: f32,
}

pub type Line<'a> = Vec<Piece<'a>>;

pub fn line_width(line: &Line) -> f32 {
    line.last().map_or(0.0, |piece| piece.x + piece.width)
}

/// How a block sets its text.
#[derive(Clone, Copy)]
pub struct Type {
    pub size: f32,
    /// The face of text that asks for none.
    pub face: Face,
}

impl Type {
    pub fn leading(self) -> f32 {
        self.size * 1.3
    }
}

struct Letter {
    character: char,
    run: usize,
    width: f32,
}

/// Breaks at a space, best one that ends a clause; in a word longer than a line, after a hyphen, a slash or a comma,
/// or else anywhere.
pub fn wrap<'a>(fonts: &Fonts, text: &'a Text, setting: Type, width: f32) -> Vec<Line<'a>> {
    let face = |style: &Style| {
        if style.face == Face::Regular {
            setting.face
        } else {
            style.face
        }
    };
    let mut letters = Vec::new();
    for (run, (style, text)) in text.runs().iter().enumerate() {
        let font = fonts.get(face(style));
        let letter = |character| Letter {
            character,
            run,
            width: font.advance(character) * setting.size,
        };
        letters.extend(font.drawable(text).chars().map(letter));
    }
    let mut lines = Vec::new();
    let mut rest = letters.as_slice();
    while !rest.is_empty() {
        let (taken, skipped) = first_line(rest, width);
        let mut x = 0.0;
        let piece = |letters: &[Letter]| {
            let style = &text.runs()[letters[0].run].0;
            let width = letters.iter().map(|letter| letter.width).sum();
            x += width;
            let text = letters.iter().map(|letter| letter.character).collect();
            Piece {
                style,
                face: face(style),
                text,
                x: x - width,
                width,
            }
        };
        lines.push(
            rest[..taken]
                .chunk_by(|a, b| a.run == b.run)
                .map(piece)
                .collect(),
        );
        rest = &rest[taken + skipped..];
    }
    lines
}

/// How many letters the line takes, and how many the break swallows. Together they are at least one.
fn first_line(letters: &[Letter], width: f32) -> (usize, usize) {
    let (mut used, mut clause, mut space, mut joint) = (0.0, None, None, None);
    for (at, letter) in letters.iter().enumerate() {
        match letter.character {
            '\n' => return (at, 1),
            ' ' if at > 0 && letters[at - 1].character == ';' && used > width * 0.7 => {
                clause = Some((at, 1))
            }
            ' ' if at > 0 && !parts_a_unit(letters, at) => space = Some((at, 1)),
            _ => {}
        }
        used += letter.width;
        if used > width && at > 0 {
            return clause.or(space).or(joint).unwrap_or((at, 0));
        }
        if matches!(letter.character, '-' | '/' | ',') && used > width / 2.0 {
            joint = Some((at + 1, 0));
        }
    }
    (letters.len(), 0)
}

/// Whether the space at `at` is the one in "12 s" or "2.5 m".
fn parts_a_unit(letters: &[Letter], at: usize) -> bool {
    let word = letters[at + 1..]
        .iter()
        .take(2)
        .take_while(|letter| letter.character.is_alphabetic());
    letters[at - 1].character.is_ascii_digit() && word.count() == 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::document::plain;
    use rstest::rstest;

    /// In a face whose letters are all equally wide, with room for `columns` of them.
    fn lines(text: &str, columns: f32) -> Vec<String> {
        let fonts = Fonts::load().unwrap();
        let width = (columns + 0.5) * fonts.get(Face::Mono).advance('x');
        let text = plain(text);
        let lines = wrap(
            &fonts,
            &text,
            Type {
                size: 1.0,
                face: Face::Mono,
            },
            width,
        );
        lines
            .iter()
            .map(|line| line.iter().map(|piece| piece.text.as_str()).collect())
            .collect()
    }

    #[rstest]
    #[case("one two three", 7.0, &["one two", "three"])]
    #[case("within 400 s", 10.0, &["within", "400 s"])]
    #[case("beam 9.5 m; a 1", 13.0, &["beam 9.5 m;", "a 1"])]
    #[case("a\n\nb", 7.0, &["a", "", "b"])]
    #[case("voyage-data/draught", 9.0, &["voyage-", "data/", "draught"])]
    #[case("0123456789", 4.0, &["0123", "4567", "89"])]
    #[case("ab", 0.0, &["a", "b"])]
    #[case("Łódź Ελλάς Дунай", 20.0, &["Łódź Ελλάς Дунай"])]
    #[case("船", 20.0, &["\\u{8239}"])]
    fn lines_fit_and_lose_nothing(
        #[case] text: &str,
        #[case] columns: f32,
        #[case] expected: &[&str],
    ) {
        assert_eq!(lines(text, columns), expected);
    }
}
