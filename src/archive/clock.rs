//! The times in a record. They keep their order when the computer's clock steps back.

use jiff::Timestamp;
use std::sync::LazyLock;
use std::time::Instant;

/// The time now, as records have it.
pub fn now() -> String {
    written(steady_now())
}

/// The same, but not before this time, which another process may have written.
pub fn now_after(earlier: &str) -> String {
    written(not_before(steady_now(), earlier))
}

/// The date, the time, and enough chance to tell two benches apart.
pub fn new_id() -> String {
    let time = steady_now().strftime("%Y%m%d-%H%M%S");
    format!("{time}-{:06x}", fastrand::u32(..1 << 24))
}

/// It follows a step forwards, since the steady clock stands still while the computer sleeps.
fn steady_now() -> Timestamp {
    static FIRST: LazyLock<(Timestamp, Instant)> =
        LazyLock::new(|| (Timestamp::now(), Instant::now()));
    let (first, since) = *FIRST;
    let reckoned = first.checked_add(since.elapsed()).unwrap_or(first);
    reckoned.max(Timestamp::now())
}

fn not_before(time: Timestamp, earlier: &str) -> Timestamp {
    earlier.parse().map_or(time, |earlier| time.max(earlier))
}

fn written(time: Timestamp) -> String {
    time.strftime("%Y-%m-%dT%H:%M:%SZ").to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case("2026-05-04T09:00:00Z", "2026-05-04T09:30:00Z")]
    #[case("2026-05-04T10:00:00Z", "2026-05-04T10:00:00Z")]
    #[case("no time", "2026-05-04T09:30:00Z")]
    fn a_time_does_not_come_before_one_that_was_written(#[case] earlier: &str, #[case] due: &str) {
        let clock = "2026-05-04T09:30:00Z".parse().unwrap();
        assert_eq!(written(not_before(clock, earlier)), due);
    }
}
