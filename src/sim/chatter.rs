//! What else is on a unit's port: alarms, texts, other ships and noise.

use super::options::Options;
use super::quirks::Quirk;
use super::unit::{Emission, Kind, Unit, concat, pack, text};
use crate::ais::Bits;
use crate::nmea::{encapsulate, sentence};
use crate::time::SECOND;

pub struct Chatter {
    options: Options,
    random: fastrand::Rng,
}

impl Chatter {
    pub fn new(options: Options) -> Self {
        Self {
            random: fastrand::Rng::with_seed(!options.seed()),
            options,
        }
    }

    pub fn each_second(&mut self, unit: &Unit) -> Vec<Emission> {
        let second = unit.now() / SECOND;
        let mut emissions = Vec::from_iter(
            self.remark(second, unit)
                .map(|body| Emission::Say(body.to_owned())),
        );
        if second % 30 == 7 && unit.design().kind != Kind::Shore {
            emissions.extend(unit.alarm_sentences().map(Emission::Say));
        }
        if self.options.has(Quirk::BusyChannel)
            || (second % 9 == 4 && self.options.hears_other_ships())
        {
            let bits = self.neighbour(unit);
            emissions.push(Emission::PassOn {
                bits,
                channel: if self.random.bool() { 'A' } else { 'B' },
            });
        }
        emissions
    }

    fn remark(&self, second: i64, unit: &Unit) -> Option<&'static str> {
        if self.options.has(Quirk::TransmitterAlarm) && second % 3 == 0 {
            Some("AIALR,000000.00,001,A,V,AIS: TX malfunction")
        } else if second % 60 == 20 {
            Some("AIALR,,,V,V,")
        } else if second % 60 == 2 && self.options.has(Quirk::SilentMode) {
            Some("AITXT,01,01,70,AIS: silent mode on")
        } else {
            let names_own_receiver = unit.design().names_source_in_txt
                && !unit.volatile().sources.uses_external_antenna();
            (second % 300 == 40 && names_own_receiver).then(|| unit.own_receiver_text())
        }
    }

    /// Once a second.
    pub fn noise(&mut self, unit: &Unit) -> Option<Vec<u8>> {
        if !self.options.has(Quirk::Noisy) {
            return None;
        }
        Some(match self.random.u8(..40) {
            0 => sentence("$AIALR,,,,,").into_bytes(),
            1 => sentence("$AITXT,01,01,91,FREQ,2087,2088").into_bytes(),
            2 => sentence("$PSIM,STATUS,12.4V").into_bytes(),
            3 => b"\0\xff\xfe== watchdog fed ==".to_vec(),
            4 => {
                let mut half = encapsulate(true, &unit.static_report(), Some('A'), 0)
                    .swap_remove(0)
                    .into_bytes();
                half.truncate(self.random.usize(1..half.len()));
                half
            }
            _ => return None,
        })
    }

    /// Now and then, a stray byte around a line.
    pub fn smudge(&mut self, mut line: Vec<u8>) -> Vec<u8> {
        if self.options.has(Quirk::Noisy) {
            match self.random.u8(..40) {
                0 => line.insert(0, 0),
                1 => line.push(b'\r'),
                _ => {}
            }
        }
        line
    }

    /// Another inland ship, which is not always right itself.
    fn neighbour(&mut self, unit: &Unit) -> Bits {
        let mmsi = 244_000_001 + self.random.i64(0..3);
        let header = |kind| pack(&[(kind, 6), (0, 2), (mmsi, 30)]);
        match self.random.u8(..5) {
            0 => concat(&[
                header(8),
                pack(&[(0, 2), (200, 10), (10, 6)]),
                text("2311223", 8, '@'),
                pack(&[
                    (860, 13),
                    (95, 10),
                    (8010, 14),
                    (2, 3),
                    (201, 11),
                    (3, 2),
                    (0, 11),
                ]),
            ]),
            1 => {
                let names = concat(&[text("PD1234", 7, ' '), text("NEIGHBOUR", 20, ' ')]);
                concat(&[header(5), pack(&[(0, 32)]), names, pack(&[(0, 192)])])
            }
            2 if self.options.has(Quirk::BusyChannel) => {
                let mut relayed = unit.position_report(1, 0);
                relayed.overwrite(6, &Bits::of(1, 2));
                relayed
            }
            _ => concat(&[header(1), unit.position_report(1, 0).rest(38)]),
        }
    }
}
