//! From packets to samples.

use super::gmsk::{BIT_RATE, INDEX, RAMP_BITS, SLOT, SLOT_BITS, Trajectory, phasor, shares};
use super::packet::{MOST_SLOTS, levels_of, packet_of};
use super::samples::{Channel, Sampling};
use crate::ais::Bits;
use num_complex::Complex32;
use std::ops::Range;

/// The phase is worked out at so many points of a bit, and is straight between them. That is 70 dB from the truth.
const KNOTS: usize = 32;
/// Samples that are made together. Within so few, a single float holds a time closely enough.
const BLOCK: usize = 256;
/// The bits in which the power rises, and falls again. Table 6 of ITU-R M.1371-5, Annex 2, allows 6 and 8.
const EDGE_BITS: usize = 5;
/// It leaves a converter some room.
const AMPLITUDE: f32 = 0.7;

/// What a receiver needs of the stream before a transmission and after it, in seconds.
const MARGINS: [f64; 2] = [SLOT / 2.0, 2.0 * SLOT];

/// What a transmitter is to send, and how.
#[derive(Clone, Debug)]
pub(crate) struct Transmission {
    /// From the training sequence to the end flag.
    pub packet: Vec<bool>,
    pub channel: Channel,
    /// The start of its first slot, in seconds of the stream.
    pub start: f64,
    /// In Hz from the channel's frequency.
    pub carrier: f64,
    pub index: f32,
    /// Full scale is 1.
    pub amplitude: f32,
}

impl Transmission {
    /// As the standard has it.
    pub fn new(message: &Bits, channel: Channel, start: f64) -> Self {
        Self {
            packet: packet_of(message),
            channel,
            start,
            carrier: 0.0,
            index: INDEX,
            amplitude: AMPLITUDE,
        }
    }

    pub fn slots(&self) -> usize {
        self.bits().div_ceil(SLOT_BITS)
    }

    pub fn is_too_long(&self) -> bool {
        self.slots() > MOST_SLOTS
    }

    /// While it has any power, in seconds of the stream.
    pub fn time(&self) -> Range<f64> {
        self.start..self.start + self.bits() as f64 / BIT_RATE
    }

    /// The last bit takes one more to fade out of the phase.
    fn bits(&self) -> usize {
        RAMP_BITS + self.packet.len() + 1 + EDGE_BITS
    }
}

struct Waveform {
    time: Range<f64>,
    /// In turns a sample.
    frequency: f64,
    /// The phase in turns, and the amplitude.
    knots: Vec<[f32; 2]>,
}

impl Waveform {
    fn new(transmission: &Transmission, sampling: Sampling) -> Self {
        let levels = levels_of(transmission.packet.iter().copied());
        let trajectory = Trajectory::new(&[&[0.0; RAMP_BITS], &levels[..]].concat());
        let places: [_; KNOTS] = std::array::from_fn(|knot| shares(knot as f32 / KNOTS as f32));
        let bits = transmission.bits();
        let knot = |number: usize| {
            let time = number as f32 / KNOTS as f32;
            let edge = (time.min(bits as f32 - time) / EDGE_BITS as f32).clamp(0.0, 1.0);
            let envelope = if edge < 1.0 {
                (1.0 - phasor(edge / 2.0).re) / 2.0
            } else {
                1.0
            };
            let phase = trajectory.at(number / KNOTS, places[number % KNOTS]) * transmission.index;
            [phase, envelope * transmission.amplitude]
        };
        let hertz = sampling.middle() + transmission.channel.offset() + transmission.carrier;
        Self {
            time: transmission.time(),
            frequency: hertz / f64::from(sampling.rate()),
            knots: (0..=bits * KNOTS + 1).map(knot).collect(),
        }
    }

    fn needed_until(&self) -> f64 {
        self.time.end + MARGINS[1]
    }

    /// `first` is the number of the first of these samples in the stream.
    fn add_to(&self, samples: &mut [Complex32], first: u64, sampling: Sampling) {
        let place = |time| {
            (sampling.samples(time) + 1)
                .saturating_sub(first)
                .min(samples.len() as u64) as usize
        };
        let within = place(self.time.start)..place(self.time.end);
        let numbers = (first + within.start as u64..).step_by(BLOCK);
        for (block, number) in samples[within].chunks_mut(BLOCK).zip(numbers) {
            self.add_block(block, number, sampling);
        }
    }

