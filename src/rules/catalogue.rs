//! Every requirement, with how well it is established and by what.

use serde::{Deserialize, Serialize};
use std::fmt;

/// How well a requirement is established.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Basis {
    /// Believed, or sources conflict. A breach is a warning.
    Unconfirmed,
    /// The clause was not read, but manuals, a guide or measurements support it.
    Corroborated,
    /// Stated in a text that was read.
    Text,
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unconfirmed => "unconfirmed",
            Self::Corroborated => "corroborated",
            Self::Text => "text",
        })
    }
}

#[derive(Debug)]
pub(crate) struct Requirement {
    pub id: &'static str,
    /// Completes "The unit must …".
    pub statement: &'static str,
    pub basis: Basis,
    pub source: &'static str,
    /// The message fields that it is about, by which a difference is laid to one of a case's requirements.
    pub subjects: &'static [&'static str],
}

pub(crate) fn requirement(id: &str) -> Option<&'static Requirement> {
    CATALOGUE.iter().find(|requirement| requirement.id == id)
}

const fn row(id: &'static str, basis: Basis, source: &'static str, statement: &'static str) -> Requirement {
    Requirement { id, statement, basis, source, subjects: &[] }
}

impl Requirement {
    const fn about(self, subjects: &'static [&'static str]) -> Self {
        Self { subjects, ..self }
    }
}

use Basis::{Corroborated, Text, Unconfirmed};

const TABLES: &str = "Message tables in the Technical Clarifications and the ASM registers";
const ANNEX_D: &str = "Technical Clarifications 3.3, Annex D";
const SECONDARY: &str = "Secondary sources; the clause was not read";
const BELIEVED: &str = "No text confirms it";

