//! The rules that take several messages of a station that sends FI 10.

use super::agreement::Agreement;
use super::chronology::{Chronology, Timed};
use super::comparisons::COMPARISONS;
use super::judgement::{Heard, Judgement, Sighting};
use super::link::Link;
use super::timing::{TIMING_RULES, Timing};
use crate::judge::LINK_RULES;
use crate::standard::RequirementId;
use crate::time::Millis;
use std::rc::Rc;

#[derive(Default)]
pub(super) struct Vessel {
    agreements: [Agreement; COMPARISONS.len()],
    timing: Timing,
    link: Link,
}

impl Vessel {
    /// Takes each message 5 and FI 10 that is no echo.
    pub fn take(&mut self, sighting: &Rc<Sighting>) {
        for (agreement, comparison) in self.agreements.iter_mut().zip(&COMPARISONS) {
            agreement.take(comparison, sighting);
        }
        self.timing.take(sighting);
    }

    /// Takes every message, before [`Self::take`] does.
    pub fn take_time(&mut self, heard: &Heard<'_>, is_echo: bool) {
        match heard.timed {
            Timed::No => return,
            Timed::Yes => {}
            Timed::Anew => {
                self.timing.start_anew();
                self.link.start_anew();
            }
        }
        if is_echo {
            // The first copy may have come by a clock that is not followed.
            self.timing.take(&heard.keep());
        } else if heard.received.message.is_position_report() {
            self.link.take(heard);
        }
    }

    /// `None` if the time of the request cannot be compared with those of the station.
    pub fn interrogated(&mut self, at: Option<Millis>) {
        match at {
            Some(at) => self.timing.unsettle(at),
            None => self.timing.unsettle_next(),
        }
    }

    /// `hears_both` if the logs have messages from both channels.
    pub fn judge(
        self,
        chronology: &Chronology,
        hears_both: bool,
    ) -> Vec<(RequirementId, Judgement)> {
        let mut all = Vec::new();
        for (agreement, comparison) in self.agreements.into_iter().zip(&COMPARISONS) {
            all.push((comparison.requirement, agreement.judge(comparison)));
        }
        let mut each = |rule, judgement| all.push((rule, judgement));
        if let Some(doubt) = chronology.doubt() {
            for rule in TIMING_RULES.into_iter().chain(LINK_RULES) {
                each(rule, Judgement::not_judged(doubt));
            }
        } else {
            self.timing.judge(chronology, hears_both, &mut each);
            self.link.judge(chronology, hears_both, &mut each);
        }
        all
    }
}
