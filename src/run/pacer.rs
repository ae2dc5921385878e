//! Spaces the sentences to a unit, whose input buffer may be small and whose flash takes time to write.

use crate::time::Millis;
use std::collections::VecDeque;

const BUFFER: usize = 256;
/// No more than a buffer's worth goes out in this time. It is short enough for SPW to lead its sentence closely.
const DRAINING: Millis = 500;
const AFTER_A_SETTING: Millis = 250;
const AFTER_ANY_OTHER: Millis = 40;

pub struct Pacer {
    /// The bench file's own pace.
    fixed: Option<Millis>,
    /// When the unit is done with the last sentence.
    done_at: Millis,
    /// The time and the size of each recent sentence, the latest first.
    recent: VecDeque<(Millis, usize)>,
}

impl Pacer {
    pub fn new(fixed: Option<Millis>) -> Self {
        Self {
            fixed,
            done_at: Millis::MIN,
            recent: VecDeque::new(),
        }
    }

    /// The earliest time for this line.
    pub fn free_at(&self, line: &str) -> Millis {
        let mut bytes = size(line);
        let overflowing = self.recent.iter().find(|(_, size)| {
            bytes += size;
            bytes > BUFFER
        });
        overflowing.map_or(self.done_at, |(at, _)| self.done_at.max(at + DRAINING))
    }

    /// The next line need only fit the buffer.
    pub fn skip_pause(&mut self) {
        self.done_at = Millis::MIN;
    }

    pub fn note(&mut self, now: Millis, line: &str) {
        if let Some(pace) = self.fixed {
            self.done_at = now + pace;
            return;
        }
        let address = line.split(',').next().unwrap_or_default();
        let is_setting = ["SSD", "VSD", "IVD"]
            .iter()
            .any(|formatter| address.ends_with(formatter));
        self.done_at = now
            + if is_setting {
                AFTER_A_SETTING
            } else {
                AFTER_ANY_OTHER
            };
        self.recent.retain(|(at, _)| now - at < DRAINING);
        self.recent.push_front((now, size(line)));
    }
}

/// With its line end. The placeholder for a password is taken to be as long as the password.
fn size(line: &str) -> usize {
    line.len() + 2
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times(mut pacer: Pacer, lines: &[String]) -> Vec<Millis> {
        let mut now = 0;
        let send = |line: &String| {
            now = pacer.free_at(line).max(now);
            pacer.note(now, line);
            now
        };
        lines.iter().map(send).collect()
    }

    #[test]
    fn a_buffer_that_is_emptied_twice_a_second_never_overflows() {
        let longest = vec![format!("$GPRMC,{}", "0".repeat(73)); 7];
        assert_eq!(
            times(Pacer::new(None), &longest),
            [0, 40, 80, 500, 540, 580, 1000]
        );
    }

    #[test]
    fn a_setting_gets_time_to_be_stored_unless_the_pace_is_fixed() {
        let lines = ["$AISPW,SSD", "$PIWWSSD,", "$PIWWIVD,"].map(str::to_owned);
        assert_eq!(times(Pacer::new(None), &lines), [0, 40, 290]);
        assert_eq!(times(Pacer::new(Some(100)), &lines), [0, 100, 200]);
    }
}
