//! The ways in which loggers and terminal programs write a time and its zone.

use super::cursor::Cursor;
use super::stamp::{Stamp, midnight, time_of_day};
use crate::time::{HOUR, MINUTE, Millis, SECOND};

const DAYS_AND_MONTHS: [&str; 19] = [
    "Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun", "Jan", "Feb", "Mar", "Apr", "May", "Jun",
    "Jul", "Aug", "Sep", "Oct", "Nov", "Dec",
];

/// The times in a text: first those with colons, which nothing else looks like, and then those of digits alone.
pub(super) fn times_in(text: &[u8]) -> impl Iterator<Item = Stamp> {
    let with_colons = memchr::memchr_iter(b':', text).filter_map(|colon| civil_time(text, colon));
    let of_digits = (0..text.len())
        .filter(|&start| starts_a_column(text, start))
        .filter_map(|start| number_time(&text[start..]));
    with_colons.chain(of_digits)
}

/// The time of a text that holds nothing else.
pub(super) fn time_alone(text: &[u8]) -> Option<Stamp> {
    let is_of_a_time = |byte: &u8| byte.is_ascii_alphanumeric() || b" :.-+/_=[]()".contains(byte);
    let mut words = text.split(|byte| !byte.is_ascii_alphabetic());
    let time = times_in(text).next()?;
    let is_alone = text.iter().all(is_of_a_time)
        && words.all(|word| word.is_empty() || is_calendar_word(word) || names_a_time(word));
    is_alone.then_some(time)
}

/// Whether a word can be part of a date and time.
pub(super) fn is_calendar_word(word: &[u8]) -> bool {
    matches!(word, b"T" | b"AM" | b"PM")
        || DAYS_AND_MONTHS.iter().any(|name| name.as_bytes() == word)
        || named_zone(word).is_some()
}

/// Whether a key or a label says that its value is a time.
pub(super) fn names_a_time(name: &[u8]) -> bool {
    let is = |other: &&str| name.eq_ignore_ascii_case(other.as_bytes());
    let holds = |part: &&str| {
        name.windows(part.len())
            .any(|window| window.eq_ignore_ascii_case(part.as_bytes()))
    };
    let parts = ["time", "stamp", "date", "epoch", "unix", "utc", "received"];
    ["t", "ts", "at", "toa", "when"].iter().any(is)
        || parts.iter().any(holds)
        || name.ends_with(b"_at")
        || name.ends_with(b"_ts")
}

/// `HH:MM:SS` with its first colon at `colon`, and with the date if one stands directly before it.
fn civil_time(text: &[u8], colon: usize) -> Option<Stamp> {
    let hour_digits = text[..colon].iter().rev().take(2);
    let start = colon - hour_digits.take_while(|byte| byte.is_ascii_digit()).count();
    let mut cursor = Cursor::new(&text[start..]);
    let mut hour = cursor.number(1, 2)?;
    cursor.skip(b":")?;
    let minute = cursor.number(2, 2)?;
    cursor.skip(b":")?;
    let second = cursor.number(2, 2)?;
    let date = date_ending(&text[..start]);
    if date.is_none() && !stands_apart(&text[..start], cursor.rest()) {
        return None;
    }
    let past_the_hour = time_of_day(0, minute, second)? + cursor.fraction();
    if let [b' ', half @ (b'A' | b'P'), b'M', rest @ ..] = cursor.rest() {
        hour = hour % 12 + if *half == b'P' { 12 } else { 0 };
        cursor = Cursor::new(rest);
    }
    let of_day = hour * HOUR + past_the_hour;
    match date {
        Some([year, month, day]) => {
            let midnight = midnight(year, month, day).filter(|_| hour <= 24)?;
            Some(Stamp::Unix(midnight + of_day - zone_offset(&mut cursor)))
        }
        // A clock that counts from the start of a recording runs past 24 h.
        None => Some(Stamp::OfDay(of_day)),
    }
}

