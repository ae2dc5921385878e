//! Messages that the unit hears.

use super::agenda::{Emission, Occasion, Task};
use super::bits::{concat, number, pack};
use super::design::Fi10Answer;
use super::slots::duration;
use super::state::Unit;
use crate::ais::Bits;
use crate::time::SECOND;

/// Test Standard 1.01, Table 11.
pub fn is_optional_output(kind: i64) -> bool {
    matches!(kind, 7 | 10 | 11 | 13 | 15..=17 | 20 | 22 | 27..)
}

impl Unit {
    pub fn is_for_another(&self, bits: &Bits) -> bool {
        matches!(number(bits, 0, 6), 6 | 12) && !self.is_named_at(bits, 40)
    }

    pub(super) fn is_named_at(&self, bits: &Bits, offset: usize) -> bool {
        bits.len() >= offset + 30 && number(bits, offset, 30) == self.design.mmsi
    }

    /// To the display and to the port.
    pub fn pass_on(&mut self, bits: &Bits, channel: char) {
        let kind = number(bits, 0, 6);
        let is_addressed_elsewhere =
            matches!(kind, 25 | 26) && number(bits, 38, 1) == 1 && !self.is_named_at(bits, 40);
        let is_switched_off = is_optional_output(kind) && !self.design.shows_optional_output;
        if !self.is_for_another(bits) && !is_addressed_elsewhere && !is_switched_off {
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
        if self.volatile.stations.len() >= self.design.most_stations {
            self.volatile.stations.clear();
        }
        self.volatile.stations.insert(sender, channel);
        let is_a_known_base = self.volatile.base_stations.contains(&sender);
        let may_assign = is_a_known_base || !self.design.wants_base_station;
        match number(bits, 0, 6) {
            4 => {
                self.volatile.base_stations.insert(sender);
            }
            6 | 12 => self.answer_addressed(bits, sender, channel),
            7 | 13 => self.take_acknowledgements(bits, sender, channel),
            15 => self.answer_interrogation(bits, channel),
            16 if may_assign => self.obey_assignment(bits),
            20 if is_a_known_base => self.obey_reservation(bits, channel),
            22 if may_assign => self.obey_channel_management(bits),
            23 if may_assign => self.obey_group_assignment(bits),
            10 if self.is_named_at(bits, 40) => {
                self.after(self.design.answer_delay, Task::AnswerTime(channel))
            }
            _ => {}
        }
    }

    fn take_acknowledgements(&mut self, bits: &Bits, sender: i64, channel: char) {
        for offset in [40, 72, 104, 136] {
            if self.is_named_at(bits, offset) {
                let kind = number(bits, 0, 6) - 1;
                self.take_acknowledgement(kind, sender, number(bits, offset + 30, 2), channel);
            }
        }
    }

    fn answer_interrogation(&mut self, bits: &Bits, channel: char) {
        for (station, request) in [(40, 70), (40, 90), (110, 140)] {
            let delay = match number(bits, request + 6, 12) {
                0 => self.design.answer_delay,
                offset => duration(offset) + self.design.port_delay,
            };
            match number(bits, request, 6) {
                _ if !self.is_named_at(bits, station) => {}
                3 => self.after(delay, Task::ExtraPosition(3, channel, Occasion::Request)),
                5 => self.after(delay, Task::AnswerStatic(channel)),
                24 => {
                    if self.design.sends_part_a {
                        self.transmit_after(delay, self.part_a(), channel, Occasion::Request);
                    }
                    self.transmit_after(delay, self.part_b(), channel, Occasion::Request);
                }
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
        let acknowledged_after = if self.design.acknowledges_first {
            3900
        } else {
            self.design.reply_delay / 2
        };
        self.transmit_after(
            acknowledged_after,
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
        let delay = self.design.answer_delay
            + if self.design.acknowledges_first {
                acknowledged_after
            } else {
                0
            };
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
}
