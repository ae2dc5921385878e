//! The count of received stations in a communication state (ITU-R M.1371-5, Annex 2, Table 19).

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{Aspect, CommunicationState, req};
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};
use std::collections::{BTreeMap, BTreeSet};

/// A ship is heard regularly while its reports lie no further apart.
const LONGEST_GAP: Millis = 30 * SECOND;
/// A unit may count over one whole frame, and give that count in the next.
const COUNTED_AFTER: Millis = 130 * SECOND;

#[derive(Default)]
pub struct StationCount {
    /// All that the unit can have heard. `None` unless the run has seen it start.
    possible: Option<BTreeSet<u64>>,
    /// The first and the last report of each Class A ship that it hears regularly. A unit may count each channel apart.
    regular: BTreeMap<(Option<char>, u64), (Millis, Millis)>,
}

impl StationCount {
    pub fn note_power(&mut self) {
        self.possible = Some(BTreeSet::new());
    }

    /// Takes each message that was radiated, or that the unit has shown as received.
    pub fn note_possible(&mut self, message: &Message) {
        if let Some(stations) = &mut self.possible {
            stations.extend(message.raw("mmsi"));
        }
    }

    /// Takes each message that the unit is known to have received.
    pub fn note_received(&mut self, heard: &Heard, message: &Message) {
        let is_direct = message.is_position_report() && !message.is_repeated();
        let Some(ship) = message.raw("mmsi").filter(|_| is_direct) else {
            return;
        };
        self.forget_silent_ships(heard.at);
        let (_, last) = self
            .regular
            .entry((heard.channel, ship))
            .or_insert((heard.at, heard.at));
        *last = heard.at;
    }

    fn forget_silent_ships(&mut self, now: Millis) {
        self.regular
            .retain(|_, (_, last)| now - *last <= LONGEST_GAP);
    }

    /// Takes each transmission whose communication state counts.
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let Some(claimed) =
            CommunicationState::of(message).and_then(CommunicationState::received_stations)
        else {
            return;
        };
        if let Some(possible) = &self.possible {
            judge_most(heard, message, claimed, possible.len() as u64, context);
        }
        self.forget_silent_ships(heard.at);
        let counted = self.regular.iter().filter(|((channel, _), (first, _))| {
            *channel == heard.channel && heard.at - first >= COUNTED_AFTER
        });
        let least = counted.count() as u64;
        if least > 0 {
            judge_least(heard, claimed, least, context);
        }
    }
}

fn judge_most(
    heard: &Heard,
    message: &Message,
    claimed: u64,
    most: u64,
    context: &mut Context<'_>,
) {
    let what = || {
        format!(
            "its communication state gives {claimed} as the number of received stations, and it can have heard {most} since power-up"
        )
    };
    let breach = (claimed > most).then(|| Breach::of(heard, Weight::Share, what()));
    let occasion = match (message.kind(), most) {
        (11, _) => "on request",
        (_, 0) => "alone",
        _ => "",
    };
    context.rule(
        req::COMMUNICATION_STATE,
        Pool::of("received stations").on(occasion),
        breach,
    );
}

fn judge_least(heard: &Heard, claimed: u64, least: u64, context: &mut Context<'_>) {
    let what = || {
        format!(
            "its communication state gives {claimed} as the number of received stations, and it has heard {least} for over two minutes"
        )
    };
    let breach = (claimed < least).then(|| Breach::of(heard, Weight::Share, what()));
    context.rule(
        req::STATIONS_COUNTED,
        Pool::about(Aspect::StationsCounted),
        breach,
    );
}
