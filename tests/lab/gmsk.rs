//! A transmitter that shares no code with the modem: the plain chain of ITU-R M.1371-5, Annex 2, at 96 kS/s.

// The tests and the benchmark each use their own part of this.
#![allow(dead_code)]

use std::f64::consts::{PI, TAU};

pub const RATE: f64 = 96_000.0;
const SAMPLES_A_BIT: usize = 10;
/// From the start of a burst to its training sequence, and after its end flag.
const RAMP: usize = 8 * SAMPLES_A_BIT;

#[derive(Clone, Copy)]
pub struct Sender {
    /// In Hz from 162 MHz.
    pub frequency: f64,
    pub index: f64,
    pub bt: f64,
    /// The samples in which the amplitude rises in a straight line.
    pub rise: usize,
    pub training_begins_with_one: bool,
}

impl Sender {
    pub const ON_A: Self = Self {
        frequency: -25_000.0,
        index: 0.5,
        bt: 0.4,
        rise: 40,
        training_begins_with_one: false,
    };

    /// I and Q of a burst with an amplitude of 1, from the start of its slot.
    pub fn burst(self, message: &[u8]) -> Vec<[f64; 2]> {
        let mut level = 1.0;
        let mut levels = vec![0.0; RAMP];
        for bit in self.packet(message) {
            level = if bit == 0 { -level } else { level };
            levels.extend([level; SAMPLES_A_BIT]);
        }
        levels.extend([0.0; RAMP]);
        let deviation = 2_f64.ln().sqrt() / (TAU * self.bt) * SAMPLES_A_BIT as f64;
        let taps = Vec::from_iter(
            (-25..=25).map(|tap| (-0.5 * (f64::from(tap) / deviation).powi(2)).exp()),
        );
        let gain: f64 = taps.iter().sum();
        let padded = [&[0.0; 25][..], &levels, &[0.0; 25]].concat();
        let mut phase = 0.0_f64;
        let sample = |(number, window): (usize, &[f64])| {
            let amplitude = (number.min(levels.len() - number) as f64 / self.rise as f64).min(1.0);
            let sample = [amplitude * phase.cos(), amplitude * phase.sin()];
            let filtered = window
                .iter()
                .zip(&taps)
                .map(|(level, tap)| level * tap)
                .sum::<f64>()
                / gain;
            phase +=
                PI * self.index * filtered / SAMPLES_A_BIT as f64 + TAU * self.frequency / RATE;
            sample
        };
        padded.windows(taps.len()).enumerate().map(sample).collect()
    }

    fn packet(self, message: &[u8]) -> Vec<u8> {
        let flag = [0, 1, 1, 1, 1, 1, 1, 0];
        let mut bits =
            Vec::from_iter((0..24).map(|bit| (bit + u8::from(self.training_begins_with_one)) % 2));
        bits.extend(flag);
        let mut ones = 0;
        for byte in [message, &crc(message).to_le_bytes()].concat() {
            for bit in (0..8).map(|place| byte >> place & 1) {
                bits.push(bit);
                ones = (ones + bit) * bit;
                if ones == 5 {
                    bits.push(0);
                    ones = 0;
                }
            }
        }
        bits.extend(flag);
        bits
    }
}

fn crc(bytes: &[u8]) -> u16 {
    let mut register = 0xffff_u16;
    for byte in bytes {
        register ^= u16::from(byte.reverse_bits()) << 8;
        for _ in 0..8 {
            register = register << 1 ^ if register & 0x8000 == 0 { 0 } else { 0x1021 };
        }
    }
    !register.reverse_bits()
}

/// Adds white Gaussian noise, against which a burst with an amplitude of 1 has this Eb/N0 in dB.
pub fn add_noise(samples: &mut [[f64; 2]], eb_n0: f64, random: &mut fastrand::Rng) {
    let power = SAMPLES_A_BIT as f64 / 10_f64.powf(eb_n0 / 10.0);
    for [i, q] in samples {
        let (radius, angle) = (
            (-power * (1.0 - random.f64()).ln()).sqrt(),
            TAU * random.f64(),
        );
        *i += radius * angle.cos();
        *q += radius * angle.sin();
    }
}

/// With an amplitude of 1 at a tenth of full scale.
pub fn as_cs16(samples: &[[f64; 2]]) -> Vec<u8> {
    let values = samples.as_flattened().iter();
    values
        .flat_map(|value| ((value * 3277.0) as i16).to_le_bytes())
        .collect()
}
