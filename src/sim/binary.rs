//! BBM, ABM and AIR, from the request to the ABK.

use super::messages::{concat, number, pack};
use super::unit::{Series, Task};
use super::{Quirk, Unit};
use crate::ais::Bits;
use crate::time::{MINUTE, SECOND};

/// ITU-R M.1371-5, Annex 2, 5.2.1.
const MOST_SLOTS_AT_ONCE: usize = 3;
const MOST_SLOTS_A_MINUTE: usize = 20;

/// The results of ABK.
const ACKNOWLEDGED: u8 = 0;
const UNACKNOWLEDGED: u8 = 1;
const NOT_SENT: u8 = 2;
const SENT: u8 = 3;

/// The payload so far of a message in several sentences.
#[derive(Default)]
pub struct Parts(String);

impl Parts {
    pub fn join(&mut self, total: &str, number: &str, payload: &str, fill: &str) -> Option<Bits> {
        if number == "1" || self.0.len() > 1000 {
            self.0.clear();
        }
        self.0.push_str(payload);
        (number == total).then(|| Bits::from_payload(std::mem::take(&mut self.0), fill.parse().ok()?))?
    }
}

/// An ABM that has not been acknowledged.
pub struct Awaited {
    kind: i64,
    to: i64,
    sequence: i64,
    channel: char,
    data: Bits,
    attempts: u8,
}

impl Unit {
    pub(super) fn take_binary(&mut self, addressed: bool, fields: &[&str]) -> Option<()> {
        let (&[total, number, sequence], rest) = fields.split_first_chunk()?;
        let (to, rest) = if addressed { rest.split_first()? } else { (&"0", rest) };
        let &[channel, kind, payload, fill] = rest else { return None };
        let fill = if !addressed && self.has(Quirk::BbmFillKept) { "0" } else { fill };
        let mut data = self.volatile.port_parts.join(total, number, payload, fill)?;
        data.resize(data.len().next_multiple_of(8));
        let channels = match channel {
            _ if !addressed && self.has(Quirk::BbmChannelIgnored) => vec!['A'],
            "1" => vec!['A'],
            "2" => vec!['B'],
            "3" => vec!['A', 'B'],
            _ => vec![self.next_channel(Series::Others)],
        };
        let (kind, sequence, destination) = (kind.parse().ok()?, sequence.parse().ok()?, to.parse().ok()?);
        let to = if addressed { to } else { "" };
        if self.suppresses(kind, &data) {
            let result = self.options.pick(&[(Quirk::SuppressedAsSuccess, SENT)], NOT_SENT);
            if !self.has(Quirk::NoAbkWhenSuppressed) {
                self.say(&self.abk(to, "", kind, sequence, result));
            }
        } else if !self.offers(addressed, kind) || !self.spend_slots(kind, &data, channels.len()) {
            self.say(&self.abk(to, "", kind, sequence, NOT_SENT));
        } else if addressed {
            self.start_attempts(Awaited { kind, to: destination, sequence, channel: channels[0], data, attempts: 0 });
        } else {
            self.broadcast(kind, &data, sequence, &channels);
        }
        Some(())
    }

    fn offers(&self, addressed: bool, kind: i64) -> bool {
        let (binary, safety) = if addressed { (6, 12) } else { (8, 14) };
        self.is_on_air() && (kind == binary || (kind == safety && !self.has(Quirk::NoSafetyMessages)))
    }

    /// Test Standard 2.0, Table 2.
    fn suppresses(&self, kind: i64, data: &Bits) -> bool {
        let is_exempt = [Quirk::Shore, Quirk::ClassA, Quirk::NothingSuppressed].into_iter().any(|it| self.has(it));
        if is_exempt || !matches!(kind, 6 | 8) || (kind == 6 && self.has(Quirk::AbmNotSuppressed)) {
            return false;
        }
        let asks_for_fi10 = (number(data, 16, 10), number(data, 26, 6)) == (200, 10);
        match (number(data, 0, 10), number(data, 10, 6)) {
            (200, 10) => !self.has(Quirk::FirstEdition),
            (200, 22 | 23 | 24 | 40) => true,
            (200, 55) => self.has(if kind == 6 { Quirk::AbmPersonsSuppressed } else { Quirk::BbmPersonsSuppressed }),
            (_, 10 | 22 | 23 | 24 | 40) => self.has(Quirk::SuppressesAnyDac),
            (1, 2) if asks_for_fi10 && self.has(Quirk::Fi10RequestSuppressed) => true,
            (1, 2 | 3) => self.has(Quirk::RequestsSuppressed),
            _ => false,
        }
    }

    /// `false` if there are not enough.
    fn spend_slots(&mut self, kind: i64, data: &Bits, copies: usize) -> bool {
        let length = data.len() + if matches!(kind, 6 | 12) { 72 } else { 40 };
        let slots = 1 + length.saturating_sub(168).div_ceil(224);
        let (now, spent) = (self.now, &mut self.volatile.spent_slots);
        spent.retain(|at| now - at < MINUTE);
        let has_room = slots <= MOST_SLOTS_AT_ONCE && spent.len() + slots * copies <= MOST_SLOTS_A_MINUTE;
        if has_room {
            spent.extend(std::iter::repeat_n(now, slots * copies));
        }
        has_room
    }

