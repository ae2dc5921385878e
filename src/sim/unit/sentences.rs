//! Sentences that arrive on the presentation port.

use super::design::{Assigner, Kind};
use super::rates::Asked;
use super::settings::Setting::*;
use super::settings::{DTE, MARITIME, Row, STATIC, VOYAGE};
use super::state::Unit;
use crate::nmea::{Checksum, Frame, unescape};

const BAD_FIELD: u8 = 11;

#[derive(Clone, Debug)]
pub struct Sentence {
    pub talker: String,
    pub formatter: String,
    pub fields: Vec<String>,
}

impl Sentence {
    /// `None` unless its checksum is right.
    pub fn read(frame: &Frame<'_>) -> Option<Self> {
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        let sentence = || Self {
            talker: text(frame.address.get(..2).unwrap_or_default()),
            formatter: text(frame.formatter()),
            fields: frame.fields().map(text).collect(),
        };
        (frame.checksum == Checksum::Sound).then(sentence)
    }

    /// A field that is absent reads as empty.
    pub fn field(&self, index: usize) -> &str {
        self.fields.get(index).map_or("", String::as_str)
    }
}

impl Unit {
    pub fn take_sentence(&mut self, sentence: &Sentence) {
        let formatter = sentence.formatter.as_str();
        if formatter.starts_with('P') && self.design.kind == Kind::ClassA {
            return;
        }
        let fields = &mut sentence
            .fields
            .iter()
            .map(String::as_str)
            .collect::<Vec<_>>()[..];
        if !self.use_password() {
            self.drop_protected(formatter, fields);
        }

        let configure = match formatter {
            "PIWWSSD" => Self::take_inland_static,
            "PIWWIVD" => Self::take_inland_voyage,
            "PIWWVSD" => Self::take_legacy_voyage,
            "SSD" => Self::take_static,
            "VSD" => Self::take_voyage,
            "EPV" => Self::take_property,
            "ACA" => return self.take_aca(fields).unwrap_or_default(),
            "ACK" => return self.take_alarm_acknowledgement(sentence.field(0)),
            "AIR" => return self.take_air(fields).unwrap_or_default(),
            "BBM" | "ABM" => {
                return self
                    .take_binary(formatter == "ABM", fields)
                    .unwrap_or_default();
            }
            "SPW" | "PIWWSPW" => return self.take_password(formatter, fields),
            "AIQ" => return self.answer_query(sentence.field(0)),
            _ => {
                return self
                    .take_sensor(&sentence.talker, formatter, fields)
                    .unwrap_or_default();
            }
        };
        self.watching_for_change(|unit| {
            if !configure(unit, fields) {
                unit.refuse(formatter, BAD_FIELD);
            }
        });
    }

    /// The rows that this unit knows, of a sentence whose short form has `short` fields.
    pub(super) fn known(&self, rows: &'static [Row], short: usize) -> &'static [Row] {
        if self.design.long_sentences {
            rows
        } else {
            &rows[..short]
        }
    }

    fn store(&mut self, rows: &[Row], fields: &[&str]) -> bool {
        self.settings.store(rows, fields, self.design.out_of_range)
    }

    fn take_inland(&mut self, rows: &'static [Row], short: usize, fields: &[&str]) -> bool {
        let rows = self.known(rows, short);
        [rows.len(), short].contains(&fields.len()) && self.store(rows, fields)
    }

    fn take_inland_static(&mut self, fields: &[&str]) -> bool {
        let is_taken = self.take_inland(STATIC, 7, fields);
        if is_taken && !fields[1].is_empty() {
            self.settings.ship_type = None;
        }
        is_taken
    }

    fn take_inland_voyage(&mut self, fields: &[&str]) -> bool {
        let is_taken = self.take_inland(VOYAGE, 9, fields);
        if is_taken && !fields[0].is_empty() {
            self.assign(Assigner::Port, Asked::Code(self.settings[Rate]));
        }
        is_taken
    }

    fn take_legacy_voyage(&mut self, fields: &[&str]) -> bool {
        fields.len() == 10 && self.store(&VOYAGE[1..9], &fields[2..])
    }

    /// Of the properties, it has only the IMO number.
    fn take_property(&mut self, fields: &[&str]) -> bool {
        let mmsi = self.design.mmsi;
        let &["C", "AI", station, "107", value] = fields else {
            return false;
        };
        if let (Ok(number @ ..=9_999_999), true) =
            (value.parse::<u32>(), station.parse() == Ok(mmsi))
        {
            self.settings.imo = number.into();
            self.say(format!("AIEPV,R,AI,{mmsi:09},107,{number}"));
        }
        true
    }

    /// A, B, C and D are ignored (Test Standard 2.0, 10.2 d).
    fn take_static(&mut self, fields: &[&str]) -> bool {
        let [call_sign, name, _, _, _, _, dte, _] = fields else {
            return false;
        };
        self.store(DTE, &[dte]);
        store_text(&mut self.settings.call_sign, call_sign);
        store_text(&mut self.settings.name, name);
        true
    }

    /// The draught is ignored (Test Standard 2.0, 10.1 c).
    fn take_voyage(&mut self, fields: &[&str]) -> bool {
        let &[
            ship_type,
            _,
            persons,
            destination,
            eta,
            day,
            month,
            status,
            flags,
        ] = fields
        else {
            return false;
        };
        let (hour, minute) = (
            eta.get(..2).unwrap_or_default(),
            eta.get(2..4).unwrap_or_default(),
        );
        if !self.store(MARITIME, &[persons, hour, minute, day, month, status]) {
            return false;
        }
        store_text(&mut self.settings.destination, destination);
        if let Ok(ship_type) = ship_type.parse::<u8>() {
            self.settings.ship_type = Some(ship_type.into());
        }
        if let Ok(flags) = flags.parse::<u8>() {
            // Only the two high flags count, and both together mean "not available".
            let sign = i64::from(flags >> 2 & 3) % 3;
            self.volatile.blue_sign = (sign, self.now + self.design.blue_sign_time_out);
        }
        true
    }
}

fn store_text(setting: &mut String, field: &str) {
    if !field.is_empty() {
        *setting = unescape(field.as_bytes())
            .trim_end_matches('@')
            .chars()
            .take(20)
            .collect();
    }
}
