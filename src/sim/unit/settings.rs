//! What the unit stores.

use super::design::{Design, OutOfRange};
use crate::decimal::Decimal;
use std::ops::{Index, IndexMut};

/// A numeric setting. The inland ones are in the order of their sentences' fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[rustfmt::skip]
pub enum Setting {
    Eni, Eri, Length, Beam, SpeedQuality, CourseQuality, HeadingQuality, InternalB, InternalC, ExternalB, ExternalC,
    Rate, Cones, Load, Draught, AirDraught, Tugs, Crew, Passengers, Personnel, Bow, Stern, Port, Starboard,
    Dte, Persons, EtaHour, EtaMinute, EtaDay, EtaMonth, Status,
}

use Setting::*;

/// A setting, its steps to the unit, its highest value, its default, and its value as installed.
pub type Row = (Setting, i64, i64, i64, i64);

#[rustfmt::skip]
pub const STATIC: &[Row] = &[
    (Eni, 1, 99_999_999, 0, 4_700_815), (Eri, 1, 9999, 0, 8030), (Length, 10, 8000, 0, 1050), (Beam, 10, 1000, 0, 105),
    (SpeedQuality, 1, 1, 0, 0), (CourseQuality, 1, 1, 0, 0), (HeadingQuality, 1, 1, 0, 0),
    (InternalB, 10, 8000, 0, 90), (InternalC, 10, 1000, 0, 40), (ExternalB, 10, 8000, 0, 110), (ExternalC, 10, 1000, 0, 70),
];

#[rustfmt::skip]
pub const VOYAGE: &[Row] = &[
    (Rate, 1, 11, 0, 0), (Cones, 1, 5, 5, 0), (Load, 1, 2, 0, 2), (Draught, 100, 2000, 0, 135), (AirDraught, 100, 4000, 0, 540),
    (Tugs, 1, 7, 7, 0), (Crew, 1, 255, 255, 2), (Passengers, 1, 8191, 8191, 0), (Personnel, 1, 255, 255, 0),
    (Bow, 10, 8000, 0, 0), (Stern, 10, 8000, 0, 0), (Port, 10, 1000, 0, 0), (Starboard, 10, 1000, 0, 0),
];

#[rustfmt::skip]
pub const MARITIME: &[Row] = &[
    (Persons, 1, 8191, 0, 2), (EtaHour, 1, 24, 24, 24), (EtaMinute, 1, 60, 60, 60), (EtaDay, 1, 31, 0, 0), (EtaMonth, 1, 12, 0, 0),
    (Status, 1, 15, 15, 0),
];

pub const DTE: &[Row] = &[(Dte, 1, 1, 1, 0)];

#[derive(Clone, Debug)]
pub struct Settings {
    numbers: [i64; Status as usize + 1],
    pub call_sign: String,
    pub name: String,
    pub destination: String,
    pub imo: i64,
    /// In place of the one that the ERI code gives.
    pub ship_type: Option<i64>,
}

impl Index<Setting> for Settings {
    type Output = i64;

    fn index(&self, setting: Setting) -> &i64 {
        &self.numbers[setting as usize]
    }
}

impl IndexMut<Setting> for Settings {
    fn index_mut(&mut self, setting: Setting) -> &mut i64 {
        &mut self.numbers[setting as usize]
    }
}

impl Settings {
    pub fn installed(design: &Design) -> Self {
        let mut settings = Self {
            numbers: Default::default(),
            call_sign: "DSIM1".to_owned(),
            name: "SIMULATED".to_owned(),
            destination: "DEMHG".to_owned(),
            imo: 0,
            ship_type: None,
        };
        let mut random = fastrand::Rng::with_seed(design.seed);
        for &(setting, _, highest, _, installed) in [STATIC, VOYAGE, MARITIME].into_iter().flatten()
        {
            let is_drawn = design.is_scrambled && setting != Eri;
            settings[setting] = if is_drawn {
                random.i64(0..=highest)
            } else {
                installed
            };
        }
        if !design.long_sentences {
            [Bow, Stern, Port, Starboard]
                .into_iter()
                .for_each(|side| settings[side] = 0);
        }
        settings
    }

    /// Takes the fields that are not empty. `false` if it refuses the sentence.
    pub fn store(
        &mut self,
        rows: &[Row],
        fields: &[impl AsRef<str>],
        out_of_range: OutOfRange,
    ) -> bool {
        let mut numbers = self.numbers;
        for (row, text) in rows
            .iter()
            .zip(fields)
            .filter(|(_, text)| !text.as_ref().is_empty())
        {
            match value(row, text.as_ref(), out_of_range) {
                Some(value) => numbers[row.0 as usize] = value,
                None if out_of_range == OutOfRange::SkipsField => {}
                None => return false,
            }
        }
        self.numbers = numbers;
        true
    }

    /// From the antenna to the convoy's bow, stern, port and starboard, in decimetres.
    pub fn distances(&self, external: bool) -> [i64; 4] {
        let (b, c) = if external {
            (ExternalB, ExternalC)
        } else {
            (InternalB, InternalC)
        };
        let (b, c) = (self[b].min(self[Length]), self[c].min(self[Beam]));
        [
            self[Length] - b + self[Bow],
            b + self[Stern],
            c + self[Port],
            self[Beam] - c + self[Starboard],
        ]
    }

    /// A, B, C and D: each rounded up to a metre (Test Standard 2.0, 6.3.1).
    pub fn dimensions(&self, external: bool) -> [i64; 4] {
        let [a, b, c, d] = self
            .distances(external)
            .map(|decimetres| (decimetres + 9) / 10);
        [a.min(511), b.min(511), c.min(63), d.min(63)]
    }

    pub fn message_5_type(&self) -> i64 {
        let derived = crate::standard::ship_type(self[Eri] as u64).map_or(99, |kind| kind as i64);
        self.ship_type.unwrap_or(derived)
    }

    pub fn draught_in_decimetres(&self) -> i64 {
        (self[Draught] + 9) / 10
    }

    pub fn read_back(&self, rows: &[Row]) -> String {
        let field = |&(setting, steps, ..): &Row| match setting {
            Eni => format!("{:08}", self[Eni]),
            _ => Decimal::from_steps(self[setting], steps).to_string(),
        };
        crate::text::join(rows.iter().map(field), ",")
    }
}

fn value(
    &(_, steps, highest, default, _): &Row,
    text: &str,
    out_of_range: OutOfRange,
) -> Option<i64> {
    let value = Decimal::parse(text)?.nearest_steps(steps)?;
    match out_of_range {
        _ if (0..=highest).contains(&value) => Some(value),
        OutOfRange::TakesLimit => Some(value.clamp(0, highest)),
        OutOfRange::TakesDefault => Some(default),
        OutOfRange::RefusesSentence | OutOfRange::SkipsField => None,
    }
}
