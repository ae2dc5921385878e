//! How one clock stands against another, whose rate is a little different.

use std::collections::VecDeque;

/// A difference that is larger, in seconds, is no jitter: ten times what a unit is allowed (ITU-R M.1371-5, Annex 2, 3.2.2.8.3).
const STEP: f64 = 0.001;
/// What a unit is allowed, and so the error that one observation is taken to have.
const JITTER: f64 = 0.0001;
/// Two radios whose references differ by more cannot read each other.
const FASTEST: f64 = 60e-6;
const MOST_KEPT: usize = 32;
/// In seconds. Crystals wander.
const OLDEST: f64 = 600.0;

/// A straight line through the last observations.
#[derive(Default)]
pub(super) struct Drift {
    /// Each time, with the offset then.
    points: VecDeque<(f64, f64)>,
}

pub(super) struct Prediction {
    pub offset: f64,
    /// How far the unknown rate may have taken it, in seconds.
    pub error: f64,
}

impl Prediction {
    pub fn allows(&self, offset: f64) -> bool {
        (offset - self.offset).abs() <= STEP + self.error
    }

    /// Whether what is left of an observation is its own jitter.
    pub fn is_sharp(&self) -> bool {
        self.error <= 2.0 * JITTER
    }
}

impl Drift {
    pub fn starting_with(time: f64, offset: f64) -> Self {
        Self {
            points: VecDeque::from([(time, offset)]),
        }
    }

    pub fn observations(&self) -> usize {
        self.points.len()
    }

    pub fn last_time(&self) -> Option<f64> {
        self.points.back().map(|(time, _)| *time)
    }

    pub fn note(&mut self, time: f64, offset: f64) {
        self.points.push_back((time, offset));
        let is_old =
            |points: &VecDeque<(f64, f64)>| points.len() > 2 && time - points[0].0 > OLDEST;
        while self.points.len() > MOST_KEPT || is_old(&self.points) {
            self.points.pop_front();
        }
    }

    pub fn at(&self, time: f64) -> Option<Prediction> {
        self.points.front()?;
        let sum = |of: &dyn Fn(&(f64, f64)) -> f64| self.points.iter().map(of).sum::<f64>();
        let count = self.points.len() as f64;
        let (mean_time, mean_offset) = (sum(&|it| it.0) / count, sum(&|it| it.1) / count);
        // Observations that lie close together say little of the rate, which is then taken to be near zero.
        let spread = sum(&|it| (it.0 - mean_time).powi(2)) + (JITTER / FASTEST).powi(2);
        let rate = sum(&|it| (it.0 - mean_time) * (it.1 - mean_offset)) / spread;
        Some(Prediction {
            offset: mean_offset + rate * (time - mean_time),
            error: JITTER / spread.sqrt() * (time - mean_time).abs(),
        })
    }
}
