//! When and where the unit transmits by itself: after power-up, after slowing down, and under a Tx/Rx mode.

use super::slot_count::SlotCount;
use super::slots::{Slots, Steady};
use crate::ais::Message;
use crate::judge::context::Context;
use crate::judge::rules::link_layer::LinkLayer;
use crate::observe::Heard;
use crate::standard::{PositionField, has_utc, is_of_a_fix, req};
use crate::time::{MINUTE, Millis, SECOND, seconds};
use crate::verdict::{Breach, Pool, Weight};

/// ITU-R M.1371-5, Annex 2, 3.3.5.1.
const LISTENING: Millis = MINUTE;
/// It must then enter the network (3.3.5.1.2). The text gives no time to boot or to find a fix, so a unit is late only
/// this long after power-up, and this long after its first fix.
const LATEST_START: [Millis; 2] = [2 * MINUTE, 90 * SECOND];
/// The time that a real power switch may take to answer.
const SWITCHING: Millis = 5 * SECOND;
/// Its first position report comes no later than this after any other first transmission.
const FIRST_REPORT: Millis = 12 * SECOND;
/// What was on its way when the power went has come by then.
const DYING: Millis = 2 * SECOND;
/// A unit has a minute to give up its old slots.
const SETTLING: Millis = 70 * SECOND;
/// The first report under a command comes by then, whatever slot the unit had announced.
const FIRST_ASSIGNED: Millis = 80 * SECOND;
/// Assigned slots hold for at least three frames (ITU-R M.1371-5, Annex 2, 3.3.6.2.2).
const SHORTEST_ASSIGNMENT: Millis = 3 * MINUTE;
/// The longest time from a report at rest to the slot that it announces.
const TWO_AT_REST: Millis = 440 * SECOND;
/// Of the time at which the port shows a transmission.
const PRECISION: Millis = SECOND / 2;

#[derive(Default)]
pub struct Schedule {
    link: LinkLayer,
    slots: Slots,
    slot_count: SlotCount,
    last_report: Option<Heard>,
    /// The one interval that is legal, and since when.
    pace: Option<(Millis, Millis)>,
    /// The status that it was last given, and since when.
    status: Option<(i64, Millis)>,
    /// When the power was last switched, until the unit has transmitted.
    switched_at: Option<Millis>,
    /// Since when, after that, it has shown a fix of a ship that is not at rest.
    ready_since: Option<Millis>,
    /// Its position may have gone out already, or it has been interrogated and may answer first.
    may_begin_otherwise: bool,
    /// When it first transmitted after that.
    entered_at: Option<Millis>,
    /// When it last reported in message 2.
    assigned_at: Option<Millis>,
    /// The first of the reports in a row that had a [`Steady`] schedule.
    steady_since: Option<Millis>,
}

impl Schedule {
    pub fn steady_since(&self) -> Option<Millis> {
        self.steady_since
    }

    pub fn note_power(&mut self, now: Millis) {
        self.switched_at = Some(now);
    }

    pub fn note_interrogation(&mut self) {
        self.may_begin_otherwise = true;
    }

    /// Takes each position report, transmitted or not.
    pub fn note_position(&mut self, now: Millis, report: &Message) {
        let is_starting = self.switched_at.is_some_and(|at| now - at > DYING);
        let is_ready = is_starting
            && is_of_a_fix(report)
            && has_utc(report)
            && !matches!(PositionField::Status.of(report), Some(1 | 5));
        self.ready_since = is_ready.then(|| self.ready_since.unwrap_or(now));
    }

    pub fn note_status(&mut self, now: Millis, status: i64) {
        if self.status.is_none_or(|(old, _)| old != status) {
            self.status = Some((status, now));
        }
    }

