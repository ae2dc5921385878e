//! Time as a number of milliseconds, which is always passed in and never read from a clock here.

use crate::decimal::Decimal;

/// A duration, or an instant counted from the start of a run or from 1970.
pub(crate) type Millis = i64;

pub(crate) const SECOND: Millis = 1000;
pub(crate) const MINUTE: Millis = 60 * SECOND;
pub(crate) const HOUR: Millis = 60 * MINUTE;
pub(crate) const DAY: Millis = 24 * HOUR;

/// Reads `250ms`, `3.3s`, `6min` or `1h`, up to a day.
pub(crate) fn parse_duration(text: &str) -> Result<Millis, String> {
    parse_duration_up_to(text, DAY)
}

/// `most` is a whole number of hours.
pub(crate) fn parse_duration_up_to(text: &str, most: Millis) -> Result<Millis, String> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let per_unit = match unit {
        "ms" => 1,
        "s" => SECOND,
        "min" => MINUTE,
        "h" => HOUR,
        _ => {
            return Err(format!(
                "`{text}` needs a unit: write 250ms, 30s, 6min or 1h"
            ));
        }
    };
    let number =
        Decimal::parse(number.trim()).ok_or_else(|| crate::decimal::not_a_number(number.trim()))?;
    let millis = number
        .steps(per_unit)
        .filter(|millis| (0..=most).contains(millis));
    millis.ok_or_else(|| {
        format!(
            "`{text}` is not a whole number of milliseconds between 0 and {} h",
            most / HOUR
        )
    })
}

/// A measured value: "12.3 s".
pub(crate) fn seconds(millis: Millis) -> String {
    let text = Decimal::from_steps((millis + 5 * millis.signum()) / 10, 100).to_string();
    format!("{} s", text.trim_end_matches('0').trim_end_matches('.'))
}

/// One that is quoted as a breach. Rounded, 5.004 s would read as within a limit of 5 s.
pub(crate) fn exact_seconds(millis: Millis) -> String {
    let text = Decimal::from_steps(millis, SECOND).to_string();
    format!("{} s", text.trim_end_matches('0').trim_end_matches('.'))
}

/// A span for people: "45 s", "6 min 40 s", "1 h 52 min".
pub(crate) fn span(millis: Millis) -> String {
    let whole = (millis + SECOND / 2) / SECOND;
    match (whole / 3600, whole / 60 % 60, whole % 60) {
        (0, 0, seconds) => format!("{seconds} s"),
        (0, minutes, 0) => format!("{minutes} min"),
        (0, minutes, seconds) => format!("{minutes} min {seconds} s"),
        (hours, minutes, _) => format!("{hours} h {minutes} min"),
    }
}

/// An instant of a run: "01:02:03.456".
pub(crate) fn clock(at: Millis) -> String {
    format!(
        "{:02}:{:02}:{:02}.{:03}",
        at / HOUR,
        at / MINUTE % 60,
        at / SECOND % 60,
        at % SECOND
    )
}

/// The inverse of [`clock`].
pub(crate) fn parse_clock(text: &str) -> Option<Millis> {
    let mut parts = text
        .split([':', '.'])
        .map(|part| part.parse::<u32>().ok().map(Millis::from));
    [HOUR, MINUTE, SECOND, 1]
        .into_iter()
        .map(|unit| Some(parts.next()?? * unit))
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("250ms", Some(250))]
    #[case("3.333 s", Some(3333))]
    #[case("6min", Some(360_000))]
    #[case("30", None)]
    #[case("-1s", None)]
    #[case("25h", None)]
    fn durations_need_a_unit_and_a_sane_size(#[case] text: &str, #[case] millis: Option<Millis>) {
        assert_eq!(parse_duration(text).ok(), millis);
    }

    #[test]
    fn the_clock_runs_past_a_day() {
        assert_eq!(clock(90_061_005), "25:01:01.005");
        assert_eq!(parse_clock("25:01:01.005"), Some(90_061_005));
    }
}
