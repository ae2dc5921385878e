//! A unit must transmit in the slots that its communication state announces (Test Standard 1.01, 16.6.2).

use crate::ais::Message;
use crate::judge::context::Context;
use crate::judge::rules::period::follows_a_change;
use crate::observe::Heard;
use crate::standard::{Aspect, CommunicationState, Means, req, slot_time};
use crate::time::{MINUTE, Millis, SECOND, exact_seconds, span};
use crate::verdict::{Breach, Pool, Weight};

/// A new slot holds for 3 to 7 frames, and a unit may count down before it first uses it (ITU-R M.1371-5, Annex 2, 3.3.5.4).
const LEAST_TIME_OUT: u64 = 2;
/// The 8 min of 16.6.2 a, and a frame in which a message 3 may have hidden the time-out.
const LONGEST_HOLD: Millis = 9 * MINUTE;
/// At a longer interval a unit need keep no slot.
const LONGEST_KEPT_INTERVAL: Millis = 30 * SECOND;
/// A message from the port goes out within this time, and so is announced no earlier.
const SOON: Millis = 4 * SECOND;
/// The last reports of the first frame may lie in the second by their selection interval, or by the frame's start.
const SURELY_FIRST_FRAME: Millis = 40 * SECOND;
/// Between two reports on one channel: twice the 2 s, less their selection intervals.
const SHORTEST_GAP: Millis = 3600;
/// What the unit and a monitor within its documented delay may be off. A later monitor excuses more, but that is no pass.
const WIDEST_PROOF: Millis = 1500;

/// A schedule that the unit has no reason to plan anew.
#[derive(Clone, Copy)]
pub struct Steady {
    pub interval: Millis,
    /// For how long it has been in its first frame after power-up.
    pub in_first_frame: Option<Millis>,
}

struct Announcement {
    report: Heard,
    means: Means,
    delay: Millis,
    /// Each use of ITDMA has its own code in a unit, and a fault in a rare one must not drown among the others.
    pool: Pool,
    /// It may be for a periodic message 5 or FI 10, which the report of a change can replace.
    may_be_replaced: bool,
    /// It stays open after that, since the port does not show which of two close transmissions was meant.
    is_met: bool,
}

#[derive(Default)]
pub struct Slots {
    open: Vec<Announcement>,
    /// Whether the last transmission went in an announced slot.
    was_announced: bool,
    /// The last transmission that is no position report. It may show before its announcement, if only the monitor shows that.
    last_other: Option<Heard>,
    /// The messages 3 of the last frame that gave their slot up.
    given_up: Vec<(Heard, Pool)>,
    /// The channels on which it has reported in its first frame.
    entered_on: Vec<Option<char>>,
    /// The time that its messages 1 have covered since a slot last timed out. A message 3 shows no time-out.
    held: Millis,
    /// The last report that gave its slot's number, and when its frame began by that.
    numbered: Option<(Heard, Millis)>,
}

impl Slots {
    /// Takes each transmission.
    pub fn take(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let precision = precision(context);
        let is_in_it =
            |open: &&mut Announcement| is_later_by(&open.report, heard, open.delay, precision);
        // A report that may have been an answer is not taken below, but can announce a slot too.
        self.was_announced = heard.announced;
        if !message.is_position_report() {
            self.last_other = Some(heard.clone());
        }
        for met in self.open.iter_mut().filter(is_in_it) {
            self.was_announced = true;
            let is_proof = is_later_by(&met.report, heard, met.delay, WIDEST_PROOF);
            if !std::mem::replace(&mut met.is_met, true) && is_proof {
                context.rule(req::ANNOUNCED_SLOTS, met.pool, None);
            }
            let time_out = CommunicationState::of(message).and_then(CommunicationState::time_out);
            let is_in_a_new_slot =
                met.means == Means::Offset && message.kind() == 1 && 2 * precision < SHORTEST_GAP;
            if let Some(frames) = time_out.filter(|_| is_in_a_new_slot) {
                let what = (frames < LEAST_TIME_OUT).then(|| format!("a new slot began with the time-out {frames}, and so holds for less than 3 min"));
                rule(Pool::of("new slot"), &met.report, heard, what, context);
            }
        }
    }

