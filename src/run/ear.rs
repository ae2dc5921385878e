//! From lines to what they mean: the unit's own messages, other ships', and its sentences.

use super::announcements::Announcements;
use super::inbox::{Heard, Inbox, Item};
use super::slots::SlotLedger;
use super::traffic::{Breach, Traffic, Weight};
use super::vitals::Vitals;
use crate::ais::{Bits, Message, SignBit};
use crate::bench::{Line, Port, Profile};
use crate::nmea::{Assembler, Broken, Checksum, Fragment, Frame, LONGEST_SENTENCE, Sentence, frames};
use crate::record::Exchange;
use crate::standard::{Procedure, UnitKind};
use crate::suite::Place;
use crate::text::escape_bytes;
use crate::time::{Millis, SECOND};
use std::collections::{HashMap, VecDeque};

/// The parts of a message, its copies, and an echo all come within this time.
const MOMENT: Millis = 2 * SECOND;

const CLASS_B: &str = "this is a Class B unit: it reports its position in message 18 or 19. Inland AIS builds on Class A, \
    so the Test Standard does not apply to it";
const BASE_STATION: &str =
    "this is a shore station: it reports in message 4. Declare `unit.kind: shore` in the bench file";

/// One sentence of a message, and what is wrong with it.
struct Part {
    line: Exchange,
    flaw: Option<(Weight, &'static str)>,
    doubtful: bool,
}

#[derive(Default)]
pub struct Ear {
    pub mmsi: Option<u32>,
    pub has_monitor: bool,
    procedure: Procedure,
    kind: UnitKind,
    /// Whether a step looks at the position of each second, which else would only fill the inbox.
    pub keeps_shown: bool,
    /// Where the unit last said that it is, and when.
    pub position: Option<(Millis, Place)>,
    pub slots: SlotLedger,
    announcements: Announcements,
    pub inbox: Inbox,
    pub vitals: Vitals,
    pub traffic: Traffic,
    /// The last transmitted message of each layout.
    pub latest: HashMap<&'static str, Message>,
    /// For the unit's port, and for the monitor's.
    fragments: [Assembler<Part>; 2],
    /// A fragment may have been lost around this time, by no fault of the unit.
    pub disturbed: Millis,
    /// Recent transmissions and whether each came as VDO.
    copies: VecDeque<(Millis, Bits, Option<char>, bool)>,
    sent: VecDeque<(Millis, Vec<u8>)>,
    /// While the unit's MMSI is not known: since when and until when each sender has reported every second.
    streaks: HashMap<u32, (Millis, Millis)>,
    last_query: Option<Millis>,
    pub echoes: bool,
}

impl Ear {
    pub fn new(profile: &Profile, now: Millis) -> Self {
        Self {
            has_monitor: profile.monitor.is_some(),
            procedure: profile.procedure,
            kind: profile.kind,
            disturbed: now,
            vitals: Vitals::new(profile.procedure),
            ..Self::default()
        }
    }

    pub fn note_sent(&mut self, at: Millis, line: &[u8]) {
        self.sent.retain(|(sent, _)| at - sent <= MOMENT);
        self.sent.push_back((at, line.to_vec()));
        self.last_query = is_query(line).then_some(at).or(self.last_query);
    }

    /// An answer to a query may equal what was sent, so that is an echo only from a unit that is known to echo.
    fn is_echo(&mut self, line: &Line) -> bool {
        let text = line.bytes.trim_ascii();
        let Some(index) = self.sent.iter().position(|(at, sent)| line.at - at <= MOMENT && text.ends_with(sent)) else {
            return false;
        };
        self.echoes |= is_query(text) || self.last_query.is_none_or(|query| line.at - query > MOMENT);
        self.echoes && self.sent.remove(index).is_some()
    }

    pub fn hear(&mut self, line: &Line) {
        if line.port == Port::Unit && self.is_echo(line) {
            return;
        }
        let mut sound = false;
        for frame in frames(&line.bytes) {
            sound |= frame.checksum == Checksum::Sound;
            let exchange =
                Exchange { at_ms: line.at, direction: line.port.marks().1.to_owned(), text: escape_bytes(frame.text) };
            if frame.is_ais() {
                self.hear_fragment(line.port, &frame, exchange);
            } else if let (Some(sentence), Port::Unit) = (Sentence::parse(&frame), line.port) {
                self.hear_sentence(sentence, &frame, exchange);
            }
        }
        match (line.port, sound) {
            (Port::Unit, true) => self.vitals.last_sentence = Some(line.at),
            (Port::Unit, false) => {
                self.vitals.junk(line.at);
                self.disturbed = line.at;
            }
            _ => {}
        }
    }

