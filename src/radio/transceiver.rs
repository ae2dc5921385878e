//! The bench's two software radios as one station: sentences and orders in, samples out; bursts in, news out.

use super::burst::Burst;
use super::grid::Grid;
use super::hearing::Hearing;
use super::modulator::Modulator;
use super::order::Order;
use super::samples::{Channel, Sampling};
use super::scheduler::Scheduler;
use crate::ais::Message;
use crate::nmea::{Assembler, Fragment, frames};

pub(crate) enum News {
    Heard(Hearing),
    /// Samples are missing in one of the streams, with these words for it.
    Broken(String),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Permission {
    Awaited,
    Given,
    Withdrawn,
}

pub(crate) struct Transceiver {
    /// `None` if only the monitor is a software radio.
    modulator: Option<Modulator>,
    permission: Permission,
    /// It must not transmit while it cannot hear who else is there.
    is_listening: bool,
    unit: Option<u64>,
    grid: Grid,
    scheduler: Scheduler,
    fragments: Assembler<()>,
}

impl Transceiver {
    pub fn new(transmitter: Option<Sampling>) -> Self {
        Self {
            modulator: transmitter.map(Modulator::new),
            permission: Permission::Awaited,
            is_listening: false,
            unit: None,
            grid: Grid::default(),
            scheduler: Scheduler::default(),
            fragments: Assembler::default(),
        }
    }

    pub fn has_transmitter(&self) -> bool {
        self.modulator.is_some()
    }

    /// The transmitter's samples, while it may have any.
    pub fn stream(&mut self) -> Option<&mut Modulator> {
        self.modulator
            .as_mut()
            .filter(|_| self.permission == Permission::Given)
    }

    pub fn handle_order(&mut self, order: Order) {
        match order {
            Order::Follow(mmsi) => self.unit = Some(mmsi.into()),
            Order::Transmit if self.permission == Permission::Withdrawn => {}
            Order::Transmit => self.permission = Permission::Given,
            Order::Stop => self.permission = Permission::Withdrawn,
        }
    }

    /// Takes a VDM to radiate. One that cannot go is lost, as any packet may be.
    pub fn handle_sentence(&mut self, line: &[u8]) {
        let Some(fragment) = frames(line).next().and_then(|it| Fragment::parse(&it).ok()) else {
            return;
        };
        let channel = fragment.channel.and_then(Channel::of);
        let whole = self.fragments.push(fragment, (), 0, drop);
        let now = self
            .stream()
            .map(|it| it.now())
            .filter(|_| self.is_listening);
        if let (Some((bits, _)), Some(channel), Some(now)) = (whole, channel, now)
            && let Some(transmission) = self.scheduler.plan(&bits, channel, now, &self.grid)
            && let Some(stream) = self.stream()
        {
            stream.add(&transmission);
        }
    }

    pub fn handle_burst(&mut self, burst: Burst) -> Vec<News> {
        let (mut place, mut trouble) = (None, None);
        let sender = burst.packet.as_ref().and_then(|it| it.bits.get(8, 30));
        if burst
            .message()
            .is_some_and(|bits| self.scheduler.has_sent(bits))
        {
            trouble = self.scheduler.note_own(&burst).map(|step| {
                format!("the bench heard its own packet {} off its time, so the transmitter has run dry or the monitor has lost samples", millis(step))
            });
        } else if sender.is_some() && sender == self.unit {
            let step;
            (place, step) = self.grid.take(burst.start);
            if let Some(step) = step {
                self.scheduler.forget_the_monitor();
                trouble = Some(format!(
                    "the unit's slots have stepped by {}, so the monitor has probably lost samples",
                    millis(step)
                ));
            }
            if let Some(bits) = burst.message() {
                self.scheduler
                    .note_announcements(&Message::decode(bits.clone()), burst.start);
            }
        }
        let heard = News::Heard(Hearing { burst, place });
        [heard]
            .into_iter()
            .chain(trouble.map(News::Broken))
            .collect()
    }

    /// Whether the monitor's samples are coming.
    pub fn set_listening(&mut self, is_listening: bool) {
        self.is_listening = is_listening;
        if !is_listening {
            self.forget_the_monitor();
            self.modulator.iter_mut().for_each(Modulator::fall_silent);
        }
    }

    pub fn note_lost_samples(&mut self, seconds: f64) -> News {
        self.forget_the_monitor();
        News::Broken(format!(
            "the monitor has lost {} of its samples",
            millis(seconds)
        ))
    }

    fn forget_the_monitor(&mut self) {
        self.grid.forget();
        self.scheduler.forget_the_monitor();
    }

    /// The transmitter's program has ended. The next counts its samples from 0.
    pub fn restart_stream(&mut self) {
        self.modulator = self
            .modulator
            .as_ref()
            .map(|old| Modulator::new(old.sampling()));
        self.scheduler.forget_the_transmitter();
    }
}

fn millis(seconds: f64) -> String {
    format!("{:.1} ms", seconds.abs() * 1000.0)
}
