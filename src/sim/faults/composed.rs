//! Faults in the bits of the messages that the unit composes from its settings, or is handed.

use super::memory::Memory;
use crate::ais::Bits;
use crate::sim::options::{Composed, StuckBit};
use crate::sim::quirks::Quirk;
use crate::sim::unit::Setting::*;
use crate::sim::unit::{Emission, Occasion, Settings, Unit, number, text};

/// An application's number is the offset of its DAC: 40 in message 8, and 72 in message 6.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Position,
    Static,
    Inland(usize),
    Persons(usize),
    PersonsTotal,
    Capabilities,
    Acknowledgement,
    Other,
}

pub fn shape_of(bits: &Bits, occasion: Occasion) -> Shape {
    let kind = number(bits, 0, 6);
    let start = if kind == 6 { 72 } else { 40 };
    match (kind, number(bits, start, 10), number(bits, start + 10, 6)) {
        _ if occasion == Occasion::Port => Shape::Other,
        (1..=3, ..) => Shape::Position,
        (5, ..) => Shape::Static,
        (7 | 13, ..) => Shape::Acknowledgement,
        (6 | 8, 200, 10) => Shape::Inland(start),
        (6 | 8, 200, 55) => Shape::Persons(start),
        (6, 1, 16) => Shape::PersonsTotal,
        (6, 1, 4) => Shape::Capabilities,
        _ => Shape::Other,
    }
}

/// Writes a field, if the message has it.
pub fn put(bits: &mut Bits, offset: usize, width: usize, value: i64) {
    if offset + width <= bits.len() {
        bits.overwrite(offset, &Bits::of(value as u64, width));
    }
}

fn swap(bits: &mut Bits, first: usize, second: usize, width: usize) {
    let (one, other) = (number(bits, first, width), number(bits, second, width));
    put(bits, first, width, other);
    put(bits, second, width, one);
}

pub fn stick(stuck: &StuckBit, emission: &mut Emission) {
    let Emission::Transmit { bits, occasion, .. } = emission else {
        return;
    };
    let offset = match (stuck.message, shape_of(bits, *occasion)) {
        (Composed::Message5, Shape::Static) | (Composed::Fi10, Shape::Inland(40)) => stuck.offset,
        (Composed::Fi55, Shape::Persons(_)) => stuck.offset,
        _ => return,
    };
    put(bits, offset, 1, stuck.value.into());
}

pub fn spoil(fault: Quirk, memory: &mut Memory, unit: &Unit, emission: &mut Emission) {
    let Emission::Transmit { bits, occasion, .. } = emission else {
        return;
    };
    let held = unit.settings();
    match (fault, shape_of(bits, *occasion)) {
        (Quirk::NameTail, Shape::Static) if !memory.names.is_empty() => {
            bits.overwrite(112, &text(&memory.names, 20, '@'))
        }
        (_, Shape::Static) => spoil_static(fault, unit, bits),
        (Quirk::RepeatIndicator, Shape::Inland(40)) => put(bits, 6, 2, 3),
        (Quirk::Fi10Unpadded, Shape::Inland(40)) => bits.resize(160),
        (Quirk::Fi10AnswerShifted, Shape::Inland(72)) => bits.overwrite(72, &bits.rest(73)),
        (Quirk::Fi10AnswerBlank, Shape::Inland(72)) => put(bits, 88, 48, 0),
        (_, Shape::Inland(start)) => spoil_inland(fault, held, bits, start + 16),
        (Quirk::PersonsSwapped, Shape::Persons(start)) => swap(bits, start + 16, start + 37, 8),
        (Quirk::PassengersByte, Shape::Persons(start)) => put(bits, start + 24, 5, 0),
        (Quirk::PersonsBroadcast, Shape::Persons(72)) if *occasion == Occasion::Request => {
            *bits = unit.persons_report(None)
        }
        (Quirk::KeyboardSendsNoCrew, Shape::Persons(start)) if *occasion == Occasion::Keyboard => {
            put(bits, start + 16, 8, 0)
        }
        (Quirk::PersonsTotalCrew, Shape::PersonsTotal) => put(bits, 88, 13, held[Crew]),
        (_, Shape::Capabilities) => spoil_capabilities(fault, bits),
        (Quirk::SentSignsComplemented, _) if *occasion == Occasion::Port => {
            rewrite_signed_values(bits, twos_complement)
        }
        (Quirk::MinusZeroNormalised, _) => {
            rewrite_signed_values(
                bits,
                |raw, minus| if minus == 1 && raw == 1 { 0 } else { raw },
            )
        }
        (Quirk::LevelsComplemented, _)
            if *occasion == Occasion::Keyboard && number(bits, 50, 6) == 24 =>
        {
            rewrite_signed_values(bits, twos_complement);
        }
        (Quirk::WarningSignAsLevels, _) if *occasion == Occasion::Keyboard => {
            rewrite_signed_values(bits, |raw, minus| {
                if minus == 1 && raw != 511 {
                    raw ^ 1
                } else {
                    raw
                }
            });
        }
        _ => {}
    }
}

