//! The `sensors` step.

use super::sensors::{Quantity, Sensor, SensorFeed};
use super::step_keys::SENSORS;
use crate::decimal::{Decimal, not_a_number};
use crate::standard::{DEGREE, Place};
use crate::yaml::{Keys, Mistake, Node};
use jiff::civil::DateTime;

pub fn sensors(node: &Node) -> Result<Option<SensorFeed>, Mistake> {
    if !node.is_map() {
        return node.choice("state", &[("off", ())]).map(|()| None);
    }
    let keys = node.keys(SENSORS)?;
    let steps = |name: &str, per_unit: i64, lowest: i64, highest: i64| {
        let read = |text: &str| {
            let number = Decimal::parse(text).ok_or_else(|| not_a_number(text))?;
            let steps = if per_unit == DEGREE {
                number.nearest_steps(per_unit)
            } else {
                number.steps(per_unit)
            };
            let steps = steps
                .ok_or_else(|| format!("{text} is finer than the field's resolution of 0.1"))?;
            let within = (lowest * per_unit..=highest * per_unit).contains(&steps);
            within
                .then_some(steps)
                .ok_or_else(|| format!("{text} is outside {lowest} to {highest}"))
        };
        keys.read(name, |node| node.read(read))
    };
    let errors = [
        steps("latitude_error", 10, 0, 999)?,
        steps("longitude_error", 10, 0, 999)?,
    ];
    let feed = SensorFeed {
        start: Place {
            latitude: steps("latitude", DEGREE, -90, 90)?.unwrap_or(0),
            longitude: steps("longitude", DEGREE, -180, 180)?.unwrap_or(0),
        },
        moves: keys.read("moves", Node::flag)?,
        decimals: keys.integer("decimals", 2..=6)?.unwrap_or(4) as usize,
        has_decoys: keys.flag("decoys")?,
        speed: steps("speed", 10, 0, 999)?.unwrap_or(0),
        course: steps("course", 10, 0, 360)?.unwrap_or(0),
        heading: steps("heading", 10, 0, 360)?,
        turn: steps("turn", 10, -720, 720)?.unwrap_or(0),
        waver: steps("waver", 10, 0, 180)?.unwrap_or(0),
        rounds_up: keys.flag("round_up")?,
        start_time: keys.read("start_time", |node| node.read(date_and_time))?,
        sentences: sentences(keys, "sentences")?,
        void: sentences(keys, "void")?.unwrap_or_default(),
        empty: keys.each("empty", |item| item.choice("field", &Quantity::NAMES))?,
        is_corrected: keys.flag_or("corrected", true)?,
        errors: (errors != [None; 2]).then(|| errors.map(Option::unwrap_or_default)),
        has_turn_indicator: keys.flag_or("turn_indicator", true)?,
        clock: keys.duration("clock")?.unwrap_or(0),
        waits: keys.flag_or("wait", true)?,
    };
    check(&feed, node)?;
    Ok(Some(feed))
}

fn date_and_time(text: &str) -> Result<DateTime, String> {
    let time = DateTime::strptime("%Y-%m-%d %H:%M:%S", text)
        .map_err(|_| format!("`{text}` is not a date and time such as 2028-02-28 23:59:15"))?;
    (2000..2100)
        .contains(&time.year())
        .then_some(time)
        .ok_or_else(|| "RMC has only the years 2000 to 2099".to_owned())
}

fn sentences(keys: Keys<'_>, name: &str) -> Result<Option<Vec<Sensor>>, Mistake> {
    let sensor = |item: &Node| item.choice("sensor sentence", &Sensor::NAMES);
    keys.read(name, |_| keys.each(name, sensor))
}

/// A key that no sentence of the feed carries, or a sentence without its data, would test something else unnoticed.
fn check(feed: &SensorFeed, node: &Node) -> Result<(), Mistake> {
    let chosen = feed.sentences.as_deref().unwrap_or_default();
    let needs_heading = [Sensor::Hdt, Sensor::Ths, Sensor::Vbw];
    let mistake = if feed.sentences.as_ref().is_some_and(Vec::is_empty) {
        node.mistake("`sentences` is empty")
            .help("to stop all sensors, write `sensors: off`")
    } else if feed.heading.is_none() && chosen.iter().any(|it| needs_heading.contains(it)) {
        node.mistake("HDT, THS and VBW need a heading")
            .help("give `heading`")
    } else if feed.errors.is_some() != chosen.contains(&Sensor::Gbs) {
        node.mistake("GBS needs both error values, and the error values need GBS")
            .help("list GBS in `sentences`, and give `latitude_error` and `longitude_error`")
    } else if feed.void.iter().any(|it| !feed.has(*it)) {
        node.mistake("`void` names a sentence that is not fed")
            .help("list it in `sentences`")
    } else if feed.waver > 0 && feed.heading.is_none() {
        node.mistake("`waver` needs a heading")
            .help("give `heading`")
    } else if feed.has_decoys && !feed.void.is_empty() {
        node.mistake("`decoys` cannot be combined with `void`")
    } else {
        return Ok(());
    };
    Err(mistake)
}
