//! The sync state must be the same in SOTDMA and ITDMA, and possible on this bench (ITU-R M.1371-5, Annex 2, 3.1.1).

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{PositionField, has_utc, req};
use crate::time::{MINUTE, Millis, SECOND};
use crate::verdict::{Breach, Pool};

/// Between two reports that lie further apart, its receiver may well have lost its fix and found it again.
const LONGEST_GAP: Millis = 90 * SECOND;
/// It cannot follow a station that it has not heard for this long. For a base station, 3.1.1.3 has 40 s.
const OUT_OF_TOUCH: Millis = 5 * MINUTE;
/// "UTC indirect" and "base direct". A unit with no source at all has 3.
const BY_ANOTHER_STATION: [u64; 2] = [1, 2];

#[derive(Default)]
pub struct SyncState {
    /// The last message 1 or 2, and whether it had UTC.
    last: Option<(Heard, bool)>,
    /// The same of each message 3 since then.
    between: Vec<(Heard, bool)>,
    /// When it may last have heard another station.
    in_touch: Option<Millis>,
}

impl SyncState {
    /// Of each message that was radiated, or that the unit has shown as received.
    pub fn note_station(&mut self, at: Millis) {
        self.in_touch = Some(at);
    }

    /// Takes each scheduled position report.
    pub fn judge(&mut self, heard: &Heard, report: &Message, context: &mut Context<'_>) {
        self.judge_source(heard, report, context);
        self.compare_schemes(heard, report, context);
    }

    fn judge_source(&mut self, heard: &Heard, report: &Message, context: &mut Context<'_>) {
        if heard.at - *self.in_touch.get_or_insert(heard.at) < OUT_OF_TOUCH {
            return;
        }
        let follows_another = PositionField::SyncState
            .of(report)
            .is_some_and(|state| BY_ANOTHER_STATION.contains(&state));
        let what =
            "its sync state says that it follows another station, and it has heard none for 5 min";
        let breach = follows_another.then(|| Breach::of(heard, context.slip(), what));
        context.rule(
            req::COMMUNICATION_STATE,
            Pool::of("sync state").on("alone"),
            breach,
        );
    }

    fn compare_schemes(&mut self, heard: &Heard, report: &Message, context: &mut Context<'_>) {
        let this = (heard.clone(), has_utc(report));
        if self
            .last
            .take_if(|(last, _)| heard.at - last.at > LONGEST_GAP)
            .is_some()
        {
            self.between.clear();
        }
        if report.kind() == 3 {
            return self.between.extend(self.last.is_some().then_some(this));
        }
        let between = std::mem::take(&mut self.between);
        let Some((last, had_utc)) = self
            .last
            .replace(this)
            .filter(|(_, had_utc)| *had_utc == has_utc(report))
        else {
            return;
        };
        for (itdma, has_utc) in between {
            let what =
                "the sync state of message 3 contradicts that of the reports before and after it";
            let breach =
                (has_utc != had_utc).then(|| Breach::of_pair(&last, &itdma, context.slip(), what));
            context.rule(req::COMMUNICATION_STATE, Pool::of("sync state"), breach);
        }
    }
}
