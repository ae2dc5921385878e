//! A file's text, places in it, and mistakes shown at their place.

use crate::record::SuiteLine;
use crate::text::printable;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::fmt;
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    /// Takes UTF-8, UTF-16 and Windows-1252, with any line ends.
    pub fn decode(name: &str, bytes: &[u8]) -> Arc<Self> {
        let (text, ..) = encoding_of(bytes).decode(bytes);
        let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
        let text = text
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        Arc::new(Self {
            name: name.to_owned(),
            text,
        })
    }
}

fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    match (Encoding::for_bom(bytes), bytes) {
        (Some((marked, _)), _) => marked,
        (_, [1..=255, 0, ..]) => UTF_16LE,
        (_, [0, 1..=255, ..]) => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// Nothing in a file tells Windows-1252 from another code page, in which its letters would come out wrong.
pub(crate) fn is_encoding_guessed(bytes: &[u8]) -> bool {
    encoding_of(bytes) == WINDOWS_1252
}

#[derive(Clone, Debug)]
pub(crate) struct Position {
    pub source: Arc<Source>,
    pub offset: usize,
}

impl Position {
    pub fn line(&self) -> SuiteLine {
        let (before, after) = self
            .source
            .text
            .split_at(self.source.text.floor_char_boundary(self.offset));
        let start = before.rsplit('\n').next().unwrap_or_default();
        SuiteLine {
            file: self.source.name.clone(),
            line: 1 + memchr::memchr_iter(b'\n', before.as_bytes()).count(),
            column: 1 + start.chars().count(),
            text: format!("{start}{}", after.split('\n').next().unwrap_or_default()),
        }
    }

    pub fn mistake(&self, message: impl ToString) -> Mistake {
        Mistake {
            place: Some(self.line()),
            message: message.to_string(),
            help: None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mistake {
    pub place: Option<SuiteLine>,
    pub message: String,
    pub help: Option<String>,
}

impl Mistake {
    pub fn unplaced(message: impl ToString) -> Self {
        Self {
            place: None,
            message: message.to_string(),
            help: None,
        }
    }

    pub fn help(self, help: impl ToString) -> Self {
        Self {
            help: Some(help.to_string()),
            ..self
        }
    }
}

/// As rustc shows an error, but for the word "error".
impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LONGEST: usize = 600;
        let cut = |text: &str| text[..text.floor_char_boundary(LONGEST)].to_owned();
        f.write_str(&cut(&self.message))?;
        if let Some(place) = &self.place {
            write!(f, "\n{}", excerpt(place))?;
        }
        self.help
            .iter()
            .try_for_each(|help| write!(f, "\n  = help: {}", cut(help)))
    }
}

/// The file, the line, and carets under the word at the column.
pub(crate) fn excerpt(place: &SuiteLine) -> String {
    let text = place.text.replace('\t', " ");
    let column = text
        .char_indices()
        .nth(place.column.saturating_sub(1))
        .map_or(text.len(), |(at, _)| at);
    let (before, rest) = (printable(&text[..column]), printable(&text[column..]));
    let word = rest
        .find([' ', ',', ':', '}', ']', '"'])
        .unwrap_or(rest.len())
        .min(rest.floor_char_boundary(60));
    let snippet = Snippet::source(format!("{before}{rest}"))
        .line_start(place.line)
        .path(printable(&place.file))
        .annotation(AnnotationKind::Primary.span(before.len()..before.len() + word));
    Renderer::plain().render(&[Group::with_level(Level::ERROR).element(snippet)])
}
