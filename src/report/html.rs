//! The report as one HTML file, with no script and nothing fetched from outside.

use super::content;
use super::document::{
    Block, Colour, Document, Drawing, Face, Ink, Level, Look, Medium, RULE, Row, Table, Text,
};
use crate::record::{ImageFormat, Record};
use crate::text::join;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use maud::{DOCTYPE, Markup, PreEscaped, Render, html};

/// The interim page loads itself again after so many seconds.
const REFRESH: u32 = 30;

pub fn render(record: &Record, digest: &str) -> Result<Vec<u8>, String> {
    let head = html! {
        meta name="record-sha256" content=(digest);
        meta name="verdict" content=(record.verdict);
        @if let Some(assessment) = record.assessment() { meta name="conformity" content=(assessment.conformity().name()); }
    };
    let foot = html! { p.caption { (content::DIGEST_LABEL) code { (digest) } } };
    Ok(page(&content::document(record, Medium::Screen), head, foot).into_bytes())
}

/// Of a run that is going on. `extent` says how far it is.
pub fn interim_page(record: &Record, extent: &str) -> String {
    let head = html! { meta http-equiv="refresh" content=(REFRESH); };
    let foot = html! { p.caption { "When the run ends, " a href="report.html" { "report.html" } " takes the place of this page." } };
    page(&content::interim(record, extent), head, foot)
}

fn page(document: &Document, head: Markup, foot: Markup) -> String {
    // A checkout on Windows may have other line ends, and must draw the same bytes.
    let style = include_str!("html.css").replace('\r', "");
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:";
                (head)
                title { (document.title) " · " (document.footer) }
                style { (PreEscaped(generated_style(document))) (PreEscaped(style)) }
            }
            body {
                main {
                    @for part in &document.blocks { (block(part, document)) "\n" }
                    (foot)
                }
            }
        }
        "\n"
    };
    page.into_string()
}

/// The colours, which the PDF shares, and the foot of a printed page.
fn generated_style(document: &Document) -> String {
    let inks = Ink::ALL.map(|ink| {
        let (name, colour, tint) = (ink.name(), hex(ink.colour()), hex(ink.tint()));
        format!(
            ":root{{--{name}:{colour};--{name}-tint:{tint}}}.{name}{{--ink:{colour};--tint:{tint};color:{colour}}}\n"
        )
    });
    // As code points, no text can end the string or the style element.
    let escape = |character| format!("\\{:x}", u32::from(character));
    let footer: String = document.footer.chars().map(escape).collect();
    format!(
        "{}:root{{--rule:{}}}\n@page{{@bottom-left{{content:\"{footer}\"}}}}\n",
        inks.concat(),
        hex(RULE)
    )
}

fn hex([red, green, blue]: Colour) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn block(block: &Block, document: &Document) -> Markup {
    html! {
        @match block {
            Block::Heading(Level::Title, text, anchor) => h1 id=[anchor] { (text) },
            Block::Heading(Level::Section, text, anchor) => h2 id=[anchor] { (text) },
            Block::Heading(Level::Part, text, anchor) => h3 id=[anchor] { (text) },
            Block::Logo(format, bytes) => img.logo alt="The laboratory's logo" src=(data_address(*format, bytes));,
            Block::Paragraph(text) => p { (text) },
            Block::Caption(text) => p.caption { (text) },
            Block::Notice(ink, title, text) => div.notice.(ink.name()) { strong { (title) } p { (text) } },
            Block::Table(rows) => (table(rows)),
            Block::Tiles(tiles) => div.tiles {
                @for tile in tiles {
                    div.flagged[tile.flagged] { (tile.label) @for line in &tile.lines { div { (line) } } }
                }
            },
            Block::Blanks(labels) => div.blanks { @for label in labels { div { (label) } } },
            Block::Contents => nav { @for (title, anchor) in document.sections() { a href={ "#" (anchor) } { (title) } } },
            Block::FirstPageEnd => div.page-break {},
            Block::End(text) => footer { (text) },
            Block::NewPage => div.page-break {},
            Block::Fold(summary, blocks) => details.fold {
                summary { (summary) }
                @for part in blocks { (self::block(part, document)) "\n" }
            },
        }
    }
}

fn data_address(format: ImageFormat, bytes: &[u8]) -> String {
    let kind = match format {
        ImageFormat::Png => "png",
        ImageFormat::Jpeg => "jpeg",
    };
    format!("data:image/{kind};base64,{}", STANDARD.encode(bytes))
}

fn table(table: &Table) -> Markup {
    if !table.rows.iter().any(|row| row.folds) {
        return rows(table, &table.rows);
    }
    // A browser folds only whole elements, so each leading row gets a table of its own.
    html! {
        @for group in table.rows.chunk_by(|_, next| !next.leads) {
            @let (lead, rest) = (&group[0], &group[1..]);
            details.group.bare[rest.is_empty()] open[!lead.folds] {
                summary id=[&lead.anchor] { @for cell in &lead.cells { span { (cell) } } }
                @if !rest.is_empty() { (rows(table, rest)) }
            }
            "\n"
        }
    }
}

fn rows(table: &Table, rows: &[Row]) -> Markup {
    let class = match table.look {
        Look::Grid => "grid",
        Look::Facts => "facts",
        Look::Listing => "listing",
    };
    html! {
        table class=(class) {
            colgroup { @for (_, share) in table.columns { col style={ "width:" (share) "%" }; } }
            @if table.look == Look::Grid {
                thead { tr { @for (title, _) in table.columns { th { (title) } } } }
            }
            tbody {
                @for row in rows {
                    @let span = row.first_span(table.columns.len());
                    tr.lead[row.leads] id=[&row.anchor] {
                        @for (index, (cell, (title, _))) in row.cells.iter().zip(&table.columns[span - 1..]).enumerate() {
                            // On a phone the cells stand under each other, and each needs its column's title.
                            @let label = (index > 0 && !title.is_empty()).then_some(title);
                            td colspan=[(index == 0 && span > 1).then_some(span)] data-label=[label] { (cell) }
                        }
                        @if let Some(drawing) = &row.drawing { td { (svg(drawing)) } }
                    }
                    "\n"
                }
            }
        }
    }
}

fn svg(drawing: &Drawing) -> Markup {
    html! {
        svg viewBox=(format!("0 0 {} {}", drawing.width, drawing.height)) font-size=(Drawing::LABEL_SIZE) {
            @for (colour, points) in &drawing.polygons {
                polygon fill=(hex(*colour)) points=(join(points.iter().map(|(x, y)| format!("{x:.2},{y:.2}")), " ")) {}
            }
            @for ((x, y), label) in &drawing.labels { text x=(format!("{x:.2}")) y=(y) { (label) } }
        }
    }
}

impl Render for Text {
    fn render_to(&self, out: &mut String) {
        for (style, text) in self.runs() {
            let inverted = if style.inverted { " inverted" } else { "" };
            let class = (style.ink != Ink::Plain).then(|| [style.ink.name(), inverted].concat());
            match (&style.link, style.face) {
                (Some(anchor), _) => html! { a href={ "#" (anchor) } { (text) } }.render_to(out),
                (None, Face::Bold) => html! { b class=[class] { (text) } }.render_to(out),
                (None, Face::Mono) => html! { code class=[class] { (text) } }.render_to(out),
                (None, Face::Regular) if class.is_some() => {
                    html! { span class=[class] { (text) } }.render_to(out)
                }
                (None, Face::Regular) => text.render_to(out),
            }
        }
    }
}
