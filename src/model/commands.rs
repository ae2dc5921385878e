//! What messages 16 and 23 ask, and of whom.

use super::assignments::{Asked, Assigner};
use super::legal::Legal;
use crate::ais::{Message, SignBit};
use crate::standard::Place;
use crate::standard::{assigned_increment, slot_time};
use crate::time::{MINUTE, Millis, SECOND};

/// What the model needs to know to tell whom a command means.
pub struct Recipient<'a> {
    pub mmsi: u64,
    pub place: Option<Place>,
    pub ship_type: &'a Legal,
}

/// `None` for values that the text does not define.
pub fn asked_by_16(offset: u64, increment: u64) -> Option<Asked> {
    let interval = match (offset as i64, increment) {
        // The offset counts the reports in 10 min, rounded up to a multiple of 20.
        (reports @ 1.., 0) => 10 * MINUTE / ((reports + 19) / 20 * 20).min(600),
        _ => slot_time(assigned_increment(increment)?),
    };
    Some(Asked::Interval(interval))
}

/// Of a message 16, 22 or 23.
pub fn may_be_meant(command: &Message, unit: &Recipient<'_>) -> bool {
    match (command.kind(), command.raw("mmsi_1")) {
        (23, _) => is_meant(command, unit) != Some(false),
        (_, Some(first)) => first == unit.mmsi || command.raw("mmsi_2") == Some(unit.mmsi),
        (_, None) => !is_in_the_area(command, unit).contains(&Some(false)),
    }
}

/// By its latitude and by its longitude, where that can be told.
fn is_in_the_area(message: &Message, unit: &Recipient<'_>) -> [Option<bool>; 2] {
    // A tenth of a minute is the step of the area's corners, and the unit may move meanwhile.
    const MARGIN: i64 = 2000;
    let corner = |name| {
        message
            .reading(name)
            .map(|it| 1000 * it.field().steps(it.raw(), SignBit::Last))
    };
    let is_inside = |at: i64, lowest: i64, highest: i64| match (at - lowest).min(highest - at) {
        _ if lowest > highest => None,
        depth if depth.abs() <= MARGIN => None,
        depth => Some(depth > 0),
    };
    let by_latitude = || {
        is_inside(
            unit.place?.latitude,
            corner("sw_latitude")?,
            corner("ne_latitude")?,
        )
    };
    let by_longitude = || {
        is_inside(
            unit.place?.longitude,
            corner("sw_longitude")?,
            corner("ne_longitude")?,
        )
    };
    [by_latitude(), by_longitude()]
}

/// Whether a message 23 is for the unit, if that can be told.
pub fn is_meant(message: &Message, unit: &Recipient<'_>) -> Option<bool> {
    let [by_latitude, by_longitude] = is_in_the_area(message, unit);
    let by_station = match message.raw("station_type")? {
        0 | 6 => Some(true),
        // Edition 1.01 does not say whether an inland unit is a Class A station.
        1 => None,
        _ => Some(false),
    };
    let by_ship = match message.raw("ship_type")? {
        0 => Some(true),
        // A type that ends in 0 may stand for its whole class.
        kind => unit.ship_type.only().and_then(|own| match own {
            _ if own == kind.into() => Some(true),
            _ => (own / 10 != i128::from(kind) / 10).then_some(false),
        }),
    };
    let tests = [by_latitude, by_longitude, by_station, by_ship];
    if tests.contains(&Some(false)) {
        Some(false)
    } else {
        tests.iter().all(Option::is_some).then_some(true)
    }
}

/// What a message 16 or 23 can use beyond what the inland steps do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Feature {
    TxRxMode,
    QuietTime,
    /// It is for some ships only, or has an effect that depends on the ship.
    Selection,
    SlotIncrement,
    /// One that must be rounded or capped, or two for one station.
    UnusualRate,
}

/// The last command that asked for an interval, whether or not it was meant for the unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Command {
    pub at: Millis,
    pub assigner: Assigner,
    pub asked: Asked,
    pub feature: Option<Feature>,
}

/// Of a message 16 or 23. `own` is the unit's own interval.
pub fn feature_of(command: &Message, mmsi: u64, is_moored: bool, own: Millis) -> Option<Feature> {
    let raw = |name| command.raw(name).unwrap_or_default();
    if command.kind() == 23 {
        let is_next_shorter_at_speed = raw("interval") == 9 && own < 10 * SECOND;
        let is_selective =
            raw("ship_type") != 0 || (is_moored && own < MINUTE) || is_next_shorter_at_speed;
        return match (raw("tx_rx"), raw("quiet_time")) {
            (1.., _) => Some(Feature::TxRxMode),
            (_, 1..) => Some(Feature::QuietTime),
            _ => is_selective.then_some(Feature::Selection),
        };
    }
    let is_second = raw("mmsi_2") == mmsi;
    let [offset, increment] = if is_second {
        ["offset_2", "increment_2"]
    } else {
        ["offset_1", "increment_1"]
    }
    .map(raw);
    let is_unusual = offset % 20 != 0 || offset > 600 || (is_second && raw("mmsi_1") == mmsi);
    if increment > 0 {
        Some(Feature::SlotIncrement)
    } else {
        is_unusual.then_some(Feature::UnusualRate)
    }
}
