//! Messages drawn bit by bit: a failure beside its reference, and what a run has verified.

use super::parts::{caption, grid_if_any, grouped, part};
use crate::record::{BitPicture, Coverage, Span};
use crate::report::document::{Block, Ink, Row, Text, Tile, bold, mono, muted, plain};
use crate::text::count;
use std::collections::HashSet;
use std::ops::Range;

/// Five characters of text, or an MMSI. A wider tile would not fit a phone.
const TILE_BITS: usize = 30;

pub fn comparison(picture: &BitPicture, wrong_fields: &HashSet<&str>) -> [Block; 2] {
    let [expected, measured] =
        [&picture.expected, &picture.measured].map(|bits| bits.chars().collect::<Vec<_>>());
    let differs =
        |at: usize| expected.get(at) != Some(&'.') && expected.get(at) != measured.get(at);
    let len = expected.len().max(measured.len());
    let tile = |(name, bits): (&str, Range<usize>)| {
        let line = |source: &[char], mark: fn(Text) -> Text| {
            symbols(bits.clone(), |at| {
                let symbol = mono(source.get(at).unwrap_or(&'-').to_string());
                if differs(at) {
                    mark(symbol.ink(Ink::Fail))
                } else {
                    symbol
                }
            })
        };
        let mut lines = vec![line(&expected, |bit| bit), line(&measured, Text::inverted)];
        if bits.clone().any(differs) {
            lines.push(symbols(bits.clone(), |at| {
                mono(if differs(at) { "^" } else { " " }).ink(Ink::Fail)
            }));
        }
        let flagged = lines.len() > 2 || wrong_fields.contains(name);
        let name = if flagged {
            bold(name).ink(Ink::Fail)
        } else {
            plain(name)
        };
        Tile {
            label: name + muted(format!(" @{}", bits.start)),
            lines,
            flagged,
        }
    };
    let mut legend = format!(
        "Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs ({} in all), and a dot \
         one with no single right value.",
        (0..len).filter(|at| differs(*at)).count()
    );
    if expected.len() != measured.len() {
        legend += &format!(
            " The message has {} instead of {}.",
            count(measured.len(), "bit"),
            expected.len()
        );
    }
    [
        caption(legend),
        Block::Tiles(pieces(&picture.fields, len).into_iter().map(tile).collect()),
    ]
}

pub fn coverage(messages: &[Coverage]) -> Vec<Block> {
    if messages.is_empty() {
        return Vec::new();
    }
    let legend = muted("Each symbol stands for one bit, and @ gives the field's offset. ")
        + symbol('b')
        + muted(" was seen to be right both as 0 and as 1, so it cannot be stuck; ")
        + symbol('0')
        + muted(" or ")
        + symbol('1')
        + muted(" was seen to be right only at that value; ")
        + symbol('.')
        + muted(
            " was not verified. † marks a field in which the harness cannot set every bit to both values.",
        );
    [Block::Caption(legend)]
        .into_iter()
        .chain(messages.iter().flat_map(map))
        .collect()
}

fn map(message: &Coverage) -> Vec<Block> {
    let verified: Vec<char> = message.verified.chars().collect();
    let pieces = pieces(&message.fields, verified.len());
    let undrivable = |name: &str| message.undrivable.contains_key(name);
    let both = verified.iter().filter(|state| **state == 'b').count();
    let excused = pieces.iter().filter(|(name, _)| undrivable(name));
    let excused = excused
        .flat_map(|(_, bits)| bits.clone())
        .filter(|at| verified[*at] != 'b')
        .count();
    let tally = format!(
        "Verified at both values: {both} of {}. Of the others, {excused} are in fields marked †, and {} elsewhere.",
        count(verified.len(), "bit"),
        verified.len() - both - excused
    );
    let tile = |(name, bits): (&str, Range<usize>)| Tile {
        label: plain(name)
            + if undrivable(name) { "†" } else { "" }
            + muted(format!(" @{}", bits.start)),
        lines: vec![symbols(bits, |at| symbol(verified[at]))],
        flagged: false,
    };
    let mut blocks = vec![
        part(&message.message),
        Block::Caption(plain(tally)),
        Block::Tiles(pieces.into_iter().map(tile).collect()),
    ];
    let undrivable = message.undrivable.iter();
    let reasons = grouped(undrivable.map(|(field, reason)| (reason, field.as_str())));
    let rows = reasons
        .into_iter()
        .map(|(reason, fields)| Row::new([plain(fields.join(", ")), plain(reason)]));
    let columns = &[
        ("Field †", 29),
        ("Why not every bit can be set to both values", 71),
    ];
    blocks.extend(grid_if_any(columns, rows));
    blocks
}

fn symbol(state: char) -> Text {
    match state {
        'b' => mono("■").ink(Ink::Pass),
        '0' | '1' => mono(state.to_string()).ink(Ink::Warn),
        _ => mono("·").ink(Ink::Muted),
    }
}

fn symbols(bits: Range<usize>, symbol: impl Fn(usize) -> Text) -> Text {
    Text::join(bits.map(symbol), "")
}

/// Cuts `len` bits into tiles, each bit into exactly one, whatever the fields claim.
fn pieces(fields: &[Span], len: usize) -> Vec<(&str, Range<usize>)> {
    const NO_FIELD: &str = "no field";
    let mut fields: Vec<&Span> = fields.iter().collect();
    fields.sort_by_key(|field| field.offset);
    let ends = fields.into_iter().flat_map(|field| {
        let end = field.offset.saturating_add(field.width);
        [(NO_FIELD, field.offset), (field.name.as_str(), end)]
    });
    let (mut pieces, mut at) = (Vec::new(), 0);
    for (name, end) in ends.chain([(NO_FIELD, len)]) {
        while at < end.min(len) {
            let next = end.min(len).min(at + TILE_BITS);
            pieces.push((name, at..next));
            at = next;
        }
    }
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;

    fn span(name: &str, offset: usize, width: usize) -> Span {
        Span {
            name: name.into(),
            offset,
            width,
        }
    }

    #[test]
    fn gaps_overlaps_and_overhangs_leave_each_bit_in_one_tile() {
        let fields = [
            span("late", 50, usize::MAX),
            span("long", 2, 40),
            span("inside", 4, 4),
        ];
        let tiles = [
            ("no field", 0..2),
            ("long", 2..32),
            ("long", 32..42),
            ("no field", 42..50),
            ("late", 50..53),
        ];
        assert_eq!(pieces(&fields, 53), tiles);
    }

    #[test]
    fn wrong_and_missing_bits_get_a_caret_and_unknown_ones_none() {
        let picture = BitPicture {
            fields: vec![span("a", 0, 6)],
            expected: "01..10".into(),
            measured: "00101".into(),
        };
        let [_, Block::Tiles(tiles)] = comparison(&picture, &HashSet::new()) else {
            panic!("no tiles")
        };
        assert_eq!(
            tiles[0]
                .lines
                .iter()
                .map(Text::unstyled)
                .collect::<Vec<_>>(),
            ["01..10", "00101-", " ^   ^"]
        );
    }
}
