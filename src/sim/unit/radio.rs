//! Messages that the unit hears.

use super::agenda::{Emission, Occasion, Task};
use super::bits::{concat, number, pack, signed};
use super::design::{Assigner, Fi10Answer};
use super::positions::SLOTS_A_MINUTE;
use super::rates::Asked;
use super::state::Unit;
use crate::ais::Bits;
use crate::time::{MINUTE, SECOND};

/// The slots between two reports, for the increments 1 to 6 of message 16.
const INCREMENTS: [i64; 6] = [1125, 375, 225, 125, 75, 45];

impl Unit {
    /// The message that a VDM sentence completes, and its channel.
    pub fn receive(&mut self, line: &[u8]) -> Option<(Bits, char)> {
        let line = String::from_utf8_lossy(line);
        let fields: Vec<&str> = line.split([',', '*']).collect();
        let [_, total, number, _, channel, payload, fill, _] = fields[..] else {
            return None;
        };
        let bits = self.volatile.air_parts.join(total, number, payload, fill)?;
        self.volatile
            .is_running
            .then_some((bits, if channel == "B" { 'B' } else { 'A' }))
    }

    pub fn is_for_another(&self, bits: &Bits) -> bool {
        matches!(number(bits, 0, 6), 6 | 12) && !self.is_named_at(bits, 40)
    }

    fn is_named_at(&self, bits: &Bits, offset: usize) -> bool {
        bits.len() >= offset + 30 && number(bits, offset, 30) == self.design.mmsi
    }

    /// To the display and to the port.
    pub fn pass_on(&mut self, bits: &Bits, channel: char) {
        if !self.is_for_another(bits) {
            self.volatile
                .screen
                .show(bits, self.volatile.sources.fix().latitude);
            self.emissions.push_back(Emission::PassOn {
                bits: bits.clone(),
                channel,
            });
        }
    }

    pub fn act_on(&mut self, bits: &Bits, channel: char) {
        if self.is_for_another(bits) || !self.is_on_air() {
            return;
        }
        let sender = number(bits, 8, 30);
        let may_assign =
            self.volatile.base_station == Some(sender) || !self.design.wants_base_station;
        match number(bits, 0, 6) {
            4 => self.volatile.base_station = Some(sender),
            6 | 12 => self.answer_addressed(bits, sender, channel),
            7 | 13 => self.take_acknowledgements(bits, sender, channel),
            15 => self.answer_interrogation(bits, channel),
            16 if may_assign => self.obey_assignment(bits),
            23 if may_assign && self.is_in_group(bits) => {
                self.assign(Assigner::Group, Asked::Code(number(bits, 146, 4)))
            }
            _ => {}
        }
    }

    fn take_acknowledgements(&mut self, bits: &Bits, sender: i64, channel: char) {
        for offset in [40, 72, 104, 136] {
            if self.is_named_at(bits, offset) {
                self.take_acknowledgement(sender, number(bits, offset + 30, 2), channel);
            }
        }
    }

    fn answer_interrogation(&mut self, bits: &Bits, channel: char) {
        for (station, request) in [(40, 70), (40, 90), (110, 140)] {
            let delay = match number(bits, request + 6, 12) {
                0 => self.design.answer_delay,
                offset => offset * MINUTE / SLOTS_A_MINUTE + self.design.port_delay,
            };
            match number(bits, request, 6) {
                _ if !self.is_named_at(bits, station) => {}
                3 => self.after(delay, Task::ExtraPosition(3, channel, Occasion::Request)),
                5 => self.after(delay, Task::AnswerStatic(channel)),
                _ => {}
            }
        }
    }

    fn answer_addressed(&mut self, bits: &Bits, sender: i64, channel: char) {
        let kind = number(bits, 0, 6);
        let acknowledgement = concat(&[
            self.header(kind + 1),
            pack(&[(0, 2), (sender, 30), (number(bits, 38, 2), 2)]),
        ]);
        self.transmit_after(
            self.design.reply_delay / 2,
            acknowledgement,
            channel,
            Occasion::Request,
        );
        if kind != 6 {
            return;
        }
        let is_rta = (number(bits, 72, 10), number(bits, 82, 6)) == (200, 22);
        if is_rta {
            self.volatile
                .agenda
                .cancel(|task| matches!(task, Task::RepeatEta(_)));
        }
        let Some(mut answer) = self.answer_to(bits, sender) else {
            return;
        };
        let delay = self.design.answer_delay;
        self.transmit_after(delay, answer.clone(), channel, Occasion::Request);
        if self.design.repeats_answers && number(&answer, 0, 6) == 6 {
            answer.overwrite(70, &Bits::of(1, 1));
            for repetition in 1..=3 {
                self.transmit_after(
                    delay + repetition * 5 * SECOND,
                    answer.clone(),
                    channel,
                    Occasion::Request,
                );
            }
        }
    }

    fn answer_to(&self, request: &Bits, sender: i64) -> Option<Bits> {
        let [dac, fi, asked_dac, asked_fi] = [(72, 10), (82, 6), (88, 10), (98, 6)]
            .map(|(offset, width)| number(request, offset, width));
        let is_first_edition = self.design.is_first_edition;
        match (dac, fi, asked_dac, asked_fi) {
            (1, 2, 200, 55) => Some(self.persons_report(Some(sender))),
            (1, 2, 200, 10) => match self.design.fi10_answer {
                Fi10Answer::Addressed => Some(concat(&[
                    self.binary_header(Some(sender)),
                    self.inland_data(),
                ])),
                Fi10Answer::Broadcast => Some(self.inland_report()),
                Fi10Answer::None => None,
            },
            (1, 2, 1, 16) if is_first_edition => Some(self.persons_total(sender)),
            (1, 3, 1 | 200, _) => Some(self.capability_reply(sender, asked_dac)),
            (1, 3, ..) if !is_first_edition => Some(self.capability_reply(sender, asked_dac)),
            _ => None,
        }
    }

    fn obey_assignment(&mut self, bits: &Bits) {
        let Some(start) = [40, 92]
            .into_iter()
            .find(|start| self.is_named_at(bits, *start))
        else {
            return;
        };
        let interval = match (number(bits, start + 30, 12), number(bits, start + 42, 10)) {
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
        let fix = self.volatile.sources.fix();
        let is_in_area = (edge(75, 18)..=edge(40, 18)).contains(&fix.longitude)
            && (edge(93, 17)..=edge(58, 17)).contains(&fix.latitude);
        let is_for_inland_stations = matches!(number(bits, 110, 4), 0 | 6);
        let is_for_its_type = [0, self.settings.message_5_type()].contains(&number(bits, 114, 8));
        is_in_area && is_for_inland_stations && is_for_its_type
    }
}
