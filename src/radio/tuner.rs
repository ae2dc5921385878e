//! From one stream at any rate to the two channels, each at five samples a bit.
//!
//! The filters work on I and Q in turn as plain floats, several at a time.

use super::gmsk::phasor;
use super::samples::{Channel, Sampling};
use num_complex::Complex32;
use std::f64::consts::PI;
use wide::f32x8;

pub(super) const SAMPLES_A_BIT: usize = 5;
pub(super) const CHANNEL_RATE: u32 = 48_000;

/// A fast stream is first thinned to no less than this rate, for both channels at once.
const INTERMEDIATE_RATE: u32 = 192_000;
/// What that must keep, in Hz from the middle.
const BOTH_CHANNELS: f64 = 45_000.0;
/// Where a channel's filter ends and where it blocks, in Hz. It is wide, to pass a transmitter that is 4 kHz off.
const ONE_CHANNEL: [f64; 2] = [11_000.0, 23_000.0];
/// The times between two samples that a filter has taps for.
const PHASES: usize = 64;
const LANES: usize = 8;

pub(super) struct Tuner {
    to_the_middle: Mixer,
    thinning: Option<Resampler>,
    channels: [(Mixer, Resampler); 2],
}

impl Tuner {
    pub fn new(sampling: Sampling) -> Self {
        let rate = f64::from(sampling.rate());
        let factor = (sampling.rate() / INTERMEDIATE_RATE).max(1);
        let thinned = rate / f64::from(factor);
        let edges = [BOTH_CHANNELS, thinned - BOTH_CHANNELS].map(|it| it / rate);
        let channel = |channel: Channel| {
            let edges = ONE_CHANNEL.map(|it| it / thinned);
            let resampler = Resampler::new(sampling.rate(), factor * CHANNEL_RATE, edges);
            (Mixer::new(-channel.offset() / thinned), resampler)
        };
        Self {
            to_the_middle: Mixer::new(-sampling.middle() / rate),
            thinning: (factor > 1).then(|| Resampler::new(factor, 1, edges)),
            channels: Channel::BOTH.map(channel),
        }
    }

    /// Takes I and Q in turn. Returns the samples of A and of B.
    pub fn push(&mut self, mut values: Vec<f32>) -> [Vec<Complex32>; 2] {
        self.to_the_middle.shift(&mut values);
        if let Some(thinning) = &mut self.thinning {
            values = thinning.push(&values).into_flattened();
        }
        self.channels.each_mut().map(|(mixer, resampler)| {
            let mut shifted = values.clone();
            mixer.shift(&mut shifted);
            let samples = resampler.push(&shifted).into_iter();
            samples.map(|[i, q]| Complex32::new(i, q)).collect()
        })
    }
}

struct Mixer {
    /// In turns a sample.
    frequency: f64,
    phase: f64,
    /// The turn of each sample of a block against its first.
    turns: Vec<Complex32>,
}

impl Mixer {
    fn new(frequency: f64) -> Self {
        let turn = |index: u16| phasor((f64::from(index) * frequency).fract() as f32);
        Self {
            frequency,
            phase: 0.0,
            turns: (0..256).map(turn).collect(),
        }
    }

    fn shift(&mut self, values: &mut [f32]) {
        if self.frequency == 0.0 {
            return;
        }
        for block in values.as_chunks_mut::<2>().0.chunks_mut(self.turns.len()) {
            let first = phasor(self.phase as f32);
            for (pair, turn) in block.iter_mut().zip(&self.turns) {
                let shifted = Complex32::new(pair[0], pair[1]) * turn * first;
                *pair = [shifted.re, shifted.im];
            }
            self.phase = (self.phase + self.frequency * block.len() as f64).fract();
        }
    }
}

