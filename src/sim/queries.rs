//! The answers to queries.

use super::settings::Setting::*;
use super::settings::{STATIC, VOYAGE};
use super::{Quirk, Unit};
use crate::decimal::Decimal;
use crate::nmea::escape;
use crate::text::join;

const UNKNOWN_SENTENCE: u8 = 4;

impl Unit {
    pub(super) fn answer_query(&mut self, formatter: &str) {
        let inland_static = format!("PIWWSSD,{}", self.settings.read_back(self.known(STATIC, 7)));
        let inland_voyage = format!("PIWWIVD,{}", self.settings.read_back(self.known(VOYAGE, 9)));
        let unless = |quirk, answer| (!self.has(quirk) && !self.has(Quirk::ClassA)).then_some(answer);
        let answers = match formatter {
            _ if self.has(Quirk::NoQueries) => return,
            "SSD" => vec![
                Some(self.static_data(false)),
                self.has(Quirk::TwoSsd).then(|| self.static_data(true)),
                unless(Quirk::ReadbackNoInlandStatic, inland_static),
            ],
            "VSD" => vec![Some(self.voyage_data()), unless(Quirk::ReadbackMaritime, inland_voyage)],
            "IVD" => vec![unless(Quirk::NoIvdQuery, inland_voyage)],
            "VER" => vec![Some(self.version())],
            _ => return self.refuse(formatter, UNKNOWN_SENTENCE),
        };
        answers.into_iter().flatten().for_each(|body| self.say(&body));
    }

    fn static_data(&self, external: bool) -> String {
        let s = &self.settings;
        let source = if external { "GP" } else { "AI" };
        let dimensions = join(self.dimensions(external), ",");
        format!("AISSD,{},{},{dimensions},{},{source}", escape(&s.call_sign), escape(&s.name), s[Dte])
    }

    fn voyage_data(&self) -> String {
        let s = &self.settings;
        let draught = Decimal::from_steps(self.draught_in_decimetres(), 10);
        let eta = format!("{:02}{:02}00.00,{:02},{:02}", s[EtaHour], s[EtaMinute], s[EtaDay], s[EtaMonth]);
        let destination = escape(&s.destination);
        format!("AIVSD,{},{draught},{},{destination},{eta},{},0", self.ship_type(), s[Persons], s[Status])
    }

    fn version(&self) -> String {
        let sequence = if self.has(Quirk::VerNineFields) { "" } else { ",0" };
        let version = env!("CARGO_PKG_VERSION");
        format!("AIVER,1,1,AI,,{:09},1,{},{version},none{sequence}", self.mmsi(), crate::SIMULATOR_MODEL)
    }
}
