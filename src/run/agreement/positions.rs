//! The position reports of the walk: what the sensors put into them, and what the model says of their fields.

use crate::ais::{Message, SignBit};
use crate::model::{Instrument, Model, Motion};
use crate::standard::Place;
use crate::time::Millis;

/// In the steps of a report, from the sentences of one second.
pub fn speed_and_heading(sentences: &[String]) -> (i64, i64) {
    let number = |formatter: &str, index: usize| {
        let sentence = sentences
            .iter()
            .find(|line| line[3..].starts_with(formatter))?;
        let is_void = formatter == "VTG" && sentence.contains(",N*");
        sentence
            .split(',')
            .nth(index)
            .filter(|_| !is_void)?
            .parse::<f64>()
            .ok()
    };
    let knots = number("RMC", 7).or(number("VTG", 5)).unwrap_or(0.0);
    (
        (knots * 10.0).round() as i64,
        number("HDT", 1).map_or(511, |degrees| degrees as i64),
    )
}

/// Whether the model allows this field of the report. `None` where it has no say.
pub fn allows(model: &Model, now: Millis, report: &Message, name: &str) -> Option<bool> {
    let reading = report.reading(name)?;
    let value = reading.field().steps(reading.raw(), SignBit::Last);
    let raw = |name| report.raw(name).map(|raw| raw as i64);
    let motion = Motion {
        place: Place::in_report(report),
        speed: raw("speed"),
        course: raw("course"),
        is_coarse: false,
    };
    let (navigation, instruments) = (model.navigation(), model.instruments());
    let [accuracy, raim] = instruments.flags(now);
    let legal = match name {
        "blue_sign" => model.blue_sign(now),
        "turn" => instruments.turn(now),
        "accuracy" => accuracy,
        "raim" => raim,
        "heading" if instruments.is_lost(now, Instrument::Heading) => return Some(value == 511),
        "heading" => {
            return Some(
                navigation
                    .compare_heading(now, raw("heading"))
                    .unwrap()
                    .is_none(),
            );
        }
        // A step that waits for the position to be taken up is about when that happens.
        "latitude" | "longitude" | "speed" | "course" => {
            return Some(
                navigation
                    .compare(now, motion)?
                    .iter()
                    .all(|wrong| wrong.field != name),
            );
        }
        _ => return None,
    };
    // A model that allowed anything would agree with every literal.
    Some(legal.values().is_some() && legal.allows(value.into()))
}
