//! BBM, ABM and AIR, from the request to the ABK.

use super::agenda::{Emission, Occasion, Series, Task};
use super::bits::{concat, number, pack};
use super::design::Kind;
use super::state::{Awaited, Unit};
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

impl Unit {
    pub(super) fn take_binary(&mut self, addressed: bool, fields: &[&str]) -> Option<()> {
        let (&[total, number, sequence], rest) = fields.split_first_chunk()?;
        let (to, rest) = if addressed {
            rest.split_first()?
        } else {
            (&"0", rest)
        };
        let &[channel, kind, payload, fill] = rest else {
            return None;
        };
        let mut data = self
            .volatile
            .port_parts
            .join(total, number, payload, fill)?;
        data.resize(data.len().next_multiple_of(8));
        let channels = match channel {
            "1" => vec!['A'],
            "2" => vec!['B'],
            "3" => vec!['A', 'B'],
            _ => vec![self.next_channel(Series::Others)],
        };
        let (kind, sequence, destination) =
            (kind.parse().ok()?, sequence.parse().ok()?, to.parse().ok()?);
        let refusal = self.abk(
            if addressed { to } else { "" },
            "",
            kind,
            sequence,
            NOT_SENT,
        );
        let is_offered =
            self.is_on_air() && if addressed { [6, 12] } else { [8, 14] }.contains(&kind);
        if self.suppresses(kind, &data) {
            if self.design.abk_when_suppressed {
                self.say(refusal);
            }
        } else if !is_offered || !self.spend_slots(kind, &data, channels.len()) {
            self.say(refusal);
        } else if addressed {
            self.start_attempts(Awaited {
                kind,
                to: destination,
                sequence,
                channel: channels[0],
                data,
                attempts: 0,
            });
        } else {
            self.broadcast(kind, data, sequence, &channels);
        }
        Some(())
    }

    /// Test Standard 2.0, Table 2.
    fn suppresses(&self, kind: i64, data: &Bits) -> bool {
        let is_for_shore_stations = match (number(data, 0, 10), number(data, 10, 6)) {
            (200, 10) => !self.design.is_first_edition,
            (200, 22 | 23 | 24 | 40) => true,
            _ => false,
        };
        is_for_shore_stations
            && self.design.kind == Kind::Inland
            && self.design.suppressed_in.contains(&kind)
    }

    /// `false` if there are not enough.
    fn spend_slots(&mut self, kind: i64, data: &Bits, copies: usize) -> bool {
        let length = data.len() + if matches!(kind, 6 | 12) { 72 } else { 40 };
        let slots = 1 + length.saturating_sub(168).div_ceil(224);
        let (now, spent) = (self.now, &mut self.volatile.spent_slots);
        spent.retain(|at| now - at < MINUTE);
        let has_room =
            slots <= MOST_SLOTS_AT_ONCE && spent.len() + slots * copies <= MOST_SLOTS_A_MINUTE;
        if has_room {
            spent.extend(std::iter::repeat_n(now, slots * copies));
        }
        has_room
    }

    fn broadcast(&mut self, kind: i64, data: Bits, sequence: i64, channels: &[char]) {
        let message = concat(&[self.header(kind), pack(&[(0, 2)]), data]);
        for channel in channels {
            self.transmit_after(
                self.design.reply_delay,
                message.clone(),
                *channel,
                Occasion::Port,
            );
        }
        self.after(
            self.design.reply_delay,
            Task::Emit(Emission::Say(self.abk("", "", kind, sequence, SENT))),
        );
    }

    /// Only the first request of an AIR is made.
    pub(super) fn take_air(&mut self, fields: &[&str]) -> Option<()> {
        let (to, kind) = (fields.first()?.parse().ok()?, fields.get(1)?.parse().ok()?);
        let result = if self.is_on_air() { SENT } else { NOT_SENT };
        if result == SENT {
            let interrogation = concat(&[
                self.header(15),
                pack(&[(0, 2), (to, 30), (kind, 6), (0, 12)]),
            ]);
            let channel = self.next_channel(Series::Others);
            self.transmit_after(
                self.design.reply_delay,
                interrogation,
                channel,
                Occasion::Port,
            );
        }
        self.after(
            self.design.reply_delay,
            Task::Emit(Emission::Say(format!("AIABK,{to:09},,15,,{result}"))),
        );
        Some(())
    }

    fn abk(&self, mmsi: &str, channel: &str, kind: i64, sequence: i64, result: u8) -> String {
        let digits = self.design.abk_digits;
        format!("AIABK,{mmsi},{channel},{kind:0digits$},{sequence},{result}")
    }

    fn start_attempts(&mut self, awaited: Awaited) {
        self.no_later_than(self.design.reply_delay, Task::Attempt(awaited.sequence));
        self.volatile
            .awaited
            .retain(|other| other.sequence != awaited.sequence);
        self.volatile.awaited.push(awaited);
    }

    pub(super) fn attempt(&mut self, sequence: i64) {
        let Some(index) = self
            .volatile
            .awaited
            .iter()
            .position(|awaited| awaited.sequence == sequence)
        else {
            return;
        };
        let mut awaited = self.volatile.awaited.remove(index);
        if awaited.attempts == self.design.attempts {
            return self.say(self.abk(
                &format!("{:09}", awaited.to),
                "",
                awaited.kind,
                sequence,
                UNACKNOWLEDGED,
            ));
        }
        let is_repetition = awaited.attempts > 0;
        if !is_repetition || self.spend_slots(awaited.kind, &awaited.data, 1) {
            let header = self.addressed_header(awaited.kind, awaited.to, sequence, is_repetition);
            self.transmit(
                concat(&[header, awaited.data.clone()]),
                awaited.channel,
                Occasion::Port,
            );
        }
        awaited.attempts += 1;
        self.volatile.awaited.push(awaited);
        self.after(5 * SECOND, Task::Attempt(sequence));
    }

    pub(super) fn take_acknowledgement(&mut self, from: i64, sequence: i64, channel: char) {
        let found = self
            .volatile
            .awaited
            .iter()
            .position(|awaited| (awaited.to, awaited.sequence) == (from, sequence));
        if let Some(index) = found {
            let kind = self.volatile.awaited.remove(index).kind;
            self.say(self.abk(
                &format!("{from:09}"),
                &channel.to_string(),
                kind,
                sequence,
                ACKNOWLEDGED,
            ));
        }
    }
}
