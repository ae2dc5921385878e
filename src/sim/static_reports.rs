//! When message 5 and FI 10 are sent.

use super::unit::{Series, Task};
use super::{Quirk, Unit};
use crate::time::SECOND;

/// Why message 5 and FI 10 are sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    StartUp,
    Period,
    Change,
    Interrogation(char),
}

impl Unit {
    /// Runs `change`, and announces it if it shows in message 5 or FI 10.
    pub(super) fn watching_for_change(&mut self, change: impl FnOnce(&mut Self)) {
        let before = (self.static_report(), self.inland_report());
        change(self);
        if before != (self.static_report(), self.inland_report()) {
            self.announce_change();
        }
    }

    pub(super) fn announce_change(&mut self) {
        // A unit that still listens has its first report to come.
        if self.is_on_air() && !self.has(Quirk::ChangeWaits) && !self.has(Quirk::Shore) {
            let delay = self.options.pick(&[(Quirk::Leisurely, 50 * SECOND), (Quirk::Quick, 300)], 12 * SECOND);
            self.no_later_than(delay, Task::ReportStatic(Occasion::Change));
        }
        self.crash_if_troubled();
    }

    pub(super) fn report_static(&mut self, occasion: Occasion) {
        let channel = match occasion {
            Occasion::Interrogation(channel) => channel,
            Occasion::Change if self.has(Quirk::PeriodOnGrid) => self.next_channel(Series::Others),
            _ => self.start_period(),
        };
        let is_prepared = self.has(Quirk::Prepared) && !matches!(occasion, Occasion::Interrogation(_));
        let lead = if is_prepared { 4 * SECOND } else { 0 };
        self.after(lead, Task::Transmit(self.static_report(), channel));

        let omitted = match occasion {
            Occasion::Period => self.has(Quirk::Fi10OnChangeOnly),
            Occasion::StartUp | Occasion::Change => false,
            Occasion::Interrogation(_) => self.has(Quirk::InterrogationNoFi10),
        };
        if omitted || self.has(Quirk::ClassA) {
            return;
        }
        let delays = [(Quirk::Fi10Late, 8000), (Quirk::Fi10AtLimit, 4900), (Quirk::Quick, 100)];
        let other_channel = if channel == 'A' { 'B' } else { 'A' };
        let channel = self.options.pick(&[(Quirk::Fi10OtherChannel, other_channel)], channel);
        let task =
            if is_prepared { Task::Transmit(self.inland_report(), channel) } else { Task::ReportInland(channel) };
        self.after(lead + self.options.pick(&delays, 2000), task);
    }

    /// Returns the channel of the report that starts it.
    fn start_period(&mut self) -> char {
        let periods = [(Quirk::PeriodFiveMinutes, 300), (Quirk::ShortPeriod, 333), (Quirk::LongPeriod, 387)];
        let period = self.options.pick(&periods, 360) * SECOND + self.random.i64(-2000..=2000);
        self.cancel(|task| *task == Task::ReportStatic(Occasion::Period));
        self.after(period, Task::ReportStatic(Occasion::Period));
        if self.has(Quirk::StaticOneChannel) { 'A' } else { self.next_channel(Series::Static) }
    }
}