#[rustfmt::skip]
pub(crate) const CATALOGUE: &[Requirement] = &[
    row("sentence-format", Corroborated, SECONDARY,
        "write sound sentences: right checksum, at most 82 characters, valid armouring and fill bits, fragments in order"),
    row("message-header", Corroborated, "gpsd's AIVDM guide",
        "give each of its messages a defined type, a repeat indicator of 0 and its own MMSI"),
    row("message-length", Text, TABLES, "give each message a length that its layout allows"),
    row("spare-bits", Text, TABLES, "leave every spare bit at zero"),
    row("value-range", Text, TABLES, "keep each field inside its range, and off the values marked as not used"),
    row("eni-format", Corroborated, SECONDARY, "send an ENI of eight digits, or of eight @ if it has none"),
    row("eri-type-known", Unconfirmed, "Published lists of ERI codes differ", "send an ERI ship type that is on the list"),
    row("static-data", Text, "Technical Clarifications, Annex D.2",
        "carry ENI, ERI type, length, beam and the three quality flags from PIWWSSD into FI 10 unchanged")
        .about(&["eni", "eri_type", "length", "beam", "speed_quality", "course_quality", "heading_quality"]),
    row("voyage-data", Text, "Technical Clarifications, Annex D.3",
        "carry blue cones, load and draught from PIWWIVD into FI 10 unchanged, the draught to the centimetre")
        .about(&["blue_cones", "load", "8/200/10 draught"]),
    row("null-fields", Text, ANNEX_D, "leave a setting alone when its field in PIWWSSD or PIWWIVD is empty"),
    row("out-of-range-input", Text, "Technical Clarifications, Annex D",
        "answer a value past its range by sending the old value, the limit or the default; it may take or drop the rest of the sentence"),
    row("bad-checksum", Corroborated, SECONDARY, "take nothing from a sentence whose checksum is wrong"),
    row("short-sentences", Unconfirmed, BELIEVED,
        "accept PIWWSSD with 7 fields and PIWWIVD with 9, and keep the settings of the later fields"),
    row("convoy-size", Corroborated, SECONDARY, "add the convoy's extensions to the ship's length and beam in FI 10")
        .about(&["length", "beam"]),
    row("msg5-dimensions", Corroborated, "Secondary sources; that the size is never understated rests on one Saab manual",
        "give in message 5 the distances from the antenna in use to the convoy's four sides, each rounded to a metre either way \
         but never short in sum, and capped at 511 m and 63 m")
        .about(&["to_bow", "to_stern", "to_port", "to_starboard"]),
    row("msg5-draught", Corroborated, SECONDARY, "round the inland draught up to a decimetre in message 5").about(&["5 draught"]),
    row("msg5-ship-type", Corroborated, SECONDARY, "give in message 5 the ship type that belongs to its ERI code").about(&["ship_type"]),
    row("msg5-imo", Unconfirmed, "An installer's setting; no text confirms it", "send 0 as its IMO number").about(&["imo"]),
    row("identity-data", Corroborated, SECONDARY,
        "carry name and call sign from SSD and destination and ETA from VSD into message 5, padded with @ or spaces, \
         and the status into its position reports")
        .about(&["name", "call_sign", "destination", "eta_month", "eta_day", "eta_hour", "eta_minute", "status"]),
    row("inland-priority", Unconfirmed, BELIEVED, "stay with its inland draught and size when VSD or SSD offers others"),
    row("static-period", Corroborated, "Field measurement: 99.4 % of 2,198 gaps",
        "repeat message 5 and FI 10 every 360 s, give or take 30 s"),
    row("fi10-follows", Corroborated, "Field measurement: 98.2 % of 2,430 pairs",
        "send FI 10 at most 4 s after message 5; the port may add 1 s"),
    row("fi10-channel", Unconfirmed, "Field measurement: 98.4 % of pairs; no text confirms it",
        "send FI 10 on the channel of the message 5 before it"),
    row("change-latency", Unconfirmed, BELIEVED, "announce a change in message 5 and FI 10 within 60 s"),
    row("autonomous-rate", Corroborated, SECONDARY,
        "report its position at the interval that its speed, status and turning call for, within 20 % on average"),
    row("rate-setting", Corroborated, "Rate codes of VTT Table 2.5, from secondary sources",
        "report at the interval of PIWWIVD rate codes 1 to 8 where that is shorter than its own"),
    row("rate-setting-extras", Unconfirmed, "Manuals conflict on codes 9 and 10",
        "obey rate codes 9 to 11, pass over a rate slower than its own, and return to its own after 4 to 8 min"),
    row("blue-sign", Unconfirmed, BELIEVED,
        "show VSD regional flags 0, 4 and 8 as blue sign not available, not set and set while VSD comes each second, \
         and as not available soon afterwards")
        .about(&["blue_sign"]),
    row("position-report", Corroborated, SECONDARY, "carry its sensors' position, speed, course and heading into messages 1 to 3")
        .about(&["latitude", "longitude", "speed", "course", "heading"]),
    row("binary-transmit", Corroborated, SECONDARY,
        "transmit the data of BBM and ABM unchanged, an ABM up to four times, and report the outcome in ABK"),
    row("binary-receive", Corroborated, SECONDARY,
        "pass broadcast inland messages, and those addressed to it, to its port bit for bit, and acknowledge the addressed ones in message 7"),
    row("persons-on-board", Corroborated, SECONDARY,
        "answer a DAC 1 FI 2 request for FI 55 with the crew, passengers and personnel of PIWWIVD")
        .about(&["crew", "passengers", "personnel"]),
    row("capability-reply", Corroborated, SECONDARY, "answer a DAC 1 FI 3 request about DAC 200 with an FI 4 that lists FI 10 and FI 55"),
    row("interrogation", Corroborated, SECONDARY, "answer a message 15 that asks it for message 5 with message 5 and then FI 10"),
    row("group-assignment", Corroborated, SECONDARY,
        "obey a message 23 for all stations or for inland ones in whose area it lies, and no other"),
    row("assignment-priority", Unconfirmed, BELIEVED, "let message 23 overrule the rate of PIWWIVD"),
    row("query-readback", Unconfirmed, BELIEVED,
        "answer a query for SSD with SSD and PIWWSSD, and one for VSD with VSD and PIWWIVD, showing what was set"),
    row("password", Unconfirmed, BELIEVED, "turn down PIWWSSD without its password or with a wrong one, if it declares a password"),
    row("persistence", Unconfirmed, BELIEVED, "still hold its settings after the power has been off"),
];
