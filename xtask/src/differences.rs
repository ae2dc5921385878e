//! Compares our fields with another decoder's, and knows the differences that are not our mistakes.

use crate::decoders::Witness::{self, Aiscat, Gpsd, Pyais};
use crate::vocabulary::{Object, look_up};
use inland_ais_conformance::unstable::{layout_id, sentences, steps};
use inland_ais_conformance::{Message, Reading, Value};
use serde_json::Value as Json;
use std::collections::BTreeMap;
use wildmatch::WildMatch;

/// The decoder, patterns for our layouts and our fields, and the reason.
#[rustfmt::skip]
const KNOWN: &[(Witness, &str, &str, &str)] = &[
    (Gpsd, "8/200/23 8/200/24", "min max gauges.?.level", "FI 23 values and FI 24 levels as two's complement"),
    (Gpsd, "8/200/23", "type start_day start_hour start_minute", "FI 23: start time scrambled, and `type` given twice"),
    (Gpsd, "6/1/16", "persons", "DAC 1 FI 16: persons read from bit 55 on, inside the destination"),
    (Gpsd, "24-b*", "vendor", "message 24: the older vendor id of 7 characters"),
    (Gpsd, "26*", "data radio message", "message 26: no radio status, stray bits after the data, longest form refused"),
    (Gpsd, "25-addressed* 26-addressed*", "dac fi data", "messages 25 and 26: no spare bits after the destination"),
    (Pyais, "25-addressed* 26-addressed*", "dac fi data", "messages 25 and 26: no spare bits after the destination"),
    (Pyais, "8/200/23 8/200/24", "min max gauges.?.level", "FI 23 values and FI 24 levels as two's complement"),
    (Pyais, "17 22-area 23", "*itude", "messages 17, 22 and 23: positions in minutes, not degrees"),
    (Pyais, "5 19 23", "ship_type station_type", "reserved ship and station types replaced by listed ones"),
    (Pyais, "26*", "data radio", "message 26: the radio status is left in the data"),
    (Pyais, "21", "name_extension", "message 21: bits left over after the name are read as a character"),
    (Aiscat, "8/200/25", "clearance accuracy", "FI 25: centimetres, not metres"),
    (Aiscat, "26*", "data radio", "message 26: the radio status has 19 bits, and is left in the data too"),
    (Aiscat, "*", "message-from-0", "messages from MMSI 0 are dropped"),
    (Aiscat, "25*", "message", "message 25: a short one is dropped"),
    (Aiscat, "8/200/23 8/200/24", "min max gauges.?.level", "FI 23 values and FI 24 levels with the sign first"),
];

/// What one decoder's answers came to.
pub struct Comparison {
    witness: Witness,
    messages: u64,
    agreeing_fields: u64,
    /// By reason, how many fields.
    known: BTreeMap<&'static str, u64>,
    /// By layout and field, how many and the first of them.
    unexplained: BTreeMap<(&'static str, &'static str), (u64, String)>,
}

impl Comparison {
    pub fn new(witness: Witness) -> Self {
        Self {
            witness,
            messages: 0,
            agreeing_fields: 0,
            known: BTreeMap::new(),
            unexplained: BTreeMap::new(),
        }
    }

