//! The time zone that follows a time.

use super::cursor::Cursor;
use crate::time::{HOUR, MINUTE, Millis};

/// Hours ahead of UTC. Names that several zones share, such as CST and IST, are left out.
const NAMED: [(&[&str], Millis); 9] = [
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

pub(super) fn named(word: &[u8]) -> Option<Millis> {
    let is_it = |names: &[&str]| names.iter().any(|name| name.as_bytes() == word);
    let (_, hours) = NAMED.iter().find(|(names, _)| is_it(names))?;
    Some(hours * HOUR)
}

/// How far the time before the cursor is ahead of UTC. The cursor moves only past a zone.
pub(super) fn offset(cursor: &mut Cursor<'_>) -> Millis {
    let mut ahead = *cursor;
    let Some(offset) = read(&mut ahead) else {
        return 0;
    };
    *cursor = ahead;
    offset
}

fn read(cursor: &mut Cursor<'_>) -> Option<Millis> {
    let mut is_apart = false;
    while cursor.skip(b" ").is_some() {
        is_apart = true;
    }
    match cursor.word() {
        [] if is_apart && !is_plainly_an_offset(*cursor) => None,
        [] => numeric(cursor),
        b"UTC" | b"GMT" if matches!(cursor.rest(), [b'+' | b'-', ..]) => numeric(cursor),
        word => named(word).filter(|_| cursor.is_at_boundary()),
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
fn numeric(cursor: &mut Cursor<'_>) -> Option<Millis> {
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