    /// Takes each scheduled report. Unless the schedule is `steady`, the unit may be planning its slots anew.
    pub fn take_report(
        &mut self,
        heard: &Heard,
        report: &Message,
        steady: Option<Steady>,
        context: &mut Context<'_>,
    ) {
        let Some((state, steady)) = CommunicationState::of(report).zip(steady) else {
            return *self = Self::default();
        };
        self.judge_missed(heard, context);
        // The reports of a ship at rest have rules of their own.
        if steady.interval > LONGEST_KEPT_INTERVAL {
            return;
        }
        let has_come = |delay| {
            let is_in_it = |other| is_later_by(heard, other, delay, precision(context));
            self.last_other.as_ref().is_some_and(is_in_it)
        };
        self.open
            .extend(state.reservations().map(|(means, delay)| Announcement {
                report: heard.clone(),
                means,
                delay,
                pool: pool(means, delay, state, steady),
                is_met: has_come(delay),
                may_be_replaced: means == Means::Increment
                    && steady.in_first_frame.is_none()
                    && (delay > SOON || state.allocated_slots() > 1),
            }));

        if let Some(time) = steady.in_first_frame {
            self.judge_entry(heard, report, state, time, context);
        }
        self.judge_keep_flag(heard, report, state, context);
        self.judge_holding(heard, report, state, steady, context);
        if let Some(offset) = state.offset().filter(|offset| *offset > 0) {
            judge_selection(heard, offset, steady.interval, context);
        }
        if let Some(number) = state.valid_slot_number() {
            self.judge_number(heard, number, context);
        }
    }

    fn judge_missed(&mut self, heard: &Heard, context: &mut Context<'_>) {
        let precision = precision(context);
        let is_over = |open: &mut Announcement| heard.at > open.report.at + open.delay + precision;
        for missed in self.open.extract_if(.., is_over) {
            if missed.is_met
                || (missed.may_be_replaced && follows_a_change(heard.at, context.model))
            {
                continue;
            }
            let (means, delay) = (missed.means.label(), exact_seconds(missed.delay));
            let what = format!(
                "the {means} of a report announced a transmission on its channel in {delay}, and none came then"
            );
            rule(missed.pool, &missed.report, heard, Some(what), context);
        }
    }

    /// It takes each slot by ITDMA, announced by the one before (ITU-R M.1371-5, Annex 2, 3.3.5.3.4).
    fn judge_entry(
        &mut self,
        heard: &Heard,
        report: &Message,
        state: CommunicationState,
        time: Millis,
        context: &mut Context<'_>,
    ) {
        if time <= SURELY_FIRST_FRAME {
            let what =
                "in its first frame it sent message 1, and so did not take the slot by ITDMA";
            let breach = (report.kind() == 1).then(|| Breach::of(heard, Weight::Share, what));
            context.rule(
                req::ANNOUNCED_SLOTS,
                Pool::about(Aspect::FirstFrame).on("type"),
                breach,
            );
        }
        // The further reports of a turn keep no slot.
        if report.kind() != 3 || !state.keeps_the_slot() {
            return;
        }
        if !self.entered_on.contains(&heard.channel) {
            self.entered_on.push(heard.channel);
        } else {
            let what = "in its first frame it took a slot that no report had announced";
            let breach = (!self.was_announced).then(|| Breach::of(heard, Weight::Share, what));
            context.rule(
                req::ANNOUNCED_SLOTS,
                Pool::about(Aspect::FirstFrame),
                breach,
            );
        }
    }

