//! All that a unit's port has shown so far, and the news that each line brings.

use super::series::{Series, Transmission};
use super::stations::{Station, Stations};
use crate::ais::Message;
use crate::bench::{Line, Profile};
use crate::nmea::{Backlog, Checksum, Sentence, frames};
use crate::observe::{Event, Flaw, Framing, Heard, Item, Observer, SOME_MESSAGE};
use crate::text::escape_bytes;
use crate::time::Millis;
use std::collections::{BTreeMap, VecDeque};

const TEXTS_KEPT: usize = 8;

#[derive(Debug)]
pub(crate) enum News {
    /// A message of the unit. Without a transmission, it was only written to the port.
    Message {
        message: Message,
        before: Option<Message>,
        transmission: Option<Transmission>,
    },
    Alarm(Alarm),
    AlarmEnded(Alarm),
    Text(String),
    /// It differs from the last of its kind.
    Sentence(Sentence),
    Station(Station),
    Unreadable(Unreadable),
    /// The position of each second is back after this time.
    Pause(Millis),
    /// The harness did not run for this long.
    HeldUp(Millis),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Alarm {
    pub id: i64,
    pub text: String,
    pub is_acknowledged: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Unreadable {
    pub reason: &'static str,
    pub line: String,
}

/// Position reports, message 5 and FI 10 sort first, and the others by type and application.
type SeriesKey = (u8, u64, Option<(u64, u64)>, &'static str);

#[derive(Default)]
pub(crate) struct Overview {
    observer: Observer,
    backlog: Backlog,
    other_unit: Option<u32>,
    series: BTreeMap<SeriesKey, Series>,
    alarms: BTreeMap<i64, Alarm>,
    /// The latest first.
    texts: VecDeque<String>,
    /// By name, and by what tells two of one name apart.
    sentences: BTreeMap<(&'static str, String), Sentence>,
    stations: Stations,
    unreadable_count: u64,
    last_unreadable: Option<Unreadable>,
    news: Vec<News>,
}

impl Overview {
    /// With an MMSI, that station counts as the unit, also where only a receiver hears it.
    pub fn new(mmsi: Option<u32>) -> Self {
        let mut observer = Observer::new(&Profile::default(), 0);
        observer.assume_mmsi(mmsi);
        Self {
            observer,
            ..Self::default()
        }
    }

    pub fn handle_line(&mut self, line: &Line) -> Vec<News> {
        if let Some(length) = line.hold_up() {
            self.backlog.note_delay(line.at, length);
            self.excuse_gap(line.at + length);
            return vec![News::HeldUp(length)];
        }
        if self.backlog.covers(line.at) {
            self.excuse_gap(line.at);
        }
        if let Some(reason) = why_unreadable(&line.bytes) {
            self.note_unreadable(reason, escape_bytes(&line.bytes));
        }
        self.observer.handle_line(line);
        while let Some(event) = self.observer.poll_event() {
            match event {
                Event::Heard(heard) if !heard.doubtful => self.note_heard(heard),
                Event::Framed(framing) => self.note_framing(framing),
                Event::Resumed(pause) => self.news.push(News::Pause(pause.length)),
                _ => {}
            }
        }
        std::mem::take(&mut self.news)
    }

    pub fn mmsi(&self) -> Option<u32> {
        self.observer.mmsi()
    }

    /// The MMSI in the port's VDO, where that is not the one that is followed.
    pub fn other_unit(&self) -> Option<u32> {
        self.other_unit
    }

    /// Whether every position looks transmitted, so that their interval is not the one on the air.
    pub fn positions_mislead(&self) -> bool {
        self.observer.positions_mislead()
    }

    pub fn series(&self) -> impl Iterator<Item = &Series> {
        self.series.values()
    }

    /// The active ones.
    pub fn alarms(&self) -> impl Iterator<Item = &Alarm> {
        self.alarms.values()
    }

    /// The latest first.
    pub fn texts(&self) -> impl Iterator<Item = &String> {
        self.texts.iter()
    }

    pub fn sentences(&self) -> impl Iterator<Item = &Sentence> {
        self.sentences.values()
    }

    pub fn stations(&self) -> &Stations {
        &self.stations
    }

    /// How many lines could not be read, and the last of them.
    pub fn unreadable(&self) -> Option<(u64, &Unreadable)> {
        Some((self.unreadable_count, self.last_unreadable.as_ref()?))
    }

    /// The unit is not to blame for a pause or a lost fragment up to this time.
    fn excuse_gap(&mut self, until: Millis) {
        self.observer.expect_silence();
        self.observer.excuse_losses_until(until);
    }

    fn note_heard(&mut self, heard: Heard) {
        match heard.item {
            Item::Transmitted(message) => self.note_own(message, Some((heard.at, heard.channel))),
            // With a channel it comes as a transmission too.
            Item::Shown(_) if heard.channel.is_some() => {}
            Item::Shown(message) => self.note_own(message, None),
            // A repeater's copy of the unit's own message.
            Item::Received(message) if message.mmsi() == self.mmsi() => {}
            Item::Received(message) => {
                let station = self.stations.note(heard.at, &message);
                self.news.extend(station.cloned().map(News::Station));
            }
            Item::Sentence(sentence) => match sentence.kind.name {
                "ALR" => self.note_alarm(&sentence),
                "TXT" => self.note_text(sentence.trailing_text()),
                _ => self.note_sentence(sentence),
            },
        }
    }

    fn note_own(&mut self, message: Message, sent: Option<(Millis, Option<char>)>) {
        if let Some((unit, sender)) = self.mmsi().zip(message.mmsi()) {
            // It may have passed for another station while its MMSI was not known.
            self.stations.forget(unit);
            if message.is_position_report() && sender != unit {
                self.other_unit = Some(sender);
            }
        }
        let key = key_of(&message);
        let before = self
            .series
            .get_mut(&key)
            .map(|series| series.replace_latest(message.clone()));
        let series = self
            .series
            .entry(key)
            .or_insert_with(|| Series::new(message.clone()));
        let transmission =
            sent.map(|(at, channel)| series.note_transmission(at, channel, &self.backlog));
        self.news.push(News::Message {
            message,
            before,
            transmission,
        });
    }

    fn note_alarm(&mut self, sentence: &Sentence) {
        // As in a run, an ALR with every field empty ends no alarm: only its own number does.
        let Some(id) = sentence.number("id").filter(|id| (0..1000).contains(id)) else {
            return;
        };
        if sentence.get("condition") != "A" {
            let ended = self.alarms.remove(&id);
            return self.news.extend(ended.map(News::AlarmEnded));
        }
        let alarm = Alarm {
            id,
            text: sentence.trailing_text(),
            is_acknowledged: sentence.get("acknowledged") == "A",
        };
        if self.alarms.insert(id, alarm.clone()).as_ref() != Some(&alarm) {
            self.news.push(News::Alarm(alarm));
        }
    }

    fn note_text(&mut self, text: String) {
        if text.is_empty() || self.texts.front() == Some(&text) {
            return;
        }
        self.texts.retain(|old| *old != text);
        self.texts.push_front(text.clone());
        self.texts.truncate(TEXTS_KEPT);
        self.news.push(News::Text(text));
    }

    fn note_sentence(&mut self, sentence: Sentence) {
        // There is an SSD for each antenna, and VER may come in parts.
        let variant = [sentence.get("source"), sentence.get("number")].concat();
        let key = (sentence.kind.name, variant.chars().take(2).collect());
        let before = self.sentences.insert(key, sentence.clone());
        let is_answer = matches!(sentence.kind.name, "ABK" | "NAK" | "PIWWSPR");
        if is_answer || before.is_none_or(|before| before.fields != sentence.fields) {
            self.news.push(News::Sentence(sentence));
        }
    }

    /// Of the flaws that the observer finds, those that cost a message of the unit.
    fn note_framing(&mut self, framing: Framing) {
        if let Some((Flaw::Malformed(reason) | Flaw::Incomplete(reason), line)) = framing.flaw
            && framing.kind == SOME_MESSAGE
        {
            self.note_unreadable(reason, line.text);
        }
    }

    fn note_unreadable(&mut self, reason: &'static str, line: String) {
        let unreadable = Unreadable { reason, line };
        self.unreadable_count += 1;
        self.last_unreadable = Some(unreadable.clone());
        self.news.push(News::Unreadable(unreadable));
    }
}

fn why_unreadable(line: &[u8]) -> Option<&'static str> {
    if line.trim_ascii().is_empty() {
        return None;
    }
    if frames(line).next().is_none() {
        return Some("it holds no sentence");
    }
    frames(line).find_map(|frame| match frame.checksum {
        Checksum::Sound => None,
        Checksum::Wrong => Some("its checksum is wrong"),
        Checksum::Missing => Some("it ends before its checksum"),
    })
}

fn key_of(message: &Message) -> SeriesKey {
    let layout = message.layout().id;
    if message.is_position_report() {
        // Messages 1, 2 and 3 share one schedule.
        return (0, 0, None, layout);
    }
    let is_main = message.is_static_report() || message.is_inland_report();
    let rank = if is_main { 1 } else { 2 };
    (rank, message.kind(), message.application(), layout)
}
