//! Random messages 16 and 23.

use super::dice::Dice;
use super::moves::Move;
use super::radio::{addressee, air, station};
use crate::time::SECOND;

const BASE_STATION: i64 = 2_111_240;

/// Under way at 10 s, once all that an earlier episode has left is over.
pub fn steady_ship(dice: &mut Dice, [latitude, longitude]: [i64; 2]) -> [Move; 4] {
    let speed = dice.any(4..=13);
    [
        Move::setting("VSD", vec![("status", "0".to_owned())]),
        Move::Other(format!(
            "sensors: {{ latitude: {latitude}, longitude: {longitude}, speed: {speed}, course: 90, heading: 90 }}"
        )),
        Move::Watch(270 * SECOND),
        Move::other("wait: { out: [16, 23] }"),
    ]
}

/// Message 16 or 23, after their sender's message 4. `place` is the unit's, in whole degrees.
pub fn assignment(dice: &mut Dice, place: Option<[i64; 2]>) -> Vec<Move> {
    let [latitude, longitude] = place.unwrap_or([51, 7]);
    let position = format!("latitude: {latitude}, longitude: {longitude}, fix_type: 7");
    let base_station = air(dice, "4", &format!("mmsi: {BASE_STATION}, {position}"));
    if dice.one_in(3) {
        let reports = dice.pick(&[20, 60, 100, 101, 120, 190, 300, 700]);
        let to = addressee(dice);
        let fields = match dice.one_in(3) {
            true => format!(
                "mmsi_1: {}, offset_1: 300, mmsi_2: {to}, offset_2: {reports}",
                station(dice)
            ),
            false if dice.one_in(2) => format!(
                "mmsi_1: {to}, offset_1: {}, increment_1: {}",
                dice.any(10..=400),
                dice.any(1..=7)
            ),
            false => format!("mmsi_1: {to}, offset_1: {reports}"),
        };
        let command = air(dice, "16", &format!("mmsi: {BASE_STATION}, {fields}"));
        return vec![base_station, command];
    }
    let reach = if place.is_some() { 2 } else { 15 };
    let [north, east] = if dice.one_in(5) {
        dice.pick(&[[4, 0], [-4, 0], [0, 4], [0, -4]])
    } else {
        [0, 0]
    };
    let [latitude, longitude] = [latitude + north, longitude + east];
    let area = format!(
        "ne_latitude: {}, ne_longitude: {}, sw_latitude: {}, sw_longitude: {}",
        latitude + reach,
        longitude + reach,
        latitude - reach,
        longitude - reach
    );
    let station_type = dice.mostly(&[0, 6], 3, 0..=15);
    let code = dice.mostly(&[8, 9, 11], 3, 0..=15);
    let further = match dice.any(0..=7) {
        0 => format!(", ship_type: {}", dice.pick(&[31, 69, 79, 80, 89, 99])),
        1 => format!(", tx_rx: {}", dice.any(1..=2)),
        2 => format!(", quiet_time: {}", dice.any(1..=15)),
        _ => String::new(),
    };
    let fields = format!(
        "mmsi: {BASE_STATION}, station_type: {station_type}, interval: {code}, {area}{further}"
    );
    vec![base_station, air(dice, "23", &fields)]
}
