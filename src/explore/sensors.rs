//! Random sensor feeds.

use super::dice::{Dice, decimal};
use super::moves::Move;

/// Near a place in whole degrees. Only a feed that `may_fail` has a void position.
pub fn feed(dice: &mut Dice, place: [i64; 2], may_fail: bool) -> Move {
    let [latitude, longitude] =
        place.map(|degrees| decimal(degrees * 1000 + dice.any(-9..=9), 1000));
    let top_speed = dice.pick(&[30, 140, 140, 300, 600]);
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
            dice.pick(&[0, 0, 0, 0, 60, -45])
        );
    }
    if dice.one_in(2) {
        feed += &other_sentences(dice, has_heading, may_fail);
    }
    Move::Other(format!("sensors: {{ {feed} }}"))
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
