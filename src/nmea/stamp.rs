//! The time of a message in a log, and the sentences and messages that state a time.

use super::cursor::Cursor;
use super::{Checksum, Frame};
use crate::ais::Bits;
use crate::time::{DAY, HOUR, MINUTE, Millis, SECOND};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stamp {
    /// Since 1970. A time without a zone is taken as UTC.
    Unix(Millis),
    /// Since midnight, where the date is absent or its order of day and month is not certain.
    OfDay(Millis),
}

impl Stamp {
    /// The time that a `$PGHP,1` line gives the message after it.
    pub(super) fn of_gatehouse(frame: &Frame<'_>) -> Option<Self> {
        let mut numbers = frame.fields().map(|field| Cursor::new(field).number(1, 4));
        let mut next = || numbers.next().flatten();
        if frame.address != b"PGHP" || next()? != 1 {
            return None;
        }
        let midnight = midnight(next()?, next()?, next()?)?;
        let of_day = time_of_day(next()?, next()?, next()?)?;
        Some(Self::Unix(midnight + of_day + next()?))
    }

    /// The time of an RMC. Without a fix, a receiver gives a guess or its last time again.
    pub(super) fn of_rmc(frame: &Frame<'_>) -> Option<Self> {
        let field = |index| frame.fields().nth(index);
        let has_fix = field(1)? == b"A" && field(11) != Some(b"N");
        if frame.checksum != Checksum::Sound || !has_fix {
            return None;
        }
        let mut time = Cursor::new(field(0)?);
        let of_day = time_of_day(time.digits(2)?, time.digits(2)?, time.number(2, 2)?)?;
        let mut date = Cursor::new(field(8)?);
        let (day, month, year) = (date.digits(2)?, date.digits(2)?, date.number(2, 2)?);
        // GPS time began in 1980.
        let century = if year < 80 { 2000 } else { 1900 };
        let midnight = midnight(century + year, month, day)?;
        Some(Self::Unix(midnight + of_day + time.fraction()))
    }

    /// What the sender's own clock shows in message 4 or 11.
    pub(super) fn within(bits: &Bits) -> Option<Self> {
        if !matches!(bits.get(0, 6)?, 4 | 11) {
            return None;
        }
        let field = |offset, width| bits.get(offset, width).map(|raw| raw as i64);
        let midnight = midnight(field(38, 14)?, field(52, 4)?, field(56, 5)?)?;
        let of_day = time_of_day(field(61, 5)?, field(66, 6)?, field(72, 6)?)?;
        Some(Self::Unix(midnight + of_day))
    }

    /// Whether it shows the same as `clock`, as far as it goes.
    pub(super) fn shows(self, clock: Self) -> bool {
        match self {
            Self::Unix(_) => self == clock,
            Self::OfDay(millis) => millis == clock.millis() % DAY,
        }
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

/// The start of a day that a log can be from.
pub(super) fn midnight(year: i64, month: i64, day: i64) -> Option<Millis> {
    if !(1970..2200).contains(&year) {
        return None;
    }
    let date = jiff::civil::Date::new(year as i16, month.try_into().ok()?, day.try_into().ok()?);
    let since_1970 = date.ok()?.duration_since(jiff::civil::date(1970, 1, 1));
    Some(since_1970.as_secs() * SECOND)
}

/// Second 60 is a leap second.
pub(super) fn time_of_day(hour: i64, minute: i64, second: i64) -> Option<Millis> {
    let exists = hour < 24 && minute < 60 && second <= 60;
    exists.then_some(hour * HOUR + minute * MINUTE + second * SECOND)
}
