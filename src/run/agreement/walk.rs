//! Gives the model the input of one row, and asks it what the row's steps ask.

use super::literals::{builder, in_message, in_sentence, messages};
use super::positions::{allows, speed_and_heading};
use crate::ais::{Bits, Builder};
use crate::bench::{Method, Profile};
use crate::judge::conditions;
use crate::model::{Model, Shown, View};
use crate::run::session::input::lines_of;
use crate::standard::{Edition, Place};
use crate::suite::{
    Action, Allowed, Case, Expect, Interval, Need, Payload, Row, SensorFeed, Subject, Wanted, Watch,
};
use crate::time::{Millis, SECOND};

const MMSI: u32 = 211_000_001;
const OWN_PLACE: Place = Place {
    latitude: 6_000_000,
    longitude: 6_000_000,
};

pub struct Walk {
    profile: Profile,
    model: Model,
    now: Millis,
    stimulus: Millis,
    feed: Option<(SensorFeed, Millis)>,
    repeating: Option<Vec<String>>,
    /// What a report of the ship says, field by field.
    report: Builder,
    pub compared: usize,
    /// Literals that the model does not allow.
    pub refused: Vec<String>,
    /// Fields for which the model allows more than the suite.
    pub wider: Vec<String>,
}

impl Walk {
    pub fn new(case: &Case) -> Self {
        let is_first_edition = case.needs.contains(&Need::Edition1);
        let edition = if is_first_edition {
            Edition::One
        } else {
            Edition::Two
        };
        let profile = Profile {
            hardware: false,
            unlock: Some(Method::Spw),
            edition,
            ..Profile::default()
        };
        let mut model = Model::new(conditions(&profile), 0);
        model.note_access();
        model.note_on_air(0);
        // Only a unit that has given the sensors up is known to use its internal antenna.
        model.give(
            0,
            &crate::nmea::sentence("$GPRMC,000000,A,5100.0,N,00700.0,E,0.0,0.0,010126,,,D"),
        );
        // Only a code that differs from the last is sure to set the ship type.
        for code in [8000, 1850] {
            model.give(
                0,
                &crate::nmea::sentence(&format!("$PIWWSSD,,{code},,,,,,,,,")),
            );
        }
        let report = builder("1");
        let (refused, wider) = (Vec::new(), Vec::new());
        let mut walk = Self {
            profile,
            model,
            now: 0,
            stimulus: 0,
            feed: None,
            repeating: None,
            report,
            compared: 0,
            refused,
            wider,
        };
        walk.pass(70 * SECOND);
        walk
    }

    /// With a position each second, since the model takes the source and the speed from the unit's reports.
    fn pass(&mut self, time: Millis) {
        for _ in 0..time / SECOND {
            self.now += SECOND;
            let sensors = self
                .feed
                .as_ref()
                .map(|(feed, since)| feed.essentials(self.now, self.now - since));
            let lines = [
                vec![SensorFeed::datum()],
                sensors.clone().unwrap_or_default(),
                self.repeating.clone().unwrap_or_default(),
            ];
            lines
                .concat()
                .iter()
                .for_each(|line| drop(self.model.give(self.now, line)));

            let fed = self.feed.as_ref().filter(|(feed, _)| feed.gives_position());
            let place = fed.map_or(OWN_PLACE, |(feed, since)| feed.place(self.now - since));
            let (speed, heading) = speed_and_heading(&sensors.unwrap_or_default());
            for (name, value, width) in [
                ("latitude", place.latitude, 27),
                ("longitude", place.longitude, 28),
                ("speed", speed, 10),
                ("heading", heading, 9),
            ] {
                self.report.set(name, Bits::of(value as u64, width));
            }
            self.model
                .note_position(self.now, &self.report.clone().finish());
        }
    }

    pub fn follow(&mut self, row: &Row) {
        let is_binary = |action: &Action| matches!(action, Action::Send(send) if matches!(send.payload, Payload::Binary { .. }));
        let hands_in_data = row.actions().any(is_binary);
        for action in row.actions() {
            match action {
                Action::Send(send) => {
                    let lines = lines_of(send, &self.profile, None, MMSI);
                    lines
                        .iter()
                        .for_each(|line| drop(self.model.give(self.now, line)));
                    self.repeating = send.every.map(|_| lines).or(self.repeating.take());
                    self.follow_status();
                }
                Action::Air(air) => {
                    self.model
                        .hear(self.now, &air.message.message(MMSI), MMSI, true)
                }
                Action::Sensors(feed) => {
                    let still = feed
                        .as_ref()
                        .filter(|_| row.names_own_position())
                        .map(SensorFeed::still_by_default);
                    self.feed = still.or(feed.clone()).map(|feed| (feed, self.now));
                    if self
                        .feed
                        .as_ref()
                        .is_none_or(|(feed, _)| feed.awaits_adoption())
                    {
                        self.pass(70 * SECOND);
                    }
                }
                Action::Stop => self.repeating = None,
                Action::Wait(time)
                | Action::Watch(Watch {
                    period: Some(time), ..
                })
                | Action::Silence { period: time, .. } => self.pass(*time),
                Action::Power(_) => {
                    self.model.lose_power(self.now);
                    self.model.note_on_air(self.now);
                }
                Action::Expect(expect) if !hands_in_data => self.expect(expect),
                Action::Interval(interval) if interval.selector.is_position() => {
                    self.interval(interval)
                }
                _ => {}
            }
            if matches!(
                action,
                Action::Send(_) | Action::Air(_) | Action::Sensors(_)
            ) {
                self.stimulus = self.now;
            }
        }
    }

