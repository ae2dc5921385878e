//! The phase of a GMSK signal (ITU-R M.1371-5, Annex 2, 2.3 and 2.4). Phases are in turns, and times in bits.

use super::samples::ROUNDER;
use num_complex::Complex32;
use std::f32::consts::TAU;
use std::sync::LazyLock;

pub(super) const BIT_RATE: f64 = 9600.0;
pub(super) const SLOT_BITS: usize = 256;
/// In seconds.
pub(crate) const SLOT: f64 = SLOT_BITS as f64 / BIT_RATE;
/// From the start of a slot to the training sequence (Table 12).
pub(super) const RAMP_BITS: usize = 8;
pub(super) const INDEX: f32 = 0.5;

const BT: f64 = 0.4;
/// The points of the table in one bit.
const STEPS: usize = 256;

/// How far a bit has turned the phase, from 0 to 1, over the three bits around it.
static PULSE: LazyLock<Vec<f32>> = LazyLock::new(|| {
    let deviation = 2_f64.ln().sqrt() / (std::f64::consts::TAU * BT) * STEPS as f64;
    let gaussian = |steps: f64| (-0.5 * (steps / deviation).powi(2)).exp();
    let frequency = |step: usize| -> f64 {
        let middle_bit = STEPS..2 * STEPS;
        middle_bit
            .map(|source| gaussian(step as f64 - source as f64))
            .sum()
    };
    let mut phases = vec![0.0];
    for step in 0..3 * STEPS {
        phases.push(phases[step] + frequency(step));
    }
    let whole = phases[3 * STEPS];
    phases.into_iter().map(|it| (it / whole) as f32).collect()
});

/// The share that the last bit, this one and the next have had of their turn, at this fraction of a bit.
pub(super) fn shares(fraction: f32) -> [f32; 3] {
    let place = fraction.clamp(0.0, 0.9999) * STEPS as f32;
    let step = place as usize;
    let rest = place - step as f32;
    let pulse = &PULSE[..];
    [2 * STEPS, STEPS, 0].map(|bit| pulse[bit + step] * (1.0 - rest) + pulse[bit + step + 1] * rest)
}

/// The course of the phase under some levels, in turns at an index of 1. After them the carrier is not modulated.
pub(super) struct Trajectory {
    /// With one zero before them, and three after.
    levels: Vec<f32>,
    /// The sum of the levels before each.
    sums: Vec<f32>,
    /// The [`shares`] at the start of a bit.
    at_the_start: [f32; 3],
}

impl Trajectory {
    pub fn new(levels: &[f32]) -> Self {
        let levels = [&[0.0], levels, &[0.0; 3]].concat();
        let add = |sum: &mut f32, level: &f32| Some(std::mem::replace(sum, *sum + level));
        let sums = levels.iter().scan(0.0, add).collect();
        Self {
            levels,
            sums,
            at_the_start: shares(0.0),
        }
    }

    /// At the fraction of a bit that has these [`shares`].
    #[inline]
    pub fn at(&self, bit: usize, [last, this, next]: [f32; 3]) -> f32 {
        let bit = bit.min(self.levels.len() - 3);
        let levels = &self.levels[bit..bit + 3];
        (self.sums[bit] + levels[0] * last + levels[1] * this + levels[2] * next) / 2.0
    }

    /// From the start of a bit to its end.
    pub fn turn(&self, bit: usize) -> f32 {
        self.at(bit + 1, self.at_the_start) - self.at(bit, self.at_the_start)
    }
}

/// The point on the unit circle, right to 1e-5. It has no branch and no call, so a loop over it runs in vectors.
#[inline]
pub(super) fn phasor(turns: f32) -> Complex32 {
    let nearest = (turns + ROUNDER) - ROUNDER;
    let quarter = (turns - nearest) * (TAU / 4.0);
    let square = quarter * quarter;
    let sine =
        quarter * (1.0 + square * (-1.0 / 6.0 + square * (1.0 / 120.0 - square * (1.0 / 5040.0))));
    let cosine = 1.0
        + square
            * (-0.5 + square * (1.0 / 24.0 + square * (-1.0 / 720.0 + square * (1.0 / 40320.0))));
    let of_quarter = Complex32::new(cosine, sine);
    let of_half = of_quarter * of_quarter;
    of_half * of_half
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case::alternating(&[1.0, -1.0], 1740.0, 175.0)]
    #[case::four_and_four(&[1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0], 2400.0, 240.0)]
    fn the_peak_deviation_is_that_of_table_5(
        #[case] pattern: &[f32],
        #[case] hertz: f32,
        #[case] tolerance: f32,
    ) {
        let trajectory = Trajectory::new(&pattern.repeat(8));
        let phase = |step: usize| trajectory.at(4 + step / 20, shares((step % 20) as f32 / 20.0));
        let deviation = |step| (phase(step + 1) - phase(step)) * 20.0 * INDEX * BIT_RATE as f32;
        let peak = (0..160).map(deviation).fold(0.0, f32::max);
        assert!((peak - hertz).abs() < tolerance, "{peak}");
    }

    #[test]
    fn the_phasor_is_on_the_unit_circle_at_its_angle() {
        for turns in (-300..300).map(|step| step as f32 / 97.0) {
            assert!((phasor(turns) - Complex32::cis(turns * TAU)).norm() < 1e-5);
        }
    }
}