    fn broadcast(&mut self, kind: i64, data: &Bits, sequence: i64, channels: &[char]) {
        let mut message = concat(&[self.header(kind), pack(&[(0, 2)]), data.clone()]);
        if self.has(Quirk::SentSignsComplemented) {
            rewrite_signed_values(&mut message, twos_complement);
        } else if self.has(Quirk::MinusZeroNormalised) {
            rewrite_signed_values(&mut message, |raw, minus| if minus == 1 && raw == 1 { 0 } else { raw });
        }
        channels.iter().for_each(|channel| self.after(self.reply_delay(), Task::Transmit(message.clone(), *channel)));
        if !self.has(Quirk::NoAbk) {
            self.after(self.reply_delay(), Task::Say(self.abk("", "", kind, sequence, SENT)));
        }
    }

    /// Only the first request of an AIR is made.
    pub(super) fn take_air(&mut self, fields: &[&str]) -> Option<()> {
        let (to, kind) = (fields.first()?.parse().ok()?, fields.get(1)?.parse().ok()?);
        if self.has(Quirk::NoAir) {
            return None;
        }
        let result = if self.is_on_air() { SENT } else { NOT_SENT };
        if result == SENT {
            let interrogation = concat(&[self.header(15), pack(&[(0, 2), (to, 30), (kind, 6), (0, 12)])]);
            let channel = self.next_channel(Series::Others);
            self.after(self.reply_delay(), Task::Transmit(interrogation, channel));
        }
        self.after(self.reply_delay(), Task::Say(format!("AIABK,{to:09},,15,,{result}")));
        Some(())
    }

    fn abk(&self, mmsi: &str, channel: &str, kind: i64, sequence: i64, result: u8) -> String {
        let digits = if self.has(Quirk::AbkPadded) { 2 } else { 1 };
        format!("AIABK,{mmsi},{channel},{kind:0digits$},{sequence},{result}")
    }

    fn start_attempts(&mut self, mut awaited: Awaited) {
        if self.has(Quirk::RequestedDacByte) && (number(&awaited.data, 0, 10), number(&awaited.data, 10, 6)) == (1, 2) {
            awaited.data.overwrite(16, &Bits::of(0, 2));
        }
        self.no_later_than(self.reply_delay(), Task::Attempt(awaited.sequence));
        self.volatile.awaited.retain(|other| other.sequence != awaited.sequence);
        self.volatile.awaited.push(awaited);
    }

    pub(super) fn attempt(&mut self, sequence: i64) {
        let Some(index) = self.volatile.awaited.iter().position(|awaited| awaited.sequence == sequence) else { return };
        let mut awaited = self.volatile.awaited.remove(index);
        if awaited.attempts == self.options.pick(&[(Quirk::AbmFiveTries, 5), (Quirk::AbmOnce, 1)], 4) {
            return self.say(&self.abk(&format!("{:09}", awaited.to), "", awaited.kind, sequence, UNACKNOWLEDGED));
        }
        let is_repetition = awaited.attempts > 0;
        if !is_repetition || self.spend_slots(awaited.kind, &awaited.data, 1) {
            let header = self.addressed_header(awaited.kind, awaited.to, sequence, is_repetition);
            self.transmit(&concat(&[header, awaited.data.clone()]), awaited.channel);
        }
        awaited.attempts += 1;
        self.volatile.awaited.push(awaited);
        self.after(5 * SECOND, Task::Attempt(sequence));
    }

    pub(super) fn take_acknowledgement(&mut self, from: i64, sequence: i64, channel: char) {
        let found = self.volatile.awaited.iter().position(|awaited| (awaited.to, awaited.sequence) == (from, sequence));
        if let Some(index) = found {
            let kind = self.volatile.awaited.remove(index).kind;
            self.say(&self.abk(&format!("{from:09}"), &channel.to_string(), kind, sequence, ACKNOWLEDGED));
        }
    }
}

/// Applies `rewrite` to the raw value and the bit for "minus" of each signed field of an FI 23 or an FI 24.
pub fn rewrite_signed_values(message: &mut Bits, rewrite: fn(u64, u64) -> u64) {
    let (offsets, width, minus): (&[usize], _, _) =
        match (message.padded(0, 6), message.padded(40, 10), message.padded(50, 6)) {
            (8, 200, 23) => (&[226, 235], 9, 1),
            (8, 200, 24) => (&[79, 104, 129, 154], 14, 0),
            _ => return,
        };
    for &offset in offsets {
        message.overwrite(offset, &Bits::of(rewrite(message.padded(offset, width), minus), width));
    }
}

pub fn twos_complement(raw: u64, minus: u64) -> u64 {
    if raw & 1 == minus { (raw >> 1).wrapping_neg() } else { raw >> 1 }
}