    fn follow_status(&mut self) {
        let status = View::Position.read_message(&self.report.clone().finish())[0];
        let value = self.model.settings().legal(&status).only().unwrap_or(0);
        self.report.set("status", Bits::of(value as u64, 4));
    }

    fn interval(&mut self, step: &Interval) {
        let start = self.stimulus + step.from.unwrap_or(0).max(SECOND);
        self.pass(start - self.now);
        let end = step
            .until
            .map_or(self.now + step.within, |until| self.stimulus + until);
        let is_legal = |walk: &Self| {
            let Some(span) = walk.model.interval(walk.now) else {
                // Before the slot offset of a message 16, the model allows any.
                return step.until.is_some();
            };
            step.nominal
                .iter()
                .all(|nominal| (span.shortest..=span.longest).contains(nominal))
        };
        let mut holds = is_legal(self);
        // With `until` it must hold throughout. Otherwise it must come in time.
        while self.now < end && holds == step.until.is_some() {
            self.pass(SECOND);
            holds = is_legal(self);
        }
        self.note(holds, format!("the interval {:?}", step.nominal));
    }

    fn note(&mut self, is_allowed: bool, what: String) {
        self.compared += 1;
        self.refused.extend((!is_allowed).then_some(what));
    }

    fn expect(&mut self, expect: &Expect) {
        let wanted = expect
            .pattern
            .fields
            .iter()
            .chain(&expect.when)
            .filter(|_| expect.as_sent.is_none());
        match &expect.pattern.subject {
            Subject::Own(selector) | Subject::Shown(selector) if selector.is_position() => {
                self.pass(if expect.next { 0 } else { 4 * SECOND });
                wanted.for_each(|wanted| self.in_position(wanted));
            }
            Subject::Own(selector) => {
                let views = [
                    ("5", View::Message5),
                    ("8/200/10", View::Fi10),
                    ("6/200/55", View::Fi55),
                ];
                let Some((name, view)) = views
                    .into_iter()
                    .find(|(name, _)| selector.layouts().iter().any(|it| it.id == *name))
                else {
                    return;
                };
                self.pass((self.stimulus + 12 * SECOND - self.now).max(SECOND));
                wanted.for_each(|wanted| {
                    self.compare(wanted, |allowed| {
                        in_message(name, view, wanted.name, allowed)
                    })
                });
            }
            Subject::Sentence(kind) if kind.is_input => {
                wanted.for_each(|wanted| {
                    self.compare(wanted, |allowed| in_sentence(kind, wanted.name, allowed))
                });
            }
            _ => {}
        }
    }

    fn compare(&mut self, wanted: &Wanted, shown: impl Fn(&Allowed) -> Vec<Shown>) {
        let literals: Vec<_> = wanted.allowed.iter().flat_map(shown).collect();
        let Some(legal) = literals
            .first()
            .map(|field| self.model.settings().legal(field))
        else {
            return;
        };
        for literal in &literals {
            self.note(
                self.model.settings().legal(literal).allows(literal.value),
                format!("{} {}, not {legal:?}", wanted.name, literal.value),
            );
        }
        let is_named = |value: &i128| literals.iter().any(|literal| literal.value == *value);
        let old_values = usize::from(wanted.allowed.contains(&Allowed::AsBefore));
        if !legal.values().is_some_and(|values| {
            values.iter().filter(|value| !is_named(value)).count() <= old_values
        }) {
            self.wider.push(format!("{} {legal:?}", wanted.name));
        }
    }

    fn in_position(&mut self, wanted: &Wanted) {
        self.compare(wanted, |allowed| {
            in_message("1", View::Position, wanted.name, allowed)
        });
        let reports: Vec<_> = wanted
            .allowed
            .iter()
            .flat_map(|allowed| messages("1", wanted.name, allowed))
            .collect();
        for report in &reports {
            if let Some(is_allowed) = allows(&self.model, self.now, report, wanted.name) {
                self.note(
                    is_allowed,
                    format!("{} {:?}", wanted.name, report.get(wanted.name)),
                );
            }
        }
    }
}
