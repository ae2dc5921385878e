//! Tells the noise of a channel from whatever is sent on it, whether that can be decoded or not.

use super::gmsk::SLOT_BITS;
use super::packet::MOST_SLOTS;
use super::preamble::smoothed;
use super::tuner::SAMPLES_A_BIT;
use num_complex::Complex32;
use std::ops::Range;

/// The samples whose power is taken together.
pub(super) const BLOCK: u64 = 8 * SAMPLES_A_BIT as u64;

/// Against the noise.
const OPENS: f32 = 10.0;
/// Anything shorter is a click, or the end of a packet that has been read.
const SHORTEST: u64 = 6 * BLOCK;
/// What goes on for longer is the new noise.
const LONGEST: u64 = ((MOST_SLOTS + 2) * SLOT_BITS * SAMPLES_A_BIT) as u64;
/// The smoothed samples pass the noise of so many times the bit rate.
const BANDWIDTH: f32 = 1.6;
/// Of a stream that has only zeros between its bursts.
const LEAST_NOISE: f32 = 1e-13;

/// A time in which something was sent.
pub(super) struct Loud {
    pub samples: Range<u64>,
    /// That of its middling block, since its ends may belong to its neighbours.
    pub power: f32,
}

#[derive(Default)]
pub(super) struct Squelch {
    noise: Option<f32>,
    /// The first sample of what is being sent, and the power of each block since.
    open: Option<(u64, Vec<f32>)>,
}

impl Squelch {
    /// Takes the block that begins at this sample. Returns what has ended with it.
    pub fn take(&mut self, start: u64, block: &[Complex32]) -> Option<Loud> {
        let smooth = smoothed(block);
        let power = smooth.iter().map(Complex32::norm_sqr).sum::<f32>() / smooth.len() as f32;
        let noise = self.noise.get_or_insert(power);
        if power <= OPENS * noise.max(LEAST_NOISE) {
            // The stream may have begun within a burst.
            let weight = if power * OPENS < *noise {
                1.0
            } else {
                1.0 / 64.0
            };
            *noise += (power.min(2.0 * *noise) - *noise) * weight;
            return self.close();
        }
        let (since, powers) = self.open.get_or_insert((start, Vec::new()));
        powers.push(power);
        if start - *since < LONGEST {
            return None;
        }
        *noise = power;
        self.close()
    }

    /// Ends what is open, as a packet does that follows it with no gap.
    pub fn close(&mut self) -> Option<Loud> {
        let (start, mut powers) = self.open.take()?;
        let length = powers.len() as u64 * BLOCK;
        powers.sort_by(f32::total_cmp);
        (length >= SHORTEST).then(|| Loud {
            samples: start..start + length,
            power: powers[powers.len() / 2],
        })
    }

    pub fn open_since(&self) -> Option<u64> {
        self.open.as_ref().map(|(since, _)| *since)
    }

    /// Of a signal with this power: the energy of a bit over the density of the noise, in dB.
    pub fn snr(&self, power: f32) -> f32 {
        let noise = self.noise.unwrap_or_default().max(LEAST_NOISE);
        // The channel's filter is about twice as wide as the smoothing.
        let ratio = (power / noise - 2.0) * BANDWIDTH;
        (10.0 * ratio.max(1.0).log10()).min(99.0)
    }
}
