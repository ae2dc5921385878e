//! Lines of JSON that carry sentences, as AIS-catcher and message brokers write them.

use super::margins::Margins;
use super::origin::Name;
use super::time_text::{names_a_time, time_alone};
use super::{Stamp, frames};
use serde_json::{Deserializer, Map, Value};

/// AIS-catcher's, the best first: `toa` is the time that an earlier receiver gave the message.
const RECEPTION_KEYS: [&str; 3] = ["toa", "rxuxtime", "rxtime"];
const RECEIVER_KEYS: [&str; 4] = ["station_id", "station", "receiver", "source"];
/// How a word begins in the keys whose times are part of a message.
const CONTENT_WORDS: [&str; 3] = ["eta", "start", "end"];

/// What the objects around a sentence say of it.
#[derive(Clone, Default)]
pub(super) struct Envelope {
    /// Each with its rank, the best first.
    times: Vec<(usize, Stamp)>,
    receiver: Option<Name>,
    /// Whether the message's fields are there too.
    is_decoded: bool,
}

impl Envelope {
    /// A decoder writes the `senders_clock` of message 4 under a key such as `timestamp`.
    pub fn time(&self, senders_clock: Option<Stamp>) -> Option<Stamp> {
        let is_the_receivers = |(rank, stamp): &&(usize, Stamp)| {
            *rank < RECEPTION_KEYS.len() || !senders_clock.is_some_and(|clock| stamp.shows(clock))
        };
        let doubtful = self.times.first().filter(|_| !self.is_decoded);
        let (_, stamp) = self.times.iter().find(is_the_receivers).or(doubtful)?;
        Some(*stamp)
    }

    pub fn receiver(&self) -> Option<Name> {
        self.receiver
    }

    fn of(object: &Map<String, Value>, outer: &Self) -> Self {
        let mut envelope = Self::default();
        envelope.note(object);
        envelope.times.extend(&outer.times);
        envelope.times.sort_by_key(|(rank, _)| *rank);
        // Only one can be the sender's clock.
        envelope.times.truncate(3);
        envelope.receiver = envelope.receiver.or(outer.receiver);
        envelope.is_decoded |= outer.is_decoded;
        envelope
    }

    fn note(&mut self, object: &Map<String, Value>) {
        for (key, value) in object {
            self.is_decoded |= key.eq_ignore_ascii_case("mmsi");
            if RECEIVER_KEYS.contains(&key.as_str()) && !holds_a_sentence(value) {
                self.receiver.get_or_insert(Name::of(value.to_string()));
            }
            match value {
                Value::Object(_) if is_of_the_content(key) => {}
                Value::Object(inner) if !holds_a_sentence(value) => self.note(inner),
                _ => self.times.extend(ranked_time(key, value)),
            }
        }
    }
}

/// Such as `eta`, `ETA` or `voyage_eta`.
fn is_of_the_content(key: &str) -> bool {
    let begins = |word: &str, start: &str| {
        let head = word.get(..start.len());
        head.is_some_and(|head| head.eq_ignore_ascii_case(start))
    };
    key.split('_')
        .any(|word| CONTENT_WORDS.iter().any(|start| begins(word, start)))
}

/// A number is a time only under a key that says so: AIS-catcher's `ipv4` has ten digits too.
fn ranked_time(key: &str, value: &Value) -> Option<(usize, Stamp)> {
    let is_named = || names_a_time(key.as_bytes());
    let stamp = match value {
        Value::Number(number) if number.as_f64()? >= 1e9 && is_named() => {
            time_alone(number.to_string().as_bytes())?
        }
        Value::String(text) => {
            let stamp = time_alone(text.as_bytes())?;
            let is_unmistakable = text.contains(':') && matches!(stamp, Stamp::Unix(_));
            (is_unmistakable || is_named()).then_some(stamp)?
        }
        _ => return None,
    };
    if let Some(rank) = RECEPTION_KEYS.iter().position(|known| *known == key) {
        return Some((rank, stamp));
    }
    let rank = RECEPTION_KEYS.len() + usize::from(!is_named());
    (!is_of_the_content(key)).then_some((rank, stamp))
}

fn holds_a_sentence(value: &Value) -> bool {
    match value {
        Value::String(text) => frames(text.as_bytes()).next().is_some(),
        Value::Array(items) => items.iter().any(holds_a_sentence),
        Value::Object(members) => members.values().any(holds_a_sentence),
        _ => false,
    }
}

/// The objects in a line, and the time that stands beside them.
pub(super) struct JsonLine {
    objects: Vec<Value>,
    outer: Envelope,
}

impl JsonLine {
    /// `None` unless the line has sentences, and all of them within whole objects.
    pub fn parse(line: &[u8]) -> Option<Self> {
        // Most lines end with a checksum, and need no search.
        if matches!(line, [.., b'*', _, b'0'..=b'9' | b'A'..=b'F']) {
            return None;
        }
        let (before, mut rest) = line.split_at(memchr::memchr(b'{', line)?);
        let mut objects = Vec::new();
        while let Some(start) = memchr::memchr(b'{', rest) {
            if frames(&rest[..start]).next().is_some() {
                return None;
            }
            let mut values = Deserializer::from_slice(&rest[start..]).into_iter();
            objects.push(values.next()?.ok()?);
            rest = &rest[start + values.byte_offset()..];
        }
        let has_others = frames(before).chain(frames(rest)).next().is_some();
        if has_others || !objects.iter().any(holds_a_sentence) {
            return None;
        }
        let beside = Margins::new(before, rest).time(None);
        let outer = Envelope {
            times: Vec::from_iter(beside.map(|stamp| (usize::MAX, stamp))),
            ..Envelope::default()
        };
        Some(Self { objects, outer })
    }

    /// Calls `each` with every line of every string, without its escapes.
    pub fn for_each_text(&self, mut each: impl FnMut(&[u8], &Envelope)) {
        for object in &self.objects {
            walk(object, &self.outer, &mut each);
        }
    }
}

fn walk(value: &Value, envelope: &Envelope, each: &mut impl FnMut(&[u8], &Envelope)) {
    match value {
        Value::String(text) => text
            .lines()
            .for_each(|line| each(line.as_bytes(), envelope)),
        Value::Array(items) => items.iter().for_each(|item| walk(item, envelope, each)),
        Value::Object(members) if holds_a_sentence(value) => {
            let envelope = Envelope::of(members, envelope);
            members
                .values()
                .for_each(|member| walk(member, &envelope, each));
        }
        _ => {}
    }
}

/// A sentence without its `\u003c` and the like, for one whose JSON is spread over lines or cut.
pub(super) fn unescaped(sentence: &[u8]) -> Option<String> {
    memchr::memchr(b'\\', sentence)?;
    serde_json::from_slice(&[b"\"", sentence, b"\""].concat()).ok()
}
