//! The keys of the steps that judge.

use crate::yaml::Shape::{self, Defined, Duration, Flag, List, Map, Number, Text, Words};
use crate::yaml::{Key, key};

pub const FIELDS: Shape = Defined("fields");

const REQUIREMENT: Key = key(
    "requirement",
    Defined("requirement"),
    "The one of the case's requirements that this step tests.",
);

const ADVISORY: Key = key(
    "advisory",
    Flag,
    "A breach is a warning, also with `--strict`, and the case goes on.",
);

const OWN: Key = key(
    "message",
    List(&Text),
    "A message that the unit transmits: `5`, `position`, `200/10`, `6/200/55`. Or both forms of one application.",
);

const SHOWN: Key = key(
    "vdo",
    Words(&["position"]),
    "Or the position that it writes each second without transmitting it.",
);

const RECEIVED: Key = key(
    "received",
    Text,
    "Or another station's message that the unit passes to its port.",
);

const SENTENCE: Key = key(
    "sentence",
    Text,
    "Or a sentence that it writes, such as `ABK`.",
);

pub const ALTERNATIVE: &[Key] = &[
    OWN,
    SHOWN,
    RECEIVED,
    SENTENCE,
    key("fields", FIELDS, "What its fields must hold."),
];

pub const EXPECT: &[Key] = &[
    OWN,
    SHOWN,
    RECEIVED,
    SENTENCE,
    key("fields", FIELDS, "What its fields must hold."),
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
        "Fields that show a marker to have been taken. The first message that has them is judged.",
    ),
    key(
        "except",
        List(&FIELDS),
        "Combinations that are wrong although each value is allowed.",
    ),
    key(
        "only",
        Flag,
        "Releases every field that the step does not name, as `any` does for one.",
    ),
    key(
        "as_sent",
        Flag,
        "Its data must be that of the last BBM or ABM, or for `received` of the last `air`.",
    ),
    key(
        "within",
        Duration,
        "The deadline: 400 s for message 5 and FI 10, 220 s for positions, else 60 s.",
    ),
    key(
        "after",
        Duration,
        "The earliest time. It counts from where `within` does.",
    ),
    key(
        "next",
        Flag,
        "The first that comes is judged, and old values are not waited out.",
    ),
    key(
        "follows",
        Flag,
        "It must come after what the previous step found, and `within` counts from there.",
    ),
    key(
        "channel",
        Words(&["A", "B", "same"]),
        "Its channel. `same` is that of the previous step's message.",
    ),
    key(
        "itdma",
        Flag,
        "Notes whether a message 3 announced it. That decides nothing.",
    ),
    key(
        "optional",
        Flag,
        "If none comes, that is a warning, also with `--strict`. A wrong one is a breach.",
    ),
    ADVISORY,
    REQUIREMENT,
];

pub const SILENCE: &[Key] = &[
    OWN,
    SHOWN,
    RECEIVED,
    SENTENCE,
    key("fields", FIELDS, "Only those with these fields count."),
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
        "How many gaps in a row to measure; 5 by default. Of a longer interval, those of the same time.",
    ),
    key(
        "within",
        Duration,
        "How long the unit may take to reach the interval; no time by default.",
    ),
    key(
        "from",
        Duration,
        "Nothing counts before this time after the last stimulus, or with `counts` after the ship came to be as now. `within` then counts from the stimulus.",
    ),
    key(
        "until",
        Duration,
        "The interval must hold up to this time after the last stimulus. In place of `gaps` and `within`.",
    ),
    key(
        "follows",
        Flag,
        "The message that the last `expect` of its kind found, or else the last `interval`, may begin the first gap.",
    ),
    key(
        "alternating",
        Flag,
        "Each message must be on another channel than the one before.",
    ),
    key(
        "channel",
        Words(&["A", "B"]),
        "Or each must be on this one.",
    ),
    key(
        "counts",
        Words(&["recent", "earlier"]),
        "Messages from before the step count: those that lead up to it, or any from when the ship was as now.",
    ),
    key(
        "itdma",
        Flag,
        "Notes how many a message 3 announced. That decides nothing.",
    ),
    ADVISORY,
    REQUIREMENT,
];
