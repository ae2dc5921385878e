//! What the unit stores, and how it takes the two inland sentences.

use super::{Options, Quirk};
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
    /// Every name so far, each written over the one before.
    pub name_buffer: String,
    pub destination: String,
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
    pub fn installed(options: &Options) -> Self {
        let (call_sign, name, destination) = ("DSIM1".to_owned(), "SIMULATED".to_owned(), "DEMHG".to_owned());
        let mut settings = Self {
            numbers: Default::default(),
            call_sign,
            name_buffer: name.clone(),
            name,
            destination,
            ship_type: None,
        };
        let mut random = fastrand::Rng::with_seed(options.seed);
        for &(setting, _, highest, _, installed) in [STATIC, VOYAGE, MARITIME].into_iter().flatten() {
            let drawn = options.has(Quirk::Scrambled) && setting != Eri;
            settings[setting] = if drawn { random.i64(0..=highest) } else { installed };
        }
        if options.has(Quirk::ShortSentences) {
            [Bow, Stern, Port, Starboard].into_iter().for_each(|side| settings[side] = 0);
        }
        settings
    }

    /// Takes the fields that are not empty. `false` if it refuses the sentence.
    pub fn store(&mut self, rows: &[Row], fields: &[&str], options: &Options) -> bool {
        let mut stored = self.clone();
        for (index, row @ &(setting, ..)) in rows.iter().enumerate() {
            match fields.get(index) {
                None if options.has(Quirk::ShortClears) => stored[setting] = 0,
                None => {}
                Some(&"") if clears_when_empty(setting, options) => stored[setting] = 0,
                Some(&"") => {}
                Some(text) => match value(row, text, options) {
                    Some(0) if setting == Draught && options.has(Quirk::ZeroDraughtIgnored) => {}
                    Some(value) => stored[setting] = value,
                    None if options.has(Quirk::TakesTheRest) => {}
                    None => return false,
                },
            }
        }
        *self = stored;
        true
    }

    pub fn read_back(&self, rows: &[Row]) -> String {
        let field = |&(setting, steps, ..): &Row| match setting {
            Eni => format!("{:08}", self[Eni]),
            _ => Decimal::from_steps(self[setting], steps).to_string(),
        };
        crate::text::join(rows.iter().map(field), ",")
    }

    pub fn lose_what_is_not_stored(&mut self, options: &Options) {
        let voyage = [(Quirk::VoyageNotStored, &VOYAGE[1..4]), (Quirk::ConvoyNotStored, &VOYAGE[9..])];
        for &(setting, _, _, default, _) in options.pick(&voyage, &[]) {
            self[setting] = default;
        }
        self.ship_type.take_if(|_| options.has(Quirk::ShipTypeNotStored));
    }
}

fn clears_when_empty(setting: Setting, options: &Options) -> bool {
    options.has(match setting {
        Draught => Quirk::EmptyDraught,
        SpeedQuality | CourseQuality | HeadingQuality => Quirk::EmptyQuality,
        ExternalB | ExternalC => Quirk::EmptyAntenna,
        Bow | Stern | Port | Starboard => Quirk::EmptyConvoy,
        Crew => Quirk::EmptyCrew,
        Tugs => Quirk::EmptyTugs,
        Rate => Quirk::EmptyRate,
        _ => return false,
    })
}

fn value(&(setting, steps, highest, default, _): &Row, text: &str, options: &Options) -> Option<i64> {
    let number = Decimal::parse(if options.has(Quirk::MinusDropped) { text.trim_start_matches('-') } else { text })?;
    let value = match setting {
        Length | Beam if options.has(Quirk::SizeFloat) => (number.to_f64() / 0.1) as i64,
        Draught if options.has(Quirk::DraughtFloat) => (number.to_f64() * 100.0) as i64,
        AirDraught if options.has(Quirk::AirDraughtDecimetres) => number.nearest_steps(10)?.checked_mul(10)?,
        _ => number.nearest_steps(steps)?,
    };
    match setting {
        _ if (0..=highest).contains(&value) => Some(value),
        Draught if options.has(Quirk::DraughtWraps) => Some(value & 0x7ff),
        Length if options.has(Quirk::LengthWraps) => Some(value & 0x1fff),
        Cones if options.has(Quirk::ConesUnchecked) => Some(value & 7),
        Crew if options.has(Quirk::CrewWraps) => Some(value & 0xff),
        _ => options.pick(&[(Quirk::Clamps, Some(value.clamp(0, highest))), (Quirk::Defaults, Some(default))], None),
    }
}
