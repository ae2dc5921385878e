//! Tells the unit's own messages from other ships', and both from its sentences.

use super::bursts::Bursts;
use super::duplicates::{Copies, Echoes, MOMENT};
use super::event::{Event, Flaw, Heard, Item, OtherClass};
use super::extras::Extras;
use super::foreign::ForeignStations;
use super::framing::{Part, flaw_of};
use super::heartbeat::{Beat, Heartbeat};
use super::identity::Identity;
use super::monitor::Monitor;
use super::noise::{Kind, Noise, has_lost_its_start, may_hide_evidence};
use super::reservations::Reservations;
use super::transmitter::Transmitter;
use crate::ais::Message;
use crate::bench::{Line, Port, Profile};
use crate::nmea::{Assembler, Broken, Checksum, Fragment, Frame, Sentence, frames};
use crate::radio::Hearing;
use crate::record::Exchange;
use crate::record::ForeignStation;
use crate::standard::Place;
use crate::text::escape_bytes;
use crate::time::Millis;
use std::collections::VecDeque;

/// Of a sentence whose message is not known.
pub(crate) const SOME_MESSAGE: &str = "VDO";

#[derive(Default)]
pub(crate) struct Observer {
    is_ideal: bool,
    monitor: Option<Monitor>,
    /// Where the monitor is a software radio.
    bursts: Option<Bursts>,
    noise: Noise,
    foreign: ForeignStations,
    identity: Identity,
    heartbeat: Heartbeat,
    echoes: Echoes,
    copies: Copies,
    reservations: Reservations,
    extras: Extras,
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
            is_ideal: profile.is_ideal(),
            monitor: profile.monitor.as_ref().map(|_| Monitor::default()),
            bursts: profile
                .monitor
                .as_ref()
                .and(profile.iq_monitor)
                .map(|_| Bursts::default()),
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
        self.heartbeat.has_channel_on_every_vdo() && !self.monitor_times_positions()
    }

    /// Whether the monitor alone shows which positions were transmitted.
    pub fn monitor_times_positions(&self) -> bool {
        self.heartbeat.has_channel_on_every_vdo()
            && self.monitor().is_some_and(Monitor::labels_channels)
    }

    /// How late the monitor has been, where it gives the position reports their times.
    pub fn report_delay(&self) -> Millis {
        let monitor = self.monitor().filter(|_| self.monitor_times_positions());
        monitor.map_or(0, Monitor::longest_delay)
    }

    /// Whether a transmission may go unseen, and leave no trace.
    pub fn may_miss_transmissions(&self) -> bool {
        !self.is_ideal && self.monitor().is_some_and(Monitor::is_the_only_witness)
    }

    /// The same of a position report, which only the monitor sees if every VDO has a channel letter.
    pub fn may_miss_positions(&self) -> bool {
        self.may_miss_transmissions() || self.monitor_times_positions()
    }

    pub fn transmitter(&self) -> &Transmitter {
        &self.transmitter
    }

    pub fn monitor(&self) -> Option<&Monitor> {
        self.monitor.as_ref()
    }

    pub fn bursts(&self) -> Option<&Bursts> {
        self.bursts.as_ref()
    }

    pub fn noise(&self) -> &Noise {
        &self.noise
    }

    pub fn foreign_stations(&self) -> &ForeignStations {
        &self.foreign
    }

    /// One that has been heard for the first time, or has turned out to be a base station.
    pub fn take_new_station(&mut self) -> Option<ForeignStation> {
        self.foreign.take_new()
    }

    /// The unit's output stops for a reason that is known.
    pub fn expect_silence(&mut self) {
        self.heartbeat.forget_last_beat();
    }

    pub fn note_switched_off(&mut self, now: Millis) {
        self.monitor
            .iter_mut()
            .for_each(|it| it.note_switched_off(now));
    }

    /// Fragments may be lost up to this time.
    pub fn excuse_losses_until(&mut self, until: Millis) {
        self.disturbed = until;
    }

    /// Lines have gone unheard up to now.
    pub fn note_hold_up(&mut self, now: Millis) {
        self.heartbeat.excuse_silence_until(now);
        self.disturbed = self.disturbed.max(now);
        self.monitor.iter_mut().for_each(Monitor::forget);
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
            Port::Monitor
            | Port::Radio
            | Port::Power
            | Port::Operator
            | Port::Consent
            | Port::Harness => {}
        }
    }

    /// A line from the unit, the monitor or a base station.
    pub fn handle_line(&mut self, line: &Line) {
        if line.port == Port::Air {
            return self.transmitter.take_feedback(line.at, &line.bytes);
        }
        let on_its_port = line.port == Port::Unit;
        match &mut self.monitor {
            Some(monitor) => monitor.pass_time(line.at, self.heartbeat.has_channel_on_every_vdo()),
            None if !on_its_port => return,
            None => {}
        }
        if line.port == Port::Radio && !self.take_burst(line) {
            return;
        }
        if on_its_port && self.echoes.is_echo(line.at, &line.bytes) {
            return;
        }
        if on_its_port {
            self.noise.note_line();
        }
        let mut has_sentence = false;
        for frame in frames(&line.bytes) {
            // No wrong baud rate gives a whole fragment, whatever its checksum.
            has_sentence |= frame.checksum == Checksum::Sound
                || (frame.is_ais() && Fragment::parse(&frame).is_ok());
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
            if frames(&line.bytes).next().is_none() && has_lost_its_start(&line.bytes) {
                self.note_damage(line.at);
            }
        }
    }

    /// Takes a line that is no evidence otherwise, since it has no true time.
    pub fn look_for_foreign_stations(&mut self, line: &Line) {
        let sound = frames(&line.bytes)
            .filter(|it| it.checksum == Checksum::Sound && it.formatter() == b"VDM");
        for first in sound
            .filter_map(|it| Fragment::parse(&it).ok())
            .filter(|it| it.number == 1)
        {
            let message = Message::decode(first.bits);
            if let Some(sender) = message.mmsi().filter(|it| self.is_foreign(*it)) {
                self.foreign.note(line.at, sender, &message);
            }
        }
    }

    pub fn poll_event(&mut self) -> Option<Event> {
        self.events.pop_front()
    }

    /// Returns whether the sentences in the line count, as those of any monitor do.
    fn take_burst(&mut self, line: &Line) -> bool {
        let (Some(bursts), Some(hearing)) = (&mut self.bursts, Hearing::parse(&line.bytes)) else {
            return false;
        };
        let quoted = Exchange {
            at_ms: line.at,
            direction: line.port.marks().1.to_owned(),
            text: escape_bytes(&line.bytes),
        };
        let Some(radiated) = bursts.take(hearing, quoted, self.identity.mmsi(), &self.transmitter)
        else {
            return true;
        };
        let is_readable = radiated.is_readable;
        if let (false, Some(bits), Some(monitor)) =
            (is_readable, &radiated.content, &mut self.monitor)
        {
            let channel = radiated.hearing.burst.channel.letter();
            monitor.take_unsound(line.at, &Message::decode(bits.clone()), channel);
        }
        self.events.push_back(Event::Radiated(Box::new(radiated)));
        is_readable
    }

    fn note_damage(&mut self, at: Millis) {
        if !self.is_ideal {
            self.noise.note_damage(at);
            self.events.push_back(Event::Damaged(at));
        }
    }

    /// Takes all that can be read on the unit's port. What noise has damaged is no evidence.
    fn is_noise(&mut self, at: Millis, kind: Kind, doubtful: bool) -> bool {
        let is_noise = !self.is_ideal && self.noise.explains(kind, doubtful);
        if is_noise {
            self.note_damage(at);
        }
        is_noise
    }

    fn report_framing(&mut self, kind: &'static str, has_channel: bool, parts: &[Part]) {
        self.events.extend(
            parts
                .iter()
                .map(|part| Event::Framed(part.framing(kind, has_channel))),
        );
    }

    fn take_sentence(&mut self, frame: &Frame<'_>, line: Exchange) {
        let Some(sentence) = Sentence::parse(frame).filter(|_| frame.checksum != Checksum::Missing)
        else {
            if may_hide_evidence(frame) {
                self.note_damage(line.at_ms);
            }
            return;
        };
        let part = Part {
            line,
            flaw: flaw_of(frame),
            doubtful: frame.checksum == Checksum::Wrong,
        };
        self.report_framing(sentence.kind.name, false, std::slice::from_ref(&part));
        let is_chatter = matches!(sentence.kind.name, "ALR" | "TXT");
        if !is_chatter && self.is_noise(part.line.at_ms, (sentence.kind.name, false), part.doubtful)
        {
            return;
        }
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
                return self.report_framing(SOME_MESSAGE, false, &[part]);
            }
            Err(_) => {
                self.disturbed = at;
                if on_its_port && may_hide_evidence(frame) {
                    self.note_damage(at);
                }
                return;
            }
        };
        let has_early_fill = fragment.fill > 0 && fragment.number < fragment.total;
        let early_fill = has_early_fill.then_some(Flaw::Malformed(
            "it has fill bits, but is not the last fragment",
        ));
        let lacks_its_sequence = is_surely_own && fragment.total > 1 && fragment.sequence.is_none();
        let no_sequence = lacks_its_sequence.then_some(Flaw::Malformed(
            "it is one of several fragments, but has no sequence id",
        ));
        let part = Part {
            line,
            flaw: flaw_of(frame).or(early_fill).or(no_sequence),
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
        let at = broken.parts[0].line.at_ms;
        if broken.parts.iter().any(|part| part.doubtful) {
            self.note_damage(at);
        } else if is_own && !self.is_ideal {
            self.events.push_back(Event::Damaged(at));
        }
        let is_excused = |part: &Part| part.doubtful || part.line.at_ms - MOMENT <= self.disturbed;
        if is_own && !broken.parts.iter().any(is_excused) {
            broken.parts[0].flaw = Some(Flaw::Incomplete(broken.reason));
            self.report_framing(SOME_MESSAGE, false, &broken.parts);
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
        let is_own = match (as_vdo, on_its_port) {
            (true, _) => on_its_port,
            (false, true) => self.identity.is_sender_of(&message),
            (false, false) => self.mmsi().is_some() && message.mmsi() == self.mmsi(),
        };
        if is_own && on_its_port {
            self.report_framing(message.layout().id, channel.is_some(), &parts);
        }
        let is_unreadable = match on_its_port {
            true if is_own => self.is_noise(at, (message.layout().id, channel.is_some()), doubtful),
            true => self.is_noise(at, ("VDM", true), doubtful),
            false => doubtful,
        };
        if is_unreadable {
            return;
        }
        if is_own && on_its_port && message.is_position_report() {
            self.note_beat(at, channel);
        }
        let lines: Vec<_> = parts.into_iter().map(|part| part.line).collect();
        if is_own {
            let heard = |item| Heard::new(item, channel, lines, doubtful);
            self.take_own(heard(Item::Shown(message)), on_its_port, as_vdo);
        } else if !doubtful {
            let heard = Heard::new(Item::Received(message), channel, lines, false);
            self.take_another_stations(heard, on_its_port);
        }
    }

    /// It comes as shown, and may turn out to have been transmitted.
    fn take_own(&mut self, shown: Heard, on_its_port: bool, as_vdo: bool) {
        let Item::Shown(message) = &shown.item else {
            return;
        };
        let (at, channel) = (shown.at, shown.channel);
        if !shown.doubtful && (on_its_port || !message.is_repeated()) {
            self.identity.note_own(at, message);
        }
        let may_be_of_each_second = on_its_port
            && message.is_position_report()
            && self.heartbeat.has_channel_on_every_vdo();
        let is_shown =
            on_its_port && !shown.doubtful && (channel.is_none() || may_be_of_each_second);
        let looks_transmitted = match on_its_port {
            true => channel.is_some() && !(may_be_of_each_second && self.monitor_times_positions()),
            false => true,
        };
        let is_copy = on_its_port
            && looks_transmitted
            && self.copies.is_copy(at, message.bits(), channel, as_vdo);
        // No monitor listens on the channels of message 27.
        let monitor = self.monitor.as_mut().filter(|_| message.kind() != 27);
        let is_transmitted = looks_transmitted
            && !is_copy
            && monitor.is_none_or(|it| it.take(at, message, channel, !on_its_port));
        let is_a_claim = on_its_port
            && looks_transmitted
            && !is_copy
            && !may_be_of_each_second
            && !shown.doubtful;
        if is_a_claim && self.bursts.is_some() {
            self.events.push_back(Event::Claimed(shown.clone()));
        }
        if message.is_position_report() && !shown.doubtful {
            self.extras.note_status(at, message);
        }
        let transmitted = is_transmitted.then(|| {
            let slot = self.reservations.take(at, channel, message);
            let item = Item::Transmitted(message.clone());
            Heard {
                announced: slot.was_announced_by_itdma,
                extra: self.extras.classify(&slot, message),
                ..Heard::new(item, channel, shown.lines.clone(), shown.doubtful)
            }
        });
        self.events.extend(
            is_shown
                .then_some(shown)
                .into_iter()
                .chain(transmitted)
                .map(Event::Heard),
        );
    }

    fn take_another_stations(&mut self, heard: Heard, on_its_port: bool) {
        let Item::Received(message) = &heard.item else {
            return;
        };
        let sender = message.mmsi().unwrap_or_default();
        if on_its_port {
            self.transmitter
                .note_shown(heard.at, message, heard.channel);
        } else if let Some(sent) = self
            .transmitter
            .note_monitored(heard.at, message, heard.channel)
            && let Some(monitor) = &mut self.monitor
        {
            monitor.note_packet(sent.channel, heard.channel);
        }
        let is_foreign = self.is_foreign(sender);
        if is_foreign {
            self.foreign.note(heard.at, sender, message);
        }
        if is_foreign && matches!(message.kind(), 16 | 22 | 23) {
            self.events.push_back(Event::ForeignCommand(heard));
        } else if on_its_port {
            self.events.push_back(Event::Heard(heard));
        }
    }

    fn is_foreign(&self, sender: u32) -> bool {
        // Until the unit's MMSI is known, the message may be its own.
        !self.is_ideal
            && self.mmsi().is_some_and(|own| own != sender)
            && !self.transmitter.has_played(sender)
    }

    fn note_beat(&mut self, at: Millis, channel: Option<char>) {
        match self.heartbeat.weigh_beat(at, channel.is_some()) {
            _ if self.is_ideal => {}
            // A cable that was off for a moment leaves no other trace.
            Beat::Skipped => self.events.push_back(Event::Damaged(at)),
            Beat::CatchingUp => self.noise.note_late_line(at),
            Beat::Usual => {}
        }
        let pause = self.heartbeat.note_beat(at, channel.is_some());
        self.events.extend(pause.map(Event::Resumed));
    }
}
