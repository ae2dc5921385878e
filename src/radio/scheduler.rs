//! When the bench transmits each packet, and on what carrier.
//!
//! Neither radio's pipe has times, so each counts its own samples. Hearing its own packets shows the bench how the two
//! counts stand, and how far its carrier is off.

use super::burst::Burst;
use super::drift::Drift;
use super::gmsk::SLOT;
use super::grid::Grid;
use super::modulator::Transmission;
use super::packet::{MOST_SLOTS, are_same_on_the_air};
use super::samples::Channel;
use crate::ais::{Bits, Message};
use crate::standard::{CommunicationState, Means, slots_in};
use std::collections::VecDeque;
use std::ops::Range;

/// A unit may write its VDO as it begins to transmit, and the answer must not fall into that packet.
const LEAST_WAIT: f64 = MOST_SLOTS as f64 * SLOT;
/// In seconds. By then a run has given a packet up, and it must not come after all.
const LONGEST_WAIT: f64 = 30.0;
/// A packet that has not been heard so long after it went into the pipe is lost.
const AWAITED: f64 = 10.0;
/// The share of each later error of the carrier that is corrected. The first is corrected whole.
const CARRIER_GAIN: f64 = 0.25;

struct Sent {
    bits: Bits,
    channel: Channel,
    /// By the transmitter's count.
    start: f64,
    carrier: f64,
}

#[derive(Default)]
pub(super) struct Scheduler {
    /// The times that the unit has announced, by the monitor's count. It is deaf on both channels then.
    reserved: Vec<Range<f64>>,
    /// The monitor's count less the transmitter's.
    delay: Drift,
    /// What is added to the carrier, in Hz.
    correction: Option<f64>,
    unheard: VecDeque<Sent>,
    /// The end of the last packet, by the transmitter's count.
    free_from: f64,
}

impl Scheduler {
    /// In the first free slots after `now`, by the transmitter's count, and after all earlier packets.
    pub fn plan(
        &mut self,
        bits: &Bits,
        channel: Channel,
        now: f64,
        grid: &Grid,
    ) -> Option<Transmission> {
        let mut transmission = Transmission::new(bits, channel, 0.0);
        let earliest = (now + LEAST_WAIT).max(self.free_from);
        if transmission.is_too_long() || earliest - now > LONGEST_WAIT {
            return None;
        }
        let delay = self.delay.at(earliest).map_or(0.0, |it| it.offset);
        let length = transmission.slots() as f64 * SLOT;
        let mut start = grid.next_slot(earliest + delay);
        while self
            .reserved
            .iter()
            .any(|it| start < it.end && it.start < start + length)
        {
            start += SLOT;
        }
        transmission.start = start - delay;
        transmission.carrier = self.correction.unwrap_or(0.0);
        self.free_from = transmission.time().end;
        self.unheard.retain(|it| now - it.start < AWAITED);
        self.unheard.push_back(Sent {
            bits: bits.clone(),
            channel,
            start: transmission.start,
            carrier: transmission.carrier,
        });
        Some(transmission)
    }

    /// Takes each message of the unit, with the start of its burst.
    pub fn note_announcements(&mut self, message: &Message, start: f64) {
        self.reserved.retain(|it| it.end > start);
        let Some(state) = CommunicationState::of(message) else {
            return;
        };
        for (means, delay) in state.reservations() {
            let slots = if means == Means::Increment {
                state.allocated_slots()
            } else {
                1
            };
            let first = start + slots_in(delay) as f64 * SLOT;
            // The slot before and the one after stay free too, since the delay is known only so well.
            self.reserved
                .push(first - SLOT / 2.0..first + (slots as f64 + 0.5) * SLOT);
        }
    }

    pub fn has_sent(&self, bits: &Bits) -> bool {
        self.unheard
            .iter()
            .any(|it| are_same_on_the_air(&it.bits, bits))
    }

    /// Takes a burst that it [has sent](Self::has_sent). Returns by how many seconds the delay has stepped, if it has.
    pub fn note_own(&mut self, burst: &Burst) -> Option<f64> {
        let packet = burst.packet.as_ref()?;
        let is_alike = |(_, sent): &(usize, &Sent)| {
            sent.channel == burst.channel && are_same_on_the_air(&sent.bits, &packet.bits)
        };
        let alike = Vec::from_iter(self.unheard.iter().enumerate().filter(is_alike));
        let is_on_time = |sent: &Sent| {
            self.delay
                .at(sent.start)
                .is_some_and(|it| it.allows(burst.start - sent.start))
        };
        let on_time = alike.iter().find(|(_, sent)| is_on_time(sent));
        // Of equal packets, only its time tells which one it is.
        let (index, _) = on_time.or(alike.first().filter(|_| alike.len() == 1))?;
        let (is_on_time, index) = (on_time.is_some(), *index);
        let sent = self.unheard.remove(index)?;

        let needed = sent.carrier - f64::from(packet.carrier);
        let correction = self.correction.get_or_insert(needed);
        *correction += (needed - *correction) * CARRIER_GAIN;

        let delay = burst.start - sent.start;
        if is_on_time {
            self.delay.note(sent.start, delay);
            return None;
        }
        let earlier = std::mem::replace(&mut self.delay, Drift::starting_with(sent.start, delay));
        earlier.at(sent.start).map(|it| delay - it.offset)
    }

    /// The monitor's count has jumped, or begun anew.
    pub fn forget_the_monitor(&mut self) {
        self.reserved.clear();
        self.delay = Drift::default();
    }

    /// What was planned will not be sent. The carrier stays as far off as it was.
    pub fn forget_the_transmitter(&mut self) {
        self.delay = Drift::default();
        self.unheard.clear();
        self.free_from = 0.0;
    }
}
