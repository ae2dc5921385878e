//! The air between the simulator and the bench's software radios: it takes a transmitter's samples, and gives a monitor's.
//!
//! The two have different rates, so what the transmitter sends is demodulated, and modulated again at its time and carrier.

use crate::ais::Bits;
use crate::radio::{
    Burst, Channel, MIDDLE, Modulator, Noise, Piece, Receiver, SLOT, SampleFormat, Sampling,
    Transmission,
};
use crate::sim::faults::air;
use crate::sim::options::Options;
use crate::sim::quirks::Quirk;
use crate::sim::troubles::Troubles;
use crate::sim::unit::{number, slots};
use crate::time::Millis;
use num_complex::Complex32;

use std::ops::Range;

/// The rate, the format and the centre of the transmitter and of the monitor: the cheapest to simulate, and real ones.
const SAMPLINGS: [[(u32, SampleFormat, u32); 2]; 2] = [
    [
        (96_000, SampleFormat::Cs8, MIDDLE),
        (96_000, SampleFormat::Cu8, MIDDLE),
    ],
    [
        (2_000_000, SampleFormat::Cs8, 162_300_000),
        (288_000, SampleFormat::Cu8, MIDDLE),
    ],
];
/// The transmitter's crystal is fast by this share, in its samples and in its carrier.
const CRYSTAL_ERROR: f64 = 18e-6;
/// The monitor's samples come so many seconds late. By then the longest packet of the transmitter has been read.
const LAG: f64 = 9.0 * SLOT;
/// At the monitor, which has the unit 28 dB above the bench.
const UNIT_AMPLITUDE: f32 = 0.5;
const BENCH_AMPLITUDE: f32 = 0.02;
const NOISE: f32 = 0.004;
/// Of the unit, in Hz and in seconds.
const CARRIER: Range<f64> = 110.0..130.0;
const JITTER: Range<f64> = -30e-6..30e-6;
/// The unit does not hear a carrier that is further off, in Hz.
const CAPTURE: f64 = 1000.0;
/// The seconds that an underrun or a loss of samples lasts.
const GAP: f64 = 0.01;

/// A packet of the transmitter.
pub struct Arrival {
    pub bits: Bits,
    pub channel: char,
    /// It is near enough to its channel, and the unit did not transmit meanwhile.
    pub reaches_the_unit: bool,
    pub transmission: Transmission,
}

/// A transmission of the unit.
struct Own {
    transmission: Transmission,
    /// Its communication state speaks of its slot, so it cannot give way to another.
    keeps_its_slot: bool,
    /// The monitor is to hear it, and has not yet.
    is_due: bool,
}

pub(crate) struct Ether {
    from_transmitter: Option<Receiver>,
    /// When the transmitter played its first sample, had it never run dry.
    origin: f64,
    to_monitor: Modulator,
    noise: Noise,
    random: fastrand::Rng,
    quirks: Vec<Quirk>,
    troubles: Troubles,
    /// Those of the last second.
    own: Vec<Own>,
    /// The first slot that is free of other stations.
    free_slot: i64,
}

impl Ether {
    pub(super) fn new(options: &Options) -> Self {
        let [transmitter, monitor] =
            SAMPLINGS[usize::from(options.has_real_radios)].map(|(rate, format, centre)| {
                Sampling::new(rate, format, centre)
                    .expect("each holds both channels, as every test of the radio shows")
            });
        Self {
            from_transmitter: options
                .has_iq_transmitter()
                .then(|| Receiver::new(transmitter)),
            origin: 0.0,
            to_monitor: Modulator::new(monitor),
            noise: Noise::new(NOISE, options.seed()),
            random: fastrand::Rng::with_seed(options.seed()),
            quirks: options.quirks().collect(),
            troubles: options.troubles().clone(),
            own: Vec::new(),
            free_slot: 0,
        }
    }

    pub fn transmitter_sampling(&self) -> Option<Sampling> {
        self.from_transmitter.as_ref().map(Receiver::sampling)
    }

    pub fn monitor_sampling(&self) -> Sampling {
        self.to_monitor.sampling()
    }

    /// How many seconds of its stream the transmitter has played by now.
    pub fn played(&self, now: Millis) -> f64 {
        (seconds(now) - self.origin) * (1.0 + CRYSTAL_ERROR)
    }

    /// The inverse of [`Self::played`], rounded up.
    pub fn time_of_playing(&self, stream: f64) -> Millis {
        millis_after(self.on_the_air(stream))
    }

    fn on_the_air(&self, stream: f64) -> f64 {
        self.origin + stream / (1.0 + CRYSTAL_ERROR)
    }

    /// The seconds of samples that the transmitter should have had by now, and has not.
    pub fn shortfall(&self, now: Millis) -> f64 {
        self.played(now)
            - self
                .from_transmitter
                .as_ref()
                .map_or(f64::MAX, Receiver::now)
    }

    /// Its next sample is played now.
    pub fn run_dry(&mut self, now: Millis) {
        self.origin += self.shortfall(now).max(0.0);
    }

    pub(super) fn take_samples(&mut self, piece: &Piece, now: Millis) -> Vec<Arrival> {
        let bursts = self
            .from_transmitter
            .as_mut()
            .map(|it| it.push_piece(piece));
        let arrivals = bursts
            .iter()
            .flatten()
            .filter_map(|it| self.arrival(it))
            .collect();
        if self.troubles.underrun_at.take_if(|at| *at <= now).is_some() {
            self.origin += GAP;
        }
        arrivals
    }

