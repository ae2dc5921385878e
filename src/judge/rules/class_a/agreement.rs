//! Messages 11 and 27 must say what the position reports around them say, and the accuracy flag what TXT says.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::nmea::Sentence;
use crate::observe::Heard;
use crate::standard::{Place, is_of_a_fix, req};
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};
use std::collections::VecDeque;

/// A message may carry data of this age.
const AGE: Millis = 12 * SECOND;
/// Between two position reports that lie further apart, the unit's data may have changed unseen.
pub const LONGEST_GAP: Millis = 2500;
/// A TXT may come this long after the report that shows its change.
const UNSAID: Millis = 35 * SECOND;
/// About 20 m, in steps of 1/10 000 minute, for the fixes between two reports.
const BETWEEN_FIXES: i64 = 100;

#[derive(Default)]
pub struct Agreement {
    /// Without a gap, the latest last.
    reports: VecDeque<(Millis, Message)>,
    /// Those that wait for the report after them.
    pending: Vec<Heard>,
    /// The last TXT about the source, if it named an uncorrected one.
    uncorrected: Option<Heard>,
    /// Since when the flags have said that the source is a corrected one.
    corrected_since: Option<Millis>,
}

impl Agreement {
    /// Takes messages 1 to 3, 11 and 27, transmitted or not.
    pub fn take_position(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        if self
            .reports
            .back()
            .is_some_and(|(at, _)| heard.at - at > LONGEST_GAP)
        {
            self.reports.clear();
            self.pending.clear();
        }
        if !message.is_position_report() {
            let is_covered = self
                .reports
                .front()
                .is_some_and(|(at, _)| heard.at - at >= AGE);
            return self.pending.extend(is_covered.then(|| heard.clone()));
        }
        self.reports.push_back((heard.at, message.clone()));
        for other in std::mem::take(&mut self.pending) {
            match other.message() {
                Some(its_message) if heard.at - other.at >= SECOND => {
                    self.judge(&other, its_message, context)
                }
                _ => self.pending.push(other),
            }
        }
        while self
            .reports
            .front()
            .is_some_and(|(at, _)| heard.at - at > AGE + 2 * LONGEST_GAP)
        {
            self.reports.pop_front();
        }
        self.judge_source(heard, message, context);
    }

    fn judge(&self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let reports = Vec::from_iter(self.reports.iter().map(|(_, report)| report));
        let is_coarse = message.kind() == 27;
        let mut fields = Vec::new();
        // A status may be given twice between two reports.
        let is_settled = heard.at - context.model.settings().changed_at() > AGE;
        let flags = ["accuracy", "raim"]
            .into_iter()
            .chain(is_settled.then_some("status"));
        for name in flags.filter(|name| message.raw(name).is_some()) {
            fields.push((
                name,
                reports
                    .iter()
                    .any(|report| report.raw(name) == message.raw(name)),
            ));
        }
        // Without a fix, one may keep the last position and the other have none.
        if reports.iter().all(|report| is_of_a_fix(report)) {
            fields.push((
                "position",
                reports
                    .iter()
                    .any(|report| has_its_place(message, report, is_coarse)),
            ));
        }
        if is_coarse {
            // While they change, a third value may have held between two reports.
            let is_steady = |name| {
                reports
                    .iter()
                    .all(|report| report.raw(name) == reports[0].raw(name))
            };
            if is_steady("speed") {
                fields.push(("speed", has_its_speed(message, reports[0])));
            }
            if is_steady("course") {
                fields.push(("course", has_its_course(message, reports[0])));
            }
        }
        for (name, agrees) in fields {
            let what = || {
                format!(
                    "the {name} of {} is not that of the position reports around it",
                    message.label()
                )
            };
            let breach = (!agrees).then(|| Breach::of(heard, Weight::Repeated, what()));
            context.rule(req::AGREEING_REPORTS, Pool::of(name), breach);
        }
    }

    /// Test Standard 1.01, 14.9.3.1 lists the numbers. What each means rests on manuals.
    pub fn take_sentence(&mut self, heard: &Heard, sentence: &Sentence) {
        if let ("TXT", Some(id @ 21..=25)) = (sentence.kind.name, sentence.number("id")) {
            self.uncorrected = (id == 25).then(|| heard.clone());
        }
    }

    /// Without RAIM, only a corrected fix is accurate (ITU-R M.1371-5, Annex 8, Table 50).
    fn judge_source(&mut self, heard: &Heard, report: &Message, context: &mut Context<'_>) {
        let is_its_own = context
            .model
            .instruments()
            .leaves_it_to_its_own_receiver(heard.at);
        let Some(text) = self
            .uncorrected
            .as_ref()
            .filter(|_| is_its_own && heard.channel.is_some())
        else {
            return;
        };
        let says_corrected = report.raw("accuracy") == Some(1) && report.raw("raim") == Some(0);
        self.corrected_since = says_corrected.then(|| self.corrected_since.unwrap_or(heard.at));
        let is_contradicted = self
            .corrected_since
            .is_some_and(|since| heard.at - since.max(text.at) > UNSAID);
        let what = "the position is flagged as accurate without RAIM, although TXT has named the uncorrected internal receiver";
        let breach = is_contradicted.then(|| Breach::of_pair(text, heard, context.slip(), what));
        context.rule(req::AGREEING_REPORTS, Pool::of("source"), breach);
    }
}

/// Message 27 has steps of a tenth of a minute, and no text says how it rounds.
fn has_its_place(message: &Message, report: &Message, is_coarse: bool) -> bool {
    let step = if is_coarse { 1000 } else { 1 };
    // A knot is under three steps a second, and the speed counts in tenths.
    let way = report.raw("speed").unwrap_or_default() as i64 % 1023;
    let is_near =
        |own: i64, reported: i64| (own * step - reported).abs() <= step + BETWEEN_FIXES + way;
    Place::in_report(message)
        .zip(Place::in_report(report))
        .is_some_and(|(own, reported)| {
            is_near(own.latitude, reported.latitude) && is_near(own.longitude, reported.longitude)
        })
}

fn has_its_speed(long_range: &Message, report: &Message) -> bool {
    match (long_range.raw("speed"), report.raw("speed")) {
        (Some(63), tenths) => tenths == Some(1023),
        (Some(knots), Some(tenths @ ..1023)) => (10 * knots).abs_diff(tenths.min(620)) < 10,
        _ => false,
    }
}

fn has_its_course(long_range: &Message, report: &Message) -> bool {
    match (long_range.raw("course"), report.raw("course")) {
        (Some(511), tenths) => tenths == Some(3600),
        (Some(degrees), Some(tenths @ ..3600)) => {
            !(10..=3590).contains(&(10 * degrees).abs_diff(tenths))
        }
        _ => false,
    }
}
