//! White noise, for a simulated receiver.

use num_complex::Complex32;

pub(crate) struct Noise {
    random: fastrand::Rng,
    /// Of I, and of Q.
    deviation: f32,
}

impl Noise {
    pub fn new(deviation: f32, seed: u64) -> Self {
        let random = fastrand::Rng::with_seed(seed);
        Self { random, deviation }
    }

    /// Each value is the sum of four even draws. Behind a channel's filter that is as good as Gaussian.
    pub fn add_to(&mut self, samples: &mut [Complex32]) {
        let scale = self.deviation * 3_f32.sqrt() / 256.0;
        let value = |draws: &[u8]| {
            (f32::from(draws.iter().map(|it| u16::from(*it)).sum::<u16>()) - 510.0) * scale
        };
        for sample in samples {
            let draws = self.random.u64(..).to_le_bytes();
            *sample += Complex32::new(value(&draws[..4]), value(&draws[4..]));
        }
    }
}
