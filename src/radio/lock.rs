//! The timing, the carrier and the modulation index of one burst, fitted to bits that are known.

use super::gmsk::{Trajectory, phasor, shares};
use super::tuner::SAMPLES_A_BIT;
use num_complex::Complex32;
use std::f32::consts::TAU;
use std::ops::Range;

#[derive(Clone, Copy, Debug)]
pub(super) struct Lock {
    /// The sample at which the training sequence begins.
    pub start: f32,
    /// In turns a bit.
    pub carrier: f32,
    pub index: f32,
}

/// What a fit may change.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Freedom {
    All,
    NotTheIndex,
}

impl Lock {
    /// The first sample of a bit.
    pub fn sample_of(self, bit: usize) -> usize {
        self.start.ceil() as usize + bit * SAMPLES_A_BIT
    }

    /// When each sample of a bit lies in it, from 0 to 1.
    pub fn fractions(self) -> [f32; SAMPLES_A_BIT] {
        let first = self.start.ceil() - self.start;
        std::array::from_fn(|sample| (first + sample as f32) / SAMPLES_A_BIT as f32)
    }

    /// The samples of each of these bits, as far as there are any.
    pub fn bits(self, samples: &[Complex32], bits: Range<usize>) -> &[[Complex32; SAMPLES_A_BIT]] {
        let all = samples
            .get(self.sample_of(bits.start)..)
            .unwrap_or_default()
            .as_chunks()
            .0;
        &all[..bits.len().min(all.len())]
    }

    /// One step closer to the signal, which has these levels in these bits. Also returns the share of the power that it
    /// explained before, from 0 to 1.
    pub fn refined(
        self,
        samples: &[Complex32],
        levels: &[f32],
        bits: Range<usize>,
        freedom: Freedom,
    ) -> (Self, f32) {
        let trajectory = Trajectory::new(levels);
        let received = self.bits(samples, bits.clone());
        let rests = self.rests(received, &trajectory, bits.start);
        let middle = shares(0.5);
        let mut fit = LeastSquares::default();
        for ((bit, rest), phase) in bits.zip(&rests).zip(unwrapped(&rests)) {
            let time = bit as f32;
            let by_index = if freedom == Freedom::All {
                trajectory.at(bit, middle)
            } else {
                0.0
            };
            let by_delay = -self.index * trajectory.turn(bit);
            fit.add([1.0, time, by_index, by_delay], phase, rest.norm());
        }
        let [_, carrier, index, delay] = fit.solve();
        let refined = Self {
            start: self.start + (delay * SAMPLES_A_BIT as f32).clamp(-2.0, 2.0),
            carrier: self.carrier + carrier,
            index: (self.index + index).clamp(0.2, 0.9),
        };
        let power: f32 = received
            .as_flattened()
            .iter()
            .map(Complex32::norm_sqr)
            .sum();
        let explained =
            rests.iter().sum::<Complex32>().norm_sqr() / (rests.len() * SAMPLES_A_BIT) as f32;
        (refined, explained / (power + f32::MIN_POSITIVE))
    }

    /// What is left of each bit when the phase that it should have is taken out.
    fn rests(
        self,
        received: &[[Complex32; SAMPLES_A_BIT]],
        trajectory: &Trajectory,
        first: usize,
    ) -> Vec<Complex32> {
        let places = self
            .fractions()
            .map(|fraction| (fraction, shares(fraction)));
        let of_bit = |bit: usize| {
            let start = bit as f32;
            places.map(|(fraction, shares)| {
                self.carrier * (start + fraction) + self.index * trajectory.at(bit, shares)
            })
        };
        let due = Vec::from_iter((first..first + received.len()).map(of_bit));
        let pairs = received.as_flattened().iter().zip(due.as_flattened());
        let rests = Vec::from_iter(pairs.map(|(sample, due)| sample * phasor(-due)));
        rests
            .chunks(SAMPLES_A_BIT)
            .map(|bit| bit.iter().sum())
            .collect()
    }
}

/// Their phases in turns. Each goes with its neighbours, so that noise in one does not add a whole turn to the rest.
fn unwrapped(points: &[Complex32]) -> impl Iterator<Item = f32> {
    let mut course = 0.0;
    points.iter().enumerate().map(move |(index, point)| {
        let around = &points[index.saturating_sub(1)..points.len().min(index + 2)];
        course += (around.iter().sum::<Complex32>() * phasor(-course)).arg() / TAU;
        course + (point * phasor(-course)).arg() / TAU
    })
}

/// The normal equations for four unknowns, each row with its right side.
#[derive(Default)]
struct LeastSquares([[f64; 5]; 4]);

impl LeastSquares {
    fn add(&mut self, factors: [f32; 4], value: f32, weight: f32) {
        let [a, b, c, d] = factors.map(f64::from);
        for (row, factor) in self.0.iter_mut().zip([a, b, c, d]) {
            for (sum, other) in row.iter_mut().zip([a, b, c, d, value.into()]) {
                *sum += f64::from(weight) * factor * other;
            }
        }
    }

    /// An unknown that nothing shows is 0.
    fn solve(self) -> [f32; 4] {
        let mut rows = self.0;
        for pivot in 0..4 {
            let scale = rows[pivot][pivot];
            let unit = rows[pivot].map(|it| if scale > 1e-30 { it / scale } else { 0.0 });
            rows = rows
                .map(|row| std::array::from_fn(|column| row[column] - row[pivot] * unit[column]));
            rows[pivot] = unit;
        }
        rows.map(|row| {
            if row[4].abs() < 1e3 {
                row[4] as f32
            } else {
                0.0
            }
        })
    }
}
