//! The sentences that configure a unit and that it answers with: one table each.

use super::{Frame, unescape};
use crate::decimal::{Decimal, not_a_number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    /// From 0 to `highest` steps of 1/`per_unit`, written with at least `digits` characters.
    Number {
        per_unit: i64,
        highest: i64,
        digits: usize,
    },
    /// At most this many characters.
    Text(usize),
    /// Eight digits.
    Eni,
    /// `hhmmss.ss`, which a suite writes as `14:30`.
    Time,
}

#[derive(Debug)]
pub(crate) struct Column {
    pub name: &'static str,
    pub format: Format,
}

#[derive(Debug)]
pub(crate) struct SentenceType {
    pub name: &'static str,
    pub columns: &'static [Column],
    /// The number of fields before the amendment of 11 November 2013.
    pub short_form: Option<usize>,
    /// Whether a suite may send it.
    pub is_input: bool,
}

const fn padded(name: &'static str, highest: i64, digits: usize) -> Column {
    Column {
        name,
        format: Format::Number {
            per_unit: 1,
            highest,
            digits,
        },
    }
}

const fn whole(name: &'static str, highest: i64) -> Column {
    padded(name, highest, 1)
}

const fn metres(name: &'static str, per_unit: i64, highest: i64) -> Column {
    Column {
        name,
        format: Format::Number {
            per_unit,
            highest,
            digits: 1,
        },
    }
}

/// Degrees with so many digits, and then minutes with their tenths.
const fn angle(name: &'static str, most_degrees: i64, digits: usize) -> Column {
    Column {
        name,
        format: Format::Number {
            per_unit: 10,
            highest: most_degrees * 1000,
            digits: digits + 4,
        },
    }
}

const fn text(name: &'static str, most: usize) -> Column {
    Column {
        name,
        format: Format::Text(most),
    }
}

const fn mmsi(name: &'static str) -> Column {
    padded(name, 999_999_999, 9)
}

const fn input(
    name: &'static str,
    short_form: Option<usize>,
    columns: &'static [Column],
) -> SentenceType {
    SentenceType {
        name,
        columns,
        short_form,
        is_input: true,
    }
}

const fn output(name: &'static str, columns: &'static [Column]) -> SentenceType {
    SentenceType {
        name,
        columns,
        short_form: None,
        is_input: false,
    }
}

/// The number of the IMO number among the properties of EPV, as manuals give it.
pub(crate) const IMO_PROPERTY: &str = "107";

