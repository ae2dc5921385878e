//! Samples as bytes, and what must be known of a stream of them.

use num_complex::Complex32;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// In Hz, between AIS 1 and AIS 2.
pub(crate) const MIDDLE: u32 = 162_000_000;
pub(crate) const RATES: RangeInclusive<u32> = 96_000..=8_000_000;
/// How far the two channels reach from their middle, in Hz.
const REACH: u32 = 37_500;
/// Beyond it a float is no sample, and its powers would overflow.
const LARGEST: f32 = 1e6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Channel {
    A,
    B,
}

impl Channel {
    pub const BOTH: [Self; 2] = [Self::A, Self::B];

    pub fn of(letter: char) -> Option<Self> {
        match letter {
            'A' | '1' => Some(Self::A),
            'B' | '2' => Some(Self::B),
            _ => None,
        }
    }

    pub fn letter(self) -> char {
        match self {
            Self::A => 'A',
            Self::B => 'B',
        }
    }

    /// From [`MIDDLE`], in Hz (ITU-R M.1371-5, Annex 2, Table 3).
    pub(super) fn offset(self) -> f64 {
        match self {
            Self::A => -25_000.0,
            Self::B => 25_000.0,
        }
    }
}

/// I comes before Q, and the low byte first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum SampleFormat {
    Cu8,
    Cs8,
    Cs16,
    Cf32,
}

impl SampleFormat {
    pub const NAMES: [(&str, Self); 4] = [
        ("cu8", Self::Cu8),
        ("cs8", Self::Cs8),
        ("cs16", Self::Cs16),
        ("cf32", Self::Cf32),
    ];

    pub fn named(name: &str) -> Option<Self> {
        let mut all = Self::NAMES.into_iter();
        all.find_map(|(own, format)| own.eq_ignore_ascii_case(name).then_some(format))
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    /// Of one sample, in bytes.
    pub fn size(self) -> usize {
        match self {
            Self::Cu8 | Self::Cs8 => 2,
            Self::Cs16 => 4,
            Self::Cf32 => 8,
        }
    }

    /// Appends I and Q in turn, with full scale as 1.
    pub(super) fn read(self, bytes: &[u8], values: &mut Vec<f32>) {
        let (words, floats) = (bytes.as_chunks().0.iter(), bytes.as_chunks().0.iter());
        match self {
            Self::Cu8 => values.extend(bytes.iter().map(|it| (f32::from(*it) - 127.5) / 128.0)),
            Self::Cs8 => values.extend(bytes.iter().map(|it| f32::from(it.cast_signed()) / 128.0)),
            Self::Cs16 => {
                values.extend(words.map(|it| f32::from(i16::from_le_bytes(*it)) / 32768.0))
            }
            Self::Cf32 => values.extend(floats.map(|it| {
                let value = f32::from_le_bytes(*it);
                if value.abs() <= LARGEST { value } else { 0.0 }
            })),
        }
    }

    /// How many of these values lie at an end of its range.
    pub(super) fn count_clipped(self, values: &[f32]) -> u64 {
        let limit = match self {
            Self::Cu8 | Self::Cs8 => 127.0 / 128.0,
            Self::Cs16 => 32767.0 / 32768.0,
            Self::Cf32 => return 0,
        };
        // A narrow sum is one that the compiler can spread over a vector.
        let in_part = |part: &[f32]| {
            let add = |sum: u32, value: &f32| sum.wrapping_add(u32::from(value.abs() >= limit));
            u64::from(part.iter().fold(0, add))
        };
        values.chunks(1 << 16).map(in_part).sum()
    }

    pub fn bytes_of(self, samples: &[Complex32]) -> Vec<u8> {
        match self {
            Self::Cu8 => write_each(samples, |it| [whole(it * 128.0 - 0.5, 128.0) as u8 ^ 0x80]),
            Self::Cs8 => write_each(samples, |it| [whole(it * 128.0, 128.0) as u8]),
            Self::Cs16 => write_each(samples, |it| {
                (whole(it * 32768.0, 32768.0) as u16).to_le_bytes()
            }),
            Self::Cf32 => write_each(samples, f32::to_le_bytes),
        }
    }
}

fn write_each<const N: usize>(samples: &[Complex32], encode: impl Fn(f32) -> [u8; N]) -> Vec<u8> {
    let pairs = samples
        .iter()
        .map(|sample| [encode(sample.re), encode(sample.im)]);
    Vec::from_iter(pairs).into_flattened().into_flattened()
}

/// Adding it leaves a float no bits for a fraction. Unlike `round`, that needs no call, and so runs in vectors.
pub(super) const ROUNDER: f32 = 12_582_912.0;

/// The low bits are the nearest whole number within the scale, in two's complement.
fn whole(value: f32, scale: f32) -> u32 {
    (value.clamp(-scale, scale - 1.0) + ROUNDER).to_bits()
}

/// What a stream of samples is. It holds both channels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub(crate) struct Sampling {
    rate: u32,
    format: SampleFormat,
    centre: u32,
}

