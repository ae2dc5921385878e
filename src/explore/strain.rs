//! Random input that is legal but untidy or plentiful: bursts, repetitions, interleaving and crowds.

use super::dice::Dice;
use super::moves::Move;
use super::radio::{air, data, station};
use crate::time::SECOND;

/// More than a table of one byte can count.
const CROWD: i64 = 300;

/// A BBM of one slot. `options` are further keys of the `send`, each after a comma.
fn short_broadcast(dice: &mut Dice, sequence: i64, options: &str) -> Move {
    let crew = dice.any(0..=254);
    Move::Other(format!(
        "send: {{ BBM: {{ message: 8/200/55, sequence: {sequence}, fields: {{ crew: {crew} }} }}{options} }}"
    ))
}

pub fn requests(dice: &mut Dice) -> Vec<Move> {
    let mut moves = match dice.any(0..=3) {
        3 => flood(dice),
        0 => burst(dice),
        1 => repeated(dice),
        _ => interleaved(dice),
    };
    moves.push(Move::Watch(10 * SECOND));
    moves
}

fn burst(dice: &mut Dice) -> Vec<Move> {
    (0..dice.any(3..=5))
        .map(|sequence| short_broadcast(dice, sequence, ", back_to_back: true"))
        .collect()
}

/// More than the 20 slots of a frame.
fn flood(dice: &mut Dice) -> Vec<Move> {
    let (channel, data) = (dice.pick(&["any", "both"]), data(dice, 17..=60));
    vec![
        Move::Other(format!(
            "send: {{ BBM: {{ message: 8, channel: {channel}, fields: {{ {data} }} }}, every: 2700ms }}"
        )),
        Move::Watch(130 * SECOND),
        Move::other("stop: repeating"),
    ]
}

fn repeated(dice: &mut Dice) -> Vec<Move> {
    let sequence = dice.any(0..=9);
    let request = short_broadcast(dice, sequence, "");
    vec![
        request.clone(),
        Move::Watch(dice.any(1..=5) * SECOND),
        request,
    ]
}

/// A BBM of DAC 366 in two sentences, with another sentence between them.
fn interleaved(dice: &mut Dice) -> Vec<Move> {
    let sequence = dice.any(0..=9);
    let tail: String = (0..4)
        .map(|_| dice.pick(&['0', '7', 'F', 'W', 'a', 'w']))
        .collect();
    [
        format!("!AIBBM,2,1,{sequence},0,8,FqD;<5Er,0"),
        "$AIVSD,,,,,,,,,".to_owned(),
        format!("!AIBBM,2,2,{sequence},0,8,{tail},0"),
    ]
    .map(|line| Move::Other(format!("send: '{line}'")))
    .into()
}

/// A message 8 or 6 of up to five slots.
pub fn long_message(dice: &mut Dice) -> Move {
    let from = station(dice);
    match dice.one_in(2) {
        true => {
            let data = data(dice, 100..=119);
            air(dice, "8", &format!("mmsi: {from}, {data}"))
        }
        false => {
            let data = data(dice, 100..=115);
            air(
                dice,
                "6",
                &format!("mmsi: {from}, destination_mmsi: unit, {data}"),
            )
        }
    }
}

pub fn crowd(dice: &mut Dice) -> Vec<Move> {
    let first = dice.any(226_000_000..=775_000_000);
    let mut moves = Vec::new();
    for mmsi in first..first + CROWD {
        moves.push(air(dice, "1", &format!("mmsi: {mmsi}")));
        // For the port to keep up.
        moves.extend((mmsi % 10 == 0).then_some(Move::Watch(SECOND)));
    }
    moves
}

/// Ships that the unit hears for long enough to have to count them.
pub fn neighbours(dice: &mut Dice) -> Vec<Move> {
    let first = dice.any(226_000_000..=775_000_000);
    let report = |mmsi| {
        Move::Other(format!(
            "air: {{ message: 1, fields: {{ mmsi: {mmsi} }}, every: 10s }}"
        ))
    };
    let ships = (first..first + dice.any(1..=3)).map(report);
    ships
        .chain([Move::Watch(220 * SECOND), Move::other("stop: repeating")])
        .collect()
}

/// Input that must not make a unit transmit in its first minute.
pub fn while_starting(dice: &mut Dice, has_transmitter: bool) -> Move {
    let other = station(dice);
    match dice.any(0..=2) {
        0 if has_transmitter => Move::Other(format!(
            "air: {{ message: 15, fields: {{ mmsi: {other}, mmsi_1: unit, type_1_1: 5 }}, while_starting: true }}"
        )),
        1 => Move::Other(format!(
            "send: {{ AIR: {{ mmsi_1: {other}, type_1_1: 5 }}, while_starting: true }}"
        )),
        _ => short_broadcast(dice, 0, ", while_starting: true"),
    }
}
