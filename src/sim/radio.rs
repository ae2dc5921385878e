//! Messages that the unit hears.

use super::binary::{rewrite_signed_values, twos_complement};
use super::messages::{concat, number, pack, signed};
use super::positions::SLOTS_A_MINUTE;
use super::rates::{Asked, Assigner};
use super::static_reports::Occasion;
use super::unit::Task;
use super::{Quirk, Unit};
use crate::ais::Bits;
use crate::time::{MINUTE, Millis, SECOND};

/// The slots between two reports, for the increments 1 to 6 of message 16.
const INCREMENTS: [i64; 6] = [1125, 375, 225, 125, 75, 45];

impl Unit {
    /// Takes a VDM sentence as heard now.
    pub fn handle_air(&mut self, line: &[u8]) {
        let line = String::from_utf8_lossy(line);
        let fields: Vec<&str> = line.split([',', '*']).collect();
        if let ([_, total, number, _, channel, payload, fill, _], true) = (&fields[..], self.volatile.running)
            && let Some(bits) = self.volatile.air_parts.join(total, number, payload, fill)
        {
            self.hear(&bits, if *channel == "B" { 'B' } else { 'A' });
        }
    }

    fn hear(&mut self, bits: &Bits, channel: char) {
        let (kind, sender, for_us) = (number(bits, 0, 6), number(bits, 8, 30), number(bits, 40, 30) == self.mmsi());
        let is_foreign = matches!(kind, 6 | 12) && !for_us && !self.has(Quirk::AnyDestination);
        if !is_foreign || self.has(Quirk::PassesAnyDestination) {
            self.pass_on(bits.clone(), channel);
        }
        if is_foreign || !self.is_on_air() {
            return;
        }
        let is_known = self.volatile.base_station == Some(sender) || !self.has(Quirk::WantsBaseStation);
        let answer_channel = self.options.pick(&[(Quirk::AnswersOnA, 'A')], channel);
        match kind {
            4 => self.volatile.base_station = Some(sender),
            6 | 12 => self.answer_addressed(bits, sender, answer_channel),
            7 | 13 if for_us || self.has(Quirk::AnyAcknowledgement) => {
                self.take_acknowledgement(sender, number(bits, 70, 2), channel);
            }
            15 if for_us || self.has(Quirk::AnyInterrogation) => self.answer_interrogation(bits, answer_channel),
            16 if for_us && is_known && !self.has(Quirk::Message16Ignored) => self.obey_assignment(bits),
            23 if is_known && self.is_in_group(bits) => self.assign(Assigner::Group, Asked::Code(number(bits, 146, 4))),
            _ => {}
        }
    }

    /// To the display and to the port.
    fn pass_on(&mut self, mut bits: Bits, channel: char) {
        self.display(&bits);
        match number(&bits, 0, 6) {
            8 if number(&bits, 50, 6) == 40 && self.has(Quirk::DropsFi40) => return,
            6 if number(&bits, 82, 6) == 22 && self.has(Quirk::DropsFi22) => return,
            8 if self.has(Quirk::ReceivedSignsComplemented) => rewrite_signed_values(&mut bits, twos_complement),
            1..=3 if self.has(Quirk::ReceivedSignCleared) => bits.overwrite(143, &Bits::of(0, 2)),
            _ => {}
        }
        self.present(false, &bits, Some(channel));
    }

    fn answer_delay(&self) -> Millis {
        self.options.pick(&[(Quirk::SlowAnswers, 7 * SECOND)], self.reply_delay())
    }

    fn answer_interrogation(&mut self, bits: &Bits, channel: char) {
        for request in [70, 90] {
            let delay = match number(bits, request + 6, 12) {
                offset if offset == 0 || self.has(Quirk::OffsetIgnored) => self.answer_delay(),
                offset => offset * MINUTE / SLOTS_A_MINUTE + self.options.pick(&[(Quirk::SlowPort, 900)], 0),
            };
            match number(bits, request, 6) {
                3 if !self.has(Quirk::NoMessage3) => self.after(delay, Task::ExtraPosition(3, channel)),
                5 => self.after(delay, Task::ReportStatic(Occasion::Interrogation(channel))),
                _ => {}
            }
        }
    }

