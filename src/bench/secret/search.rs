//! Finds a password in a line: whole, in any letter case, or a piece of it that a line end has cut off.

use super::regions::Region;
use crate::nmea::escape;
use crate::text::join;
use std::collections::BTreeSet;
use std::ops::Range;

/// After a piece of the password, its rest is looked for in this many lines of text.
const PATIENCE: u8 = 4;
/// Words that tell that a line is about a password.
const CUES: [&str; 4] = ["pw", "pass", "pin", "key"];

/// How unlikely honest output is to hold the password by chance.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rarity {
    /// Such as `0000`, which only the words around it tell from data.
    Commonplace,
    /// Such as `4711`.
    Distinctive,
    /// Such as `Sesame`.
    Unmistakable,
}

impl Rarity {
    fn of(password: &str) -> Self {
        let different = BTreeSet::from_iter(password.to_ascii_lowercase().bytes()).len();
        let has_a_letter = password.bytes().any(|byte| byte.is_ascii_alphabetic());
        match (password.len(), different) {
            (6.., 4..) if has_a_letter => Self::Unmistakable,
            (4.., 3..) => Self::Distinctive,
            _ => Self::Commonplace,
        }
    }
}

/// One way of writing a password.
pub struct Spelling {
    /// In lower case.
    bytes: Vec<u8>,
    rarity: Rarity,
    is_number: bool,
    is_dump: bool,
    /// Whether a short piece at the end of a line is looked for.
    may_be_split: bool,
    unfinished: Option<Unfinished>,
}

#[derive(Clone, Copy)]
struct Unfinished {
    /// How much of the password has come.
    length: usize,
    is_masked: bool,
    lines_left: u8,
}

/// Bytes of the line that equal some of the password.
struct Piece<'a> {
    line: &'a [u8],
    place: Range<usize>,
    /// Where in the password it starts.
    offset: usize,
    region: Region,
}

impl Spelling {
    /// As it is, as a sentence carries it, and as a dump of bytes shows it.
    pub fn all_of(password: &str) -> Vec<Self> {
        let rarity = Rarity::of(password);
        let plain = BTreeSet::from([password.to_owned(), escape(password)]);
        let mut all = Vec::from_iter(plain.iter().map(|text| Self::new(text, rarity, true)));
        if rarity > Rarity::Commonplace {
            let pairs = password.bytes().map(|byte| format!("{byte:02x}"));
            for separator in ["", " "] {
                all.push(Self {
                    is_dump: true,
                    ..Self::new(&join(pairs.clone(), separator), rarity, false)
                });
            }
        }
        all
    }

    /// For most of a password, unless honest output is likely to hold that too.
    pub fn if_distinctive(start: &str) -> Option<Self> {
        (Rarity::of(start) > Rarity::Commonplace)
            .then(|| Self::new(start, Rarity::Distinctive, false))
    }

    /// For a password of which a piece tells next to nothing.
    pub fn only_whole(password: &str) -> Self {
        Self::new(password, Rarity::Commonplace, false)
    }

    fn new(text: &str, rarity: Rarity, may_be_split: bool) -> Self {
        Self {
            bytes: text.to_ascii_lowercase().into_bytes(),
            rarity,
            is_number: text.bytes().all(|byte| byte.is_ascii_digit()),
            is_dump: false,
            may_be_split,
            unfinished: None,
        }
    }

    pub fn is(&self, text: &[u8]) -> bool {
        self.bytes.eq_ignore_ascii_case(text)
    }

    /// A quick look at a line that is all data.
    pub fn may_be_in_data(&self, line: &[u8]) -> bool {
        self.rarity == Rarity::Unmistakable
            && line.windows(self.bytes.len()).any(|window| self.is(window))
    }

    /// The places to mask. `line` is in lower case.
    pub fn find(&mut self, line: &[u8], regions: &[Region]) -> Vec<Range<usize>> {
        let mut cues = CUES.iter();
        let has_cue = cues.any(|cue| memchr::memmem::find(line, cue.as_bytes()).is_some());
        let mut places = Vec::new();
        let mut unfinished = None;
        for piece in self.pieces(line, regions) {
            let is_masked = self.gives_it_away(&piece, has_cue);
            if unfinished.is_none() && self.is_cut_off(&piece) {
                unfinished = Some(Unfinished {
                    length: piece.offset + piece.place.len(),
                    is_masked,
                    lines_left: PATIENCE,
                });
            }
            places.extend(is_masked.then(|| self.place_to_mask(piece)));
        }
        let earlier = self
            .unfinished
            .filter(|_| places.is_empty())
            .and_then(|it| {
                let lines_left = it.lines_left.checked_sub(1)?;
                Some(Unfinished { lines_left, ..it })
            });
        self.unfinished = unfinished.or(earlier);
        places
    }

    /// The rest of a dump holds the checksum, which tells of the password too.
    fn place_to_mask(&self, Piece { line, place, .. }: Piece<'_>) -> Range<usize> {
        let is_of_the_dump =
            |byte: &&u8| self.is_dump && (byte.is_ascii_hexdigit() || **byte == b' ');
        let rest = line[place.end..].iter().take_while(is_of_the_dump).count();
        place.start..place.end + rest
    }

