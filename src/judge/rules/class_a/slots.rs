//! A unit must transmit in the slots that its communication state announces (Test Standard 1.01, 16.6.2).

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{CommunicationState, SLOTS_A_MINUTE, req, slot_time};
use crate::time::{MINUTE, Millis, SECOND, exact_seconds};
use crate::verdict::{Breach, Pool, Weight};

/// A new slot holds for 3 to 7 frames, and a unit may count down before it first uses it (ITU-R M.1371-5, Annex 2, 3.3.5.4).
const LEAST_TIME_OUT: u64 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Means {
    TimeOut,
    Offset,
    Increment,
}

impl Means {
    fn label(self) -> &'static str {
        match self {
            Self::TimeOut => "time-out or keep flag",
            Self::Offset => "slot offset",
            Self::Increment => "slot increment",
        }
    }
}

struct Announcement {
    report: Heard,
    means: Means,
    delay: Millis,
}

#[derive(Default)]
pub struct Slots {
    open: Vec<Announcement>,
    /// The last report that gave its slot's number, and when its frame began by that.
    numbered: Option<(Heard, Millis)>,
}

impl Slots {
    /// Takes each transmission.
    pub fn take(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let precision = precision(context);
        let is_in_it = |open: &mut Announcement| {
            open.report.channel == heard.channel
                && (heard.at - open.report.at - open.delay).abs() <= precision
        };
        for met in self.open.extract_if(.., is_in_it) {
            context.rule(req::ANNOUNCED_SLOTS, Pool::of(met.means.label()), None);
            let time_out = CommunicationState::of(message).and_then(CommunicationState::time_out);
            if let Some(frames) =
                time_out.filter(|_| met.means == Means::Offset && message.kind() == 1)
            {
                let what = (frames < LEAST_TIME_OUT).then(|| format!("a new slot began with the time-out {frames}, and so holds for less than 3 min"));
                rule("new slot", &met.report, heard, what, context);
            }
        }
    }

    /// Takes each scheduled report. Without a steady `interval`, the unit may be planning its slots anew.
    pub fn take_report(
        &mut self,
        heard: &Heard,
        report: &Message,
        interval: Option<Millis>,
        context: &mut Context<'_>,
    ) {
        let Some((state, interval)) = CommunicationState::of(report).zip(interval) else {
            return *self = Self::default();
        };
        let precision = precision(context);
        let is_over = |open: &mut Announcement| heard.at > open.report.at + open.delay + precision;
        for missed in self.open.extract_if(.., is_over) {
            let (means, delay) = (missed.means.label(), exact_seconds(missed.delay));
            let what = format!(
                "the {means} of a report announced a transmission on its channel in {delay}, and none came then"
            );
            rule(means, &missed.report, heard, Some(what), context);
        }
        let announced = [
            (Means::TimeOut, state.keeps_the_slot().then_some(MINUTE)),
            (Means::Offset, state.offset()),
            (Means::Increment, state.increment()),
        ];
        for (means, delay) in announced {
            let announcement = |delay| Announcement {
                report: heard.clone(),
                means,
                delay,
            };
            self.open
                .extend(delay.filter(|delay| *delay > 0).map(announcement));
        }
        if let Some(offset) = state.offset().filter(|offset| *offset > 0) {
            // The selection interval is a fifth of the reporting interval (Table 16), and the offset counts whole slots.
            let is_outside = (offset - MINUTE).abs() > interval / 5 + slot_time(3);
            let what = is_outside.then(|| {
                format!(
                    "a slot offset of {} leaves the selection interval",
                    exact_seconds(offset)
                )
            });
            rule("selection interval", heard, heard, what, context);
        }
        if let Some(number) = state
            .slot_number()
            .filter(|number| *number < SLOTS_A_MINUTE)
        {
            self.judge_number(heard, number, context);
        }
    }

    fn judge_number(&mut self, heard: &Heard, number: u64, context: &mut Context<'_>) {
        let frame_start = heard.at - slot_time(number);
        let Some((last, last_start)) = self.numbered.replace((heard.clone(), frame_start)) else {
            return;
        };
        let error = (frame_start - last_start + MINUTE / 2).rem_euclid(MINUTE) - MINUTE / 2;
        let what = (error.abs() > precision(context)).then(|| {
            format!(
                "the slot numbers of two reports are {} off the time between them",
                exact_seconds(error.abs())
            )
        });
        rule("slot number", &last, heard, what, context);
    }
}

/// Of the time between two lines of the port.
fn precision(context: &Context<'_>) -> Millis {
    if context.profile.is_ideal() {
        SECOND / 2
    } else {
        1100
    }
}

fn rule(
    part: &'static str,
    first: &Heard,
    second: &Heard,
    what: Option<String>,
    context: &mut Context<'_>,
) {
    let breach = what.map(|what| Breach::of_pair(first, second, Weight::Share, what));
    context.rule(req::ANNOUNCED_SLOTS, Pool::of(part), breach);
}
