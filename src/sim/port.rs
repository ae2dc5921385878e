//! The unit's presentation port: its input buffer, and the sentences in which it writes what it emits.

use super::options::Options;
use super::quirks::Quirk;
use super::unit::{Emission, number};
use crate::ais::Bits;
use crate::nmea::{encapsulate, sentence};
use crate::time::Millis;

/// A line without its end.
#[derive(Debug)]
pub(crate) enum Output {
    Port(Vec<u8>),
    /// What a second receiver writes.
    Monitor(Vec<u8>),
    /// What a base station answers.
    Transmitter(Vec<u8>),
}

pub struct PresentationPort {
    options: Options,
    sequence: u8,
    /// The time and the size of each line in the input buffer.
    buffered: Vec<(Millis, usize)>,
}

impl PresentationPort {
    pub fn new(options: Options) -> Self {
        Self {
            options,
            sequence: 0,
            buffered: Vec::new(),
        }
    }

    fn has(&self, quirk: Quirk) -> bool {
        self.options.has(quirk)
    }

    /// Whether the line reaches the unit.
    pub fn takes(&mut self, now: Millis, line: &[u8]) -> bool {
        self.buffered.retain(|(at, _)| now - at < 500);
        self.buffered.push((now, line.len() + 2));
        let bytes: usize = self.buffered.iter().map(|(_, size)| size).sum();
        let overflows = bytes > 256 && self.has(Quirk::SmallBuffer);
        !overflows && !self.has(Quirk::Deaf)
    }

    fn can_transmit(&self) -> bool {
        ![Quirk::NoMmsi, Quirk::TransmitterAlarm, Quirk::SilentMode]
            .into_iter()
            .any(|quirk| self.has(quirk))
    }

    pub fn lines(&mut self, emission: &Emission) -> Vec<String> {
        let own = if self.has(Quirk::OwnAsVdm) {
            "VDM"
        } else {
            "VDO"
        };
        match emission {
            Emission::Transmit { .. } if !self.can_transmit() => Vec::new(),
            Emission::Transmit { bits, channel, .. } => {
                let mut lines = self.encapsulate(own, bits, Some(*channel));
                if self.has(Quirk::OwnTwice) && own == "VDO" {
                    lines.extend(self.encapsulate("VDM", bits, Some(*channel)));
                }
                lines
            }
            Emission::Show(bits) => {
                self.encapsulate(own, bits, self.has(Quirk::LetteredVdo).then_some('A'))
            }
            Emission::PassOn { bits, channel } => self.encapsulate("VDM", bits, Some(*channel)),
            Emission::Say(body) => vec![sentence(&format!("${body}"))],
            Emission::Banner => vec!["iais simulator: starting".to_owned()],
        }
    }

    /// What a second receiver hears of it. None listens on the channels of message 27.
    pub fn monitor_lines(&self, emission: &Emission) -> Vec<String> {
        match emission {
            Emission::Transmit { bits, channel, .. }
                if self.can_transmit() && number(bits, 0, 6) != 27 =>
            {
                encapsulate(false, bits, Some(*channel), self.sequence)
            }
            _ => Vec::new(),
        }
    }

    fn encapsulate(&mut self, formatter: &str, bits: &Bits, channel: Option<char>) -> Vec<String> {
        let (payload, fill) = bits.to_payload();
        let size = if self.has(Quirk::Split56) { 56 } else { 60 };
        let total = payload.len().div_ceil(size);
        let is_numbered = total > 1 || self.has(Quirk::SequenceAlways);
        self.sequence = (self.sequence + u8::from(is_numbered)) % 10;
        let sequence = if is_numbered {
            self.sequence.to_string()
        } else {
            String::new()
        };
        let channel = match (channel, self.has(Quirk::NumericChannels)) {
            (Some('A'), true) => "1".to_owned(),
            (Some('B'), true) => "2".to_owned(),
            (channel, _) => channel.map(String::from).unwrap_or_default(),
        };
        let fragment = |number: usize| {
            let part = &payload[(number - 1) * size..payload.len().min(number * size)];
            let fill = if number == total { fill } else { 0 };
            sentence(&format!(
                "!AI{formatter},{total},{number},{sequence},{channel},{part},{fill}"
            ))
        };
        (1..=total).map(fragment).collect()
    }
}