#[derive(Deserialize)]
struct Unchecked {
    rate: u32,
    format: SampleFormat,
    centre: u32,
}

impl TryFrom<Unchecked> for Sampling {
    type Error = String;

    fn try_from(given: Unchecked) -> Result<Self, String> {
        Self::new(given.rate, given.format, given.centre)
    }
}

impl Sampling {
    /// `centre` is the frequency to which the radio is tuned, in Hz.
    pub fn new(rate: u32, format: SampleFormat, centre: u32) -> Result<Self, String> {
        if !RATES.contains(&rate) {
            return Err(format!(
                "the sample rate must be from {} to {} samples a second, not {rate}",
                RATES.start(),
                RATES.end()
            ));
        }
        let room = rate / 2 - REACH;
        if centre.abs_diff(MIDDLE) > room {
            return Err(format!(
                "{rate} samples a second around {centre} Hz do not hold both AIS channels: the centre must be from {} to {} Hz",
                MIDDLE - room,
                MIDDLE + room
            ));
        }
        Ok(Self {
            rate,
            format,
            centre,
        })
    }

    pub fn rate(self) -> u32 {
        self.rate
    }

    pub fn format(self) -> SampleFormat {
        self.format
    }

    pub fn centre(self) -> u32 {
        self.centre
    }

    /// Where [`MIDDLE`] lies in the stream, in Hz.
    pub(super) fn middle(self) -> f64 {
        f64::from(MIDDLE) - f64::from(self.centre)
    }

    pub fn seconds(self, samples: u64) -> f64 {
        samples as f64 / f64::from(self.rate)
    }

    /// Rounded down, and never under zero.
    pub fn samples(self, seconds: f64) -> u64 {
        (seconds * f64::from(self.rate)) as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case(SampleFormat::Cu8, &[0xc0, 0x00])]
    #[case(SampleFormat::Cs8, &[0x40, 0x80])]
    #[case(SampleFormat::Cs16, &[0x40, 0x40, 0x00, 0x80])]
    #[case(SampleFormat::Cf32, &[0x00, 0x80, 0x00, 0x3f, 0x00, 0x00, 0x80, 0xbf])]
    fn each_format_has_i_first_and_the_low_byte_first(
        #[case] format: SampleFormat,
        #[case] bytes: &[u8],
    ) {
        let sample = Complex32::new(0.5 + 1.0 / 512.0, -1.0);
        let mut read = Vec::new();
        format.read(bytes, &mut read);
        assert_eq!(format.bytes_of(&[sample]), bytes);
        assert!((Complex32::new(read[0], read[1]) - sample).norm() < 0.01);
    }

    #[rstest]
    #[case(96_000, MIDDLE, true)]
    #[case(95_999, MIDDLE, false)]
    #[case(8_000_001, MIDDLE, false)]
    #[case(96_000, 161_975_000, false)]
    #[case(2_000_000, 162_300_000, true)]
    #[case(2_000_000, 162, false)]
    fn a_stream_must_hold_both_channels(
        #[case] rate: u32,
        #[case] centre: u32,
        #[case] is_taken: bool,
    ) {
        assert_eq!(
            Sampling::new(rate, SampleFormat::Cu8, centre).is_ok(),
            is_taken
        );
    }
}
