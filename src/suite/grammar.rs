//! The keys of the suite language.

use super::evidence_keys::{EXPECT, FIELDS, INTERVAL, SILENCE};
use crate::yaml::Shape::{
    self, Defined, Duration, Either, Flag, List, Map, Number, Open, Text, Words,
};
use crate::yaml::{Key, key};

const STEPS: Shape = List(&Defined("step"));

pub const SUITE: &[Key] = &[
    key(
        "format",
        Number,
        "The version of the language: 1, which is also the default.",
    ),
    key("title", Text, "What the suite is about."),
    key("tags", List(&Text), "Tags for every case."),
    key("needs", List(&Defined("need")), "Needs of every case."),
    key(
        "setup",
        STEPS,
        "Steps before each case, and before each row of its table.",
    ),
    key("teardown", STEPS, "Steps after each, whatever its verdict."),
    key("cases", List(&Map(CASE)), "The cases.").required(),
];

pub const CASE: &[Key] = &[
    key(
        "id",
        Text,
        "Letters, digits, `-`, `_` and `.`. The full id is `FILE-STEM/ID`.",
    )
    .required(),
    key("title", Text, "What the case shows."),
    key(
        "requirements",
        List(&Defined("requirement")),
        "What it tests. Their basis decides between fail and warn.",
    ),
    key("tags", List(&Text), "For `--tag`."),
    key(
        "needs",
        List(&Defined("need")),
        "Roles, or what the unit must be or have, beyond what its steps imply.",
    ),
    key(
        "for_each",
        List(&Open),
        "A table. The case runs once for each row, whose columns are `$variables`.",
    ),
    key(
        "setup",
        STEPS,
        "Steps after the suite's set-up. An `expect` that is not met here blocks the case.",
    ),
    key("steps", STEPS, "The test.").required(),
    key("teardown", STEPS, "Steps before the suite's teardown."),
];

pub const FRAGMENT: &[Key] = &[
    key("title", Text, "What the steps do."),
    key("steps", STEPS, "The steps to include.").required(),
];

pub const STEP: &[Key] = &[
    key(
        "send",
        Either(&[Text, Map(SEND)]),
        "Writes to the unit's port. Text alone is a raw sentence.",
    ),
    key("air", Map(AIR), "Has the transmitter radiate a message."),
    key(
        "sensors",
        Either(&[Words(&["off"]), Map(SENSORS)]),
        "Feeds sensor sentences to the end of the case, and waits until the unit uses them.",
    ),
    key(
        "stop",
        Words(&["repeating"]),
        "Ends each `send` and `air` that has `every`.",
    ),
    key(
        "wait",
        Duration,
        "Lets time pass. What the unit sends meanwhile is no evidence for later steps.",
    ),
    key(
        "watch",
        Either(&[Words(&["settings"]), Duration]),
        "Lets the reference model judge for this time, or until message 5 and FI 10 show the settings.",
    ),
    key(
        "power",
        Words(&["off", "on"]),
        "Switches the supply. `on` waits until the unit speaks.",
    ),
    key("prompt", Text, "Asks the operator to do something."),
    key(
        "confirm",
        Text,
        "Asks the operator a question, to which \"no\" is a breach.",
    ),
    key("expect", Map(EXPECT), "Waits for a message or a sentence."),
    key("silence", Map(SILENCE), "Watches that one does not come."),
    key(
        "interval",
        Map(INTERVAL),
        "Measures the time between messages.",
    ),
    key(
        "include",
        Text,
        "The steps of another file, by its path from this one, or `builtin:NAME`.",
    ),
    key("with", Open, "Beside `include`: variables for that file."),
];

pub const SEND: &[Key] = &[
    key(
        "PIWWSSD",
        Defined("PIWWSSD"),
        "Inland static data. In every sentence, fields that are left out go empty.",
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
    key("BBM", Map(BBM), "A binary message to broadcast."),
    key("ABM", Map(ABM), "A binary message to address."),
    key("query", Text, "A query for this sentence, such as `SSD`."),
    key(
        "raw",
        Text,
        "A line as it stands. A sentence without `*hh` gets its checksum.",
    ),
    key("checksum", Words(&["right", "wrong"]), "`wrong` spoils it."),
    key(
        "form",
        Words(&["long", "short"]),
        "`short` ends PIWWSSD at field 7 and PIWWIVD at field 9.",
    ),
    key(
        "unlock",
        Words(&["right", "none", "wrong"]),
        "Whether the password goes before a protected sentence.",
    ),
    key(
        "back_to_back",
        Flag,
        "It follows the last sentence with no pause.",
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

pub const SENSORS: &[Key] = &[
    key("latitude", Number, "Degrees; south is negative.").required(),
    key("longitude", Number, "Degrees; west is negative.").required(),
    key("speed", Number, "Knots; 0 by default."),
    key("course", Number, "Degrees; 0 by default."),
    key("heading", Number, "Degrees. Without it there is no HDT."),
    key(
        "turn",
        Number,
        "Degrees a minute by which the heading changes.",
    ),
    key(
        "decimals",
        Number,
        "Of the minutes in RMC: 2 to 6, and 4 by default. Fewer shorten its time too, and more pad speed and course.",
    ),
    key(
        "decoys",
        Flag,
        "After each RMC and HDT comes one with other values and a wrong checksum.",
    ),
    key(
        "moves",
        Flag,
        "Whether the position follows speed and course. It does, unless a step names the position.",
    ),
];
