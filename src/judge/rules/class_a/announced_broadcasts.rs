//! A BBM that comes shortly before a position report must be announced in it by ITDMA (Test Standard 1.01, 16.6.3 a).

use crate::ais::Message;
use crate::judge::context::Context;
use crate::model::Request;
use crate::observe::Heard;
use crate::standard::{Aspect, CommunicationState, req, slots_for};
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};

/// From the BBM to the next report: late enough for a report that is prepared ahead, and early enough for a slot within the 4 s.
const IN_GOOD_TIME: std::ops::RangeInclusive<Millis> = 1500..=3300;
/// A unit that lets only a report announce a BBM that comes sooner than this leaves most of the 4 s unused.
const IMMINENT: Millis = SECOND;
/// The message has gone out by then.
const OVER: Millis = 5 * SECOND;
/// A good unit may have a reason to miss one, so only a unit that never announces any is at fault.
const MOST_MISSED: u32 = 3;
/// Two transmissions so close together may both seem to lie in one announced slot.
const SAME_SLOT: Millis = SECOND;
/// Of message 8.
const HEADER_BITS: usize = 40;

#[derive(Default)]
pub struct AnnouncedBroadcasts {
    open: Option<Broadcast>,
    /// The latest reports whose own slots were announced, as in a first frame.
    announced_reports: Vec<Heard>,
    missed: u32,
    has_announced: bool,
}

struct Broadcast {
    given_at: Millis,
    /// It has one slot, and no other request is waiting.
    is_plain: bool,
    /// The next scheduled report.
    report: Option<Heard>,
    sent: Option<Heard>,
}

impl AnnouncedBroadcasts {
    pub fn note_request(&mut self, now: Millis, request: &Request, context: &mut Context<'_>) {
        let is_alone = self.open.as_ref().is_none_or(|open| open.sent.is_some());
        self.conclude(context);
        let is_short = slots_for(HEADER_BITS + request.data.len()) == 1;
        self.open = Some(Broadcast {
            given_at: now,
            is_plain: is_alone && is_short && request.kind == 8 && request.channels.len() < 2,
            report: None,
            sent: None,
        });
    }

    /// Takes each scheduled position report.
    pub fn note_report(&mut self, heard: &Heard, report: &Message, context: &Context<'_>) {
        // Where only the monitor shows the reports, one may come after the BBM that it has announced.
        if context.may_miss_positions && report.kind() == 3 {
            self.missed = 0;
        }
        self.announced_reports
            .retain(|earlier| heard.at - earlier.at <= OVER + SAME_SLOT);
        self.announced_reports
            .extend(heard.announced.then(|| heard.clone()));
        if let Some(open) = &mut self.open {
            open.report.get_or_insert_with(|| heard.clone());
        }
    }

    /// Takes each transmission that a BBM or an ABM has given.
    pub fn note_sent(&mut self, heard: &Heard) {
        if let Some(open) = &mut self.open {
            open.sent.get_or_insert_with(|| heard.clone());
        }
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        if self
            .open
            .as_ref()
            .is_some_and(|open| now - open.given_at > OVER)
        {
            self.conclude(context);
        }
    }

    fn conclude(&mut self, context: &mut Context<'_>) {
        let Some(Broadcast {
            given_at,
            is_plain: true,
            report: Some(report),
            sent: Some(sent),
        }) = self.open.take()
        else {
            return;
        };
        let pool = Pool::about(Aspect::AnnouncedBroadcast);
        let lead = report.at - given_at;
        if sent.announced {
            let shares_the_slot = |other: &Heard| {
                other.channel == sent.channel && (other.at - sent.at).abs() <= SAME_SLOT
            };
            if lead >= IMMINENT && !self.announced_reports.iter().any(shares_the_slot) {
                self.has_announced = true;
                context.rule(req::ANNOUNCED_SLOTS, pool, None);
            }
            return;
        }
        // The monitor's delay must not make a chance of what was none.
        let is_in_time = [lead - context.report_delay, lead]
            .iter()
            .all(|it| IN_GOOD_TIME.contains(it));
        let was_a_chance = is_in_time && report.channel == sent.channel && could_announce(&report);
        if !was_a_chance || self.has_announced {
            return;
        }
        self.missed += 1;
        if self.missed > MOST_MISSED {
            let what = "it does not announce a BBM by ITDMA, although its next report comes on that channel within 4 s";
            let breach = Breach::of_pair(&report, &sent, Weight::Firm, what);
            context.rule(req::ANNOUNCED_SLOTS, pool, Some(breach));
        }
    }
}

/// A report with time-out 0 must name its own next slot.
fn could_announce(report: &Heard) -> bool {
    let state = report
        .message()
        .filter(|it| it.kind() == 1)
        .and_then(CommunicationState::of);
    state.is_some_and(CommunicationState::keeps_the_slot)
}
