//! Random legal values for the four sentences that configure a unit, in random legal spellings.

use super::dice::{Dice, decimal};
use super::moves::Fields;
use crate::standard::ship_type;

pub const SENTENCES: [&str; 4] = ["SSD", "VSD", "PIWWSSD", "PIWWIVD"];
pub const ANTENNAS: [&str; 4] = ["internal_b", "internal_c", "external_b", "external_c"];
pub const CONVOY: [&str; 4] = [
    "convoy_bow",
    "convoy_stern",
    "convoy_port",
    "convoy_starboard",
];

/// Those whose ship type is known.
pub fn eri_codes() -> Vec<i64> {
    (0..10_000)
        .filter(|code| ship_type(*code as u64).is_some())
        .collect()
}

/// The sizes of one episode along one axis, in decimetres. However its values combine, the antennas lie within the
/// hull and the convoy within the limits, since no text says what a unit does otherwise.
#[derive(Clone, Copy)]
struct Axis {
    least_hull: i64,
    most_hull: i64,
    most_extension: i64,
}

impl Axis {
    fn new(dice: &mut Dice, limit: i64) -> Self {
        let scale = dice.pick(&[limit / 5, limit / 3, limit]);
        let least_hull = dice.any(1..=scale * 3 / 4);
        let most_hull = dice.edgy(least_hull..=scale);
        Self {
            least_hull,
            most_hull,
            most_extension: (limit - most_hull).min(scale) / 2,
        }
    }
}

pub struct Ship {
    axes: [Axis; 2],
    eri_codes: Vec<i64>,
    long_sentences: bool,
}

impl Ship {
    pub fn new(dice: &mut Dice, long_sentences: bool) -> Self {
        Self {
            axes: [Axis::new(dice, 8000), Axis::new(dice, 1000)],
            eri_codes: eri_codes(),
            long_sentences,
        }
    }

    /// All the fields of one of `SENTENCES`, bar the rate and the blue sign.
    pub fn fields(&self, dice: &mut Dice, sentence: &str) -> Fields {
        match sentence {
            "SSD" if self.long_sentences && dice.one_in(4) => sea_size(dice),
            "SSD" => vec![("call_sign", text(dice, 7)), ("name", text(dice, 20))],
            "VSD" => voyage(dice),
            "PIWWSSD" => self.inland_static(dice),
            _ => self.inland_voyage(dice),
        }
    }

    fn inland_static(&self, dice: &mut Dice) -> Fields {
        let [along, across] = self.axes;
        let digits = dice.pick(&[0, 6, 7, 8, 8, 8]);
        let eni = dice.any(0..=10_i64.pow(digits) - 1);
        let mut fields = vec![
            ("eni", format!("\"{eni:08}\"")),
            ("eri_type", dice.pick(&self.eri_codes).to_string()),
        ];
        for (name, axis) in [("length", along), ("beam", across)] {
            fields.push((name, metres(dice, axis.least_hull, axis.most_hull, 10)));
        }
        fields.extend(
            ["speed_quality", "course_quality", "heading_quality"]
                .map(|name| (name, count(dice, 1, 1))),
        );
        if self.long_sentences {
            for (name, axis) in ANTENNAS.into_iter().zip([along, across, along, across]) {
                fields.push((name, metres(dice, 0, axis.least_hull, 10)));
            }
        }
        fields
    }

    fn inland_voyage(&self, dice: &mut Dice) -> Fields {
        let mut fields = vec![
            ("blue_cones", count(dice, 5, 1)),
            ("load", count(dice, 2, 1)),
            ("draught", metres(dice, 0, 2000, 100)),
            ("air_draught", metres(dice, 0, 4000, 100)),
            ("tugs", count(dice, 7, 1)),
            ("crew", count(dice, 255, 3)),
            ("passengers", count(dice, 8191, 4)),
            ("personnel", count(dice, 255, 3)),
        ];
        if self.long_sentences {
            let [along, across] = self.axes;
            let extensions = CONVOY.into_iter().zip([along, along, across, across]);
            fields.extend(
                extensions.map(|(name, axis)| (name, metres(dice, 0, axis.most_extension, 10))),
            );
        }
        fields
    }
}

