//! Reads and measures the burst whose preamble has been found.

use super::burst::Packet;
use super::detector::detect;
use super::gmsk::{BIT_RATE, INDEX, RAMP_BITS, SLOT_BITS};
use super::lock::{Freedom, Lock};
use super::packet::{self, FLAG, MOST_SLOTS, PREAMBLE_BITS, PacketFlaw, TRAINING_BITS, bits_of};
use super::preamble::Preamble;
use super::tuner::{CHANNEL_RATE, SAMPLES_A_BIT};
use crate::ais::Bits;
use num_complex::Complex32;
use std::ops::Range;

/// The samples before a preamble that must be at hand, for its ramp.
pub(super) const LEAD: usize = 2 * RAMP_BITS * SAMPLES_A_BIT;

/// The first bits of the training sequence may be off (ITU-R M.1371-5, Annex 2, Table 5).
const UNSETTLED_BITS: usize = 4;
/// A preamble explains at least this share of the power. Noise that looks like one seldom does.
const LEAST_EXPLAINED: f32 = 0.25;
/// The bits at the end of a slot, counted from the training sequence, in which only a longer packet has power.
const BUFFER: Range<usize> = SLOT_BITS - RAMP_BITS - 12..SLOT_BITS - RAMP_BITS;
/// Against the preamble's power. Under it, the burst has ended.
const FADED: f32 = 0.5;

pub(super) struct Demodulated {
    /// The sample at which its training sequence begins.
    pub start: f32,
    /// From there to the end of its modulation.
    pub bits: usize,
    /// The mean of its samples.
    pub power: f32,
    /// How well its preamble fits, from 0 to 1.
    pub fit: f32,
    pub packet: Packet,
}

pub(super) enum Outcome {
    Read(Demodulated),
    NoPreamble,
    /// It goes on, at least up to this sample.
    Unfinished(usize),
}

/// The samples have [`LEAD`] before `start`, and the whole preamble.
pub(super) fn demodulate(samples: &[Complex32], start: usize, preamble: &Preamble) -> Outcome {
    let (guess, known) = preamble.guess(samples, start);
    let fit = |lock: Lock, freedom| lock.refined(samples, &known, 1..PREAMBLE_BITS - 1, freedom);
    let (closer, _) = fit(guess, Freedom::All);
    let (lock, explained) = fit(closer, Freedom::All);
    if explained < LEAST_EXPLAINED {
        return Outcome::NoPreamble;
    }
    let signal = Signal {
        samples,
        lock,
        fit: explained,
    };
    // In noise, the index that a transmitter should have is often nearer than the one that was measured.
    let (nominal, _) = fit(
        Lock {
            index: INDEX,
            ..guess
        },
        Freedom::NotTheIndex,
    );
    let (nominal, _) = fit(nominal, Freedom::NotTheIndex);
    let tries = [(lock, 0.75), (nominal, 0.85), (nominal, 0.7), (lock, 0.5)];
    for slots in 1..=MOST_SLOTS + 1 {
        let bits = slots * SLOT_BITS;
        if lock.sample_of(bits + 1) > samples.len() {
            return Outcome::Unfinished(lock.sample_of(bits + 1));
        }
        let sound = tries.iter().find_map(|(lock, memory)| {
            let levels = detect(samples, *lock, bits, *memory);
            let (message, length) = packet::read(bits_of(&levels).get(PREAMBLE_BITS..)?)?;
            let signal = Signal {
                lock: *lock,
                ..signal
            };
            Some(signal.sound(message, &levels[..PREAMBLE_BITS + length]))
        });
        if let Some(sound) = sound {
            return Outcome::Read(sound);
        }
        let before = bits - SLOT_BITS;
        if signal.has_faded(before + BUFFER.start..before + BUFFER.end) || slots > MOST_SLOTS {
            return Outcome::Read(signal.flawed(&detect(samples, lock, bits, 0.5)));
        }
    }
    Outcome::NoPreamble
}

#[derive(Clone, Copy)]
struct Signal<'a> {
    samples: &'a [Complex32],
    lock: Lock,
    fit: f32,
}

impl Signal<'_> {
    fn power(self, bits: Range<usize>) -> f32 {
        let samples = self.lock.bits(self.samples, bits).as_flattened();
        samples.iter().map(Complex32::norm_sqr).sum::<f32>() / samples.len().max(1) as f32
    }

    /// Of the start flag and the bits around it, which even a packet with too little training has.
    fn steady_power(self) -> f32 {
        self.power(TRAINING_BITS - 4..PREAMBLE_BITS + 16)
    }

    fn has_faded(self, bits: Range<usize>) -> bool {
        self.power(bits) < FADED * self.steady_power()
    }

    fn sound(self, message: Bits, levels: &[f32]) -> Demodulated {
        let bits = bits_of(levels);
        let training = &bits[UNSETTLED_BITS..TRAINING_BITS];
        let alternates = training.windows(2).all(|pair| pair[0] != pair[1]);
        let flaw = if bits[TRAINING_BITS..PREAMBLE_BITS] != FLAG {
            Some(PacketFlaw::StartFlag)
        } else if !alternates || self.has_faded(UNSETTLED_BITS..UNSETTLED_BITS + 2) {
            Some(PacketFlaw::Training)
        } else {
            None
        };
        self.measured(message, flaw, levels)
    }

    fn flawed(self, levels: &[f32]) -> Demodulated {
        let end = (PREAMBLE_BITS..levels.len()).find(|bit| self.has_faded(*bit..bit + 2));
        let levels = &levels[..end.map_or(levels.len(), |end| end + 1)];
        let (flaw, message) = packet::diagnose(&bits_of(levels)[PREAMBLE_BITS..]);
        self.measured(message, Some(flaw), levels)
    }

    fn measured(self, bits: Bits, flaw: Option<PacketFlaw>, levels: &[f32]) -> Demodulated {
        // From the start flag on, and without the last bits: a transmitter need not have settled before, nor hold after.
        let settled = TRAINING_BITS..levels.len() - FLAG.len();
        let fit = |lock: Lock| {
            lock.refined(self.samples, levels, settled.clone(), Freedom::All)
                .0
        };
        let lock = fit(fit(self.lock));
        let packet = Packet {
            bits,
            flaw,
            carrier: lock.carrier * BIT_RATE as f32,
            index: lock.index,
            ramp: self.ramp(),
        };
        Demodulated {
            start: lock.start,
            bits: levels.len(),
            power: self.power(settled),
            fit: self.fit,
            packet,
        }
    }

    fn ramp(self) -> Option<f32> {
        let flag = self.lock.sample_of(TRAINING_BITS);
        let rising = &self.samples[self.lock.sample_of(0).saturating_sub(LEAD)..flag];
        let steady = self.steady_power().sqrt();
        let envelope = Vec::from_iter(rising.iter().map(|it| it.norm() / steady));
        let [low, high] = [-20.0_f32, -1.0].map(|decibels| 10_f32.powf(decibels / 20.0));
        let before_low = envelope.iter().rposition(|it| *it < low)?;
        let before_high = before_low
            + envelope[before_low + 1..]
                .iter()
                .position(|it| *it >= high)?;
        let crossing = |before: usize, level: f32| {
            before as f32 + (level - envelope[before]) / (envelope[before + 1] - envelope[before])
        };
        Some((crossing(before_high, high) - crossing(before_low, low)) / CHANNEL_RATE as f32)
    }
}
