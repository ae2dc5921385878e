//! The answers to queries.

use super::design::Kind;
use super::settings::Setting::*;
use super::settings::{STATIC, VOYAGE};
use super::state::Unit;
use crate::decimal::Decimal;
use crate::nmea::escape;
use crate::text::join;

const UNKNOWN_SENTENCE: u8 = 4;

impl Unit {
    pub(super) fn answer_query(&mut self, formatter: &str) {
        let inland = |name, rows, short| {
            let is_inland = self.design.kind != Kind::ClassA;
            is_inland.then(|| {
                format!(
                    "{name},{}",
                    self.settings.read_back(self.known(rows, short))
                )
            })
        };
        let answers = match formatter {
            _ if !self.design.answers_queries => return,
            "SSD" => vec![
                Some(self.static_data(false)),
                self.design
                    .ssd_for_each_antenna
                    .then(|| self.static_data(true)),
                inland("PIWWSSD", STATIC, 7),
            ],
            "VSD" => vec![Some(self.voyage_data()), inland("PIWWIVD", VOYAGE, 9)],
            "IVD" => vec![inland("PIWWIVD", VOYAGE, 9)],
            "ACA" => self.region_sentences(),
            "VER" => vec![Some(self.version())],
            _ => return self.refuse(formatter, UNKNOWN_SENTENCE),
        };
        answers
            .into_iter()
            .flatten()
            .for_each(|body| self.say(body));
    }

    fn static_data(&self, external: bool) -> String {
        let held = &self.settings;
        let source = if external { "GP" } else { "AI" };
        let dimensions = join(held.dimensions(external), ",");
        format!(
            "AISSD,{},{},{dimensions},{},{source}",
            escape(&held.call_sign),
            escape(&held.name),
            held[Dte]
        )
    }

    fn voyage_data(&self) -> String {
        let held = &self.settings;
        let draught = Decimal::from_steps(held.draught_in_decimetres(), 10);
        let eta = format!(
            "{:02}{:02}00.00,{:02},{:02}",
            held[EtaHour], held[EtaMinute], held[EtaDay], held[EtaMonth]
        );
        let destination = escape(&held.destination);
        format!(
            "AIVSD,{},{draught},{},{destination},{eta},{},0",
            held.message_5_type(),
            held[Persons],
            held[Status]
        )
    }

    fn version(&self) -> String {
        let sequence = if self.design.ver_has_sequence {
            ",0"
        } else {
            ""
        };
        let version = env!("CARGO_PKG_VERSION");
        let hardware = format!("none{}", self.design.padding.to_string().repeat(4));
        format!(
            "AIVER,1,1,AI,,{:09},1,{},{version},{hardware}{sequence}",
            self.design.mmsi,
            crate::SIMULATOR_MODEL
        )
    }
}
