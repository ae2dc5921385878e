//! Random episodes. Each gives every setting first, so that it can stand alone.

use super::dice::Dice;
use super::moves::Move;
use super::settings::{CONVOY, SENTENCES, Ship, extremes};
use super::{class_a, commands, radio, sensors, strain};
use crate::bench::Profile;
use crate::suite::Need;
use crate::time::{HOUR, MINUTE, Millis, SECOND};

/// A longer exploration is a soak.
const SOAK: Millis = 12 * HOUR;
/// A soak switches the power only in this time, and leaves the unit running for the rest.
const POWER_TIME: Millis = 10 * MINUTE;

/// Enough for the duration, however quick the unit is.
pub fn episodes(seed: u64, duration: Millis, profile: &Profile) -> Vec<Vec<Move>> {
    let (mut dice, mut episodes, mut time) = (Dice::new(seed), Vec::new(), 0);
    while time < duration {
        let is_soaking = duration > SOAK && time > POWER_TIME;
        let moves = Episode::new(&mut dice, profile, is_soaking).generate();
        time += moves.iter().map(Move::time).sum::<Millis>();
        episodes.push(moves);
    }
    episodes
}

struct Episode<'a> {
    dice: &'a mut Dice,
    profile: &'a Profile,
    /// The power stays on, and the sensors keep giving the time.
    is_soaking: bool,
    ship: Ship,
    /// Of the sensors, in whole degrees.
    place: Option<[i64; 2]>,
    moves: Vec<Move>,
}

impl<'a> Episode<'a> {
    fn new(dice: &'a mut Dice, profile: &'a Profile, is_soaking: bool) -> Self {
        let ship = Ship::new(dice, profile.long_sentences);
        Self {
            dice,
            profile,
            is_soaking,
            ship,
            place: None,
            moves: Vec::new(),
        }
    }

    fn has(&self, need: Need) -> bool {
        self.profile.lacks(need).is_none()
    }

    fn generate(mut self) -> Vec<Move> {
        self.give_every_setting();
        if self.has(Need::Sensors) && self.dice.one_in(6) {
            return self.command_a_steady_ship();
        }
        if self.is_soaking || self.dice.one_in(2) {
            self.feed_sensors();
        }
        for _ in 0..self.dice.any(8..=20) {
            self.act();
            self.pause();
        }
        self.look_at_settings();
        // For the last requests to end.
        self.watch(30..=30);
        self.moves
    }

    /// Among other input the ship seldom keeps its pace for long enough to show what a command has done.
    fn command_a_steady_ship(mut self) -> Vec<Move> {
        let place = [self.dice.any(-65..=65), self.dice.any(-160..=160)];
        self.moves.extend(commands::steady_ship(self.dice, place));
        // PIWWIVD comes first, since the other commands outrank it.
        for index in 0..self.dice.any(2..=4) {
            match self.has(Need::Transmitter) && index > 0 {
                true => self
                    .moves
                    .extend(commands::assignment(self.dice, Some(place))),
                false => self
                    .moves
                    .push(Move::rate(self.dice.mostly(&[8, 9, 11], 2, 1..=11))),
            }
            self.watch(160..=230);
        }
        self.moves.push(Move::rate(0));
        // For the last to lapse, and to stay so.
        self.watch(480..=560);
        self.moves
    }

    fn give_every_setting(&mut self) {
        // The last convoy must not add up with the new hull.
        let convoy = CONVOY.into_iter().filter(|_| self.profile.long_sentences);
        let zeros = convoy.chain(["rate"]).map(|name| (name, "0".to_owned()));
        self.moves.push(Move::setting("PIWWIVD", zeros.collect()));
        for sentence in SENTENCES {
            let fields = self.ship.fields(self.dice, sentence);
            self.moves.push(Move::setting(sentence, fields));
        }
    }