/// A low-pass filter that gives `outputs` samples for so many `inputs`, with no delay in their times.
struct Resampler {
    inputs: usize,
    outputs: usize,
    /// For each phase, with each tap twice: for I and for Q.
    taps: Vec<Vec<f32x8>>,
    pending: Vec<f32>,
    /// Where the next output lies after a whole input, in parts of which an input has `outputs`.
    remainder: usize,
}

impl Resampler {
    /// The edges of the pass band and of the stop band are shares of the input's rate.
    fn new(inputs: u32, outputs: u32, [pass, stop]: [f64; 2]) -> Self {
        // Kaiser's length for 65 dB.
        let length = ((4.0 / (stop - pass)) as usize).next_multiple_of(LANES);
        let phases = if inputs.is_multiple_of(outputs) {
            1
        } else {
            PHASES
        };
        let middle = length / 2 - 1;
        let taps = |phase: usize| {
            let centre = middle as f64 + phase as f64 / phases as f64;
            let tap = |index: usize| low_pass(index as f64 - centre, pass + stop, length) as f32;
            let doubled = Vec::from_iter((0..length).flat_map(|index| [tap(index); 2]));
            doubled
                .as_chunks()
                .0
                .iter()
                .copied()
                .map(f32x8::from_array)
                .collect()
        };
        Self {
            inputs: inputs as usize,
            outputs: outputs as usize,
            taps: (0..phases).map(taps).collect(),
            pending: vec![0.0; 2 * middle],
            remainder: 0,
        }
    }

    fn push(&mut self, values: &[f32]) -> Vec<[f32; 2]> {
        self.pending.extend_from_slice(values);
        let (whole, rest) = (self.inputs / self.outputs, self.inputs % self.outputs);
        let phases_a_part = self.taps.len() as f32 / self.outputs as f32;
        let width = self.taps[0].len() * LANES;
        let (mut out, mut start) = (Vec::with_capacity(values.len() / 2 / whole + 1), 0);
        while let Some(window) = self.pending.get(start..start + width) {
            let phase = (self.remainder as u32 as f32 * phases_a_part) as u32 as usize;
            out.push(weigh(window, &self.taps[phase.min(self.taps.len() - 1)]));
            self.remainder += rest;
            let carry = usize::from(self.remainder >= self.outputs);
            self.remainder -= carry * self.outputs;
            start += 2 * (whole + carry);
        }
        self.pending.drain(..start);
        out
    }
}

/// There is an even number of taps.
#[inline]
fn weigh(values: &[f32], taps: &[f32x8]) -> [f32; 2] {
    // Two sums, so that one need not wait for the other.
    let mut sums = [f32x8::ZERO; 2];
    let pairs = values.as_chunks::<LANES>().0.as_chunks::<2>().0.iter();
    for (values, taps) in pairs.zip(taps.as_chunks::<2>().0) {
        sums[0] += f32x8::from_array(values[0]) * taps[0];
        sums[1] += f32x8::from_array(values[1]) * taps[1];
    }
    let lanes = (sums[0] + sums[1]).to_array();
    [0, 1].map(|part| (lanes[part] + lanes[part + 4]) + (lanes[part + 2] + lanes[part + 6]))
}

/// The tap at this distance from the centre: a sinc in Kaiser's window.
fn low_pass(distance: f64, bandwidth: f64, length: usize) -> f64 {
    const BETA: f64 = 6.2;
    let angle = PI * bandwidth * distance;
    let sinc = if angle == 0.0 {
        1.0
    } else {
        angle.sin() / angle
    };
    let outward = 2.0 * distance / length as f64;
    bandwidth * sinc * bessel(BETA * (1.0 - outward * outward).max(0.0).sqrt()) / bessel(BETA)
}

/// The modified Bessel function of order 0.
fn bessel(x: f64) -> f64 {
    let terms = (1..20).scan(1.0, |term, order| {
        *term *= (x / 2.0 / f64::from(order)).powi(2);
        Some(*term)
    });
    1.0 + terms.sum::<f64>()
}
