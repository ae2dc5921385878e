//! The keys of the steps that judge.

use crate::yaml::Shape::{self, Defined, Duration, Flag, List, Map, Number, Text, Words};
use crate::yaml::{Key, key};

pub const FIELDS: Shape = Defined("fields");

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
