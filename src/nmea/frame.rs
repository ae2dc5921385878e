//! Finds sentences in a line, and writes them.

use crate::text::hex_byte;

/// 82 characters, less the CR LF.
pub(crate) const LONGEST_SENTENCE: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Checksum {
    Sound,
    Wrong,
    /// The sentence ends, or the next one starts, before a checksum.
    Missing,
}

/// One sentence within a line.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame<'a> {
    /// From the `$` or `!` to the end of the checksum.
    pub text: &'a [u8],
    /// Between the `$` or `!` and the `*`.
    pub body: &'a [u8],
    pub address: &'a [u8],
    pub checksum: Checksum,
    /// What the line has before and after the sentence.
    pub before: &'a [u8],
    pub after: &'a [u8],
}

impl<'a> Frame<'a> {
    /// The address without its talker: `VDM`, `SSD`, `PIWWSSD`.
    pub fn formatter(&self) -> &'a [u8] {
        if self.address.starts_with(b"P") {
            self.address
        } else {
            &self.address[2..]
        }
    }

    pub fn is_ais(&self) -> bool {
        matches!(self.formatter(), b"VDM" | b"VDO")
    }

    /// The fields after the address.
    pub fn fields(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        self.body.split(|&byte| byte == b',').skip(1)
    }
}

/// The sentences in a line, whatever stands around them.
pub(crate) fn frames(line: &[u8]) -> impl Iterator<Item = Frame<'_>> {
    let (mut search, mut previous_end) = (0, 0);
    std::iter::from_fn(move || {
        loop {
            let start = search + memchr::memchr2(b'!', b'$', &line[search..])?;
            let rest = &line[start + 1..];
            let body = &rest[..memchr::memchr3(b'*', b'!', b'$', rest).unwrap_or(rest.len())];
            search = start + 1 + body.len();
            let Some(address) = address_of(body) else {
                continue;
            };
            let state = match line[search..].strip_prefix(b"*").and_then(hex_byte) {
                Some(given) if given == checksum(body) => Checksum::Sound,
                Some(_) => Checksum::Wrong,
                None => Checksum::Missing,
            };
            search += if state == Checksum::Missing { 0 } else { 3 };
            let (text, before, after) = (
                &line[start..search],
                &line[previous_end..start],
                &line[search..],
            );
            previous_end = search;
            return Some(Frame {
                text,
                body,
                address,
                checksum: state,
                before,
                after,
            });
        }
    })
}

/// Whether a sentence with this address gives a unit static or voyage data.
pub(crate) fn is_setting(address: &str) -> bool {
    ["SSD", "VSD", "IVD", "ACA", "ACK"]
        .iter()
        .any(|formatter| address.ends_with(formatter))
}

/// The first field, if it can be an address.
fn address_of(body: &[u8]) -> Option<&[u8]> {
    // Some shore networks pass on the `--` that stands for any talker in the standard's tables.
    let mut rest = body.strip_prefix(b"--").unwrap_or(body);
    while let [b'A'..=b'Z' | b'0'..=b'9', later @ ..] = rest {
        rest = later;
    }
    let address = &body[..body.len() - rest.len()];
    let is_whole = matches!(rest, [] | [b',', ..]);
    (is_whole && address.len() >= 4).then_some(address)
}

pub(crate) fn checksum(body: &[u8]) -> u8 {
    // Eight bytes at a time: sentences are too short for the compiler's own vector loop.
    let (words, rest) = body.as_chunks::<8>();
    let folded = words
        .iter()
        .fold(0, |sum, word| sum ^ u64::from_ne_bytes(*word))
        .to_ne_bytes();
    folded.iter().chain(rest).fold(0, |sum, byte| sum ^ byte)
}

/// Adds the checksum to a sentence that begins with `$` or `!`.
pub(crate) fn sentence(unfinished: &str) -> String {
    format!(
        "{unfinished}*{:02X}",
        checksum(unfinished.as_bytes().get(1..).unwrap_or_default())
    )
}

/// Writes the reserved characters of a text field as `^hh`.
pub(crate) fn escape(text: &str) -> String {
    let escaped = |character: char| match character {
        '!' | '$' | '*' | ',' | '\\' | '^' | '~' => format!("^{:02X}", character as u32),
        _ => character.to_string(),
    };
    text.chars().map(escaped).collect()
}

/// The inverse of [`escape`]. Bytes past ASCII are ISO 8859-1.
pub(crate) fn unescape(mut field: &[u8]) -> String {
    let mut text = String::with_capacity(field.len());
    while let [first, rest @ ..] = field {
        let escaped = if *first == b'^' { hex_byte(rest) } else { None };
        text.push(escaped.unwrap_or(*first).into());
        field = if escaped.is_some() { &rest[2..] } else { rest };
    }
    text
}

/// A line without a checksum stays as it is.
pub(crate) fn with_wrong_checksum(line: &str) -> String {
    match line.rsplit_once('*') {
        Some((body, sum)) => format!(
            "{body}*{:02X}",
            crate::text::hex_byte(sum.as_bytes()).unwrap_or(0) ^ 0x15
        ),
        None => line.to_owned(),
    }
}