/// An SSD with a size, which an inland unit must ignore whatever its source.
fn sea_size(dice: &mut Dice) -> Fields {
    let mut fields = vec![("call_sign", text(dice, 7)), ("name", text(dice, 8))];
    let sides = [
        ("to_bow", 511),
        ("to_stern", 511),
        ("to_port", 63),
        ("to_starboard", 63),
    ];
    fields.extend(sides.map(|(name, most)| (name, dice.edgy(1..=most).to_string())));
    fields.push(("source", dice.pick(&["AI", "GP", "GP", "GN"]).to_owned()));
    fields
}

/// The sentences that give each count and text its largest value, or its smallest.
pub fn extremes(is_largest: bool) -> [(&'static str, Fields); 3] {
    let fields = |all: &[(&'static str, &str, &str)]| {
        let pick = |(name, least, most): &(&'static str, &str, &str)| {
            (*name, if is_largest { most } else { least }.to_string())
        };
        all.iter().map(pick).collect()
    };
    let full = "TWENTY CHARACTERS 20";
    [
        (
            "SSD",
            fields(&[("call_sign", "A", "ZZ99999"), ("name", "B", full)]),
        ),
        (
            "VSD",
            fields(&[
                ("destination", "C", full),
                ("eta_day", "1", "31"),
                ("eta_month", "1", "12"),
            ]),
        ),
        (
            "PIWWIVD",
            fields(&[
                ("blue_cones", "0", "4"),
                ("draught", "0.01", "20.00"),
                ("air_draught", "0.01", "40.00"),
                ("tugs", "0", "6"),
                ("crew", "0", "254"),
                ("passengers", "0", "8190"),
                ("personnel", "0", "254"),
            ]),
        ),
    ]
}

fn voyage(dice: &mut Dice) -> Fields {
    let status = if dice.one_in(2) {
        dice.pick(&[0, 0, 0, 1, 5, 15])
    } else {
        dice.any(0..=8)
    };
    vec![
        ("ship_type", dice.any(20..=99).to_string()),
        // An inland unit must ignore it.
        ("draught", metres(dice, 1, 200, 10)),
        ("persons", count(dice, 8191, 4)),
        ("destination", text(dice, 20)),
        (
            "eta_time",
            format!("\"{:02}:{:02}\"", dice.edgy(0..=23), dice.edgy(0..=59)),
        ),
        ("eta_day", dice.edgy(1..=28).to_string()),
        ("eta_month", dice.edgy(1..=12).to_string()),
        ("status", status.to_string()),
    ]
}

fn raw(text: &str) -> String {
    format!("{{ raw: \"{text}\" }}")
}

fn count(dice: &mut Dice, highest: i64, digits: usize) -> String {
    let value = dice.edgy(0..=highest).to_string();
    if value.len() < digits && dice.one_in(3) {
        raw(&format!("{value:0>digits$}"))
    } else {
        value
    }
}

fn metres(dice: &mut Dice, lowest: i64, highest: i64, per_unit: i64) -> String {
    let value = decimal(dice.edgy(lowest..=highest), per_unit);
    match dice.any(0..=9) {
        0 => raw(&format!("{value}0")),
        1 => raw(&format!("{value:0>5}")),
        2 | 3 => raw(value.trim_end_matches('0').trim_end_matches('.')),
        _ => value,
    }
}

/// With few signs, since some take three characters in a sentence.
fn text(dice: &mut Dice, most: i64) -> String {
    const PLAIN: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    const SIGNS: &[u8] = b"   !\"#%&'()*+,-./:;<=>?[\\]^_";
    let length = dice.edgy(1..=most);
    let mut characters: Vec<u8> = (0..length).map(|_| dice.pick(PLAIN)).collect();
    for _ in 0..dice.any(0..=3).min(length - 2) {
        characters[dice.any(1..=length - 2) as usize] = dice.pick(SIGNS);
    }
    format!(
        "'{}'",
        String::from_utf8_lossy(&characters).replace('\'', "''")
    )
}
