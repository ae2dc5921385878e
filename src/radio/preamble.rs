//! Finds the training sequence and the start flag, whatever the carrier and the modulation index are.
//!
//! It looks at the turn of the phase in each bit. A carrier that is off adds the same to all, and the index scales them.

use super::gmsk::{Trajectory, phasor};
use super::lock::Lock;
use super::packet::{FLAG, PREAMBLE_BITS, levels_of, training};
use super::tuner::SAMPLES_A_BIT;
use num_complex::Complex32;
use std::f32::consts::TAU;
use std::sync::LazyLock;
use wide::f32x8;

/// The samples that one preamble takes, with those that its first and last turn need.
pub(super) const SPAN: usize = (PREAMBLE_BITS + 1) * SAMPLES_A_BIT;
/// The indices that are tried, in hundredths.
const INDICES: std::ops::RangeInclusive<u8> = 25..=80;

/// One of the two that the standard allows.
pub(super) struct Preamble {
    levels: Vec<f32>,
    /// Of each bit, at an index of 1.
    turns: [f32; PREAMBLE_BITS],
    /// The same without their mean, and with a length of 1.
    pattern: [f32; PREAMBLE_BITS],
}

pub(super) static PREAMBLES: LazyLock<[Preamble; 2]> =
    LazyLock::new(|| [false, true].map(Preamble::new));

/// Smoothed over three samples, which halves the noise. The result has two fewer, and its first is the second.
pub(super) fn smoothed(samples: &[Complex32]) -> Vec<Complex32> {
    let mean = |three: &[Complex32]| (three[0] + three[1] + three[2]) / 3.0;
    samples.windows(3).map(mean).collect()
}

/// From each smoothed sample to that of one bit later.
fn bit_turns(smooth: &[Complex32]) -> Vec<Complex32> {
    let later = smooth.iter().skip(SAMPLES_A_BIT);
    later
        .zip(smooth)
        .map(|(later, earlier)| later * earlier.conj())
        .collect()
}

/// For each sample that has a [`SPAN`] after it, and a few to spare: how much it looks as if each preamble began at the
/// next, from 0 to 1.
pub(super) fn likeness(samples: &[Complex32]) -> Vec<[f32; 2]> {
    let turns = bit_turns(&smoothed(samples));
    let real = Vec::from_iter(turns.iter().map(|it| it.re));
    let imaginary = Vec::from_iter(turns.iter().map(|it| it.im));
    let patterns = PREAMBLES.each_ref().map(|it| it.pattern.map(f32x8::splat));
    let mut all = Vec::with_capacity(turns.len());
    // Eight places at a time.
    let windows = real.array_windows::<{ SPAN + 8 }>().step_by(8);
    for (real, imaginary) in windows.zip(imaginary.array_windows::<{ SPAN + 8 }>().step_by(8)) {
        let (mut sums, mut power) = ([[f32x8::ZERO; 2]; 2], f32x8::splat(f32::MIN_POSITIVE));
        for bit in 0..PREAMBLE_BITS {
            let of_bit = |part: &[f32; SPAN + 8]| {
                f32x8::from_array(std::array::from_fn(|place| {
                    part[bit * SAMPLES_A_BIT + place]
                }))
            };
            let (real, imaginary) = (of_bit(real), of_bit(imaginary));
            power += real * real + imaginary * imaginary;
            for (sum, pattern) in sums.iter_mut().zip(&patterns) {
                *sum = [
                    sum[0] + real * pattern[bit],
                    sum[1] + imaginary * pattern[bit],
                ];
            }
        }
        let [first, second] = sums
            .map(|[real, imaginary]| ((real * real + imaginary * imaginary) / power).to_array());
        all.extend(first.into_iter().zip(second).map(<[f32; 2]>::from));
    }
    all
}

impl Preamble {
    fn new(first_bit: bool) -> Self {
        let levels = levels_of(training(first_bit).chain(FLAG));
        let trajectory = Trajectory::new(&levels);
        let turns: [f32; PREAMBLE_BITS] = std::array::from_fn(|bit| trajectory.turn(bit));
        let mean = turns.iter().sum::<f32>() / PREAMBLE_BITS as f32;
        let length = turns
            .iter()
            .map(|it| (it - mean).powi(2))
            .sum::<f32>()
            .sqrt();
        let pattern = turns.map(|it| (it - mean) / length);
        Self {
            levels,
            turns,
            pattern,
        }
    }

    /// A first guess at the signal whose preamble begins at sample `start`, and the preamble's levels in it.
    pub fn guess(&self, samples: &[Complex32], start: usize) -> (Lock, Vec<f32>) {
        let smooth = smoothed(&samples[start - 1..start + SPAN]);
        let turns = Vec::from_iter(bit_turns(&smooth).into_iter().step_by(SAMPLES_A_BIT));
        // The turn of one sample is rough, but it cannot be out by a whole half turn as that of a bit can.
        let steps = smooth.windows(2).map(|pair| pair[1] * pair[0].conj());
        let rough = phasor(steps.sum::<Complex32>().arg() / TAU * SAMPLES_A_BIT as f32);
        let rest_at = |index: f32| -> Complex32 {
            let pairs = turns.iter().zip(self.turns);
            pairs.map(|(turn, due)| turn * phasor(-due * index)).sum()
        };
        // NRZI leaves the sign of the levels open, which is that of the index here.
        let indices = INDICES
            .step_by(5)
            .flat_map(|it| [f32::from(it) / 100.0, f32::from(it) / -100.0]);
        let merit = |rest: &Complex32| rest.norm() + (rest * rough.conj()).re / 4.0;
        let fits = indices.map(|index| (index, rest_at(index)));
        let (index, rest) = fits
            .max_by(|a, b| merit(&a.1).total_cmp(&merit(&b.1)))
            .unwrap_or_default();
        let lock = Lock {
            start: start as f32,
            carrier: rest.arg() / TAU,
            index: index.abs(),
        };
        (
            lock,
            self.levels.iter().map(|it| it * index.signum()).collect(),
        )
    }
}
