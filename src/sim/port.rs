//! Sentences that arrive on the presentation port.

use super::settings::Setting::*;
use super::settings::{MARITIME, Row, STATIC, VOYAGE};
use super::{Lock, Quirk, Unit};
use crate::decimal::Decimal;
use crate::nmea::{Checksum, escape, frames, unescape};
use crate::text::join;
use crate::time::SECOND;

const ACCESS_DENIED: u8 = 5;
const BAD_FIELD: u8 = 11;

impl Unit {
    pub fn handle_line(&mut self, line: &[u8]) {
        if !self.volatile.running || self.has(Quirk::Deaf) {
            return;
        }
        if self.has(Quirk::Echo) {
            self.write(line.to_vec());
        }
        for frame in frames(line) {
            let proprietary = frame.address.starts_with(b"P");
            let unchecked =
                self.has(Quirk::ChecksumUnchecked) || (proprietary && self.has(Quirk::InlandChecksumUnchecked));
            if (frame.checksum == Checksum::Sound || unchecked) && !(proprietary && self.has(Quirk::ClassA)) {
                let (formatter, body) =
                    (String::from_utf8_lossy(frame.formatter()), String::from_utf8_lossy(frame.body));
                self.take_sentence(&formatter, &body.split(',').skip(1).collect::<Vec<_>>());
            }
        }
    }

    fn take_sentence(&mut self, formatter: &str, fields: &[&str]) {
        let unlocked = self.volatile.unlocked_until.is_some_and(|until| self.now <= until);
        // SPW unlocks only the sentence directly after it.
        if self.options.lock() == Some(Lock::Spw) {
            self.volatile.unlocked_until = None;
        }
        let protected = formatter == "SSD" || (formatter == "PIWWSSD" && !self.has(Quirk::InlandUnprotected));
        if protected && self.options.lock().is_some() && !unlocked {
            return self.refuse(formatter, ACCESS_DENIED);
        }
        let configure = match formatter {
            "PIWWSSD" => Self::take_inland_static,
            "PIWWIVD" => Self::take_inland_voyage,
            "PIWWVSD" => Self::take_legacy_voyage,
            "SSD" => Self::take_static,
            "VSD" => Self::take_voyage,
            "RMC" => return self.take_rmc(fields).unwrap_or_default(),
            "HDT" => return self.take_hdt(fields).unwrap_or_default(),
            "BBM" | "ABM" => return self.take_binary(formatter == "ABM", fields).unwrap_or_default(),
            "SPW" | "PIWWSPW" => return self.take_password(formatter, fields),
            "AIQ" => return self.answer_query(fields.first().unwrap_or(&"")),
            _ => return,
        };
        self.watching_for_change(self.has(Quirk::AnnouncesAlways), |unit| {
            if !configure(unit, fields) {
                unit.refuse(formatter, BAD_FIELD);
            }
        });
    }

    fn refuse(&mut self, formatter: &str, reason: u8) {
        if reason == ACCESS_DENIED || !self.has(Quirk::NoNak) {
            let formatter = formatter.strip_prefix("PIWW").unwrap_or(formatter);
            self.say(&format!("AINAK,,{formatter},,{reason},"));
        }
    }

    fn take_password(&mut self, formatter: &str, fields: &[&str]) {
        let is_right =
            |given: &str| unescape(given.as_bytes()) == self.options.password || self.has(Quirk::AnyPassword);
        match (self.options.lock(), formatter, fields) {
            (Some(Lock::Spw), "SPW", [_, _, _, given]) if is_right(given) => {
                self.volatile.unlocked_until = Some(self.now + SECOND)
            }
            (Some(Lock::Spw), "SPW", _) => self.refuse("SPW", ACCESS_DENIED),
            (Some(Lock::Piwwspw), "PIWWSPW", ["E", level, given, validity]) => {
                let (right, seconds) = (is_right(given), validity.parse::<u8>().unwrap_or(0).min(60));
                self.volatile.unlocked_until = right.then_some(self.now + i64::from(seconds) * SECOND);
                self.say(&format!("PIWWSPR,E,{level},{seconds},{}", u8::from(!right)));
            }
            _ => {}
        }
    }

