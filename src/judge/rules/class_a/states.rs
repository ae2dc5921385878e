//! What a communication state may say, whatever the unit's schedule (ITU-R M.1371-5, Annex 2, Tables 19 and 20).

use super::slots::precision;
use crate::ais::Message;
use crate::judge::context::Context;
use crate::judge::rules::period::follows_a_change;
use crate::observe::Heard;
use crate::standard::{
    CommunicationState, INTERVAL_AT_REST, fewest_slots_for, most_slots_for, req, slot_time,
};
use crate::time::{MINUTE, Millis, SECOND, exact_seconds};
use crate::verdict::{Breach, Pool, Weight};

/// A fifth of the longest interval that SOTDMA keeps (Table 16).
const WIDEST_SELECTION_INTERVAL: Millis = 12 * SECOND;
/// The 8 min of an assignment, and the frame in which its slots are given up.
const LONGEST_ASSIGNMENT: Millis = 9 * MINUTE;
/// Even with only two candidate slots, chance gives so many equal offsets in a row less than once in a million times.
const EQUAL_OFFSETS: u32 = 24;

#[derive(Default)]
pub struct States {
    allocations: Vec<Allocation>,
    /// The last position report, and whether it came at the interval of a ship at rest.
    last_report: Option<(Heard, bool)>,
    /// The slot offset of the last message 1 that had one, and how many in a row have had it.
    offsets: (Millis, u32),
}

/// The slots that a message 3 has announced.
struct Allocation {
    report: Heard,
    due: Millis,
    slots: usize,
    /// The port does not show which of two close transmissions was meant.
    candidates: Vec<Heard>,
}

impl States {
    /// Takes each transmission whose communication state counts.
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let Some(state) = CommunicationState::of(message) else {
            return;
        };
        if message.is_position_report() {
            self.judge_keep_flag(heard, context);
        }
        if let Some(delay) = state.increment().filter(|delay| *delay > 0) {
            self.allocations.push(Allocation {
                report: heard.clone(),
                due: heard.at + delay,
                slots: state.allocated_slots(),
                candidates: Vec::new(),
            });
        }
        if let Some(offset) = state.offset().filter(|offset| *offset > 0) {
            judge_offset(heard, message, offset, context);
            // Slots that a base station has named are no choice of the unit's.
            let may_be_assigned = context
                .model
                .rates()
                .has_had_a_command_since(heard.at - LONGEST_ASSIGNMENT);
            if message.kind() == 1 && !may_be_assigned {
                self.judge_choice(heard, offset, context);
            }
        }
    }

    /// It must choose each new slot at random (3.3.5.4.3), or two ships that once collide would do so for good.
    fn judge_choice(&mut self, heard: &Heard, offset: Millis, context: &mut Context<'_>) {
        let (last, earlier) = self.offsets;
        let in_a_row = if offset == last { earlier + 1 } else { 1 };
        self.offsets = (offset, in_a_row % EQUAL_OFFSETS);
        let what = || {
            format!(
                "it gave the same slot offset {EQUAL_OFFSETS} times in a row, and so does not choose its slots at random"
            )
        };
        let breach = (in_a_row == EQUAL_OFFSETS).then(|| Breach::of(heard, Weight::Firm, what()));
        context.rule(req::ANNOUNCED_SLOTS, Pool::of("choice of slot"), breach);
    }

    /// A ship at rest sends nothing in the next frame, and so must keep no slot for it (Table 13).
    fn judge_keep_flag(&mut self, heard: &Heard, context: &mut Context<'_>) {
        let is_at_rest = self
            .last_report
            .as_ref()
            .is_some_and(|(last, _)| heard.at - last.at >= *INTERVAL_AT_REST.start());
        let Some((last, true)) = self
            .last_report
            .replace((heard.clone(), is_at_rest))
            .filter(|_| is_at_rest)
        else {
            return;
        };
        let Some(state) = last
            .message()
            .filter(|report| report.kind() == 3)
            .and_then(CommunicationState::of)
        else {
            return;
        };
        let what = "at rest, the keep flag of message 3 kept a slot for the next frame, and the unit did not use it";
        let breach = state
            .keeps_the_slot()
            .then(|| Breach::of_pair(&last, heard, Weight::Share, what));
        context.rule(
            req::ANNOUNCED_SLOTS,
            Pool::of("keep flag").on("at rest"),
            breach,
        );
    }

    /// Takes each transmission.
    pub fn judge_allocations(
        &mut self,
        heard: &Heard,
        message: &Message,
        context: &mut Context<'_>,
    ) {
        let precision = precision(context);
        for over in self
            .allocations
            .extract_if(.., |open| heard.at > open.due + precision)
        {
            over.judge(context);
        }
        let reports_a_change =
            message.is_static_report() && follows_a_change(heard.at, context.model);
        for open in &mut self.allocations {
            // A unit may drop a report that it has announced, at rest or after a change. Another message may then fall there.
            let may_be_dropped =
                open.due - open.report.at > MINUTE || (reports_a_change && open.slots == 1);
            let may_be_meant = message.is_position_report() || !may_be_dropped;
            if may_be_meant
                && open.report.channel == heard.channel
                && heard.at >= open.due - precision
            {
                open.candidates.push(heard.clone());
            }
        }
    }
}

impl Allocation {
    /// Whether anything came at all is judged apart.
    fn judge(&self, context: &mut Context<'_>) {
        let mut candidates = self
            .candidates
            .iter()
            .filter_map(|heard| Some((heard, heard.message()?)));
        let fitting = candidates.clone().find(|(_, message)| self.fits(message));
        let Some((heard, message)) = fitting.or(candidates.next()) else {
            return;
        };
        let what = || {
            format!(
                "message 3 gave the number of slots as {} for {}",
                self.slots,
                message.label()
            )
        };
        let breach = fitting
            .is_none()
            .then(|| Breach::of_pair(&self.report, heard, Weight::Share, what()));
        let is_far = self.due - self.report.at > MINUTE;
        let pool = Pool::of("number of slots").on(if is_far {
            "at rest"
        } else {
            message.layout().id
        });
        context.rule(req::ANNOUNCED_SLOTS, pool, breach);
    }

    fn fits(&self, message: &Message) -> bool {
        let is_fi_10 = |other: &Message| other.application() == Some((200, 10));
        let bits = message.bits().len();
        let most = match message.kind() {
            // One allocation may hold message 5 and an FI 10 that follows it directly.
            5 if self
                .candidates
                .iter()
                .filter_map(Heard::message)
                .any(is_fi_10) =>
            {
                3
            }
            5 => 2,
            6 | 8 | 12 | 14 | 25 | 26 => most_slots_for(bits),
            _ => 1,
        };
        (fewest_slots_for(bits)..=most).contains(&self.slots)
    }
}

fn judge_offset(heard: &Heard, message: &Message, offset: Millis, context: &mut Context<'_>) {
    let is_outside = (offset - MINUTE).abs() > WIDEST_SELECTION_INTERVAL + slot_time(3);
    let what = || {
        format!(
            "a slot offset of {} names no slot near the same one in the next frame",
            exact_seconds(offset)
        )
    };
    let breach = is_outside.then(|| Breach::of(heard, Weight::Share, what()));
    let occasion = match message.kind() {
        1 => "autonomous",
        2 => "assigned",
        _ => "on request",
    };
    context.rule(
        req::ANNOUNCED_SLOTS,
        Pool::of("any slot offset").on(occasion),
        breach,
    );
}