    /// Each of our fields that they have too, and whether the two agree.
    pub fn fields<'a>(
        &self,
        ours: &'a Message,
        theirs: &'a Object,
    ) -> Vec<(Reading<'a>, &'a Json, bool)> {
        let named = ours
            .fields()
            .filter(|reading| !reading.name().starts_with("spare"));
        let both = named.filter_map(|reading| Some((reading, look_up(theirs, reading.name())?)));
        both.map(|(reading, theirs)| (reading, theirs, agree(self.witness, ours, &reading, theirs)))
            .collect()
    }

    pub fn add(&mut self, ours: &Message, theirs: &Object) {
        self.messages += 1;
        for (reading, theirs, same) in self.fields(ours, theirs) {
            match same {
                true => self.agreeing_fields += 1,
                false => self.differ(
                    ours,
                    reading.name(),
                    &format!("ours {}, theirs {theirs}", reading.value()),
                ),
            }
        }
    }

    /// `field` begins with `message` where they give nothing for the message.
    pub fn differ(&mut self, ours: &Message, field: &'static str, how: &str) {
        let layout = layout_id(ours);
        let among = |patterns: &str, name| {
            patterns
                .split(' ')
                .any(|pattern| WildMatch::new(pattern).matches(name))
        };
        match KNOWN.iter().find(|known| {
            known.0 == self.witness && among(known.1, layout) && among(known.2, field)
        }) {
            Some((.., reason)) => *self.known.entry(reason).or_default() += 1,
            None => {
                let example = || (0, format!("{how}, in {}", sentences(ours).join(" ")));
                self.unexplained
                    .entry((layout, field))
                    .or_insert_with(example)
                    .0 += 1;
            }
        }
    }

    /// Prints the result, and returns whether something was compared and every difference has its reason.
    pub fn report(&self) -> bool {
        println!(
            "{}: {} fields of {} messages agree",
            self.witness.name(),
            self.agreeing_fields,
            self.messages
        );
        for (reason, count) in &self.known {
            println!("  known, {count} times: {reason}");
        }
        for ((layout, field), (count, example)) in &self.unexplained {
            println!("  UNEXPLAINED, {count} times: `{field}` of {layout}: {example}");
        }
        self.agreeing_fields > 0 && self.unexplained.is_empty()
    }
}

fn agree(witness: Witness, message: &Message, reading: &Reading<'_>, theirs: &Json) -> bool {
    let number = theirs.as_f64().or(theirs.as_bool().map(f64::from));
    // Single-precision floats are the coarsest that any of them uses.
    let near = |ours: f64| {
        number.is_some_and(|theirs| (ours - theirs).abs() <= 1.5e-6 + 1.2e-7 * ours.abs())
    };
    match (reading.value(), steps(reading)) {
        (_, Some(steps)) if witness == Gpsd => number == Some(steps as f64),
        // They give "not available" as nothing, or as the number that stands for it, scaled or not.
        (Value::Unavailable, Some(steps)) => {
            theirs.is_null()
                || [1.0, 10.0, 100.0, 600.0, 600_000.0]
                    .iter()
                    .any(|scale| near(steps as f64 / scale))
        }
        (Value::Number(ours), _) if reading.name() == "turn" && witness == Pyais => {
            let code = ours.to_f64();
            near(if code.abs() == 127.0 {
                code
            } else {
                (code / 4.733).powi(2).round().copysign(code)
            })
        }
        (Value::Number(ours), _) if ours.to_string().contains('.') => near(ours.to_f64()),
        (Value::Number(ours), _) => number == Some(ours.to_f64()),
        (Value::Data(_), _) => {
            let digits = |text: &str| text.rsplit(':').next().map(str::to_owned);
            digits(&reading.value().to_string()) == digits(theirs.as_str().unwrap_or_default())
        }
        (Value::Text(_) | Value::Unavailable, _) => {
            same_text(message, reading, theirs.as_str().unwrap_or_default())
        }
        _ => false,
    }
}

/// Some stop at the first `@`, some trim both ends, and some join the name of message 21 with its extension.
fn same_text(message: &Message, reading: &Reading<'_>, theirs: &str) -> bool {
    let text = |name| match message.get(name) {
        Some(Value::Text(text)) => text,
        _ => String::new(),
    };
    let (ours, theirs) = (
        text(reading.name()),
        theirs.split('@').next().unwrap_or_default().trim(),
    );
    let joined = format!("{ours:<20}{}", text("name_extension"));
    [&ours, &joined]
        .iter()
        .any(|ours| ours.split('@').next().map(str::trim) == Some(theirs))
}
