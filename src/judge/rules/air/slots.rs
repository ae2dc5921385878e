//! The communication state against the very slots that the unit used (ITU-R M.1371-5, Annex 2, 3.3.7).
//!
//! That it transmits at about the time that it has announced shows on its port, and is judged there.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Radiated;
use crate::radio::{Channel, Place};
use crate::record::Exchange;
use crate::standard::{Aspect, CommunicationState, Means, SLOTS_A_MINUTE, req, slots_in};
use crate::text::count;
use crate::time::Millis;
use crate::verdict::{Breach, Pool, Weight};

/// The slots that a real port cannot tell apart: 1.1 s.
const NEAR: i64 = 41;
const FRAME: i64 = SLOTS_A_MINUTE as i64;

struct Announcement {
    line: Exchange,
    channel: Channel,
    slot: i64,
    means: Means,
    is_met: bool,
    /// A report near it in a slot that nothing had announced, and how many slots later that was.
    near_miss: Option<(Exchange, i64)>,
}

#[derive(Default)]
pub struct SlotsUsed {
    grid: u32,
    open: Vec<Announcement>,
    /// The last report whose slot number was right, and the number that slot 0 of the grid has by that.
    numbered: Option<(Exchange, i64)>,
    /// The same number by the last report, if that was wrong.
    last_wrong: Option<i64>,
}

impl SlotsUsed {
    pub fn judge(
        &mut self,
        radiated: &Radiated,
        steady_since: Option<Millis>,
        context: &mut Context<'_>,
    ) {
        let Some(Place { grid, slot, .. }) = radiated.hearing.place else {
            return;
        };
        if grid != self.grid {
            *self = Self {
                grid,
                ..Self::default()
            };
        }
        let (line, channel) = (&radiated.line, radiated.hearing.burst.channel);
        self.open
            .retain(|it| steady_since.is_some_and(|since| since <= it.line.at_ms));
        for over in self.open.extract_if(.., |it| slot > it.slot + NEAR) {
            over.judge(context);
        }
        let message = radiated
            .content
            .clone()
            .filter(|_| radiated.is_readable)
            .map(Message::decode);
        let report = message.filter(Message::is_position_report);
        let state = report.as_ref().and_then(CommunicationState::of);
        // A report of a turn, or an answer, may fall near a slot by chance.
        let is_scheduled = state.is_some_and(|it| it.reservations().next().is_some());
        let is_announced = self
            .open
            .iter()
            .any(|it| (it.channel, it.slot) == (channel, slot));
        for near in self
            .open
            .iter_mut()
            .filter(|it| it.channel == channel && (slot - it.slot).abs() <= NEAR)
        {
            near.is_met |= slot == near.slot;
            if is_scheduled && !is_announced {
                near.near_miss = Some((line.clone(), slot - near.slot));
            }
        }
        let Some(state) = state else { return };
        self.open
            .extend(state.reservations().map(|(means, delay)| Announcement {
                line: line.clone(),
                channel,
                slot: slot + slots_in(delay),
                means,
                is_met: false,
                near_miss: None,
            }));
        if let Some(number) = state.valid_slot_number() {
            self.judge_number(
                line,
                (number.cast_signed() - slot).rem_euclid(FRAME),
                context,
            );
        }
    }

    fn judge_number(&mut self, line: &Exchange, origin: i64, context: &mut Context<'_>) {
        // One wrong number is one breach, and so is a frame that has moved for good.
        let has_moved = self.last_wrong.take() == Some(origin);
        let Some((last, last_origin)) = self.numbered.clone().filter(|_| !has_moved) else {
            self.numbered = Some((line.clone(), origin));
            return;
        };
        match origin == last_origin {
            true => self.numbered = Some((line.clone(), origin)),
            false => self.last_wrong = Some(origin),
        }
        let error = (origin - last_origin + FRAME / 2).rem_euclid(FRAME) - FRAME / 2;
        let what = || {
            format!(
                "the slot numbers of two reports are {} off the slots between them",
                count(error.abs(), "slot")
            )
        };
        rule(
            Pool::of("slot number on the air"),
            (error != 0).then(|| (what(), [last, line.clone()])),
            context,
        );
    }
}

impl Announcement {
    fn judge(self, context: &mut Context<'_>) {
        let means = self.means.label();
        let pool = Pool::about(Aspect::SlotsOnTheAir).on(means);
        match self.near_miss {
            _ if self.is_met => rule(pool, None, context),
            Some((line, lateness)) => {
                let (slots, side) = (
                    count(lateness.abs(), "slot"),
                    if lateness > 0 { "after" } else { "before" },
                );
                let what =
                    format!("a report came {slots} {side} the one that the {means} had announced");
                rule(pool, Some((what, [self.line, line])), context);
            }
            None => {}
        }
    }
}

fn rule(pool: Pool, breach: Option<(String, [Exchange; 2])>, context: &mut Context<'_>) {
    let breach =
        breach.map(|(what, lines)| Breach::new(lines[1].at_ms, Weight::Share, what, &lines));
    context.rule(req::SLOTS_USED, pool, breach);
}
