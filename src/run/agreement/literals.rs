//! A suite's literal as the field that a unit would show.

use crate::ais::{Bits, Builder, Message, Selector};
use crate::model::{Shown, View};
use crate::nmea::{Sentence, SentenceType};
use crate::suite::Allowed;

pub fn builder(name: &str) -> Builder {
    Builder::new(Selector::parse(name).unwrap().layouts()[0])
}

/// One for each value that is allowed.
pub fn messages(layout: &str, name: &'static str, allowed: &Allowed) -> Vec<Message> {
    let blank = builder(layout).finish();
    let Some(width) = blank.reading(name).map(|reading| reading.width()) else {
        return Vec::new();
    };
    let values = match allowed {
        Allowed::Value(bits) | Allowed::Raw(bits) => vec![bits.clone()],
        Allowed::Between(lowest, highest) => (*lowest..=*highest)
            .map(|steps| Bits::of(steps as u64, width))
            .collect(),
        _ => Vec::new(),
    };
    let with = |bits| {
        let mut builder = builder(layout);
        builder.set(name, bits);
        builder.finish()
    };
    values.into_iter().map(with).collect()
}

pub fn in_message(layout: &str, view: View, name: &'static str, allowed: &Allowed) -> Vec<Shown> {
    let fields = messages(layout, name, allowed)
        .into_iter()
        .flat_map(|message| view.read_message(&message));
    fields.filter(|field| field.name == name).collect()
}

pub fn in_sentence(kind: &'static SentenceType, name: &str, allowed: &Allowed) -> Vec<Shown> {
    let Allowed::Wire(text) = allowed else {
        return Vec::new();
    };
    let mut fields = vec![String::new(); kind.columns.len()];
    fields[kind.index(name).unwrap()] = text.clone();
    let line = kind.write(&fields);
    View::read_sentence(
        &Sentence::parse(&crate::nmea::frames(line.as_bytes()).next().unwrap()).unwrap(),
    )
}
