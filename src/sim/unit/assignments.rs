//! Messages 16 and 23.

use super::agenda::Task;
use super::bits::{number, signed};
use super::design::Assigner;
use super::rates::Asked;
use super::slots::duration;
use super::state::Unit;
use crate::ais::Bits;
use crate::time::{MINUTE, Millis};

/// The slots between two reports, for the increments 1 to 6 of message 16.
const INCREMENTS: [i64; 6] = [1125, 375, 225, 125, 75, 45];

impl Unit {
    pub(super) fn obey_assignment(&mut self, bits: &Bits) {
        for start in [40, 92] {
            match (number(bits, start + 30, 12), number(bits, start + 42, 10)) {
                _ if !self.is_named_at(bits, start) => {}
                // The offset counts the reports in 10 min, in steps of 20.
                (reports @ 1.., 0) => {
                    let interval = 10 * MINUTE / ((reports + 19) / 20 * 20).min(600);
                    self.assign(Assigner::Addressed, Asked::Interval(interval));
                }
                (offset, increment @ 1..=6) => self.take_slots(
                    duration(offset),
                    duration(INCREMENTS[increment as usize - 1]),
                ),
                _ => {}
            }
        }
    }

    pub fn take_slots(&mut self, delay: Millis, interval: Millis) {
        self.assign(Assigner::Addressed, Asked::Interval(interval));
        if self.interval() == interval {
            self.give_up_slots();
            self.volatile.schedule = Some((interval, self.now));
            self.volatile.has_given_slots = true;
            self.volatile
                .agenda
                .cancel(|task| matches!(task, Task::ReportPosition | Task::ReportTurn));
            self.after(delay, Task::ReportPosition);
        }
    }

    /// A Class A unit has no quiet time (Test Standard 1.01, 16.6.6.2.1).
    pub(super) fn obey_group_assignment(&mut self, bits: &Bits) {
        let is_dropped = number(bits, 146, 4) > 11 && self.design.drops_reserved_commands;
        if is_dropped || !self.is_in_group(bits) {
            return;
        }
        self.assign(Assigner::Group, Asked::Code(number(bits, 146, 4)));
        if self.has_addressed_setting() {
            return;
        }
        let until = self.now + self.design.channel_mode_time_out;
        self.volatile.only_channel = match number(bits, 144, 2) {
            1 => Some(('A', until)),
            2 => Some(('B', until)),
            _ => None,
        };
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
