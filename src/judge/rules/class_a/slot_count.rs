//! Slot numbers, offsets and increments must add up to the very slot (Test Standard 1.01, 16.6.2 a).
//!
//! The port cannot time a single slot. But a report in slot 100 with the offset 2260 leads to one in slot 110, and that
//! gives its number within two frames.

use super::slots::{Steady, precision};
use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{Aspect, CommunicationState, Means, SLOTS_A_MINUTE, req, slots_in};
use crate::text::count;
use crate::time::Millis;
use crate::verdict::{Breach, Pool, Weight};

const FRAME: i64 = SLOTS_A_MINUTE as i64;
/// A larger error shows in the times and is judged there. Here it may mean that two reports were mistaken for each other.
const LARGEST_ERROR: i64 = 41;

#[derive(Default)]
pub struct SlotCount {
    coming: Vec<Coming>,
}

/// A slot that has been announced for a position report.
struct Coming {
    due: Millis,
    channel: Option<char>,
    slot: Counted,
}

#[derive(Clone)]
struct Counted {
    number: i64,
    origin: Origin,
    /// How the unit has moved to it from the origin, unless it has only kept its slot.
    moved_by: Option<Means>,
}

#[derive(Clone)]
enum Origin {
    /// The report at this time, which gave no number and counts as slot 0.
    Unnumbered(Millis),
    Numbered(Heard),
}

impl SlotCount {
    /// Takes each scheduled report.
    pub fn judge(
        &mut self,
        heard: &Heard,
        report: &Message,
        steady: Option<Steady>,
        context: &mut Context<'_>,
    ) {
        let Some((state, steady)) = CommunicationState::of(report).zip(steady) else {
            return self.coming.clear();
        };
        // The further reports of a turn keep no slot, nor do those at rest.
        if report.kind() == 3 && !state.keeps_the_slot() {
            return;
        }
        let mut slot = self.slot_of(heard, precision(context));
        if let Some(number) = state.valid_slot_number() {
            slot = self.take_number(heard, number.cast_signed(), &slot, context);
        }
        // Later on, an increment is for another message, which gives no number.
        let is_for_a_report = |(means, _): &(Means, Millis)| {
            *means != Means::Increment || steady.in_first_frame.is_some()
        };
        for (means, delay) in state.reservations().filter(is_for_a_report) {
            let moved_by = matches!(means, Means::Offset | Means::Increment).then_some(means);
            self.coming.push(Coming {
                due: heard.at + delay,
                channel: heard.channel,
                slot: Counted {
                    number: slot.number + slots_in(delay),
                    origin: slot.origin.clone(),
                    moved_by: moved_by.or(slot.moved_by),
                },
            });
        }
    }

    /// The count begins anew unless just one announcement fits the report.
    fn slot_of(&mut self, heard: &Heard, precision: Millis) -> Counted {
        self.coming.retain(|it| heard.at <= it.due + precision);
        let fits = |it: &mut Coming| it.channel == heard.channel && heard.at >= it.due - precision;
        let mut fitting = Vec::from_iter(self.coming.extract_if(.., fits));
        match fitting.pop() {
            Some(only) if fitting.is_empty() => only.slot,
            _ => Counted {
                number: 0,
                origin: Origin::Unnumbered(heard.at),
                moved_by: None,
            },
        }
    }

    /// Returns the slot with the number that the report gives it.
    fn take_number(
        &mut self,
        heard: &Heard,
        number: i64,
        counted: &Counted,
        context: &mut Context<'_>,
    ) -> Counted {
        let numbered = Origin::Numbered(heard.clone());
        match &counted.origin {
            Origin::Numbered(earlier) => compare(earlier, heard, number, counted, context),
            Origin::Unnumbered(start) => {
                let slots = self.coming.iter_mut().map(|it| &mut it.slot);
                for slot in
                    slots.filter(|it| matches!(it.origin, Origin::Unnumbered(at) if at == *start))
                {
                    slot.number += number - counted.number;
                    slot.origin = numbered.clone();
                    slot.moved_by = slot.moved_by.or(counted.moved_by);
                }
            }
        }
        Counted {
            number,
            origin: numbered,
            moved_by: None,
        }
    }
}

fn compare(
    earlier: &Heard,
    heard: &Heard,
    number: i64,
    counted: &Counted,
    context: &mut Context<'_>,
) {
    let error = ((number - counted.number + FRAME / 2).rem_euclid(FRAME) - FRAME / 2).abs();
    if error > LARGEST_ERROR {
        return;
    }
    let means = counted.moved_by.map_or("keeping of the slot", Means::label);
    let what = || {
        let slots = count(error, "slot");
        format!("the slot numbers of two reports are {slots} off the {means} between them")
    };
    let breach = (error > 0).then(|| Breach::of_pair(earlier, heard, Weight::Share, what()));
    let pool = match counted.moved_by {
        Some(Means::Offset) => Pool::about(Aspect::OffsetCounted),
        Some(Means::Increment) => Pool::about(Aspect::IncrementCounted),
        _ => Pool::of(means),
    };
    context.rule(req::SLOT_COUNT, pool, breach);
}
