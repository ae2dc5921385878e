//! Goes through the samples of one channel, and finds its bursts.

use super::burst::{Burst, CLEAR, LOUDEST};
use super::demodulator::{Demodulated, LEAD, Outcome, demodulate};
use super::gmsk::{BIT_RATE, RAMP_BITS};
use super::preamble::{PREAMBLES, SPAN, likeness};
use super::samples::Channel;
use super::squelch::{BLOCK, Loud, Squelch};
use super::tuner::{CHANNEL_RATE, SAMPLES_A_BIT};
use num_complex::Complex32;

/// Noise looks so much like a preamble a few times a second.
const LIKE_A_PREAMBLE: f32 = 0.22;
/// The training sequence repeats itself, so a preamble must be the likeliest within so many samples.
const RIVALS: usize = 5 * SAMPLES_A_BIT;
/// With less, in dB, noise reaches the foot of the ramp.
const SHOWS_THE_RAMP: f32 = 35.0;
/// Zeros that are put before the stream, so that its first burst has all that is looked at before one.
const PADDING: usize = LEAD + RIVALS;

pub(super) struct Listener {
    channel: Channel,
    samples: Vec<Complex32>,
    /// For each of the first samples, that of each preamble.
    likeness: Vec<[f32; 2]>,
    /// How many samples have been dropped from the front. All positions count them too.
    dropped: u64,
    /// Where the next preamble is looked for.
    position: u64,
    /// Where the squelch's next block begins.
    next_block: u64,
    /// The burst at `position` is not tried again before this sample has come.
    awaited: u64,
    squelch: Squelch,
    /// The best reading of a packet that is not sound, with its first sample. It counts if the squelch confirms it.
    flawed: Option<(u64, Demodulated)>,
}

impl Listener {
    pub fn new(channel: Channel) -> Self {
        Self {
            channel,
            samples: vec![Complex32::ZERO; PADDING],
            likeness: Vec::new(),
            dropped: 0,
            position: PADDING as u64,
            next_block: PADDING as u64,
            awaited: 0,
            squelch: Squelch::default(),
            flawed: None,
        }
    }

    /// No burst that it has yet to give begins much before this time.
    pub fn settled(&self) -> f64 {
        seconds(self.squelch.open_since().unwrap_or(self.position) as f64)
    }

    pub fn push(&mut self, samples: &[Complex32], bursts: &mut Vec<Burst>) {
        self.samples.extend_from_slice(samples);
        self.likeness
            .extend(likeness(&self.samples[self.likeness.len()..]));
        let end = self.dropped + self.samples.len() as u64;
        while self.awaited <= end && self.index(self.position) + RIVALS < self.likeness.len() {
            if self.next_block + BLOCK <= self.position {
                bursts.extend(self.take_block());
            }
            match self.likeliest_preamble() {
                Some(preamble) => self.try_preamble(preamble, bursts),
                None => self.move_on(),
            }
        }
        let used = self
            .index(self.position)
            .saturating_sub(PADDING)
            .min(self.likeness.len());
        self.samples.drain(..used);
        self.likeness.drain(..used);
        self.dropped += used as u64;
    }

    fn index(&self, position: u64) -> usize {
        (position - self.dropped) as usize
    }

    /// To the next sample that may begin a preamble, but no further than the squelch's next block.
    fn move_on(&mut self) {
        let limit = self
            .index(self.next_block + BLOCK)
            .min(self.likeness.len() - RIVALS);
        let later = self
            .likeness
            .get(self.index(self.position) + 1..limit)
            .unwrap_or_default();
        let unlike = later
            .iter()
            .take_while(|[first, second]| *first < LIKE_A_PREAMBLE && *second < LIKE_A_PREAMBLE);
        self.position += 1 + unlike.count() as u64;
    }