    fn act(&mut self) {
        let has_radio = self.has(Need::Transmitter);
        let place = self.place;
        match self.dice.any(0..=52) {
            0..=1 => self.send_twice(),
            2..=3 => self.send_back_to_back(),
            4 => self.send_setting(", checksum: wrong"),
            5..=6 => self.set_rate(),
            7..=8 => self.repeat_blue_sign(),
            9..=11 => self.look_at_settings(),
            12..=14 => self.feed_sensors(),
            15 if place.is_some() && !self.is_soaking => {
                self.place = None;
                self.moves.push(Move::other("sensors: off"));
            }
            16 if self.has(Need::Power) && !self.is_soaking => self.cycle_power(),
            17 => self.moves.push(radio::broadcast(self.dice)),
            18..=19 => self.moves.extend(radio::addressed(self.dice, has_radio)),
            20..=22 if has_radio => self.air_some(radio::traffic),
            23..=25 if has_radio => self.air_some(radio::request),
            26..=27 if has_radio => self.air_some(radio::interrogation),
            28..=29 if has_radio => {
                self.moves.extend(commands::assignment(self.dice, place));
                self.watch(20..=200);
            }
            30..=31 if has_radio => self.air_some(class_a::traffic),
            32..=33 => self.moves.extend(class_a::request(self.dice, has_radio)),
            34..=35 => self.moves.extend(strain::requests(self.dice)),
            36 if has_radio && self.dice.one_in(8) => self.moves.extend(strain::crowd(self.dice)),
            37 if has_radio => self.moves.push(strain::long_message(self.dice)),
            38 if has_radio => self.air_some(radio::improper_request),
            39 if self.has(Need::Password) => self.try_a_wrong_password(),
            40 if self.has(Need::Power) && !self.is_soaking => self.store_extremes(),
            41 if has_radio && self.dice.one_in(3) => {
                self.moves.extend(strain::neighbours(self.dice))
            }
            _ => return self.change_something(),
        }
        // While the unit is still busy with that.
        if self.dice.one_in(3) {
            self.change_something();
        }
    }

    /// A setting that is lost shows only if nothing overwrites it for a while.
    fn change_something(&mut self) {
        self.send_setting("");
        if !self.dice.one_in(3) {
            self.moves.push(Move::watch_settings());
        }
    }

    fn pause(&mut self) {
        match self.dice.any(0..=29) {
            0..=7 => {}
            8..=12 => self.moves.push(Move::watch_settings()),
            13..=21 => self.watch(1..=8),
            22..=26 => self.watch(9..=40),
            27..=28 => self.watch(70..=200),
            // For a periodic message 5, and for the end of an assignment.
            _ => self.watch(400..=800),
        }
    }

    /// One time in `chances`, for all that happens by itself.
    fn leave_alone(&mut self, chances: i64) {
        if self.dice.one_in(chances) {
            self.watch(400..=500);
        }
    }

    fn watch(&mut self, seconds: std::ops::RangeInclusive<i64>) {
        self.moves
            .push(Move::Watch(self.dice.any(seconds) * SECOND));
    }

    /// One field of a sentence, some, or all.
    fn send_setting(&mut self, options: &'static str) {
        let sentence = self.dice.pick(&[
            "SSD", "VSD", "VSD", "PIWWSSD", "PIWWSSD", "PIWWIVD", "PIWWIVD", "PIWWIVD",
        ]);
        let mut fields = self.ship.fields(self.dice, sentence);
        self.dice.shuffle(&mut fields);
        let most = self.dice.pick(&[1, 3, fields.len() as i64]);
        fields.truncate(self.dice.any(1..=most) as usize);
        self.moves.push(Move::Setting {
            sentence,
            fields,
            options,
        });
    }

    fn send_twice(&mut self) {
        self.send_setting("");
        let again = self.moves.last().cloned();
        self.watch(1..=90);
        self.moves.extend(again);
    }

    fn send_back_to_back(&mut self) {
        self.send_setting("");
        self.send_setting(", back_to_back: true");
    }

