//! The inland applications, DAC 200.

use super::common::*;
use crate::ais::layout::Lengths;
use crate::ais::{Field, Kind, Layout};

pub fn layouts() -> Vec<Layout> {
    let requested = number("requested_dac", 10);
    vec![
        application(
            "6/200/3-old",
            "Inland capability request, older form",
            &[&[requested.clone(), spare(6)]],
        )
        .told_by_length(),
        application(
            "6/200/3",
            "Inland capability request",
            &[&[VERSION, requested, spare(67)]],
        ),
        application(
            "8/200/10",
            "Inland static and voyage data",
            &[STATIC_AND_VOYAGE],
        ),
        application(
            "6/200/21",
            "ETA at lock, bridge or terminal",
            &[PLACE_AND_TIME, ETA],
        ),
        application(
            "6/200/22",
            "RTA at lock, bridge or terminal",
            &[PLACE_AND_TIME, RTA],
        ),
        application("8/200/23", "EMMA weather warning", &[WEATHER_WARNING]),
        application("8/200/24", "Water levels", &[WATER_LEVELS]),
        application("8/200/25", "Bridge clearance", &[ISRS_OBJECT, CLEARANCE])
            .when("version", 0, 0),
        application("8/200/40", "Signal status", &[POSITION, SIGNAL]),
        application(
            "6/200/44",
            "ISRS text",
            &[ISRS_OBJECT, &[spare(1), text("text", 75).open()]],
        )
        .allowing(Lengths::WholeBytes(392, 624)),
        application("6/200/55", "Persons on board, addressed", &[PERSONS]),
        application("8/200/55", "Persons on board, broadcast", &[PERSONS]),
    ]
}

/// FI 10 in message 6, as a unit answers a request for it (Test Standard 2.0, 9.2.4.2).
pub fn addressed_inland_report() -> Layout {
    application(
        "6/200/10",
        "Inland static and voyage data, addressed",
        &[STATIC_AND_VOYAGE],
    )
}

/// Applications that exist but whose layouts are not known here.
pub fn application_name(application: (u64, u64)) -> Option<&'static str> {
    Some(match application {
        (200, 1) => "Inland control message",
        (200, 4) => "Inland capability reply",
        (200, 11) => "Convoy",
        (200, 25) => "Bridge clearance, later version",
        (200, 26) => "Water level",
        (200, 41) => "Signal station",
        (200, 42) => "Geographic notice",
        _ => return None,
    })
}

const VERSION: Field = number("version", 3);
const HIGH_LOW: &[(i64, &str)] = &[(0, "low"), (1, "high")];

const STATIC_AND_VOYAGE: &[Field] = &[
    text("eni", 8).default(b'0' as i64),
    number("length", 13)
        .scaled(10, "m")
        .range(1, 8000)
        .or_none(0),
    number("beam", 10).scaled(10, "m").range(1, 1000).or_none(0),
    number("eri_type", 14).range(0, 9999),
    number("blue_cones", 3)
        .range(0, 5)
        .default(5)
        .labels(&[(4, "B-flag"), (5, "unknown")]),
    number("draught", 11)
        .scaled(100, "m")
        .range(1, 2000)
        .or_none(0),
    number("load", 2).range(0, 2).labels(&[
        (0, "not available"),
        (1, "loaded"),
        (2, "unloaded"),
        (3, "not used"),
    ]),
    flag("speed_quality").labels(HIGH_LOW),
    flag("course_quality").labels(HIGH_LOW),
    flag("heading_quality").labels(HIGH_LOW),
    spare(8),
];

const PLACE_AND_TIME: &[Field] = &[
    text("country", 2),
    text("location", 3),
    text("section", 5),
    text("terminal", 5),
    text("hectometre", 5),
    month("month"),
    day("day"),
    hour("hour"),
    minute("minute"),
];

const ETA: &[Field] = &[
    number("tugs", 3).range(0, 6).or_none(7),
    number("air_draught", 12)
        .scaled(100, "m")
        .range(1, 4000)
        .or_none(0),
    spare(5),
];

