//! Sentences that arrive on the presentation port.

use super::access::ACCESS_DENIED;
use super::rates::{Asked, Assigner};
use super::settings::Setting::*;
use super::settings::{DTE, MARITIME, Row, STATIC, VOYAGE};
use super::{Quirk, Unit};
use crate::nmea::{Checksum, frames, unescape};

const BAD_FIELD: u8 = 11;

impl Unit {
    pub fn handle_line(&mut self, line: &[u8]) {
        if !self.volatile.running || self.has(Quirk::Deaf) || self.overflows(line) {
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
                self.take_sentence(&formatter, &mut body.split(',').skip(1).collect::<Vec<_>>());
            }
        }
    }

    fn overflows(&mut self, line: &[u8]) -> bool {
        if !self.has(Quirk::SmallBuffer) {
            return false;
        }
        let (now, buffered) = (self.now, &mut self.volatile.buffered);
        buffered.retain(|(at, _)| now - at < 500);
        buffered.push((now, line.len() + 2));
        buffered.iter().map(|(_, size)| size).sum::<usize>() > 256
    }

    fn take_sentence(&mut self, formatter: &str, fields: &mut [&str]) {
        if !self.use_password() {
            self.drop_protected(formatter, fields);
        }
        let configure = match formatter {
            "PIWWSSD" => Self::take_inland_static,
            "PIWWIVD" => Self::take_inland_voyage,
            "PIWWVSD" => Self::take_legacy_voyage,
            "SSD" => Self::take_static,
            "VSD" => Self::take_voyage,
            "RMC" => return self.take_rmc(fields).unwrap_or_default(),
            "DTM" => return self.take_dtm(fields),
            "AIR" => return self.take_air(fields).unwrap_or_default(),
            "HDT" => return self.take_hdt(fields).unwrap_or_default(),
            "BBM" | "ABM" => return self.take_binary(formatter == "ABM", fields).unwrap_or_default(),
            "SPW" | "PIWWSPW" => return self.take_password(formatter, fields),
            "AIQ" => return self.answer_query(fields.first().unwrap_or(&"")),
            _ => return,
        };
        self.watching_for_change(|unit| {
            if !configure(unit, fields) {
                unit.refuse(formatter, BAD_FIELD);
            }
        });
        if self.has(Quirk::AnnouncesAlways) {
            self.announce_change();
        }
    }

    pub(super) fn refuse(&mut self, formatter: &str, reason: u8) {
        if reason == ACCESS_DENIED || !self.has(Quirk::NoNak) {
            let formatter = formatter.strip_prefix("PIWW").unwrap_or(formatter);
            self.say(&format!("AINAK,,{formatter},,{reason},"));
        }
    }

    /// The rows that this unit knows, of a sentence whose short form has `short` fields.
    pub(super) fn known(&self, rows: &'static [Row], short: usize) -> &'static [Row] {
        if self.has(Quirk::ShortSentences) { &rows[..short] } else { rows }
    }

    fn take_inland(&mut self, rows: &'static [Row], short: usize, fields: &[&str]) -> bool {
        let rows = self.known(rows, short);
        let fits = fields.len() == rows.len() || (fields.len() == short && !self.has(Quirk::ShortRefused));
        fits && self.settings.store(rows, fields, &self.options)
    }

    fn take_inland_static(&mut self, fields: &[&str]) -> bool {
        let taken = self.take_inland(STATIC, 7, fields);
        if taken && !fields[1].is_empty() {
            self.settings.ship_type = None;
        }
        taken
    }

    fn take_inland_voyage(&mut self, fields: &[&str]) -> bool {
        let taken = self.take_inland(VOYAGE, 9, fields);
        if taken && (!fields[0].is_empty() || self.has(Quirk::EmptyRate)) {
            self.assign(Assigner::Port, Asked::Code(self.settings[Rate]));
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
        let [call_sign, name, a, b, c, d, dte, _] = fields else { return false };
        self.settings.store(DTE, &[dte], &self.options);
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
        let &[ship_type, draught, persons, destination, eta, day, month, status, flags] = fields else { return false };
        let (hour, minute) = (eta.get(..2).unwrap_or_default(), eta.get(2..4).unwrap_or_default());
        let persons = if self.has(Quirk::VsdPersonsIgnored) { "" } else { persons };
        if !self.settings.store(MARITIME, &[persons, hour, minute, day, month, status], &self.options) {
            return false;
        }
        if let Some(destination) = self.text_field(destination) {
            self.settings.destination = destination;
        }
        if let (Ok(ship_type), false) = (ship_type.parse::<u8>(), self.has(Quirk::VsdShipTypeIgnored)) {
            self.settings.ship_type = Some(ship_type.into());
        }
        if self.has(Quirk::VsdDraughtWins) {
            self.settings.store(&VOYAGE[3..4], &[draught], &self.options);
        }
        if let Ok(flags) = flags.parse::<u8>() {
            self.take_regional_flags(flags);
        }
        true
    }
}
