//! The FI 21 that the unit composes itself (Test Standard 2.0, 9.2.2.3).

use super::messages::{concat, pack, text};
use super::operator::Items;
use super::settings::Setting::{AirDraught, Tugs};
use super::unit::Task;
use super::{Quirk, Unit};
use crate::time::MINUTE;

impl Unit {
    pub(super) fn send_eta(&mut self, items: &Items<'_>, to: i64) {
        let place = [("country", 2), ("location", 3), ("section", 5), ("terminal", 5), ("hectometre", 5)]
            .map(|(label, characters)| text(items.text(label).unwrap_or_default(), characters, '@'));
        let time = [("month", 4), ("day", 5), ("hour", 5), ("minute", 6)]
            .map(|(label, width)| (items.steps(label, 1).unwrap_or_default(), width));
        let report = concat(&[
            self.binary_header(Some(to)),
            pack(&[(200, 10), (21, 6)]),
            concat(&place),
            pack(&time),
            pack(&[(self.settings[Tugs], 3), (self.settings[AirDraught], 12), (0, 5)]),
        ]);
        self.after(self.reply_delay(), Task::Transmit(report.clone(), 'A'));
        let repetitions = self.options.pick(&[(Quirk::EtaNeverRepeated, 0), (Quirk::EtaRepeatedAgain, 2)], 1);
        for repetition in 1..=repetitions {
            self.after(repetition * 15 * MINUTE, Task::RepeatEta(report.clone()));
        }
    }

    pub(super) fn take_rta(&mut self) {
        if !self.has(Quirk::EtaAlwaysRepeated) {
            self.cancel(|task| matches!(task, Task::RepeatEta(_)));
        }
    }
}