    fn judge_format(&mut self, parts: &[Part]) {
        for Part { line, flaw, .. } in parts {
            let breach = flaw.map(|(weight, what)| Breach {
                weight,
                what: format!("a sentence is malformed: {what}"),
                lines: vec![line.clone()],
            });
            self.traffic.observe("sentence-format", breach);
        }
    }

    fn hear_sentence(&mut self, sentence: Sentence, frame: &Frame<'_>, line: Exchange) {
        let at = line.at_ms;
        if frame.checksum == Checksum::Missing {
            return;
        }
        let part = Part { line, flaw: flaw(frame), doubtful: frame.checksum == Checksum::Wrong };
        // Units in service are careless with their chatter.
        if !matches!(sentence.kind.name, "ALR" | "TXT" | "VER") {
            self.judge_format(std::slice::from_ref(&part));
        }
        if !part.doubtful {
            self.vitals.sentence(at, &sentence);
        }
        self.inbox.push(Heard::new(Item::Sentence(sentence), None, vec![part.line], part.doubtful));
    }

    fn hear_fragment(&mut self, port: Port, frame: &Frame<'_>, line: Exchange) {
        let (at, doubtful) = (line.at_ms, frame.checksum != Checksum::Sound);
        let fragment = match Fragment::parse(frame) {
            Ok(fragment) => fragment,
            Err(reason) if !doubtful && port == Port::Unit && frame.formatter() == b"VDO" => {
                return self.judge_format(&[Part { line, flaw: Some((Weight::Firm, reason)), doubtful }]);
            }
            Err(_) => return self.disturbed = at,
        };
        let early_fill = fragment.fill > 0 && fragment.number < fragment.total;
        let flaw =
            flaw(frame).or(early_fill.then_some((Weight::Firm, "it has fill bits, but is not the last fragment")));
        let (as_vdo, channel) = (fragment.own, fragment.channel);
        let (assembler, mut broken) = (&mut self.fragments[usize::from(port == Port::Monitor)], Vec::new());
        assembler.expire(at - MOMENT, |each| broken.push(each));
        let whole = assembler.push(fragment, Part { line, flaw, doubtful }, at, |each| broken.push(each));
        if port == Port::Unit {
            broken.into_iter().for_each(|each| self.judge_broken(each));
        }
        if let Some((bits, parts)) = whole {
            self.hear_message(port, Message::decode(bits), as_vdo, channel, parts);
        }
    }

    fn judge_broken(&mut self, mut broken: Broken<Part>) {
        let own = broken.own || (broken.mmsi.is_some() && broken.mmsi == self.mmsi);
        let excused = broken.parts.iter().any(|part| part.doubtful || part.line.at_ms - MOMENT <= self.disturbed);
        if own && !excused {
            broken.parts[0].flaw = Some((Weight::Repeated, broken.reason));
            self.judge_format(&broken.parts);
        }
    }

    fn hear_message(&mut self, port: Port, message: Message, as_vdo: bool, channel: Option<char>, parts: Vec<Part>) {
        let (at, doubtful) = (parts[0].line.at_ms, parts.iter().any(|part| part.doubtful));
        let on_its_port = port == Port::Unit;
        if self.mmsi.is_none() && on_its_port && !doubtful && message.is_position_report() {
            // Nothing is heard on the radio without a channel, or every second, so such a VDM is the unit's own too.
            self.mmsi = message.mmsi().filter(|mmsi| as_vdo || channel.is_none() || self.comes_each_second(*mmsi, at));
        }
        if as_vdo && on_its_port && !doubtful {
            self.note_other_class(at, &message, channel);
        }
        let own = if as_vdo {
            on_its_port
        } else {
            message.mmsi() == self.mmsi && self.mmsi.is_some() && !message.is_repeated()
        };
        if own && on_its_port {
            self.judge_format(&parts);
            if message.is_position_report() {
                self.vitals.beat(at, channel.is_some());
            }
        }
        let lines: Vec<_> = parts.into_iter().map(|part| part.line).collect();
        if !own {
            if on_its_port && !doubtful {
                self.inbox.push(Heard::new(Item::Received(message), channel, lines, doubtful));
            }
            return;
        }
        if message.is_position_report() && !doubtful {
            self.position = place_of(&message).map(|place| (at, place));
            let is_of_each_second = on_its_port && (channel.is_none() || self.vitals.letters_everything());
            if is_of_each_second && self.keeps_shown {
                self.inbox.push(Heard::new(Item::Shown(message.clone()), channel, lines.clone(), doubtful));
            }
        }
        let transmitted = if self.has_monitor { !on_its_port } else { channel.is_some() };
        if transmitted && self.is_copy(at, &message, channel, as_vdo) {
            return;
        }
        if let Some(mmsi) = self.mmsi.filter(|_| !doubtful && (transmitted || channel.is_none())) {
            self.traffic.judge_content(self.procedure, &message, mmsi, &lines);
        }
        if transmitted {
            self.hear_transmission(Heard::new(Item::Own(message.clone()), channel, lines, doubtful), message);
        }
    }

