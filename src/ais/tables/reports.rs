//! The messages in which a station reports its position or describes itself, as gpsd's AIVDM guide lays them out.

use super::common::*;
use crate::ais::layout::Lengths;
use crate::ais::{Field, Kind, Layout};

pub fn layouts() -> Vec<Layout> {
    let part_b = |id, title, size: &[Field]| {
        Layout::new(
            id,
            title,
            &[HEADER, CLASS_B_EQUIPMENT, size, &[FIX_TYPE, spare(2)]],
        )
        .when("part", 1, 1)
    };
    vec![
        Layout::new(
            "1-3",
            "Position report",
            &[HEADER, CLASS_A_MOTION, POSITION, CLASS_A_REST],
        )
        .when("type", 1, 3),
        Layout::new(
            "4",
            "Base station report",
            &[HEADER, UTC, POSITION, UTC_REST],
        ),
        Layout::new(
            "5",
            "Static and voyage data",
            &[HEADER, IDENTITY, DIMENSIONS, VOYAGE],
        ),
        Layout::new(
            "9",
            "SAR aircraft position",
            &[HEADER, AIRCRAFT, POSITION, AIRCRAFT_REST],
        ),
        Layout::new(
            "11",
            "UTC and date response",
            &[HEADER, UTC, POSITION, UTC_REST],
        ),
        Layout::new(
            "18",
            "Class B position report",
            &[HEADER, CLASS_B_MOTION, CLASS_B_FLAGS],
        ),
        Layout::new(
            "19",
            "Extended class B position report",
            &[
                HEADER,
                CLASS_B_MOTION,
                &[number("regional", 4), NAME, SHIP_TYPE],
                DIMENSIONS,
                EXTENDED_REST,
            ],
        ),
        Layout::new(
            "21",
            "Aid to navigation",
            &[HEADER, AID, POSITION, DIMENSIONS, AID_REST],
        )
        .allowing(Lengths::Between(272, 360)),
        Layout::new(
            "24-a",
            "Static data, part A",
            &[HEADER, &[PART, NAME, spare(8)]],
        )
        .when("part", 0, 0)
        .lengths(&[160, 168]),
        part_b(
            "24-b-auxiliary",
            "Static data, part B, auxiliary craft",
            &[mmsi("mothership_mmsi")],
        )
        .when("mmsi", 980_000_000, 989_999_999),
        part_b("24-b", "Static data, part B", DIMENSIONS),
        Layout::new(
            "24",
            "Static data, undefined part",
            &[HEADER, &[PART.range(0, 1), data(128)]],
        ),
        Layout::new("27", "Long-range position report", &[HEADER, LONG_RANGE]),
    ]
}

const STATUS: Field = number("status", 4).default(15).labels(&[
    (0, "under way using engine"),
    (1, "at anchor"),
    (2, "not under command"),
    (3, "restricted manoeuvrability"),
    (4, "constrained by draught"),
    (5, "moored"),
    (6, "aground"),
    (7, "fishing"),
    (8, "under way sailing"),
    (14, "AIS-SART"),
    (15, "undefined"),
]);
const SPEED: Field = number("speed", 10)
    .scaled(10, "kn")
    .range(0, 1022)
    .or_none(1023)
    .labels(&[(1022, "or more")]);
const COURSE: Field = number("course", 12)
    .scaled(10, "°")
    .range(0, 3599)
    .or_none(3600);
const HEADING: Field = number("heading", 9)
    .scaled(1, "°")
    .range(0, 359)
    .or_none(511);
const TIME_STAMP: Field = number("second", 6).or_none(60).labels(&[
    (61, "manual input"),
    (62, "dead reckoning"),
    (63, "no position system"),
]);
const ACCURACY: Field = flag("accuracy");
const RAIM: Field = flag("raim");
const NAME: Field = text("name", 20);
const CALL_SIGN: Field = text("call_sign", 7);
const SHIP_TYPE: Field = number("ship_type", 8);
const FIX_TYPE: Field = number("fix_type", 4);
const DTE: Field = flag("dte").default(1);
const PART: Field = number("part", 2);

