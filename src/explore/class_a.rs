//! Random safety messages, requests for the time, AIR, and other kinds of station.

use super::dice::Dice;
use super::moves::Move;
use super::radio::{addressee, air, sender, station};
use crate::time::SECOND;

fn text(dice: &mut Dice, most: i64) -> String {
    let letters: String = (0..dice.edgy(1..=most))
        .map(|_| char::from(b'A' + dice.any(0..=25) as u8))
        .collect();
    format!("text: \"{letters}\"")
}

/// A message on the air.
pub fn traffic(dice: &mut Dice) -> Move {
    let (from, to) = (sender(dice), addressee(dice));
    let (message, fields) = match dice.any(0..=8) {
        5 => (
            "25-addressed",
            format!("destination_mmsi: {to}, data: \"32:0badcafe\""),
        ),
        6 => (
            "26-structured",
            "dac: 366, fi: 2, data: \"36:0badcafe0\"".to_owned(),
        ),
        0 | 7 | 8 => ("10", format!("destination_mmsi: {to}")),
        1 => {
            let (sequence, text) = (dice.any(0..=3), text(dice, 80));
            (
                "12",
                format!("destination_mmsi: {to}, sequence: {sequence}, {text}"),
            )
        }
        2 => ("14", text(dice, 80)),
        3 => ("24-a", format!("name: BOAT {}", dice.any(1..=999))),
        _ => {
            let kind = dice.pick(&["9", "11", "18", "19", "21"]);
            let (north, east) = (dice.any(-80..=80), dice.any(-179..=179));
            (kind, format!("latitude: {north}.5, longitude: {east}.25"))
        }
    };
    air(dice, message, &format!("{from}, {fields}"))
}

/// A safety text or an AIR from the port.
pub fn request(dice: &mut Dice, has_transmitter: bool) -> Vec<Move> {
    match dice.any(0..=2) {
        0 => {
            let (sequence, text) = (dice.any(0..=9), text(dice, 80));
            vec![Move::Other(format!(
                "send: {{ BBM: {{ message: 14, sequence: {sequence}, fields: {{ {text} }} }} }}"
            ))]
        }
        1 => addressed(dice, has_transmitter),
        _ => vec![interrogation(dice), Move::Watch(5 * SECOND)],
    }
}

/// To a station that may have been heard, and that may acknowledge it in the right message or the wrong one.
fn addressed(dice: &mut Dice, has_transmitter: bool) -> Vec<Move> {
    let (to, sequence, text) = (station(dice), dice.any(0..=3), text(dice, 45));
    let mut moves = Vec::new();
    if has_transmitter && dice.one_in(2) {
        moves.extend([air(dice, "1", &format!("mmsi: {to}")), Move::Watch(SECOND)]);
    }
    moves.push(Move::Other(format!(
        "send: {{ ABM: {{ message: 12, to: {to}, sequence: {sequence}, fields: {{ {text} }} }} }}"
    )));
    moves.push(Move::Watch(dice.any(3..=12) * SECOND));
    if has_transmitter && !dice.one_in(4) {
        let kind = dice.pick(&["13", "13", "7"]);
        let fields = format!("mmsi: {to}, mmsi_1: unit, sequence_1: {sequence}");
        moves.push(air(dice, kind, &fields));
    }
    moves
}

fn interrogation(dice: &mut Dice) -> Move {
    let (to, kind) = (station(dice), dice.pick(&[3, 5, 9, 18, 21]));
    let mut requests = format!("mmsi_1: {to}, type_1_1: {kind}");
    if dice.one_in(2) {
        requests += ", type_1_2: 24";
    }
    if dice.one_in(2) {
        let (to, kind) = (station(dice), dice.pick(&[3, 5]));
        requests += &format!(", mmsi_2: {to}, type_2_1: {kind}");
    }
    Move::Other(format!("send: {{ AIR: {{ {requests} }} }}"))
}
