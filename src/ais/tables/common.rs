//! Fields that several tables share.

use crate::ais::{Field, Kind};

pub const fn number(name: &'static str, width: usize) -> Field {
    Field::new(name, width, Kind::Unsigned)
}

pub const fn flag(name: &'static str) -> Field {
    number(name, 1)
}

pub const fn mmsi(name: &'static str) -> Field {
    number(name, 30)
}

pub const fn text(name: &'static str, characters: usize) -> Field {
    Field::new(name, 6 * characters, Kind::Text)
}

/// The layout numbers its spare fields.
pub const fn spare(width: usize) -> Field {
    Field::new("spare", width, Kind::Spare)
}

pub const fn data(most: usize) -> Field {
    Field::new("data", most, Kind::Data).open()
}

/// Steps to the degree: 1/10 000 and 1/10 of a minute.
pub const FINE: i64 = 600_000;
pub const COARSE: i64 = 600;

pub const fn longitude(name: &'static str, steps: i64) -> Field {
    angle(name, if steps == FINE { 28 } else { 18 }, steps, 180)
}

pub const fn latitude(name: &'static str, steps: i64) -> Field {
    angle(name, if steps == FINE { 27 } else { 17 }, steps, 90)
}

const fn angle(name: &'static str, width: usize, steps: i64, limit: i64) -> Field {
    Field::new(name, width, Kind::Signed)
        .scaled(steps, "°")
        .range(-limit * steps, limit * steps)
        .or_none((limit + 1) * steps)
}

pub const fn month(name: &'static str) -> Field {
    number(name, 4).range(1, 12).or_none(0)
}

pub const fn day(name: &'static str) -> Field {
    number(name, 5).range(1, 31).or_none(0)
}

pub const fn hour(name: &'static str) -> Field {
    number(name, 5).range(0, 23).or_none(24)
}

pub const fn minute(name: &'static str) -> Field {
    number(name, 6).range(0, 59).or_none(60)
}

pub const HEADER: &[Field] = &[number("type", 6), number("repeat", 2), mmsi("mmsi")];
pub const ADDRESS: &[Field] = &[
    number("sequence", 2),
    mmsi("destination_mmsi"),
    flag("retransmit"),
    spare(1),
];
pub const APPLICATION: &[Field] = &[number("dac", 10), number("fi", 6)];
pub const POSITION: &[Field] = &[longitude("longitude", FINE), latitude("latitude", FINE)];

/// A binary application, in the message that its id begins with: 6 or 8.
pub fn application(
    id: &'static str,
    title: &'static str,
    parts: &[&[Field]],
) -> crate::ais::Layout {
    let envelope: &[Field] = if id.starts_with('6') {
        ADDRESS
    } else {
        const { &[spare(2)] }
    };
    crate::ais::Layout::new(
        id,
        title,
        &[&[HEADER, envelope, APPLICATION], parts].concat(),
    )
}
