//! BBM and ABM, from the request to the ABK.

use super::messages::{concat, pack};
use super::unit::Task;
use super::{Quirk, Unit};
use crate::ais::Bits;
use crate::time::SECOND;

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
        let &[channel, _, payload, fill] = rest else { return None };
        let fill = if !addressed && self.has(Quirk::BbmFillKept) { "0" } else { fill };
        let mut data = self.volatile.parts.join(total, number, payload, fill)?;
        data.resize(data.len().next_multiple_of(8));
        let channels = match channel {
            _ if !addressed && self.has(Quirk::BbmChannelIgnored) => vec!['A'],
            "1" => vec!['A'],
            "2" => vec!['B'],
            "3" => vec!['A', 'B'],
            _ => vec![self.next_channel(1)],
        };
        let (sequence, to) = (sequence.parse().ok()?, to.parse().ok()?);
        if addressed {
            self.volatile.awaited.retain(|awaited| awaited.sequence != sequence);
            self.volatile.awaited.push(Awaited { to, sequence, channel: channels[0], data, attempts: 0 });
            self.no_later_than(self.reply_delay(), Task::Attempt(sequence));
        } else {
            self.broadcast(&data, sequence, &channels);
        }
        Some(())
    }

    fn broadcast(&mut self, data: &Bits, sequence: i64, channels: &[char]) {
        let mut message = concat(&[self.header(8), pack(&[(0, 2)]), data.clone()]);
        if self.has(Quirk::SentSignsComplemented) {
            rewrite_signed_values(&mut message, twos_complement);
        } else if self.has(Quirk::MinusZeroNormalised) {
            rewrite_signed_values(&mut message, |raw, minus| if minus == 1 && raw == 1 { 0 } else { raw });
        }
        channels.iter().for_each(|channel| self.after(self.reply_delay(), Task::Transmit(message.clone(), *channel)));
        if !self.has(Quirk::NoAbk) {
            self.after(self.reply_delay(), Task::Say(self.abk("", "", 8, sequence, 3)));
        }
    }

    fn abk(&self, mmsi: &str, channel: &str, kind: u8, sequence: i64, result: u8) -> String {
        let digits = if self.has(Quirk::AbkPadded) { 2 } else { 1 };
        format!("AIABK,{mmsi},{channel},{kind:0digits$},{sequence},{result}")
    }

    pub(super) fn attempt(&mut self, sequence: i64) {
        let Some(index) = self.volatile.awaited.iter().position(|awaited| awaited.sequence == sequence) else { return };
        let mut awaited = self.volatile.awaited.remove(index);
        if awaited.attempts == self.options.pick(&[(Quirk::AbmFiveTries, 5), (Quirk::AbmOnce, 1)], 4) {
            return self.say(&self.abk(&format!("{:09}", awaited.to), "", 6, sequence, 1));
        }
        let message =
            concat(&[self.addressed_header(awaited.to, sequence, awaited.attempts > 0), awaited.data.clone()]);
        self.transmit(&message, awaited.channel);
        awaited.attempts += 1;
        self.volatile.awaited.push(awaited);
        self.after(5 * SECOND, Task::Attempt(sequence));
    }

    pub(super) fn take_acknowledgement(&mut self, from: i64, sequence: i64, channel: char) {
        let found = self.volatile.awaited.iter().position(|awaited| (awaited.to, awaited.sequence) == (from, sequence));
        if let Some(index) = found {
            self.volatile.awaited.remove(index);
            self.say(&self.abk(&format!("{from:09}"), &channel.to_string(), 6, sequence, 0));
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
