//! Tells whose each burst is that a software radio hears.

use super::event::Radiated;
use super::signal::Signal;
use super::transmitter::Transmitter;
use crate::ais::Bits;
use crate::radio::{Burst, Hearing, with_bytes_mirrored};
use crate::record::Exchange;

/// On a cable a unit's level stays within so many dB.
const SAME_LEVEL: f32 = 6.0;
/// A packet with another MMSI is the unit's only if it is this close to the unit's last, in dB and in Hz.
const SAME_TRANSMITTER: [f32; 2] = [1.0, 50.0];

#[derive(Default)]
pub struct Bursts {
    last_of_the_unit: Option<Burst>,
    of_the_bench: Option<[Burst; 2]>,
    unreadable: u64,
    signal: Signal,
}

impl Bursts {
    /// Returns the burst if it is the unit's.
    pub(super) fn take(
        &mut self,
        hearing: Hearing,
        line: Exchange,
        unit: Option<u32>,
        transmitter: &Transmitter,
    ) -> Option<Radiated> {
        let burst = &hearing.burst;
        if burst
            .message()
            .is_some_and(|bits| transmitter.has_just_sent(line.at_ms, bits))
        {
            let first = self
                .of_the_bench
                .take()
                .map_or_else(|| burst.clone(), |[first, _]| first);
            self.of_the_bench = Some([first, burst.clone()]);
            return None;
        }
        self.unreadable += u64::from(burst.message().is_none());
        let names_the_unit = |bits: &Bits| unit.is_some() && bits.get(8, 30) == unit.map(u64::from);
        let given = burst.packet.as_ref().map(|it| it.bits.clone());
        let mirrored = given
            .as_ref()
            .filter(|it| !names_the_unit(it))
            .map(with_bytes_mirrored)
            .filter(names_the_unit);
        let flaw = match mirrored {
            Some(_) => Some("each byte goes with its most significant bit first"),
            None => burst
                .packet
                .as_ref()
                .and_then(|it| Some(it.flaw?.describe())),
        };
        let is_readable = burst.message().is_some() && mirrored.is_none();
        let content = mirrored.or(given);
        let is_played = burst
            .message()
            .and_then(|it| it.get(8, 30))
            .is_some_and(|mmsi| transmitter.has_played(mmsi as u32));
        let looks_like = |last: &Burst| match is_readable {
            true => !is_played && is_of_the_same_transmitter(burst, last),
            false => (burst.level - last.level).abs() <= SAME_LEVEL,
        };
        if content.as_ref().is_some_and(names_the_unit) {
            self.last_of_the_unit = Some(burst.clone());
        } else if !self.last_of_the_unit.as_ref().is_some_and(looks_like) {
            return None;
        }
        self.signal.note(&hearing);
        Some(Radiated {
            line,
            hearing,
            content,
            flaw,
            is_readable,
        })
    }

    pub fn last_of_the_unit(&self) -> Option<&Burst> {
        self.last_of_the_unit.as_ref()
    }

    /// The first and the last.
    pub fn of_the_bench(&self) -> Option<&[Burst; 2]> {
        self.of_the_bench.as_ref()
    }

    /// How many had no sound packet.
    pub fn unreadable(&self) -> u64 {
        self.unreadable
    }

    pub fn signal(&self) -> &Signal {
        &self.signal
    }
}

fn is_of_the_same_transmitter(one: &Burst, other: &Burst) -> bool {
    let [level, carrier] = SAME_TRANSMITTER;
    let mut packets = one.packet.iter().zip(&other.packet);
    (one.level - other.level).abs() <= level
        && packets.any(|(a, b)| (a.carrier - b.carrier).abs() <= carrier)
}
