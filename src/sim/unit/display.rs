//! What the display shows of other stations.

use super::bits::{number, signed};
use crate::ais::Bits;
use crate::decimal::Decimal;
use std::collections::BTreeMap;

/// Far more than a guided case sends.
const MOST_STATIONS: usize = 200;

/// By MMSI, each station's values under their labels.
#[derive(Default)]
pub struct Screen(BTreeMap<i64, BTreeMap<&'static str, String>>);

type Entries = Vec<(&'static str, String)>;

impl Screen {
    /// `latitude` is the unit's own.
    pub fn show(&mut self, bits: &Bits, latitude: i64) {
        let motion = |speed, offset| motion(speed, signed(bits, offset, 27) - latitude);
        let entries = match number(bits, 0, 6) {
            1..=3 => {
                let sign = if number(bits, 143, 2) == 2 {
                    "set"
                } else {
                    "not set"
                };
                [
                    motion(number(bits, 50, 10), 89),
                    vec![("blue sign", sign.to_owned())],
                ]
                .concat()
            }
            9 => motion(10 * number(bits, 50, 10), 89),
            18 | 19 => motion(number(bits, 46, 10), 85),
            6 => application(&bits.rest(72)),
            8 => application(&bits.rest(40)),
            _ => return,
        };
        let stations = &mut self.0;
        if stations.len() == MOST_STATIONS {
            stations.clear();
        }
        stations
            .entry(number(bits, 8, 30))
            .or_default()
            .extend(entries);
    }

    /// A blue sign shows only for a ship that has sent FI 10 (Test Standard 2.0, 9.2.1 d).
    pub fn displayed(&self, station: i64) -> Vec<String> {
        let Some(entries) = self.0.get(&station) else {
            return Vec::new();
        };
        let shows_sign = entries.contains_key("ENI");
        let shown = entries
            .iter()
            .filter(|(label, _)| **label != "blue sign" || shows_sign);
        shown
            .map(|(label, value)| format!("{label} {value}"))
            .collect()
    }

    pub fn forget_station(&mut self, station: i64) {
        self.0.remove(&station);
    }
}

/// The range is that in latitude alone, which does for stations due north or south.
fn motion(tenths_of_a_knot: i64, northing: i64) -> Entries {
    let metric = |tenths: i64| Decimal::from_steps((tenths * 1852 + 500) / 1000, 10);
    let tenths_of_a_mile = northing.abs() / 1000;
    vec![
        ("speed", format!("{} km/h", metric(tenths_of_a_knot))),
        ("range", format!("{} km", metric(tenths_of_a_mile))),
    ]
}

fn application(data: &Bits) -> Entries {
    let field = |offset, width| number(data, offset, width);
    let metres = |offset, width, per_metre| {
        format!("{} m", Decimal::from_steps(field(offset, width), per_metre))
    };
    let sign = |offset, minus| if field(offset, 1) == minus { "-" } else { "+" };
    match (field(0, 10), field(10, 6)) {
        (200, 10) => vec![
            (
                "ENI",
                (0..8)
                    .map(|index| char::from(field(16 + 6 * index, 6) as u8))
                    .collect(),
            ),
            ("length", metres(64, 13, 10)),
            ("beam", metres(77, 10, 10)),
            ("ERI type", field(87, 14).to_string()),
            ("blue cones", field(101, 3).to_string()),
            ("draught", metres(104, 11, 100)),
            (
                "load status",
                ["unknown", "loaded", "unloaded", "unknown"][field(115, 2) as usize].to_owned(),
            ),
        ],
        (200, 22) => vec![("RTA", format!("{:02}:{:02}", field(145, 5), field(150, 6)))],
        (200, 23) => vec![("minimum", format!("{}{}", sign(194, 1), field(186, 8)))],
        (200, 24) => vec![("level", format!("{}{}", sign(52, 0), metres(39, 13, 100)))],
        (200, 40) => vec![("signal form", field(71, 4).to_string())],
        (200, 55) => vec![(
            "persons on board",
            (field(16, 8) + field(24, 13) + field(37, 8)).to_string(),
        )],
        (1, 16) => vec![("persons on board", field(16, 13).to_string())],
        _ => Vec::new(),
    }
}
