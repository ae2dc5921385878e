//! Blocks as plain text, for the places that take nothing else.

use super::document::{Block, Look, Row, Table, Text};
use crate::text::join;

pub fn text(blocks: &[Block]) -> String {
    let lines = blocks.iter().flat_map(lines);
    join(lines.map(|line| line.trim_end().to_owned()), "\n")
}

fn lines(block: &Block) -> Vec<String> {
    match block {
        Block::Heading(_, text, _) | Block::End(text) => vec![String::new(), text.unstyled()],
        Block::Paragraph(text) | Block::Caption(text) => vec![text.unstyled()],
        Block::Notice(_, title, text) => vec![title.unstyled(), text.unstyled()],
        Block::Table(table) => table
            .rows
            .iter()
            .map(|row| line(table, row).replace('\n', "\n    "))
            .collect(),
        // Tiles cannot flow here, so only those that matter are shown.
        Block::Tiles(tiles) => {
            let texts = tiles
                .iter()
                .filter(|tile| tile.flagged)
                .flat_map(|tile| [&tile.label].into_iter().chain(&tile.lines));
            texts
                .map(|text| format!("    {}", text.unstyled()))
                .collect()
        }
        Block::Blanks(labels) => labels
            .iter()
            .map(|label| label.unstyled() + ": ________")
            .collect(),
        Block::Fold(_, blocks) => blocks.iter().flat_map(lines).collect(),
        Block::Logo(..) | Block::Contents | Block::FirstPageEnd | Block::NewPage => Vec::new(),
    }
}

fn line(table: &Table, row: &Row) -> String {
    let titles = table.columns[row.first_span(table.columns.len()) - 1..]
        .iter()
        .map(|(title, _)| title);
    let cells = row.cells.iter().map(Text::unstyled);
    match table.look {
        Look::Facts => join(cells, ": "),
        Look::Listing => format!("    {}", join(cells, " ")),
        Look::Grid => {
            let titled = titles
                .zip(cells)
                .enumerate()
                .filter_map(|(index, (title, cell))| match index {
                    _ if cell.is_empty() => None,
                    0 => Some(cell),
                    _ => Some(format!("{title}: {cell}")),
                });
            join(titled, " | ")
        }
    }
}
