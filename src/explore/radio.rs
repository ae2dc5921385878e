//! Random radio traffic, and random requests to transmit.

use super::dice::{Dice, decimal};
use super::moves::Move;
use crate::time::SECOND;
use std::ops::RangeInclusive;

/// No unit has an application under these.
const FOREIGN_DACS: [i64; 4] = [235, 366, 512, 1023];

pub fn air(dice: &mut Dice, message: &str, fields: &str) -> Move {
    let channel = dice.pick(&['A', 'B']);
    Move::Other(format!(
        "air: {{ message: {message}, channel: {channel}, fields: {{ {fields} }} }}"
    ))
}

pub fn station(dice: &mut Dice) -> i64 {
    if dice.one_in(2) {
        dice.any(2_010_000..=7_759_999)
    } else {
        dice.any(226_000_000..=775_999_999)
    }
}

/// A sender, now and then heard through a repeater.
pub fn sender(dice: &mut Dice) -> String {
    let repeat = if dice.one_in(4) { dice.any(1..=3) } else { 0 };
    format!("mmsi: {}, repeat: {repeat}", station(dice))
}

pub fn addressee(dice: &mut Dice) -> String {
    if dice.one_in(5) {
        station(dice).to_string()
    } else {
        "unit".to_owned()
    }
}

fn address(dice: &mut Dice) -> String {
    let (to, sequence) = (addressee(dice), dice.any(0..=3));
    format!("destination_mmsi: {to}, sequence: {sequence}")
}

pub fn data(dice: &mut Dice, bytes: RangeInclusive<i64>) -> String {
    let bytes = dice.edgy(bytes);
    let hex: String = (0..bytes)
        .map(|_| format!("{:02x}", dice.edgy(0..=255)))
        .collect();
    let (dac, fi) = (dice.pick(&FOREIGN_DACS), dice.edgy(0..=63));
    format!("dac: {dac}, fi: {fi}, data: \"{}:{hex}\"", 8 * bytes)
}

fn persons(dice: &mut Dice) -> String {
    let (crew, passengers) = (dice.edgy(0..=254), dice.edgy(0..=8190));
    format!("crew: {crew}, passengers: {passengers}")
}

/// One that only a shore station may send.
fn shore_broadcast(dice: &mut Dice) -> (&'static str, String) {
    match dice.any(0..=2) {
        0 => (
            "200/23",
            format!("warning: 6, min: {}, max: 5", dice.any(-30..=5)),
        ),
        1 => (
            "200/24",
            format!(
                "country: DE, gauges: [{{ id: 1, level: {} }}]",
                decimal(dice.any(-300..=300), 100)
            ),
        ),
        _ => ("200/40", format!("form: {}", dice.any(1..=14))),
    }
}

/// A message that asks for nothing but, at most, an acknowledgement.
pub fn traffic(dice: &mut Dice) -> Move {
    let from = sender(dice);
    let to = address(dice);
    let (message, fields) = match dice.any(0..=8) {
        7 => ("200/22", format!("{to}, country: DE")),
        8 => shore_broadcast(dice),
        0 => (
            "1",
            format!(
                "latitude: {}.25, longitude: {}.5, blue_sign: {}",
                dice.any(-80..=80),
                dice.any(-179..=179),
                dice.any(0..=2)
            ),
        ),
        1 => (
            "5",
            format!("name: SHIP {}, ship_type: 79", dice.any(1..=999)),
        ),
        2 => (
            "200/10",
            format!(
                "eni: \"{:08}\", eri_type: 8020, blue_cones: {}",
                dice.any(1..=99_999_999),
                dice.any(0..=4)
            ),
        ),
        3 => ("8", data(dice, 1..=70)),
        4 => ("8/200/55", persons(dice)),
        5 => ("6/200/55", format!("{to}, {}", persons(dice))),
        _ => ("6", format!("{to}, {}", data(dice, 1..=60))),
    };
    air(dice, message, &format!("{from}, {fields}"))
}

/// A request for FI 55 or FI 10, or for the capabilities.
pub fn request(dice: &mut Dice) -> Move {
    let header = format!("{}, {}", sender(dice), address(dice));
    let (message, fields) = match dice.any(0..=3) {
        0 => {
            let dac = dice.pick(&[1, 200, 200, 303]);
            ("1/3", format!("requested_dac: {dac}, spare_3: 0"))
        }
        1 => (
            "1/2",
            "requested_dac: 200, requested_fi: 10, spare_2: 0".to_owned(),
        ),
        _ => (
            "1/2",
            "requested_dac: 200, requested_fi: 55, spare_2: 0".to_owned(),
        ),
    };
    air(dice, message, &format!("{header}, {fields}"))
}