    fn take_block(&mut self) -> Option<Burst> {
        let start = self.next_block;
        self.next_block += BLOCK;
        let block = self.index(start)..self.index(self.next_block);
        let loud = self.squelch.take(start, &self.samples[block])?;
        Some(self.unsound(&loud))
    }

    /// The one that may begin after this very sample.
    fn likeliest_preamble(&self) -> Option<usize> {
        let here = self.index(self.position);
        let [first, second] = self.likeness[here];
        let best = first.max(second);
        let rivals = || {
            self.likeness[here - RIVALS..=here + RIVALS]
                .as_flattened()
                .iter()
        };
        (best >= LIKE_A_PREAMBLE && rivals().all(|it| *it <= best))
            .then_some(usize::from(second > first))
    }

    fn try_preamble(&mut self, preamble: usize, bursts: &mut Vec<Burst>) {
        let start = self.index(self.position) + 1;
        let first = start - LEAD;
        let origin = self.dropped + first as u64;
        match demodulate(&self.samples[first..], LEAD, &PREAMBLES[preamble]) {
            Outcome::Unfinished(needed) => self.awaited = origin + needed as u64,
            Outcome::NoPreamble => self.position += 1,
            Outcome::Read(read) if read.packet.flaw.is_none_or(|it| it.leaves_the_message()) => {
                let before = self.squelch.close();
                bursts.extend(before.map(|loud| self.unsound(&loud)));
                self.flawed = None;
                self.position += (read.bits * SAMPLES_A_BIT) as u64;
                self.next_block = self.position;
                bursts.push(self.burst(origin, read));
            }
            Outcome::Read(read) => {
                // The data of a packet may look like a preamble too, but less so than the true one.
                let burst_start = self.squelch.open_since().unwrap_or(self.position);
                let is_better = |(at, best): &(u64, Demodulated)| {
                    at + SPAN as u64 >= burst_start && best.fit >= read.fit
                };
                if !self.flawed.as_ref().is_some_and(is_better)
                    && self.position <= burst_start + SPAN as u64
                {
                    self.flawed = Some((origin, read));
                }
                self.position += 1;
            }
        }
    }

    /// What the squelch has heard, where no sound packet was.
    fn unsound(&mut self, loud: &Loud) -> Burst {
        let is_its_packet =
            |(at, _): &mut (u64, Demodulated)| at.abs_diff(loud.samples.start) <= 2 * SPAN as u64;
        match self.flawed.take_if(is_its_packet) {
            Some((origin, read)) => self.burst(origin, read),
            None => Burst {
                channel: self.channel,
                start: seconds(loud.samples.start as f64),
                length: (loud.samples.end - loud.samples.start) as f64 / f64::from(CHANNEL_RATE),
                level: decibels(loud.power),
                snr: self.squelch.snr(loud.power),
                packet: None,
            },
        }
    }

    /// `origin` is the first of the samples that it was read from.
    fn burst(&self, origin: u64, read: Demodulated) -> Burst {
        let (level, snr) = (decibels(read.power), self.squelch.snr(read.power));
        let mut packet = read.packet;
        packet.ramp = packet
            .ramp
            .filter(|_| snr >= SHOWS_THE_RAMP && level <= LOUDEST);
        // No CRC covers the preamble, so noise may have spoilt it.
        packet.flaw = packet
            .flaw
            .filter(|flaw| snr >= CLEAR || !flaw.leaves_the_message());
        Burst {
            channel: self.channel,
            start: seconds(origin as f64 + f64::from(read.start)) - RAMP_BITS as f64 / BIT_RATE,
            length: (RAMP_BITS + read.bits) as f64 / BIT_RATE,
            level,
            snr,
            packet: Some(packet),
        }
    }
}

fn seconds(position: f64) -> f64 {
    (position - PADDING as f64) / f64::from(CHANNEL_RATE)
}

fn decibels(power: f32) -> f32 {
    10.0 * power.max(f32::MIN_POSITIVE).log10()
}