    pub fn judge(
        &mut self,
        heard: &Heard,
        message: &Message,
        is_scheduled: bool,
        context: &mut Context<'_>,
    ) {
        self.slots.take(heard, message, context);
        let may_only_look_sent = message.is_position_report() && !is_scheduled;
        if may_only_look_sent {
            self.may_begin_otherwise = true;
        } else {
            self.judge_start(heard, message, context);
        }
        let is_on_the_air = self.entered_at.is_some() || context.model.is_predictable();
        let Some(channel) = heard.channel.filter(|_| is_scheduled && is_on_the_air) else {
            return;
        };
        if message.kind() == 2 {
            self.assigned_at = Some(heard.at);
        }
        let is_steady = self.follow_pace(heard.at, context);
        let steady = self.steady(heard.at, context);
        self.steady_since = steady.map(|_| self.steady_since.unwrap_or(heard.at));
        self.slots.take_report(heard, message, steady, context);
        self.slot_count.judge(heard, message, steady, context);
        let last = self.last_report.replace(heard.clone());
        let lines = Vec::from_iter(last.iter().chain([heard]).flat_map(|it| it.lines.clone()));
        let rates = context.model.rates();
        let has_a_new_status = self
            .status
            .is_some_and(|(_, since)| heard.at - since <= TWO_AT_REST);
        let may_have_replanned = has_a_new_status
            || rates.may_linger()
            || rates.has_had_a_command_since(heard.at - FIRST_ASSIGNED);
        let keeps_both = rates.keeps_both_channels(last.as_ref().map_or(0, |last| last.at));
        let may_have_changed_channel = !rates.keeps_both_channels(heard.at - 2 * SETTLING);
        let (only, held) = (rates.only_channel(heard.at), rates.held_interval(heard.at));
        let precision = PRECISION + context.report_delay;
        let mut rule = |rule, occasion, weight, what: Option<String>| {
            let breach = what.map(|what| Breach::new(heard.at, weight, what, &lines));
            context.rule(rule, Pool::of("position").on(occasion), breach);
        };
        self.link.take(
            heard.at,
            channel,
            message,
            precision,
            |(id, part, what)| match id {
                req::POSITION_CHANNELS if !keeps_both => {}
                req::REPORTS_AT_REST if part == "slot" && may_have_replanned => {}
                req::SLOT_RESERVATION if part == "time-out" && may_have_changed_channel => {}
                // Around a change of rate, old and new slots are mixed.
                _ if !is_steady
                    && (id == req::POSITION_CHANNELS || matches!(part, "type" | "time-out")) => {}
                req::REPORTS_AT_REST | req::COMMUNICATION_STATE => {
                    rule(id, part, Weight::Repeated, what)
                }
                _ => rule(id, part, Weight::Share, what),
            },
        );
        if let Some(only) = only {
            let what = (channel != only).then(|| {
                format!("it reported on {channel}, although message 23 allows only channel {only}")
            });
            rule(req::TX_RX_MODE, "", Weight::Repeated, what);
        }
        if let Some((held, last)) = held.zip(last) {
            let gap = heard.at - last.at;
            let what = (gap > held * 3 / 2).then(|| {
                format!(
                    "it slowed from {} to {} before the lower speed had lasted 3 min",
                    seconds(held),
                    seconds(gap)
                )
            });
            rule(req::RATE_CHANGES, "", Weight::Share, what);
        }
    }

    /// Whether no change of rate can be under way.
    fn follow_pace(&mut self, now: Millis, context: &Context<'_>) -> bool {
        let span = context
            .model
            .interval_on_the_air(now)
            .filter(|span| span.shortest == span.longest);
        let interval = span.map(|span| span.longest);
        if self.pace.map(|(old, _)| old) != interval {
            self.pace = interval.map(|interval| (interval, now));
        }
        self.pace.is_some_and(|(_, since)| now - since >= SETTLING)
    }

    /// Its schedule, if that has been the same for two frames, or since power-up.
    fn steady(&self, now: Millis, context: &Context<'_>) -> Option<Steady> {
        let (rates, start) = (context.model.rates(), now - 2 * SETTLING);
        let (_, since) = self.pace?;
        // A sensor that it takes up may change the schedule with which it has begun.
        let is_its_first = self.entered_at.is_some_and(|at| since - at <= FIRST_REPORT)
            && context
                .model
                .instruments()
                .leaves_it_to_its_own_receiver(now);
        // The end of an assignment may bring new slots at the same interval.
        let may_have_lapsed = self.assigned_at >= Some(start)
            && !rates.has_had_a_command_since(now - SHORTEST_ASSIGNMENT);
        let is_undisturbed = (since <= start || is_its_first)
            && !may_have_lapsed
            && !rates.has_had_a_command_since(start)
            && rates.keeps_both_channels(start);
        (is_undisturbed && !context.may_miss_transmissions).then_some(Steady {
            interval: context.model.scheduled_interval(now),
            in_first_frame: Some(now - since).filter(|time| is_its_first && *time < MINUTE),
        })
    }

    /// Its position must come first (ITU-R M.1371-5, Annex 2, 3.3.5.2).
    fn judge_first_message(&self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        if self.may_begin_otherwise || context.may_miss_positions || context.may_miss_transmissions
        {
            return;
        }
        let what = "its first transmission after power-up was message 5, and not its position";
        let breach = message
            .is_static_report()
            .then(|| Breach::of(heard, context.slip(), what));
        context.rule(req::START_UP, Pool::of("first message"), breach);
    }

    fn judge_start(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let Some(switched_at) = self
            .switched_at
            .take_if(|at| heard.at - *at > DYING)
            .filter(|_| !context.profile.is_switched_by_hand())
        else {
            return;
        };
        self.entered_at = Some(heard.at);
        self.judge_first_message(heard, message, context);
        let delay = heard.at - switched_at;
        let margin = if context.profile.is_ideal() {
            PRECISION
        } else {
            SWITCHING
        };
        let [after_power, after_fix] = LATEST_START;
        let ready_for = self.ready_since.map_or(0, |since| heard.at - since);
        let is_late =
            delay > after_power + margin && ready_for > after_fix && !context.may_miss_positions;
        let what = if delay < LISTENING - margin {
            Some(format!(
                "it transmitted {} after power-up, without listening for a minute",
                seconds(delay)
            ))
        } else {
            is_late.then(|| {
                format!(
                    "it first transmitted {} after power-up, although it had had a fix for {}",
                    seconds(delay),
                    seconds(ready_for)
                )
            })
        };
        let breach = what.map(|what| Breach::of(heard, context.slip(), what));
        context.rule(req::START_UP, Pool::default(), breach);
    }
}