    fn try_a_wrong_password(&mut self) {
        // For the last unlocking to lapse.
        self.watch(10..=10);
        let number = self.dice.any(10_000_000..=99_999_999);
        let (sentence, field) = self.dice.pick(&[("PIWWSSD", "eni"), ("SSD", "name")]);
        self.moves.push(Move::Setting {
            sentence,
            fields: vec![(field, format!("\"{number}\""))],
            options: self.dice.pick(&[
                ", unlock: none",
                ", unlock: wrong",
                ", unlock: empty",
                ", unlock: shorter",
                ", unlock: longer",
                ", unlock: other_end",
            ]),
        });
        self.watch(20..=70);
    }

    /// Half of the time, input goes on up to the loss of power.
    fn store_extremes(&mut self) {
        if self.dice.one_in(2) {
            self.moves.push(Move::other(
                "send: { VSD: { regional_flags: 4 }, every: 1s }",
            ));
        }
        let sentences = extremes(self.dice.one_in(2));
        self.moves
            .extend(sentences.map(|(sentence, fields)| Move::setting(sentence, fields)));
        self.look_at_settings();
        self.watch(10..=10);
        self.cycle_power();
        self.look_at_settings();
    }

    fn set_rate(&mut self) {
        let code = self.dice.mostly(&[8, 9, 11], 2, 0..=11);
        self.moves.push(Move::rate(code));
        self.watch(20..=150);
        if !self.dice.one_in(3) {
            self.moves.push(Move::rate(0));
        }
    }

    fn repeat_blue_sign(&mut self) {
        let highest = if self.has(Need::Edition2) { 15 } else { 11 };
        let fields = vec![("regional_flags", self.dice.any(0..=highest).to_string())];
        self.moves.push(Move::Setting {
            sentence: "VSD",
            fields: fields.clone(),
            options: ", every: 1s",
        });
        self.watch(5..=30);
        if self.dice.one_in(2) {
            // The VSD that comes last may lie anywhere in the unit's second.
            self.moves.push(Move::other("stop: repeating"));
            self.moves
                .push(Move::Other(format!("watch: {}ms", self.dice.any(1..=999))));
            self.moves.push(Move::setting("VSD", fields));
            self.leave_alone(4);
        }
    }

    fn look_at_settings(&mut self) {
        self.moves.push(Move::watch_settings());
        if self.has(Need::Queries) {
            self.moves.extend([
                Move::query("SSD"),
                Move::query(self.dice.pick(&["VSD", "VSD", "IVD"])),
            ]);
        }
        if self.has(Need::Transmitter) {
            self.moves.push(radio::request(self.dice));
        }
    }

    fn feed_sensors(&mut self) {
        if !self.has(Need::Sensors) {
            return;
        }
        let dice = &mut *self.dice;
        let place = *self.place.get_or_insert_with(|| match dice.one_in(4) {
            true => [0, 0],
            false => [dice.any(-65..=65), dice.any(-160..=160)],
        });
        self.moves
            .push(sensors::feed(dice, place, !self.is_soaking));
    }

    fn cycle_power(&mut self) {
        self.watch(1..=30);
        self.moves.push(Move::other("power: off"));
        self.moves
            .push(Move::Other(format!("wait: {}s", self.dice.any(5..=30))));
        self.moves.push(Move::other("power: on"));
        if self.dice.one_in(2) {
            self.moves
                .push(Move::Other(format!("wait: {}s", self.dice.any(15..=50))));
            let has_transmitter = self.has(Need::Transmitter);
            self.moves
                .push(strain::while_starting(self.dice, has_transmitter));
        }
        self.leave_alone(3);
    }

    /// Sometimes several, back to back.
    fn air_some(&mut self, message: fn(&mut Dice) -> Move) {
        for _ in 0..self.dice.pick(&[1, 1, 2, 3]) {
            self.moves.push(message(self.dice));
        }
    }
}
