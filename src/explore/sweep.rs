//! Every legal value of every field of PIWWSSD and PIWWIVD, all fields at once.
//!
//! No one ship can have them all: the antennas lie within the hull, and the convoy within 800 m by 100 m. So a row
//! first gives a ship without a convoy, which must show on the air. It then gives two convoys of the greatest size,
//! which must show in the answers to queries.

use super::dice::{Dice, decimal};
use super::moves::{Fields, Move};
use super::settings::{ANTENNAS, CONVOY, eri_codes};
use crate::bench::Profile;
use crate::suite::Need;
use crate::time::SECOND;

/// As many as the passengers have values.
const ROWS: usize = 8192;

/// The columns that take each of their values in turn: the name, the highest, and the steps to the unit.
#[rustfmt::skip]
const COLUMNS: [(&str, i64, i64); 15] = [
    ("length", 8000, 10), ("beam", 1000, 10), ("speed_quality", 1, 1), ("course_quality", 1, 1), ("heading_quality", 1, 1),
    ("blue_cones", 5, 1), ("load", 2, 1), ("draught", 2000, 100), ("air_draught", 4000, 100), ("tugs", 7, 1),
    ("crew", 255, 1), ("passengers", 8191, 1), ("personnel", 255, 1), ("along", 8000, 10), ("across", 1000, 10),
];

/// The values of each row, by column.
pub fn rows(seed: u64) -> Vec<Fields> {
    let mut dice = Dice::new(seed);
    let columns = COLUMNS.map(|(_, highest, _)| in_turn(&mut dice, (0..=highest).collect()));
    let eri_types = in_turn(&mut dice, eri_codes());
    let values_of = |row: usize| {
        let values = columns.each_ref().map(|column| column[row]);
        let [length, beam, .., along, across] = values;
        let mut fields: Fields = COLUMNS
            .iter()
            .zip(values)
            .map(|((name, _, per_unit), value)| (*name, decimal(value, *per_unit)))
            .collect();
        // Each row has another ENI than the last, and the first ten have every digit in every place.
        let eni = (0..8).fold(0, |eni, place| {
            10 * eni
                + if row < 10 || place == 7 {
                    (row as i64 + place) % 10
                } else {
                    dice.any(0..=9)
                }
        });
        fields.extend([
            ("eni", format!("\"{eni:08}\"")),
            ("eri_type", eri_types[row].to_string()),
            ("from", (2_110_000 + row).to_string()),
        ]);
        let sizes = [
            ("b", dice.any(0..=length)),
            ("c", dice.any(0..=beam)),
            ("hull_length", 8000 - along),
            ("hull_beam", 1000 - across),
        ];
        fields.extend(sizes.map(|(name, decimetres)| (name, decimal(decimetres, 10))));
        fields
    };
    (0..ROWS).map(values_of).collect()
}

/// All of them in a random order, and again, for every row.
fn in_turn(dice: &mut Dice, mut values: Vec<i64>) -> Vec<i64> {
    let mut column = Vec::new();
    while column.len() < ROWS {
        dice.shuffle(&mut values);
        column.extend(&values);
    }
    column
}

/// The steps of one row. `value` gives what stands for a column.
pub fn row(profile: &Profile, value: impl Fn(&str) -> String) -> Vec<Move> {
    let own = |names: &[&'static str]| -> Fields {
        names.iter().map(|name| (*name, value(name))).collect()
    };
    let from = |names: [&'static str; 4], columns: [&str; 4]| -> Fields {
        let value = |column: &str| match column {
            "0" => column.to_owned(),
            _ => value(column),
        };
        names.into_iter().zip(columns.map(value)).collect()
    };
    let antennas = |b, c| from(ANTENNAS, [b, c, b, c]);
    let convoy = |columns| from(CONVOY, columns);

    let mut voyage = own(&[
        "blue_cones",
        "load",
        "draught",
        "air_draught",
        "tugs",
        "crew",
        "passengers",
        "personnel",
    ]);
    let mut ship = own(&[
        "eni",
        "eri_type",
        "length",
        "beam",
        "speed_quality",
        "course_quality",
        "heading_quality",
    ]);
    if profile.long_sentences {
        voyage.extend(convoy(["0"; 4]));
        ship.extend(antennas("b", "c"));
    }
    let mut moves = vec![
        Move::setting("PIWWIVD", voyage),
        Move::setting("PIWWSSD", ship),
        Move::watch_settings(),
    ];
    if profile.lacks(Need::Transmitter).is_none() {
        let fields = format!(
            "mmsi: {}, destination_mmsi: unit, requested_dac: 200, requested_fi: 55, spare_2: 0",
            value("from")
        );
        moves.extend([
            Move::Other(format!("air: {{ message: 1/2, fields: {{ {fields} }} }}")),
            Move::Watch(2 * SECOND),
        ]);
    }
    let has_queries = profile.lacks(Need::Queries).is_none();
    let look = |formatters: &[&str]| -> Vec<Move> {
        formatters
            .iter()
            .filter(|_| has_queries)
            .map(|formatter| Move::query(formatter))
            .collect()
    };
    moves.extend(look(&["SSD", "VSD"]));
    if profile.long_sentences && has_queries {
        let mut hull = vec![
            ("length", value("hull_length")),
            ("beam", value("hull_beam")),
        ];
        hull.extend(antennas("hull_length", "hull_beam"));
        moves.extend([
            Move::setting("PIWWSSD", hull),
            Move::setting("PIWWIVD", convoy(["along", "0", "across", "0"])),
        ]);
        moves.extend(look(&["SSD", "VSD"]));
        moves.push(Move::setting(
            "PIWWIVD",
            convoy(["0", "along", "0", "across"]),
        ));
        moves.extend(look(&["VSD"]));
    }
    moves
}

/// One for each rate code, which only the interval can show.
pub fn rate_episodes() -> Vec<Vec<Move>> {
    let under_way = Move::setting("VSD", vec![("status", "0".to_owned())]);
    let episode = |code| {
        vec![
            under_way.clone(),
            Move::rate(code),
            Move::Watch(160 * SECOND),
            Move::rate(0),
        ]
    };
    (0..=11).map(episode).collect()
}
