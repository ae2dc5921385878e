//! A recording as a log of sentences, and what is likely to be wrong where it gives none.

use super::burst::{Burst, NO_PACKET};
use super::gmsk::SLOT;
use super::receiver::Receiver;
use super::samples::{SampleFormat, Sampling};
use crate::nmea::{Stamp, encapsulate};
use crate::text::count;
use crate::time::{Millis, clock, seconds};
use serde::{Deserialize, Serialize};
use std::fmt::Write;

/// The rates that the usual radios and programs offer.
const USUAL_RATES: [u32; 20] = [
    96_000, 192_000, 240_000, 250_000, 288_000, 384_000, 768_000, 912_000, 1_000_000, 1_024_000,
    1_152_000, 1_536_000, 1_920_000, 2_000_000, 2_048_000, 2_400_000, 3_000_000, 4_000_000,
    6_000_000, 8_000_000,
];
/// So many of the first bytes are kept, to try other rates and formats on.
const KEPT: usize = 4 << 20;
/// Of all values. Noise that fills a converter's range reaches its ends less often.
const CLIPPED: f64 = 0.001;
/// The demodulator takes smaller values for silence.
const QUIETEST: f32 = 1e-6;
/// So many bursts that cannot be read are named, and the rest are counted.
const MOST_NAMED: u64 = 10;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Recording {
    pub sampling: Sampling,
    /// Since 1970, if it is known.
    pub start: Option<Millis>,
}

pub(crate) struct Transcriber {
    start: Option<Millis>,
    receiver: Receiver,
    /// Empty once a message has been read.
    first_bytes: Vec<u8>,
    messages: u64,
    unsound: u64,
    /// The last burst that had a message.
    last: Option<Burst>,
    has_twins: bool,
    warnings: Vec<String>,
}

impl Transcriber {
    pub fn new(recording: Recording) -> Self {
        Self {
            start: recording.start,
            receiver: Receiver::new(recording.sampling),
            first_bytes: Vec::new(),
            messages: 0,
            unsound: 0,
            last: None,
            has_twins: false,
            warnings: Vec::new(),
        }
    }

    /// Returns the lines that these bytes complete. Each has a time and a VDM.
    pub fn push(&mut self, bytes: &[u8]) -> String {
        if self.messages > 0 {
            self.first_bytes = Vec::new();
        } else if self.first_bytes.len() < KEPT {
            self.first_bytes.extend_from_slice(bytes);
        }
        let bursts = self.receiver.push(bytes);
        self.lines(&bursts)
    }

    /// Returns the last lines.
    pub fn finish(&mut self) -> String {
        let mut bursts = self.receiver.finish();
        let end = self.receiver.now();
        let is_cut = |last: &mut Burst| last.message().is_none() && last.end() > end - SLOT / 16.0;
        let ends_within_a_burst = bursts.pop_if(is_cut).is_some();
        let lines = self.lines(&bursts);
        // With the wrong rate or format, any recording may seem so.
        if self.messages > 0 && (ends_within_a_burst || self.receiver.ends_within_a_sample()) {
            let within = if ends_within_a_burst {
                "a burst"
            } else {
                "a sample"
            };
            self.warnings.push(format!(
                "it ends within {within}, so it was probably cut off"
            ));
        }
        if self.has_twins {
            let cause = "it has packets on both channels at once, so I and Q are mixed up: a byte may be missing at its start";
            self.warnings.push(cause.to_owned());
        }
        if self.unsound > MOST_NAMED {
            let more = count(self.unsound - MOST_NAMED, "more burst");
            self.warnings.push(format!("{more} had no valid packet"));
        }
        if self.receiver.clipped_share() > CLIPPED {
            self.warnings.push(format!(
                "{:.1} % of its values lie at an end of their range, so the signal is clipped: lower the gain, or check the sample format",
                self.receiver.clipped_share() * 100.0
            ));
        }
        if self.messages == 0 {
            self.warnings.push(self.why_no_message());
        }
        lines
    }

