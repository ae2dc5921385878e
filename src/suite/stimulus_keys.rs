//! The keys of the steps that send something to the unit.

use super::evidence_keys::FIELDS;
use crate::yaml::Shape::{self, Defined, Duration, Flag, List, Map, Number, Text, Words};
use crate::yaml::{Key, key};

pub const SEND: &[Key] = &[
    key(
        "PIWWSSD",
        Defined("PIWWSSD"),
        "Inland static data. In every sentence, fields that are left out are sent empty.",
    ),
    key("PIWWIVD", Defined("PIWWIVD"), "Inland voyage data."),
    key(
        "PIWWVSD",
        Defined("PIWWVSD"),
        "The legacy form of inland voyage data.",
    ),
    key("SSD", Defined("SSD"), "Ship static data."),
    key("VSD", Defined("VSD"), "Voyage static data."),
    key(
        "AIR",
        Defined("AIR"),
        "A request to interrogate another station.",
    ),
    key(
        "BBM",
        Map(BBM),
        "A binary message, or the safety text of message 14, to broadcast.",
    ),
    key(
        "ABM",
        Map(ABM),
        "A binary message, or the safety text of message 12, to address.",
    ),
    key("query", Text, "A query for this sentence, such as `SSD`."),
    key(
        "raw",
        Text,
        "A line that is sent as written. A sentence without `*hh` gets its checksum.",
    ),
    key(
        "checksum",
        Words(&["right", "wrong"]),
        "`wrong` sends the sentence with a wrong checksum.",
    ),
    key(
        "form",
        Words(&["long", "short"]),
        "`short` ends PIWWSSD at field 7 and PIWWIVD at field 9.",
    ),
    key(
        "unlock",
        Words(&["right", "none", "wrong"]),
        "Which password is sent before a protected sentence: the right one, none, or a wrong one.",
    ),
    key(
        "back_to_back",
        Flag,
        "Sends it directly after the previous sentence, with no pause.",
    ),
    key(
        "every",
        Duration,
        "Repeats it until `stop`, the next repeating sentence of its kind, or the end of the case.",
    ),
];

const MESSAGE: Key = key(
    "message",
    Text,
    "A type such as `5`, or `DAC/FI` such as `200/10`.",
)
.required();
const VALUES: Key = key(
    "fields",
    FIELDS,
    "Fields that are left out take their defaults.",
);
const REQUEST_CHANNEL: Key = key(
    "channel",
    Words(&["any", "A", "B", "both"]),
    "`any` by default.",
);

pub const BBM: &[Key] = &[
    MESSAGE,
    VALUES,
    REQUEST_CHANNEL,
    key("sequence", Number, "0 to 9; 0 by default."),
];

pub const ABM: &[Key] = &[
    MESSAGE,
    VALUES,
    key("to", Number, "The destination's MMSI.").required(),
    REQUEST_CHANNEL,
    key("sequence", Number, "0 to 3; 0 by default."),
];

pub const AIR: &[Key] = &[
    MESSAGE,
    VALUES,
    key("channel", Words(&["A", "B"]), "`A` by default."),
    key(
        "every",
        Duration,
        "Repeats it until `stop` or the end of the case.",
    ),
];

const SENSOR: Shape = Words(&[
    "RMC", "GLL", "GNS", "VTG", "VBW", "HDT", "THS", "ROT", "GBS",
]);

pub const SENSORS: &[Key] = &[
    key("latitude", Number, "Degrees; south is negative.").required(),
    key("longitude", Number, "Degrees; west is negative.").required(),
    key("speed", Number, "Knots; 0 by default."),
    key("course", Number, "Degrees; 0 by default."),
    key("heading", Number, "Degrees. Without it there is no HDT."),
    key(
        "turn",
        Number,
        "Degrees a minute by which the heading changes, and what ROT says.",
    ),
    key(
        "sentences",
        List(&SENSOR),
        "Which sentences to feed. Leaving one out simulates the loss of that sensor. By default \
         RMC, VTG, HDT and THS.",
    ),
    key(
        "void",
        List(&SENSOR),
        "Which of the sentences mark their data as not valid.",
    ),
    key(
        "corrected",
        Flag,
        "Whether the position is marked as differential; `true` by default.",
    ),
    key("latitude_error", Number, "Metres, for GBS."),
    key("longitude_error", Number, "Metres, for GBS."),
    key(
        "turn_indicator",
        Flag,
        "Whether ROT has the talker `TI`, and not `HE`; `true` by default.",
    ),
    key(
        "clock",
        Duration,
        "How far the sensors' time is ahead of the run's.",
    ),
    key(
        "wait",
        Flag,
        "`false` goes on at once, although the unit may not use the position yet.",
    ),
    key(
        "decimals",
        Number,
        "Decimal places of the minutes of latitude and longitude in RMC: 2 to 6, and 4 by \
         default. With fewer than 4, the time has no fraction. With more, speed and course are \
         padded with zeros.",
    ),
    key(
        "decoys",
        Flag,
        "Each RMC and HDT is followed by a copy with other values and a wrong checksum, which \
         the unit must ignore.",
    ),
    key(
        "moves",
        Flag,
        "Whether the position follows speed and course. By default it does, unless a step of the \
         case checks the unit's position.",
    ),
];
