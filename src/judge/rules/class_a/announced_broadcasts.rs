//! A BBM that comes shortly before a position report must be announced in it by ITDMA (Test Standard 1.01, 16.6.3 a).

use crate::ais::Message;
use crate::judge::context::Context;
use crate::model::Request;
use crate::observe::Heard;
use crate::standard::{Aspect, CommunicationState, req, slots_for};
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};

/// From the BBM to the report: late enough for a report that is prepared ahead, and early enough for a slot within the 4 s.
const IN_GOOD_TIME: std::ops::RangeInclusive<Millis> = 1500..=3300;
/// The message has gone out by then.
const OVER: Millis = 5 * SECOND;
/// A good unit may have a reason to miss one, so only a unit that never announces any is at fault.
const MOST_MISSED: u32 = 3;
/// From one BBM to the next.
const IN_A_SERIES: Millis = 6 * SECOND;
/// Two transmissions so close together may both seem to lie in one announced slot.
const SAME_SLOT: Millis = SECOND;
/// Of message 8.
const HEADER_BITS: usize = 40;

#[derive(Default)]
pub struct AnnouncedBroadcasts {
    open: Option<Broadcast>,
    last_given: Millis,
    /// The latest reports whose own slots were announced, as in a first frame.
    announced_reports: Vec<Heard>,
    missed: u32,
    has_announced: bool,
}

struct Broadcast {
    given_at: Millis,
    /// It has one slot, and no other request is waiting.
    is_plain: bool,
    /// The reports that could have announced it, and did not.
    chances: Vec<Heard>,
    sent: Option<Heard>,
}

impl AnnouncedBroadcasts {
    pub fn note_request(&mut self, now: Millis, request: &Request, context: &mut Context<'_>) {
        let is_alone = self.open.as_ref().is_none_or(|open| open.sent.is_some());
        self.conclude(context);
        // The monitor's delay can make a chance of what was none, but not at every phase of a series.
        if context.may_miss_positions && now - self.last_given > IN_A_SERIES {
            self.missed = 0;
        }
        self.last_given = now;
        let is_short = slots_for(HEADER_BITS + request.data.len()) == 1;
        self.open = Some(Broadcast {
            given_at: now,
            is_plain: is_alone && is_short && request.kind == 8 && request.channels.len() < 2,
            chances: Vec::new(),
            sent: None,
        });
    }

    /// Takes each scheduled position report. One with time-out 0 must name its own next slot.
    pub fn note_report(&mut self, heard: &Heard, report: &Message, context: &Context<'_>) {
        // Where only the monitor shows the reports, one may come after the BBM that it has announced.
        if context.may_miss_positions && report.kind() == 3 {
            self.missed = 0;
        }
        self.announced_reports
            .retain(|earlier| heard.at - earlier.at <= OVER + SAME_SLOT);
        self.announced_reports
            .extend(heard.announced.then(|| heard.clone()));
        let is_free = report.kind() == 1
            && CommunicationState::of(report).is_some_and(CommunicationState::keeps_the_slot);
        let comes_in_time =
            |open: &&mut Broadcast| IN_GOOD_TIME.contains(&(heard.at - open.given_at));
        if let Some(open) = self.open.as_mut().filter(comes_in_time).filter(|_| is_free) {
            open.chances.push(heard.clone());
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
            is_plain: true,
            chances,
            sent: Some(sent),
            ..
        }) = self.open.take()
        else {
            return;
        };

        let pool = Pool::about(Aspect::AnnouncedBroadcast);
        if sent.announced {
            let shares_the_slot = |report: &Heard| {
                report.channel == sent.channel && (report.at - sent.at).abs() <= SAME_SLOT
            };
            if self.announced_reports.iter().any(shares_the_slot) {
                return;
            }
            self.has_announced = true;
            return context.rule(req::ANNOUNCED_SLOTS, pool, None);
        }
        let chance = chances.iter().find(|report| report.channel == sent.channel);
        let Some(report) = chance.filter(|_| !self.has_announced) else {
            return;
        };
        self.missed += 1;
        if self.missed > MOST_MISSED {
            let what = "it announces no BBM by ITDMA, although a report on that channel comes within 4 s of it";
            context.rule(
                req::ANNOUNCED_SLOTS,
                pool,
                Some(Breach::of_pair(report, &sent, Weight::Firm, what)),
            );
        }
    }
}
