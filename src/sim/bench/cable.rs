//! One direction of a serial line that damages bytes.

pub struct Cable {
    share: f64,
    random: fastrand::Rng,
    /// What came of a line whose end was damaged. It joins the next.
    unfinished: Vec<u8>,
}

impl Cable {
    pub fn new(share: f64, seed: u64) -> Self {
        Self {
            share,
            random: fastrand::Rng::with_seed(seed),
            unfinished: Vec::new(),
        }
    }

    /// The lines that arrive of one that was sent.
    pub fn carry(&mut self, mut line: Vec<u8>) -> Vec<Vec<u8>> {
        if self.share == 0.0 {
            return vec![line];
        }
        line.extend(b"\r\n");
        let mut lines = Vec::new();
        for byte in line {
            match self.damage(byte) {
                Some(b'\n') => {
                    self.unfinished.pop_if(|last| *last == b'\r');
                    lines.push(std::mem::take(&mut self.unfinished));
                }
                byte => self.unfinished.extend(byte),
            }
        }
        lines
    }

    fn damage(&mut self, byte: u8) -> Option<u8> {
        if self.random.f64() >= self.share {
            return Some(byte);
        }
        let flipped = byte ^ 1 << self.random.u8(..8);
        self.random.bool().then_some(flipped)
    }
}
