//! The keys of the suite language.

use super::step_keys::{AIR, EXPECT, INTERVAL, SEND, SENSORS, SILENCE};
use crate::standard::Aspect;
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
        "ask",
        Flag,
        "What `expect.ask` is in its cases; `false` by default.",
    ),
    key(
        "setup",
        STEPS,
        "Steps before each case, and before each row of its table.",
    ),
    key("teardown", STEPS, "Steps after each, whatever its verdict."),
    key(
        "requirements",
        List(&Map(REQUIREMENT)),
        "Requirements of your own, and your references for built-in ones.",
    ),
    key(
        "cases",
        List(&Map(CASE)),
        "The cases. A file that has `requirements` needs none.",
    ),
];

pub const REQUIREMENT: &[Key] = &[
    key(
        "id",
        Text,
        "A new id, or that of a built-in requirement, which then takes only `references`.",
    )
    .required(),
    key("statement", Text, "Completes \"The unit must\"."),
    key("source", Text, "Where it is written, in your own words."),
    key(
        "references",
        List(&Map(REFERENCE)),
        "Where it is written, clause by clause.",
    ),
    key(
        "basis",
        Words(&["text", "corroborated", "unconfirmed"]),
        "`text` by default. A breach of an `unconfirmed` one only warns.",
    ),
];

pub const REFERENCE: &[Key] = &[
    key("document", Text, "Its name.").required(),
    key("edition", Text, "Its edition."),
    key("clause", Text, "The clause number.").required(),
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
        "ask",
        Flag,
        "What `expect.ask` is in its steps; the suite's by default.",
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
        Either(&[Duration, Map(WAIT)]),
        "Lets time pass. What the unit sends meanwhile is no evidence for later steps.",
    ),
    key(
        "watch",
        Either(&[Words(&["settings"]), Duration, Map(WATCH)]),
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

pub const WATCH: &[Key] = &[
    key("for", Duration, "How long to watch.").required(),
    key(
        "shows",
        Words(&Aspect::NAMES),
        "A rule of the model that only some traffic shows. Unless it has been applied in this case by then, the case is skipped.",
    ),
];

pub const WAIT: &[Key] = &[
    key(
        "clear",
        Duration,
        "Until no message 5 is due for this long, by its period or by a change. At most 4 min.",
    ),
    key(
        "out",
        List(&Words(&["16", "20", "23"])),
        "Or until no assignment or reservation by these messages can still be in force.",
    ),
];
