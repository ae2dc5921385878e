//! Turns the parser's errors into mistakes that name their cause.

use super::survey::survey;
use super::{Mistake, Position, Source};
use serde::de::IgnoredAny;
use std::sync::Arc;

pub fn explain(source: &Arc<Source>, error: &serde_yaml::Error) -> Mistake {
    let offset = error.location().map_or(0, |location| location.index());
    let text = error.to_string();
    let cause = text.split(" at line ").next().unwrap_or_default();
    let position = Position {
        source: source.clone(),
        offset,
    };
    let line = position.line().text;
    let indentation = &line[..line.len() - line.trim_start().len()];
    if indentation.contains('\t') || cause.contains("tab character") {
        position
            .mistake("this line is indented with a tab, which YAML does not allow")
            .help("indent with spaces")
    } else if indentation.contains('\u{a0}') {
        position
            .mistake("this line is indented with a no-break space")
            .help("indent with plain spaces")
    } else if cause.contains("repetition limit") {
        position.mistake("the file is far too large with its aliases expanded")
    } else if cause.contains("more than one document") {
        position
            .mistake("the file holds more than one YAML document")
            .help("remove the `---` between them")
    } else if let Some((_, ours)) = cause.split_once(OURS) {
        position.mistake(ours)
    } else if let Some(colon) = colon_spoilt_by_no_break_space(&source.text) {
        Position {
            offset: colon,
            ..position
        }
        .mistake("a no-break space follows this colon")
        .help("type a plain space")
    } else {
        let help = "check the indentation and the brackets, and quote text that holds `: `, `#`, `,`, `*` or `@`";
        position
            .mistake(format!("this is not valid YAML: {cause}"))
            .help(help)
    }
}

/// The parser may know an earlier mistake. It gets little more than was surveyed, in case it reads on.
pub fn explain_invalid(place: &Position, cause: &str) -> Mistake {
    const LOOK_AHEAD: usize = 1024;
    let text = &place.source.text;
    let surveyed = &text[..text.floor_char_boundary(place.offset + LOOK_AHEAD)];
    // Ignored values cost nothing, since their aliases are not expanded.
    match serde_yaml::from_str::<IgnoredAny>(surveyed) {
        Err(error) => explain(&place.source, &error),
        Ok(_) => place.mistake(format!("this is not valid YAML: {cause}")),
    }
}

/// The parser stumbles only at a later line. In a comment or a text the pair is harmless, so a plain space must cure the file.
fn colon_spoilt_by_no_break_space(text: &str) -> Option<usize> {
    const PAIR: &str = ":\u{a0}";
    let colon = text.find(PAIR)?;
    let cured = text.replace(PAIR, ": ");
    let is_valid = survey(&cured).is_ok() && serde_yaml::from_str::<IgnoredAny>(&cured).is_ok();
    is_valid.then_some(colon)
}

/// Marks our own messages among serde_yaml's, which puts a path before them.
pub const OURS: &str = "\u{1}";
