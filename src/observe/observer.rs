//! Tells the unit's own messages from other ships', and both from its sentences.

use super::announcements::Announcements;
use super::duplicates::{Copies, Echoes, MOMENT};
use super::event::{Event, Flaw, Heard, Item, OtherClass};
use super::framing::{Part, flaw_of};
use super::heartbeat::Heartbeat;
use super::identity::Identity;
use super::transmitter::Transmitter;
use crate::ais::Message;
use crate::bench::{Line, Port, Profile};
use crate::nmea::{Assembler, Broken, Checksum, Fragment, Frame, Sentence, frames};
use crate::record::Exchange;
use crate::standard::Place;
use crate::text::escape_bytes;
use crate::time::Millis;
use std::collections::VecDeque;

/// Of a sentence whose message is not known.
pub(crate) const SOME_MESSAGE: &str = "VDO";

#[derive(Default)]
pub(crate) struct Observer {
    has_monitor: bool,
    identity: Identity,
    heartbeat: Heartbeat,
    echoes: Echoes,
    copies: Copies,
    announcements: Announcements,
    /// For the unit's port, and for the monitor's.
    fragments: [Assembler<Part>; 2],
    /// A fragment may have been lost around this time, by no fault of the unit.
    disturbed: Millis,
    transmitter: Transmitter,
    events: VecDeque<Event>,
}

/// A whole message, and how it came.
struct Arrival {
    message: Message,
    on_its_port: bool,
    as_vdo: bool,
    channel: Option<char>,
    parts: Vec<Part>,
}

impl Observer {
    pub fn new(profile: &Profile, now: Millis) -> Self {
        Self {
            has_monitor: profile.monitor.is_some(),
            identity: Identity::default(),
            disturbed: now,
            ..Self::default()
        }
    }

    pub fn mmsi(&self) -> Option<u32> {
        self.identity.mmsi()
    }

    /// For a unit whose messages have not shown it.
    pub fn assume_mmsi(&mut self, mmsi: Option<u32>) {
        self.identity.assume(mmsi);
    }

    pub fn other_class(&self) -> Option<OtherClass> {
        self.identity.other_class()
    }

    /// Where the unit last said that it is, and when.
    pub fn position(&self) -> Option<(Millis, Place)> {
        self.identity.position()
    }

    pub fn heartbeat(&self) -> &Heartbeat {
        &self.heartbeat
    }

    pub fn unit_echoes(&self) -> bool {
        self.echoes.unit_echoes()
    }

    /// Whether every position looks transmitted, so that none can be timed.
    pub fn positions_mislead(&self) -> bool {
        self.heartbeat.has_channel_on_every_vdo() && !self.has_monitor
    }

    /// The unit's output stops for a reason that is known.
    pub fn expect_silence(&mut self) {
        self.heartbeat.forget_last_beat();
    }

    /// Fragments may be lost up to this time.
    pub fn excuse_losses_until(&mut self, until: Millis) {
        self.disturbed = until;
    }

    /// Lines have gone unheard up to now.
    pub fn note_hold_up(&mut self, now: Millis) {
        self.heartbeat.excuse_silence_until(now);
        self.disturbed = self.disturbed.max(now);
    }

    pub fn handle_sent(&mut self, port: Port, line: &Exchange) {
        match port {
            Port::Unit | Port::Sensors => {
                self.echoes.note_sent(line.at_ms, line.text.as_bytes());
                self.events.push_back(Event::Given(line.clone()));
            }
            Port::Air => self
                .events
                .extend(self.transmitter.radiate(line).map(Event::Aired)),
            Port::Monitor | Port::Power | Port::Operator | Port::Consent | Port::Harness => {}
        }
    }

    /// A line from the unit or from the monitor.
    pub fn handle_line(&mut self, line: &Line) {
        let on_its_port = line.port == Port::Unit;
        if on_its_port && self.echoes.is_echo(line.at, &line.bytes) {
            return;
        }
        let mut has_sentence = false;
        for frame in frames(&line.bytes) {
            has_sentence |= frame.checksum == Checksum::Sound;
            let direction = line.port.marks().1.to_owned();
            let quoted = Exchange {
                at_ms: line.at,
                direction,
                text: escape_bytes(frame.text),
            };
            if frame.is_ais() {
                self.take_fragment(on_its_port, &frame, quoted);
            } else if on_its_port {
                self.take_sentence(&frame, quoted);
            }
        }
        if on_its_port && has_sentence {
            self.heartbeat.note_sentence(line.at);
        } else if on_its_port {
            self.heartbeat.note_junk(line.at);
            self.disturbed = line.at;
        }
    }

    pub fn poll_event(&mut self) -> Option<Event> {
        self.events.pop_front()
    }

    fn report_framing(&mut self, kind: &'static str, parts: &[Part]) {
        self.events
            .extend(parts.iter().map(|part| Event::Framed(part.framing(kind))));
    }