const RTA: &[Field] = &[
    number("status", 2).default(3).labels(&[
        (0, "working"),
        (1, "limited"),
        (2, "out of order"),
        (3, "not available"),
    ]),
    spare(2),
];

// Technical Clarifications 3.1. Unlike elsewhere, a position of 0 is "not available".
const WEATHER_WARNING: &[Field] = &[
    year("start_year"),
    month("start_month"),
    day("start_day"),
    year("end_year"),
    month("end_month"),
    day("end_day"),
    hour("start_hour"),
    minute("start_minute"),
    hour("end_hour"),
    minute("end_minute"),
    longitude("start_longitude", FINE).or_none(0),
    latitude("start_latitude", FINE).or_none(0),
    longitude("end_longitude", FINE).or_none(0),
    latitude("end_latitude", FINE).or_none(0),
    number("warning", 4).range(0, 9).labels(&[
        (0, "unknown"),
        (1, "wind"),
        (2, "rain"),
        (3, "snow and ice"),
        (4, "thunderstorm"),
        (5, "fog"),
        (6, "low temperature"),
        (7, "high temperature"),
        (8, "flood"),
        (9, "forest fire"),
    ]),
    weather_value("min"),
    weather_value("max"),
    number("classification", 2).labels(&[
        (0, "unknown"),
        (1, "slight"),
        (2, "medium"),
        (3, "strong"),
    ]),
    number("wind_direction", 4).range(0, 8).labels(&[
        (0, "unknown"),
        (1, "N"),
        (2, "NE"),
        (3, "E"),
        (4, "SE"),
        (5, "S"),
        (6, "SW"),
        (7, "W"),
        (8, "NW"),
    ]),
    spare(6),
];

const fn year(name: &'static str) -> Field {
    number(name, 8)
        .scaled(1, "years since 2000")
        .range(1, 255)
        .or_none(0)
}

const fn weather_value(name: &'static str) -> Field {
    Field::new(name, 9, Kind::Magnitude { minus: 1 })
        .range(-254, 254)
        .or_none(-255)
        .labels(&[(254, "or more"), (-254, "or less")])
}

// Technical Clarifications 3.2. The sign bit has the opposite sense of FI 23's.
const WATER_LEVELS: &[Field] = &[
    text("country", 2),
    gauge("gauges.1.id"),
    level("gauges.1.level"),
    gauge("gauges.2.id"),
    level("gauges.2.level"),
    gauge("gauges.3.id"),
    level("gauges.3.level"),
    gauge("gauges.4.id"),
    level("gauges.4.level"),
];

const fn gauge(name: &'static str) -> Field {
    number(name, 11).range(1, 2047).or_none(0)
}

const fn level(name: &'static str) -> Field {
    Field::new(name, 14, Kind::Magnitude { minus: 0 })
        .scaled(100, "m")
        .range(-8191, 8191)
        .or_none(0)
}

const ISRS_OBJECT: &[Field] = &[
    VERSION,
    text("country", 2),
    number("section", 17),
    text("object", 5),
    number("hectometre", 17),
];

const CLEARANCE: &[Field] = &[
    number("clearance", 14).scaled(100, "m"),
    number("age", 10)
        .scaled(1, "min")
        .range(0, 721)
        .or_none(722)
        .labels(&[(721, "older")]),
    number("accuracy", 5)
        .scaled(100, "m")
        .labels(&[(31, "worse")]),
    spare(4),
];

const SIGNAL: &[Field] = &[
    number("form", 4),
    number("orientation", 9)
        .scaled(1, "°")
        .range(0, 359)
        .or_none(511),
    number("direction", 3).range(0, 4).labels(&[
        (0, "unknown"),
        (1, "upstream"),
        (2, "downstream"),
        (3, "left bank"),
        (4, "right bank"),
    ]),
    number("lights", 30).range(0, 777_777_777).digits_up_to(7),
    spare(11),
];

const PERSONS: &[Field] = &[
    number("crew", 8).range(0, 254).or_none(255),
    number("passengers", 13).range(0, 8190).or_none(8191),
    number("personnel", 8).range(0, 254).or_none(255),
    spare(51),
];