    /// What the user should know of the recording so far.
    pub fn take_warnings(&mut self) -> Vec<String> {
        std::mem::take(&mut self.warnings)
    }

    fn lines(&mut self, bursts: &[Burst]) -> String {
        let mut lines = String::new();
        for burst in bursts {
            let since_start = (burst.start.max(0.0) * 1000.0).round() as Millis;
            self.note_flaw(burst, since_start);
            let Some(bits) = burst.message() else {
                continue;
            };
            self.messages += 1;
            let is_its_twin = |last: Burst| {
                last.message() == Some(bits) && (last.start - burst.start).abs() < SLOT / 4.0
            };
            self.has_twins |= self.last.replace(burst.clone()).is_some_and(is_its_twin);
            let stamp = match self.start {
                Some(start) => Stamp::Unix(start.saturating_add(since_start)),
                None => Stamp::OfDay(since_start),
            };
            for sentence in encapsulate(
                false,
                bits,
                Some(burst.channel.letter()),
                (self.messages % 10) as u8,
            ) {
                let _ = writeln!(lines, "{stamp} {sentence}");
            }
        }
        lines
    }

    fn note_flaw(&mut self, burst: &Burst, since_start: Millis) {
        let what = match burst.packet.as_ref().map(|it| it.flaw) {
            Some(None) => return,
            Some(Some(flaw)) if burst.is_clear() => flaw.describe(),
            Some(Some(_)) => "it is too weak to be read, or another lies over it",
            None => NO_PACKET,
        };
        self.unsound += 1;
        if self.unsound <= MOST_NAMED {
            let (channel, at) = (burst.channel.letter(), clock(since_start));
            self.warnings
                .push(format!("a burst on {channel} at {at}: {what}"));
        }
    }

    fn why_no_message(&self) -> String {
        if self.first_bytes.is_empty() {
            return "it is empty".to_owned();
        }
        let given = self.receiver.sampling();
        let mut values = Vec::new();
        given.format().read(&self.first_bytes, &mut values);
        let is_silent = values.iter().all(|it| it.abs() < QUIETEST);
        let length = seconds((self.receiver.now() * 1000.0) as Millis);
        let cause = match self.sampling_that_reads() {
            Some(other) if other.rate() != given.rate() => {
                format!(
                    "The sample rate is wrong: at {} samples a second it has packets",
                    other.rate()
                )
            }
            Some(other) => format!(
                "The sample format is wrong: as {} it has packets",
                other.format().name()
            ),
            None if is_silent => {
                "Its first samples are all zero, or are floats that do not lie between 1e-6 and 1e6"
                    .to_owned()
            }
            None => format!(
                "Probably its rate is not {} samples a second, its format not {}, or its centre not {} Hz. Or nothing was sent",
                given.rate(),
                given.format().name(),
                given.centre()
            ),
        };
        format!("no packet is in its {length}. {cause}")
    }

    fn sampling_that_reads(&self) -> Option<Sampling> {
        let given = self.receiver.sampling();
        let formats = SampleFormat::NAMES.map(|(_, format)| (given.rate(), format));
        let rates = USUAL_RATES.map(|rate| (rate, given.format()));
        let others = formats
            .into_iter()
            .chain(rates)
            .filter(|it| *it != (given.rate(), given.format()));
        // Floats also read as twice as many integers, half of which are noise. So the clearest reading is the right one.
        let clarity = |other: Sampling| {
            let mut receiver = Receiver::new(other);
            let bursts = [receiver.push(&self.first_bytes), receiver.finish()].concat();
            let readable = bursts.iter().filter(|burst| burst.message().is_some());
            Some((
                other,
                readable.map(|burst| 1.0 + burst.snr).reduce(|a, b| a + b)?,
            ))
        };
        let readings = others.filter_map(|(rate, format)| {
            clarity(Sampling::new(rate, format, given.centre()).ok()?)
        });
        readings
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(other, _)| other)
    }
}