    /// The rows that this unit knows, of a sentence whose short form has `short` fields.
    fn known(&self, rows: &'static [Row], short: usize) -> &'static [Row] {
        if self.has(Quirk::ShortSentences) { &rows[..short] } else { rows }
    }

    fn take_inland(&mut self, rows: &'static [Row], short: usize, fields: &[&str]) -> bool {
        let rows = self.known(rows, short);
        let fits = fields.len() == rows.len() || (fields.len() == short && !self.has(Quirk::ShortRefused));
        fits && self.settings.store(rows, fields, &self.options)
    }

    fn take_inland_static(&mut self, fields: &[&str]) -> bool {
        self.take_inland(STATIC, 7, fields)
    }

    fn take_inland_voyage(&mut self, fields: &[&str]) -> bool {
        let taken = self.take_inland(VOYAGE, 9, fields);
        if taken && !fields[0].is_empty() {
            self.start_set_rate();
        }
        taken
    }

    fn take_legacy_voyage(&mut self, fields: &[&str]) -> bool {
        fields.len() == 10 && self.settings.store(&VOYAGE[1..9], &fields[2..], &self.options)
    }

    fn text_field(&self, field: &str) -> Option<String> {
        let text = if self.has(Quirk::EscapesKept) { field.to_owned() } else { unescape(field.as_bytes()) };
        (!field.is_empty()).then(|| text.trim_end_matches('@').chars().take(20).collect())
    }

    fn take_static(&mut self, fields: &[&str]) -> bool {
        let [call_sign, name, a, b, c, d, _, _] = fields else { return false };
        if let Some(call_sign) = self.text_field(call_sign) {
            self.settings.call_sign = call_sign;
        }
        if let Some(name) = self.text_field(name) {
            let tail = self.settings.name_buffer.chars().skip(name.chars().count());
            self.settings.name_buffer = name.chars().chain(tail).collect();
            self.settings.name = name;
        }
        if let ([Ok(a), Ok(b), Ok(c), Ok(d)], true) =
            ([a, b, c, d].map(|side| side.parse::<u16>()), self.has(Quirk::SsdSizeWins))
        {
            self.settings[Length] = 10 * (i64::from(a) + i64::from(b));
            self.settings[Beam] = 10 * (i64::from(c) + i64::from(d));
        }
        true
    }

    fn take_voyage(&mut self, fields: &[&str]) -> bool {
        let &[_, draught, persons, destination, eta, day, month, status, flags] = fields else { return false };
        let (hour, minute) = (eta.get(..2).unwrap_or_default(), eta.get(2..4).unwrap_or_default());
        if !self.settings.store(MARITIME, &[persons, hour, minute, day, month, status], &self.options) {
            return false;
        }
        if let Some(destination) = self.text_field(destination) {
            self.settings.destination = destination;
        }
        if self.has(Quirk::VsdDraughtWins) {
            self.settings.store(&VOYAGE[3..4], &[draught], &self.options);
        }
        if let Ok(flags) = flags.parse::<u8>() {
            self.volatile.navigation.blue_sign = (self.now + 2 * SECOND, i64::from(flags >> 2) % 3);
        }
        true
    }

    fn answer_query(&mut self, formatter: &str) {
        let s = &self.settings;
        let static_data = |external, source| {
            format!(
                "AISSD,{},{},{},0,{source}",
                escape(&s.call_sign),
                escape(&s.name),
                join(self.dimensions(external), ",")
            )
        };
        let answers = match formatter {
            _ if self.has(Quirk::NoQueries) => return,
            "SSD" => vec![
                Some(static_data(false, "AI")),
                self.has(Quirk::TwoSsd).then(|| static_data(true, "GP")),
                Some(format!("PIWWSSD,{}", s.read_back(self.known(STATIC, 7)))),
            ],
            "VSD" => {
                let (kind, draught) = (self.ship_type(), Decimal::from_steps(self.draught_in_decimetres(), 10));
                let eta = format!("{:02}{:02}00.00,{:02},{:02}", s[EtaHour], s[EtaMinute], s[EtaDay], s[EtaMonth]);
                vec![
                    Some(format!(
                        "AIVSD,{kind},{draught},{},{},{eta},{},0",
                        s[Persons],
                        escape(&s.destination),
                        s[Status]
                    )),
                    (!self.has(Quirk::ReadbackMaritime))
                        .then(|| format!("PIWWIVD,{}", s.read_back(self.known(VOYAGE, 9)))),
                ]
            }
            "VER" => {
                let sequence = if self.has(Quirk::VerNineFields) { "" } else { ",0" };
                let (mmsi, version) = (self.mmsi(), env!("CARGO_PKG_VERSION"));
                vec![Some(format!("AIVER,1,1,AI,,{mmsi:09},1,{},{version},none{sequence}", crate::SIMULATOR_MODEL))]
            }
            _ => return self.refuse(formatter, 4),
        };
        let inland = !self.has(Quirk::ClassA);
        answers.into_iter().flatten().filter(|body| inland || !body.starts_with('P')).for_each(|body| self.say(&body));
    }
}
