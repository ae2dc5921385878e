//! The packets that the bench radiates, and the witnesses of each: the unit's VDM, the monitor's, and a base station's own word.

use super::event::{Heard, Item};
use crate::ais::{Bits, Message};
use crate::nmea::{Assembler, Checksum, Fragment, Frame, frames};
use crate::radio::are_same_on_the_air;
use crate::record::Exchange;
use crate::time::{MINUTE, Millis, SECOND};
use std::collections::{BTreeSet, VecDeque};
use std::ops::Range;

/// A packet that has not shown by then is lost. A transmitter may take 4 s to find a slot, and the port adds one.
pub(crate) const CONFIRMATION: Millis = 6 * SECOND;
/// Longer than any wait between the packets of one burst.
const KEPT: Millis = 10 * MINUTE;
/// The repeat indicator ends here.
const AFTER_REPEAT: usize = 8;

pub(crate) struct Packet {
    pub sent: Heard,
    /// When the unit wrote it to its port.
    pub shown: Option<Witness>,
    pub monitored: Option<Witness>,
    /// When a base station wrote it as its VDO.
    pub reported: Option<Witness>,
    /// The sequence id by which a TFR names it, and whether one has given it a slot.
    link: Option<u8>,
    has_a_slot: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Witness {
    pub at: Millis,

    pub has_raised_repeat: bool,
    /// It has the packet's type and sender, but other bits.
    pub is_altered: bool,
}

/// Packets are numbered through the whole session.
#[derive(Default)]
pub(crate) struct Transmitter {
    fragments: Assembler<Exchange>,
    packets: VecDeque<Packet>,
    first: usize,
    senders: BTreeSet<u32>,
    shown_types: BTreeSet<u64>,
    last_shown: Option<Millis>,
    /// Of each packet that the unit has shown.
    delays: Vec<Millis>,
    feedback_fragments: Assembler<()>,
    base_writes_vdo: bool,
}

impl Transmitter {
    /// The message that this line completes.
    pub(super) fn radiate(&mut self, line: &Exchange) -> Option<Heard> {
        let fragment = Fragment::parse(&frames(line.text.as_bytes()).next()?).ok()?;
        let (channel, link) = (fragment.channel, fragment.sequence);
        let (bits, lines) = self
            .fragments
            .push(fragment, line.clone(), line.at_ms, drop)?;
        let message = Message::decode(bits);
        self.senders.extend(message.mmsi());
        let sent = Heard::new(Item::Received(message), channel, lines, false);
        while self
            .packets
            .pop_front_if(|old| sent.at - old.sent.at > KEPT)
            .is_some()
        {
            self.first += 1;
        }
        self.packets.push_back(Packet {
            sent: sent.clone(),
            shown: None,
            monitored: None,
            reported: None,
            link,
            has_a_slot: false,
        });
        Some(sent)
    }

    pub(super) fn note_shown(&mut self, at: Millis, message: &Message, channel: Option<char>) {
        let Some((index, witness)) = self.find(at, message, channel, |it| it.shown.is_none())
        else {
            return;
        };
        self.packets[index].shown = Some(witness);
        self.delays.push(at - self.packets[index].sent.at);
        self.shown_types.insert(message.kind());
        self.last_shown = Some(at);
    }

    /// Returns the packet as it was sent, if the message is one.
    pub(super) fn note_monitored(
        &mut self,
        at: Millis,
        message: &Message,
        channel: Option<char>,
    ) -> Option<&Heard> {
        let (index, witness) = self.find(at, message, channel, |it| it.monitored.is_none())?;
        self.packets[index].monitored = Some(witness);
        Some(&self.packets[index].sent)
    }

    /// A line from a base station.
    pub(super) fn take_feedback(&mut self, at: Millis, line: &[u8]) {
        for frame in frames(line).filter(|it| it.checksum == Checksum::Sound) {
            match frame.formatter() {
                b"VDO" => self.take_vdo(at, &frame),
                b"TFR" => self.take_tfr(&frame),
                _ => {}
            }
        }
    }

    fn take_vdo(&mut self, at: Millis, frame: &Frame<'_>) {
        let Ok(fragment) = Fragment::parse(frame) else {
            return;
        };
        let channel = fragment.channel;
        let Some((bits, _)) = self.feedback_fragments.push(fragment, (), at, drop) else {
            return;
        };
        let message = Message::decode(bits);
        // What it sends of its own is the bench's too.
        self.senders.extend(message.mmsi());
        let found = self.find(at, &message, channel, |it| it.reported.is_none());
        if let Some((index, witness)) = found.filter(|(_, it)| channel.is_some() && !it.is_altered)
        {
            self.packets[index].reported = Some(witness);
            self.base_writes_vdo = true;
        }
    }