const DIMENSIONS: &[Field] = &[
    number("to_bow", 9).scaled(1, "m"),
    number("to_stern", 9).scaled(1, "m"),
    number("to_port", 6).scaled(1, "m"),
    number("to_starboard", 6).scaled(1, "m"),
];

// The rate of turn stays the code that is sent: its scale is not linear.
const CLASS_A_MOTION: &[Field] = &[
    STATUS,
    Field::new("turn", 8, Kind::Signed).or_none(-128),
    SPEED,
    ACCURACY,
];

const CLASS_A_REST: &[Field] = &[
    COURSE,
    HEADING,
    TIME_STAMP,
    number("blue_sign", 2).range(0, 2).labels(&[
        (0, "not available"),
        (1, "not set"),
        (2, "set"),
        (3, "not used"),
    ]),
    spare(3),
    RAIM,
    number("radio", 19),
];

const UTC: &[Field] = &[
    number("year", 14).range(1, 9999).or_none(0),
    month("month"),
    day("day"),
    hour("hour"),
    minute("minute"),
    minute("second"),
    ACCURACY,
];

// The bit after the fix type switches long-range reports on in later editions, so it is not judged as spare.
const UTC_REST: &[Field] = &[
    FIX_TYPE,
    flag("long_range"),
    spare(9),
    RAIM,
    number("radio", 19),
];

const IDENTITY: &[Field] = &[
    number("version", 2),
    number("imo", 30),
    CALL_SIGN,
    NAME,
    SHIP_TYPE,
];

const VOYAGE: &[Field] = &[
    FIX_TYPE,
    month("eta_month"),
    day("eta_day"),
    hour("eta_hour"),
    minute("eta_minute"),
    number("draught", 8)
        .scaled(10, "m")
        .range(1, 255)
        .or_none(0),
    text("destination", 20),
    DTE,
    spare(1),
];

const AIRCRAFT: &[Field] = &[
    number("altitude", 12).scaled(1, "m").or_none(4095),
    number("speed", 10).scaled(1, "kn").or_none(1023),
    ACCURACY,
];

const AIRCRAFT_REST: &[Field] = &[
    COURSE,
    TIME_STAMP,
    number("regional", 8),
    DTE,
    spare(3),
    flag("assigned"),
    RAIM,
    number("radio", 20),
];

const CLASS_B_MOTION: &[Field] = &[
    number("reserved", 8),
    SPEED,
    ACCURACY,
    longitude("longitude", FINE),
    latitude("latitude", FINE),
    COURSE,
    HEADING,
    TIME_STAMP,
];

const CLASS_B_FLAGS: &[Field] = &[
    number("regional", 2),
    flag("carrier_sense"),
    flag("display"),
    flag("dsc"),
    flag("band"),
    flag("message_22"),
    flag("assigned"),
    RAIM,
    number("radio", 20),
];

const EXTENDED_REST: &[Field] = &[FIX_TYPE, RAIM, DTE, flag("assigned"), spare(4)];

const AID: &[Field] = &[number("aid_type", 5), NAME, ACCURACY];

const AID_REST: &[Field] = &[
    FIX_TYPE,
    TIME_STAMP,
    flag("off_position"),
    number("regional", 8),
    RAIM,
    flag("virtual_aid"),
    flag("assigned"),
    spare(1),
    text("name_extension", 14).open(),
];

const CLASS_B_EQUIPMENT: &[Field] = &[
    PART,
    SHIP_TYPE,
    text("vendor", 3),
    number("model", 4),
    number("serial", 20),
    CALL_SIGN,
];

const LONG_RANGE: &[Field] = &[
    ACCURACY,
    RAIM,
    STATUS,
    longitude("longitude", COARSE),
    latitude("latitude", COARSE),
    number("speed", 6).scaled(1, "kn").or_none(63),
    number("course", 9)
        .scaled(1, "°")
        .range(0, 359)
        .or_none(511),
    flag("latency").default(1),
    spare(1),
];
