//! BBM, ABM and AIR, from the request to the ABK.

use super::agenda::{Emission, Occasion, Series, Task};
use super::bits::{concat, number, pack};
use super::design::Kind;
use super::slots::duration;
use super::state::{Awaited, Unit};
use crate::ais::Bits;
use crate::time::{MINUTE, Millis};

/// The results of ABK.
const ACKNOWLEDGED: u8 = 0;
const UNACKNOWLEDGED: u8 = 1;
const NOT_SENT: u8 = 2;
const SENT: u8 = 3;

impl Unit {
    pub(super) fn take_binary(&mut self, addressed: bool, fields: &[&str]) -> Option<()> {
        let fields = self.completed(fields);
        let fields = Vec::from_iter(fields.iter().map(String::as_str));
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
            _ => vec![self.channel_for(to.parse().ok()?)],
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
        let kinds = if addressed { [6, 12] } else { [8, 14] };
        let is_offered = self.is_on_air()
            && (kinds.contains(&kind) || (!addressed && !self.design.checks_bbm_type));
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

    /// A later sentence may leave empty what the first one has given, up to its payload.
    fn completed(&mut self, fields: &[&str]) -> Vec<String> {
        let mut fields = Vec::from_iter(fields.iter().map(ToString::to_string));
        if fields.get(1).is_some_and(|number| number == "1") {
            self.volatile.first_part.clone_from(&fields);
        }
        let heading = fields.len().saturating_sub(2);
        for (field, first) in fields[..heading].iter_mut().zip(&self.volatile.first_part) {
            if field.is_empty() {
                field.clone_from(first);
            }
        }
        fields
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

    /// The one on which it last heard the station, or else each in turn (ITU-R M.1371-5, Annex 2, 4.1.2).
    fn channel_for(&mut self, station: i64) -> char {
        let heard_on = self.volatile.stations.get(&station).copied();
        heard_on.unwrap_or_else(|| self.next_channel(Series::Others))
    }

    /// `false` if there are not enough (ITU-R M.1371-5, Annex 2, 5.2.1).
    fn spend_slots(&mut self, kind: i64, data: &Bits, copies: usize) -> bool {
        let length = data.len()
            + if matches!(kind, 6 | 12) {
                self.design.addressed_header
            } else {
                40
            };
        let slots = 1 + length
            .saturating_sub(self.design.one_slot_bits)
            .div_ceil(224);
        let copies = if self.design.counts_each_channel {
            copies
        } else {
            1
        };
        let (now, spent) = (self.now, &mut self.volatile.spent_slots);
        let frame_start = if self.design.counts_slots_by_frame {
            now - now % MINUTE
        } else {
            now - MINUTE + 1
        };
        spent.retain(|at| *at >= frame_start);
        let [at_once, in_a_minute] = self.design.most_slots;
        let has_room = slots <= at_once && spent.len() + slots * copies <= in_a_minute;
        if has_room {
            spent.extend(std::iter::repeat_n(now, slots * copies));
        }
        has_room
    }

    fn broadcast(&mut self, kind: i64, data: Bits, sequence: i64, channels: &[char]) {
        let message = concat(&[self.header(kind), pack(&[(0, 2)]), data]);
        let delay = self
            .book(&message, channels)
            .unwrap_or(self.design.reply_delay);
        for channel in channels {
            self.transmit_after(
                delay + self.design.vdo_delay,
                message.clone(),
                *channel,
                Occasion::Port,
            );
        }
        self.after(
            delay,
            Task::Emit(Emission::Say(self.abk("", "", kind, sequence, SENT))),
        );
    }

    /// The time to a slot after the next report, if that comes soon enough to announce it (Test Standard 1.01, 16.6.3 a).
    fn book(&mut self, message: &Bits, channels: &[char]) -> Option<Millis> {
        let to_report = self.time_to(&Task::ReportPosition)?;
        let can_announce = to_report <= self.design.latest_announcement
            && channels == [self.coming_channel(Series::Positions)]
            && message.len() <= 168
            && self.assignment().is_none()
            && self.volatile.booked.is_none();
        can_announce.then(|| {
            let delay = self.design.reply_delay.max(to_report + duration(3));
            self.volatile.booked = Some(self.now + delay + self.design.vdo_delay);
            delay
        })
    }

    pub(super) fn take_air(&mut self, fields: &[&str]) -> Option<()> {
        let number = |index: usize| fields.get(index)?.parse::<i64>().ok();
        let (to, kind) = (number(0)?, number(1)?);
        let result = if self.is_on_air() { SENT } else { NOT_SENT };
        if result == SENT {
            let mut requests = vec![(0, 2), (to, 30), (kind, 6), (0, 12)];
            let second_station = number(5).zip(number(6));
            if number(3).is_some() || second_station.is_some() {
                requests.extend([(0, 2), (number(3).unwrap_or(0), 6), (0, 12), (0, 2)]);
            }
            if let Some((station, kind)) = second_station {
                requests.extend([(station, 30), (kind, 6), (0, 12), (0, 2)]);
            }
            let interrogation = concat(&[self.header(15), pack(&requests)]);
            let channel = self.channel_for(to);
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
        self.volatile.awaited.truncate(self.design.most_awaited - 1);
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
        self.after(self.design.retry_wait, Task::Attempt(sequence));
    }

    pub(super) fn take_acknowledgement(
        &mut self,
        kind: i64,
        from: i64,
        sequence: i64,
        channel: char,
    ) {
        let found = self.volatile.awaited.iter().position(|awaited| {
            (awaited.kind, awaited.to, awaited.sequence) == (kind, from, sequence)
        });
        if let Some(index) = found {
            self.volatile.awaited.remove(index);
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