#[rustfmt::skip]
pub(crate) const SENTENCES: &[SentenceType] = &[
    input("PIWWSSD", Some(7), &[
        Column { name: "eni", format: Format::Eni }, whole("eri_type", 9999),
        metres("length", 10, 8000), metres("beam", 10, 1000),
        whole("speed_quality", 1), whole("course_quality", 1), whole("heading_quality", 1),
        metres("internal_b", 10, 8000), metres("internal_c", 10, 1000),
        metres("external_b", 10, 8000), metres("external_c", 10, 1000),
    ]),
    input("PIWWIVD", Some(9), &[
        whole("rate", 11), whole("blue_cones", 5), whole("load", 2),
        metres("draught", 100, 2000), metres("air_draught", 100, 4000), whole("tugs", 7),
        whole("crew", 255), whole("passengers", 8191), whole("personnel", 255),
        metres("convoy_bow", 10, 8000), metres("convoy_stern", 10, 8000),
        metres("convoy_port", 10, 1000), metres("convoy_starboard", 10, 1000),
    ]),
    input("PIWWVSD", None, &[
        whole("rate", 2), whole("blue_sign", 2), whole("blue_cones", 5), whole("load", 2),
        metres("draught", 100, 2000), metres("air_draught", 100, 4000), whole("tugs", 7),
        whole("crew", 255), whole("passengers", 8191), whole("personnel", 255),
    ]),
    input("SSD", None, &[
        text("call_sign", 7), text("name", 20),
        whole("to_bow", 511), whole("to_stern", 511), whole("to_port", 63), whole("to_starboard", 63),
        whole("dte", 1), text("source", 2),
    ]),
    input("VSD", None, &[
        whole("ship_type", 255), metres("draught", 10, 255), whole("persons", 8191), text("destination", 20),
        Column { name: "eta_time", format: Format::Time }, padded("eta_day", 31, 2), padded("eta_month", 12, 2),
        whole("status", 15), whole("regional_flags", 15),
    ]),
    input("AIR", None, &[
        mmsi("mmsi_1"), whole("type_1_1", 63), whole("section_1_1", 9), whole("type_1_2", 63), whole("section_1_2", 9),
        mmsi("mmsi_2"), whole("type_2_1", 63), whole("section_2_1", 9),
    ]),
    input("ACA", None, &[
        whole("sequence", 9),
        angle("ne_latitude", 90, 2), text("ne_north_south", 1), angle("ne_longitude", 180, 3), text("ne_east_west", 1),
        angle("sw_latitude", 90, 2), text("sw_north_south", 1), angle("sw_longitude", 180, 3), text("sw_east_west", 1),
        whole("zone_size", 8), whole("channel_a", 4095), whole("band_a", 1), whole("channel_b", 4095), whole("band_b", 1),
        whole("tx_rx", 5), whole("power", 1), text("origin", 1), whole("in_use", 1), Column { name: "changed", format: Format::Time },
    ]),
    input("ACK", None, &[padded("id", 999, 3)]),
    output("ABK", &[mmsi("mmsi"), text("channel", 1), whole("message", 63), whole("sequence", 9), whole("result", 4)]),
    output("NAK", &[text("talker", 2), text("formatter", 7), text("unique_id", 15), whole("reason", 99), text("text", 60)]),
    output("PIWWSPR", &[text("mode", 1), whole("level", 2), whole("validity", 60), whole("result", 9)]),
    output("VER", &[
        whole("total", 9), whole("number", 9), text("device_type", 2), text("vendor", 32), text("unique_id", 15),
        text("serial", 32), text("model", 32), text("software", 32), text("hardware", 32), whole("sequence", 9),
    ]),
    output("ALR", &[
        Column { name: "time", format: Format::Time }, whole("id", 999), text("condition", 1), text("acknowledged", 1),
        text("text", 60),
    ]),
    output("TXT", &[whole("total", 99), whole("number", 99), whole("id", 99), text("text", 61)]),
    output("EPV", &[text("status", 1), text("equipment", 2), text("unique_id", 15), whole("property", 9999), text("value", 40)]),
];

impl SentenceType {
    /// In any letter case, and with or without the `$`.
    pub fn named(name: &str) -> Option<&'static Self> {
        SENTENCES
            .iter()
            .find(|kind| kind.name.eq_ignore_ascii_case(name.trim_start_matches('$')))
    }

    pub fn index(&self, column: &str) -> Option<usize> {
        self.columns.iter().position(|other| other.name == column)
    }

    /// The sentence with its checksum. `fields` are as they go on the wire.
    pub fn write(&self, fields: &[String]) -> String {
        let talker = if self.name.starts_with('P') { "" } else { "AI" };
        super::sentence(&format!("${talker}{},{}", self.name, fields.join(",")))
    }
}

