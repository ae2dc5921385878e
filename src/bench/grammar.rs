//! The keys of the bench file.

use crate::yaml::Shape::{self, Duration, Either, Flag, List, Map, Number, Open, Text, Words};
use crate::yaml::{self, Key, key};

const BAUD: Key = key("baud", Number, "38400 by default.");
pub const ENDPOINT: &[Key] = &[
    key("port", Text, "A serial port or `tcp://HOST:PORT`.").required(),
    BAUD,
];
const ROLE: Shape = Either(&[Text, Map(ENDPOINT)]);

const PORT: Key = key(
    "port",
    Text,
    "A serial port or `tcp://HOST:PORT`. Give this, `command` or `iq`.",
);
pub const MONITOR: &[Key] = &[
    PORT,
    BAUD,
    key(
        "command",
        Text,
        "A program that writes VDM sentences on its standard output.",
    ),
    key(
        "iq",
        Map(RECEIVING_RADIO),
        "A software radio, whose program writes samples on its standard output.",
    ),
];
pub const TRANSMITTER: &[Key] = &[
    PORT,
    BAUD,
    key(
        "command",
        Text,
        "A program that takes the sentences on its standard input.",
    ),
    key(
        "iq",
        Map(SENDING_RADIO),
        "A software radio, whose program takes samples on its standard input. It needs a `monitor` with `iq`.",
    ),
    key(
        "protocol",
        Words(&["vdm", "tsa"]),
        "`tsa` for a base station, which gets a TSA before each message; `vdm` by default.",
    ),
    key(
        "id",
        Text,
        "The base station's unique id, for TSA; empty by default.",
    ),
];

const RADIO_COMMAND: Key = key(
    "command",
    Text,
    "Split like shell words and run without a shell.",
)
.required();
const RATE: Key = key(
    "rate",
    Number,
    "The samples a second that the command sets, from 96000 to 8000000.",
)
.required();
const FORMAT: Key = key(
    "format",
    Words(&["cu8", "cs8", "cs16", "cf32"]),
    "Of its samples.",
)
.required();
const CENTRE: Key = key(
    "centre",
    Number,
    "The frequency that the command sets, in Hz; 162000000 by default.",
);
pub const SENDING_RADIO: &[Key] = &[RADIO_COMMAND, RATE, FORMAT, CENTRE];
pub const RECEIVING_RADIO: &[Key] = &[
    RADIO_COMMAND,
    RATE,
    FORMAT,
    CENTRE,
    key(
        "ppm",
        Number,
        "How far its reference may be off, for the uncertainty of the unit's carrier; 2 by default.",
    ),
];

pub const BENCH: &[Key] = &[
    key(
        "format",
        Number,
        "The version of this file's format: 1, which is also the default.",
    ),
    key("unit", Map(UNIT), "The unit's port, and what it declares."),
    key(
        "monitor",
        Either(&[Text, Map(MONITOR)]),
        "A second receiver, whose VDM is compared with the unit's VDO. It may also be `udp://[HOST]:PORT`, or `lockstep` for that of `sim` or `exec:`.",
    ),
    key(
        "transmitter",
        Either(&[Text, Map(TRANSMITTER)]),
        "Radiates the messages of other stations. A port by itself is given VDM sentences. `none` takes the role from `sim` and `exec:`.",
    ),
    key(
        "sensors",
        ROLE,
        "Where the sensor sentences go: a port, `unit` (the default) or `none`.",
    ),
    key(
        "power",
        Either(&[Words(&["operator", "none"]), Map(POWER)]),
        "How the supply is switched, or `operator` to be asked. `none` takes the role from `sim` and `exec:`.",
    ),
    key(
        "operator",
        Either(&[Flag, Map(OPERATOR)]),
        "Somebody is there to answer `prompt` and `confirm` steps.",
    ),
    key(
        "notify",
        Text,
        "A command that a run starts at its first failure, when it needs the operator, and at its end. It is split like shell words and run without a shell.",
    ),
    key(
        "ideal",
        Flag,
        "`false` has `sim` and `exec:` judged by the rules for real ports. A real port is never ideal.",
    ),
    key(
        "reconnect",
        Duration,
        "How long a run waits for a port that has gone, to open it again; 60s by default.",
    ),
    key(
        "tolerances",
        Map(TOLERANCES),
        "Limits other than the catalogue's. The report lists them as deviations.",
    ),
    key(
        "basis",
        Open,
        "`REQUIREMENT: corroborated` or `text` lets an unconfirmed requirement fail, not warn. The report lists that as a deviation.",
    ),
    key(
        "report_number",
        Text,
        "The laboratory's own number for the report.",
    ),
    key(
        "date_of_issue",
        Text,
        "As in 2026-03-31. By default, the day on which the report is made.",
    ),
    key("laboratory", Map(LABORATORY), "Who tests."),
    key("customer", Map(CUSTOMER), "For whom."),
    key("item", Map(ITEM), "What is tested."),
    key("location", Text, "Where the test was done."),
    key(
        "ambient",
        Text,
        "The conditions of the test, such as temperature, humidity and supply voltage.",
    ),
    key(
        "equipment",
        List(&Map(EQUIPMENT)),
        "The instruments that were used.",
    ),
    key("remarks", Text, "Anything else that the report must say."),
    key("tested_by", Text, "Who ran the test."),
    key("authorised_by", Text, "Who signs the report."),
];

