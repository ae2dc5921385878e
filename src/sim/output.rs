//! What the unit writes to its port and puts on the air, chatter and other ships included.

use super::messages::{concat, pack, text};
use super::{Quirk, Unit};
use crate::ais::Bits;
use crate::nmea::{checksum, encapsulate, sentence};
use crate::time::SECOND;

/// A line without its end.
#[derive(Debug)]
pub(crate) enum Output {
    Port(Vec<u8>),
    /// What a second receiver writes.
    Monitor(Vec<u8>),
}

impl Unit {
    pub(super) fn write(&mut self, mut line: Vec<u8>) {
        if self.has(Quirk::Noisy) {
            match self.random.u8(..40) {
                0 => line.insert(0, 0),
                1 => line.push(b'\r'),
                _ => {}
            }
        }
        self.output.push_back(Output::Port(line));
    }

    pub(super) fn say(&mut self, body: &str) {
        self.write(sentence(&format!("${body}")).into_bytes());
    }

    pub(super) fn can_transmit(&self) -> bool {
        ![Quirk::NoMmsi, Quirk::TransmitterAlarm, Quirk::SilentMode].into_iter().any(|quirk| self.has(quirk))
    }

    pub(super) fn transmit(&mut self, bits: &Bits, channel: char) {
        if !self.can_transmit() {
            return;
        }
        self.present(!self.has(Quirk::OwnAsVdm), bits, Some(channel));
        if self.has(Quirk::OwnTwice) && !self.has(Quirk::OwnAsVdm) {
            self.present(false, bits, Some(channel));
        }
        let heard = encapsulate(false, bits, Some(channel), self.volatile.sentence_sequence);
        self.output.extend(heard.into_iter().map(|line| Output::Monitor(line.into_bytes())));
    }

    /// The position of each second, which is not transmitted.
    pub(super) fn show(&mut self, bits: &Bits) {
        self.present(!self.has(Quirk::OwnAsVdm), bits, self.has(Quirk::LetteredVdo).then_some('A'));
    }

    pub(super) fn present(&mut self, own: bool, bits: &Bits, channel: Option<char>) {
        let (payload, fill) = bits.to_payload();
        let size = self.options.pick(&[(Quirk::Unfragmented, 200), (Quirk::Split56, 56)], 60);
        let total = payload.len().div_ceil(size);
        let numbered = total > 1 || self.has(Quirk::SequenceAlways);
        self.volatile.sentence_sequence = (self.volatile.sentence_sequence + u8::from(numbered)) % 10;
        let sequence = if numbered { self.volatile.sentence_sequence.to_string() } else { String::new() };
        let channel = match (channel, self.has(Quirk::NumericChannels)) {
            (Some('A'), true) => "1".to_owned(),
            (Some('B'), true) => "2".to_owned(),
            (channel, _) => channel.map(String::from).unwrap_or_default(),
        };
        let mut carried = 0;
        for number in 1..=total {
            let part = &payload[(number - 1) * size..payload.len().min(number * size)];
            let fill = if number == total || self.has(Quirk::FillInEachFragment) { fill } else { 0 };
            let body =
                format!("AI{},{total},{number},{sequence},{channel},{part},{fill}", if own { "VDO" } else { "VDM" });
            let sum = checksum(body.as_bytes()) ^ carried;
            carried = if own && self.has(Quirk::FragmentChecksum) { sum } else { 0 };
            self.write(format!("!{body}*{sum:02X}").into_bytes());
        }
    }

    /// Once a second.
    pub(super) fn chatter(&mut self) {
        let second = self.now / SECOND;
        if self.has(Quirk::TransmitterAlarm) && second % 3 == 0 {
            self.say("AIALR,000000.00,001,A,V,AIS: TX malfunction");
        } else if second % 60 == 20 {
            self.say("AIALR,,,V,V,");
        } else if second % 60 == 2 && self.has(Quirk::SilentMode) {
            self.say("AITXT,01,01,70,AIS: silent mode on");
        } else if second % 300 == 40 {
            self.say("AITXT,01,01,25,AIS: internal GNSS in use");
        }
        if second % 30 == 7 {
            self.repeat_alarms();
        }
        if self.has(Quirk::BusyChannel) || second % 9 == 4 {
            self.hear_neighbour();
        }
        if self.has(Quirk::Noisy) {
            match self.random.u8(..40) {
                0 => self.say("AIALR,,,,,"),
                1 => self.say("AITXT,01,01,91,FREQ,2087,2088"),
                2 => self.say("PSIM,STATUS,12.4V"),
                3 => self.write(b"\0\xff\xfe== watchdog fed ==".to_vec()),
                4 => {
                    let mut half = encapsulate(true, &self.static_report(), Some('A'), 0).swap_remove(0).into_bytes();
                    half.truncate(self.random.usize(1..half.len()));
                    self.write(half);
                }
                _ => {}
            }
        }
    }

    fn repeat_alarms(&mut self) {
        let alarms = [
            (25, "external EPFS lost", !self.uses_external_antenna()),
            (32, "heading lost/invalid", self.heading().is_none()),
            (35, "no valid ROT information", true),
        ];
        for (id, text, is_active) in alarms {
            if is_active && !self.installation.disabled_alarms.contains(&id) && !self.has(Quirk::Shore) {
                self.say(&format!("AIALR,,{id:03},A,V,AIS: {text}"));
            }
        }
    }

    /// Another inland ship, which is not always right itself.
    fn hear_neighbour(&mut self) {
        let header = |kind, mmsi| pack(&[(kind, 6), (0, 2), (mmsi, 30)]);
        let mmsi = 244_000_001 + self.random.i64(..3);
        let bits = match self.random.u8(..5) {
            0 => concat(&[
                header(8, mmsi),
                pack(&[(0, 2), (200, 10), (10, 6)]),
                text("2311223", 8, '@'),
                pack(&[(860, 13), (95, 10), (8010, 14), (2, 3), (201, 11), (3, 2), (0, 11)]),
            ]),
            1 => concat(&[
                header(5, mmsi),
                pack(&[(0, 32)]),
                text("PD1234", 7, ' '),
                text("NEIGHBOUR", 20, ' '),
                pack(&[(0, 192)]),
            ]),
            2 if self.has(Quirk::BusyChannel) => {
                let mut relayed = self.position_report(1, 0);
                relayed.overwrite(6, &Bits::of(1, 2));
                relayed
            }
            _ => concat(&[header(1, mmsi), self.position_report(1, 0).rest(38)]),
        };
        let channel = if self.random.bool() { 'A' } else { 'B' };
        self.present(false, &bits, Some(channel));
    }
}
