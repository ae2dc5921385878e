//! What a sensor sentence says. Speeds, angles and errors count in tenths.

use crate::decimal::Decimal;
use crate::standard::{DEGREE, Place};

#[derive(Clone, Copy, Debug)]
pub enum Reading {
    /// Whether it is WGS 84.
    Datum(bool),
    Position(Fix),
    /// A position that is marked as not valid.
    VoidPosition(Place),
    /// Of VTG.
    Velocity(Velocity),
    /// Of VBW: over the ground, ahead and to starboard.
    ShipSpeeds([i64; 2]),
    Heading(i64),
    /// Of THS, which no unit need take.
    OptionalHeading(i64),
    /// In a minute, and whether a turn indicator has measured it.
    Turn(i64, bool),
    /// Of GBS: in latitude and in longitude.
    Errors([i64; 2]),
    /// Any other that is marked as not valid.
    Void,
    Unread,
}

#[derive(Clone, Copy, Debug)]
pub struct Fix {
    pub place: Place,
    /// Only RMC has it.
    pub velocity: Option<Velocity>,
    /// In seconds since midnight.
    pub time_of_day: i64,
    pub is_corrected: bool,
    /// Its sentence.
    pub formatter: &'static str,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Velocity {
    pub speed: i64,
    pub course: i64,
    /// It was given in finer steps, and no text says how a unit rounds.
    pub is_rounded: bool,
}

impl Reading {
    pub fn new(talker: &str, formatter: &str, fields: &[String]) -> Self {
        read(talker, formatter, fields).unwrap_or(Self::Unread)
    }
}

fn read(talker: &str, formatter: &str, fields: &[String]) -> Option<Reading> {
    let field = |index: usize| fields.get(index).map_or("", String::as_str);
    let velocity = |speed, course| {
        let [speed, course] = [speed, course].map(field);
        Some(Velocity {
            speed: nearest_tenths(speed)?,
            course: nearest_tenths(course)?,
            is_rounded: tenths(speed).and(tenths(course)).is_none(),
        })
    };
    let position = |formatter, start: usize, time: usize, mode: &str, velocity| {
        Some(Reading::Position(Fix {
            place: place(fields.get(start..)?)?,
            velocity,
            time_of_day: time_of_day(field(time))?,
            is_corrected: mode.contains('D'),
            formatter,
        }))
    };
    let void_position = |start: usize| {
        Some(place(fields.get(start..)?).map_or(Reading::Void, Reading::VoidPosition))
    };
    match formatter {
        "DTM" => Some(Reading::Datum(field(0) == "W84")),
        "RMC" if field(1) == "A" => position("RMC", 2, 0, field(11), Some(velocity(6, 7)?)),
        "RMC" => void_position(2),
        "GLL" if field(5) == "A" => position("GLL", 0, 4, field(6), None),
        "GLL" => void_position(0),
        "GNS" if field(5).chars().all(|mode| mode == 'N') => void_position(1),
        "GNS" => position("GNS", 1, 0, field(5), None),
        "VTG" if field(8) == "N" => Some(Reading::Void),
        "VTG" => velocity(4, 0).map(Reading::Velocity),
        "VBW" if field(5) == "A" => {
            Some(Reading::ShipSpeeds([signed(field(3))?, signed(field(4))?]))
        }
        "HDT" if !field(0).is_empty() => tenths(field(0)).map(Reading::Heading),
        "THS" if field(1) != "V" => tenths(field(0)).map(Reading::OptionalHeading),
        "ROT" if field(1) == "A" => Some(Reading::Turn(signed(field(0))?, talker == "TI")),
        "GBS" if !field(1).is_empty() => {
            Some(Reading::Errors([tenths(field(1))?, tenths(field(2))?]))
        }
        "VBW" | "HDT" | "THS" | "ROT" | "GBS" => Some(Reading::Void),
        _ => None,
    }
}

fn signed(text: &str) -> Option<i64> {
    Decimal::parse(text)?
        .steps(10)
        .filter(|tenths| (-99_999..100_000).contains(tenths))
}

fn tenths(text: &str) -> Option<i64> {
    signed(text).filter(|tenths| *tenths >= 0)
}

fn nearest_tenths(text: &str) -> Option<i64> {
    Decimal::parse(text)?
        .nearest_steps(10)
        .filter(|tenths| (0..100_000).contains(tenths))
}

fn time_of_day(text: &str) -> Option<i64> {
    let part = |start: usize| text.get(start..start + 2)?.parse::<i64>().ok();
    Some((part(0)? * 60 + part(2)?) * 60 + part(4)?)
}

fn place(fields: &[String]) -> Option<Place> {
    let [latitude, north, longitude, east, ..] = fields else {
        return None;
    };
    let angle = |text: &str, is_negative: bool| {
        let written = Decimal::parse(text)?
            .nearest_steps(10_000)
            .filter(|steps| (0..200_000_000).contains(steps))?;
        let steps = written / 1_000_000 * DEGREE + written % 1_000_000;
        Some(if is_negative { -steps } else { steps })
    };
    Some(Place {
        latitude: angle(latitude, north == "S")?,
        longitude: angle(longitude, east == "W")?,
    })
}