pub const OPERATOR: &[Key] = &[key("name", Text, "For the report.")];

pub const NOT_AT_HAND: &str = "not-at-hand";
const AT_HAND: Shape = Either(&[Flag, Words(&[NOT_AT_HAND])]);

pub const UNIT: &[Key] = &[
    key(
        "port",
        Text,
        "A serial port or `tcp://HOST:PORT`, for when `--device` is not given.",
    ),
    BAUD,
    key(
        "kind",
        Words(&["mobile", "shore"]),
        "`mobile`, a ship's unit, by default.",
    ),
    key(
        "edition",
        Number,
        "The edition of the Test Standard to judge it by: `2.0`, the default, or `1.01`.",
    ),
    key(
        "display",
        AT_HAND,
        "`false` if it has no keyboard and display; `not-at-hand` if it has, and the bench has not.",
    ),
    key(
        "blue_sign_switch",
        AT_HAND,
        "`false` if it has no input for a switch; `not-at-hand` if the bench has no switch.",
    ),
    key(
        "own_eta",
        Flag,
        "`true` if it composes FI 21 itself, which is optional.",
    ),
    key(
        "allow_regions",
        Flag,
        "`true` runs the cases that store regions in it by ACA and message 22.",
    ),
    key(
        "allow_epv",
        Flag,
        "`true` runs the cases that change its IMO number by EPV.",
    ),
    key(
        "pace",
        Duration,
        "A fixed time between two sentences, up to 500ms. By default they are paced for a 256-byte buffer.",
    ),
    key(
        "mmsi",
        Number,
        "Needed only if the unit shows it neither in VDO nor in VER.",
    ),
    key(
        "sentences",
        Words(&["long", "short"]),
        "`short` for a unit whose PIWWSSD ends at field 7; the default under edition 1.01.",
    ),
    key("queries", Flag, "`false` for a unit that answers none."),
    key(
        "unlock",
        Words(&["none", "spw", "piwwspw", NOT_AT_HAND]),
        "The sentence that carries its password. `none` if it has no password; `not-at-hand`, the default, if it is not known.",
    ),
    key(
        "password_env",
        Text,
        "The environment variable that holds the password; `IAIS_PASSWORD` by default.",
    ),
    key(
        "password_level",
        Number,
        "1 or 2. By default a run finds the one that works.",
    ),
    key(
        "protected",
        List(&Text),
        "The sentences that need it; SSD and PIWWSSD by default.",
    ),
    key(
        "start_up",
        Duration,
        "How long it may be silent after power-up; 100s by default.",
    ),
];

pub const POWER: &[Key] = &[
    key(
        "on",
        Text,
        "A command, split like shell words and run without a shell. With `port`, a line to write there.",
    )
    .required(),
    key("off", Text, "The same.").required(),
    key("port", Text, "The serial port or `tcp://HOST:PORT` of a relay or a supply that takes lines of text."),
    BAUD,
];

pub const TOLERANCES: &[Key] = &[
    key(
        "interval",
        Text,
        "On the mean reporting interval; 20% by default.",
    ),
    key(
        "static_period",
        Duration,
        "On each gap of message 5 and FI 10; 30s by default.",
    ),
    key(
        "fi10_delay",
        Duration,
        "From message 5 to FI 10; 5s by default.",
    ),
    key(
        "change_latency",
        Duration,
        "From a change to its report; 60s by default.",
    ),
];

const NAME: Key = key("name", Text, "Its name.");
const ADDRESS: Key = key("address", Text, "Its address.");
const CONTACT: Key = key("contact", Text, "Whom to ask there, and how.");
pub const CUSTOMER: &[Key] = &[NAME, ADDRESS, CONTACT];
pub const LABORATORY: &[Key] = &[
    NAME,
    ADDRESS,
    CONTACT,
    key(
        "accreditation",
        Text,
        "The body that has accredited it, and the number.",
    ),
    key(
        "logo",
        Text,
        "A PNG or JPEG file of up to 500 kB. The path counts from the bench file's folder.",
    ),
];

pub const ITEM: &[Key] = &[
    key("manufacturer", Text, "Its maker."),
    key("model", Text, "Its model."),
    key("serial", Text, "Its serial number."),
    key("firmware", Text, "Its firmware version."),
    key("hardware", Text, "Its hardware version."),
    key(
        "variants",
        List(&Text),
        "The other forms of the product, for which the customer declares that this item stands.",
    ),
    key("received", Text, "The date on which the laboratory got it."),
    key("condition", Text, "The state in which it came."),
];

pub const EQUIPMENT: &[Key] = &[
    key("name", Text, "What it is, with its maker and model.").required(),
    key("serial", Text, "Its serial or inventory number."),
    key(
        "calibrated",
        Text,
        "The date of its last calibration, as in 2026-03-31.",
    ),
    key(
        "due",
        Text,
        "The date of the next. The report marks one that was overdue during the test.",
    ),
    key(
        "certificate",
        Text,
        "The number of its calibration certificate.",
    ),
];

pub(crate) fn schema() -> serde_json::Value {
    yaml::schema("iais bench file", Map(BENCH), serde_json::Map::new())
}

pub(crate) fn reference() -> String {
    yaml::reference(BENCH)
}
