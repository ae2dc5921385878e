//! What the unit does as time passes, and when it sends message 5 and FI 10.

use super::agenda::{Emission, Occasion, Series, Task};
use super::design::Kind;
use super::state::Unit;
use crate::time::{Millis, SECOND};

impl Unit {
    /// The next emission up to the time `until`. The clock stops at that emission, or else at `until`.
    pub fn poll_emission(&mut self, until: Millis) -> Option<Emission> {
        while self.emissions.is_empty() {
            let Some((at, task)) = self.volatile.agenda.take_due(until) else {
                self.now = self.now.max(until);
                return None;
            };
            self.now = self.now.max(at);
            self.perform(task);
        }
        self.emissions.pop_front()
    }

    fn perform(&mut self, task: Task) {
        match task {
            Task::Boot => self.boot(),
            Task::EachSecond => self.each_second(),
            Task::ReportPosition => self.report_position(),
            Task::ReportTurn => self.report_turn(),
            Task::ExtraPosition(kind, channel, occasion) => {
                self.transmit(self.position_report(kind, 0), channel, occasion);
            }
            Task::ReportLongRange => self.report_long_range(),
            Task::ReportBaseStation => {
                self.after(10 * SECOND, Task::ReportBaseStation);
                let channel = self.next_channel(Series::Positions);
                self.transmit(self.base_station_report(), channel, Occasion::Period);
            }
            Task::ReportStatic(occasion) => self.report_static(occasion),
            Task::AnswerStatic(channel) => self.send_pair(channel, Occasion::Request, 0),
            Task::AnswerTime(channel) => {
                self.transmit(self.time_report(), channel, Occasion::Request)
            }
            Task::ReportInland(channel, occasion) => {
                self.transmit(self.inland_report(), channel, occasion)
            }
            Task::Emit(Emission::Transmit {
                bits,
                channel,
                occasion,
            }) => self.transmit(bits, channel, occasion),
            Task::Emit(emission) => self.emissions.push_back(emission),
            Task::Attempt(sequence) => self.attempt(sequence),
            Task::RepeatEta(bits) => self.transmit(bits, 'A', Occasion::Keyboard),
        }
    }

    fn boot(&mut self) {
        let is_warm = self.design.starts_on_the_air && !self.has_booted;
        let listening = if is_warm { 0 } else { self.design.listening };
        self.has_booted = true;
        self.volatile.is_running = true;
        self.volatile.on_air_from = self.now + listening;
        self.emissions.push_back(Emission::Banner);
        self.after(0, Task::EachSecond);
        if self.design.kind == Kind::Shore {
            return self.after(listening, Task::ReportBaseStation);
        }
        self.after(listening + SECOND / 2, Task::ReportPosition);
        if self.design.kind == Kind::ClassB {
            return;
        }
        self.after(
            listening + self.design.first_static_delay,
            Task::ReportStatic(Occasion::StartUp),
        );
        if !self.design.is_first_edition {
            self.after(listening + 2 * SECOND, Task::ReportLongRange);
        }
    }

    fn each_second(&mut self) {
        self.after(SECOND, Task::EachSecond);
        let used_external_antenna = self.volatile.sources.uses_external_antenna();
        let quality_flags = self.quality_flags();
        self.volatile.sources.pass_time(self.now, &self.design);
        if self.quality_flags() != quality_flags {
            self.announce_change();
        }
        if self.volatile.sources.uses_external_antenna() != used_external_antenna {
            if !used_external_antenna || self.design.announces_fallback {
                self.announce_change();
            }
            self.name_source();
        }
        self.follow_rate();
        self.follow_status();
        self.follow_regions();
        self.follow_alarms();
        let is_shore = self.design.kind == Kind::Shore;
        let report = if is_shore {
            self.base_station_report()
        } else {
            self.position_report(1, 0)
        };
        self.emissions.push_back(Emission::Show(report));
    }

    /// Test Standard 1.01, 14.9.3.1.
    fn name_source(&mut self) {
        let body = match (
            self.design.names_source_in_txt,
            self.volatile.sources.uses_external_antenna(),
        ) {
            (true, true) => "AITXT,01,01,21,AIS: external DGNSS in use",
            (true, false) => self.own_receiver_text(),
            (false, true) => "AIALR,,025,V,V,AIS: external EPFS lost",
            (false, false) => "AIALR,,025,A,V,AIS: external EPFS lost",
        };
        self.say(body.to_owned());
    }

    pub fn own_receiver_text(&self) -> &'static str {
        match self.installation.has_corrections || self.design.has_corrected_fix {
            true => "AITXT,01,01,23,AIS: internal DGNSS in use",
            false => "AITXT,01,01,25,AIS: internal GNSS in use",
        }
    }

    /// Runs `change`, and announces it if it shows in message 5 or FI 10.
    pub fn watching_for_change(&mut self, change: impl FnOnce(&mut Self)) {
        let before = (self.static_report(), self.inland_report());
        change(self);
        if before != (self.static_report(), self.inland_report()) {
            self.announce_change();
        }
    }

    pub fn announce_change(&mut self) {
        // A unit that still listens has its first report to come.
        if self.is_on_air() && self.design.kind != Kind::Shore {
            self.no_later_than(
                self.design.change_delay,
                Task::ReportStatic(Occasion::Change),
            );
        }
    }

    fn report_static(&mut self, occasion: Occasion) {
        let starts_period = occasion != Occasion::Change || self.design.change_restarts_period;
        if starts_period {
            self.start_period();
        }
        let channel = self.next_channel(if starts_period {
            Series::Static
        } else {
            Series::Others
        });
        self.send_pair(channel, occasion, self.design.preparation);
    }

    pub fn start_period(&mut self) {
        let period = self.design.static_period + self.random.i64(-2000..=2000);
        self.volatile
            .agenda
            .cancel(|task| *task == Task::ReportStatic(Occasion::Period));
        self.after(period, Task::ReportStatic(Occasion::Period));
    }

    fn send_pair(&mut self, channel: char, occasion: Occasion, preparation: Millis) {
        self.transmit_after(preparation, self.static_report(), channel, occasion);
        if self.design.kind == Kind::ClassA {
            return;
        }
        let delay = preparation + self.design.fi10_delay;
        if preparation > 0 {
            self.transmit_after(delay, self.inland_report(), channel, occasion);
        } else {
            self.after(delay, Task::ReportInland(channel, occasion));
        }
    }
}