    fn arrival(&self, burst: &Burst) -> Option<Arrival> {
        let bits = burst.message()?.clone();
        let transmission = Transmission {
            carrier: f64::from(burst.packet.as_ref()?.carrier) + CRYSTAL_ERROR * f64::from(MIDDLE),
            amplitude: BENCH_AMPLITUDE,
            ..Transmission::new(&bits, burst.channel, self.on_the_air(burst.start))
        };
        let time = transmission.time();
        let is_deaf = self
            .own
            .iter()
            .any(|own| overlap(&own.transmission.time(), &time));
        Some(Arrival {
            bits,
            channel: burst.channel.letter(),
            reaches_the_unit: transmission.carrier.abs() <= CAPTURE && !is_deaf,
            transmission,
        })
    }

    /// The unit transmits a message, in the slot that is nearest to now.
    pub(super) fn take_own(
        &mut self,
        bits: &Bits,
        channel: Channel,
        now: Millis,
        is_monitored: bool,
    ) {
        self.own
            .retain(|it| it.is_due || it.transmission.time().end > seconds(now) - 1.0);
        let start = slots(now) as f64 * SLOT + self.draw(JITTER);
        let sound = Transmission {
            carrier: self.draw(CARRIER),
            amplitude: UNIT_AMPLITUDE,
            ..Transmission::new(bits, channel, start)
        };
        let spoilt = self
            .quirks
            .iter()
            .find_map(|fault| air::spoil(*fault, bits, &sound));
        let keeps_its_slot = matches!(number(bits, 0, 6), 1..=3) && number(bits, 151, 17) != 0;
        for transmission in spoilt.unwrap_or_else(|| vec![sound]) {
            let time = transmission.time();
            let gives_way = |it: &mut Own| {
                keeps_its_slot && !it.keeps_its_slot && overlap(&it.transmission.time(), &time)
            };
            let displaced = Vec::from_iter(self.own.extract_if(.., gives_way));
            self.place(Own {
                transmission,
                keeps_its_slot,
                is_due: is_monitored,
            });
            displaced.into_iter().for_each(|it| self.place(it));
        }
    }

    /// In the first slots that are free: the unit has one transmitter.
    fn place(&mut self, mut new: Own) {
        while self
            .own
            .iter()
            .any(|it| overlap(&it.transmission.time(), &new.transmission.time()))
        {
            new.transmission.start += SLOT;
        }
        self.own.push(new);
    }

    /// Up to then, a transmission of the unit may still give way to another.
    fn show_own_until(&mut self, time: f64) {
        let due = self
            .own
            .iter_mut()
            .filter(|it| it.is_due && it.transmission.start <= time + SLOT);
        let shown = Vec::from_iter(due.map(|it| {
            it.is_due = false;
            it.transmission.clone()
        }));
        shown.into_iter().for_each(|it| self.show_the_monitor(it));
    }

    /// Of a station that is no software radio.
    pub(super) fn take_another(&mut self, bits: &Bits, channel: Channel, now: Millis) {
        let slot = slots(now).max(self.free_slot);
        let transmission = Transmission {
            amplitude: BENCH_AMPLITUDE,
            ..Transmission::new(bits, channel, slot as f64 * SLOT)
        };
        self.free_slot = slot + transmission.slots() as i64;
        self.show_the_monitor(transmission);
    }

    fn draw(&mut self, range: Range<f64>) -> f64 {
        range.start + (range.end - range.start) * self.random.f64()
    }

    pub(super) fn show_the_monitor(&mut self, mut transmission: Transmission) {
        if self
            .troubles
            .samples_lost_at
            .is_some_and(|at| seconds(at) <= transmission.start)
        {
            transmission.start -= GAP;
        }
        self.to_monitor.add(&transmission);
    }

    /// When the next burst begins or ends for the monitor.
    pub fn next_monitored(&self) -> Option<Millis> {
        let own = self
            .own
            .iter()
            .filter(|it| it.is_due)
            .map(|it| it.transmission.start);
        let next = own.chain(self.to_monitor.next_end()).min_by(f64::total_cmp);
        next.map(|time| millis_after(time + LAG))
    }

    /// The monitor's samples up to now.
    pub fn monitored_stream(&mut self, now: Millis) -> Vec<u8> {
        self.show_own_until(seconds(now) - LAG);
        let samples = self.to_monitor.samples_until(seconds(now) - LAG);
        self.as_received(samples)
    }

    /// The same without the noise between the bursts.
    pub fn monitored_bursts(&mut self, now: Millis) -> Vec<Piece> {
        self.show_own_until(seconds(now) - LAG);
        let parts = self.to_monitor.bursts_until(seconds(now) - LAG).into_iter();
        let piece = |(skipped, samples)| Piece {
            skipped,
            bytes: self.as_received(samples),
        };
        parts.map(piece).collect()
    }

    fn as_received(&mut self, mut samples: Vec<Complex32>) -> Vec<u8> {
        self.noise.add_to(&mut samples);
        if self.troubles.is_monitor_mirrored {
            samples
                .iter_mut()
                .for_each(|it| *it = Complex32::new(it.im, it.re));
        }
        self.monitor_sampling().format().bytes_of(&samples)
    }
}

fn overlap(one: &Range<f64>, other: &Range<f64>) -> bool {
    one.start < other.end && other.start < one.end
}

fn seconds(time: Millis) -> f64 {
    time as f64 / 1000.0
}

fn millis_after(seconds: f64) -> Millis {
    (seconds * 1000.0) as Millis + 1
}
