//! The usual types, and a line of text as marks on a page.

use super::pages::Mark;
use super::wrap::{Line, Type};
use crate::report::document::{Face, Ink, PAPER};

pub const BODY: Type = Type {
    size: 8.5,
    face: Face::Regular,
};
pub const SMALL: Type = Type {
    size: 7.5,
    face: Face::Regular,
};

/// Puts a line on a strip. Text that asks for no ink gets `ink`.
pub fn set<'a>(
    marks: &mut Vec<Mark<'a>>,
    line: Line<'a>,
    (left, top): (f32, f32),
    setting: Type,
    ink: Ink,
) {
    for piece in line {
        let area = [left + piece.x, top, piece.width, setting.leading()];
        let mut colour = if piece.style.ink == Ink::Plain {
            ink
        } else {
            piece.style.ink
        }
        .colour();
        if piece.style.inverted {
            marks.push(Mark::Box(area, std::mem::replace(&mut colour, PAPER)));
        }
        marks.extend(
            piece
                .style
                .link
                .as_deref()
                .map(|anchor| Mark::Link(area, anchor)),
        );
        let at = (area[0], top + setting.size);
        marks.push(Mark::Text {
            at,
            size: setting.size,
            face: piece.face,
            colour,
            text: piece.text,
        });
    }
}