    fn add_block(&self, block: &mut [Complex32], first: u64, sampling: Sampling) {
        let knots_a_second = BIT_RATE * KNOTS as f64;
        let place = ((sampling.seconds(first) - self.time.start) * knots_a_second).max(0.0);
        let knots = &self.knots[(place as usize).min(self.knots.len() - 2)..];
        let (start, step) = (
            place.fract() as f32,
            (knots_a_second * sampling.seconds(1)) as f32,
        );
        let carrier = (first as f64 * self.frequency).fract() as f32;
        let (mut phases, mut amplitudes) = ([0.0; BLOCK], [0.0; BLOCK]);
        for index in 0..block.len() {
            let samples = f32::from(index as u16);
            let place = start + step * samples;
            let whole = place as u16;
            let rest = place - f32::from(whole);
            let knot = usize::from(whole).min(knots.len() - 2);
            let [phase, amplitude] =
                [0, 1].map(|part| knots[knot][part] * (1.0 - rest) + knots[knot + 1][part] * rest);
            phases[index] = phase + carrier + self.frequency as f32 * samples;
            amplitudes[index] = amplitude;
        }
        for ((sample, phase), amplitude) in block.iter_mut().zip(phases).zip(amplitudes) {
            *sample += phasor(phase) * amplitude;
        }
    }
}

/// An endless stream of samples, which are zero between the transmissions.
pub(crate) struct Modulator {
    sampling: Sampling,
    /// The number of the next sample.
    position: u64,
    waveforms: Vec<Waveform>,
}

impl Modulator {
    pub fn new(sampling: Sampling) -> Self {
        Self {
            sampling,
            position: 0,
            waveforms: Vec::new(),
        }
    }

    pub fn sampling(&self) -> Sampling {
        self.sampling
    }

    /// How far the stream has come, in seconds.
    pub fn now(&self) -> f64 {
        self.sampling.seconds(self.position)
    }

    pub fn add(&mut self, transmission: &Transmission) {
        self.waveforms
            .push(Waveform::new(transmission, self.sampling));
    }

    /// When a receiver has had all that it needs of the next transmission.
    pub fn next_end(&self) -> Option<f64> {
        let ends = self.waveforms.iter().map(Waveform::needed_until);
        ends.min_by(f64::total_cmp)
    }

    /// Drops every transmission, also one that is under way.
    pub fn fall_silent(&mut self) {
        self.waveforms.clear();
    }

    /// The samples from now up to this time.
    pub fn samples_until(&mut self, time: f64) -> Vec<Complex32> {
        let first = self.position;
        let count = self.sampling.samples(time).saturating_sub(first);
        let mut samples = vec![Complex32::ZERO; count as usize];
        for waveform in &self.waveforms {
            waveform.add_to(&mut samples, first, self.sampling);
        }
        self.skip_to(time);
        samples
    }

    pub fn bytes_until(&mut self, time: f64) -> Vec<u8> {
        self.sampling.format().bytes_of(&self.samples_until(time))
    }

    /// The same without the silence that no receiver needs. Each part comes with the number of samples left out before it.
    pub fn bursts_until(&mut self, time: f64) -> Vec<(u64, Vec<Complex32>)> {
        let mut parts = Vec::new();
        while self.position < self.sampling.samples(time) {
            let next = self
                .waveforms
                .iter()
                .min_by(|a, b| a.time.start.total_cmp(&b.time.start));
            let needed = next.map_or(time..time, |next| {
                next.time.start - MARGINS[0]..next.needed_until()
            });
            let skipped = self.skip_to(needed.start.min(time));
            parts.push((skipped, self.samples_until(needed.end.min(time))));
        }
        parts
    }

    /// Returns how many samples it has left out.
    fn skip_to(&mut self, time: f64) -> u64 {
        let skipped = self.sampling.samples(time).saturating_sub(self.position);
        self.position += skipped;
        let is_needed = |it: &Waveform| self.sampling.samples(it.needed_until()) > self.position;
        self.waveforms.retain(is_needed);
        skipped
    }
}
