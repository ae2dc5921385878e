//! Turns the parser's errors into mistakes that name their cause.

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

/// The parser stumbles only at a later line. In a comment or a text the pair is harmless, so a plain space must cure the file.
fn colon_spoilt_by_no_break_space(text: &str) -> Option<usize> {
    const PAIR: &str = ":\u{a0}";
    text.find(PAIR)
        .filter(|_| serde_yaml::from_str::<IgnoredAny>(&text.replace(PAIR, ": ")).is_ok())
}

/// Marks our own messages among serde_yaml's, which puts a path before them.
pub const OURS: &str = "\u{1}";