/// A request that the unit must not answer: for what it never sends on request, under another DAC, or in message 8.
pub fn improper_request(dice: &mut Dice) -> Move {
    let from = sender(dice);
    if dice.one_in(2) {
        let request = 200 << 6 | dice.pick(&[10, 55]);
        let data = format!("112:{request:04x}{}", "0".repeat(24));
        return air(
            dice,
            "8",
            &format!("{from}, dac: 1, fi: 2, data: \"{data}\""),
        );
    }
    let (dac, fi) = match dice.one_in(2) {
        true => (200, dice.pick(&[21, 21, 22, 23, 24, 40])),
        false => (303, dice.pick(&[10, 55])),
    };
    let fields =
        format!("destination_mmsi: unit, requested_dac: {dac}, requested_fi: {fi}, spare_2: 0");
    air(dice, "1/2", &format!("{from}, {fields}"))
}

pub fn interrogation(dice: &mut Dice) -> Move {
    let (from, to, kind) = (station(dice), addressee(dice), dice.pick(&[3, 5, 5]));
    let requests = match dice.any(0..=7) {
        7 => format!(
            "mmsi_1: {}, type_1_1: 3, mmsi_2: {to}, type_2_1: {kind}, offset_2_1: {}",
            station(dice),
            dice.any(300..=1500)
        ),
        5 => format!("mmsi_1: {to}, type_1_1: 24"),
        6 => format!(
            "mmsi_1: {}, type_1_1: 3, type_1_2: 5, mmsi_2: {to}, type_2_1: {kind}",
            station(dice)
        ),
        0 => format!(
            "mmsi_1: {to}, type_1_1: {kind}, offset_1_1: {}",
            dice.any(150..=1500)
        ),
        1 => format!("mmsi_1: {to}, type_1_1: {kind}, type_1_2: {}", 8 - kind),
        2 => format!(
            "mmsi_1: {}, type_1_1: 3, mmsi_2: {to}, type_2_1: {kind}",
            station(dice)
        ),
        _ => format!("mmsi_1: {to}, type_1_1: {kind}"),
    };
    air(dice, "15", &format!("mmsi: {from}, {requests}"))
}

pub fn broadcast(dice: &mut Dice) -> Move {
    let (message, fields) = match dice.any(0..=4) {
        0 => ("8/200/55", persons(dice)),
        // A ship's unit must suppress it.
        1 => shore_broadcast(dice),
        // And refuse this, which takes four slots or five.
        2 if dice.one_in(2) => ("8", data(dice, 90..=110)),
        _ => ("8", data(dice, 1..=66)),
    };
    let (channel, sequence) = (dice.pick(&["any", "A", "B", "both"]), dice.any(0..=9));
    Move::Other(format!(
        "send: {{ BBM: {{ message: {message}, channel: {channel}, sequence: {sequence}, fields: {{ {fields} }} }} }}"
    ))
}

/// An ABM, and then a message 7 that is right, has a wrong sender, addressee or sequence, or does not come.
pub fn addressed(dice: &mut Dice, has_transmitter: bool) -> Vec<Move> {
    let (message, fields) = match dice.any(0..=7) {
        0 | 1 => ("6/200/55", persons(dice)),
        2 => (
            "1/2",
            format!(
                "requested_dac: {}, requested_fi: {}, spare_2: 0",
                dice.pick(&[200, 303]),
                dice.pick(&[10, 55])
            ),
        ),
        3 => (
            "1/3",
            format!("requested_dac: {}, spare_3: 0", dice.pick(&[1, 200, 303])),
        ),
        // A ship's unit must suppress it.
        4 => ("200/22", "country: DE".to_owned()),
        _ => ("6", data(dice, 1..=36)),
    };
    let (to, sequence) = (station(dice), dice.any(0..=3));
    let channel = dice.pick(&["any", "A", "B"]);
    let request = format!(
        "message: {message}, to: {to}, channel: {channel}, sequence: {sequence}, fields: {{ {fields} }}"
    );
    let mut moves = vec![
        Move::Other(format!("send: {{ ABM: {{ {request} }} }}")),
        Move::Watch(dice.any(3..=12) * SECOND),
    ];
    let (from, sequence) = dice.pick(&[
        (to, sequence),
        (to, sequence),
        (to + 1, sequence),
        (to, (sequence + 1) % 4),
    ]);
    let acknowledged = addressee(dice);
    if has_transmitter && !dice.one_in(4) {
        let fields = format!("mmsi: {from}, mmsi_1: {acknowledged}, sequence_1: {sequence}");
        moves.push(air(dice, "7", &fields));
    }
    moves
}