    /// Each is as long as it can be.
    fn pieces<'a>(&self, line: &'a [u8], regions: &[Region]) -> Vec<Piece<'a>> {
        let mut pieces = Vec::new();
        for start in 0..line.len() {
            for offset in 0..self.bytes.len() {
                let began_before =
                    start > 0 && offset > 0 && line[start - 1] == self.bytes[offset - 1];
                if line[start] != self.bytes[offset] || began_before {
                    continue;
                }
                let pairs = line[start..].iter().zip(&self.bytes[offset..]);
                let place = start..start + pairs.take_while(|(a, b)| a == b).count();
                // Unescaped, a `$` in the password looks like the start of a sentence.
                let region = regions[start];
                pieces.push(Piece {
                    line,
                    place,
                    offset,
                    region,
                });
            }
        }
        pieces
    }

    fn gives_it_away(&self, piece: &Piece<'_>, has_cue: bool) -> bool {
        let length = piece.place.len();
        let is_distinctive = self.rarity >= Rarity::Distinctive;
        if length == self.bytes.len() {
            return match piece.region {
                Region::Untouchable => false,
                Region::Data => self.rarity == Rarity::Unmistakable,
                Region::Payload => is_distinctive,
                Region::Text if is_distinctive && (has_cue || !self.is_number) => true,
                Region::Text => piece.starts_a_word() && piece.ends_a_word(),
            };
        }
        if piece.region >= Region::Data || piece.is_a_checksum() {
            return false;
        }
        if self.is_most_of_it(piece) {
            return true;
        }
        if !self.may_be_split {
            return false;
        }
        if piece.offset == 0 {
            return piece.ends_the_text() && self.is_telling_start(piece, has_cue);
        }
        let reaches_its_end = piece.offset + length == self.bytes.len();
        match self.unfinished.filter(|it| it.length == piece.offset) {
            Some(start) if piece.starts_a_word() && (start.is_masked || is_distinctive) => {
                reaches_its_end || piece.ends_the_text()
            }
            // Its start may have been lost.
            _ => is_distinctive && reaches_its_end && length >= 3 && piece.place.start == 0,
        }
    }

    /// A plain word is not: to mask `Inland` in a banner would give most of `Inland2024` away.
    fn is_most_of_it(&self, piece: &Piece<'_>) -> bool {
        let length = piece.place.len();
        let is_long = length >= self.bytes.len().div_ceil(2).max(5);
        let is_word = |bytes: &[u8]| bytes.iter().all(u8::is_ascii_alphabetic);
        let may_be_prose =
            piece.region == Region::Text && is_word(&piece.line[piece.place.clone()]);
        let is_nearly_all = is_word(&self.bytes) && length + 2 >= self.bytes.len();
        self.rarity == Rarity::Unmistakable && is_long && (is_nearly_all || !may_be_prose)
    }

    /// A start that is this short, or this common, is masked only where something says that it is the password's.
    fn is_telling_start(&self, piece: &Piece<'_>, has_cue: bool) -> bool {
        let is_a_word = piece.starts_a_word() && piece.region == Region::Text;
        match (self.rarity, piece.place.len()) {
            _ if is_a_word && has_cue => true,
            (Rarity::Commonplace, _) | (_, 1) => false,
            (_, 2) => is_a_word,
            _ => is_a_word || !self.is_number || piece.region == Region::Payload,
        }
    }

    fn is_cut_off(&self, piece: &Piece<'_>) -> bool {
        let goes_on = self.unfinished.is_some_and(|it| it.length == piece.offset);
        let is_in_order = piece.offset == 0 || (goes_on && piece.starts_a_word());
        let is_complete = piece.offset + piece.place.len() == self.bytes.len();
        is_in_order && !is_complete && piece.region < Region::Data && piece.ends_the_text()
    }
}

impl Piece<'_> {
    fn is_a_checksum(&self) -> bool {
        self.place.len() <= 2 && self.line[..self.place.start].ends_with(b"*")
    }

    fn starts_a_word(&self) -> bool {
        let before = self.line[..self.place.start].iter().rev();
        !joins(self.line[self.place.start], before)
    }

    fn ends_a_word(&self) -> bool {
        let after = self.line[self.place.end..].iter();
        !joins(self.line[self.place.end - 1], after)
    }

    /// Nothing follows but punctuation, a checksum or another sentence.
    fn ends_the_text(&self) -> bool {
        let after = self.line[self.place.end..].iter();
        let mut rest = after.take_while(|byte| !b"*$!".contains(byte));
        rest.all(|byte| !byte.is_ascii_alphanumeric())
    }
}

/// Whether a byte is of one number or word with its neighbours, of which the nearest comes first.
fn joins<'a>(byte: u8, mut neighbours: impl Iterator<Item = &'a u8>) -> bool {
    let Some(next) = neighbours.next() else {
        return false;
    };
    if byte.is_ascii_digit() {
        let is_fraction = *next == b'.' && neighbours.next().is_some_and(u8::is_ascii_digit);
        next.is_ascii_digit() || is_fraction
    } else {
        byte.is_ascii_alphabetic() && next.is_ascii_alphabetic()
    }
}