    fn take_sentence(&mut self, frame: &Frame<'_>, line: Exchange) {
        let Some(sentence) = Sentence::parse(frame).filter(|_| frame.checksum != Checksum::Missing)
        else {
            return;
        };
        let part = Part {
            line,
            flaw: flaw_of(frame),
            doubtful: frame.checksum == Checksum::Wrong,
        };
        self.report_framing(sentence.kind.name, std::slice::from_ref(&part));
        let heard = Heard::new(
            Item::Sentence(sentence),
            None,
            vec![part.line],
            part.doubtful,
        );
        self.events.push_back(Event::Heard(heard));
    }

    fn take_fragment(&mut self, on_its_port: bool, frame: &Frame<'_>, line: Exchange) {
        let at = line.at_ms;
        let doubtful = frame.checksum != Checksum::Sound;
        let is_surely_own = !doubtful && on_its_port && frame.formatter() == b"VDO";
        let fragment = match Fragment::parse(frame) {
            Ok(fragment) => fragment,
            Err(reason) if is_surely_own => {
                let part = Part {
                    line,
                    flaw: Some(Flaw::Malformed(reason)),
                    doubtful,
                };
                return self.report_framing(SOME_MESSAGE, &[part]);
            }
            Err(_) => {
                self.disturbed = at;
                return;
            }
        };
        let has_early_fill = fragment.fill > 0 && fragment.number < fragment.total;
        let early_fill = has_early_fill.then_some(Flaw::Malformed(
            "it has fill bits, but is not the last fragment",
        ));
        let part = Part {
            line,
            flaw: flaw_of(frame).or(early_fill),
            doubtful,
        };
        let (as_vdo, channel) = (fragment.own, fragment.channel);

        let assembler = &mut self.fragments[usize::from(!on_its_port)];
        let mut broken = Vec::new();
        assembler.expire(at - MOMENT, |each| broken.push(each));
        let whole = assembler.push(fragment, part, at, |each| broken.push(each));
        if on_its_port {
            broken.into_iter().for_each(|each| self.take_broken(each));
        }
        if let Some((bits, parts)) = whole {
            self.take_message(Arrival {
                message: Message::decode(bits),
                on_its_port,
                as_vdo,
                channel,
                parts,
            });
        }
    }

    fn take_broken(&mut self, mut broken: Broken<Part>) {
        let is_own = broken.own || (broken.mmsi.is_some() && broken.mmsi == self.mmsi());
        let is_excused = |part: &Part| part.doubtful || part.line.at_ms - MOMENT <= self.disturbed;
        if is_own && !broken.parts.iter().any(is_excused) {
            broken.parts[0].flaw = Some(Flaw::Incomplete(broken.reason));
            self.report_framing(SOME_MESSAGE, &broken.parts);
        }
    }

    fn take_message(&mut self, arrival: Arrival) {
        let Arrival {
            message,
            on_its_port,
            as_vdo,
            channel,
            parts,
        } = arrival;
        let at = parts[0].line.at_ms;
        let doubtful = parts.iter().any(|part| part.doubtful);
        if on_its_port && !doubtful && self.identity.learn_from(at, &message, as_vdo, channel) {
            self.note_beat(at, channel);
        }
        let is_own = if as_vdo {
            on_its_port
        } else {
            self.identity.is_sender_of(&message)
        };
        if is_own && on_its_port {
            self.report_framing(message.layout().id, &parts);
            if message.is_position_report() {
                self.note_beat(at, channel);
            }
        }
        let lines: Vec<_> = parts.into_iter().map(|part| part.line).collect();
        let heard = |item, lines| Heard::new(item, channel, lines, doubtful);
        if !is_own {
            if on_its_port && !doubtful {
                self.events
                    .push_back(Event::Heard(heard(Item::Received(message), lines)));
            }
            return;
        }
        if !doubtful {
            self.identity.note_own(at, &message);
        }
        let is_transmitted = if self.has_monitor {
            !on_its_port
        } else {
            channel.is_some()
        };
        let may_be_of_each_second =
            message.is_position_report() && self.heartbeat.has_channel_on_every_vdo();
        let is_shown = on_its_port && !doubtful && (channel.is_none() || may_be_of_each_second);
        if is_shown && !is_transmitted {
            return self
                .events
                .push_back(Event::Heard(heard(Item::Shown(message), lines)));
        }
        if is_shown {
            self.events.push_back(Event::Heard(heard(
                Item::Shown(message.clone()),
                lines.clone(),
            )));
        }
        if is_transmitted && !self.copies.is_copy(at, message.bits(), channel, as_vdo) {
            let announced = self.announcements.names(at, channel);
            self.announcements.note(at, channel, &message);
            self.events.push_back(Event::Heard(Heard {
                announced,
                ..heard(Item::Transmitted(message), lines)
            }));
        }
    }

    fn note_beat(&mut self, at: Millis, channel: Option<char>) {
        let pause = self.heartbeat.note_beat(at, channel.is_some());
        self.events.extend(pause.map(Event::Resumed));
    }
}
