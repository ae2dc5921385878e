//! The wording of the built-in guided cases: each instruction or question ends in a list, as in
//! `…: draught 3.41 m; blue cones 2.`

use crate::decimal::Decimal;

/// The list at the end of an instruction.
pub struct Items<'a>(pub Vec<&'a str>);

impl<'a> Items<'a> {
    /// The line's instruction or question, and its list.
    pub fn after_instruction(line: &'a str) -> Option<(&'a str, Self)> {
        let text = line
            .trim_end_matches(" Then press Enter.")
            .trim_end_matches(" [y/n]")
            .trim_end_matches(['.', '?']);
        let (instruction, list) = text.rsplit_once(": ")?;
        Some((instruction, Self(list.split("; ").collect())))
    }

    /// The word after this label.
    pub fn text(&self, label: &str) -> Option<&str> {
        self.0.iter().find_map(|item| {
            item.strip_prefix(label)?
                .strip_prefix(' ')?
                .split(' ')
                .next()
        })
    }

    pub fn steps(&self, label: &str, per_unit: i64) -> Option<i64> {
        Decimal::parse(self.text(label)?.trim_start_matches('+'))?.nearest_steps(per_unit)
    }
}

pub fn mmsi_in(text: &str) -> Option<i64> {
    text.split_once("MMSI ")?.1.get(..9)?.parse().ok()
}