fn spoil_static(fault: Quirk, unit: &Unit, bits: &mut Bits) {
    const DRAUGHT: usize = 294;
    let held = unit.settings();
    let is_derived = held.ship_type.is_none();
    match fault {
        Quirk::Msg5FillBits => bits.resize(426),
        Quirk::EniAsImo => put(bits, 40, 30, held[Eni]),
        Quirk::NameCut => put(bits, 226, 6, 0),
        Quirk::EtaSwapped => swap(bits, 278, 283, 5),
        Quirk::Tanker99 if is_derived && held[Eri] == 8170 => put(bits, 232, 8, 99),
        Quirk::OldEriTable if is_derived && held[Eri] > 8370 => put(bits, 232, 8, 99),
        Quirk::DraughtTenfold => put(bits, DRAUGHT, 8, (held[Draught] + 9) / 100),
        Quirk::DraughtDown => put(bits, DRAUGHT, 8, held[Draught] / 10),
        Quirk::DraughtNearest => put(bits, DRAUGHT, 8, (held[Draught] + 5) / 10),
        Quirk::DraughtAlwaysUp => put(bits, DRAUGHT, 8, held[Draught] / 10 + 1),
        _ => {}
    }
    if let Some(sides) =
        wrong_dimensions(fault, held, unit.volatile().sources.uses_external_antenna())
    {
        for (side, (offset, width)) in
            sides
                .into_iter()
                .zip([(240, 9), (249, 9), (258, 6), (264, 6)])
        {
            let most = if fault == Quirk::SidesWrap {
                side
            } else {
                (1 << width) - 1
            };
            put(bits, offset, width, side.min(most));
        }
    }
}

/// A, B, C and D in metres.
fn wrong_dimensions(fault: Quirk, held: &Settings, external: bool) -> Option<[i64; 4]> {
    let up = |decimetres: i64| (decimetres + 9) / 10;
    let [a, b, c, d] = held.distances(external);
    let tight = |first: i64, second: i64| (first / 10).max(up(first + second) - up(second));
    let apart = |distance: i64, extension: i64| up(distance - extension) + up(extension);
    let shift = held[Starboard] - held[Port];
    Some(match fault {
        Quirk::SidesRoundedDown => [a, b, c, d].map(|side| side / 10),
        Quirk::SidesNearest => [a, b, c, d].map(|side| (side + 5) / 10),
        Quirk::SidesWrap => [a, b, c, d].map(up),
        Quirk::TightRounding => [tight(a, b), up(b), tight(c, d), up(d)],
        Quirk::RoundedBeforeConvoy => [
            apart(a, held[Bow]),
            apart(b, held[Stern]),
            apart(c, held[Port]),
            apart(d, held[Starboard]),
        ],
        Quirk::ConvoyMirrored => [a, b, c + shift, d - shift].map(up),
        Quirk::InternalAntennaOnly => held.dimensions(false),
        _ => return None,
    })
}

/// `eni` is the offset of the first field.
fn spoil_inland(fault: Quirk, held: &Settings, bits: &mut Bits, eni: usize) {
    let [length, beam, eri, cones, draught, load, quality, spare] =
        [48, 61, 71, 85, 88, 99, 101, 104].map(|at| eni + at);
    match fault {
        Quirk::EniAsNumber => bits.overwrite(eni, &text(&held[Eni].to_string(), 8, '@')),
        Quirk::ConvoyNotInFi10 => {
            put(bits, length, 13, held[Length]);
            put(bits, beam, 10, held[Beam]);
        }
        Quirk::ConvoyWithoutStern => put(bits, length, 13, (held[Length] + held[Bow]).min(8000)),
        Quirk::Eri13Bits => put(bits, eri, 1, 0),
        Quirk::NoBFlag if number(bits, cones, 3) == 4 => put(bits, cones, 3, 5),
        Quirk::DraughtDecimetres => put(bits, draught, 11, 10 * held.draught_in_decimetres()),
        Quirk::LoadSwapped => swap(bits, load, load + 1, 1),
        Quirk::QualityReversed => swap(bits, quality, quality + 2, 1),
        Quirk::QualityNeverSet => put(bits, quality + 2, 1, 0),
        Quirk::ConvoyUnlimited => put(bits, length, 13, held[Length] + held[Bow] + held[Stern]),
        Quirk::MagicDraught if held[Draught] == 1337 => put(bits, draught, 11, 1336),
        Quirk::Fi10Spare => put(bits, spare, 8, 0xa5),
        _ => {}
    }
}

fn spoil_capabilities(fault: Quirk, bits: &mut Bits) {
    let pair = |fi: usize| 98 + 2 * fi;
    match (fault, number(bits, 88, 10)) {
        (Quirk::CapabilityMaskShifted, _) => {
            (0..64).for_each(|fi| swap(bits, pair(fi), pair(fi) + 1, 1))
        }
        (Quirk::CapabilityLacks55, 200) => put(bits, pair(55), 1, 0),
        (Quirk::CapabilityLacks3, 1) => put(bits, pair(3), 1, 0),
        (Quirk::CapabilityAnyDac, 0 | 2..) => [10, 21, 22, 55]
            .into_iter()
            .for_each(|fi| put(bits, pair(fi), 1, 1)),
        _ => {}
    }
}

/// Applies `rewrite` to the raw value and the bit for "minus" of each signed field of an FI 23 or an FI 24.
pub fn rewrite_signed_values(message: &mut Bits, rewrite: fn(i64, i64) -> i64) {
    let application = (
        number(message, 0, 6),
        number(message, 40, 10),
        number(message, 50, 6),
    );
    let (offsets, width, minus): (&[usize], _, _) = match application {
        (8, 200, 23) => (&[226, 235], 9, 1),
        (8, 200, 24) => (&[79, 104, 129, 154], 14, 0),
        _ => return,
    };
    for &offset in offsets {
        put(
            message,
            offset,
            width,
            rewrite(number(message, offset, width), minus),
        );
    }
}

pub fn twos_complement(raw: i64, minus: i64) -> i64 {
    if raw & 1 == minus {
        -(raw >> 1)
    } else {
        raw >> 1
    }
}