impl Column {
    /// The wire form of a value as a suite writes it.
    pub fn write(&self, value: &str, may_exceed_range: bool) -> Result<String, String> {
        match self.format {
            Format::Number {
                per_unit,
                highest,
                digits,
            } => {
                let decimal = |steps| Decimal::from_steps(steps, per_unit);
                let number = Decimal::parse(value).ok_or_else(|| not_a_number(value))?;
                let nearest = number
                    .nearest_steps(per_unit)
                    .ok_or_else(|| format!("{value} is far too large"))?;
                if number.steps(per_unit).is_none() {
                    Err(format!(
                        "{value} is finer than the field's resolution of {}: the nearest is {}",
                        decimal(1),
                        decimal(nearest)
                    ))
                } else if may_exceed_range || (0..=highest).contains(&nearest) {
                    Ok(format!("{:0>digits$}", decimal(nearest)))
                } else {
                    Err(format!(
                        "{value} is outside 0 to {}: to send it anyway, write {{ raw: {value} }}",
                        decimal(highest)
                    ))
                }
            }
            Format::Text(most) if value.chars().count() > most => {
                Err(format!("\"{value}\" is longer than {most} characters"))
            }
            Format::Text(_) => match value
                .chars()
                .find(|character| !(' '..='~').contains(character))
            {
                Some(character) => Err(format!(
                    "{character:?} cannot be sent: sentences are printable ASCII"
                )),
                None => Ok(super::escape(value)),
            },
            Format::Eni if value.len() == 8 && value.bytes().all(|byte| byte.is_ascii_digit()) => {
                Ok(value.to_owned())
            }
            Format::Eni => Err(format!(
                "`{value}` is not eight digits: a Rhine number takes a leading 0"
            )),
            Format::Time => {
                let parts = value
                    .split_once(':')
                    .and_then(|(h, m)| Some((h.parse::<u8>().ok()?, m.parse::<u8>().ok()?)));
                let (hour, minute) = parts
                    .filter(|&(hour, minute)| hour <= 24 && minute <= 60)
                    .ok_or("write a time as 14:30")?;
                Ok(format!("{hour:02}{minute:02}00.00"))
            }
        }
    }

    /// Whether a field that was read says what `wire` says, whatever its padding or its leading zeros.
    pub fn says(&self, read: &str, wire: &str) -> bool {
        let wire = unescape(wire.as_bytes());
        match (self.format, Decimal::parse(read)) {
            (Format::Number { .. } | Format::Time, Some(number)) => {
                Decimal::parse(&wire) == Some(number)
            }
            _ => unpadded(read) == unpadded(&wire),
        }
    }
}

/// Without the `@` or the spaces with which a unit fills a field of text.
pub(crate) fn unpadded(text: &str) -> &str {
    text.trim_end_matches(['@', ' '])
}

/// A sentence of a known type that a unit sent.
#[derive(Clone, Debug)]
pub(crate) struct Sentence {
    pub kind: &'static SentenceType,
    /// Without their escapes. There may be fewer or more than the type has columns.
    pub fields: Vec<String>,
}

impl Sentence {
    /// "draught 2.63, crew 3", as they are on the wire but for their padding.
    pub fn filled_fields(&self) -> String {
        let values = self.fields.iter().map(|value| unpadded(value));
        let fields = self.kind.columns.iter().zip(values);
        let filled = fields.filter(|(_, value)| !value.is_empty());
        crate::text::join(
            filled.map(|(it, value)| format!("{} {value}", it.name)),
            ", ",
        )
    }

    pub fn parse(frame: &Frame<'_>) -> Option<Self> {
        let kind = SENTENCES
            .iter()
            .find(|kind| kind.name.as_bytes() == frame.formatter())?;
        Some(Self {
            kind,
            fields: frame.fields().map(unescape).collect(),
        })
    }

    /// A field that is absent reads as empty.
    pub fn get(&self, column: &str) -> &str {
        self.kind
            .index(column)
            .and_then(|index| self.fields.get(index))
            .map_or("", String::as_str)
    }

    pub fn number(&self, column: &str) -> Option<i64> {
        self.get(column).parse().ok()
    }

    pub fn steps_per_unit(&self, column: &str) -> i64 {
        match self
            .kind
            .index(column)
            .map(|index| self.kind.columns[index].format)
        {
            Some(Format::Number { per_unit, .. }) => per_unit,
            _ => 1,
        }
    }

    /// The last column with all that follows, since units leave commas in their text unescaped.
    pub fn trailing_text(&self) -> String {
        let parts = self.fields.get(self.kind.columns.len() - 1..);
        unpadded(&parts.unwrap_or_default().join(",")).to_owned()
    }
}
