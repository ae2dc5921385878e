//! Random sensor feeds.

use super::dice::{Dice, decimal};
use super::moves::Move;

/// Near a place in whole degrees. Only a feed that `may_fail` has a void position.
pub fn feed(dice: &mut Dice, place: [i64; 2], may_fail: bool) -> Move {
    // On a whole degree, rounding may carry.
    let spread = dice.pick(&[0, 9, 9]);
    let [latitude, longitude] =
        place.map(|degrees| decimal(degrees * 1000 + dice.any(-spread..=spread), 1000));
    let top_speed = dice.pick(&[30, 140, 140, 300, 600, 1100]);
    let speed = decimal(dice.edgy(0..=top_speed), 10);
    let course = decimal(dice.edgy(0..=3599), 10);
    let decimals = dice.pick(&[3, 4, 4, 5, 6]);
    let mut feed = format!(
        "latitude: {latitude}, longitude: {longitude}, speed: {speed}, course: {course}, decimals: {decimals}"
    );
    let has_heading = !dice.one_in(4);
    if has_heading {
        let heading = decimal(dice.edgy(0..=3599), 10);
        feed += &format!(
            ", heading: {heading}, turn: {}",
            dice.pick(&["0", "0", "0", "0", "0", "60", "-45", "11", "-0.5"])
        );
    }
    if dice.one_in(2) {
        feed += &other_sentences(dice, has_heading, may_fail);
    }
    if !feed.contains("void") {
        feed += &edge(dice, has_heading, may_fail);
    }
    Move::Other(format!("sensors: {{ {feed} }}"))
}

/// Now and then, one of the edges of sensor input. Only a feed whose time `may_jump` has a date of its own.
fn edge(dice: &mut Dice, has_heading: bool, may_jump: bool) -> String {
    match dice.any(0..=7) {
        0 | 1 => ", decoys: true".to_owned(),
        2 => ", round_up: true".to_owned(),
        3 if has_heading => ", waver: 2".to_owned(),
        4 if may_jump => {
            let day = dice.pick(&["2027-12-31", "2028-02-28", "2028-02-29", "2029-08-08"]);
            format!(", start_time: \"{day} 23:59:{}\"", dice.any(10..=59))
        }
        _ => String::new(),
    }
}

/// Those of the Test Standard's Annex B.
fn other_sentences(dice: &mut Dice, has_heading: bool, may_fail: bool) -> String {
    let position = dice.pick(&["RMC", "GLL", "GNS"]);
    let mut sentences = vec![position];
    let mut options = format!(", clock: {}s", dice.any(0..=59));
    if has_heading {
        sentences.push("HDT");
    }
    if position != "RMC" && !dice.one_in(5) {
        sentences.push(if has_heading && dice.one_in(2) {
            "VBW"
        } else {
            "VTG"
        });
    }
    if dice.one_in(2) {
        sentences.push("ROT");
        options += &format!(", turn_indicator: {}", !dice.one_in(3));
    }
    if dice.one_in(2) {
        sentences.push("GBS");
        let [latitude, longitude] = [(); 2].map(|()| decimal(dice.any(0..=120), 10));
        options += &format!(", latitude_error: {latitude}, longitude_error: {longitude}");
    }
    let void = dice.pick(&sentences);
    if dice.one_in(4) && (may_fail || void != position) {
        options += &format!(", void: {void}");
    }
    format!(", sentences: [{}]{options}", sentences.join(", "))
}
