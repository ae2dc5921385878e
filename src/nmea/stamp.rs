//! The times that loggers and terminal programs put around a sentence.

use super::Frame;
use crate::time::{DAY, HOUR, MINUTE, Millis, SECOND};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stamp {
    /// Since 1970. A time without a zone is taken as UTC.
    Unix(Millis),
    /// Since midnight, where the date is absent or its order of day and month is not certain.
    OfDay(Millis),
}

impl Stamp {
    /// The time in a TAG block or a column before the sentence, or else in a column after it.
    pub fn around(frame: &Frame<'_>) -> Option<Self> {
        if frame.before.is_empty() && frame.after.is_empty() {
            return None;
        }
        let tagged = || {
            let at = frame
                .before
                .windows(3)
                .position(|window| matches!(window, b"\\c:" | b",c:"))?;
            unix_time(&frame.before[at + 3..])
        };
        let in_text = |text: &[u8]| civil_time(text).or_else(|| unix_column(text));
        // A TAG block has other long numbers, such as the receiver's MMSI.
        let columns = frame
            .before
            .split(|&byte| byte == b'\\')
            .next()
            .unwrap_or_default();
        let tagged = if columns.len() < frame.before.len() {
            tagged()
        } else {
            None
        };
        tagged
            .or_else(|| in_text(columns))
            .or_else(|| in_text(frame.after))
    }

    /// The time that a `$PGHP,1` line gives the message after it.
    pub fn of_gatehouse(frame: &Frame<'_>) -> Option<Self> {
        let mut numbers = frame.fields().map(|field| Cursor(field).number(1, 4));
        let mut next = || numbers.next().flatten();
        if frame.address != b"PGHP" || next()? != 1 {
            return None;
        }
        let midnight = midnight(next()?, next()?, next()?)?;
        Some(Self::Unix(
            midnight + next()? * HOUR + next()? * MINUTE + next()? * SECOND + next()?,
        ))
    }

    pub fn millis(self) -> Millis {
        let (Self::Unix(millis) | Self::OfDay(millis)) = self;
        millis
    }
}

impl std::fmt::Display for Stamp {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {
            Self::Unix(unix) => jiff::Timestamp::from_millisecond(unix)
                .unwrap_or_default()
                .fmt(f),
            Self::OfDay(millis) => f.write_str(&crate::time::clock(millis % DAY)),
        }
    }
}

struct Cursor<'a>(&'a [u8]);

impl Cursor<'_> {
    fn number(&mut self, least: usize, most: usize) -> Option<i64> {
        let count = self
            .0
            .iter()
            .take_while(|byte| byte.is_ascii_digit())
            .count();
        let (digits, rest) = self.0.split_at(count);
        self.0 = rest;
        (least..=most).contains(&count).then(|| {
            digits
                .iter()
                .fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0'))
        })
    }

    fn skip(&mut self, any_of: &[u8]) -> Option<u8> {
        let (first, rest) = self
            .0
            .split_first()
            .filter(|(first, _)| any_of.contains(first))?;
        self.0 = rest;
        Some(*first)
    }

    /// An optional decimal fraction of a second.
    fn fraction(&mut self) -> Millis {
        if self.skip(b".").is_none() {
            return 0;
        }
        let mut millis = 0;
        for weight in [100, 10, 1].into_iter().chain(std::iter::repeat(0)) {
            let Some(digit) = self.skip(b"0123456789") else {
                break;
            };
            millis += weight * i64::from(digit - b'0');
        }
        millis
    }

    /// An optional `+01:00` or `+0100`.
    fn zone_offset(&mut self) -> Option<Millis> {
        let sign = if self.skip(b"+-")? == b'-' { -1 } else { 1 };
        let compact = self
            .0
            .iter()
            .take_while(|byte| byte.is_ascii_digit())
            .count()
            == 4;
        let first = self.number(2, 4)?;
        let (hours, minutes) = if compact {
            (first / 100, first % 100)
        } else {
            (first, self.minutes().unwrap_or(0))
        };
        Some(sign * (hours * HOUR + minutes * MINUTE))
    }

    fn minutes(&mut self) -> Option<i64> {
        self.skip(b":")?;
        self.number(2, 2).filter(|&minutes| minutes <= 60)
    }
}

fn midnight(year: i64, month: i64, day: i64) -> Option<Millis> {
    let date = jiff::civil::Date::new(
        year.try_into().ok()?,
        month.try_into().ok()?,
        day.try_into().ok()?,
    )
    .ok()?;
    Some(date.duration_since(jiff::civil::date(1970, 1, 1)).as_secs() * SECOND)
}

/// `HH:MM:SS`, with the date if one stands directly before it.
fn civil_time(text: &[u8]) -> Option<Stamp> {
    memchr::memchr_iter(b':', text).find_map(|colon| {
        let start = colon
            - text[..colon]
                .iter()
                .rev()
                .take(2)
                .take_while(|byte| byte.is_ascii_digit())
                .count();
        let mut cursor = Cursor(&text[start..]);
        let (mut hour, minute, second) =
            (cursor.number(1, 2)?, cursor.minutes()?, cursor.minutes()?);
        let (fraction, offset) = (cursor.fraction(), cursor.zone_offset().unwrap_or(0));
        if let [b' ', half @ (b'A' | b'P'), b'M', ..] = cursor.0 {
            hour = hour % 12 + if *half == b'P' { 12 } else { 0 };
        }
        let of_day = hour * HOUR + minute * MINUTE + second * SECOND + fraction;
        Some(
            date_ending(&text[..start]).map_or(Stamp::OfDay(of_day), |date| {
                Stamp::Unix(date + of_day - offset)
            }),
        )
    })
}

/// `2016-03-31`, `2016/03/31` or `31.03.2016`, and one separator, at the end of `text`.
fn date_ending(text: &[u8]) -> Option<Millis> {
    let mut cursor = Cursor(&text[text.len().checked_sub(11)?..]);
    let (first, separator) = (cursor.number(2, 4)?, cursor.skip(b"-/.")?);
    let (month, _, last) = (
        cursor.number(2, 2)?,
        cursor.skip(&[separator])?,
        cursor.number(2, 4)?,
    );
    match (first, separator) {
        (1970.., _) => midnight(first, month, last),
        (_, b'.') => midnight(last, month, first),
        _ => None,
    }
}

/// The first column that is Unix seconds or milliseconds.
fn unix_column(text: &[u8]) -> Option<Stamp> {
    text.split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'.')
        .find_map(unix_time)
}

/// Ten digits or thirteen, so that no MMSI is taken for a time.
fn unix_time(text: &[u8]) -> Option<Stamp> {
    let mut cursor = Cursor(text);
    match cursor.number(10, 13)? {
        seconds @ 1_000_000_000..4_000_000_000 => {
            Some(Stamp::Unix(seconds * SECOND + cursor.fraction()))
        }
        millis @ 1_000_000_000_000..4_000_000_000_000 => Some(Stamp::Unix(millis)),
        _ => None,
    }
}
