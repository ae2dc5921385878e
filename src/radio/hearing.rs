//! A burst as one line of the transcript: its measurements, and then its message as VDM.

use super::burst::{Burst, Packet};
use super::grid::Place;
use super::packet::PacketFlaw;
use super::samples::Channel;
use crate::ais::Bits;
use crate::nmea::{Fragment, encapsulate, frames};
use std::fmt;

const MICRO: f32 = 1e6;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Hearing {
    pub burst: Burst,
    /// Only a burst of the unit has one, and only if it keeps to the unit's slots.
    pub place: Option<Place>,
}

impl fmt::Display for Hearing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Burst {
            start,
            length,
            level,
            snr,
            ..
        } = self.burst;
        let channel = self.burst.channel.letter();
        write!(
            f,
            "channel={channel} start={start:.6} length={length:.4} level={level:.1} snr={snr:.1}"
        )?;
        if let Some(Place { grid, slot, jitter }) = self.place {
            write!(f, " grid={grid} slot={slot}")?;
            jitter.map_or(Ok(()), |jitter| {
                write!(f, " jitter={}", whole(jitter * MICRO))
            })?;
        }
        let Some(packet) = &self.burst.packet else {
            return Ok(());
        };
        write!(
            f,
            " carrier={} index={:.3}",
            whole(packet.carrier),
            packet.index
        )?;
        packet
            .ramp
            .map_or(Ok(()), |ramp| write!(f, " ramp={}", whole(ramp * MICRO)))?;
        packet
            .flaw
            .map_or(Ok(()), |flaw| write!(f, " flaw={}", flaw.name()))?;
        match self.burst.message() {
            Some(bits) => write!(
                f,
                " {}",
                encapsulate(false, bits, Some(channel), 0).join(" ")
            ),
            // As a sentence, these bits would pass for a message.
            None => write!(f, " bits={}", packet.bits.to_hex()),
        }
    }
}

fn whole(value: f32) -> i32 {
    value.round() as i32
}

impl Hearing {
    pub fn parse(line: &[u8]) -> Option<Self> {
        let words = Words(str::from_utf8(line).ok()?);
        let place = || {
            Some(Place {
                grid: words.get("grid")?.parse().ok()?,
                slot: words.get("slot")?.parse::<i32>().ok()?.into(),
                jitter: words.number("jitter").map(|it| it as f32 / MICRO),
            })
        };
        let burst = Burst {
            channel: Channel::of(words.get("channel")?.parse().ok()?)?,
            start: words.number("start")?,
            length: words.number("length")?,
            level: words.number("level")? as f32,
            snr: words.number("snr")? as f32,
            packet: words.packet(),
        };
        Some(Self {
            burst,
            place: place(),
        })
    }
}

#[derive(Clone, Copy)]
struct Words<'a>(&'a str);

impl<'a> Words<'a> {
    fn get(self, key: &str) -> Option<&'a str> {
        self.0
            .split(' ')
            .find_map(|word| word.strip_prefix(key)?.strip_prefix('='))
    }

    fn number(self, key: &str) -> Option<f64> {
        self.get(key)?
            .parse()
            .ok()
            .filter(|it: &f64| it.abs() < 1e9)
    }

    fn packet(self) -> Option<Packet> {
        let mut flaws = PacketFlaw::NAMES.into_iter();
        Some(Packet {
            bits: self
                .get("bits")
                .map_or_else(|| self.message(), Bits::from_hex)?,
            flaw: flaws.find_map(|(name, flaw)| (self.get("flaw") == Some(name)).then_some(flaw)),
            carrier: self.number("carrier")? as f32,
            index: self.number("index")? as f32,
            ramp: self.number("ramp").map(|it| it as f32 / MICRO),
        })
    }

    fn message(self) -> Option<Bits> {
        let mut bits = Bits::default();
        for frame in frames(self.0.as_bytes()) {
            bits.append(&Fragment::parse(&frame).ok()?.bits);
        }
        (!bits.is_empty()).then_some(bits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("channel=B start=12.345678 length=0.0246 level=-6.0 snr=48.2")]
    #[case(
        "channel=A start=1.000000 length=0.0246 level=-6.0 snr=48.2 carrier=-120 index=0.501 flaw=crc bits=12:abc0"
    )]
    #[case(
        "channel=A start=1.000000 length=0.0246 level=-6.0 snr=48.2 grid=2 slot=4711 jitter=-12 carrier=120 index=0.501 \
         ramp=308 !AIVDM,1,1,,A,83:;I6@j2d=>>NNNL29Pq?bQ8hP0,0*06"
    )]
    fn a_line_is_written_as_it_was_read(#[case] line: &str) {
        assert_eq!(Hearing::parse(line.as_bytes()).unwrap().to_string(), line);
    }
}
