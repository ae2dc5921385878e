//! Compares what a second receiver hears with what the unit says that it has transmitted.

use super::losses::Losses;
use crate::ais::Message;
use crate::radio::are_same_on_the_air;
use crate::time::{Millis, SECOND};
use std::collections::{BTreeMap, VecDeque};

/// The monitor has missed what it has not written by then.
pub(crate) const MONITOR_PATIENCE: Millis = 5 * SECOND;
/// Up to then, its line is still no second transmission.
const KEPT: Millis = 30 * SECOND;
/// The port may write a VDO this long after the monitor has written its twin.
const PORT_DELAY: Millis = SECOND;
/// It bounds the work in a flood.
const MOST_KEPT: usize = 200;

/// The type of a message, its application and its channel.
type Kind = (u64, Option<(u64, u64)>, Option<char>);

#[derive(Default)]
pub(crate) struct Monitor {
    /// The transmissions that only one of the two has reported so far.
    single: VecDeque<Report>,
    by_kind: BTreeMap<Kind, Losses>,
    all: Losses,
    missed_in_a_row: u32,

    last_heard_the_unit: Option<Millis>,
    hears_the_transmitter: bool,
    /// For A and B: whether it has heard anything there, and whether it has labelled that rightly.
    hears: [bool; 2],
    labels: [bool; 2],
    has_mislabelled: bool,
    /// It has heard a transmission on the channel that the unit names for it.
    agrees_with_the_unit: bool,
    unit_reports_channels: bool,
    longest_delay: Millis,
    /// A longer one. It counts unless the line turns out to be that of a later message with the same bits.
    longer_delay: Option<Delay>,
    /// When the unit was last switched off.
    switched_off: Option<Millis>,
}

struct Delay {
    at: Millis,
    message: Message,
    time: Millis,
}

struct Report {
    at: Millis,
    message: Message,
    channel: Option<char>,
    by_monitor: bool,
    /// It was passed on as a transmission.
    is_told: bool,
    is_counted: bool,
    /// The monitor wrote it this long after a VDO that had been counted as missed, unless another VDO follows.
    late_by: Option<Millis>,
}

impl Monitor {
    /// Takes a transmission of the unit as one of the two reports it. Returns whether it is news.
    pub(super) fn take(
        &mut self,
        at: Millis,
        message: &Message,
        channel: Option<char>,
        by_monitor: bool,
    ) -> bool {
        if by_monitor {
            self.last_heard_the_unit = Some(at);
            self.missed_in_a_row = 0;
        }
        self.unit_reports_channels |= !by_monitor;
        if !by_monitor {
            self.longer_delay
                .take_if(|it| are_same_on_the_air(it.message.bits(), message.bits()));
        }
        if let Some(first) = self.take_twin(message, channel, by_monitor) {
            let (true_channel, label) = if by_monitor {
                (first.channel, channel)
            } else {
                (channel, first.channel)
            };
            self.note_label(true_channel, label);
            self.agrees_with_the_unit |= true_channel == label;
            if by_monitor {
                self.note_delay(at, message, at - first.at);
            }
            self.count(message, true_channel, false);
            return !first.is_told;
        }
        let has_its_channel = channel.is_some() && self.labels_channels();
        let late_by = self
            .take_missed(message)
            .filter(|_| by_monitor)
            .map(|vdo| at - vdo);
        // One with a repeat indicator may be a repeater's copy.
        let may_be_news =
            late_by.is_none() && !message.is_repeated() && !self.may_be_from_before_the_switch(at);
        let is_told =
            !by_monitor || (may_be_news && (has_its_channel || !self.unit_reports_channels));
        self.single.truncate(MOST_KEPT);
        self.single.push_back(Report {
            at,
            message: message.clone(),
            channel,
            by_monitor,
            is_told,
            is_counted: false,
            late_by,
        });
        is_told
    }

    /// If it has missed one of several equal messages, its next line looks late by their distance.
    fn note_delay(&mut self, at: Millis, message: &Message, time: Millis) {
        let is_repetition = |it: &Report| {
            !it.by_monitor
                && !it.is_counted
                && are_same_on_the_air(it.message.bits(), message.bits())
        };
        let longest = self
            .longer_delay
            .as_ref()
            .map_or(self.longest_delay, |it| it.time);
        if time > longest && !self.single.iter().any(is_repetition) {
            self.longer_delay = Some(Delay {
                at,
                message: message.clone(),
                time,
            });
        }
    }

    /// The monitor has heard it in a packet that is not sound. That is never news, since its bits may be wrong.
    pub(super) fn take_unsound(&mut self, at: Millis, message: &Message, channel: char) {
        self.take(at, message, Some(channel), true);
        let is_this = |it: &&mut Report| it.by_monitor && it.at == at && it.message == *message;
        if let Some(report) = self.single.back_mut().filter(is_this) {
            report.is_told = false;
        }
    }

