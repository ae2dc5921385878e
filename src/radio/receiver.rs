//! From the bytes of a stream to the bursts of both channels, in the order of their times.

use super::burst::Burst;
use super::gmsk::SLOT;
use super::listener::Listener;
use super::packet::MOST_SLOTS;
use super::samples::{Channel, Sampling};
use super::tuner::Tuner;
use std::collections::VecDeque;

/// The samples that are worked on together, which stay in the processor's cache.
const AT_ONCE: usize = 8192;
/// A receiver mirrors a strong signal into the other channel, at least so many dB weaker.
const IMAGE_REJECTION: f32 = 20.0;

/// A part of a stream that has nothing but noise before it.
pub(crate) struct Piece {
    /// How many samples were left out there.
    pub skipped: u64,
    pub bytes: Vec<u8>,
}

pub(crate) struct Receiver {
    sampling: Sampling,
    /// The start of a sample whose end has yet to come.
    partial: Vec<u8>,
    tuner: Tuner,
    listeners: [Listener; 2],
    /// Those that wait for the other channel to catch up, and the last of each channel that was given out.
    held: Vec<Burst>,
    given: [Option<Burst>; 2],
    samples: u64,
    clipped_values: u64,
    /// From which second of its own samples on the stream is ahead of them, and by how many samples.
    gaps: VecDeque<(f64, u64)>,
}

impl Receiver {
    pub fn new(sampling: Sampling) -> Self {
        Self {
            sampling,
            partial: Vec::new(),
            tuner: Tuner::new(sampling),
            listeners: Channel::BOTH.map(Listener::new),
            held: Vec::new(),
            given: [None, None],
            samples: 0,
            clipped_values: 0,
            gaps: VecDeque::from([(f64::MIN, 0)]),
        }
    }

    pub fn sampling(&self) -> Sampling {
        self.sampling
    }

    /// How far the stream has come, in seconds.
    pub fn now(&self) -> f64 {
        self.sampling.seconds(self.samples + self.skipped())
    }

    fn skipped(&self) -> u64 {
        self.gaps.back().map_or(0, |(_, skipped)| *skipped)
    }

    /// The share of I and Q values that lay at an end of their range.
    pub fn clipped_share(&self) -> f64 {
        self.clipped_values as f64 / (2 * self.samples).max(1) as f64
    }

    pub fn ends_within_a_sample(&self) -> bool {
        !self.partial.is_empty()
    }

    /// The bytes may be cut anywhere.
    pub fn push(&mut self, mut bytes: &[u8]) -> Vec<Burst> {
        let size = self.sampling.format().size();
        if !self.partial.is_empty() {
            let (rest_of_it, later) = bytes.split_at(bytes.len().min(size - self.partial.len()));
            self.partial.extend_from_slice(rest_of_it);
            bytes = later;
        }
        if self.partial.len() == size {
            let sample = std::mem::take(&mut self.partial);
            self.take(&sample);
        }
        let (whole, partial) = bytes.split_at(bytes.len() / size * size);
        whole
            .chunks(AT_ONCE * size)
            .for_each(|part| self.take(part));
        self.partial.extend_from_slice(partial);
        let [a, b] = self.listeners.each_ref().map(Listener::settled);
        self.release(a.min(b))
    }

    /// So a simulated bench need not make the samples between its bursts.
    pub fn push_piece(&mut self, piece: &Piece) -> Vec<Burst> {
        if piece.skipped > 0 {
            self.skip(piece.skipped);
        }
        self.push(&piece.bytes)
    }

    fn skip(&mut self, samples: u64) {
        let gap = (
            self.sampling.seconds(self.samples),
            self.skipped() + samples,
        );
        self.gaps.pop_back_if(|(from, _)| *from == gap.0);
        self.gaps.push_back(gap);
        let [a, b] = self.listeners.each_ref().map(Listener::settled);
        let oldest = self
            .held
            .iter()
            .map(|it| it.start)
            .fold(a.min(b) - SLOT, f64::min);
        while self.gaps.get(1).is_some_and(|(from, _)| *from < oldest) {
            self.gaps.pop_front();
        }
    }

    /// At the end of the stream.
    pub fn finish(&mut self) -> Vec<Burst> {
        let silence = self.sampling.samples((MOST_SLOTS + 3) as f64 * SLOT) as usize;
        self.listen(vec![0.0; 2 * silence]);
        self.release(f64::MAX)
    }

    fn take(&mut self, bytes: &[u8]) {
        let (format, mut values) = (self.sampling.format(), Vec::new());
        format.read(bytes, &mut values);
        self.samples += values.len() as u64 / 2;
        self.clipped_values += format.count_clipped(&values);
        self.listen(values);
    }

    fn listen(&mut self, values: Vec<f32>) {
        for (listener, samples) in self.listeners.iter_mut().zip(self.tuner.push(values)) {
            listener.push(&samples, &mut self.held);
        }
    }

    /// Those that have ended by this time.
    fn release(&mut self, settled: f64) -> Vec<Burst> {
        self.held.sort_by(|a, b| a.start.total_cmp(&b.start));
        let mut released = Vec::new();
        while self
            .held
            .first()
            .is_some_and(|first| first.end() - SLOT / 4.0 <= settled)
        {
            let mut burst = self.held.remove(0);
            let mut others = self.held.iter().chain(self.given.iter().flatten());
            if others.any(|other| is_image(&burst, other)) {
                continue;
            }
            self.given[burst.channel as usize] = Some(burst.clone());
            let gap = self.gaps.iter().rfind(|(from, _)| *from <= burst.start);
            burst.start += self
                .sampling
                .seconds(gap.map_or(0, |(_, skipped)| *skipped));
            released.push(burst);
        }
        released
    }
}

fn is_image(burst: &Burst, of: &Burst) -> bool {
    let overlaps = burst.start < of.end() && of.start < burst.end();
    let is_much_weaker = burst.level <= of.level - IMAGE_REJECTION;
    let has_nothing_else = burst
        .message()
        .is_none_or(|bits| Some(bits) == of.message());
    burst.channel != of.channel && overlaps && is_much_weaker && has_nothing_else
}