/// Whether three numbers are the only ones in their row of colons that could be a time.
fn stands_apart(before: &[u8], after: &[u8]) -> bool {
    let digits_at_the_end = |text: &[u8]| {
        text.iter()
            .rev()
            .take_while(|it| it.is_ascii_digit())
            .count()
    };
    let following = after
        .strip_prefix(b":")
        .map_or(0, |rest| Cursor::new(rest).digits_ahead());
    let starts_in_a_number = digits_at_the_end(before) > 0 && following > 0;
    let could_start_earlier = before.strip_suffix(b":").is_some_and(|rest| {
        let (head, number) = rest.split_at(rest.len() - digits_at_the_end(rest));
        let ends_a_name = head
            .last()
            .is_some_and(|it| it.is_ascii_alphabetic() || *it == b'.');
        (1..=2).contains(&number.len()) && !ends_a_name
    });
    let could_start_later = following == 2;
    !(starts_in_a_number
        || could_start_earlier
        || could_start_later
        || is_in_an_address(before, after))
}

/// A hardware address has six pairs of digits, so there are two more on one side of any three.
fn is_in_an_address(before: &[u8], after: &[u8]) -> bool {
    let are_digits = |bytes: [&u8; 4]| bytes.into_iter().all(u8::is_ascii_hexdigit);
    matches!(before, [.., a, b, b':', c, d, b':'] if are_digits([a, b, c, d]))
        || matches!(after, [b':', a, b, b':', c, d, ..] if are_digits([a, b, c, d]))
}

/// The year, month and day of `2016-03-31`, `2016/03/31`, `2016:03:31`, `31.03.2016`, `20160331` or `2016:091`, and one
/// separator, at the end.
fn date_ending(text: &[u8]) -> Option<[i64; 3]> {
    let last = |count| Some(Cursor::new(&text[text.len().checked_sub(count)?..]));
    let separated = || {
        let mut cursor = last(11)?;
        let first = cursor.number(2, 4)?;
        let separator = cursor.skip(b"-/.:")?;
        let month = cursor.number(2, 2)?;
        cursor.skip(&[separator])?;
        match (first, separator, cursor.number(2, 4)?) {
            (_, b'.', year @ 100..) => Some([year, month, first]),
            (_, _, 100..) | (..2000, b':', _) => None,
            (year, _, day) => Some([year, month, day]),
        }
    };
    let compact = || {
        let is_longer = last(10).is_some_and(|cursor| cursor.digits_ahead() > 0);
        let mut cursor = last(9).filter(|_| !is_longer)?;
        let date = [cursor.digits(4)?, cursor.digits(2)?, cursor.number(2, 2)?];
        midnight(date[0], date[1], date[2]).map(|_| date)
    };
    let by_day_of_year = || {
        let mut cursor = last(9)?;
        let year = cursor
            .digits(4)
            .filter(|year| (2000..2100).contains(year))?;
        cursor.skip(b":-")?;
        let day = cursor.number(3, 3)?;
        let january = jiff::civil::date(year as i16, 1, 1);
        let date = january.with().day_of_year(day as i16).build().ok()?;
        Some([year, date.month().into(), date.day().into()])
    };
    separated().or_else(compact).or_else(by_day_of_year)
}

/// Whether a number starts here that is no part of a word, and that no label gives another meaning.
fn starts_a_column(text: &[u8], start: usize) -> bool {
    let is_of_a_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"._".contains(byte);
    let before = &text[..start];
    if !text[start].is_ascii_digit() || before.last().is_some_and(is_of_a_word) {
        return false;
    }
    let [labelled @ .., b':' | b'='] = before.trim_ascii_end() else {
        return true;
    };
    let label = labelled.rsplit(|byte| !is_of_a_word(byte)).next();
    let label = label.unwrap_or_default();
    // With a dot, it is the name of a file or a host that the line is from.
    let is_a_label = label.first().is_some_and(u8::is_ascii_alphabetic) && !label.contains(&b'.');
    !is_a_label || names_a_time(label)
}

/// A compact date and time, or a Unix time, at the start of a text.
pub(super) fn number_time(text: &[u8]) -> Option<Stamp> {
    let mut cursor = Cursor::new(text);
    let digits = cursor.digits_ahead();
    let millis = match digits {
        8 | 14 | 17 | 20 => compact_time(&mut cursor)?,
        // It reads as a date of our time, and as microseconds or nanoseconds in the 2030s.
        16 | 19 if compact_time(&mut Cursor::new(text)).is_some() => return None,
        10 | 13 | 16 | 19 => unix_time(&mut cursor, digits == 10)?,
        _ => return None,
    };
    cursor.is_at_boundary().then_some(Stamp::Unix(millis))
}

