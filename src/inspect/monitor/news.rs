//! What `iais monitor` prints off a terminal: one line for each piece of news.

use super::{Alarm, News, Overview, Station, Transmission, Unreadable};
use crate::ais::{Message, Reading};
use crate::inspect::values::{self, kind_of, named, readings};
use crate::report::styles::one_line;
use crate::text::join;
use crate::time::{Millis, SECOND, seconds, span};

/// On a ship under way these differ every second, so only a transmission shows them.
const MOTION: [&str; 6] = [
    "latitude",
    "longitude",
    "speed",
    "course",
    "heading",
    "turn",
];
const LONGEST_QUOTE: usize = 90;
/// A unit has written its own position by then.
const OWN_POSITION_DUE: Millis = 3 * SECOND;

/// `None` for an untransmitted message that says nothing new.
pub(crate) fn line(news: &News) -> Option<String> {
    let text = match news {
        News::Message {
            message,
            before,
            transmission,
        } => own_message(message, before.as_ref(), *transmission)?,
        News::Alarm(active) => format!("Alarm {}", alarm(active)),
        News::AlarmEnded(ended) => format!("Alarm {:03} ended: {}", ended.id, ended.text),
        News::Text(text) => format!("Text: {text}"),
        News::Sentence(sentence) => values::sentence(sentence),
        News::Station(heard) => format!("Received {}", station(heard)),
        News::Unreadable(line) => format!("Unreadable: {}", unreadable(line)),
        News::Pause(length) => format!("The unit's position is back after {}", span(*length)),
        News::HeldUp(length) => format!("Note: {}", held_up(*length)),
    };
    Some(one_line(&text))
}

pub(crate) fn held_up(length: Millis) -> String {
    format!(
        "iais itself was held up for {}, so lines may have been lost or read late",
        span(length)
    )
}

/// What one must know to read the rest rightly.
pub(crate) fn notes(overview: &Overview, now: Millis) -> Vec<String> {
    let mut notes = Vec::new();
    if let Some(other) = overview.other_unit() {
        notes.push(format!(
            "the unit on this port reports as MMSI {other:09}, not as the one that was expected"
        ));
    }
    if overview.mmsi() == Some(0) {
        notes.push("the unit has MMSI 0, so it does not transmit".to_owned());
    }
    if overview.positions_mislead() {
        notes.push(
            "every VDO has a channel, transmitted or not, so the interval shown for positions is not the one on the air"
                .to_owned(),
        );
    }
    let hears_only_others = overview.series().next().is_none() && !overview.stations().is_empty();
    if hears_only_others && now >= OWN_POSITION_DUE {
        notes.push(match overview.mmsi() {
            Some(mmsi) => format!("nothing has come from MMSI {mmsi:09} yet"),
            None => "no VDO comes, as on a receiver: --mmsi follows one station".to_owned(),
        });
    }
    notes
}

fn own_message(
    message: &Message,
    before: Option<&Message>,
    transmission: Option<Transmission>,
) -> Option<String> {
    let shows_motion = transmission.is_some();
    let field = |reading: &Reading<'_>| {
        let Some(before) = before else {
            return Some(named(reading));
        };
        if message.is_position_report() && MOTION.contains(&reading.name()) {
            return shows_motion.then(|| named(reading));
        }
        change(before, reading)
    };
    let mut fields: Vec<_> = readings(message).iter().filter_map(field).collect();
    fields.extend(before.into_iter().flat_map(|before| ended(before, message)));
    let how = match transmission {
        Some(transmission) => sent(message, transmission),
        None if fields.is_empty() => return None,
        None => "not transmitted".to_owned(),
    };
    if fields.is_empty() {
        fields.push("unchanged".to_owned());
    }
    Some(format!(
        "{} {how}: {}",
        kind_of(message),
        join(fields, ", ")
    ))
}

/// "draught 2.63 m -> 2.50 m".
fn change(before: &Message, now: &Reading<'_>) -> Option<String> {
    match before.reading(now.name()) {
        Some(old) if old.value() == now.value() => None,
        Some(old) => Some(format!("{} -> {}", named(&old), now.describe())),
        None => Some(named(now)),
    }
}

/// The changes in fields that are shown only while they are odd, and no longer are.
fn ended(before: &Message, message: &Message) -> Vec<String> {
    let shown = readings(message);
    readings(before)
        .iter()
        .filter(|old| shown.iter().all(|new| new.name() != old.name()))
        .filter_map(|old| change(before, &message.reading(old.name())?))
        .collect()
}

fn sent(message: &Message, transmission: Transmission) -> String {
    let mut words = vec!["sent".to_owned()];
    if message.is_position_report() {
        words.push(format!("as message {}", message.kind()));
    }
    words.extend(transmission.channel.map(|channel| format!("on {channel}")));
    words.extend(
        transmission
            .interval
            .map(|interval| format!("after {}", seconds(interval))),
    );
    words.join(" ")
}

pub(super) fn alarm(alarm: &Alarm) -> String {
    let state = if alarm.is_acknowledged {
        " (acknowledged)"
    } else {
        ""
    };
    format!("{:03} {}{state}", alarm.id, alarm.text)
}

pub(super) fn station(station: &Station) -> String {
    match &station.name {
        Some(name) => format!("{:09} {name}", station.mmsi),
        None => format!("{:09}", station.mmsi),
    }
}

pub(super) fn unreadable(unreadable: &Unreadable) -> String {
    let line = &unreadable.line;
    let quote = &line[..line.floor_char_boundary(LONGEST_QUOTE)];
    let cut = if quote.len() < line.len() { "..." } else { "" };
    format!("{}: {quote}{cut}", unreadable.reason)
}
