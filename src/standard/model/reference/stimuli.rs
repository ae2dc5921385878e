//! What the model makes of a line to the unit, and of a message on the air.

use super::Model;
use crate::ais::Message;
use crate::nmea::{Sentence, frames};
use crate::standard::model::commands::Recipient;
use crate::standard::model::hazard::Hazard;
use crate::standard::model::input::{Input, Spoilt};
use crate::standard::model::setting::Setting;
use crate::standard::model::storing::{decoys, store};
use crate::time::{Millis, SECOND};

impl Model {
    /// Takes a line to the unit, and returns what it was.
    pub fn give(&mut self, now: Millis, line: &str) -> Vec<Input> {
        let inputs: Vec<_> = frames(line.as_bytes())
            .map(|frame| self.reader.read(&frame))
            .collect();
        for input in &inputs {
            match input {
                Input::Setting(sentence) => self.configure(now, sentence),
                Input::Password(fields) => {
                    self.password.note_given(
                        now,
                        fields.iter().any(|field| field == self.conditions.password),
                    );
                }
                Input::Sensor(reading) => {
                    self.navigation.take(now, *reading);
                    self.instruments.take(now, *reading);
                    self.source.take(now, *reading);
                }
                Input::WrongChecksum(spoilt) => self.ignore(now, spoilt),
                Input::Unknown => {
                    self.last_illegal_input = Some((now, None));
                    self.forget(now);
                }
                Input::Query(_) | Input::Request(_) | Input::Interrogation(_) | Input::Harmless => {
                }
            }
        }
        inputs
    }

    fn ignore(&mut self, now: Millis, spoilt: &Spoilt) {
        self.last_illegal_input = Some((now, Some(Hazard::WrongChecksum)));
        match spoilt {
            Spoilt::Setting(sentence) => self.settings.expose(now, decoys(sentence)),
            Spoilt::Sensor => self.last_wrong_sensor = Some(now),
            Spoilt::Other => {}
        }
    }

    fn configure(&mut self, now: Millis, sentence: &Sentence) {
        let access = self
            .password
            .access(now, sentence.kind.name, &self.conditions);
        let mut outcome = store(self.settings.latest(), sentence, access, &self.conditions);
        // It may not take input yet.
        if !self.is_predictable() {
            outcome.is_certain = false;
            outcome.given.iter().for_each(|it| {
                outcome.state[*it] = outcome.state[*it].or(&self.settings.latest()[*it])
            });
        }
        if self
            .last_illegal_input
            .is_some_and(|(at, hazard)| hazard == Some(Hazard::WrongChecksum) && now - at <= SECOND)
        {
            // A bad sentence may have made the unit lose this one.
            let old = self.settings.latest();
            outcome.hazards.extend(
                outcome
                    .given
                    .iter()
                    .map(|setting| (*setting, Hazard::WrongChecksum, old[*setting].clone())),
            );
        }
        if outcome
            .hazards
            .iter()
            .any(|(_, hazard, _)| *hazard == Hazard::OutOfRange)
        {
            self.last_illegal_input = Some((now, Some(Hazard::OutOfRange)));
        }
        self.settings.change(now, outcome.state, &outcome.given);
        self.settings.note_source_of_ship_type(&outcome.given);
        self.settings.expose(now, outcome.hazards);
        self.blue_sign
            .take_sentence(now, sentence, outcome.is_certain);
        self.rates.take_sentence(now, sentence, outcome.is_certain);
    }

    /// A message on the air. `has_arrived` if the unit is known to have received it.
    pub fn hear(&mut self, now: Millis, message: &Message, mmsi: u32, has_arrived: bool) {
        let ship_type = self.settings.recent(now, Setting::ShipType);
        let unit = Recipient {
            mmsi: mmsi.into(),
            place: self.place,
            ship_type: &ship_type,
        };
        let is_sure = has_arrived && self.is_predictable();
        self.rates.hear(now, message, &unit, is_sure);
    }
}