    /// Once the monitor is known to label truly, a VDO with another channel is not what it heard.
    fn take_twin(
        &mut self,
        message: &Message,
        channel: Option<char>,
        by_monitor: bool,
    ) -> Option<Report> {
        let is_twin = |first: &Report| {
            !first.is_counted
                && first.by_monitor != by_monitor
                && are_same_on_the_air(first.message.bits(), message.bits())
        };
        let exact = self
            .single
            .iter()
            .position(|first| is_twin(first) && first.channel == channel);
        let any = || {
            self.single
                .iter()
                .position(is_twin)
                .filter(|_| self.labels != [true; 2])
        };
        let index = exact.or_else(any)?;
        self.single.remove(index)
    }

    pub(super) fn note_switched_off(&mut self, now: Millis) {
        self.switched_off = Some(now);
    }

    /// Such a line must not be taken for the first transmission after power-up.
    fn may_be_from_before_the_switch(&self, at: Millis) -> bool {
        self.switched_off
            .is_some_and(|off| at - off <= MONITOR_PATIENCE)
    }

    /// When such a VDO came that the monitor has missed so far.
    fn take_missed(&mut self, message: &Message) -> Option<Millis> {
        let is_missed = |it: &Report| {
            it.is_counted
                && !it.by_monitor
                && are_same_on_the_air(it.message.bits(), message.bits())
        };
        let index = self.single.iter().rposition(is_missed)?;
        self.single.remove(index).map(|vdo| vdo.at)
    }

    /// It has heard a packet of the transmitter.
    pub(super) fn note_packet(&mut self, channel: Option<char>, label: Option<char>) {
        self.hears_the_transmitter = true;
        self.note_label(channel, label);
    }

    fn note_label(&mut self, channel: Option<char>, label: Option<char>) {
        let Some(index) = index_of(channel) else {
            return;
        };
        self.hears[index] = true;
        self.labels[index] |= label == channel;
        self.has_mislabelled |= label != channel;
    }

    /// `positions_mislead` if the unit's position of each second looks transmitted.
    pub(super) fn pass_time(&mut self, now: Millis, positions_mislead: bool) {
        if let Some(delay) = self.longer_delay.take_if(|it| now - it.at > PORT_DELAY) {
            self.longest_delay = self.longest_delay.max(delay.time);
        }
        let mut single = std::mem::take(&mut self.single);
        let is_overdue = |it: &&mut Report| !it.is_counted && now - it.at > MONITOR_PATIENCE;
        for report in single.iter_mut().filter(is_overdue) {
            report.is_counted = true;
            if report.by_monitor {
                self.note_heard_alone(report);
            } else if !(positions_mislead && report.message.is_position_report()) {
                self.count(&report.message, report.channel, true);
                self.missed_in_a_row += u32::from(self.last_heard_the_unit < Some(report.at));
            }
        }
        single.retain(|report| now - report.at <= KEPT);
        self.single = single;
    }

    /// With no VDO to compare it with, its label must do.
    fn note_heard_alone(&mut self, report: &Report) {
        if let Some(delay) = report.late_by {
            self.longest_delay = self.longest_delay.max(delay);
            return;
        }
        self.count(&report.message, report.channel, false);
        if let Some(index) = index_of(report.channel) {
            self.hears[index] = true;
        }
    }

    fn count(&mut self, message: &Message, channel: Option<char>, is_missed: bool) {
        self.by_kind
            .entry(kind_of(message, channel))
            .or_default()
            .note(is_missed);
        self.all.note(is_missed);
    }

    /// What is open now may have gone unheard by no fault of the monitor.
    pub(super) fn forget(&mut self) {
        self.single.clear();
    }

    /// Of the unit's transmissions of this kind.
    pub fn losses_of(&self, message: &Message, channel: Option<char>) -> Losses {
        let counted = self.by_kind.get(&kind_of(message, channel));
        counted.copied().unwrap_or_default()
    }

    /// Whether it has ever heard the unit transmit this kind.
    pub fn has_heard(&self, message: &Message, channel: Option<char>) -> bool {
        let is_its_own = |it: &Report| {
            it.by_monitor && kind_of(&it.message, it.channel) == kind_of(message, channel)
        };
        self.losses_of(message, channel).arrived() > 0 || self.single.iter().any(is_its_own)
    }

    /// Of the kinds that it has heard at all, which shows what the bench loses.
    pub fn usual_losses(&self) -> Losses {
        let mut usual = Losses::default();
        self.by_kind
            .values()
            .filter(|it| it.arrived() > 0)
            .for_each(|it| usual.add(*it));
        usual
    }

