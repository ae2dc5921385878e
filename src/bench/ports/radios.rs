//! The streams of the two software radios, in real time.

use super::clock::Clock;
use crate::bench::stream::{Stream, is_idle};
use crate::bench::{Line, LinkError};
use crate::radio::{Continuity, Discontinuity, Receiver, Sampling, Transceiver};
use crate::time::{Millis, SECOND};
use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// A program that has neither given nor taken a sample for so long hangs.
const STALLED: Millis = 5 * SECOND;
/// A monitor that has given none for so long hears no foreign station. Its samples may come every half second.
const DEAF: Millis = SECOND;
/// The seconds of samples that are made at once.
const PART: f64 = 0.01;
/// A radio takes samples as it sends them. Any other program gets no more than a second ahead, and a thousandth.
const MOST_AHEAD: (f64, f64) = (1.0, 1.001);

#[derive(Clone)]
pub struct Radios(Arc<Mutex<Transceiver>>);

/// What the thread of a radio has of its link.
pub struct Attachment<'a> {
    pub stream: &'a mut dyn Stream,
    pub clock: &'a Clock,
    pub is_open: &'a dyn Fn() -> bool,
    pub tell: &'a dyn Fn(Result<Line, LinkError>),
}

impl Radios {
    pub fn new(transmitter: Option<Sampling>) -> Self {
        Self(Arc::new(Mutex::new(Transceiver::new(transmitter))))
    }

    pub fn transceiver(&self) -> MutexGuard<'_, Transceiver> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn may_transmit(&self) -> bool {
        self.transceiver().stream().is_some()
    }

    /// Until the link is closed, or the monitor's program fails.
    pub fn listen(&self, sampling: Sampling, link: Attachment<'_>) -> io::Result<()> {
        let ending = self.demodulate(sampling, link);
        self.transceiver().set_listening(false);
        ending
    }

    fn demodulate(&self, sampling: Sampling, link: Attachment<'_>) -> io::Result<()> {
        let (mut receiver, mut continuity) = (Receiver::new(sampling), Continuity::default());
        let (mut buffer, mut progress) = (vec![0; 1 << 16], Progress::default());
        while (link.is_open)() {
            let count = unless_idle(link.stream.read(&mut buffer))?;
            let now = link.clock.now();
            progress.note(now, count, "given")?;
            if count > 0 || progress.standstill > DEAF {
                self.transceiver().set_listening(count > 0);
            }
            if count == 0 {
                continue;
            }
            let bursts = receiver.push(&buffer[..count]);
            let mut news = Vec::from_iter(
                bursts
                    .into_iter()
                    .flat_map(|it| self.transceiver().handle_burst(it)),
            );
            match continuity.note(seconds(now), receiver.now()) {
                Some(Discontinuity::Lost(time)) => {
                    news.push(self.transceiver().note_lost_samples(time))
                }
                Some(Discontinuity::WrongRate(share)) => {
                    (link.tell)(Err(LinkError::Stopped(wrong_rate(sampling, share))));
                    break;
                }
                None => {}
            }
            news.into_iter()
                .for_each(|it| (link.tell)(Ok(Line::of_radio(now, it))));
        }
        Ok(())
    }

    /// Until the link is closed, the permission is withdrawn, or the transmitter's program fails.
    pub fn transmit(&self, link: Attachment<'_>) -> io::Result<()> {
        let ending = self.modulate(link);
        self.transceiver().restart_stream();
        ending
    }

    fn modulate(&self, link: Attachment<'_>) -> io::Result<()> {
        let (started, mut progress) = (link.clock.now(), Progress::default());
        let mut unwritten = Vec::new();
        while (link.is_open)() {
            let now = link.clock.now();
            let limit = MOST_AHEAD.0 + MOST_AHEAD.1 * seconds(now - started);
            match self.transceiver().stream() {
                Some(stream) if unwritten.is_empty() && stream.now() < limit => {
                    unwritten = stream.bytes_until(stream.now() + PART);
                }
                Some(_) => {}
                None => break,
            }
            let count = if unwritten.is_empty() {
                0
            } else {
                unless_idle(link.stream.write(&unwritten))?
            };
            unwritten.drain(..count);
            progress.note(now, count, "taken")?;
            if count == 0 {
                // What it writes means nothing, but must not hold it up. This also waits for a moment.
                unless_idle(link.stream.read(&mut [0; 4096]))?;
            }
        }
        Ok(())
    }
}

/// For how long a stream has stood still while the harness ran.
#[derive(Default)]
struct Progress {
    last_look: Option<Millis>,
    standstill: Millis,
}

impl Progress {
    fn note(&mut self, now: Millis, bytes: usize, verb: &str) -> io::Result<()> {
        let waited = self
            .last_look
            .replace(now)
            .map_or(0, |last| (now - last).min(SECOND / 10));
        self.standstill = if bytes > 0 {
            0
        } else {
            self.standstill + waited
        };
        if self.standstill > STALLED {
            return Err(io::Error::other(format!(
                "it has {verb} no samples for {} s",
                STALLED / SECOND
            )));
        }
        Ok(())
    }
}

fn unless_idle(result: io::Result<usize>) -> io::Result<usize> {
    result.or_else(|error| if is_idle(&error) { Ok(0) } else { Err(error) })
}

fn seconds(time: Millis) -> f64 {
    time as f64 / SECOND as f64
}

fn wrong_rate(declared: Sampling, share: f64) -> String {
    format!(
        "the monitor gives about {:.0}000 samples a second, and the bench file says {}. Check `rate` and `format` against \
         its command. If they agree, it loses samples: lower the rate, or give it a USB port of its own",
        f64::from(declared.rate()) * share / 1000.0,
        declared.rate()
    )
}
