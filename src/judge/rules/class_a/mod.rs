//! The judges of what Class A asks beyond the inland steps.

mod agreement;
mod alarms;
mod announced_broadcasts;
mod assigned_slots;
mod clock;
mod each_second;
mod missing_data;
mod repeats;
mod reserved_slots;
mod schedule;
mod sensors;
mod sequence_ids;
mod slot_count;
mod slot_limit;
mod slots;
mod states;
mod station_count;
mod sync_state;
mod transmissions;

use crate::ais::Message;
use crate::judge::context::Context;
use crate::model::Input;
use crate::nmea::Sentence;
use crate::observe::{Heard, Item};
use crate::record::Exchange;
use crate::time::Millis;
use agreement::Agreement;
use alarms::Alarms;
use announced_broadcasts::AnnouncedBroadcasts;
use assigned_slots::AssignedSlots;
use clock::Clock;
use each_second::EachSecond;
use missing_data::MissingData;
use repeats::Repeats;
use reserved_slots::ReservedSlots;
use schedule::Schedule;
use sequence_ids::SequenceIds;
use slot_limit::SlotLimit;
use states::States;
use station_count::StationCount;
use sync_state::SyncState;
use transmissions::{Transmissions, judge_channel};

#[derive(Default)]
pub struct ClassA {
    agreement: Agreement,
    alarms: Alarms,
    announced_broadcasts: AnnouncedBroadcasts,
    assigned_slots: AssignedSlots,
    clock: Clock,
    each_second: EachSecond,
    missing_data: MissingData,
    repeats: Repeats,
    reserved_slots: ReservedSlots,
    schedule: Schedule,
    sequence_ids: SequenceIds,
    slot_limit: SlotLimit,
    states: States,
    station_count: StationCount,
    sync_state: SyncState,
    transmissions: Transmissions,
}

impl ClassA {
    /// Nothing that was due is held against the unit.
    pub fn interrupt(&mut self) {
        *self = Self::default();
    }

    pub fn steady_since(&self) -> Option<Millis> {
        self.schedule.steady_since()
    }

    /// The power has been switched, or is about to be.
    pub fn note_power(&mut self, now: Millis) {
        self.schedule.note_power(now);
        self.station_count.note_power();
    }

    pub fn note_input(&mut self, line: &Exchange, input: &Input, context: &mut Context<'_>) {
        match input {
            Input::Setting(sentence) => {
                self.repeats.note_cause(line.at_ms);
                if let Some(status) = sentence.number("status") {
                    self.schedule.note_status(line.at_ms, status);
                }
            }
            Input::Unknown | Input::WrongChecksum(_) => self.repeats.note_cause(line.at_ms),
            Input::Request(request) => {
                self.transmissions.note_request(request, line, context);
                self.announced_broadcasts
                    .note_request(line.at_ms, request, context);
            }
            Input::Interrogation(air) => self.transmissions.note_air(air, line, context),
            _ => {}
        }
    }

    pub fn note_radiated(&mut self, at: Millis, message: &Message) {
        self.reserved_slots.note_radiated(at, message);
    }

    /// `has_arrived` if the unit is known to have received it.
    pub fn note_radio(
        &mut self,
        heard: &Heard,
        message: &Message,
        has_arrived: bool,
        context: &Context<'_>,
    ) {
        self.transmissions.note_heard(heard, message, has_arrived);
        self.station_count.note_possible(message);
        self.sync_state.note_station(heard.at);
        if has_arrived {
            self.station_count.note_received(heard, message);
            self.reserved_slots.note_radio(heard, message);
        }
        match message.kind() {
            15 => {
                self.repeats.note_interrogation(heard.at, message);
                self.schedule.note_interrogation();
            }
            16 => self
                .assigned_slots
                .note_command(heard.at, message, has_arrived, context),
            _ => {}
        }
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        self.alarms.pass_time(now, context);
        self.announced_broadcasts.pass_time(now, context);
        self.each_second.pass_time(now, context);
        self.transmissions.pass_time(now, context);
    }

    pub fn take_sentence(&mut self, heard: &Heard, sentence: &Sentence, context: &mut Context<'_>) {
        self.agreement.take_sentence(heard, sentence);
        self.alarms.take_sentence(heard, sentence, context);
        self.missing_data.take_sentence(heard, sentence);
        self.transmissions.take_sentence(heard, sentence, context);
    }

    /// Takes all that the unit puts out, doubtful or not.
    pub fn count_output(&mut self, heard: &Heard) {
        self.each_second.count(heard);
        if let Item::Received(message) = &heard.item {
            self.station_count.note_possible(message);
            self.sync_state.note_station(heard.at);
        }
    }

    /// Takes messages 1 to 3, 11 and 27, transmitted or not.
    pub fn take_position(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        if context.model.is_attended() {
            return;
        }
        self.agreement.take_position(heard, message, context);
        if message.is_position_report() {
            self.schedule.note_position(heard.at, message);
            sensors::judge(heard, message, context);
            self.alarms.take_position(heard, message, context);
            self.missing_data.take_position(heard, message, context);
        }
    }

    /// `is_scheduled` for a position report that is known to have been transmitted, and not in answer to anything.
    pub fn take_transmission(
        &mut self,
        heard: &Heard,
        message: &Message,
        is_scheduled: bool,
        context: &mut Context<'_>,
    ) {
        if heard.doubtful || context.model.is_attended() {
            return;
        }
        judge_channel(heard, message, context);
        self.sequence_ids.judge(heard, context);
        self.schedule.judge(heard, message, is_scheduled, context);
        self.states.judge_allocations(heard, message, context);
        if is_scheduled {
            self.announced_broadcasts
                .note_report(heard, message, context);
            self.assigned_slots.judge(heard, message, context);
            self.reserved_slots.judge(heard, message, context);
            self.sync_state.judge(heard, message, context);
        }
        // A position that only looks transmitted has no communication state.
        if is_scheduled || !message.is_position_report() {
            self.states.judge(heard, message, context);
            self.station_count.judge(heard, message, context);
        }
        match message.kind() {
            1..=3 | 11 => self.clock.judge(heard, message, context),
            5 => self.repeats.judge(heard, context),
            6 | 8 | 12 | 14 | 15 => {
                let was_handed_in = self.transmissions.judge(heard, message, context);
                if was_handed_in {
                    self.announced_broadcasts.note_sent(heard);
                    self.slot_limit.judge(heard, message, context);
                }
            }
            _ => {}
        }
    }
}
