//! A change of the position's source must be said in ALR or TXT, and an alarm must follow its sensor.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::model::Instrument;
use crate::nmea::Sentence;
use crate::observe::Heard;
use crate::standard::{Place, RequirementId, is_of_a_fix, req};
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};

const RULE: RequirementId = req::SENSOR_ALARMS;
/// The sentence may come this long before or after the first report that shows the change.
const AROUND: Millis = 35 * SECOND;
/// For an alarm to be raised, or to end, once the state of its sensor is beyond doubt.
const GRACE: Millis = 35 * SECOND;
const ALARMS: [(i64, Instrument); 3] = [
    (25, Instrument::Position),
    (32, Instrument::Heading),
    (35, Instrument::TurnIndicator),
];

/// The names that Test Standard 2.0, 6.3.3 gives them.
const NAMES: [(i64, &str); 3] = [
    (25, "external epfs lost"),
    (32, "heading lost/invalid"),
    (35, "no valid rot information"),
];

#[derive(Default)]
pub struct Alarms {
    /// Whether the last report had the sensors' position, and when it came.
    source: Option<(bool, Millis)>,
    /// A change that has not been said yet: whether to the sensors, and the report that showed it.
    unsaid: Option<(bool, Heard)>,
    /// When a change to its own receiver, and one to the sensors, was last said.
    said: [Option<Millis>; 2],
    /// In the order of `ALARMS`.
    alarms: [Alarm; 3],
}

#[derive(Default)]
struct Alarm {
    /// It has been active, so it is not disabled.
    is_enabled: bool,
    /// Since when its sensor has been in use for certain.
    steady_since: Option<Millis>,
    /// The sensor has been in use, and the alarm has not been raised since.
    is_owed: bool,
    lost_since: Option<Millis>,
}

impl Alarms {
    pub fn take_position(&mut self, heard: &Heard, report: &Message, context: &mut Context<'_>) {
        let (now, model) = (heard.at, &*context.model);
        let place = Place::in_report(report).filter(|_| is_of_a_fix(report));
        let is_fed = place.is_some_and(|place| model.source().is_fed(now, place));
        // A position that is reckoned ahead, or is still the last one, is neither.
        if !is_fed && place.is_some_and(|place| model.navigation().is_near_the_feed(place)) {
            return;
        }
        // Without a report each second, the time of a change is not known.
        let is_change = |(was_fed, at): (bool, Millis)| was_fed != is_fed && now - at <= AROUND / 2;
        if self.source.replace((is_fed, now)).is_some_and(is_change) {
            self.unsaid = Some((is_fed, heard.clone()));
        }
    }

    pub fn take_sentence(&mut self, heard: &Heard, sentence: &Sentence, context: &mut Context<'_>) {
        let (id, is_active) = (
            sentence.number("id").unwrap_or_default(),
            sentence.get("condition") == "A",
        );
        // Test Standard 1.01, 14.9.3.1 lists the numbers. What each means rests on manuals.
        let directions: &[bool] = match (sentence.kind.name, id) {
            ("ALR", 25 | 26 | 29 | 30) if is_active => &[false],
            ("ALR", 25 | 26 | 29 | 30) | ("TXT", 21 | 22) => &[true],
            ("TXT", 23..=25) => &[false],
            ("TXT", 27 | 28) => &[false, true],
            _ => &[],
        };
        for to_sensors in directions {
            self.said[usize::from(*to_sensors)] = Some(heard.at);
        }
        if sentence.kind.name == "ALR" && is_active {
            judge_name(heard, id, sentence.get("text"), context);
        }
        let index = ALARMS.iter().position(|(known, _)| *known == id);
        let Some(alarm) = index
            .filter(|_| sentence.kind.name == "ALR" && is_active)
            .map(|index| &mut self.alarms[index])
        else {
            return;
        };
        alarm.is_enabled = true;
        alarm.is_owed = false;
        let is_false = alarm
            .steady_since
            .is_some_and(|since| heard.at - since >= GRACE);
        if !is_false {
            return context.rule(RULE, Pool::of("alarm"), None);
        }
        let what = format!("alarm {id} is active although its sensor gives valid data");
        let breach = Breach::of(heard, Weight::Repeated, what);
        context.rule_unless_starved(RULE, Pool::of("alarm"), breach);
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        self.judge_change(now, context);
        for (alarm, (id, instrument)) in self.alarms.iter_mut().zip(ALARMS) {
            let instruments = context.model.instruments();
            let is_in_use = match instrument {
                Instrument::Position => context.model.navigation().must_use_the_feed(now),
                _ => instruments.is_steady(now, instrument),
            };
            alarm.steady_since = is_in_use.then(|| alarm.steady_since.unwrap_or(now));
            alarm.is_owed |= is_in_use && alarm.is_enabled;
            alarm.lost_since = instruments
                .is_lost(now, instrument)
                .then(|| alarm.lost_since.unwrap_or(now));
            if alarm.is_owed && alarm.lost_since.is_some_and(|since| now - since >= GRACE) {
                alarm.is_owed = false;
                let what = format!(
                    "alarm {id}, which is not disabled, was not raised when its sensor was lost"
                );
                context.rule(
                    RULE,
                    Pool::of("alarm"),
                    Some(Breach::new(now, context.slip(), what, &[])),
                );
            }
        }
    }

    fn judge_change(&mut self, now: Millis, context: &mut Context<'_>) {
        let Some((to_sensors, report)) = &self.unsaid else {
            return;
        };
        let is_said =
            self.said[usize::from(*to_sensors)].is_some_and(|at| at >= report.at - AROUND);
        if !is_said && now - report.at <= AROUND {
            return;
        }
        let source = if *to_sensors {
            "to the sensors"
        } else {
            "away from the sensors"
        };
        let what = || format!("no ALR or TXT said that the position's source had changed {source}");
        let breach = (!is_said).then(|| Breach::of(report, context.slip(), what()));
        context.rule(RULE, Pool::of("change"), breach);
        self.unsaid = None;
    }
}

fn judge_name(heard: &Heard, id: i64, text: &str, context: &mut Context<'_>) {
    let text = text.to_ascii_lowercase();
    let Some((due, name)) = NAMES.iter().find(|(_, name)| text.ends_with(name)) else {
        return;
    };
    let what = || format!("the alarm \"{name}\" has the number {id}, not {due}");
    let breach = (id != *due).then(|| Breach::of(heard, Weight::Repeated, what()));
    context.rule(RULE, Pool::of("number"), breach);
}
