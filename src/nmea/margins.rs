//! What a line has around a sentence: TAG blocks, and the columns of a logger.

use super::origin::Name;
use super::time_text::{is_calendar_word, number_time, times_in};
use super::{Frame, Stamp};

#[derive(Clone, Copy, Default)]
pub(super) struct Margins<'a> {
    before: &'a [u8],
    /// From the first backslash to the sentence.
    tags: &'a [u8],
    after: &'a [u8],
}

impl<'a> Margins<'a> {
    pub fn of(frame: &Frame<'a>) -> Self {
        Self::new(frame.before, frame.after)
    }

    #[inline]
    pub fn new(before: &'a [u8], after: &'a [u8]) -> Self {
        // Most margins are plain columns, which one search shows.
        let is_plain = before.is_empty() || memchr::memchr2(b'\\', b'"', before).is_none();
        let (before, tags) = match is_plain {
            true => (before, &[][..]),
            false => columns_and_tags(before),
        };
        let is_plain = !after.iter().any(|byte| b"!$\\\"".contains(byte));
        let after = if is_plain { after } else { columns(after) };
        Self {
            before,
            tags,
            after,
        }
    }

    /// The time of a TAG block, or else that of a column. One that shows the `senders_clock` may be a decoded field,
    /// so any other goes before it.
    pub fn time(&self, senders_clock: Option<Stamp>) -> Option<Stamp> {
        if let Some(tagged) = self.tag(b'c').and_then(number_time) {
            return Some(tagged);
        }
        let mut doubtful = None;
        for column in [self.before, self.after] {
            if column.is_empty() {
                continue;
            }
            for stamp in times_in(column) {
                if !senders_clock.is_some_and(|clock| stamp.shows(clock)) {
                    return Some(stamp);
                }
                doubtful.get_or_insert(stamp);
            }
        }
        doubtful
    }

    /// The source in a TAG block, AIS-catcher's `ID:`, or a column after the sentence such as `r003669945`.
    #[inline]
    pub fn receiver(&self) -> Option<Name> {
        let in_a_column = || {
            // Most columns are numbers.
            self.after.iter().find(|byte| **byte > b'9')?;
            let mut columns = self.after.split(|byte| matches!(byte, b',' | b')'));
            columns.find(|column| match column {
                [b'r' | b'b', b'0'..=b'9', ..] => true,
                _ => column.starts_with(b" ID: "),
            })
        };
        self.tag(b's').or_else(in_a_column).map(Name::of)
    }

    /// The id in `g:1-2-id` or `1G2:id`, where the group holds the message from its first fragment on.
    pub fn group(&self, fragment: u8) -> Option<Name> {
        let (line, id) = self.parameters().find_map(|parameter| match parameter {
            [b'g', b':', line, b'-', _, b'-', id @ ..] | [line, b'G', _, b':', id @ ..] => {
                Some((*line, id))
            }
            _ => None,
        })?;
        (line >= b'0' + fragment).then(|| Name::of(id))
    }

    /// The words that can be a receiver's name or address, and how many they are.
    pub fn words(&self) -> Option<(usize, Name)> {
        let is_separator = |byte: &u8| !byte.is_ascii_alphanumeric() && !b"._-".contains(byte);
        let before = self.before.split(is_separator);
        let after = self.after.split(is_separator);
        // After the sentence, one letter and a number is a measurement, such as `d-99`.
        let after = after
            .filter(|word| !matches!(word, [b'a'..=b'z' | b'A'..=b'Z', b'-' | b'0'..=b'9', ..]));
        let words: Vec<_> = before.chain(after).filter(|word| is_a_name(word)).collect();
        (!words.is_empty()).then(|| (words.len(), Name::of(words)))
    }

    fn tag(&self, code: u8) -> Option<&'a [u8]> {
        let is_it = |head: &[u8]| head[1] == code && head[2] == b':' && ends_a_parameter(&head[0]);
        let start = self.tags.windows(3).position(is_it)? + 3;
        self.tags[start..].split(ends_a_parameter).next()
    }

    fn parameters(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        self.tags.split(ends_a_parameter)
    }
}

fn ends_a_parameter(byte: &u8) -> bool {
    matches!(byte, b'\\' | b',' | b'*')
}

fn columns_and_tags(before: &[u8]) -> (&[u8], &[u8]) {
    let tags_start = before.iter().position(|&byte| byte == b'\\');
    let (columns, tags) = before.split_at(tags_start.unwrap_or(before.len()));
    (up_to_json(columns), tags)
}

/// A payload can look like a time, and a later TAG block is that of a later sentence.
fn columns(after: &[u8]) -> &[u8] {
    let next_sentence = memchr::memchr3(b'!', b'$', b'\\', after);
    up_to_json(&after[..next_sentence.unwrap_or(after.len())])
}

/// In JSON that cannot be read as a whole, nothing tells what a time is of.
fn up_to_json(text: &[u8]) -> &[u8] {
    if !text.windows(2).any(|pair| pair == b"\":") {
        return text;
    }
    let start = memchr::memchr2(b'{', b'"', text).unwrap_or_default();
    // Unless it opens an object, the text begins in the midst of one.
    if text[start] == b'{' {
        &text[..start]
    } else {
        &[]
    }
}

/// Counters and ids of single lines have more digits than a name, or only hexadecimal ones.
fn is_a_name(word: &[u8]) -> bool {
    let count = |is_it: fn(&u8) -> bool| word.iter().filter(|byte| is_it(byte)).count();
    let digits = count(u8::is_ascii_digit);
    match word.first() {
        Some(b'0'..=b'9') => count(|byte| *byte == b'.') == 3 && digits + 3 == word.len(),
        Some(b'a'..=b'z' | b'A'..=b'Z') => {
            let is_an_id = word.len() > 3 && count(u8::is_ascii_hexdigit) == word.len();
            digits <= 2 && !is_an_id && !is_calendar_word(word)
        }
        _ => false,
    }
}