    /// The unit writes no VDO of its transmissions, so nothing shows what the monitor misses.
    pub fn is_the_only_witness(&self) -> bool {
        !self.unit_reports_channels
    }

    /// Of all the unit's transmissions.
    pub fn losses(&self) -> Losses {
        self.all
    }

    pub fn missed_in_a_row(&self) -> u32 {
        self.missed_in_a_row
    }

    pub fn last_heard_the_unit(&self) -> Option<Millis> {
        self.last_heard_the_unit
    }

    pub fn hears_the_transmitter(&self) -> bool {
        self.hears_the_transmitter
    }

    pub fn hears(&self, channel: char) -> bool {
        index_of(Some(channel)).is_some_and(|index| self.hears[index])
    }

    /// It is taken to, until it is seen not to.
    pub fn labels_channels(&self) -> bool {
        !self.has_mislabelled || self.labels == [true; 2]
    }

    pub fn agrees_with_the_unit(&self) -> bool {
        self.agrees_with_the_unit
    }

    /// After the unit's own VDO.
    pub fn longest_delay(&self) -> Millis {
        self.longest_delay
    }
}

fn kind_of(message: &Message, channel: Option<char>) -> Kind {
    (message.kind(), message.application(), channel)
}

fn index_of(channel: Option<char>) -> Option<usize> {
    [Some('A'), Some('B')].iter().position(|it| *it == channel)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ais::SignBit;
    use rstest::rstest;

    const A: Option<char> = Some('A');
    const B: Option<char> = Some('B');
    const VDO: bool = false;
    const MONITOR: bool = true;

    fn report() -> Message {
        Message::from_json(r#"{"type":1,"mmsi":211000001}"#, SignBit::Last).unwrap()
    }

    #[test]
    fn a_transmission_is_news_once_whichever_reports_it_first() {
        let mut monitor = Monitor::default();
        let reports = [(0, VDO), (100, MONITOR), (9000, MONITOR), (9100, VDO)];
        let news = reports.map(|(at, by)| monitor.take(at, &report(), A, by));
        assert_eq!(news, [true, false, true, false]);
        assert_eq!(monitor.losses(), Losses { missed: 0, of: 2 });
    }

    #[test]
    fn a_line_that_comes_just_after_the_power_has_gone_is_no_news() {
        let mut monitor = Monitor::default();
        monitor.note_switched_off(1000);
        let news = [1300, 62_000].map(|at| monitor.take(at, &report(), A, MONITOR));
        assert_eq!(news, [false, true]);
    }

    #[test]
    fn a_missed_one_does_not_take_the_line_of_the_next_like_it() {
        let mut monitor = Monitor::default();
        monitor.take(0, &report(), A, VDO);
        monitor.pass_time(10 * SECOND, false);
        let news = [MONITOR, VDO].map(|by| monitor.take(10 * SECOND, &report(), A, by));
        assert_eq!(news, [false, true]);
        assert_eq!(monitor.losses(), Losses { missed: 1, of: 2 });
        assert_eq!(monitor.longest_delay(), 0);
    }

    #[rstest]
    #[case::late(&[(0, VDO), (3000, MONITOR)], 3000)]
    #[case::the_first_of_two_is_missed(&[(0, VDO), (3000, VDO), (3100, MONITOR)], 0)]
    #[case::and_the_port_is_slower(&[(0, VDO), (3000, MONITOR), (3050, VDO)], 0)]
    fn a_line_is_late_only_if_no_later_vdo_explains_it(
        #[case] lines: &[(Millis, bool)],
        #[case] delay: Millis,
    ) {
        let mut monitor = Monitor::default();
        for (at, by) in lines {
            monitor.take(*at, &report(), A, *by);
        }
        monitor.pass_time(20 * SECOND, false);
        assert_eq!(monitor.longest_delay(), delay);
    }

    #[test]
    fn a_monitor_that_labels_all_as_a_leaves_the_channel_to_the_vdo() {
        let mut monitor = Monitor::default();
        monitor.note_packet(B, A);
        assert!(monitor.take(0, &report(), A, VDO) && !monitor.take(50, &report(), A, MONITOR));
        assert!(!monitor.take(9000, &report(), A, MONITOR));
        assert!(monitor.take(9050, &report(), B, VDO));
    }

    #[test]
    fn one_that_labels_truly_does_not_confirm_a_vdo_with_the_other_channel() {
        let mut monitor = Monitor::default();
        monitor.note_packet(A, A);
        monitor.note_packet(B, B);
        monitor.take(0, &report(), B, VDO);
        assert!(monitor.take(50, &report(), A, MONITOR));
        assert!(!monitor.has_heard(&report(), B));
    }
}
