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

    pub fn new(before: &'a [u8], after: &'a [u8]) -> Self {
        let tags_start = memchr::memchr(b'\\', before).unwrap_or(before.len());
        let (before, tags) = before.split_at(tags_start);
        // A payload can look like a time, and a later TAG block is that of a later sentence.
        let next_sentence = after.iter().position(|byte| b"!$\\".contains(byte));
        let after = &after[..next_sentence.unwrap_or(after.len())];
        Self {
            before: up_to_json(before),
            tags,
            after: up_to_json(after),
        }
    }

    /// The time of a TAG block, or else that of a column. One that shows the `senders_clock` may be a decoded field,
    /// so any other goes before it.
    pub fn time(&self, senders_clock: Option<Stamp>) -> Option<Stamp> {
        if let Some(tagged) = self.tag(b"c").and_then(number_time) {
            return Some(tagged);
        }
        let mut doubtful = None;
        for column in [self.before, self.after] {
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
    pub fn receiver(&self) -> Option<Name> {
        let in_a_column = || {
            let mut columns = self.after.split(|byte| b",)".contains(byte));
            columns.find(|column| match column {
                [b'r' | b'b', b'0'..=b'9', ..] => true,
                _ => column.starts_with(b" ID: "),
            })
        };
        self.tag(b"s").or_else(in_a_column).map(Name::of)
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

    fn tag(&self, code: &[u8]) -> Option<&'a [u8]> {
        if self.tags.is_empty() {
            return None;
        }
        self.parameters()
            .find_map(|parameter| parameter.strip_prefix(code)?.strip_prefix(b":"))
    }

    fn parameters(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        self.tags.split(|byte| b"\\,*".contains(byte))
    }
}

/// In JSON that cannot be read as a whole, nothing tells what a time is of.
fn up_to_json(text: &[u8]) -> &[u8] {
    let ends_a_key = |quote: usize| text.get(quote + 1) == Some(&b':');
    if !memchr::memchr_iter(b'"', text).any(ends_a_key) {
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
