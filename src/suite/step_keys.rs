//! The keys of the steps that send something and of those that judge.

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
    key("ACA", Defined("ACA"), "A regional operating setting."),
    key("ACK", Defined("ACK"), "The acknowledgement of an alarm."),
    key(
        "EPV",
        Map(EPV),
        "Sets the IMO number, with the password before it.",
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
        Words(&[
            "right",
            "none",
            "wrong",
            "empty",
            "shorter",
            "longer",
            "other_end",
        ]),
        "Which password is sent before a protected sentence. `wrong` differs from the right one in \
         every character. The last three have one character less, one more, or another last one.",
    ),
    key(
        "back_to_back",
        Flag,
        "Sends it directly after the previous sentence, with no pause.",
    ),
    key(
        "while_starting",
        Flag,
        "After `power: on`, sends it although the unit is still listening.",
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

pub const EPV: &[Key] = &[key("imo", Number, "0 for none.").required()];

pub const AIR: &[Key] = &[
    MESSAGE,
    VALUES,
    key("channel", Words(&["A", "B"]), "`A` by default."),
    key(
        "every",
        Duration,
        "Repeats it until `stop` or the end of the case.",
    ),
    key(
        "while_starting",
        Flag,
        "After `power: on`, radiates it although the unit is still listening. The run does not confirm that it has arrived, so follow it with an `expect` for `received`.",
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
        "empty",
        List(&Words(&["time", "speed", "course"])),
        "Which fields the sentences leave empty, although they are valid. The reference model does not judge what the unit makes of them.",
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
        "Each of `sentences`, or else RMC and HDT, is followed by a copy with other values and a \
         wrong checksum, which the unit must ignore.",
    ),
    key(
        "start_time",
        Text,
        "The sensors' date and time when the step begins, as `2028-02-28 23:59:15`. By default they follow the run's time.",
    ),
    key(
        "waver",
        Number,
        "Degrees by which the heading lies to either side in turn, second by second.",
    ),
    key(
        "round_up",
        Flag,
        "Position, speed and course are written with one more decimal and 0.4 of a step too low, so that rounding must carry.",
    ),
    key(
        "moves",
        Flag,
        "Whether the position follows speed and course. By default it does, unless a step of the \
         case checks the unit's position.",
    ),
];

const FIELDS: Shape = Defined("fields");

const REQUIREMENT: Key = key(
    "requirement",
    Defined("requirement"),
    "Which of the case's requirements this step tests.",
);

const ADVISORY: Key = key(
    "advisory",
    Flag,
    "A breach is a warning, also with `--strict`, and the case goes on.",
);

const OWN: Key = key(
    "message",
    List(&Text),
    "A message that the unit transmits: `5`, `position`, `200/10`, `6/200/55`. A list may name \
     the addressed and the broadcast form of one application message.",
);

const SHOWN: Key = key(
    "vdo",
    Words(&["position"]),
    "In place of `message`: the VDO that the unit writes each second without transmitting it.",
);

const RECEIVED: Key = key(
    "received",
    Text,
    "In place of `message`: another station's message that the unit passes to its port.",
);

const SENTENCE: Key = key(
    "sentence",
    Text,
    "In place of `message`: a sentence that the unit writes, such as `ABK`.",
);

pub const ALTERNATIVE: &[Key] = &[
    OWN,
    SHOWN,
    RECEIVED,
    SENTENCE,
    key("fields", FIELDS, "The values that the fields must have."),
];

pub const EXPECT: &[Key] = &[
    OWN,
    SHOWN,
    RECEIVED,
    SENTENCE,
    key("fields", FIELDS, "The values that the fields must have."),
    key(
        "or",
        Map(ALTERNATIVE),
        "Another message or sentence that meets the step just as well.",
    ),
    key(
        "ask",
        Flag,
        "Has the transmitter, if there is one, ask for this message 5 or FI 10 by message 15.",
    ),
    key(
        "when",
        FIELDS,
        "The step waits for the first message with these field values, and judges that one. Use \
         it to see that the unit has processed a later input.",
    ),
    key(
        "except",
        List(&FIELDS),
        "Combinations that are wrong although each value is allowed.",
    ),
    key(
        "only",
        Flag,
        "Checks only the fields that this step names. Otherwise the values of earlier `expect` \
         steps still apply.",
    ),
    key(
        "as_sent",
        Flag,
        "The message must have the data of the last BBM or ABM, or for `received` that of the \
         last `air` step.",
    ),
    key(
        "within",
        Duration,
        "The deadline: 400 s for message 5 and FI 10, 220 s for positions, else 60 s.",
    ),
    key(
        "after",
        Duration,
        "The earliest time at which it may come, counted from the same moment as `within`.",
    ),
    key(
        "next",
        Flag,
        "Judges the first message that comes, even if it still has the old values.",
    ),
    key(
        "follows",
        Flag,
        "It must come after what the previous step found, and `within` counts from there.",
    ),
    key(
        "channel",
        Words(&["A", "B", "same"]),
        "The channel on which it must come. `same` is that of the previous step's message.",
    ),
    key(
        "itdma",
        Flag,
        "Records whether a message 3 announced its slot (ITDMA). This does not affect the verdict.",
    ),
    key(
        "optional",
        Flag,
        "If none comes, that is a warning, also with `--strict`. A wrong one is a breach.",
    ),
    key(
        "or_skip",
        Text,
        "If the step is not met, the case is skipped with this reason, and counts as not tested.",
    ),
    ADVISORY,
    REQUIREMENT,
];

pub const SILENCE: &[Key] = &[
    OWN,
    SHOWN,
    RECEIVED,
    SENTENCE,
    key(
        "fields",
        FIELDS,
        "Only messages with these field values count.",
    ),
    key("for", Duration, "How long to watch.").required(),
    key("at_most", Number, "How many may come; 0 by default."),
    REQUIREMENT,
];

pub const INTERVAL: &[Key] = &[
    key("message", Text, "A message that the unit transmits.").required(),
    key(
        "every",
        List(&Duration),
        "The nominal interval, or several that are each right.",
    )
    .required(),
    key(
        "tolerance",
        Duration,
        "By default 30 s on each gap for message 5 and FI 10, else 20 % on the mean.",
    ),
    key(
        "gaps",
        Number,
        "How many consecutive gaps to measure; 5 by default. If `every` has several intervals, \
         this is for the shortest, and longer ones are measured over the same time.",
    ),
    key(
        "within",
        Duration,
        "How long the unit may take to reach the interval; 0 s by default.",
    ),
    key(
        "from",
        Duration,
        "Messages count only from this time after the last stimulus; with `counts`, from this \
         time after the ship got its present status and speed. With `from`, `within` counts from \
         the stimulus.",
    ),
    key(
        "until",
        Duration,
        "The interval must hold up to this time after the last stimulus. In place of `gaps` and `within`.",
    ),
    key(
        "follows",
        Flag,
        "The first gap may begin at the message that the last `expect` of this kind found, or \
         else at the last message of the previous `interval` step.",
    ),
    key(
        "alternating",
        Flag,
        "Each message must be on another channel than the one before.",
    ),
    key(
        "channel",
        Words(&["A", "B"]),
        "In place of `alternating`: each message must be on this channel.",
    ),
    key(
        "counts",
        Words(&["recent", "earlier"]),
        "Also uses messages from before the step. `recent`: those directly before it. `earlier`: \
         any from a time when the ship had the same status and speed.",
    ),
    key(
        "itdma",
        Flag,
        "Records how many of the slots a message 3 announced (ITDMA). This does not affect the \
         verdict.",
    ),
    ADVISORY,
    REQUIREMENT,
];
