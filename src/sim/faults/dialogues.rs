//! Faults that show only in input that is repeated, hurried, interleaved or nearly right.

use super::memory::Memory;
use crate::nmea::{escape, unescape};
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Sentence, Setting, Unit};
use crate::time::SECOND;

/// `None` if it is lost.
pub fn spoil(
    fault: Quirk,
    memory: &mut Memory,
    unit: &Unit,
    mut sentence: Sentence,
) -> Option<Sentence> {
    let now = unit.now();
    match (fault, sentence.formatter.as_str()) {
        (_, "SPW")
            if unlocks(
                fault,
                &unit.design().password,
                &unescape(sentence.field(3).as_bytes()),
            ) =>
        {
            *sentence.fields.get_mut(3)? = escape(&unit.design().password);
        }
        (Quirk::BbmQueueOfTwo, "BBM") if sentence.field(0) == sentence.field(1) => {
            memory
                .requests
                .retain(|at| now - at < unit.design().reply_delay);
            if memory.requests.len() == 2 {
                return None;
            }
            memory.requests.push(now);
        }
        (Quirk::RepeatedBbmDropped, "BBM") => {
            let is_the_same = std::mem::replace(&mut memory.last_request, sentence.fields.clone())
                == sentence.fields;
            if memory.follows_within(now, 2 * SECOND) && is_the_same {
                return None;
            }
        }
        (Quirk::InterleavedBbmLost, formatter) => {
            let last = std::mem::replace(&mut memory.last_query, formatter.to_owned());
            if formatter == "BBM" && sentence.field(1) != "1" && last != "BBM" {
                return None;
            }
        }
        (Quirk::LonePartSent, "BBM") => {
            let is_alone = memory.last_request.first() != sentence.fields.first();
            memory.last_request = sentence.fields.clone();
            if is_alone && sentence.field(0) == sentence.field(1) {
                sentence
                    .fields
                    .iter_mut()
                    .take(2)
                    .for_each(|count| *count = "1".to_owned());
            }
        }
        (Quirk::ContinuationRefused, "BBM" | "ABM") if sentence.field(3).is_empty() => return None,
        (Quirk::EarlyInputForgotten, "PIWWIVD") if !unit.is_on_air() => {
            memory.held.get_or_insert(unit.settings()[Setting::Cones]);
        }
        _ => {}
    }
    Some(sentence)
}

/// Whether the fault takes a wrong password for the right one.
fn unlocks(fault: Quirk, right: &str, given: &str) -> bool {
    match fault {
        Quirk::EmptyPassword => given.is_empty(),
        Quirk::PasswordStart => !given.is_empty() && right.starts_with(given),
        Quirk::PasswordWithMore => given.starts_with(right),
        Quirk::PasswordEndUnchecked => {
            given.len() == right.len()
                && given
                    .bytes()
                    .zip(right.bytes())
                    .rev()
                    .skip(1)
                    .all(|(one, other)| one == other)
        }
        _ => false,
    }
}
