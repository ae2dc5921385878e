//! The settings of the unit, as the sentences that would set them.

use crate::ais::{Message, Value};
use crate::nmea::{Format, Sentence, SentenceType, escape, unescape};
use crate::record::Restoration;
use crate::standard::ship_type;
use crate::suite::Payload;

/// In the order in which they are put back: the inland values last, since some units let SSD and VSD overwrite them.
pub const KINDS: [&str; 4] = ["SSD", "VSD", "PIWWSSD", "PIWWIVD"];
/// Columns that follow from other settings or from the moment, and so prove nothing when read again.
const DERIVED: [&str; 9] = [
    "to_bow",
    "to_stern",
    "to_port",
    "to_starboard",
    "dte",
    "source",
    "ship_type",
    "VSD draught",
    "regional_flags",
];

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub sentences: Vec<Sentence>,
    /// Some came from message 5 and FI 10, since the unit answered no query for them.
    pub overheard: bool,
}

impl Settings {
    pub fn find(&self, kind: &str) -> Option<&Sentence> {
        self.sentences
            .iter()
            .find(|sentence| sentence.kind.name == kind)
    }

    pub fn value(&self, kind: &str, column: &str) -> Option<&str> {
        let sentence = self.find(kind)?;
        let is_text = matches!(
            sentence.kind.columns[sentence.kind.index(column)?].format,
            Format::Text(_)
        );
        Some(sentence.get(column)).filter(|value| is_text || !value.is_empty())
    }

    /// Adds what the messages show of the sentences that are missing.
    pub fn overhear(&mut self, static_report: Option<&Message>, inland_report: Option<&Message>) {
        let shown = |message: &Message, name: &str| match (name, message.get(name)) {
            ("eta_time", _) => format!(
                "{:02}{:02}00.00",
                message.raw("eta_hour").unwrap_or(24),
                message.raw("eta_minute").unwrap_or(60)
            ),
            ("eni", Some(Value::Unavailable)) => "00000000".to_owned(),
            ("name" | "call_sign" | "destination", Some(Value::Unavailable)) | (_, None) => {
                String::new()
            }
            (_, Some(Value::Unavailable)) => "0".to_owned(),
            (_, Some(value)) => value.to_string(),
        };
        for (name, message) in
            KINDS
                .into_iter()
                .zip([static_report, static_report, inland_report, inland_report])
        {
            if let (None, Some(message), Some(kind)) =
                (self.find(name), message, SentenceType::named(name))
            {
                let field = |column: &str| {
                    if is_derived(kind, column) {
                        String::new()
                    } else {
                        shown(message, column)
                    }
                };
                self.sentences.push(Sentence {
                    kind,
                    fields: kind
                        .columns
                        .iter()
                        .map(|column| field(column.name))
                        .collect(),
                });
                self.overheard = true;
            }
        }
    }

    /// What a good unit holds after this sentence. One with a value out of range counts as refused.
    pub fn take(&mut self, kind: &SentenceType, fields: &[String]) {
        let given = || {
            let all = kind.columns.iter().zip(fields).enumerate();
            all.filter(|(_, (_, field))| !field.is_empty())
        };
        let is_refused = given().any(|(_, (column, field))| {
            let is_ranged = matches!(column.format, Format::Number { .. } | Format::Eni);
            is_ranged && column.write(field, false).is_err()
        });
        if is_refused {
            return;
        }
        for (index, (column, field)) in given() {
            self.set(kind.name, index, unescape(field.as_bytes()));
            if column.name == "eri_type" {
                self.forget_ship_type();
            }
        }
    }

    /// It follows from the ERI code again.
    fn forget_ship_type(&mut self) {
        let column = self.find("VSD").and_then(|it| it.kind.index("ship_type"));
        if let Some(index) = column {
            self.set("VSD", index, String::new());
        }
    }

    fn set(&mut self, kind: &str, index: usize, value: String) {
        let mut sentences = self.sentences.iter_mut();
        let sentence = sentences.find(|sentence| sentence.kind.name == kind);
        if let Some(field) = sentence.and_then(|it| it.fields.get_mut(index)) {
            *field = value;
        }
    }

    /// The sentences that put the settings back.
    pub fn payloads(&self) -> Vec<Payload> {
        let payload = |sentence: &Sentence| {
            let field =
                |column: &crate::nmea::Column| match (column.format, sentence.get(column.name)) {
                    _ if column.name == "regional_flags" => String::new(),
                    // An empty field would leave the run's text in place.
                    (Format::Text(7 | 20), "") => "@".to_owned(),
                    // FI 10 gave the size with the convoy in it.
                    (_, "") if column.name.starts_with("convoy") => "0".to_owned(),
                    (_, value) => {
                        escape(&value.replace(|character: char| character.is_control(), " "))
                    }
                };
            Payload::Named {
                kind: sentence.kind,
                fields: sentence.kind.columns.iter().map(field).collect(),
            }
        };
        let in_order = KINDS.iter().flat_map(|kind| {
            self.sentences
                .iter()
                .filter(move |sentence| sentence.kind.name == *kind)
        });
        // The run's last convoy and the ship's own size together might be past the limits.
        let no_convoy = self.find("PIWWIVD").map(|voyage| {
            payload(&Sentence {
                kind: voyage.kind,
                fields: Vec::new(),
            })
        });
        let mut payloads: Vec<_> = no_convoy.into_iter().chain(in_order.map(payload)).collect();
        payloads.extend(
            self.overwritten_ship_type()
                .and_then(|held| setting("VSD", "ship_type", held)),
        );
        payloads
    }

    /// A ship type that the ERI code does not give, and that putting the code back would so replace.
    fn overwritten_ship_type(&self) -> Option<&str> {
        let derived = ship_type(self.value("PIWWSSD", "eri_type")?.parse().ok()?);
        self.value("VSD", "ship_type")
            .filter(|held| held.parse().ok() != derived)
    }

    /// Each setting under its heading, by what `now` shows of it.
    pub fn restoration(&self, now: &Self, long_sentences: bool) -> Restoration {
        let mut restoration = Restoration::default();
        for kind in KINDS.into_iter().filter_map(SentenceType::named) {
            let known = kind
                .short_form
                .filter(|_| !long_sentences)
                .unwrap_or(kind.columns.len());
            for column in kind.columns[..known]
                .iter()
                .filter(|column| !is_derived(kind, column.name))
            {
                let list = match (
                    self.value(kind.name, column.name),
                    now.value(kind.name, column.name),
                ) {
                    (None, _) => &mut restoration.unread,
                    (Some(before), Some(after)) if column.says(after, &escape(before)) => {
                        &mut restoration.restored
                    }
                    (Some(_), _) => &mut restoration.unconfirmed,
                };
                list.push(format!("{} {}", kind.name, column.name));
            }
        }
        restoration
    }
}

/// The sentence that sets one field alone.
pub fn setting(sentence: &str, column: &str, value: &str) -> Option<Payload> {
    let kind = SentenceType::named(sentence)?;
    let field = |other: &crate::nmea::Column| {
        if other.name == column {
            value.to_owned()
        } else {
            String::new()
        }
    };
    Some(Payload::Named {
        kind,
        fields: kind.columns.iter().map(field).collect(),
    })
}

fn is_derived(kind: &SentenceType, column: &str) -> bool {
    DERIVED.contains(&column) || DERIVED.contains(&format!("{} {column}", kind.name).as_str())
}
