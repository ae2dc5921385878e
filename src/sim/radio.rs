//! Messages that the unit hears.

use super::binary::{rewrite_signed_values, twos_complement};
use super::messages::{concat, pack};
use super::unit::{Occasion, Task};
use super::{Quirk, Unit};
use crate::ais::Bits;

fn number(bits: &Bits, offset: usize, width: usize) -> i64 {
    bits.padded(offset, width) as i64
}

impl Unit {
    /// Takes a VDM sentence as heard now.
    pub fn handle_air(&mut self, line: &[u8]) {
        let line = String::from_utf8_lossy(line);
        let fields: Vec<&str> = line.split([',', '*']).collect();
        if let ([_, total, number, _, channel, payload, fill, _], true) = (&fields[..], self.volatile.running)
            && let Some(bits) = self.volatile.parts.join(total, number, payload, fill)
        {
            self.hear(bits, if *channel == "B" { 'B' } else { 'A' });
        }
    }

    fn hear(&mut self, mut bits: Bits, channel: char) {
        let (kind, sender, for_us) = (number(&bits, 0, 6), number(&bits, 8, 30), number(&bits, 40, 30) == self.mmsi());
        let foreign = matches!(kind, 6 | 12) && !for_us && !self.has(Quirk::AnyDestination);
        if foreign || (kind == 8 && number(&bits, 50, 6) == 40 && self.has(Quirk::DropsFi40)) {
            return;
        }
        if self.has(Quirk::ReceivedSignsComplemented) {
            rewrite_signed_values(&mut bits, twos_complement);
        }
        self.present(false, &bits, Some(channel));
        match kind {
            6 => self.answer_addressed(&bits, sender, channel),
            7 if for_us || self.has(Quirk::AnyAcknowledgement) => {
                self.take_acknowledgement(sender, number(&bits, 70, 2), channel)
            }
            15 if (for_us || self.has(Quirk::AnyInterrogation))
                && [70, 90].iter().any(|at| number(&bits, *at, 6) == 5) =>
            {
                self.after(self.reply_delay(), Task::ReportStatic(Occasion::Interrogation(channel)));
            }
            23 if self.is_in_group(&bits) => self.start_assignment(number(&bits, 146, 4)),
            _ => {}
        }
    }

    fn answer_addressed(&mut self, bits: &Bits, sender: i64, channel: char) {
        if !self.has(Quirk::NoMessage7) {
            let acknowledgement = concat(&[self.header(7), pack(&[(0, 2), (sender, 30), (number(bits, 38, 2), 2)])]);
            self.after(self.reply_delay() / 2, Task::Transmit(acknowledgement, channel));
        }
        let reply = match [(72, 10), (82, 6), (88, 10), (98, 6)].map(|(offset, width)| number(bits, offset, width)) {
            [1, 2, 200, 55] => self.persons_report(sender),
            [1, 3, dac, _] => self.capability_reply(sender, dac),
            _ => return,
        };
        self.after(self.reply_delay(), Task::Transmit(reply, channel));
    }

    fn is_in_group(&self, bits: &Bits) -> bool {
        // From a signed count of 0.1 minutes.
        let edge = |offset, width| (number(bits, offset, width) << (64 - width) >> (64 - width)) * 1000;
        let fix = self.fix();
        let in_longitude = (edge(75, 18)..=edge(40, 18)).contains(&fix.longitude);
        let in_latitude =
            (edge(93, 17)..=edge(58, 17)).contains(&fix.latitude) || self.has(Quirk::AssignmentAnyLatitude);
        let station = match number(bits, 110, 4) {
            0 => true,
            6 => !self.has(Quirk::AssignmentNotInland),
            _ => self.has(Quirk::AssignmentAnyStation),
        };
        let ship = [0, self.ship_type()].contains(&number(bits, 114, 8));
        station && ship && ((in_longitude && in_latitude) || self.has(Quirk::AssignmentAnyArea))
    }
}