    fn judge_keep_flag(
        &mut self,
        heard: &Heard,
        report: &Message,
        state: CommunicationState,
        context: &mut Context<'_>,
    ) {
        let precision = precision(context);
        let is_unexplained = report.kind() != 3 && !self.was_announced;
        let is_reused =
            |earlier: &Heard| is_unexplained && is_later_by(earlier, heard, MINUTE, precision);
        let is_decided = |(earlier, _): &mut (Heard, Pool)| {
            is_reused(earlier) || heard.at - earlier.at > MINUTE + precision
        };
        for (earlier, pool) in self.given_up.extract_if(.., is_decided) {
            let what =
                "the keep flag of message 3 gave its slot up, and the unit used that slot again";
            rule(
                pool,
                &earlier,
                heard,
                is_reused(&earlier).then(|| what.to_owned()),
                context,
            );
        }
        if report.kind() == 3 && !state.keeps_the_slot() {
            let occasion = match state.increment() {
                None | Some(0) => "",
                Some(..=SOON) => "soon",
                Some(_) => "later",
            };
            self.given_up
                .push((heard.clone(), Pool::of("slot given up").on(occasion)));
        }
    }

    fn judge_holding(
        &mut self,
        heard: &Heard,
        report: &Message,
        state: CommunicationState,
        steady: Steady,
        context: &mut Context<'_>,
    ) {
        if report.kind() == 1 {
            self.held += steady.interval;
        }
        let is_too_long = self.held > LONGEST_HOLD;
        if report.kind() == 2 || state.time_out() == Some(0) || is_too_long {
            let held = std::mem::take(&mut self.held);
            let what = || format!("none of its slots timed out in {}", span(held));
            let breach = is_too_long.then(|| Breach::of(heard, Weight::Repeated, what()));
            context.rule(req::ANNOUNCED_SLOTS, Pool::of("holding"), breach);
        }
    }

    fn judge_number(&mut self, heard: &Heard, number: u64, context: &mut Context<'_>) {
        let frame_start = heard.at - slot_time(number);
        let Some((last, last_start)) = self.numbered.replace((heard.clone(), frame_start)) else {
            return;
        };
        let error = within_a_minute(frame_start - last_start);
        if (WIDEST_PROOF + 1..=precision(context)).contains(&error.abs()) {
            return;
        }
        let what = (error.abs() > precision(context)).then(|| {
            format!(
                "the slot numbers of two reports are {} off the time between them",
                exact_seconds(error.abs())
            )
        });
        rule(Pool::of("slot number"), &last, heard, what, context);
    }
}

/// The selection interval is a fifth of the reporting interval (Table 16), and the offset counts whole slots.
fn judge_selection(heard: &Heard, offset: Millis, interval: Millis, context: &mut Context<'_>) {
    let is_outside = (offset - MINUTE).abs() > interval / 5 + slot_time(3);
    let what = || {
        format!(
            "a slot offset of {} leaves the selection interval",
            exact_seconds(offset)
        )
    };
    let breach = is_outside.then(|| Breach::of(heard, Weight::Share, what()));
    context.rule(req::ANNOUNCED_SLOTS, Pool::of("selection interval"), breach);
}

fn pool(means: Means, delay: Millis, state: CommunicationState, steady: Steady) -> Pool {
    let occasion = match means {
        Means::Increment | Means::KeepFlag if steady.in_first_frame.is_some() => "first frame",
        Means::Increment if state.allocated_slots() > 1 => "several slots",
        Means::Increment if delay <= SOON => "soon",
        Means::Increment if delay > MINUTE => "far",
        _ => "",
    };
    Pool::of(means.label()).on(occasion)
}

/// A difference of times, less the nearest number of whole frames.
pub fn within_a_minute(difference: Millis) -> Millis {
    (difference + MINUTE / 2).rem_euclid(MINUTE) - MINUTE / 2
}

/// On the same channel.
fn is_later_by(earlier: &Heard, heard: &Heard, delay: Millis, precision: Millis) -> bool {
    earlier.channel == heard.channel && (heard.at - earlier.at - delay).abs() <= precision
}

/// Of the time between two lines.
pub fn precision(context: &Context<'_>) -> Millis {
    let of_the_unit = SECOND / 2;
    let of_the_port = if context.profile.is_ideal() { 0 } else { 600 };
    of_the_unit + context.report_delay.max(of_the_port)
}

fn rule(
    pool: Pool,
    first: &Heard,
    second: &Heard,
    what: Option<String>,
    context: &mut Context<'_>,
) {
    let breach = what.map(|what| Breach::of_pair(first, second, Weight::Share, what));
    context.rule(req::ANNOUNCED_SLOTS, pool, breach);
}