/// `20260921141320` or `20260921T141320`, with any decimals and zone.
fn compact_time(cursor: &mut Cursor<'_>) -> Option<Millis> {
    let year = cursor
        .digits(4)
        .filter(|year| (2000..2100).contains(year))?;
    let midnight = midnight(year, cursor.digits(2)?, cursor.digits(2)?)?;
    cursor.skip(b"T_- ");
    let of_day = time_of_day(cursor.digits(2)?, cursor.digits(2)?, cursor.digits(2)?)?;
    let fraction = match cursor.digits_ahead() {
        0 => cursor.fraction(),
        _ => cursor.decimals(),
    };
    Some(midnight + of_day + fraction - zone_offset(cursor))
}

/// Ten digits of seconds, so that no MMSI is taken for a time, and any more as their decimals.
fn unix_time(cursor: &mut Cursor<'_>, is_in_seconds: bool) -> Option<Millis> {
    let seconds = cursor.digits(10)?;
    let decimals = (!is_in_seconds).then(|| cursor.decimals());
    let millis = decimals.unwrap_or(cursor.fraction());
    let is_plausible = (1_000_000_000..4_000_000_000).contains(&seconds);
    is_plausible.then_some(seconds * SECOND + millis)
}

/// Hours ahead of UTC. Names that several zones share, such as CST and IST, are left out.
const ZONES: [(&[&str], Millis); 9] = [
    (&["Z", "UTC", "GMT", "WET"], 0),
    (&["CET", "MEZ", "WEST", "BST"], 1),
    (&["CEST", "MESZ", "EET"], 2),
    (&["EEST", "MSK"], 3),
    (&["EDT"], -4),
    (&["EST", "CDT"], -5),
    (&["MDT"], -6),
    (&["MST", "PDT"], -7),
    (&["PST"], -8),
];

fn named_zone(word: &[u8]) -> Option<Millis> {
    let is_it = |names: &[&str]| names.iter().any(|name| name.as_bytes() == word);
    let (_, hours) = ZONES.iter().find(|(names, _)| is_it(names))?;
    Some(hours * HOUR)
}

/// How far the time before the cursor is ahead of UTC. The cursor moves only past a zone.
fn zone_offset(cursor: &mut Cursor<'_>) -> Millis {
    let mut ahead = *cursor;
    let Some(offset) = read_zone(&mut ahead) else {
        return 0;
    };
    *cursor = ahead;
    offset
}

fn read_zone(cursor: &mut Cursor<'_>) -> Option<Millis> {
    let mut is_apart = false;
    while cursor.skip(b" ").is_some() {
        is_apart = true;
    }
    match cursor.word() {
        [] if is_apart && !is_plainly_an_offset(*cursor) => None,
        [] => numeric_zone(cursor),
        b"UTC" | b"GMT" if matches!(cursor.rest(), [b'+' | b'-', ..]) => numeric_zone(cursor),
        word => named_zone(word).filter(|_| cursor.is_at_boundary()),
    }
}

/// After a space, `-12` or `+9` is more likely a signal level.
fn is_plainly_an_offset(mut cursor: Cursor<'_>) -> bool {
    let has_leading_zero = cursor.rest().starts_with(b"+0");
    cursor.skip(b"+-");
    match cursor.digits_ahead() {
        2 => has_leading_zero || cursor.rest().get(2) == Some(&b':'),
        digits => digits == 4,
    }
}

/// `+02:00`, `+0200`, `+02` or `+2`.
fn numeric_zone(cursor: &mut Cursor<'_>) -> Option<Millis> {
    let sign = if cursor.skip(b"+-")? == b'-' { -1 } else { 1 };
    let is_compact = cursor.digits_ahead() == 4;
    let hours = match is_compact {
        true => cursor.digits(2)?,
        false => cursor.number(1, 2)?,
    };
    let has_minutes = is_compact || matches!(cursor.rest(), [b':', b'0'..=b'9', ..]);
    let mut minutes = 0;
    if has_minutes {
        cursor.skip(b":");
        minutes = cursor.number(2, 2)?;
    }
    let exists = hours <= 14 && matches!(minutes, 0 | 30 | 45);
    (exists && cursor.is_at_boundary()).then_some(sign * (hours * HOUR + minutes * MINUTE))
}
