//! An alarm that says the unit has no position, speed or course must not stand beside reports that have one.

use super::agreement::LONGEST_GAP;
use super::sensors::NO_SPEED;
use crate::ais::Message;
use crate::judge::context::Context;
use crate::nmea::Sentence;
use crate::observe::Heard;
use crate::standard::{PositionField, is_of_a_fix, req};
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};

/// Test Standard 1.01, 14.9.3.1 lists the numbers. What each means rests on manuals.
const ALARMS: [(i64, &str); 3] = [(26, "position"), (29, "speed"), (30, "course")];
/// An alarm may end this long after its data has come back, and begin this long before the reports lose it.
const BEFORE: Millis = 35 * SECOND;
const AFTER: Millis = 15 * SECOND;

const NO_COURSE: u64 = 3600;

#[derive(Default)]
pub struct MissingData {
    last_report: Option<Millis>,
    /// In the order of `ALARMS`. `None` while the reports lack it.
    reported: [Option<Reported>; 3],
}

struct Reported {
    since: Millis,
    /// An alarm that has denied it, and waits for the reports after it.
    denial: Option<Heard>,
}

impl MissingData {
    pub fn take_sentence(&mut self, heard: &Heard, sentence: &Sentence) {
        if sentence.kind.name != "ALR" || sentence.get("condition") != "A" {
            return;
        }
        let index = ALARMS
            .iter()
            .position(|(id, _)| Some(*id) == sentence.number("id"));
        let reported = index.and_then(|index| self.reported[index].as_mut());
        if let Some(reported) = reported.filter(|reported| heard.at - reported.since >= BEFORE) {
            reported.denial.get_or_insert_with(|| heard.clone());
        }
    }

    /// Takes each position report, transmitted or not.
    pub fn take_position(&mut self, heard: &Heard, report: &Message, context: &mut Context<'_>) {
        let last = self.last_report.replace(heard.at);
        let counts = is_of_a_fix(report) && last.is_some_and(|at| heard.at - at <= LONGEST_GAP);
        let has_it = [
            true,
            PositionField::Speed.of(report) < Some(NO_SPEED),
            PositionField::Course.of(report) < Some(NO_COURSE),
        ];
        for (index, (id, name)) in ALARMS.into_iter().enumerate() {
            if !counts || !has_it[index] {
                self.reported[index] = None;
                continue;
            }
            let reported = self.reported[index].get_or_insert(Reported {
                since: heard.at,
                denial: None,
            });
            if let Some(alarm) = reported
                .denial
                .take_if(|alarm| heard.at - alarm.at >= AFTER)
            {
                let what = format!("alarm {id} is active although its reports have a {name}");
                let breach = Breach::of_pair(&alarm, heard, Weight::Repeated, what);
                context.rule(req::SENSOR_ALARMS, Pool::of("missing data"), Some(breach));
            }
        }
    }
}