    fn answer_addressed(&mut self, bits: &Bits, sender: i64, channel: char) {
        let kind = number(bits, 0, 6);
        if !self.has(Quirk::NoMessage7) {
            let acknowledged = pack(&[(0, 2), (sender, 30), (number(bits, 38, 2), 2)]);
            self.after(self.reply_delay() / 2, Task::Transmit(concat(&[self.header(kind + 1), acknowledged]), channel));
        }
        if kind != 6 {
            return;
        }
        if (number(bits, 72, 10), number(bits, 82, 6)) == (200, 22) {
            self.take_rta();
        }
        let Some(mut answer) = self.answer_to(bits, sender) else { return };
        self.after(self.answer_delay(), Task::Transmit(answer.clone(), channel));
        if self.has(Quirk::RepeatsAnswers) && number(&answer, 0, 6) == 6 {
            answer.overwrite(70, &Bits::of(1, 1));
            for repetition in 1..=3 {
                self.after(self.answer_delay() + repetition * 5 * SECOND, Task::Transmit(answer.clone(), channel));
            }
        }
    }

    fn answer_to(&self, request: &Bits, sender: i64) -> Option<Bits> {
        let [dac, fi, requested_dac, requested_fi] =
            [(72, 10), (82, 6), (88, 10), (98, 6)].map(|(offset, width)| number(request, offset, width));
        let is_inland = requested_dac == 200 || self.has(Quirk::RequestAnyDac);
        let is_first_edition = self.has(Quirk::FirstEdition);
        let skips_unknown_dac = is_first_edition || self.has(Quirk::CapabilitySilent);
        Some(match (dac, fi, requested_fi) {
            (1, 2, 55) if is_inland => self.persons_report((!self.has(Quirk::PersonsBroadcast)).then_some(sender)),
            (1, 2, 10) if is_inland && !self.has(Quirk::NoFi10Answer) => self.inland_answer(sender),
            (1, 2, 16) if requested_dac == 1 && is_first_edition => self.persons_total(sender),
            (1, 3, _) if matches!(requested_dac, 1 | 200) || !skips_unknown_dac => {
                self.capability_reply(sender, requested_dac)
            }
            _ => return None,
        })
    }

    fn obey_assignment(&mut self, bits: &Bits) {
        let interval = match (number(bits, 70, 12), number(bits, 82, 10)) {
            // The offset counts the reports in 10 min, in steps of 20.
            (reports @ 1.., 0) => 10 * MINUTE / ((reports + 19) / 20 * 20).min(600),
            (_, increment @ 1..=6) => INCREMENTS[increment as usize - 1] * MINUTE / SLOTS_A_MINUTE,
            _ => return,
        };
        self.assign(Assigner::Addressed, Asked::Interval(interval));
    }

    fn is_in_group(&self, bits: &Bits) -> bool {
        // From a count of 0.1 minutes.
        let edge = |offset, width| signed(bits, offset, width) * 1000;
        let fix = self.fix();
        let in_longitude = (edge(75, 18)..=edge(40, 18)).contains(&fix.longitude);
        let in_latitude =
            (edge(93, 17)..=edge(58, 17)).contains(&fix.latitude) || self.has(Quirk::AssignmentAnyLatitude);
        let station = match number(bits, 110, 4) {
            0 => !self.has(Quirk::AssignmentNotForAll),
            1 if self.has(Quirk::AssignmentAsClassA) => true,
            6 => !self.has(Quirk::AssignmentNotInland),
            _ => self.has(Quirk::AssignmentAnyStation),
        };
        let ship = [0, self.ship_type()].contains(&number(bits, 114, 8));
        station && ship && ((in_longitude && in_latitude) || self.has(Quirk::AssignmentAnyArea))
    }
}
