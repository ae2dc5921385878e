//! Takes the password out of the lines of one source.

use super::placeholders::{PASSWORD, WRONG_PASSWORD};
use super::regions::{Region, regions_of};
use super::rewriting::{Mask, rewrite, scrub_lone_checksum};
use super::search::Spelling;
use crate::nmea::{Checksum, frames};
use crate::suite::WrongPassword;
use std::ops::Range;

pub(crate) struct Concealer {
    spellings: Vec<Spelling>,
    /// It is made from the right one, and so tells something of it.
    wrong: Spelling,
    /// The last line of text had a password, and no checksum after it yet.
    awaits_checksum: bool,
}

impl Concealer {
    pub fn new(password: &str) -> Self {
        let mut spellings = Spelling::all_of(password);
        // The other wrong ones all begin so.
        spellings.extend(Spelling::if_distinctive(
            &WrongPassword::Shorter.made_from(password),
        ));
        Self {
            spellings,
            wrong: Spelling::only_whole(&WrongPassword::Different.made_from(password)),
            awaits_checksum: false,
        }
    }

    /// `None` if the line can stay as it is.
    pub fn conceal(&mut self, line: &[u8]) -> Option<Vec<u8>> {
        let is_suspect = |spelling: &Spelling| spelling.may_be_in_data(line);
        if is_one_message(line) && !self.spellings.iter().any(is_suspect) {
            return None;
        }
        let masks = self.masks(line);
        let awaited_checksum = std::mem::take(&mut self.awaits_checksum);
        let Some(last) = masks.last() else {
            return awaited_checksum.then(|| scrub_lone_checksum(line))?;
        };
        let rest = &line[last.place.end..];
        let after_star = rest.split(|byte| *byte == b'*').nth(1);
        self.awaits_checksum = after_star.is_none_or(|digits| digits.trim_ascii().len() < 2);
        Some(rewrite(line, &masks))
    }

    /// In order, and apart from each other.
    fn masks(&mut self, line: &[u8]) -> Vec<Mask> {
        let regions = regions_of(line);
        let lower_case = line.to_ascii_lowercase();
        let mut places = self.wrong.find(&lower_case, &regions);
        for spelling in &mut self.spellings {
            let found = spelling.find(&lower_case, &regions).into_iter();
            places.extend(found.map(|place| whole_word(line, &regions, place)));
        }
        let fields = password_fields(&lower_case);
        places.extend(fields.filter(|place| regions[place.start] != Region::Untouchable));
        places.sort_by_key(|place| place.start);

        let mut joined: Vec<Range<usize>> = Vec::new();
        for place in places {
            match joined.last_mut().filter(|last| last.end >= place.start) {
                Some(last) => last.end = last.end.max(place.end),
                None => joined.push(place),
            }
        }
        let mask = |place: Range<usize>| Mask {
            placeholder: match self.wrong.is(&line[place.clone()]) {
                true => WRONG_PASSWORD,
                false => PASSWORD,
            },
            place,
        };
        joined.into_iter().map(mask).collect()
    }
}

/// Nearly every line is.
fn is_one_message(line: &[u8]) -> bool {
    frames(line).next().is_some_and(|frame| {
        let is_whole = frame.checksum == Checksum::Sound && frame.fields().count() == 6;
        frame.is_ais() && is_whole && frame.text.len() == line.len()
    })
}

/// The rest of a word would tell which word it was.
fn whole_word(line: &[u8], regions: &[Region], place: Range<usize>) -> Range<usize> {
    let is_of_the_word =
        |at: &usize| line[*at].is_ascii_alphanumeric() && regions[*at] == Region::Text;
    let before = (0..place.start).rev().take_while(is_of_the_word).count();
    let after = (place.end..line.len()).take_while(is_of_the_word).count();
    place.start - before..place.end + after
}

/// The password's field in each echo of SPW or PIWWSPW, whatever a lost or a wrong byte has left of it.
fn password_fields(lower_case: &[u8]) -> impl Iterator<Item = Range<usize>> {
    memchr::memmem::find_iter(lower_case, "spw,").filter_map(|start| {
        let rest = &lower_case[start..];
        let sentence = rest.split(|byte| b"*$!\r\n".contains(byte)).next()?;
        let fields: Vec<_> = sentence.split(|byte| *byte == b',').take(5).collect();
        let is_name = |field: &[u8]| !field.is_empty() && field.iter().all(u8::is_ascii_alphabetic);
        let index = match fields[1..] {
            [b"e", [b'0'..=b'9'], _, ..] => 3,
            [formatter, _, [b'0'..=b'9'], _] if is_name(formatter) => 4,
            _ => return None,
        };
        let before: usize = fields[..index].iter().map(|field| field.len() + 1).sum();
        let place = start + before..start + before + fields[index].len();
        (!place.is_empty()).then_some(place)
    })
}