    /// A VDO with the report of a shore station or of a Class B unit.
    fn note_other_class(&mut self, at: Millis, message: &Message, channel: Option<char>) {
        let is_report = matches!(message.kind(), 4 | 18 | 19) && !self.procedure.is_first();
        // After a Class A position, such a message is a wrong one and no sign of another class.
        if !is_report || self.position.is_some() {
            return;
        }
        self.mmsi = self.mmsi.or(message.mmsi());
        self.vitals.beat(at, channel.is_some());
        self.vitals.other_class = match (message.kind(), self.kind) {
            (4, UnitKind::Shore) => None,
            (4, UnitKind::Mobile) => Some(BASE_STATION),
            _ => Some(CLASS_B),
        };
    }

    fn comes_each_second(&mut self, mmsi: u32, at: Millis) -> bool {
        self.streaks.retain(|_, (_, last)| at - *last < 1400);
        let (first, last) = self.streaks.entry(mmsi).or_insert((at, at));
        *last = at;
        at - *first >= 10 * SECOND
    }

    fn hear_transmission(&mut self, mut heard: Heard, message: Message) {
        heard.announced = self.announcements.names(heard.at, heard.channel);
        self.announcements.note(heard.at, heard.channel, &message);
        self.slots.note(heard.at, &message);
        if let Some(answer) = message.as_addressed_inland_report() {
            self.inbox.push(Heard { item: Item::Own(answer), ..heard.clone() });
        }
        self.vitals.transmission(heard.at, &message, self.traffic.was_handed_in(&message));
        self.traffic.pair(&heard, &message);
        let is_static = message.is_static_report() || message.is_inland_report();
        let before = self.latest.insert(message.layout().id, message.clone());
        self.vitals.has_changed |= is_static && before.is_some_and(|before| before != message);
        self.inbox.push(heard);
    }

    /// Some units report one transmission both as VDO and as VDM.
    fn is_copy(&mut self, at: Millis, message: &Message, channel: Option<char>, as_vdo: bool) -> bool {
        self.copies.retain(|(first, ..)| at - first <= MOMENT);
        self.copies.truncate(20);
        let twin = self
            .copies
            .iter()
            .position(|(_, bits, on, form)| bits == message.bits() && *on == channel && *form != as_vdo);
        match twin {
            Some(index) => drop(self.copies.remove(index)),
            None => self.copies.push_front((at, message.bits().clone(), channel, as_vdo)),
        }
        twin.is_some()
    }
}

fn place_of(position_report: &Message) -> Option<Place> {
    let steps = |name| position_report.reading(name).map(|reading| reading.field().steps(reading.raw(), SignBit::Last));
    Some(Place { latitude: steps("latitude")?, longitude: steps("longitude")? })
}

fn is_query(line: &[u8]) -> bool {
    line.windows(4).any(|window| window == b"AIQ,")
}

fn flaw(frame: &Frame<'_>) -> Option<(Weight, &'static str)> {
    match frame.checksum {
        Checksum::Wrong => Some((Weight::Repeated, "its checksum is wrong")),
        // A half line may end just there.
        Checksum::Missing => Some((Weight::Share, "it has no checksum")),
        Checksum::Sound if frame.text.len() > LONGEST_SENTENCE => {
            Some((Weight::Firm, "it is longer than 82 characters"))
        }
        Checksum::Sound if frame.is_ais() && frame.text[0] != b'!' => Some((Weight::Firm, "it starts with $, not !")),
        Checksum::Sound => None,
    }
}