    /// The codes of its status were not found, so the slot that it has assigned must do.
    fn take_tfr(&mut self, frame: &Frame<'_>) {
        const LINK: usize = 1;
        const ASSIGNED_SLOT: usize = 7;
        let number = |index| {
            str::from_utf8(frame.fields().nth(index)?)
                .ok()?
                .parse::<u16>()
                .ok()
        };
        let Some((link, _)) = number(LINK).zip(number(ASSIGNED_SLOT)) else {
            return;
        };
        let mut open = self.packets.iter_mut().filter(|it| !it.has_a_slot);
        if let Some(packet) = open.rfind(|it| it.link.map(u16::from) == Some(link)) {
            packet.has_a_slot = true;
        }
    }

    /// Whether the base station says that it has sent this packet. One that writes VDO must write it.
    pub fn is_sent_by_the_base(&self, number: usize) -> bool {
        let says_so =
            |it: &Packet| it.reported.is_some() || (it.has_a_slot && !self.base_writes_vdo);
        self.packet(number).is_some_and(says_so)
    }

    pub fn base_writes_vdo(&self) -> bool {
        self.base_writes_vdo
    }

    pub(super) fn has_just_sent(&self, now: Millis, bits: &Bits) -> bool {
        let recent = self
            .packets
            .iter()
            .rev()
            .take_while(|it| now - it.sent.at <= MINUTE);
        recent
            .filter_map(|it| it.sent.message())
            .any(|it| are_same_on_the_air(it.bits(), bits))
    }

    /// Whether the monitor has missed a packet that was written in this time, as it does one that collides.
    pub fn has_unmonitored(&self, time: Range<Millis>) -> bool {
        self.packets
            .iter()
            .any(|it| it.monitored.is_none() && time.contains(&it.sent.at))
    }

    fn find(
        &self,
        at: Millis,
        message: &Message,
        channel: Option<char>,
        is_open: fn(&Packet) -> bool,
    ) -> Option<(usize, Witness)> {
        let is_same = |packet: &Packet| {
            packet
                .sent
                .message()
                .is_some_and(|sent| is_copy(sent, message))
        };
        let is_altered = !self.packets.iter().any(is_same);
        let is_alike = |packet: &Packet| {
            let sent = packet.sent.message().map(|sent| (sent.kind(), sent.mmsi()));
            sent == Some((message.kind(), message.mmsi()))
        };
        let is_awaited = |packet: &Packet| at - packet.sent.at <= CONFIRMATION;
        let fits = |packet: &Packet| match is_altered {
            true => is_alike(packet) && is_awaited(packet),
            false => is_same(packet),
        };
        // Of equal packets, the first that is still awaited. Failing that, the last has come late.
        let last_witnessed = self.packets.iter().rposition(|it| !is_open(it));
        let rank = |(index, packet): &(usize, &Packet)| {
            let is_overtaken = Some(*index) < last_witnessed;
            let age = if is_awaited(packet) {
                packet.sent.at
            } else {
                -packet.sent.at
            };
            (
                !is_awaited(packet),
                packet.sent.channel != channel,
                is_overtaken,
                age,
            )
        };
        let open = self
            .packets
            .iter()
            .enumerate()
            .filter(|(_, it)| is_open(it) && fits(it));
        let (index, packet) = open.min_by_key(rank)?;
        let has_raised_repeat = message.raw("repeat") > packet.sent.message()?.raw("repeat");
        Some((
            index,
            Witness {
                at,
                has_raised_repeat,
                is_altered,
            },
        ))
    }

    /// How many have been radiated, which is the number of the next.
    pub fn count(&self) -> usize {
        self.first + self.packets.len()
    }

    pub fn packet(&self, number: usize) -> Option<&Packet> {
        self.packets.get(number.checked_sub(self.first)?)
    }

    pub fn has_played(&self, station: u32) -> bool {
        self.senders.contains(&station)
    }

    /// Whether the unit has ever shown a packet of this message type.
    pub fn has_shown(&self, kind: u64) -> bool {
        self.shown_types.contains(&kind)
    }

    pub fn last_shown(&self) -> Option<Millis> {
        self.last_shown
    }

    pub fn delays(&self) -> &[Millis] {
        &self.delays
    }
}

/// Apart from what a transmitter may do to it: raise the repeat indicator, and fill the last byte with zeros.
pub(crate) fn is_copy(sent: &Message, heard: &Message) -> bool {
    let content = |message: &Message| {
        let mut bits = message.bits().rest(AFTER_REPEAT);
        bits.resize(bits.len().next_multiple_of(8));
        bits
    };
    sent.kind() == heard.kind() && sent.mmsi() == heard.mmsi() && content(sent) == content(heard)
}
