//! Holds a radio's count of samples against the time that has passed. A dongle loses samples, and does not say so.

/// In seconds. Samples come in bunches and late, but within so long some come as early as they can.
const WINDOW: f64 = 4.0;
/// Less than a slot: a smaller loss shows as a step of the slot grid.
const LEAST_LOSS: f64 = 0.02;
/// A rate is wrong if it is off by more than this share, in so many windows in a row.
const WRONG_RATE: (f64, u32) = (0.02, 3);

#[derive(Debug, PartialEq)]
pub(crate) enum Discontinuity {
    /// So many seconds of samples are missing.
    Lost(f64),
    /// The stream runs at this share of the rate that was declared.
    WrongRate(f64),
}

#[derive(Clone, Copy)]
struct Window {
    start: f64,
    /// The time at which the stream was least behind, and by how much.
    best: (f64, f64),
}

#[derive(Default)]
pub(crate) struct Continuity {
    window: Option<Window>,
    last_best: Option<(f64, f64)>,
    off_in_a_row: u32,
}

impl Continuity {
    /// Takes the time, and how many seconds of samples have come by then.
    pub fn note(&mut self, now: f64, stream: f64) -> Option<Discontinuity> {
        let this = (now, now - stream);
        let fresh = Window {
            start: now,
            best: this,
        };
        let window = self.window.get_or_insert(fresh);
        if now - window.start < WINDOW {
            if this.1 < window.best.1 {
                window.best = this;
            }
            return None;
        }
        let best = std::mem::replace(window, fresh).best;
        let last = self.last_best.replace(best)?;
        let lost = best.1 - last.1;
        let share = lost / (best.0 - last.0).max(WINDOW / 2.0);
        self.off_in_a_row = if share.abs() > WRONG_RATE.0 {
            self.off_in_a_row + 1
        } else {
            0
        };
        if self.off_in_a_row >= WRONG_RATE.1 {
            return Some(Discontinuity::WrongRate(1.0 - share));
        }
        (lost > LEAST_LOSS).then_some(Discontinuity::Lost(lost))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Of a minute in which the samples come in bunches of 100 ms, each up to 80 ms late.
    fn findings(stream_at: impl Fn(f64) -> f64) -> Vec<Discontinuity> {
        let mut continuity = Continuity::default();
        let bunch = |number: u32| {
            let time = f64::from(number) / 10.0;
            continuity.note(time + f64::from(number * 7 % 9) / 100.0, stream_at(time))
        };
        (0..600).filter_map(bunch).collect()
    }

    #[test]
    fn late_bunches_and_a_slow_crystal_are_no_loss() {
        assert_eq!(findings(|time| time * (1.0 - 100e-6)), []);
    }

    #[test]
    fn a_loss_is_found_once_with_its_length() {
        let found = findings(|time| if time > 30.0 { time - 0.05 } else { time });
        assert!(
            matches!(found[..], [Discontinuity::Lost(lost)] if (lost - 0.05).abs() < 0.001),
            "{found:?}"
        );
    }

    #[test]
    fn another_rate_is_named() {
        let found = findings(|time| time * 1.5);
        assert!(
            matches!(found[0], Discontinuity::WrongRate(share) if (share - 1.5).abs() < 0.05),
            "{found:?}"
        );
    }
}
