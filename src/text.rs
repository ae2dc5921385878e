//! Small helpers for the words that users read.

use std::fmt::{Display, Write};

/// Bytes as printable ASCII, with `\xHH` for the rest and for a backslash that would read as such an escape.
pub(crate) fn escape_bytes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for (at, &byte) in bytes.iter().enumerate() {
        if (b' '..=b'~').contains(&byte) && !bytes[at..].starts_with(b"\\x") {
            text.push(byte.into());
        } else {
            let _ = write!(text, "\\x{byte:02X}");
        }
    }
    text
}

/// The inverse of [`escape_bytes`].
pub(crate) fn unescape_bytes(text: &str) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    let mut rest = text.as_bytes();
    while let [first, tail @ ..] = rest {
        let escaped = rest.strip_prefix(b"\\x").and_then(hex_byte);
        bytes.push(escaped.unwrap_or(*first));
        rest = if escaped.is_some() { &rest[4..] } else { tail };
    }
    bytes
}

/// The byte that the first two hexadecimal digits spell.
pub(crate) fn hex_byte(digits: &[u8]) -> Option<u8> {
    let digit = |at: usize| char::from(*digits.get(at)?).to_digit(16);
    Some((digit(0)? * 16 + digit(1)?) as u8)
}

pub(crate) fn is_printable_ascii(bytes: impl AsRef<[u8]>) -> bool {
    bytes
        .as_ref()
        .iter()
        .all(|byte| (b' '..=b'~').contains(byte))
}

/// Text that cannot steer a terminal, reorder a page or break XML. Line feeds stay.
pub(crate) fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        let steers = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}');
        if steers || (character.is_control() && character != '\n') {
            safe.extend(character.escape_unicode());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// The likeliest of `known`, or else a list of them.
pub(crate) fn suggest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    match did_you_mean(word, known.iter().copied()) {
        Some(question) => question,
        None if known.is_empty() => "there is none to choose from here".to_owned(),
        None => format!("expected one of: {}", known.join(", ")),
    }
}

/// `None` unless one of `known` is much like `word`.
pub(crate) fn did_you_mean<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    // Comparing two long texts takes quadratic time.
    let start = |text: &str| text[..text.floor_char_boundary(100)].to_lowercase();
    let likeness = |other: &str| strsim::jaro_winkler(&start(word), &start(other));
    let best = known.max_by(|a, b| likeness(a).total_cmp(&likeness(b)))?;
    (likeness(best) > 0.8).then(|| format!("did you mean `{best}`?"))
}

/// "1 case", "2 cases".
pub(crate) fn count<N: Display + PartialEq + From<u8>>(number: N, noun: &str) -> String {
    let ending = if number == N::from(1) { "" } else { "s" };
    format!("{number} {noun}{ending}")
}

pub(crate) fn join<T: Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(separator)
}

/// "bit 7" or "bits 294-301".
pub(crate) fn bit_range(offset: usize, width: usize) -> String {
    match width {
        0 | 1 => format!("bit {offset}"),
        _ => format!("bits {offset}-{}", offset + width - 1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #![proptest_config(crate::seeded())]
        #[test]
        fn escaped_bytes_come_back(bytes in proptest::string::bytes_regex(r"(?s-u)(\\|x|4|.)*").unwrap()) {
            assert_eq!(unescape_bytes(&escape_bytes(&bytes)), bytes);
        }
    }

    #[test]
    fn terminal_escapes_become_text() {
        assert_eq!(printable("Łódź\x1b[2J\u{202e}"), "Łódź\\u{1b}[2J\\u{202e}");
    }
}
